#pragma once

#include "core/methods/paths/kept_labels.h"

namespace paretoscope {

/// The routes that a search in any number of objectives has brought to the target, and their points.
class Arrivals {
public:
    Arrivals(const RouteGraph& graph, KeptLabels& kept, bool keepsAll, Run& run);

    /// Products can tie where their costs do not: all routes over an arc that always fails have 0.
    bool mayHideTies(std::size_t objective) const { return mayHideTies_[objective]; }
    bool anyHidesTies() const { return anyHidesTies_; }

    /// Takes the routes in lexicographic order.
    void add(std::span<const Int128> costs, int label);
    /// Joins the points that tie, and drops those that such a tie leaves dominated.
    void finish();

private:
    struct Arrival {
        std::vector<double> z;
        std::vector<int> labels;
    };

    KeptLabels& kept_;
    const bool keepsAll_;
    Run& run_;
    std::vector<bool> mayHideTies_;
    bool anyHidesTies_ = false;
    std::vector<Arrival> arrivals_;
    std::vector<Int128> lastCosts_;
};

} // namespace paretoscope
