#pragma once

#include "core/engines/rational/prover.h"

namespace paretoscope {

/// Fixes a program's integer variables and finds the best values of the others, in fractions. At most one objective may
/// depend on those.
class IntegerCompletion {
public:
    /// Unless it `insists`, a large program gets fractions only where floating point breaks a row.
    IntegerCompletion(const LinearTask& task, Run& run, bool insists = true);

    struct Completed {
        std::vector<double> solution;
        std::vector<double> z;
        bool isExact = true; ///< otherwise it meets the rows only up to the rounding of their own numbers
    };
    /// For the whole numbers nearest to these. Nothing if they allow no solution. May throw NumericalTrouble.
    std::optional<Completed> complete(std::span<const double> values);
    /// Of all completions that are as good as the best, the best by other costs. Nothing if they fall without end.
    std::optional<std::vector<double>> bestBy(std::span<const double> values, std::span<const double> costs);

private:
    const LinearTask& task_;
    SimplexBasis basis_;
    Prover prover_;
    const bool insists_;
    const bool isRounded_;
};

} // namespace paretoscope
