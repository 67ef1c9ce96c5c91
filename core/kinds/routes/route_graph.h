#pragma once

#include "core/frontier/run.h"
#include "core/question/arc_values.h"

#include <array>

namespace paretoscope {

/// One direction of an arc.
struct Link {
    int tail = 0;
    int head = 0;
    int slot = 0; ///< the arc's place in RouteGraph::usable
};

/// An objective as whole numbers to minimise.
struct RouteCost {
    std::vector<Int128> bySlot;
    int exponent = 0;
    Int128 largest = 0;      ///< in absolute value
    bool takesWorst = false; ///< a route costs as much as its worst arc, not the sum of all
};

/// A route question reduced to the links that lie on some way from the source to the target. It has a copy of the
/// network's nodes for each leg between waypoints. Where nodes have values, each direction of an arc has its own slot.
struct RouteGraph {
    int nodeCount = 0;
    int source = 0;
    int target = 0;
    std::vector<bool> reached; ///< from the source, by node
    std::vector<Link> links;
    std::vector<Link> deadEnds; ///< the links that were left out, which a search by hand would try too
    ArcValues usable;
    std::vector<RouteCost> costs; ///< at least two

    /// Whether every route's costs fit 64 bits with room to spare.
    bool fits64Bits() const;
};

RouteGraph buildRouteGraph(const RoutesTask& task, Run& run);

} // namespace paretoscope
