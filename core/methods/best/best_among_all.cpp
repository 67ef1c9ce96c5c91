#include "core/engines/rational/integer_completion.h"
#include "core/methods/best/best.h"

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

/// A mixed program lists one solution for each choice of its integers. This makes it the best. False if there is no
/// best.
bool improveContinuousParts(const Program& program, const Criterion& criterion, Run& run) {
    Frontier& frontier = run.frontier();
    const VectorStore listed = frontier.vectors;
    const LinearTask task = prepareLinearTask(program, run);
    IntegerCompletion rest(task, run);
    const std::vector<double> costs = criterion.costs({});
    bool bounded = true;
    for (int solution = 0; solution < frontier.points.back().solution + frontier.points.back().solutionCount;
         ++solution) {
        const std::vector<double> values = listed.dense(solution);
        const std::optional<std::vector<double>> best = rest.bestBy(values, costs);
        bounded = bounded && best;
        task.store(best.value_or(values), run);
    }
    return bounded;
}

} // namespace

void findBestAmongAll(const Problem& problem, const Question& question, const Criterion& criterion, Run& run) {
    Frontier& frontier = run.frontier();
    if (const auto* program = std::get_if<Program>(&problem);
        program && !std::ranges::all_of(program->variables, &Variable::integer) &&
        !improveContinuousParts(*program, criterion, run))
        return frontier.messages.push_back(bestHasNoEnd(criterion));
    const auto valueOf = [&](int solution) {
        if (frontier.kind != Kind::routes)
            return criterion.valueOf(frontier.vectors.dense(solution));
        long double sum = criterion.constant;
        for (const int arc : frontier.routes.arcs(solution))
            sum += criterion.coefficients[arc];
        return static_cast<double>(sum);
    };
    const int sign = signOf(criterion.sense);
    Best best{criterion.name, criterion.sense, sign * infinity};
    for (int index = 0; index < frontier.pointCount(); ++index) {
        run.throwIfStopped();
        Point& point = frontier.points[index];
        std::pair<double, int> own(infinity, 0);
        for (int other = 0; other < point.solutionCount; ++other)
            own = std::min(own, {sign * valueOf(point.solution + other), other});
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
    frontier.best = std::move(best);
}

} // namespace paretoscope
