#pragma once

#include "core/engines/network/cycle_recorder.h"
#include "core/model/big_integer.h"
#include "core/model/rational.h"
#include "core/model/tolerances.h"

#include <cmath>

namespace paretoscope {

/// Objective values multiply a cost by an amount, and weights multiply them again: no fixed width is enough.
using BigPair = std::array<BigInteger, 2>;

template <class Number>
BigPair bigPairOf(const Costs<Number>& costs) {
    return {bigIntegerOf(costs.first), bigIntegerOf(costs.second)};
}

/// The ordinary network simplex for one weighting, and the passing of its solutions to the run.
template <class Number>
class FlowOptimiser {
public:
    FlowOptimiser(const FlowProblem& problem, Run& run) : basis_(problem), run_(run) {}

    FlowBasis<Number>& basis() { return basis_; }

    void recordSteps() { recorder_.emplace(basis_, run_.beginSteps()); }
    /// For the record: the pivots that follow are at the λ at which a move in this direction breaks even.
    void announce(Phase phase, const Costs<Number>& direction) {
        if (!recorder_)
            return;
        const auto [price, change] = inUnits(bigPairOf(direction));
        phase_ = phase;
        lambda_ = change / (change - price);
    }

    /// If there is no feasible flow, finishes the run with the cut that is to blame.
    bool findFeasibleFlow(const Network& network) {
        if (!reachFeasibility())
            blameCut(network, basis_.problem(), basis_.stuckNodes(), run_);
        return basis_.isFeasible();
    }

    bool reachFeasibility() {
        const auto firstCost = [](const Costs<Number>& reduced) { return reduced.first; };
        // A ray would draw the search away before it has placed all supply.
        if (descend(firstCost) && !basis_.isFeasible()) {
            basis_.useRealCosts(false);
            descend(firstCost);
            basis_.useRealCosts(true);
        }
        return basis_.isFeasible();
    }

    /// Returns the costs of a ray if the weighted sum falls without end.
    std::optional<Costs<Number>> minimise(const BigPair& weights) {
        const double first = nearestTo(weights[0]);
        const double second = nearestTo(weights[1]);
        return descend([&](const Costs<Number>& reduced) {
            const double a = first * static_cast<double>(reduced.first);
            const double b = second * static_cast<double>(reduced.second);
            // Doubles rank the candidates; integers settle the sign where rounding could have turned it.
            if (std::abs(a + b) < tolerance::weightedSign * std::abs(a))
                return isNegative(weights, reduced) ? -1.0 : 0.0;
            return a + b;
        });
    }

    /// Call it before each pivot.
    void note(const typename FlowBasis<Number>::Cycle& cycle) {
        constexpr int pivotsBetweenCheckpoints = 16;
        if (++run_.stats().pivots % pivotsBetweenCheckpoints == 0)
            run_.checkpoint();
        if (recorder_)
            recorder_->record(cycle, phase_, lambda_);
    }

    BigPair objectiveValues() const {
        // A problem fits 64 bits only if any flow's cost fits 128, where adding is several times faster.
        std::array<std::conditional_t<sizeof(Number) < sizeof(Int128), Int128, BigInteger>, 2> totals{};
        for (int link = 0; link < basis_.linkCount(); ++link) {
            if (const Int128 amount = fullFlow(link); amount != 0) {
                addProduct(totals[0], amount, basis_.cost(link).first);
                addProduct(totals[1], amount, basis_.cost(link).second);
            }
        }
        if constexpr (sizeof(Number) < sizeof(Int128))
            return {bigIntegerOf(totals[0]), bigIntegerOf(totals[1])};
        else
            return totals;
    }

    std::array<double, 2> inUnits(const BigPair& totals) const {
        const FlowProblem& problem = basis_.problem();
        const auto convert = [&](int k) {
            const int exponent = problem.costs[k].exponent + problem.amountExponent;
            return totals[k].fits_slong_p() ? scaledToDouble(totals[k].get_si(), exponent)
                                            : scaledToDouble(totals[k].get_str(), exponent);
        };
        return {convert(0), convert(1)};
    }

    /// Appends the flow of the link's arc, both directions netted, in the user's units.
    void appendArcFlow(int link, std::vector<Entry>& entries) const {
        const std::vector<FlowLink>& links = basis_.problem().links;
        const int arc = links[link].arc;
        if (arc == FlowLink::returnArc)
            return;
        Int128 net = 0;
        for (int other = std::max(link - 1, 0); other <= link + 1 && other < basis_.linkCount(); ++other)
            if (links[other].arc == arc)
                net += links[other].backward ? -fullFlow(other) : fullFlow(other);
        entries.push_back({arc, basis_.problem().amount(net)});
    }

private:
    static double nearestTo(const BigInteger& value) {
        return value.fits_slong_p() ? static_cast<double>(value.get_si()) : toDouble(Rational(value));
    }

    bool isNegative(const BigPair& weights, const Costs<Number>& costs) {
        weightedSum_ = 0;
        addProduct(weightedSum_, weights[0], costs.first);
        addProduct(weightedSum_, weights[1], costs.second);
        return weightedSum_ < 0;
    }

    Int128 fullFlow(int link) const { return basis_.problem().lower[link] + basis_.flow(link); }

    /// Pivots until no link has a negative price. Each pivot takes the best of one block of links.
    template <class Price>
    std::optional<Costs<Number>> descend(Price price) {
        const int links = basis_.linkCount();
        const int block = std::max(16, static_cast<int>(std::sqrt(links)));
        for (int unpromising = 0; unpromising < links;) {
            decltype(price(Costs<Number>{})) lowest = 0;
            int entering = -1;
            const int end = std::min(cursor_ + block, links);
            for (const auto& one : basis_.pricingOrder().subspan(cursor_, end - cursor_)) {
                if (const auto value = price(basis_.reducedCosts(one)); value < lowest) {
                    lowest = value;
                    entering = one.link;
                }
            }
            unpromising = entering < 0 ? unpromising + end - cursor_ : 0;
            cursor_ = end == links ? 0 : end;
            if (entering < 0)
                continue;
            const auto cycle = basis_.cycleOf(entering);
            if (cycle.isRay())
                return basis_.reducedCosts(entering);
            note(cycle);
            basis_.pivot(cycle);
        }
        return std::nullopt;
    }

    FlowBasis<Number> basis_;
    Run& run_;
    int cursor_ = 0;
    BigInteger weightedSum_; ///< kept for its memory
    std::optional<CycleRecorder<Number>> recorder_;
    Phase phase_ = Phase::start;
    double lambda_ = 1;
};

/// Runs `Method<Number>(optimiser, run).solve()` from a feasible flow, in the narrowest numbers that are exact.
template <template <class> class Method>
void solveFlowBy(const Network& network, const FlowProblem& problem, Run& run, bool recordSteps = false) {
    const auto solveIn = [&]<class Number>(Number) {
        FlowOptimiser<Number> optimiser(problem, run);
        if (recordSteps)
            optimiser.recordSteps();
        if (optimiser.findFeasibleFlow(network))
            Method<Number>(optimiser, run).solve();
    };
    if (problem.fits64Bits())
        solveIn(std::int64_t{});
    else
        solveIn(Int128{});
}

} // namespace paretoscope
