#pragma once

#include "core/methods/benders/second_stage.h"

namespace paretoscope {

/// The largest change in any entry, each in its own unit. `to` may be empty, for zeros.
double distanceIn(std::span<const double> units, std::span<const double> from, std::span<const double> to = {});

/// One of a subproblem's independent blocks, with the basis that it was last solved to. While that stays optimal, the
/// block's share of each objective is linear in the master's variables.
///
/// A weighting is one number here, the `mix`: that of the first objective, with each counted in its unit.
class BendersBlock {
public:
    /// Thrown where some weighted sum of a block has no least value.
    struct Unbounded {};

    struct Part {
        std::vector<int> rows;
        std::vector<int> variables;
    };
    /// What all blocks have in common.
    struct Whole {
        const Program& program;
        const Split& split;
        std::vector<int> placeOf;                 ///< by variable, in the master or in its block
        std::array<std::vector<double>, 2> costs; ///< by variable
        std::array<double, 2> units{};            ///< of the objectives
        std::vector<double> masterUnits{};
    };

    BendersBlock(const Whole& whole, const Part& own, const Run& run);

    /// From the last basis. Returns a feasibility cut if there is no solution. `y` is all the master's variables.
    std::optional<BendersRun::Cut> solve(std::span<const double> y, double mix);
    /// To the basis that takes over at one end of `mixes`: 0 for the lower, 1 for the upper.
    void pivotPast(std::span<const double> y, std::size_t end);
    /// Accepts a slightly larger infeasibility at the last `y` than before.
    void beLenient() { loosen(solver_.basis()); }

    bool isFeasibleAt(std::span<const double> y) const;
    /// How far each of the master's variables can go from `y`, in these units, with the basis sure to stay feasible.
    /// Negative if it is not.
    double roomAround(std::span<const double> y, std::span<const double> units) const;
    /// Its own variables, which have to be feasible at `y`.
    std::vector<double> solutionAt(std::span<const double> y) const;
    std::int64_t takePivotCount() { return std::exchange(scratch_.stats.pivots, 0); }

    const Part& part;
    std::array<double, 2> mixes{}; ///< the least and the most for which the basis is optimal
    std::vector<int> links;        ///< the master's variables that its rows hold
    std::array<double, 2> constants{};
    std::vector<std::array<double, 2>> slopes; ///< by link

private:
    struct Move {
        int variable = -1;
        int direction = 1;
    };

    Program ownProgram();
    void load(std::span<const double> y);
    void describeBasis(double mix);
    void findRates();
    double valueAt(const double* rates, std::span<const double> y) const;

    const Whole& whole_;
    const Program program_; ///< its own variables, and then the links
    const LinearTask task_;
    Result scratch_;
    Run run_;
    WarmProgram solver_;

    IndexedVector column_;
    std::vector<double> loaded_;   ///< by link
    std::array<Move, 2> entering_; ///< at each end of `mixes`
    /// For each basic variable, scaled, and side by side for speed: its value at `loaded_`, its bounds, and how it
    /// follows each link. Empty if the block is large.
    std::vector<double> rates_;
    enum Rate { loadedValue, lowest, highest, byLink };
};

} // namespace paretoscope
