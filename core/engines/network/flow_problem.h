#pragma once

#include "core/frontier/run.h"
#include "core/model/flow_link.h"

#include <array>

namespace paretoscope {

/// A flow question in whole numbers, all objectives to be minimised.
struct FlowProblem {
    static constexpr Int128 unlimited = -1;

    std::vector<FlowLink> links;
    std::vector<Int128> lower;
    std::vector<Int128> upper;
    std::vector<Int128> supply;        ///< by node: those of the network, and then any that are made up
    int amountExponent = 0;            ///< of the three above
    std::vector<ScaledIntegers> costs; ///< at least two
    /// For an objective that counts once an arc, whose costs are all 0: the arcs with their charges or probabilities.
    std::vector<std::vector<std::pair<int, Decimal>>> charges;

    int nodeCount() const { return static_cast<int>(supply.size()); }
    int linkCount() const { return static_cast<int>(links.size()); }
    double amount(Int128 scaled) const { return scaledToDouble(scaled, amountExponent); }
    /// Whether all flows and potentials fit 64 bits with room to spare.
    bool fits64Bits() const;
};

/// Finishes the run as infeasible. `stuck` marks nodes that have more to send than the arcs out of them can carry.
void blameCut(const Network& network, const FlowProblem& problem, const std::vector<bool>& stuck, Run& run);

} // namespace paretoscope
