#pragma once

#include "core/engines/simplex/simplex_basis.h"

namespace paretoscope {

/// Makes the basis feasible by the dual simplex, with steepest-edge pricing and bound flips.
///
/// Costs for which the basis is not dual feasible are shifted until it is, so any basis will do as a start. After a
/// change of bounds or rows none needs shifting, and the result is optimal for `costs` too, or very nearly.
/// If there is no solution it returns a dual ray: under it and no costs, the reduced costs times any values within the
/// bounds add up to more than zero.
std::optional<std::vector<double>> reachFeasibility(SimplexBasis& basis, const std::vector<double>& costs, Run& run);

} // namespace paretoscope
