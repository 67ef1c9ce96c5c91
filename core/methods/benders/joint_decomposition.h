#pragma once

#include "core/methods/benders/decomposition.h"

namespace paretoscope {

/// Solves the subproblem as one program, and sweeps all of its frontier at each proposal, as the paper does. It can
/// follow rays, and record its steps.
class JointDecomposition : public Decomposition {
public:
    JointDecomposition(const LinearTask& task, const Split& split, const Master::Options& options, bool weightedCuts,
                       Run& run);

    Optimum minimise(Weights weights) override;
    std::optional<Optimum> explore(bool isRay, Weights weights) override;
    double accuracy() const override { return tolerance::benders; }
    Master& master() override { return master_; }

private:
    using Finding = SecondStage::Finding;

    /// Leaves in the finding the cuts that it has added.
    Finding examine(const Proposal& proposal, Weights weights, bool sweeps);
    void record(const Proposal& proposal, Weights weights, bool sweeps, const Finding& finding);
    bool reaches(const Proposal& proposal, const SecondStage::Solution& solution) const;

    Run& run_;
    const bool weightedCuts_;
    const Split& split_;
    SecondStage stage_;
    Master master_;
    bool isFeasible_ = false; ///< some proposal was
    Steps* steps_ = nullptr;
};

} // namespace paretoscope
