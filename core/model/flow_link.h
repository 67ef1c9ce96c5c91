#pragma once

#include "core/model/network.h"

#include <span>

namespace paretoscope {

/// One direction of an arc. The backward link of a two-way arc comes right after its forward link.
struct FlowLink {
    /// In place of an arc, for a made-up link. Without a `site` that leads from the target back to the source, and
    /// carries the amount sent when that is an objective.
    static constexpr int returnArc = -1;

    int tail = 0;
    int head = 0;
    int arc = returnArc;
    bool backward = false;
    /// Of a made-up link: the node that all it carries leaves, or with `isSupply` the node whose supply it brings.
    int site = -1;
    bool isSupply = false;
};

/// The nodes of the network that the link leads from and to. Its own ends may be made up.
std::pair<int, int> nodesOf(const Network& network, const FlowLink& link);

/// "A→B" for each; parallel links also get their arc's number.
std::vector<std::string> linkNames(const Network& network, const std::vector<FlowLink>& links);

/// By arc, from amounts by link. A two-way arc used from head to tail has a negative flow.
std::vector<double> arcFlowsOf(std::span<const double> amounts, const std::vector<FlowLink>& links, int arcCount);

/// The other way round, with what the made-up links then have to carry. They have to come after the others, and those
/// through sites first.
std::vector<double> linkAmountsOf(std::span<const double> flows, const std::vector<FlowLink>& links);

} // namespace paretoscope
