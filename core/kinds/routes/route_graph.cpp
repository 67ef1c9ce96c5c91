#include "core/kinds/routes/route_graph.h"

#include "core/kinds/common/network_kinds.h"
#include "core/kinds/routes/probability_costs.h"
#include "core/model/adjacency.h"

#include <algorithm>
#include <iterator>

namespace paretoscope {
namespace {

RouteCost routeCost(const Objective& objective, const std::vector<Decimal>& values, Run& run) {
    if (objective.measure == Measure::fixed)
        fail(Code::badQuestion, {},
             Core::tr("%1 belongs to flows; a route pays each arc once anyway, so use the plain column"),
             excerpt(objective.name));
    if (objective.measure == Measure::bottleneck && objective.sense == Sense::minimise)
        fail(Code::unsupported, {}, Core::tr("%1, a route’s smallest value, can only be maximised"),
             excerpt(objective.name));
    ScaledIntegers scaled = objective.measure == Measure::product
                                ? probabilityCosts(values, run)
                                : scaleWithNote(values, objective.name, run.result().messages);
    // The cost of a probability already falls as the probability rises.
    if ((objective.sense == Sense::maximise) != (objective.measure == Measure::product))
        for (Int128& value : scaled.values)
            value = -value;
    return {std::move(scaled.values), scaled.exponent, scaled.largest, objective.measure == Measure::bottleneck};
}

/// Drops dead ends, so that a negative cycle off the way does no harm.
void keepLinksBetweenEnds(RouteGraph& graph) {
    const auto reachedFrom = [&](int start, int Link::*from, int Link::*to) {
        const Adjacency<int> neighbours(graph.nodeCount, [&](auto add) {
            for (const Link& link : graph.links)
                add(link.*from, link.*to);
        });
        return reachable(neighbours, {start});
    };
    const std::vector<bool> afterSource = reachedFrom(graph.source, &Link::tail, &Link::head);
    const std::vector<bool> beforeTarget = reachedFrom(graph.target, &Link::head, &Link::tail);
    std::ranges::copy_if(graph.links, std::back_inserter(graph.deadEnds),
                         [&](const Link& link) { return afterSource[link.tail] && !beforeTarget[link.head]; });
    std::erase_if(graph.links, [&](const Link& link) { return !afterSource[link.tail] || !beforeTarget[link.head]; });
    graph.reached = afterSource;
}

} // namespace

bool RouteGraph::fits64Bits() const {
    return std::ranges::all_of(
        costs, [this](const RouteCost& cost) { return cost.largest * (nodeCount + 1) < Int128{1} << 60; });
}

RouteGraph buildRouteGraph(const RoutesTask& task, Run& run) {
    const Network& network = task.network;
    Result& result = run.result();
    Frontier& frontier = result.frontier;
    RouteGraph graph;
    graph.nodeCount = network.nodeCount();
    findEnds(network, task.from, task.to, result);
    graph.source = result.source;
    graph.target = result.target;
    graph.usable = collectArcValues(network, task.missing, frontier.objectives, result.messages);
    graph.costs.resize(std::max<std::size_t>(frontier.objectives.size(), 2));
    for (std::size_t k = 0; k < graph.costs.size(); ++k) {
        if (k < frontier.objectives.size())
            graph.costs[k] = routeCost(frontier.objectives[k], graph.usable.values[k], run);
        else
            graph.costs[k].bySlot.resize(graph.usable.arcs.size());
        if (graph.costs[k].takesWorst && graph.source == graph.target)
            fail(Code::needsEnds, {}, Core::tr("a route without arcs has no bottleneck; choose two different ends"));
    }
    run.checkpoint();

    const auto addLink = [&](int tail, int head, int slot) {
        if ((network.nodes[tail].passable || tail == graph.source) &&
            (network.nodes[head].passable || head == graph.target))
            graph.links.push_back({tail, head, slot});
    };
    for (int slot = 0; slot < std::ssize(graph.usable.arcs); ++slot) {
        const Arc& arc = network.arcs[graph.usable.arcs[slot]];
        addLink(arc.tail, arc.head, slot);
        if (arc.twoWay || task.undirected)
            addLink(arc.head, arc.tail, slot);
    }
    keepLinksBetweenEnds(graph);
    return graph;
}

} // namespace paretoscope
