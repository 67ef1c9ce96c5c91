#include "core/sensitivity/variation.h"

#include "core/engines/simplex/linear_task.h"
#include "core/question/flag_values.h"
#include "core/solve.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

const Program& programToVary(const Problem& problem, const Question& question) {
    const auto* program = std::get_if<Program>(&problem);
    if (!program)
        fail(Code::badQuestion, {},
             Core::tr("only a program’s limits and costs can be varied; write the network as one first"));
    if (!question.relax && std::ranges::any_of(program->variables, &Variable::integer))
        fail(Code::integerVariables, {},
             Core::tr("with integer variables the best value moves in jumps, and cannot be traced"));
    return *program;
}

Result wholeFrontierOf(const Program& program, const std::stop_token& stop) {
    Result result = solve(program, {}, {.keepSolutions = false}, {}, stop);
    if (result.status == Status::partial)
        throw Error(result.messages.back());
    return result;
}

/// From its best, the objective gets worse towards both ends of the range: one frontier for each.
ValueCurve traceLimit(const Variation& variation, const std::stop_token& stop) {
    Program program = variation.programWithLimitFree();
    program.objectives.push_back(
        {program.objectives[0].name + "′", Sense::minimise, {{program.variableCount() - 1, 1}}});
    ValueCurve curve;
    for (const Sense sense : {Sense::minimise, Sense::maximise}) {
        program.objectives[1].sense = sense;
        const Result result = wholeFrontierOf(program, stop);
        curve.isUnboundedElsewhere = result.status == Status::unbounded;
        for (const Point& point : result.frontier.points)
            curve.corners.push_back({point.values[1], point.values[0]});
    }
    std::ranges::sort(curve.corners);
    const auto isSame = [&](const auto& a, const auto& b) {
        return std::abs(b[0] - a[0]) <= tolerance::objective * std::abs(b[0]);
    };
    curve.corners.erase(std::unique(curve.corners.begin(), curve.corners.end(), isSame), curve.corners.end());
    return curve;
}

/// Each cost in the range gives a weighted sum of the objectives at its two ends.
ValueCurve traceCost(const Variation& variation, const std::stop_token& stop) {
    Program program = variation.programAt(variation.low);
    program.objectives.push_back(variation.programAt(variation.high).objectives[0]);
    program.objectives[1].name += "′";
    const Result result = wholeFrontierOf(program, stop);
    ValueCurve curve{{}, result.status != Status::infeasible};
    const auto add = [&](const Point& point, double weight) {
        const auto blend = [weight](double low, double high) {
            return tidied(std::lerp(high, low, weight), std::abs(low) + std::abs(high));
        };
        curve.corners.push_back({blend(variation.low, variation.high), blend(point.values[0], point.values[1])});
    };
    for (const Point& point : result.frontier.points) {
        const WeightRange weights = point.lambda.value_or(WeightRange{});
        if (curve.corners.empty())
            add(point, weights.high);
        if (weights.low < weights.high)
            add(point, weights.low);
    }
    // Where the best value exists at an end of the range alone, no solution is efficient.
    for (const double cost : {variation.low, variation.high})
        if (result.status == Status::unbounded)
            for (const Point& point : wholeFrontierOf(variation.programAt(cost), stop).frontier.points)
                curve.corners.push_back({cost, point.values[0]});
    return curve;
}

} // namespace

Variation::Variation(const Problem& problem, const Request& request)
    : program(programToVary(problem, request.question)) {
    VariedRange range;
    try {
        range = parseVariedRange(request.settings.vary);
    } catch (const std::invalid_argument&) {
        fail(Code::badQuestion, {}, Core::tr("“%1” is no name with a range, such as wood=0:100"),
             excerpt(request.settings.vary));
    }
    name = range.name;
    low = range.low.toDouble();
    high = range.high.toDouble();
    // Wider ranges swamp the corners near 0.
    if (constexpr double furthest = 1e12; low < -furthest || high > furthest)
        fail(Code::limit, {}, Core::tr("a range to vary over must lie between −1e12 and 1e12"));
    const auto indexIn = [this](const auto& items) {
        const auto found = std::ranges::find(items, name, [](const auto& item) { return item.name; });
        return found == items.end() ? -1 : static_cast<int>(found - items.begin());
    };
    row = indexIn(program.rows);
    variable = row < 0 ? indexIn(program.variables) : -1;
    if ((row < 0 && variable < 0) || (row >= 0 && std::isinf(present())))
        fail(Code::badQuestion, {}, Core::tr("there is no constraint or variable %1 to vary"), excerpt(name));
    const std::vector<Objective> asked = resolveObjectives(problem, request.question);
    const auto named = std::ranges::find(asked, request.settings.varyFor, &Objective::name);
    objective = sumOf(program, request.settings.varyFor.empty() ? asked[0]
                               : named != asked.end()           ? *named
                                                                : resolveObjective(problem, request.settings.varyFor));
    objective.rank = {};
}

double Variation::present() const {
    if (row >= 0)
        return program.rows[row].upper < infinity ? program.rows[row].upper : program.rows[row].lower;
    const auto term = std::ranges::find(objective.terms, variable, &Term::variable);
    return term == objective.terms.end() ? 0 : term->coefficient;
}

Program Variation::programAt(double value) const {
    Program changed{program.variables, program.rows, {objective}, {}, {}};
    for (Variable& each : changed.variables)
        each.integer = false;
    if (row >= 0) {
        Row& limited = changed.rows[row];
        limited.lower = limited.lower == present() ? value : limited.lower;
        limited.upper = limited.upper == present() ? value : limited.upper;
    } else {
        std::vector<Term>& terms = changed.objectives[0].terms;
        std::erase_if(terms, [this](const Term& term) { return term.variable == variable; });
        terms.push_back({variable, value});
        mergeTerms(terms);
    }
    return changed;
}

Program Variation::programWithLimitFree() const {
    Program freed = programAt(0);
    if (const Row& own = program.rows[row]; own.lower != present() && own.lower > -infinity) {
        freed.rows.push_back({own.name + "′", own.terms, own.lower, infinity});
        freed.rows[row].lower = -infinity;
    }
    freed.rows[row].terms.push_back({freed.variableCount(), -1});
    freed.variables.push_back({name + "″", low, high});
    return freed;
}

ValueCurve traceValue(const Variation& variation, const std::stop_token& stop) {
    return (variation.row >= 0 ? traceLimit : traceCost)(variation, stop);
}

} // namespace paretoscope
