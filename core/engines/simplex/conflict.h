#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Finishes the run as infeasible if some variable's or row's own bounds contradict each other.
bool reportCrossedBounds(const Program& program, Run& run);

/// Finishes the run as infeasible, naming rows and bounds that cannot all hold, none of which could be left out.
/// `suspects` are rows known to conflict, or empty. A conflict among very many rows is reported as it was found.
void reportConflict(const Program& program, std::vector<int> suspects, Run& run);

} // namespace paretoscope
