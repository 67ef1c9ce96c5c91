#pragma once

#include "core/engines/simplex/warm_program.h"
#include "core/methods/benders/split.h"

namespace paretoscope {

using Weights = std::array<double, 2>;

/// Under which a direction that lowers one objective and raises the other neither gains nor loses.
inline Weights breakingEven(const std::array<double, 2>& direction) {
    return {direction[1] / (direction[1] - direction[0]), direction[0] / (direction[0] - direction[1])};
}

/// What the master proposes: its variables, and the two shares θ that it expects the subproblem to add. Or a direction
/// in these.
struct Proposal {
    std::vector<double> y;
    std::array<double, 2> theta{};
    bool isRay = false;
    std::vector<std::array<double, 2>> thetas{}; ///< by group of blocks; they add up to θ
};

/// Makes the basis accept a slightly larger infeasibility than before, until its bounds change.
void loosen(SimplexBasis& basis);

/// The subproblem: the rest of a program once the master's variables are fixed. Its duals give the cuts, on the
/// master's numbers for them.
class SecondStage {
public:
    using Cut = BendersRun::Cut;

    SecondStage(const LinearTask& task, const Split& split, Run& run);

    /// Of the whole program, with the subproblem's share of the objectives.
    struct Solution {
        std::vector<double> values{};
        std::array<double, 2> z{};
    };
    struct Finding {
        bool isFeasible = true;
        std::vector<Cut> cuts{}; ///< that the proposal may break
        std::vector<Solution> vertices{};
        std::optional<Solution> rayBefore{};
        std::optional<Solution> rayAfter{};

        /// The place on the frontier that θ stands for.
        Solution reaching(const std::array<double, 2>& theta, const std::array<double, 2>& units) const;
    };

    /// One cut, for these weights; or the ray before, if their sum has no end.
    Finding solve(const Proposal& proposal, Weights weights);
    /// A cut for each breakpoint of the frontier, and for both ends.
    Finding sweep(const Proposal& proposal);
    /// Accepts a slightly larger infeasibility for the present proposal than before.
    void beLenient() { loosen(solver_.basis()); }
    const std::array<double, 2>& units() const { return solver_.basis().form().costUnit; }

private:
    void load(const Proposal& proposal);
    Solution solutionOf(std::vector<double> values) const;
    Cut cutFrom(const std::vector<double>& reduced, Weights weights) const;
    void cutIfShort(const Proposal& proposal, Weights weights, Finding& finding) const;

    const Split& split_;
    const Program program_;
    const LinearTask task_;
    WarmProgram solver_;
    std::vector<std::array<double, 2>> bounds_; ///< of columns and rows
    std::optional<Proposal> loaded_;
    std::vector<int> wholeRows_; ///< each row's number in the whole program; empty unless there is a lesson
};

} // namespace paretoscope
