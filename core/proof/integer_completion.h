#pragma once

#include "core/proof/prover.h"

namespace paretoscope {

/// Fixes a program's integer variables and finds the best values of the others, in fractions. At most one objective may
/// depend on those.
class IntegerCompletion {
public:
    IntegerCompletion(const LinearTask& task, Run& run);

    struct Completed {
        std::vector<double> solution;
        std::vector<double> z;
    };
    /// For the whole numbers nearest to these. Nothing if they allow no solution. May throw NumericalTrouble.
    std::optional<Completed> complete(std::span<const double> values);
    /// Of all completions that are as good as the best, the best by other costs. Nothing if they fall without end.
    std::optional<std::vector<double>> bestBy(std::span<const double> values, std::span<const double> costs);

private:
    const LinearTask& task_;
    SimplexBasis basis_;
    Prover prover_;
    SolutionCleaner cleaner_;
    const bool isRounded_;
};

} // namespace paretoscope
