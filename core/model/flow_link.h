#pragma once

#include "core/model/network.h"

#include <span>

namespace paretoscope {

/// One direction of an arc. The backward link of a two-way arc comes right after its forward link.
struct FlowLink {
    /// The arc from the target back to the source that carries the amount sent when that is an objective.
    static constexpr int returnArc = -1;

    int tail = 0;
    int head = 0;
    int arc = returnArc;
    bool backward = false;
};

/// "A→B" for each; parallel links also get their arc's number.
std::vector<std::string> linkNames(const Network& network, const std::vector<FlowLink>& links);

/// By arc, from amounts by link. A two-way arc used from head to tail has a negative flow.
std::vector<double> arcFlowsOf(std::span<const double> amounts, const std::vector<FlowLink>& links, int arcCount);

} // namespace paretoscope
