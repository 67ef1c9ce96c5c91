#include "core/methods/linear/simplex.h"

#include "core/engines/simplex/conflict.h"
#include "core/engines/simplex/parametric_pricing.h"
#include "core/engines/simplex/primal_pivot.h"
#include "core/engines/simplex/weighted_simplex.h"
#include "core/frontier/two_ends.h"
#include "core/methods/linear/revised_steps.h"
#include "core/methods/linear/tableau.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

class Sweep {
public:
    Sweep(SimplexBasis& basis, const LinearTask& task, Run& run)
        : basis_(basis), run_(run), recorder_(task, run), pricing_(basis), pivot_(basis) {}

    std::optional<std::vector<int>> solve() {
        WeightedOutcome start = findFirstBoundedWeight();
        if (start.kind == WeightedOutcome::Kind::infeasible)
            return std::move(start.conflictingRows);
        if (start.kind == WeightedOutcome::Kind::ray)
            run_.finishUnbounded();
        else
            sweep();
        return std::nullopt;
    }

private:
    void sweep() {
        const EnteringVariable firstEdge = edge_;
        EnteringVariable dearest = edge_;
        pricing_.reprice();
        for (Patience patience(basis_.form().variableCount());; patience.spend()) {
            run_.checkpoint();
            const EnteringVariable entering = pricing_.cheapest();
            if (entering.variable < 0 && basis_.isFresh())
                break;
            const PrimalPivot::Kind kind = entering.variable < 0 ? PrimalPivot::Kind::doubtful
                                                                 : pivot_.plan(entering.variable, entering.direction);
            if (kind == PrimalPivot::Kind::doubtful) {
                refresh();
                continue;
            }
            // A move at a new price leaves a vertex. One at the old price only prolongs the edge. Prices only
            // rise, but one that rounding overstated must not hide the next turn.
            const bool turns = pivot_.moves(std::max(1.0, entering.price + entering.gain)) &&
                               (pricing_.isDearer(entering, edge_) || pricing_.isDearer(edge_, entering));
            if (kind == PrimalPivot::Kind::ray)
                return finishWithRay(entering, turns);
            if (turns) {
                if (pricing_.isDearer(entering, dearest)) {
                    dearest = entering;
                    patience.renew();
                }
                edge_ = entering;
                run_.setProgress(edge_.price / (edge_.price + edge_.gain));
                recorder_.record(basis_.solution());
            }
            if (kind == PrimalPivot::Kind::exchange)
                pricing_.update(entering.variable, pivot_.leaving(), pivot_.row());
            sweeping_ = sweeping_ || pricing_.isDearer(entering, firstEdge);
            pivot_.carryOut(sweeping_ ? Phase::sweep : Phase::start, basis_.lambdaOf(entering.gain, entering.price));
            ++run_.stats().pivots;
            if (basis_.needsRefresh())
                refresh();
        }
        recorder_.record(basis_.solution());
        run_.finishComplete();
    }

    /// Minimises z1. While that has no end, λ falls to where the ray that was met stops paying.
    WeightedOutcome findFirstBoundedWeight() {
        for (;;) {
            WeightedOutcome outcome = minimiseWeighted(basis_, {edge_.gain, edge_.price}, run_);
            const auto [first, second] = outcome.ray;
            if (outcome.kind != WeightedOutcome::Kind::ray || second <= 0)
                return outcome;
            if (-first * edge_.gain <= edge_.price * second)
                throw NumericalTrouble{};
            edge_ = {-1, 1, -first, second};
            run_.setRayBefore(first * basis_.form().costUnit[0], second * basis_.form().costUnit[1]);
        }
    }

    void finishWithRay(const EnteringVariable& ray, bool turns) {
        if (pricing_.isFree(ray) && edge_.price == 0)
            return run_.finishUnbounded();
        if (turns || run_.frontier().points.empty())
            recorder_.record(basis_.solution());
        run_.setRayAfter(ray.price * basis_.form().costUnit[0], -ray.gain * basis_.form().costUnit[1]);
        run_.finishComplete();
    }

    /// Starts again from exact figures, and mends the basis at the present λ if they show that it has strayed.
    void refresh() {
        constexpr int mostRepairs = 200;
        if (!basis_.refresh() ||
            basis_.largestInfeasibility() > tolerance::repairFactor * basis_.feasibilityTolerance())
            if (++repairs_ > mostRepairs ||
                minimiseWeighted(basis_, {edge_.gain, edge_.price}, run_).kind != WeightedOutcome::Kind::optimal)
                throw NumericalTrouble{};
        pricing_.reprice();
    }

    SimplexBasis& basis_;
    Run& run_;
    VertexRecorder recorder_;
    ParametricPricing pricing_;
    PrimalPivot pivot_;
    /// The direction of the edge being followed. It starts straight down: z2 falls among the optima of z1.
    EnteringVariable edge_;

    int repairs_ = 0;
    bool sweeping_ = false;
};

} // namespace

std::optional<std::vector<int>> sweepFrom(SimplexBasis& basis, const LinearTask& task, Run& run) {
    const StandardForm& form = basis.form();
    if (!std::ranges::equal(form.lower, form.upper, std::less_equal<>()))
        return std::vector<int>{};
    return Sweep(basis, task, run).solve();
}

bool sweepsInFractions(const LinearTask& task, const Run& run) {
    return run.wantsSteps() && Tableau::suits(task.program);
}

void sweepBySimplex(const LinearTask& task, Run& run) {
    if (reportCrossedBounds(task.program, run))
        return;
    if (sweepsInFractions(task, run))
        return sweepOnTableau(task, run);
    SimplexBasis basis(task);
    if (run.wantsSteps())
        recordPivots(basis, task, run.beginSteps());
    if (const std::optional<std::vector<int>> conflict = sweepFrom(basis, task, run))
        reportConflict(task.program, *conflict, run);
}

void sweepBySimplexFromBothEnds(const LinearTask& task, Run& run) {
    constexpr std::int64_t cellsWorthAThread = 5000;
    if (!maySweepFromBothEnds(run, std::int64_t{task.program.rowCount()} * task.program.variableCount() >=
                                       cellsWorthAThread))
        return sweepBySimplex(task, run);
    LinearTask swapped = task;
    std::swap(swapped.objectives[0], swapped.objectives[1]);
    sweepFromBothEnds(
        run, [&] { sweepBySimplex(task, run); },
        [&](Run& part) {
            SimplexBasis basis(swapped);
            sweepFrom(basis, swapped, part);
        });
}

} // namespace paretoscope
