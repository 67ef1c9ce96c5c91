#pragma once

#include "core/engines/simplex/linear_task.h"

namespace paretoscope {

/// The vertices and rays of a frontier in any number of objectives, found in weight space: solve the weighted problem
/// at each corner of the regions known so far, until none gives anything better. See Ehrgott, Löhne and Shao, "A dual
/// variant of Benson's outer approximation algorithm for multiple objective linear programming". Degeneracy does not
/// slow it.
void searchWeightSpace(const LinearTask& task, Run& run);

} // namespace paretoscope
