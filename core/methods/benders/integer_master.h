#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Benders decomposition where some of the master's variables are whole. A tree branches on those, and bounds each node
/// by a sweep of the master. Cuts hold for every node, so all are kept. The subproblem has to be continuous.
void branchOnMaster(const ResolvedQuestion& question, const Settings& settings, Run& run);

} // namespace paretoscope
