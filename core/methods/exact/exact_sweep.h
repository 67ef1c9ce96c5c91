#pragma once

#include "core/exact/exact_basis.h"
#include "core/frontier/run.h"

namespace paretoscope {

/// The parametric simplex in fractions, on a tableau or on a tree, recording each step. `solutionOf` turns the values
/// of all variables into the solution to report.
///
/// If there is no solution it leaves the run unfinished, and returns the variables that the proof rests on, if it knows
/// them.
std::optional<std::vector<int>>
sweepExactly(ExactBasis& basis, Run& run,
             const std::function<std::vector<double>(const std::vector<Rational>&)>& solutionOf);

} // namespace paretoscope
