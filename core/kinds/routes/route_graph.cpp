#include "core/kinds/routes/route_graph.h"

#include "core/kinds/common/network_kinds.h"
#include "core/kinds/routes/probability_costs.h"
#include "core/model/adjacency.h"
#include "core/model/limits.h"
#include "core/model/names.h"

#include <algorithm>
#include <iterator>

namespace paretoscope {
namespace {

void checkRouteMeasure(const Objective& objective) {
    if (objective.has(Measure::fixed))
        fail(Code::badQuestion, {},
             Core::tr("%1 belongs to flows; a route pays each arc once anyway, so use the plain column"),
             excerpt(objective.name));
    if (objective.measure == Measure::bottleneck && objective.sense == Sense::minimise)
        fail(Code::unsupported, {}, Core::tr("%1, a route’s smallest value, can only be maximised"),
             excerpt(objective.name));
    if (objective.measure == Measure::worst && objective.sense == Sense::maximise)
        fail(Code::unsupported, {}, Core::tr("%1, a route’s largest value, can only be minimised"),
             excerpt(objective.name));
    if (objective.has(Measure::load))
        fail(Code::badQuestion, {}, Core::tr("%1 belongs to flows and demands, not to routes"),
             excerpt(objective.name));
    if (objective.measure == Measure::mixture)
        fail(Code::unsupported, {}, Core::tr("on a route, the worst value in %1 has to be an objective of its own"),
             excerpt(objective.name));
}

RouteCost routeCost(const Objective& objective, const std::vector<Decimal>& values, Run& run) {
    ScaledIntegers scaled = objective.measure == Measure::product
                                ? probabilityCosts(values, run)
                                : scaleCosts(values, objective.name, run.result().messages);
    // The cost of a probability already falls as the probability rises.
    if ((objective.sense == Sense::maximise) != (objective.measure == Measure::product))
        for (Int128& value : scaled.values)
            value = -value;
    return {std::move(scaled.values), scaled.exponent, scaled.largest,
            objective.measure == Measure::bottleneck || objective.measure == Measure::worst};
}

/// Each direction of each usable arc. What a node adds goes into the slots of the links that leave it.
std::vector<Link> directionsOf(const RoutesTask& task, const std::vector<Objective>& objectives, ArcValues& usable) {
    const bool nodesCount = std::ranges::any_of(usable.atNodes, [](const auto& values) { return !values.empty(); });
    ArcValues directed;
    directed.values.resize(objectives.size());
    std::vector<Link> links;
    const auto add = [&](int tail, int head, int slot) {
        links.push_back({tail, head, nodesCount ? static_cast<int>(directed.arcs.size()) : slot});
        if (nodesCount)
            directed.arcs.push_back(usable.arcs[slot]);
        for (std::size_t k = 0; nodesCount && k < objectives.size(); ++k)
            directed.values[k].push_back(usable.leaving(tail, slot, k, objectives[k].measure));
    };
    for (int slot = 0; slot < std::ssize(usable.arcs); ++slot) {
        const Arc& arc = task.network.arcs[usable.arcs[slot]];
        add(arc.tail, arc.head, slot);
        if (arc.twoWay || task.rules.undirected)
            add(arc.head, arc.tail, slot);
    }
    if (nodesCount)
        usable = std::move(directed);
    return links;
}

/// Arriving at a leg's end leads on to the next leg's copy of the network.
void joinLegs(const RoutesTask& task, const std::vector<Link>& links, RouteGraph& graph, const Run& run) {
    const Network& network = task.network;
    std::vector<int> stops{graph.source};
    for (const std::string& name : task.via)
        stops.push_back(network.nodeNamed(trimmed(name)));
    stops.push_back(graph.target);
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    stops.resize(std::max<std::size_t>(stops.size(), 2), graph.target);
    const int legs = static_cast<int>(stops.size()) - 1;
    if (std::int64_t{legs} * network.nodeCount() > limits::nodes)
        fail(Code::limit, {}, Core::tr("more nodes than the limit of %1"), limits::nodes);
    run.throwIfNoRoomFor(legs * links.size() * sizeof(Link));
    graph.nodeCount = legs * network.nodeCount();
    graph.target += graph.nodeCount - network.nodeCount();
    for (int leg = 0; leg < legs; ++leg) {
        const int first = leg * network.nodeCount();
        for (const auto& [tail, head, slot] : links) {
            const bool arrives = head == stops[leg + 1];
            if ((network.nodes[tail].passable || tail == stops[leg]) && (network.nodes[head].passable || arrives))
                graph.links.push_back(
                    {first + tail, first + head + (arrives && leg + 1 < legs ? network.nodeCount() : 0), slot});
        }
    }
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
    std::ranges::for_each(frontier.objectives, checkRouteMeasure);
    findEnds(network, task.from, task.to, result);
    graph.source = result.source;
    graph.target = result.target;
    graph.usable = collectArcValues(network, task.rules, frontier.objectives, result.messages);
    joinLegs(task, directionsOf(task, frontier.objectives, graph.usable), graph, run);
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

    keepLinksBetweenEnds(graph);
    return graph;
}

} // namespace paretoscope
