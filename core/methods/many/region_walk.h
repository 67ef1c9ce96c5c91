#pragma once

#include "core/engines/simplex/linear_task.h"

namespace paretoscope {

/// The vertices of a frontier in three to eight objectives, by the multi-objective simplex method in floating point. It
/// goes from each basis across every side of the region of weights for which that is optimal, as in Rudloff, Ulus and
/// Vanderbei, "A parametric simplex algorithm for linear vector optimization problems". That takes one basis for each
/// vertex, unless the program is degenerate.
///
/// False, with the run as it was, if it meets a ray, no solution, or many bases for each vertex.
bool walkRegions(const LinearTask& task, Run& run);

} // namespace paretoscope
