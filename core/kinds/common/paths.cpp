#include "core/kinds/common/paths.h"

#include "core/kinds/common/network_kinds.h"
#include "include/paretoscope/paretoscope.h"

#include <fmt/format.h>

namespace paretoscope {

int startOf(const Network& network, Entry step) {
    return step.value > 0 ? network.arcs[step.index].tail : network.arcs[step.index].head;
}

std::string describePath(const Network& network, int start, std::span<const Entry> steps, std::size_t room) {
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
    return fmt::format(R"("nodes": {}, "arcs": [{}])", jsonStrings(std::move(path.nodes)), fmt::join(path.arcs, ", "));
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
