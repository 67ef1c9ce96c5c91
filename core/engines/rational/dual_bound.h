#pragma once

// Any multipliers of the rows give a bound on a program's optimum, however they were found; see Neumaier and
// Shcherbina, "Safe Bounds in Linear and Mixed-Integer Linear Programming". These work one out from a basis, in
// extended precision and with no absolute tolerance, so they show where the simplex's own tolerances have misled it.

#include "core/engines/simplex/simplex_basis.h"

namespace paretoscope {

struct DualBound {
    double least = -infinity; ///< no solution has a lower weighted sum
    double reached = 0;       ///< by the basis's own solution
    double size = 0;          ///< of the terms of that

    bool isTight(double accuracy) const { return std::abs(reached - least) <= accuracy * size; }
};

/// `costs` are by objective and variable, in the basis's scaled units.
DualBound dualBoundOf(const SimplexBasis& basis, std::span<const std::vector<double>> costs,
                      std::span<const double> weights);
/// Whether the ray, as reachFeasibility gives it, really rules out any solution.
bool provesInfeasible(const SimplexBasis& basis, const std::vector<double>& dualRay);

} // namespace paretoscope
