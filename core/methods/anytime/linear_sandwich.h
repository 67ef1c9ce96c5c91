#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// The sandwich method on a continuous plan or flow; see `sandwich` for how the run ends. May throw NumericalTrouble.
void sandwichLinear(const ResolvedQuestion& question, Run& run);

} // namespace paretoscope
