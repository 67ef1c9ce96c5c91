#pragma once

#include "core/exact/priced_basis.h"
#include "core/methods/linear/tableau.h"
#include "core/sensitivity/variation.h"

namespace paretoscope {

/// A stretch of the range in which one basis stays optimal, and the pivot at its end.
struct VariationPiece {
    std::shared_ptr<const Tableau> tableau; ///< with the value `from`
    Rational from = 0;
    Rational to = 0;
    /// By row for a limit, by variable for a cost: how the right-hand sides or the minimised costs rise with the value.
    std::vector<Rational> slopes{};
    /// Both are missing at the end of the range. Only one is where there is no best value beyond.
    int entering = noVariable;
    int leaving = noVariable;
};

/// The parametric simplex in fractions, from the low end upwards: dual pivots for a limit, and primal ones for a cost.
/// Empty if the program is beyond teaching size, if the row has two limits, or if there is no best value anywhere.
std::vector<VariationPiece> pivotsAlong(const Variation& variation);

} // namespace paretoscope
