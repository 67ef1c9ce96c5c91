#pragma once

#include "core/engines/simplex/weighted_simplex.h"

namespace paretoscope {

/// One program, solved again and again for other costs, bounds and rows, each time from the last basis. All is in the
/// user's units. A variable is a column, or the column count plus a row. Anything here may throw NumericalTrouble.
class WarmProgram {
public:
    using Outcome = WeightedOutcome::Kind;

    WarmProgram(const LinearTask& task, Run& run) : basis_(task), run_(run) {}

    /// The costs are by column. After a ray the solution is feasible too.
    Outcome minimise(std::span<const double> costs);
    std::vector<double> solution() const { return basis_.solution(); }
    /// By column, after an outcome that was a ray.
    std::vector<double> ray() const;

    /// Of every variable, fixed ones too. Rounding noise is zero.
    std::vector<double> reducedCosts(std::span<const double> costs) const;
    /// The same in one of the task's two objectives.
    std::vector<double> reducedCostsIn(std::size_t objective) const;
    /// After an infeasible outcome: reduced costs of no costs, which times any values within the bounds exceed zero.
    std::vector<double> contradiction() const { return reducedUnder({}, last_.dualRay, 1); }
    const std::vector<int>& conflictingRows() const { return last_.conflictingRows; }

    struct Edge {
        enum class Kind { moved, ray, none } kind = Kind::none;
        std::array<double, 2> weights{0, 1}; ///< of the task's objectives, for which all along it is best
    };
    /// From a basis that is best for some weights, pivots on as the parametric simplex would, until the solution moves.
    Edge advance();

    /// Fixes whatever would make these costs, just minimised, rise. `looseness` widens what counts as a tie.
    void keepOptimal(std::span<const double> costs, double looseness = 1);
    /// Takes back the last `keepOptimal` that still holds.
    void release();

    SimplexBasis& basis() { return basis_; }
    const SimplexBasis& basis() const { return basis_; }

private:
    struct Held {
        int variable = 0;
        double lower = 0;
        double upper = 0;
        BasisStatus status = BasisStatus::atLower;
    };

    /// The costs by variable as the simplex takes them, and their unit.
    std::pair<std::vector<double>, double> scaled(std::span<const double> costs) const;
    std::vector<double> reducedFrom(std::vector<double> scaledCosts, double costUnit) const;
    std::vector<double> reducedUnder(std::vector<double> scaledCosts, const std::vector<double>& duals,
                                     double costUnit) const;

    SimplexBasis basis_;
    Run& run_;
    WeightedOutcome last_;
    std::vector<std::vector<Held>> held_;
};

} // namespace paretoscope
