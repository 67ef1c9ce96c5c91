#pragma once

#include "core/methods/integer/search.h"

namespace paretoscope {

/// Branch and bound on arcs being open or closed, after Menlioğlu, "Solution Procedures for Some Multiobjective Network
/// Problems". It branches on the largest charge, opening it first. A node's bound vector is the least cost with each
/// open arc in use, and the charges of those arcs plus the least that the others must add. One sweep of the network
/// simplex, in which an undecided arc pays charge ÷ capacity for each unit, finds that cost and cuts the vector's
/// corner off.
void branchOnArcs(Search& search);

} // namespace paretoscope
