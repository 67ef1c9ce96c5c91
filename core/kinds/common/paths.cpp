#include "core/kinds/common/paths.h"

#include "core/kinds/common/network_kinds.h"
#include "core/model/streets.h"
#include "include/paretoscope/paretoscope.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace paretoscope {

namespace {

struct NamedStretch {
    std::string_view street;
    double length = 0;
};

/// Passes over what has no name, so that a street goes on beyond a roundabout.
std::vector<NamedStretch> namedStretchesOf(const Network& network, const Column& streets,
                                           std::span<const Entry> steps) {
    std::vector<NamedStretch> stretches;
    for (const Entry& step : steps) {
        const std::string_view street = streets.text(step.index);
        if (street.empty())
            continue;
        if (stretches.empty() || stretches.back().street != street)
            stretches.push_back({street});
        stretches.back().length += kmAlong(courseOf(network, step.index));
    }
    return stretches;
}

std::string describeStreets(const std::vector<NamedStretch>& stretches, std::size_t room) {
    constexpr std::string_view arrow = " → ";
    std::vector<std::size_t> order(stretches.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t rank) { return stretches[rank].length; });
    std::size_t count = 0;
    for (std::size_t used = 0; count < order.size(); ++count)
        if ((used += stretches[order[count]].street.size() + arrow.size()) > room && count > 0)
            break;
    order.resize(count);
    std::ranges::sort(order);

    std::string text;
    std::string_view last;
    for (const std::size_t rank : order)
        if (std::exchange(last, stretches[rank].street) != stretches[rank].street)
            text.append(text.empty() ? "" : arrow).append(last);
    return count < stretches.size() ? fmt::format("{} (+{})", text, stretches.size() - count) : text;
}

} // namespace

std::vector<StreetLeg> streetLegsOf(const Column& streets, std::span<const Entry> steps) {
    std::vector<StreetLeg> legs;
    for (std::size_t first = 0, end = 0; first < steps.size(); first = end) {
        while (end < steps.size() && streets.text(steps[end].index) == streets.text(steps[first].index))
            ++end;
        legs.push_back({streets.text(steps[first].index), steps.subspan(first, end - first)});
    }
    return legs;
}

int startOf(const Network& network, Entry step) {
    return step.value > 0 ? network.arcs[step.index].tail : network.arcs[step.index].head;
}

std::string describePath(const Network& network, int start, std::span<const Entry> steps, std::size_t room) {
    // Programs read the nodes of a GraphML file's routes from whole descriptions, so those keep them.
    const bool isForPrograms = room >= SIZE_MAX / 2 && network.map && !network.map->travel;
    if (const int column = isForPrograms ? -1 : streetColumnOf(network); column >= 0)
        if (const std::vector<NamedStretch> stretches = namedStretchesOf(network, network.columns[column], steps);
            !stretches.empty())
            return describeStreets(stretches, room);
    const auto endOf = [&](Entry step) { return network.nodes[startOf(network, {step.index, -step.value})].name(); };
    std::string text = network.nodes[start].name();
    for (const Entry& step : steps) {
        text += " → ";
        if (text.size() > room && &step != &steps.back())
            return text + "… → " + endOf(steps.back());
        text += endOf(step) + network.tagOf(step.index);
    }
    return text;
}

api::Path publishedPath(const Network& network, int start, std::span<const Entry> steps) {
    api::Path path{.nodes = {network.nodes[start].name()}};
    for (const Entry& step : steps) {
        start = network.arcs[step.index].otherEnd(start);
        path.nodes.push_back(network.nodes[start].name());
        path.arcs.push_back(step.index + 1);
    }
    return path;
}

std::string pathMembers(const Network& network, int start, std::span<const Entry> steps) {
    api::Path path = publishedPath(network, start, steps);
    std::string members =
        fmt::format(R"("nodes": {}, "arcs": [{}])", jsonStrings(std::move(path.nodes)), fmt::join(path.arcs, ", "));
    if (const int column = streetColumnOf(network); column >= 0) {
        std::vector<std::string> streets;
        for (const StreetLeg& leg : streetLegsOf(network.columns[column], steps))
            if (!leg.street.empty() && (streets.empty() || streets.back() != leg.street))
                streets.emplace_back(leg.street);
        members += ", \"streets\": " + jsonStrings(std::move(streets));
    }
    return members;
}

std::vector<Entry> readPath(const JsonFields& file, const JsonValue& path, const Network& network, int start, int end) {
    std::vector<Entry> steps;
    int node = start;
    for (const JsonValue& number : file.member(path, "arcs", JsonValue::Type::array).children) {
        const int index = arcNumbered(file, number, number.text, network);
        const Arc& arc = network.arcs[index];
        steps.push_back({index, arc.tail == node ? 1.0 : -1.0});
        node = arc.tail == node || arc.head == node ? arc.otherEnd(node) : -1;
    }
    if (node != end)
        file.complain(path, Core::tr("these arcs do not lead from %1 to %2"), excerpt(network.nodes[start].name()),
                      excerpt(network.nodes[end].name()));
    return steps;
}

} // namespace paretoscope
