#include "core/methods/paths/lower_bounds.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <deque>
#include <future>

namespace paretoscope {
namespace {

struct Slot {
    int slot = 0;
};
using BackwardGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Slot, boost::no_property,
                                                         unsigned, unsigned>;

constexpr unsigned nodesBetweenChecks = 4096;

BackwardGraph reversed(const RouteGraph& graph) {
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<Slot> slots;
    for (const Link& link : graph.links) {
        ends.emplace_back(link.head, link.tail);
        slots.push_back({link.slot});
    }
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), slots.begin(),
            static_cast<unsigned>(graph.nodeCount)};
}

struct StopCheck : boost::default_dijkstra_visitor {
    void examine_vertex(unsigned node, const BackwardGraph&) const {
        if (node % nodesBetweenChecks == 0)
            run->throwIfStopped();
    }
    const Run* run = nullptr;
};

template <class Number>
std::vector<Number> byDijkstra(const BackwardGraph& backward, int target, const RouteCost& cost, const Run& run) {
    std::vector<Number> distance(num_vertices(backward));
    const auto weight = boost::make_function_property_map<BackwardGraph::edge_descriptor>(
        [&](BackwardGraph::edge_descriptor edge) { return static_cast<Number>(cost.bySlot[backward[edge].slot]); });
    const auto combine = [&](Number a, Number b) { return cost.takesWorst ? std::max(a, b) : a + b; };
    const Number start = cost.takesWorst ? -static_cast<Number>(cost.largest) : 0;
    boost::dijkstra_shortest_paths_no_color_map(backward, target, boost::dummy_property_map(), distance.data(), weight,
                                                get(boost::vertex_index, backward), std::less<Number>(), combine,
                                                std::numeric_limits<Number>::max(), start, StopCheck{{}, &run});
    return distance;
}

/// A cycle among the `next` pointers, which can only be a negative one.
std::vector<int> findCycle(const std::vector<int>& next) {
    std::vector<int> visitedFrom(next.size(), -1);
    for (int start = 0; start < std::ssize(next); ++start) {
        int node = start;
        for (; node >= 0 && visitedFrom[node] < 0; node = next[node])
            visitedFrom[node] = start;
        if (node >= 0 && visitedFrom[node] == start) {
            std::vector<int> cycle{node};
            do
                cycle.push_back(next[cycle.back()]);
            while (cycle.back() != node);
            return cycle;
        }
    }
    return {};
}

/// Bellman–Ford with a queue. Boost's takes nodes × arcs steps to admit to a negative cycle; this looks as it goes.
template <class Number>
std::vector<Number> byBellmanFord(const BackwardGraph& backward, const RouteGraph& graph, int objective,
                                  const Run& run) {
    std::vector<Number> distance(graph.nodeCount, std::numeric_limits<Number>::max());
    std::vector<int> next(graph.nodeCount, -1);
    std::vector<bool> queued(graph.nodeCount);
    std::deque<int> queue{graph.target};
    distance[graph.target] = 0;
    for (std::int64_t scans = 1; !queue.empty(); ++scans) {
        const int head = queue.front();
        queue.pop_front();
        queued[head] = false;
        for (const auto edge : boost::make_iterator_range(out_edges(static_cast<unsigned>(head), backward))) {
            const int tail = static_cast<int>(target(edge, backward));
            const Number through =
                distance[head] + static_cast<Number>(graph.costs[objective].bySlot[backward[edge].slot]);
            if (through >= distance[tail])
                continue;
            distance[tail] = through;
            next[tail] = head;
            if (!queued[tail])
                queue.push_back(tail);
            queued[tail] = true;
        }
        if (scans % nodesBetweenChecks == 0)
            run.throwIfStopped();
        if (scans % graph.nodeCount == 0)
            if (std::vector<int> cycle = findCycle(next); !cycle.empty())
                throw NegativeCycle{objective, std::move(cycle)};
    }
    return distance;
}

} // namespace

template <class Number>
std::vector<std::vector<Number>> costsToTarget(const RouteGraph& graph, const Run& run) {
    const BackwardGraph backward = reversed(graph);
    const auto search = [&](int objective) {
        const RouteCost& cost = graph.costs[objective];
        const bool negative = !cost.takesWorst && std::ranges::any_of(graph.links, [&](const Link& link) {
            return cost.bySlot[link.slot] < 0;
        });
        return negative ? byBellmanFord<Number>(backward, graph, objective, run)
                        : byDijkstra<Number>(backward, graph.target, cost, run);
    };
    constexpr std::size_t linksWorthAThread = 20'000;
    const bool together = run.usesThreads(graph.links.size() >= linksWorthAThread);
    auto second = std::async(together ? std::launch::async : std::launch::deferred, search, 1);
    std::vector<std::vector<Number>> costs(graph.costs.size());
    for (int objective = 0; objective < std::ssize(costs); ++objective)
        costs[objective] = objective == 1 ? second.get() : search(objective);
    return costs;
}

template std::vector<std::vector<std::int64_t>> costsToTarget(const RouteGraph&, const Run&);
template std::vector<std::vector<Int128>> costsToTarget(const RouteGraph&, const Run&);

double valueOfCost(const RouteGraph& graph, std::size_t objective, double cost, const Objective& meaning) {
    if (meaning.measure != Measure::product)
        return cost * scaledToDouble(1, graph.costs[objective].exponent);
    const int sign = signOf(meaning.sense);
    const bool mayBeZero = sign > 0 && std::ranges::count(graph.usable.values[objective], 0, &Decimal::mantissa) > 0;
    return mayBeZero ? 0 : sign * std::exp(sign * std::ldexp(cost, -logarithmBits));
}

} // namespace paretoscope
