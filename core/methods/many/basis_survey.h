#pragma once

#include "core/engines/simplex/simplex_basis.h"
#include "core/geometry/weight_region.h"

namespace paretoscope {

/// Finds the weights for which a basis is optimal, and the pivots that lead beyond them. One belongs to one thread.
class BasisSurvey {
public:
    /// The basis has to be feasible. Ties in the ratio test go as if each of its basic variables stood a random,
    /// infinitely small way off its bound, so that no pivots go round in circles.
    BasisSurvey(const LinearTask& task, const std::vector<BasisStatus>& first);

    /// By objective and variable, scaled.
    static std::vector<std::vector<double>> costsOf(const LinearTask& task, const StandardForm& form);

    struct Pivot {
        int entering = 0;
        int leaving = 0; ///< the entering variable itself, if that goes to its other bound
        BasisStatus leavesAs = BasisStatus::atLower;
        WeightRegion::Vector weights{}; ///< for which it breaks even
    };
    struct Findings {
        std::vector<Pivot> pivots;
        /// Only if there are weights for which nothing else is as good.
        std::optional<std::vector<double>> solution;
    };
    /// Nothing if there is a ray, or if the figures cannot be trusted. `near` are weights for which it is optimal.
    std::optional<Findings> survey(const std::vector<BasisStatus>& statuses, const WeightRegion::Vector& near);

private:
    double price();
    std::optional<Pivot> pivotOn(int entering, int direction);
    double offsetAt(int position);

    SimplexBasis basis_;
    std::vector<ReducedCosts> reduced_;
    std::vector<double> shift_; ///< of the rows, which the offsets amount to
    WeightRegion region_;
    std::vector<WeightRegion::HalfSpace> halfSpaces_;
    IndexedVector column_;
    std::vector<double> offsets_; ///< by position; empty until a tie needs them
};

} // namespace paretoscope
