#pragma once

#include "core/engines/network/flow_basis.h"
#include "core/steps/steps.h"

#include <cmath>

namespace paretoscope {

/// Records the pivots of the fast network simplex, each with its cycle.
template <class Number>
class CycleRecorder {
public:
    CycleRecorder(const FlowBasis<Number>& basis, Steps& steps)
        : basis_(basis), steps_(steps), run_(steps.run.emplace<CycleRun>()) {
        const FlowProblem& problem = basis.problem();
        run_.links = problem.links;
        for (int link = 0; link < problem.linkCount(); ++link) {
            const auto costOf = [&](int k) {
                return scaledToDouble(problem.costs[k].values[link], problem.costs[k].exponent);
            };
            run_.costs.push_back({costOf(0), costOf(1)});
            for (const int k : {0, 1})
                totals_[k] += static_cast<long double>(problem.costs[k].values[link]) *
                              static_cast<long double>(problem.lower[link]);
        }
        for (int node = 0; node < problem.nodeCount(); ++node)
            unplaced_ += basis.flow(problem.linkCount() + node);
        steps.startValues = values();
    }

    /// Call it before the pivot.
    void record(const typename FlowBasis<Number>::Cycle& cycle, Phase phase, double lambda) {
        if (steps_.truncated)
            return;
        const FlowProblem& problem = basis_.problem();
        phase = unplaced_ > 0 ? Phase::feasibility : phase;
        const int leaving = basis_.leavingOf(cycle);
        bool atUpper = false;
        basis_.walk(cycle, [&](int link, int direction) {
            run_.details.push_back({link, direction});
            atUpper = link == leaving ? direction > 0 : atUpper;
            if (link >= problem.linkCount())
                unplaced_ += direction * cycle.amount;
            for (std::size_t k = 0; link < problem.linkCount() && k < totals_.size(); ++k)
                totals_[k] += static_cast<long double>(problem.costs[k].values[link]) *
                              static_cast<long double>(direction * cycle.amount);
        });
        steps_.add({phase, atUpper, false, static_cast<signed char>(basis_.freedom(cycle.entering)), cycle.entering,
                    leaving, problem.amount(cycle.amount), lambda, values(), run_.details.size()});
    }

private:
    std::array<double, 2> values() const {
        const FlowProblem& problem = basis_.problem();
        const auto of = [&](int k) {
            return static_cast<double>(totals_[k] *
                                       std::pow(10.0L, problem.costs[k].exponent + problem.amountExponent));
        };
        return {of(0), of(1)};
    }

    const FlowBasis<Number>& basis_;
    Steps& steps_;
    CycleRun& run_;
    std::array<long double, 2> totals_{};
    Int128 unplaced_ = 0; ///< the flow on artificial links
};

} // namespace paretoscope
