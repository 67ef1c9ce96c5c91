#pragma once

#include "core/frontier/crew.h"
#include "core/methods/benders/block_group.h"
#include "core/methods/benders/decomposition.h"

namespace paretoscope {

/// For a subproblem in several blocks. Each is solved on its own, from its last basis, and only once the master has
/// moved far enough for that basis to fail. Threads share the blocks when it moves far.
///
/// It follows no rays, and throws BendersBlock::Unbounded where it cannot cut one off.
class BlockDecomposition : public Decomposition {
public:
    BlockDecomposition(const LinearTask& task, const Split& split, const Master::Options& options, Run& run);

    Optimum minimise(Weights weights) override;
    std::optional<Optimum> explore(bool isRay, Weights weights) override;
    bool omitsSolutions() const override { return !run_.keepsSolutions(); }
    double accuracy() const override { return tolerance::objective; }
    Master& master() override { return master_; }

private:
    /// Adds the cuts that a place on the way to the proposal breaks, and tells whether there were any. Unless it
    /// `sweeps`, it takes only those that bear on these weights.
    bool cutsOff(const Proposal& proposal, const Proposal& place, Weights weights, bool sweeps);
    /// The same from the first of some ever further places on the way from a point to the proposal, or along its ray.
    bool cutsOffOnTheWay(const Proposal& proposal, const Proposal& from, Weights weights, bool sweeps);
    Optimum optimumAt(const Proposal& proposal, bool withSolution) const;

    Run& run_;
    BendersBlock::Whole whole_;
    const std::vector<BendersBlock::Part> parts_;
    Master master_;
    std::vector<std::unique_ptr<BlockGroup>> groups_;
    Crew crew_;
    std::optional<Proposal> confirmed_; ///< the last point of a sweep
    double usualStep_ = 1;              ///< from one such point to the next
};

} // namespace paretoscope
