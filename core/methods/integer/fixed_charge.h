#pragma once

#include "core/methods/integer/search.h"

namespace paretoscope {

/// Branch and bound on arcs being open or closed, after Menlioğlu, "Solution Procedures for Some Multiobjective Network
/// Problems". A node is bounded by one sweep of the network simplex, in which an open arc has paid its charge and an
/// undecided one pays charge ÷ capacity for each unit. Unlike the thesis's count of basic arcs, that is always valid.
void branchOnArcs(Search& search);

} // namespace paretoscope
