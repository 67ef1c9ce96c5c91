#pragma once

#include "core/methods/benders/second_stage.h"

namespace paretoscope {

/// The master problem: its own variables and rows, a free θ for each objective, and the cuts that are active.
class Master {
public:
    using Cut = BendersRun::Cut;

    /// θ counts in `units`, so that cuts are rows of like-sized numbers.
    Master(const LinearTask& task, const Split& split, const std::array<double, 2>& units, Run& run);

    WarmProgram::Outcome minimise(Weights weights) { return solver_.minimise(task_.weightedCosts(weights)); }
    WarmProgram::Edge advance() { return solver_.advance(); }
    Proposal proposal(bool isRay) const;
    /// The objectives, were the subproblem to add `shares`.
    std::array<double, 2> valuesOf(const Proposal& proposal, const std::array<double, 2>& shares) const;

    /// By how much the proposal breaks the cut, in multiples of what the simplex would let pass.
    double violation(const Cut& cut, const Proposal& proposal) const;
    void add(std::span<const Cut> cuts);
    /// Drops cuts that have not been binding in this many calls.
    void dropIdleCuts(int patience);

    /// Remembers the basis, which stays feasible if its solution is a true one.
    void confirm() { confirmed_ = solver_.basis().statuses(); }
    void resume() { solver_.basis().restore(confirmed_); }

    /// Its whole frontier, for show.
    std::vector<std::array<double, 2>> frontier() const;
    std::size_t cellCount() const { return program_.rows.size() * program_.variables.size(); }

private:
    Row rowOf(const Cut& cut) const;

    const std::array<double, 2> units_;
    Run& run_;
    Program program_;
    const LinearTask task_;
    WarmProgram solver_;
    const int ownRows_;
    std::vector<int> idleFor_; ///< by cut
    std::vector<BasisStatus> confirmed_;
};

} // namespace paretoscope
