#pragma once

#include "core/engines/network/flow_problem.h"
#include "core/engines/simplex/warm_program.h"

namespace paretoscope {

/// A degenerate flow has many optimal bases, in some of which nodes hang on no arc and have arbitrary potentials. This
/// moves an optimal basis of a flow's program to the tree of the cheapest ways onwards from each part's largest
/// supplier.
void growTightTree(WarmProgram& optimal, const std::vector<FlowLink>& links, std::span<const double> costs);

} // namespace paretoscope
