#pragma once

#include "core/kinds/flow/whole_flow.h"

namespace paretoscope {

/// The least that the undecided arcs of a flow must add in charges, whatever their capacities. Both bounds are from
/// chapter IV of Menlioğlu, "Solution Procedures for Some Multiobjective Network Problems".
class ChargeBounds {
public:
    enum class Gate { undecided, open, closed };

    explicit ChargeBounds(const WholeFlow& flow);

    /// Both are by gate. `lowers` are the least flows of the links.
    double leastToAdd(std::span<const Gate> gates, std::span<const double> charges,
                      std::span<const Int128> lowers) const;

private:
    double byCounting(std::span<const Gate> gates, std::span<const double> charges) const;
    double byCovering(std::span<const Gate> gates, std::span<const double> charges, std::span<const Int128> lowers,
                      bool sendersFirst) const;

    const WholeFlow& flow_;
    std::vector<int> gateOf_; ///< by link, or -1
    /// Into how many groups at most the supplies and demands can be divided that each balance.
    int mostGroups_ = 0;
};

} // namespace paretoscope
