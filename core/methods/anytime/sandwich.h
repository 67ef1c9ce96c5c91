#pragma once

#include "core/exact/basis_status.h"
#include "core/frontier/run.h"

namespace paretoscope {

/// The optimum of a weighted sum over a continuous problem. All objectives are minimised.
struct SupportedPoint {
    std::vector<double> weights{};
    std::vector<double> z{};
    double least = 0;              ///< no solution has a lower sum
    std::vector<Entry> solution{}; ///< as the run is to store it
    std::vector<BasisStatus> basis{};
};

/// Solves for some weights, from the basis of a neighbour if that is not empty. Throws NumericalTrouble where there is
/// no optimum.
using WeightedSolver =
    std::function<SupportedPoint(std::vector<double> weights, const std::vector<BasisStatus>& start)>;

/// Closes in on a convex frontier from both sides: blends of the points found lie behind it, and the planes of their
/// weights before it (Rote, "The Convergence Rate of the Sandwich Algorithm for Approximating Convex Functions").
///
/// It makes a solver for each thread. `sizes` has each objective's typical cost. The run ends as approximate once the
/// accuracy is reached, or with one objective as complete. It is left partial if the gap closes altogether, since the
/// vertices are then better had from an exact method.
void sandwich(const std::function<WeightedSolver(Run&)>& makeSolver, std::span<const double> sizes,
              const Accuracy& accuracy, Run& run);

} // namespace paretoscope
