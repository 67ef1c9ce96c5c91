#pragma once

// Nodes as sites: which pay to be open, and which could be sources.

#include "core/question/objective.h"

namespace paretoscope {

/// By node, whether some objective charges for its being open. Empty if none is charged.
std::vector<bool> chargedNodes(const Network& network, std::span<const Objective> objectives);

/// The nodes that have a capacity and arcs out, but neither a supply nor an arc in.
std::vector<int> idleSources(const Network& network);

/// Of the nodes' costs and limits that the objectives leave out.
void warnOfUnusedNodeData(const Network& network, std::span<const Objective> objectives, bool sendsAmounts,
                          std::vector<Message>& messages);

} // namespace paretoscope
