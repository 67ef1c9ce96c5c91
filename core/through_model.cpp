#include "core/through_model.h"

#include "core/frontier/covering.h"
#include "core/frontier/gap.h"
#include "core/kinds/kinds.h"
#include "core/model/number_range.h"

namespace paretoscope {
namespace {

/// Gives points that stand alone the values of their solutions, and drops those that are then beaten.
void stopPayingForIdleSwitches(Result& result, const NetworkModel& model) {
    Frontier& frontier = result.frontier;
    bool changes = false;
    for (Point& point : frontier.points) {
        std::vector<double> values = point.solutionCount > 0 ? model.valuesAt(result, point) : point.values;
        changes = changes || values != point.values;
        point.values = std::move(values);
    }
    if (!changes)
        return;
    struct Minimised {
        std::vector<double> z;
        Point point;
    };
    std::vector<Minimised> kept;
    for (int point = 0; point < frontier.pointCount(); ++point) {
        std::vector<double> z(frontier.objectives.size());
        for (int k = 0; k < frontier.objectiveCount(); ++k)
            z[k] = frontier.minimised(point, k);
        keepUndominated(kept, {std::move(z), frontier.points[point]});
    }
    frontier.points.resize(kept.size());
    std::ranges::transform(kept, frontier.points.begin(), &Minimised::point);
    if (result.gap)
        result.gap = overOwnRanges(*result.gap, frontier);
}

Result inNetworkTerms(Result result, const NetworkModel& model, const Result& start) {
    result.kind = start.kind;
    result.source = start.source;
    result.target = start.target;
    result.frontier.objectives = start.frontier.objectives;
    result.diagnosis = {};
    // The model's rows mean nothing to whoever asked.
    if (result.status == Status::infeasible && limitsAnything(result.limits))
        result.messages.erase(result.messages.begin(), result.messages.end() - 1);
    else if (result.status == Status::infeasible)
        result.messages = {makeMessage(Code::noSolution, {},
                                       Core::tr("no flow in whole units exists, though one with fractions does"))};
    result.messages.insert(result.messages.begin(), start.messages.begin(), start.messages.end());
    if (!result.solutions.areKept)
        return result;
    VectorStore store;
    for (Point& point : result.frontier.points) {
        const int first = point.solution;
        for (int other = 0; other < point.solutionCount; ++other) {
            const std::vector<double> solution = model.stored(result.solutions.vectors().dense(first + other));
            if (store.dimension() == 0)
                store = VectorStore(static_cast<int>(solution.size()));
            point.solution = store.append(solution) - other;
        }
    }
    result.solutions.vectors() = std::move(store);
    if (lacksPoints(result.status) && isInteger(result.domain) && result.frontier.segments.empty())
        stopPayingForIdleSwitches(result, model);
    return result;
}

} // namespace

Result solveThroughModel(NetworkModel model, const ResolvedQuestion& resolved, const Question& question, Result start,
                         const Observer& observer, const SolveProgram& solveProgram) {
    // The methods for an integer problem need an integer variable, also where all charges happen to be 0.
    const bool needsOne =
        isInteger(resolved.domain) && std::ranges::none_of(model.program.variables, &Variable::integer);
    if (needsOne || model.program.variables.empty())
        model.program.variables.push_back({"unused", 0, 0, needsOne});
    // Beyond this, a segment that is efficient can be narrower than the digits of its values.
    constexpr double widestResolved = 1e8;
    if (resolved.domain == Domain::mixed &&
        NumberRange(model.program, model.program.objectives).withinObjective >= widestResolved)
        start.messages.push_back(makeMessage(
            Code::warning, {},
            Core::tr("the numbers are so unlike in size that the frontier is not proven; bring them closer")));
    const Problem problem = model.program;
    const Question asked{.allSolutions = question.allSolutions,
                         .limits = question.limits,
                         .gap = question.gap,
                         .points = question.points,
                         .lexicographic = question.lexicographic};
    ResolvedQuestion asProgram = resolve(problem, asked);
    asProgram.domain = resolved.domain;
    asProgram.accuracy = resolved.accuracy;
    const Observer relay = [&](const Result& soFar, std::optional<double> progress) {
        observer(inNetworkTerms(soFar, model, start), progress);
    };
    return inNetworkTerms(solveProgram(asProgram, asked, observer ? relay : Observer()), model, start);
}

} // namespace paretoscope
