#include "core/editing/connected.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <algorithm>

namespace paretoscope {

std::vector<int> connectedParts(const Network& network, bool undirected) {
    if (network.nodes.empty())
        return {};
    std::vector<std::pair<int, int>> links;
    for (int index = 0; index < network.arcCount(); ++index) {
        const Arc& arc = network.arcs[index];
        if (!network.isOn(index) || !network.nodes[arc.tail].passable || !network.nodes[arc.head].passable)
            continue;
        links.emplace_back(arc.tail, arc.head);
        if (arc.twoWay || undirected)
            links.emplace_back(arc.head, arc.tail);
    }
    const boost::compressed_sparse_row_graph<> graph(boost::edges_are_unsorted_multi_pass, links.begin(), links.end(),
                                                     network.nodes.size());
    std::vector<int> parts(network.nodes.size());
    const auto byNode = [&graph](auto& values) {
        return boost::make_iterator_property_map(values.begin(), get(boost::vertex_index, graph));
    };
    // Boost's own colour map counts references in a way that the static analyser takes for a use after free.
    std::vector<boost::default_color_type> colours(parts.size());
    boost::strong_components(graph, byNode(parts), boost::color_map(byNode(colours)));
    return parts;
}

std::vector<bool> largestConnectedPart(const Network& network, bool undirected) {
    const std::vector<int> parts = connectedParts(network, undirected);
    std::vector<int> sizes(parts.size());
    for (const int part : parts)
        ++sizes[part];
    const auto largest = std::ranges::max_element(sizes) - sizes.begin();
    std::vector<bool> isInside(parts.size());
    std::transform(parts.begin(), parts.end(), isInside.begin(), [largest](int part) { return part == largest; });
    return isInside;
}

} // namespace paretoscope
