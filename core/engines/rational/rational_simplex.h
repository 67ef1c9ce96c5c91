#pragma once

#include "core/engines/rational/rational_factor.h"
#include "core/engines/simplex/weighted_simplex.h"

#include <cmath>

namespace paretoscope {

/// The sparse primal simplex in fractions. It is meant to start from the basis at which floating point ended, as in
/// Applegate, Cook, Dash and Espinoza, "Exact Solutions to Linear Programming Problems", and then seldom pivots.
/// All is in the user's units. A variable is a column, or the column count plus a row.
class RationalSimplex {
public:
    using Outcome = WeightedOutcome::Kind;

    explicit RationalSimplex(Run& run);

    /// Takes the rows and bounds, each as the number that was most likely meant, and the statuses.
    void load(const SimplexBasis& basis);
    /// The costs are by column. After a ray the solution is feasible too. Throws NumericalTrouble if the fractions grow
    /// so long that it would take more than some seconds.
    Outcome minimise(const std::vector<Rational>& costs);
    /// Until the next `load`, fixes whatever would make the costs that were just minimised rise.
    void keepOptimal();

    /// By variable.
    const std::vector<Rational>& values() const { return values_; }
    const std::vector<Rational>& ray() const { return ray_; }
    const std::vector<BasisStatus>& statuses() const { return statuses_; }
    /// After an infeasible outcome.
    std::vector<int> conflictingRows() const;

private:
    struct Bound {
        double given = std::numeric_limits<double>::quiet_NaN();
        Rational value{};

        bool isFinite() const { return std::abs(given) < infinity; }
    };
    struct Move {
        int variable = -1;
        int direction = 1;
    };

    void loadMatrix(const StandardForm& form);
    void putOnBound(int variable, bool preferUpper);
    void factorise();
    void computeValues();
    /// -1 below the lower bound, 1 above the upper.
    int breach(int variable) const;
    /// Computes the duals, of the sum of infeasibilities if there are any, and says whether there are none.
    bool price(const std::vector<Rational>& costs);
    Rational reducedCost(int variable);
    Move chooseEntering(bool byBland);
    /// False along a ray.
    bool carryOut(Move move);

    Run& run_;
    Labour labour_;
    RationalFactor factor_;
    int revision_ = -1;
    int columnCount_ = 0;
    std::vector<RationalLine> columns_; ///< of [A −I]
    std::vector<double> units_;
    std::vector<Bound> lower_;
    std::vector<Bound> upper_;
    std::vector<BasisStatus> statuses_;
    std::vector<int> basics_;
    std::vector<Rational> values_;
    std::vector<Rational> costs_; ///< of the present phase
    std::vector<Rational> duals_;
    std::vector<Rational> column_;
    std::vector<Rational> ray_;
    int stalls_ = 0;
};

} // namespace paretoscope
