#include "core/kinds/plan/plan_kind.h"

#include "core/engines/simplex/linear_task.h"
#include "core/engines/trees/integer_task.h"
#include "core/kinds/common/vector_solutions.h"
#include "core/model/names.h"
#include "core/proof/program_checker.h"
#include "include/paretoscope/paretoscope.h"

#include <algorithm>

namespace paretoscope {
namespace {

constexpr std::string_view variablesKey = "variables";

/// Null if there are none.
std::shared_ptr<const Program> withLimits(const Program& program, const std::vector<Objective>& objectives,
                                          const Limits& limits) {
    if (!limitsAnything(limits))
        return nullptr;
    const auto limited =
        std::make_shared<Program>(Program{program.variables, program.rows, program.objectives, {}, {}});
    for (std::size_t k = 0; k < limits.size(); ++k)
        if (limits[k])
            limited->rows.push_back(limitRow(sumOf(program, objectives[k]), *limits[k]));
    return limited;
}

class PlanSolutions : public VectorSolutions {
public:
    PlanSolutions(const Program& program, const Result& result)
        : VectorSolutions(result, variablesKey), program_(program) {}

    int itemCount() const override { return program_.variableCount(); }

    api::Solution published(const Location& location) const override {
        const std::vector<double> values = vectorAt(result_, location);
        api::Solution solution;
        for (int index = 0; index < itemCount(); ++index)
            if (isListed(index))
                solution.variables.push_back({program_.variables[index].name, values[index] + 0.0}); // never −0
        return solution;
    }

private:
    std::string describeItem(Entry item, FormatNumber formatNumber) const override {
        return program_.variables[item.index].name + " = " + formatNumber(item.value);
    }
    std::string keyOf(int item) const override { return program_.variables[item].name; }

    const Program& program_;
};

class PlanTraits : public KindTraits {
public:
    Words words() const override { return {"plan", "solution", "point", "points"}; }
    bool accepts(Measure measure) const override { return measure == Measure::linear; }

    ResolvedQuestion resolve(const Problem& problem, const Question& question,
                             std::vector<Objective> objectives) const override {
        if (!question.from.empty() || !question.to.empty() || question.amount || question.undirected ||
            question.whole || question.spare || !question.via.empty() || !question.avoid.empty() ||
            question.backup != Backup::none)
            fail(Code::badQuestion, {},
                 Core::tr("this is a linear program; ends, amounts, whole flows and directions belong to networks"));
        const auto& program = std::get<Program>(problem);
        const bool isInteger = !question.relax && std::ranges::any_of(program.variables, &Variable::integer);
        const auto hasAmounts = [&](const Objective& objective) {
            return std::ranges::any_of(sumOf(program, objective).terms,
                                       [&](const Term& term) { return !program.variables[term.variable].integer; });
        };
        const Domain domain = !isInteger                                          ? Domain::continuous
                              : std::ranges::count_if(objectives, hasAmounts) > 1 ? Domain::mixed
                                                                                  : Domain::integer;
        const std::shared_ptr<const Program> limited =
            withLimits(program, objectives, resolveLimits(question.limits, objectives));
        return {problem,
                PlanTask{limited ? *limited : program},
                std::move(objectives),
                domain,
                question.allSolutions,
                {},
                {},
                limited};
    }

    std::unique_ptr<Solutions> solutions(const Problem& problem, const Result& result) const override {
        return std::make_unique<PlanSolutions>(std::get<Program>(problem), result);
    }

    void readSolutions(const Task& task, const JsonFields& file, std::span<const JsonValue* const> written,
                       Result& result) const override {
        NameIndex variables;
        for (const Variable& variable : std::get<PlanTask>(task).program.variables)
            variables.add(variable.name);
        const auto variableOf = [&](const JsonValue& entry) {
            const int index = variables.find(entry.key);
            if (index < 0)
                file.complain(entry, Core::tr("there is no variable %1; is this the result of another program?"),
                              excerpt(entry.key));
            return index;
        };
        readVectors(file, written, variablesKey, variables.size(), variableOf, result);
    }

    std::unique_ptr<Checker> checker(const Task& task, const Result& claims, Run& run) const override {
        const Program& source = std::get<PlanTask>(task).program;
        const bool isInteger = !claims.frontier.isContinuous;
        Program program{source.variables, source.rows, prepareLinearTask(source, run).objectives, {}, {}};
        for (Variable& variable : program.variables)
            variable.integer = variable.integer && isInteger;
        // Rows on integer variables count in whole numbers, with their thirds recovered, as they do for the methods.
        if (isInteger)
            std::copy_n(IntegerTask(program, {}).program.rows.begin(), source.rowCount(), program.rows.begin());
        return programChecker(std::move(program), claims, run,
                              [&claims](const Location& location) { return vectorAt(claims, location); });
    }
};

} // namespace

const KindTraits& planTraits() {
    static const PlanTraits traits;
    return traits;
}

} // namespace paretoscope
