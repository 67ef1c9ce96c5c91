#pragma once

#include "core/engines/network/flow_problem.h"

namespace paretoscope {

/// The amounts of a flow where some were computed in floating point, such as 0.30000000000000004 or a third. Taken
/// exactly, they would miss each other by their last digits.
class AmountNoise {
public:
    /// `typed` has each link's lower bound and capacity, and then the supplies. It must outlive this.
    explicit AmountNoise(std::span<const Decimal> typed);

    /// Moves each noisy amount to the short decimal beside it, if there is one.
    void snap(ScaledIntegers& amounts, int nodeCount);
    /// If the noisy amounts are fractions such as thirds, makes all amounts whole multiples of one long decimal, so
    /// that they tie exactly where the fractions do. Whole numbers then move too, by less than a double can show.
    void recoverFractions(ScaledIntegers& amounts);
    /// If only noise stands in the way of a flow, takes it off the supplies and lower bounds.
    void absorb(FlowProblem& problem, Run& run);

    bool changedAnything() const { return changed_; }

private:
    /// How far an amount may be from what was meant.
    double doubtOf(std::size_t index) const;

    std::span<const Decimal> typed_;
    std::vector<std::size_t> noisy_;
    bool changed_ = false;
};

} // namespace paretoscope
