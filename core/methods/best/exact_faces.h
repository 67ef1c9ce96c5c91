#pragma once

#include "core/exact/exact_basis.h"
#include "core/steps/steps.h"

namespace paretoscope {

/// The optima of one weighted sum, and the best among them by a further measure.
struct ExactFace {
    Rational weight = 0;
    BasisState start{};             ///< a basis of the sweep that is optimal for it
    std::vector<int> fixed{};       ///< the variables whose weighted reduced cost is not 0 there
    std::vector<Rational> values{}; ///< of the best solution; empty if the measure has no end
};

/// One face for each λ strictly between 0 and 1 at which a finished sweep in fractions turned; if there is none, one
/// for its only point. `costs` are the measure's, to be minimised.
std::vector<ExactFace> efficientFacesOf(const Steps& steps, const std::vector<Rational>& costs);

} // namespace paretoscope
