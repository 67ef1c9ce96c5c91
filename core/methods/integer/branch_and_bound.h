#pragma once

#include "core/methods/integer/search.h"

namespace paretoscope {

// The tree methods of Fouilhoux, Létocart and Zhang, "A generic Branch-and-Cut algorithm for bi-objective binary linear
// programs". They differ in how they bound a node.

/// By the relaxation alone.
void branchAndBound(Search& search);
/// With multi-point cover cuts, GLPK's cuts, or both, at each node.
void branchAndCut(Search& search);
/// With the root solved to integrality for each weight, and no cuts afterwards.
void cutAndBranch(Search& search);

} // namespace paretoscope
