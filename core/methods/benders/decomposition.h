#pragma once

#include "core/frontier/dichotomy.h"
#include "core/methods/benders/master.h"

namespace paretoscope {

/// What both Benders methods do: put the master's proposals to the subproblem, and add the cuts that they break.
class Decomposition {
public:
    /// Fails if the question's master variables do not fit the program.
    Decomposition(const LinearTask& task, const Settings& settings, Run& run);

    /// Thrown where the master has no solution left.
    struct Infeasible {};

    using Optimum = WeightedOptimum<double, std::vector<double>>;
    /// Ordinary Benders for one weighted sum.
    Optimum minimise(Weights weights);

    /// Sweeps the subproblem at the master's present solution or ray. Nothing if that is cut off. Otherwise it is
    /// confirmed, and has no solution only if it is false, for want of weighted cuts.
    std::optional<Optimum> explore(bool isRay, Weights weights);

    Master& master() { return master_; }

private:
    using Finding = SecondStage::Finding;

    /// Leaves in the finding the cuts that it has added.
    Finding examine(const Proposal& proposal, Weights weights, bool sweeps);
    void record(const Proposal& proposal, Weights weights, bool sweeps, const Finding& finding);
    bool reaches(const Proposal& proposal, const SecondStage::Solution& solution) const;

    Run& run_;
    const bool weightedCuts_;
    const Split split_;
    SecondStage stage_;
    Master master_;
    bool isFeasible_ = false;
    Steps* steps_ = nullptr;
};

} // namespace paretoscope
