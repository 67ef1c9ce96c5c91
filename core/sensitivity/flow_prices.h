#pragma once

#include "core/model/flow_link.h"
#include "core/sensitivity/prices.h"

namespace paretoscope {

/// Turns the prices of a flow's program into those of its nodes and arcs. Potentials count from the largest supplier of
/// each connected part. Of a two-way arc, the direction that is in use or nearer to paying stands for both.
void toNodesAndArcs(Prices& prices, const std::vector<FlowLink>& links, const std::vector<int>& signs, int nodeCount);

} // namespace paretoscope
