#pragma once

#include "core/engines/simplex/linear_task.h"

namespace paretoscope {

/// The frontier of a linear program from single-objective solves by GLPK. Each counts only once a dual bound bears it
/// out; where GLPK fails or is wrong, our own simplex goes on from its basis. May throw NumericalTrouble.
void searchProgramByDichotomy(const LinearTask& task, Run& run);

} // namespace paretoscope
