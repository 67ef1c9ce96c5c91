#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// The vertices and rays of a flow problem's frontier, by one sweep of the parametric network simplex in exact
/// integers. See Bonkoungou, Malonza and Laredj, "Simplex Based Algorithm for Bi-Objective Optimization of
/// Telecommunication Networks"; this one starts from the lexicographic optimum, not from a weight near 1.
void sweepFlowByNetworkSimplex(const FlowTask& task, Run& run);

} // namespace paretoscope
