#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// By variable. If the settings name none, the run gets a note of those that were taken.
std::vector<bool> chosenMaster(const Program& program, const Settings& settings, Run& run);

/// Bi-objective Benders decomposition in one sweep: the master is pivoted from each confirmed point to the next, which
/// the subproblem either confirms or cuts off. See Raith, Lusby and Sohrabi Yousefkhan, "Benders Decomposition for
/// By variable. If the settings name none, the run gets a note of those that were taken.
std::vector<bool> chosenMaster(const Program& program, const Settings& settings, Run& run);

/// Bi-objective Linear Programs".
void sweepByBenders(const Program& program, const Settings& settings, Run& run);
/// Ordinary Benders for each weight of a dichotomy. The cuts are kept from one weight to the next.
void searchByDichotomicBenders(const Program& program, const Settings& settings, Run& run);

} // namespace paretoscope
