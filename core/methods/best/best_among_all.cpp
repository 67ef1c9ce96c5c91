#include "core/engines/rational/integer_completion.h"
#include "core/kinds/kinds.h"
#include "core/methods/best/best.h"

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

/// A mixed program lists one solution for each choice of its integers. This makes it the best. False if there is no
/// best.
bool improveContinuousParts(const Program& program, const Criterion& criterion, Run& run) {
    Result& result = run.result();
    const VectorStore listed = result.solutions.vectors();
    const LinearTask task = prepareLinearTask(program, run);
    IntegerCompletion rest(task, run);
    const std::vector<double> costs = criterion.costs({});
    bool bounded = true;
    for (int solution = 0;
         solution < result.frontier.points.back().solution + result.frontier.points.back().solutionCount; ++solution) {
        const std::vector<double> values = listed.dense(solution);
        const std::optional<std::vector<double>> best = rest.bestBy(values, costs);
        bounded = bounded && best;
        task.store(best.value_or(values), run);
    }
    return bounded;
}

} // namespace

void findBestAmongAll(const ResolvedQuestion& question, const Criterion& criterion, Run& run) {
    Result& result = run.result();
    Frontier& frontier = result.frontier;
    if (const auto* program = std::get_if<Program>(&question.problem);
        program && !std::ranges::all_of(program->variables, &Variable::integer) &&
        !improveContinuousParts(*program, criterion, run))
        return result.messages.push_back(bestHasNoEnd(criterion));
    const std::unique_ptr<Solutions> solutions = solutionsOf(question.problem, result);
    const int sign = signOf(criterion.sense);
    Best best{criterion.name, criterion.sense, sign * infinity};
    for (int index = 0; index < frontier.pointCount(); ++index) {
        run.throwIfStopped();
        Point& point = frontier.points[index];
        std::pair<double, int> own(infinity, 0);
        for (int other = 0; other < point.solutionCount; ++other)
            own = std::min(own, {sign * criterion.valueOf(solutions->byItem({index, 0, other})), other});
        if (!question.allSolutions) {
            point.solution += std::exchange(own.second, 0);
            point.solutionCount = 1;
        }
        if (frontier.objectiveCount() == 2)
            best.profile.push_back({point.values[0], sign * own.first});
        if (own.first < sign * best.value)
            best = {criterion.name,         criterion.sense,        sign * own.first + 0.0, point.values, {},
                    {index, 0, own.second}, std::move(best.profile)};
    }
    result.best = std::move(best);
}

} // namespace paretoscope
