#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Branch and bound as in a first course, for one or two objectives, with its steps; see Dakin, "A Tree-Search
/// Algorithm for Mixed Integer Programming Problems". It branches on the first fractional variable, upwards first, and
/// prunes by the relaxation as it stands, with no rounding, cuts or heuristics.
///
/// False, with the run untouched, if the program or its tree is too large to follow, or if a relaxation has no end.
bool branchByHand(const Program& program, bool allSolutions, Branching::Order order, Run& run);

} // namespace paretoscope
