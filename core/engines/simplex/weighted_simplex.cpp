#include "core/engines/simplex/weighted_simplex.h"

#include "core/engines/simplex/dual_simplex.h"
#include "core/engines/simplex/primal_pivot.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

std::vector<int> rowsIn(const std::vector<double>& dualRay) {
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(dualRay); ++row)
        if (std::abs(dualRay[row]) > tolerance::pivot)
            rows.push_back(row);
    return rows;
}

class PrimalSimplex {
public:
    PrimalSimplex(SimplexBasis& basis, const std::vector<double>& costs, double lambda, Run& run)
        : basis_(basis), run_(run), lambda_(lambda), reduced_(costs), pivot_(basis), weights_(costs.size(), 1) {}

    /// Nothing if the basis turns out not to be feasible any more.
    std::optional<WeightedOutcome> solve() {
        reduced_.recompute(basis_);
        for (Patience patience(basis_.form().variableCount());; patience.spend()) {
            run_.checkpoint();
            const int entering = chooseEntering();
            if (entering < 0 && basis_.isFresh())
                return WeightedOutcome{};
            const int direction = entering >= 0 && reduced_[entering] < 0 ? 1 : -1;
            const PrimalPivot::Kind kind =
                entering < 0 ? PrimalPivot::Kind::doubtful : pivot_.plan(entering, direction);
            if (kind == PrimalPivot::Kind::ray)
                return WeightedOutcome{WeightedOutcome::Kind::ray,
                                       {rayEffect(0, entering, direction), rayEffect(1, entering, direction)},
                                       {},
                                       {},
                                       entering,
                                       direction};
            if (kind == PrimalPivot::Kind::exchange) {
                updateWeights(entering);
                reduced_.update(entering, pivot_.leaving(), pivot_.row());
            }
            if (kind != PrimalPivot::Kind::doubtful) {
                pivot_.carryOut(Phase::start, lambda_);
                ++run_.stats().pivots;
            }
            if (kind == PrimalPivot::Kind::doubtful || basis_.needsRefresh()) {
                basis_.refresh();
                if (basis_.largestInfeasibility() > tolerance::repairFactor * basis_.feasibilityTolerance())
                    return std::nullopt;
                reduced_.recompute(basis_);
            }
        }
    }

private:
    int chooseEntering() const {
        int best = -1;
        double bestScore = 0;
        for (int variable = 0; variable < std::ssize(weights_); ++variable) {
            const double gain = basis_.gainOf(variable, reduced_[variable]);
            if (gain * gain > bestScore * weights_[variable] && gain > reduced_.tolerance()) {
                bestScore = gain * gain / weights_[variable];
                best = variable;
            }
        }
        return best;
    }

    void updateWeights(int entering) {
        // Devex weights only grow, and say little once they are this large.
        constexpr double restartAt = 1e6;
        if (weights_[entering] > restartAt)
            std::ranges::fill(weights_, 1);
        const IndexedVector& row = pivot_.row();
        const double reference = weights_[entering] / (row[entering] * row[entering]);
        for (const int variable : row.nonZeros)
            weights_[variable] = std::max(weights_[variable], row[variable] * row[variable] * reference);
        weights_[pivot_.leaving()] = std::max(reference, 1.0);
    }

    double rayEffect(int objective, int entering, int direction) const {
        ReducedCosts reduced(basis_.form().costs[objective]);
        reduced.recompute(basis_);
        return std::abs(reduced[entering]) > tolerance::noiseShare * reduced.tolerance() ? direction * reduced[entering]
                                                                                         : 0;
    }

    SimplexBasis& basis_;
    Run& run_;
    double lambda_;
    ReducedCosts reduced_;
    PrimalPivot pivot_;
    std::vector<double> weights_;
};

} // namespace

WeightedOutcome minimiseWeighted(SimplexBasis& basis, std::array<double, 2> weights, Run& run) {
    const StandardForm& form = basis.form();
    std::vector<double> costs(form.variableCount());
    for (std::size_t variable = 0; variable < costs.size(); ++variable)
        costs[variable] =
            (weights[0] * form.costs[0][variable] + weights[1] * form.costs[1][variable]) / (weights[0] + weights[1]);
    return minimiseCosts(basis, costs, run, basis.lambdaOf(weights[0], weights[1]));
}

WeightedOutcome minimiseCosts(SimplexBasis& basis, const std::vector<double>& costs, Run& run, double lambda) {
    if (basis.needsRefresh())
        basis.refresh();
    constexpr int mostRounds = 50;
    for (int round = 0; round < mostRounds; ++round) {
        if (basis.largestInfeasibility() > basis.feasibilityTolerance())
            if (std::optional<std::vector<double>> ray = reachFeasibility(basis, costs, run))
                return {WeightedOutcome::Kind::infeasible, {}, rowsIn(*ray), *ray};
        if (std::optional<WeightedOutcome> outcome = PrimalSimplex(basis, costs, lambda, run).solve())
            return std::move(*outcome);
    }
    throw NumericalTrouble{};
}

} // namespace paretoscope
