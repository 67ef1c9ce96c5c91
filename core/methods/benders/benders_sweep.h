#pragma once

#include "core/methods/benders/decomposition.h"

namespace paretoscope {

/// Pivots the master from each confirmed point to the next, which the subproblem either confirms or cuts off. The run
/// gets the vertices. May throw Master::Infeasible.
void sweepMaster(Decomposition& parts, const LinearTask& task, Run& run);

} // namespace paretoscope
