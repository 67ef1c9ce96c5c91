#pragma once

#include "core/engines/engines.h"
#include "core/engines/rational/prover.h"

namespace paretoscope {

/// Minimises weighted sums of a linear program's objectives. An outside engine finds the basis, and a Prover has the
/// last word: where the engine fails or is wrong, our own simplex goes on from there.
class WeightedProgram {
public:
    /// Without `usesEngine`, our own simplex does all the work.
    WeightedProgram(const LinearTask& task, Run& run, bool usesEngine);

    /// `start` is a basis from an earlier `statuses`, or empty for the last one. May throw NumericalTrouble.
    Prover::Answer minimise(std::span<const double> weights, const std::vector<BasisStatus>& start = {});
    const std::vector<BasisStatus>& statuses() const { return basis_.statuses(); }

    /// Whether an engine is asked for, or is the faster at this size.
    static bool wantsEngine(const Program& program, const Run& run);

private:
    void consultEngine(std::span<const double> weights, const std::vector<BasisStatus>& start);

    const LinearTask& task_;
    Run& run_;
    const bool usesEngine_;
    std::unique_ptr<Engine> engine_;
    SimplexBasis basis_;
    Prover prover_;
};

} // namespace paretoscope
