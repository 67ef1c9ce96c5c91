#include "core/proof/confirmation.h"

#include "core/linear/conflict.h"
#include "core/many/reporting.h"
#include "core/model/number_range.h"
#include "core/proof/proven_frontier.h"
#include "core/proof/rounded_data.h"

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

/// Of the run's own objectives, to be minimised.
bool isNear(const Frontier& frontier, const std::vector<double>& values, const std::vector<double>& z,
            const std::vector<double>& errors) {
    for (std::size_t k = 0; k < values.size(); ++k)
        if (std::abs(signOf(frontier.objectives[k].sense) * values[k] - z[k]) > errors[k])
            return false;
    return true;
}

bool agrees(const Frontier& frontier, Status claimed, const ProvenFrontier& proven, double accuracy) {
    const std::vector<std::vector<double>> rays = frontier.allRays();
    if (claimed != proven.status || frontier.points.size() != proven.vertices.size() ||
        rays.size() != proven.rays.size())
        return false;
    const auto hasRay = [&](const std::vector<double>& ray) {
        std::vector<double> errors = ray;
        for (double& error : errors)
            error = accuracy * std::abs(error);
        return std::ranges::any_of(rays, [&](const auto& own) { return isNear(frontier, own, ray, errors); });
    };
    std::vector<double> largest(frontier.objectives.size());
    for (const ProvenFrontier::Vertex& vertex : proven.vertices)
        for (std::size_t k = 0; k < largest.size(); ++k)
            largest[k] = std::max(largest[k], std::abs(vertex.z[k]));
    const auto hasVertex = [&](const ProvenFrontier::Vertex& vertex) {
        // Huge terms that cancel excuse no error that would show beside the values.
        std::vector<double> errors = largest;
        for (std::size_t k = 0; k < errors.size(); ++k)
            errors[k] = accuracy * std::min(vertex.sizes[k], largest[k]);
        const auto isIt = [&](const Point& point) { return isNear(frontier, point.values, vertex.z, errors); };
        return isIt(frontier.points[&vertex - proven.vertices.data()]) || std::ranges::any_of(frontier.points, isIt);
    };
    return std::ranges::all_of(proven.rays, hasRay) && std::ranges::all_of(proven.vertices, hasVertex);
}

void replace(const LinearTask& task, const ProvenFrontier& proven, Run& run) {
    Frontier& frontier = run.frontier();
    frontier.points.clear();
    frontier.rayBefore.clear();
    frontier.rayAfter.clear();
    frontier.rays.clear();
    frontier.conflictRows.clear();
    frontier.conflictVariables.clear();
    if (proven.status == Status::infeasible)
        return reportConflict(task.program, proven.conflictingRows, run);
    if (proven.status == Status::unbounded)
        return run.finishUnbounded();
    for (const ProvenFrontier::Vertex& vertex : proven.vertices) {
        std::vector<double> solution = proven.solutions.dense(vertex.solution);
        solution = !run.keepsSolutions() ? std::vector<double>()
                   : task.reportedAs     ? task.reportedAs(solution)
                                         : solution;
        if (frontier.points.empty())
            frontier.vectors = VectorStore(static_cast<int>(solution.size()));
        run.addPoint(vertex.z, frontier.vectors.append(solution));
    }
    addRays(proven.rays, run);
    run.finishComplete();
}

void markUnproven(Frontier& frontier) {
    for (Point& point : frontier.points)
        point.proven = false;
}

void confirm(const LinearTask& task, Run& run) {
    Frontier& frontier = run.frontier();
    // Until the proof is through, the run may be stopped, and must then claim nothing.
    const Status claimed = std::exchange(frontier.status, Status::partial);
    std::optional<Message> reason;
    if (claimed == Status::infeasible || claimed == Status::unbounded) {
        reason = std::move(frontier.messages.back());
        frontier.messages.pop_back();
    }
    markUnproven(frontier);

    const std::int64_t pivots = run.stats().pivots;
    std::optional<ProvenFrontier> proven(std::in_place, task, run);
    const std::optional<Program> lenient = proven->status == Status::infeasible && claimed != Status::infeasible
                                               ? allowingForRounding(task.program, run)
                                               : std::nullopt;
    const LinearTask lenientTask(lenient ? *lenient : task.program, task.objectives);
    if (lenient)
        proven.emplace(lenientTask, run, tolerance::proof);

    const bool isExact = !lenient && Prover::isSmall(task.program);
    if (agrees(frontier, claimed, *proven, isExact ? tolerance::benders : 10 * tolerance::proof)) {
        run.stats().pivots = pivots;
        frontier.status = claimed;
        if (reason)
            frontier.messages.push_back(std::move(*reason));
        return;
    }
    frontier.messages.push_back(makeMessage(
        Code::note, {},
        Core::tr("rounding errors affected the method, so the frontier was worked out again, with a proof of each "
                 "part")));
    replace(task, *proven, run);
}

} // namespace

bool needsConfirming(const LinearTask& task, Caution caution) {
    const NumberRange range(task.program, task.objectives);
    return range.isUnsafe() || (range.isDoubtful() && (caution == Caution::most ||
                                                       (caution == Caution::usual && Prover::isSmall(task.program))));
}

void solveAndConfirm(const LinearTask& task, Run& run, const std::function<void(const LinearTask&, Run&)>& method,
                     Caution caution) {
    if (reportCrossedBounds(task.program, run))
        return;
    bool isInDoubt = needsConfirming(task, caution);
    try {
        LinearTask cleaning = task;
        cleaning.cleansSolutions = true;
        method(cleaning, run);
    } catch (const NumericalTrouble&) {
        isInDoubt = true;
    } catch (const Stopped&) {
        if (isInDoubt)
            markUnproven(run.frontier());
        throw;
    }
    if (isInDoubt || run.frontier().status == Status::infeasible)
        confirm(task, run);
}

} // namespace paretoscope
