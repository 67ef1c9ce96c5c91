#pragma once

#include "core/engines/simplex/simplex_basis.h"

namespace paretoscope {

struct WeightedOutcome {
    enum class Kind { optimal, infeasible, ray };

    Kind kind = Kind::optimal;
    std::array<double, 2> ray{};        ///< its effect on the scaled objectives
    std::vector<int> conflictingRows{}; ///< the proof of infeasibility
    std::vector<double> dualRay{};      ///< the same by row; see reachFeasibility
    int entering = 0;                   ///< along a ray
    int direction = 1;
};

/// Minimises a weighted sum of the scaled objectives from whatever basis is there: by the dual simplex until it is
/// feasible, then by the primal simplex with Devex pricing.
WeightedOutcome minimiseWeighted(SimplexBasis& basis, std::array<double, 2> weights, Run& run);
/// The same for any scaled costs, by variable. `lambda` is only for whoever listens to the basis.
WeightedOutcome minimiseCosts(SimplexBasis& basis, const std::vector<double>& costs, Run& run, double lambda = 1);

} // namespace paretoscope
