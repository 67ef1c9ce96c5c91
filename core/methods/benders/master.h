#pragma once

#include "core/methods/benders/second_stage.h"

namespace paretoscope {

/// The master problem: its own variables and rows, a free θ for each objective and group of blocks, and the cuts that
/// are active.
class Master {
public:
    using Cut = BendersRun::Cut;
    struct GroupCut {
        Cut cut;
        int group = 0;
    };
    struct Options {
        int groupCount = 1;
        bool canBeNarrowed = false;
    };
    /// Thrown where it has no solution left.
    struct Infeasible {};

    /// θ counts in `units`, so that cuts are rows of like-sized numbers.
    Master(const LinearTask& task, const Split& split, const std::array<double, 2>& units, const Options& options,
           Run& run);

    /// The master's part in ordinary Benders for one weighted sum.
    class Rounds {
    public:
        Rounds(Master& master, Weights weights, const Split& split)
            : master_(master), weights_(weights),
              patience_(std::ssize(split.blockOfVariable) + std::ssize(split.blockOfRow)) {}

        /// Solves the master again.
        Proposal next();

    private:
        Master& master_;
        const Weights weights_;
        Patience patience_;
        double reached_ = -infinity;
    };

    int groupCount() const { return (program_.variableCount() - ownVariables_) / 2; }
    /// For the nodes of a tree, if the options allow it. The variable is counted among the master's.
    void narrow(int variable, double lower, double upper) { solver_.basis().setBounds(variable, lower, upper); }
    void limitSecond(double most);

    WarmProgram::Outcome minimise(Weights weights) { return solver_.minimise(task_.weightedCosts(weights)); }
    WarmProgram::Edge advance() { return solver_.advance(); }
    /// Whether a pivot between nearly parallel cuts has left its solution far outside them.
    bool hasStrayed() const {
        return solver_.basis().largestInfeasibility() >
               tolerance::repairFactor * solver_.basis().feasibilityTolerance();
    }
    Proposal proposal(bool isRay) const;
    /// The objectives, were the subproblem to add `shares`.
    std::array<double, 2> valuesOf(const Proposal& proposal, const std::array<double, 2>& shares) const;

    /// By how much the proposal breaks the cut, in multiples of what the simplex would let pass.
    double violation(const Cut& cut, const Proposal& proposal, int group = 0) const;
    /// Whether that is by more than the master lets pass in a cut that it has.
    bool isBrokenBy(const Cut& cut, const Proposal& proposal, int group) const;
    void add(std::span<const GroupCut> cuts);
    /// Drops cuts that have not been binding in this many calls.
    void dropIdleCuts(int patience);

    /// Remembers the basis, which stays feasible if its solution is a true one.
    void confirm() { confirmed_ = solver_.basis().statuses(); }
    /// False if the cuts since then show that rounding had put it outside.
    bool resume();

    /// Its whole frontier, for show.
    std::vector<std::array<double, 2>> frontier() const;
    std::size_t cellCount() const { return program_.rows.size() * program_.variables.size(); }

private:
    Row rowOf(const GroupCut& cut) const;
    std::ptrdiff_t countTwinsOf(const Row& row) const;

    const std::array<double, 2> units_;
    Run& run_;
    Program program_;
    const LinearTask task_;
    WarmProgram solver_;
    const int ownVariables_;
    const int ownRows_;
    std::vector<int> idleFor_; ///< by cut
    std::vector<BasisStatus> confirmed_;
};

} // namespace paretoscope
