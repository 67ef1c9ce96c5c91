#include "bench/plain_network.h"

#include "core/kinds/flow/flow_builder.h"
#include "core/kinds/kinds.h"
#include "core/kinds/routes/route_graph.h"
#include "core/model/dice.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretoscope {

std::string PlainNetwork::asDimacs(int firstNode) const {
    std::string text = fmt::format("p {} {} {}\n", supplies.empty() ? "sp" : "min", nodeCount, links.size());
    const auto end = std::back_inserter(text);
    for (std::size_t node = 0; node < supplies.size(); ++node)
        if (supplies[node] != 0)
            fmt::format_to(end, "n {} {}\n", node + firstNode, supplies[node]);
    for (const Link& link : links)
        fmt::format_to(end, "a {} {} {}{}\n", link.tail + firstNode, link.head + firstNode,
                       supplies.empty() ? "" : fmt::format("{} {} ", link.lower, link.capacity),
                       fmt::join(link.costs, " "));
    return text;
}

std::string PlainNetwork::asList() const {
    std::string text = fmt::format("{} {}\n", nodeCount, links.size());
    for (const Link& link : links)
        text += fmt::format("{} {} {}\n", link.tail + 1, link.head + 1, fmt::join(link.costs, " "));
    return text;
}

std::string PlainNetwork::asXyGraph() const {
    std::string text = fmt::format("nodes {} edges {}\n", nodeCount, links.size());
    for (int node = 0; node < nodeCount; ++node)
        text += fmt::format("v {} 0 0\n", node);
    for (const Link& link : links)
        text += fmt::format("e {} {} {}\n", link.tail, link.head, fmt::join(link.costs, " "));
    return text;
}

PlainNetwork PlainNetwork::withOnlyCost(std::size_t objective) const {
    PlainNetwork single = *this;
    for (Link& link : single.links)
        link.costs = {link.costs[objective]};
    return single;
}

PlainNetwork plainNetworkOf(const Problem& network, const Question& question) {
    const ResolvedQuestion resolved = resolve(network, question);
    const ProblemClass problemClass = resolved.problemClass();
    Result scratch = emptyResultFor(resolved);
    Run run(scratch, {}, {}, {});
    const auto narrow = [](Int128 value) { return static_cast<std::int64_t>(value); };
    PlainNetwork plain{std::get<Network>(network).nodeCount()};
    if (problemClass.kind == Kind::routes && resolved.objectives.size() <= 3) {
        const RouteGraph graph = buildRouteGraph(std::get<RoutesTask>(resolved.task), run);
        for (const Link& link : graph.links) {
            plain.links.push_back({link.tail, link.head});
            for (const RouteCost& cost : graph.costs)
                plain.links.back().costs.push_back(narrow(cost.bySlot[link.slot]));
        }
        plain.source = graph.source;
        plain.target = graph.target;
        if (!plain.links.empty() && graph.fits64Bits() && std::ranges::none_of(graph.costs, &RouteCost::takesWorst))
            return plain;
    } else if (const auto flow = problemClass.isSweepable() ? buildFlowProblem(std::get<FlowTask>(resolved.task), run)
                                                            : std::nullopt) {
        for (int link = 0; link < flow->linkCount(); ++link)
            plain.links.push_back({flow->links[link].tail,
                                   flow->links[link].head,
                                   {narrow(flow->costs[0].values[link]), narrow(flow->costs[1].values[link])},
                                   narrow(flow->upper[link]),
                                   narrow(flow->lower[link])});
        std::ranges::transform(flow->supply, std::back_inserter(plain.supplies), narrow);
        if (flow->fits64Bits())
            return plain;
    }
    throw std::runtime_error("no peer answers this question");
}

PlainNetwork netgenLike(int nodes, unsigned seed) {
    constexpr int mostCost = 10'000;
    constexpr int mostCapacity = 1'000;
    Dice dice(seed);
    const int terminals = static_cast<int>(std::lround(std::sqrt(nodes)));
    PlainNetwork network{nodes, {}, std::vector<std::int64_t>(nodes)};
    const auto add = [&](int tail, int head, std::int64_t capacity) {
        network.links.push_back({tail, head, {dice.between(1, mostCost), dice.between(1, mostCost)}, capacity});
    };
    // A skeleton makes it feasible: a chain from each source, from which its supply branches off to some sinks.
    std::vector<std::vector<int>> chains(terminals);
    for (int node = 0; node < nodes - terminals; ++node)
        chains[node < terminals ? node : dice.between(0, terminals - 1)].push_back(node);
    for (const std::vector<int>& chain : chains) {
        std::int64_t& supply = network.supplies[chain[0]];
        for (int part = 0; part < 4; ++part) {
            const int amount = dice.between(1, mostCapacity / 2);
            const int sink = nodes - dice.between(1, terminals);
            add(chain[dice.between(0, static_cast<int>(chain.size()) - 1)], sink, mostCapacity);
            supply += amount;
            network.supplies[sink] -= amount;
        }
        for (std::size_t at = 1; at < chain.size(); ++at)
            add(chain[at - 1], chain[at], supply);
    }
    while (std::ssize(network.links) < 8 * nodes) {
        const int tail = dice.between(0, nodes - terminals - 1);
        if (const int head = dice.between(terminals, nodes - 1); head != tail)
            add(tail, head, dice.between(1, mostCapacity));
    }
    std::ranges::stable_sort(network.links, {}, &PlainNetwork::Link::tail);
    return network;
}

namespace {

/// Calls `visit(node, neighbour, line)` for each pair of neighbours, with the row or column that they share.
template <class Visit>
void forEachStreet(int side, Visit visit) {
    for (int node = 0; node < side * side; ++node) {
        if (node % side + 1 < side)
            visit(node, node + 1, node / side);
        if (node / side + 1 < side)
            visit(node, node + side, node % side);
    }
}

PlainNetwork gridWith(std::size_t objectives, int side, unsigned seed) {
    Dice dice(seed);
    PlainNetwork network{.nodeCount = side * side, .target = side * side - 1};
    const auto add = [&](int tail, int head) {
        network.links.push_back({tail, head, std::vector<std::int64_t>(objectives)});
        std::ranges::generate(network.links.back().costs, [&] { return dice.between(1, 100); });
    };
    forEachStreet(side, [&](int node, int neighbour, int) {
        add(node, neighbour);
        add(neighbour, node);
    });
    return network;
}

} // namespace

PlainNetwork randomGrid(int side, unsigned seed) {
    return gridWith(2, side, seed);
}

PlainNetwork threeCostGrid(int side, unsigned seed) {
    return gridWith(3, side, seed);
}

PlainNetwork roadLike(int arcs, unsigned seed) {
    constexpr double arcsPerNode = 2.9;
    Dice dice(seed);
    const int side = static_cast<int>(std::sqrt(arcs / arcsPerNode));
    const int third = side / 30 * 10;
    PlainNetwork network{.nodeCount = side * side, .source = third * (side + 1), .target = 2 * third * (side + 1)};
    forEachStreet(side, [&](int node, int neighbour, int line) {
        if (line % 10 != 0 && dice.between(1, 10) <= 3)
            return;
        const int metres = dice.between(80, 200);
        const int speed = line % 100 == 0 ? 110 : line % 10 == 0 ? dice.between(50, 70) : dice.between(30, 40);
        network.links.push_back({node, neighbour, {metres, 36 * metres / speed}});
        network.links.push_back({neighbour, node, network.links.back().costs});
    });
    return network;
}

} // namespace paretoscope
