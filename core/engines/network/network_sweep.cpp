#include "core/engines/network/network_sweep.h"

#include "core/engines/network/candidate_heap.h"
#include "core/engines/network/flow_optimiser.h"

namespace paretoscope {
namespace {

template <class Number>
class NetworkSweep {
public:
    NetworkSweep(FlowOptimiser<Number>& optimiser, Run& run)
        : optimiser_(optimiser), basis_(optimiser.basis()), run_(run) {}

    void solve() {
        if (!findFirstBoundedWeight())
            return run_.finishUnbounded();
        totals_ = optimiser_.objectiveValues();
        const Costs<Number> firstEdge = edge_;
        CandidateHeap<Number> candidates(basis_);
        while (const auto entering = candidates.pop()) {
            const auto cycle = basis_.cycleOf(entering->link);
            // A move at a new price leaves a vertex. One at the old price only prolongs the edge.
            const bool turns = cycle.amount > 0 && isCheaper(edge_, entering->reduced);
            if (cycle.isRay())
                return finishWithRay(entering->reduced, turns);
            if (turns) {
                edge_ = entering->reduced;
                recordVertex();
            }
            if (cycle.amount > 0) {
                addProduct(totals_[0], cycle.amount, entering->reduced.first);
                addProduct(totals_[1], cycle.amount, entering->reduced.second);
            }
            optimiser_.announce(isCheaper(firstEdge, entering->reduced) ? Phase::sweep : Phase::start,
                                entering->reduced);
            optimiser_.note(cycle);
            candidates.pivot(cycle, entering->reduced);
        }
        recordVertex();
        run_.finishComplete();
    }

private:
    /// Minimises z1. While that has no end, λ falls to where the ray that was met stops paying.
    bool findFirstBoundedWeight() {
        while (const auto ray = optimiser_.minimise({bigIntegerOf(-edge_.second), bigIntegerOf(edge_.first)})) {
            if (ray->second <= 0)
                return false;
            edge_ = *ray * -1;
            optimiser_.announce(Phase::start, edge_);
            const auto [first, second] = inUnits(*ray);
            run_.setRayBefore(first, second);
        }
        return true;
    }

    void finishWithRay(const Costs<Number>& ray, bool turns) {
        if (ray.first == 0)
            return run_.finishUnbounded();
        if (turns || run_.frontier().points.empty())
            recordVertex();
        const auto [first, second] = inUnits(ray);
        run_.setRayAfter(first, second);
        run_.finishComplete();
    }

    std::array<double, 2> inUnits(const Costs<Number>& costs) const { return optimiser_.inUnits(bigPairOf(costs)); }

    void recordVertex() {
        changes_.clear();
        if (run_.keepsSolutions() && run_.frontier().points.empty())
            for (int link = 0; link < basis_.linkCount(); ++link)
                optimiser_.appendArcFlow(link, changes_);
        else if (run_.keepsSolutions())
            for (const int link : basis_.changedLinks())
                optimiser_.appendArcFlow(link, changes_);
        basis_.forgetChanges();

        // 1 − λ, with each objective measured against its largest cost.
        const auto& costs = basis_.problem().costs;
        const double paid = static_cast<double>(edge_.first) * static_cast<double>(costs[1].largest + 1);
        const double gained = -static_cast<double>(edge_.second) * static_cast<double>(costs[0].largest + 1);
        run_.setProgress(paid / (paid + gained));

        const auto [z1, z2] = optimiser_.inUnits(totals_);
        run_.addPoint(z1, z2, run_.vectors().appendChanges(changes_));
    }

    FlowOptimiser<Number>& optimiser_;
    FlowBasis<Number>& basis_;
    Run& run_;
    /// The direction of the edge being followed. It starts straight down: z2 falls among the optima of z1.
    Costs<Number> edge_{0, -1};
    BigPair totals_;
    std::vector<Entry> changes_;
};

} // namespace

bool sweepFlowProblem(const FlowProblem& problem, Run& run) {
    const auto sweepIn = [&]<class Number>(Number) {
        FlowOptimiser<Number> optimiser(problem, run);
        if (!optimiser.reachFeasibility())
            return false;
        NetworkSweep<Number>(optimiser, run).solve();
        return true;
    };
    return problem.fits64Bits() ? sweepIn(std::int64_t{}) : sweepIn(Int128{});
}

void sweepFlow(const Network& network, const FlowProblem& problem, Run& run) {
    solveFlowBy<NetworkSweep>(network, problem, run, run.wantsSteps());
}

} // namespace paretoscope
