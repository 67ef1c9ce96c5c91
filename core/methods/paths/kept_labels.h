#pragma once

#include "core/kinds/routes/route_graph.h"
#include "core/kinds/routes/route_store.h"
#include "core/methods/paths/room.h"

#include <unordered_map>

namespace paretoscope {

/// The labels that a search has kept, as a tree of routes from the source. Label 0 is the empty route.
class KeptLabels {
public:
    struct Kept {
        int parent = -1;
        int slot = -1;
    };

    KeptLabels(const RouteGraph& graph, Run& run) : graph_(graph), run_(run) {}

    /// Returns its number.
    int keep(int parent, int slot) {
        if (kept_.size() == std::numeric_limits<int>::max())
            throw std::bad_alloc();
        checkRoomToGrow(kept_, run_);
        kept_.push_back({parent, slot});
        ++run_.stats().labels;
        return static_cast<int>(kept_.size()) - 1;
    }
    /// Takes over another search's tree, whose label 0 is the empty route too. Returns what to add to its numbers.
    int adopt(std::span<const Kept> tree);
    const Kept& operator[](int label) const { return kept_[label]; }

    /// What the label's route, with this cost, has in an objective; minimised.
    double valueOf(std::size_t objective, Int128 cost, int label) const;
    /// Puts the routes into the frontier one after another, and returns the number of the first.
    int store(std::span<const int> labels);

private:
    int storeWithPrefixes(int label);

    const RouteGraph& graph_;
    Run& run_;
    std::vector<Kept> kept_;
    std::unordered_map<int, int> stored_{{0, RouteStore::emptyRoute}};
};

} // namespace paretoscope
