#include "core/model/streets.h"

#include "core/model/names.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace paretoscope {

bool hasShape(const Network& network, int arc) {
    const Arc& own = network.arcs[arc];
    if (own.shape < 0 || !network.map || own.shape >= std::ssize(network.map->shapes))
        return false;
    const Polyline& shape = network.map->shapes[own.shape];
    const std::optional<Position>& tail = network.nodes[own.tail].position;
    const std::optional<Position>& head = network.nodes[own.head].position;
    return (shape.front() == tail && shape.back() == head) || (shape.front() == head && shape.back() == tail);
}

Polyline courseOf(const Network& network, int arc) {
    const std::optional<Position>& tail = network.nodes[network.arcs[arc].tail].position;
    const std::optional<Position>& head = network.nodes[network.arcs[arc].head].position;
    if (!tail || !head)
        return {};
    Polyline course = hasShape(network, arc) ? network.map->shapes[network.arcs[arc].shape] : Polyline{*tail, *head};
    if (course.front() != *tail)
        std::ranges::reverse(course);
    return course;
}

int streetColumnOf(const Network& network) {
    for (const char* name : {"name", "street", "road"})
        if (const int column = network.map ? network.findColumn(name) : -1; column >= 0)
            for (int arc = 0; arc < network.arcCount(); ++arc)
                if (!network.columns[column].text(arc).empty())
                    return column;
    return -1;
}

std::vector<std::string> junctionNames(const Network& network) {
    const int column = streetColumnOf(network);
    if (column < 0)
        return {};
    std::vector<std::array<std::string_view, 2>> streets(network.nodes.size());
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        const std::string_view street = network.columns[column].text(arc);
        for (const int node : {network.arcs[arc].tail, network.arcs[arc].head}) {
            auto& [first, second] = streets[node];
            if (first.empty())
                first = street;
            else if (second.empty() && street != first)
                second = street;
        }
    }
    std::vector<std::string> names(streets.size());
    std::ranges::transform(streets, names.begin(), [](const std::array<std::string_view, 2>& both) {
        return std::string(both[0]) + (both[1].empty() ? "" : " / ") + std::string(both[1]);
    });
    // Each takes a pass through the nodes.
    constexpr std::size_t mostTowns = 200;
    for (std::size_t rank = std::min(network.map->towns.size(), mostTowns); rank-- > 0;) {
        const Town& town = network.map->towns[rank];
        if (const int node = nearestNode(network, town.position);
            node >= 0 && greatCircleKm(town.position, network.nodes[node].position.value_or(Position{})) < 1)
            names[node] = town.name;
    }
    for (int node = 0; node < network.nodeCount(); ++node)
        if (names[node].empty() || !network.nodes[node].label.empty())
            names[node] = network.nodes[node].name();
    return names;
}

std::string junctionName(const Network& network, int node) {
    const std::vector<std::string> names = junctionNames(network);
    return names.empty() ? network.nodes[node].name() : names[node];
}

bool isMainRoad(std::string_view highway) {
    return std::ranges::any_of(std::array{"motorway", "trunk", "primary", "secondary"},
                               [highway](std::string_view kind) { return highway.starts_with(kind); });
}

std::string_view creditOf(const Network& network) {
    return network.map && network.map->isFromOpenStreetMap ? openStreetMapCredit : "";
}

int nearestNode(const Network& network, Position position) {
    constexpr double leastKmPerDegree = 111;
    int nearest = -1;
    double least = std::numeric_limits<double>::infinity();
    for (int node = 0; node < network.nodeCount(); ++node) {
        const Node& own = network.nodes[node];
        if (!own.enabled || !own.position || leastKmPerDegree * std::abs(own.position->y - position.y) > least)
            continue;
        if (const double km = greatCircleKm(*own.position, position); km < least) {
            least = km;
            nearest = node;
        }
    }
    return nearest;
}

std::optional<Position> locationNamed(const Network& network, std::string_view name) {
    if (!network.geographic)
        return std::nullopt;
    if (!network.map || name.starts_with('@'))
        return parseCoordinates(name);
    for (const auto simplified : {folded, withoutAccents})
        for (const std::string wanted = simplified(name); const Town& town : network.map->towns)
            if (simplified(town.name) == wanted)
                return town.position;
    return std::nullopt;
}

void refuseVaguePlace(const Network& network, std::string_view name) {
    if (!network.map || !network.geographic)
        return;
    const std::string wanted = withoutAccents(name);
    const int streets = streetColumnOf(network);
    for (int arc = 0; streets >= 0 && arc < network.arcCount(); ++arc)
        if (const std::optional<Position>& start = network.nodes[network.arcs[arc].tail].position;
            start && withoutAccents(network.columns[streets].text(arc)) == wanted)
            fail(Code::badQuestion, {}, Core::tr("“%1” is a whole street; name a point on it, such as %2"),
                 excerpt(name), fmt::format("@{},{}", start->y, start->x));
    constexpr std::size_t shortestPart = 4;
    for (const Town& town : network.map->towns)
        if (wanted.size() >= shortestPart && withoutAccents(town.name).find(wanted) != std::string::npos)
            fail(Code::badQuestion, {}, Core::tr("there is no node “%1”; did you mean “%2”?"), excerpt(name),
                 excerpt(town.name));
}

} // namespace paretoscope
