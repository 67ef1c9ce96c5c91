#pragma once

#include "core/exact/exact_basis.h"
#include "core/steps/steps.h"

namespace paretoscope {

/// A run of teaching size, in fractions. Its pivots are those of its Steps.
struct ExactRun {
    std::unique_ptr<const ExactBasis> start;
    std::vector<Rational> weights; ///< after each step

    BasisState stateAt(const Steps& steps, int state) const;
    BasisState next(const Steps& steps, int step, BasisState before) const;
};

} // namespace paretoscope
