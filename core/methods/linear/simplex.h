#pragma once

#include "core/engines/simplex/simplex_basis.h"

namespace paretoscope {

/// The vertices and rays of a linear program's frontier, by one sweep of the parametric simplex: λ falls from 1 to
/// 0, and the variable that starts to pay first enters. May throw NumericalTrouble.
void sweepBySimplex(const LinearTask& task, Run& run);
/// Whether that works on an exact tableau, as it does for the steps of a small program.
bool sweepsInFractions(const LinearTask& task, const Run& run);
/// The sweep with a second thread, if the run allows one and the program is large enough.
void sweepBySimplexFromBothEnds(const LinearTask& task, Run& run);

/// The same from a basis of the task that earlier sweeps left, with whatever bounds and rows have changed since.
/// Returns the rows of a proof of infeasibility, leaving the run unfinished, if there is no solution.
/// May throw NumericalTrouble.
std::optional<std::vector<int>> sweepFrom(SimplexBasis& basis, const LinearTask& task, Run& run);

} // namespace paretoscope
