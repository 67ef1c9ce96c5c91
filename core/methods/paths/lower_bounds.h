#pragma once

#include "core/kinds/routes/probability_costs.h"
#include "core/kinds/routes/route_graph.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

/// Thrown where a cycle between the ends improves an objective each time round.
struct NegativeCycle {
    int objective = 0;
    std::vector<int> nodes; ///< in order, with the first again at the end
};

/// For each objective and node, the least cost from there to the target. `Number` is std::int64_t or Int128.
template <class Number>
std::vector<std::vector<Number>> costsToTarget(const RouteGraph& graph, const Run& run);

/// The minimised value of a route with this cost, but for rounding.
double valueOfCost(const RouteGraph& graph, std::size_t objective, double cost, const Objective& meaning);

/// For each of the run's objectives, a loss beyond which a route surely breaks the question's limit; or infinity.
template <class Number>
std::vector<double> mostLosses(const RouteGraph& graph, const std::vector<std::vector<Number>>& toTarget, Run& run) {
    const Limits& limits = run.result().limits;
    std::vector<double> most(run.frontier().objectives.size(), infinity);
    for (std::size_t k = 0; k < limits.size(); ++k) {
        const Objective& objective = run.frontier().objectives[k];
        if (!limits[k] || (objective.measure == Measure::product && *limits[k] <= 0))
            continue;
        const double cost = signOf(objective.sense) * (objective.measure == Measure::product
                                                           ? std::ldexp(std::log(*limits[k]), logarithmBits)
                                                           : *limits[k] / scaledToDouble(1, graph.costs[k].exponent));
        const auto least = static_cast<double>(toTarget[k][graph.source]);
        // Logarithms are rounded arc by arc.
        most[k] = cost - least + tolerance::objective * (std::abs(cost) + std::abs(least)) +
                  (objective.measure == Measure::product ? std::ldexp(tolerance::objective, logarithmBits) : 0);
        // A route that never works has a cost that says nothing of the kind.
        if (objective.measure == Measure::product &&
            std::ranges::count(graph.usable.values[k], 0, &Decimal::mantissa) > 0)
            most[k] = infinity;
    }
    return most;
}

/// A whole number that is no less than any that counts as at most this limit, which may be infinite.
template <class Number>
Number wholeUpTo(double limit) {
    constexpr Number largest = std::numeric_limits<Number>::max();
    return limit >= static_cast<double>(largest) ? largest : limit < 0 ? -1 : static_cast<Number>(limit);
}

/// What taking the link gives away against the best route, which is never negative, whatever the signs of the costs.
template <class Number>
Number lossOn(const RouteGraph& graph, const Link& link, std::size_t objective, const std::vector<Number>& toTarget) {
    const auto cost = static_cast<Number>(graph.costs[objective].bySlot[link.slot]);
    return graph.costs[objective].takesWorst ? std::max(cost, toTarget[link.head]) - toTarget[graph.source]
                                             : cost + toTarget[link.head] - toTarget[link.tail];
}

} // namespace paretoscope
