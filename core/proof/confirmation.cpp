#include "core/proof/confirmation.h"

#include "core/engines/rational/rounded_data.h"
#include "core/engines/simplex/conflict.h"
#include "core/frontier/probe_log.h"
#include "core/model/number_range.h"
#include "core/proof/agreement.h"

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

void replace(const LinearTask& task, const ProvenFrontier& proven, Run& run) {
    Result& result = run.result();
    Frontier& frontier = result.frontier;
    frontier.points.clear();
    frontier.rayBefore.clear();
    frontier.rayAfter.clear();
    frontier.rays.clear();
    result.diagnosis.conflictRows.clear();
    result.diagnosis.conflictVariables.clear();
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
            result.solutions.vectors() = VectorStore(static_cast<int>(solution.size()));
        run.addPoint(vertex.z, result.solutions.vectors().append(solution));
    }
    addRays(proven.rays, run);
    run.finishComplete();
}

void markUnproven(Frontier& frontier) {
    for (Point& point : frontier.points)
        point.proven = false;
}

void confirm(const LinearTask& task, Run& run) {
    Result& result = run.result();
    // Until the proof is through, the run may be stopped, and must then claim nothing.
    const Status claimed = std::exchange(result.status, Status::partial);
    std::optional<Message> reason;
    if (claimed == Status::infeasible || claimed == Status::unbounded) {
        reason = std::move(result.messages.back());
        result.messages.pop_back();
    }
    markUnproven(result.frontier);

    const std::int64_t pivots = run.stats().pivots;
    std::optional<ProvenFrontier> proven(std::in_place, task, run);
    const std::optional<Program> lenient = proven->status == Status::infeasible && claimed != Status::infeasible
                                               ? allowingForRounding(task.program, run)
                                               : std::nullopt;
    const LinearTask lenientTask(lenient ? *lenient : task.program, task.objectives);
    if (lenient)
        proven.emplace(lenientTask, run, tolerance::proof);

    const bool isExact = !lenient && Prover::isSmall(task.program);
    if (claimed == proven->status && agrees(result.frontier, *proven, isExact)) {
        run.stats().pivots = pivots;
        result.status = claimed;
        if (reason)
            result.messages.push_back(std::move(*reason));
        return;
    }
    result.messages.push_back(makeMessage(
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
    if (!isInDoubt && run.result().status != Status::infeasible)
        return;
    try {
        confirm(task, run);
    } catch (const NumericalTrouble&) {
        run.result().messages.push_back(
            makeMessage(Code::stopped, {},
                        Core::tr("the frontier could not be proved, so points may be missing or wrong; bring the "
                                 "coefficients and bounds closer in size")));
    }
}

} // namespace paretoscope
