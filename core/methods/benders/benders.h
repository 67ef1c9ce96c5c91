#pragma once

#include "core/engines/simplex/linear_task.h"

namespace paretoscope {

/// Bi-objective Benders decomposition in one sweep: the master is pivoted from each confirmed point to the next, which
/// the subproblem either confirms or cuts off. See Raith, Lusby and Sohrabi Yousefkhan, "Benders Decomposition for
/// Bi-objective Linear Programs".
void sweepByBenders(const LinearTask& task, const Settings& settings, Run& run);
/// Ordinary Benders for each weight of a dichotomy. The cuts are kept from one weight to the next.
void searchByDichotomicBenders(const LinearTask& task, const Settings& settings, Run& run);

} // namespace paretoscope
