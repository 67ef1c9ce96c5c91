#pragma once

#include "core/model/network.h"

namespace paretoscope {

/// By node, whether it lies in the largest part within which a route leads from any node to any other. A street map
/// also has car parks and cut-off ends, which make poor ends of a question.
std::vector<bool> largestConnectedPart(const Network& network, bool undirected);

} // namespace paretoscope
