#pragma once

#include "core/model/network.h"

namespace paretoscope {

/// By node, the number of its part. Within a part, a route leads from any node to any other.
std::vector<int> connectedParts(const Network& network, bool undirected);

/// By node, whether it lies in the largest part. A street map also has car parks and cut-off ends, which make poor
/// ends of a question.
std::vector<bool> largestConnectedPart(const Network& network, bool undirected);

} // namespace paretoscope
