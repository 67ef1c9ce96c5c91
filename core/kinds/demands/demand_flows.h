#pragma once

#include "core/frontier/vector_store.h"
#include "core/model/network.h"

namespace paretoscope {

/// A share of one demand, along steps; see paths.h.
struct DemandPath {
    double amount = 0;
    std::vector<Entry> steps{};
};

/// How a solution for demands is stored: what each arc carries in all, and then what each origin sends along each
/// direction of each arc. Blends of such vectors are solutions too, and each demand's paths follow from them.
class DemandFlows {
public:
    explicit DemandFlows(const Network& network);

    /// It has to be carried: it is above 0, and between two different nodes that are switched on.
    static bool counts(const Network& network, const Demand& demand);

    /// The demands that count, by the rank of their origin.
    const std::vector<std::vector<int>>& byOrigin() const { return byOrigin_; }
    int originAt(int rank) const { return network_.demands[byOrigin_[rank][0]].origin; }
    int size() const { return indexOf(static_cast<int>(byOrigin_.size()), 0, false); }
    int indexOf(int rank, int arc, bool backward) const {
        return (1 + 2 * rank) * network_.arcCount() + 2 * arc + (backward ? 1 : 0);
    }

    /// By demand. Whatever only goes round in circles is left out.
    std::vector<std::vector<DemandPath>> pathsIn(std::span<const double> stored) const;
    std::vector<double> stored(const std::vector<std::vector<DemandPath>>& paths) const;

private:
    const Network& network_;
    std::vector<std::vector<int>> byOrigin_;
};

} // namespace paretoscope
