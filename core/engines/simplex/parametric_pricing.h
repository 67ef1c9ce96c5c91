#pragma once

#include "core/engines/simplex/simplex_basis.h"

namespace paretoscope {

/// A variable that lowers z2 by `gain` and raises z1 by `price`, both scaled, for each unit that it moves in
/// `direction`.
struct EnteringVariable {
    int variable = -1;
    int direction = 1;
    double price = 0;
    double gain = 1;
};

/// The reduced costs of a basis in both objectives.
class ParametricPricing {
public:
    explicit ParametricPricing(const SimplexBasis& basis)
        : basis_(basis), first_(basis.form().costs[0]), second_(basis.form().costs[1]) {}

    void reprice() {
        first_.recompute(basis_);
        second_.recompute(basis_);
    }
    /// Follows an exchange whose tableau row was `row`.
    void update(int entering, int leaving, const IndexedVector& row) {
        first_.update(entering, leaving, row);
        second_.update(entering, leaving, row);
    }

    /// The least price for each unit gained, which is the largest critical λ; of near ties, the largest gain. It has no
    /// variable if nothing lowers z2.
    EnteringVariable cheapest();
    /// Scaled.
    std::array<double, 2> reducedCostsOf(int variable) const { return {first_[variable], second_[variable]}; }
    bool isDearer(const EnteringVariable& move, const EnteringVariable& other) const;
    bool isFree(const EnteringVariable& move) const { return move.price <= first_.tolerance(); }
    /// The weights of the objectives in the user's units, adding up to 1, at which it breaks even.
    std::array<double, 2> weightsOf(const EnteringVariable& move) const;

private:
    const SimplexBasis& basis_;
    ReducedCosts first_;
    ReducedCosts second_;
    std::vector<EnteringVariable> near_;
};

} // namespace paretoscope
