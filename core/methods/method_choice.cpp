#include "core/methods/method_choice.h"

#include "core/engines/engines.h"
#include "core/engines/trees/dense_tree.h"
#include "core/kinds/flow/whole_flow.h"
#include "core/methods/anytime/approximation.h"
#include "core/methods/flows/path_generation.h"
#include "core/methods/integer/search.h"
#include "core/model/names.h"

#include <algorithm>

namespace paretoscope {
namespace {

const Method& row(std::string_view name) {
    const Method* method = findMethod(name);
    if (!method)
        throw std::logic_error("auto chose a method that is not in the table");
    return *method;
}

bool isOfTeachingSize(const Problem& problem) {
    constexpr std::size_t teachingSize = 40;
    if (const auto* program = std::get_if<Program>(&problem))
        return 2 * program->variables.size() + program->rows.size() <= teachingSize;
    return std::get<Network>(problem).arcs.size() <= teachingSize;
}

bool hasContinuousSubproblem(const ResolvedQuestion& question, const Settings& settings) {
    const Program& program = std::get<PlanTask>(question.task).program;
    const std::vector<bool> isMaster = variablesNamed(program, settings.master);
    return !settings.part && question.problemClass().domain == Domain::mixed &&
           std::ranges::equal(program.variables, isMaster,
                              [](const Variable& variable, bool isIn) { return isIn || !variable.integer; });
}

/// Null where the first method that accepts the question will do.
const Method* preferredFor(const ResolvedQuestion& question, const Settings& settings) {
    const ProblemClass problem = question.problemClass();
    if (!settings.master.empty() && row("benders").accepts(problem) &&
        (problem.isLinear() || hasContinuousSubproblem(question, settings)))
        return &row("benders");
    // Without a master it is no match for the methods that follow it in the table.
    if (problem.isInteger() && row("benders").accepts(problem) && row("epsilon").accepts(problem) &&
        !problem.approximate)
        return &row("epsilon");
    if (settings.recordSteps && !problem.approximate && row("segment-tree").accepts(problem))
        return &row("segment-tree");
    if (const Method& closingIn = row(approximationFor(problem)); closingIn.accepts(problem))
        return &closingIn;
    if (row("paths").accepts(problem) &&
        !suitsPathGeneration(std::get<DemandsTask>(question.task), question.objectives))
        return &row("simplex");
    // The walk over bases has more to show, but degeneracy and fractions make it slow.
    const bool teaches = settings.recordSteps && isOfTeachingSize(question.problem);
    return problem.many && !teaches && row("weight-space").accepts(problem) ? &row("weight-space") : nullptr;
}

} // namespace

bool isAutomatic(const Settings& settings) {
    return settings.method.empty() || sameName(settings.method, automaticMethod);
}

const Method& chooseMethod(const ResolvedQuestion& question, const Settings& settings) {
    const ProblemClass problem = question.problemClass();
    const Method* wanted = isAutomatic(settings) ? preferredFor(question, settings) : findMethod(settings.method);
    std::vector<std::string> fitting;
    for (const Method& method : methods()) {
        if (!method.accepts(problem))
            continue;
        if (wanted ? wanted == &method : isAutomatic(settings))
            return method;
        fitting.emplace_back(method.name);
    }
    fail(wanted && problem.kind == Kind::plan && problem.isInteger() ? Code::integerVariables : Code::badQuestion, {},
         wanted ? Core::tr("the method “%1” does not answer this kind of question; use auto or %2")
                : Core::tr("there is no method “%1”; use auto or %2"),
         excerpt(settings.method), listOf(fitting));
}

bool takesModel(const Method& method, const ResolvedQuestion& question) {
    const ProblemClass problem = question.problemClass();
    const bool generatesPaths =
        method.name == "paths" || (method.name == "sandwich" && row("paths").accepts(problem) && !problem.limited &&
                                   suitsPathGeneration(std::get<DemandsTask>(question.task), question.objectives));
    return question.isModelled && !generatesPaths;
}

// By the measurements in docs/performance.md.
const Method& fastestSearch(const Search& search) {
    if (search.branching.cuts.any())
        return row("branch-and-cut");
    const bool hasCharges = search.flow && !search.flow->gates.empty();
    const bool mayUseEpsilon = search.branching == Branching{} && !search.isRecording() &&
                               (search.task.hasModestNumbers() || (search.task.needsProofs && !hasCharges));
    if (hasCharges)
        return row(mayUseEpsilon ? "epsilon" : "fixed-charge");
    // With a proof to each bound, one weighted sum a node is much cheaper than several.
    if (mayUseEpsilon && (search.task.needsProofs || search.run.engineChoice() != EngineChoice::automatic))
        return row("epsilon");
    // Equations, as in assignment and partitioning, can make relaxations tight and trees small.
    const bool hasEquations =
        std::ranges::any_of(search.task.program.rows, [](const Row& one) { return one.lower == one.upper; });
    const bool isTight = hasEquations && (search.wholeShare >= 0.25 || !hasChoiceOfEngines(search.run));

    return row(mayUseEpsilon && (DenseTree::suits(search.task) || !isTight) ? "epsilon" : "branch-and-bound");
}

bool mayUse(Method::Option option, const ProblemClass& problem, const Settings& settings) {
    return std::ranges::any_of(methods(), [&](const Method& method) {
        return method.takes(option) && method.accepts(problem) &&
               (isAutomatic(settings) || sameName(settings.method, method.name));
    });
}

} // namespace paretoscope
