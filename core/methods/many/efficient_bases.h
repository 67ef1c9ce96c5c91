#pragma once

#include "core/engines/simplex/linear_task.h"

namespace paretoscope {

// The multi-objective simplex method, in fractions; see Menlioğlu, "Solution Procedures for Some Multiobjective Network
// Problems". Efficient bases are connected. A variable leads from one to another if some strictly positive weights keep
// the basis optimal and make its reduced cost zero. The run gets the frontier's vertices, or with `allSolutions` every
// efficient extreme solution.

void visitEfficientTrees(const FlowTask& task, bool allSolutions, Run& run);
/// On a dense tableau, so it refuses a large program.
void visitEfficientTableaux(const LinearTask& task, bool allSolutions, Run& run);

} // namespace paretoscope
