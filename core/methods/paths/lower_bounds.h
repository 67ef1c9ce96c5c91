#pragma once

#include "core/kinds/routes/route_graph.h"

namespace paretoscope {

/// Thrown where a cycle between the ends improves an objective each time round.
struct NegativeCycle {
    int objective = 0;
    std::vector<int> nodes; ///< in order, with the first again at the end
};

/// For each objective and node, the least cost from there to the target. `Number` is std::int64_t or Int128.
template <class Number>
std::vector<std::vector<Number>> costsToTarget(const RouteGraph& graph, const Run& run);

/// What taking the link gives away against the best route, which is never negative, whatever the signs of the costs.
template <class Number>
Number lossOn(const RouteGraph& graph, const Link& link, std::size_t objective, const std::vector<Number>& toTarget) {
    const auto cost = static_cast<Number>(graph.costs[objective].bySlot[link.slot]);
    return graph.costs[objective].takesWorst ? std::max(cost, toTarget[link.head]) - toTarget[graph.source]
                                             : cost + toTarget[link.head] - toTarget[link.tail];
}

} // namespace paretoscope
