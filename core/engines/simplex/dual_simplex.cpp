#include "core/engines/simplex/dual_simplex.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace paretoscope {
namespace {

class DualSimplex {
public:
    DualSimplex(SimplexBasis& basis, const std::vector<double>& costs, Run& run)
        : basis_(basis), form_(basis.form()), run_(run), reduced_(costs), weights_(form_.rowCount(), 1) {}

    std::optional<std::vector<double>> solve() {
        reduced_.recompute(basis_);
        restoreDualFeasibility(true);
        for (Patience patience(form_.variableCount());; patience.spend()) {
            run_.checkpoint();
            if (basis_.needsRefresh())
                refresh();
            const int position = chooseLeaving();
            if (position < 0)
                return std::nullopt;
            basis_.computeRow(position, inverseRow_, row_);
            const int entering = chooseEntering(excessAt(position));
            if (entering >= 0)
                basis_.computeColumn(entering, column_);
            if (entering >= 0 && basis_.trusts(column_[position], row_[entering]))
                pivot(entering, position);
            else if (!basis_.isFresh())
                refresh();
            else if (unmet_ > tolerance::repairFactor * tolerance::feasibility + basis_.feasibilityTolerance())
                return dualRay(position);
            else
                acceptRounding(position);
        }
    }

private:
    struct Candidate {
        double ratio = 0;
        double rate = 0;
        int variable = 0;
    };

    /// Positive above the upper bound, negative below the lower.
    double excessAt(int position) const {
        const int variable = basis_.basicAt(position);
        const double value = basis_.value(variable);
        return std::max(value - form_.upper[variable], 0.0) + std::min(value - form_.lower[variable], 0.0);
    }

    double perturbation(double reduced) {
        const double share = 1 + static_cast<double>(random_()) / std::minstd_rand::max();
        return share * tolerance::costPerturbation * (1 + std::abs(reduced));
    }

    void restoreDualFeasibility(bool perturb) {
        flips_.clear();
        for (int variable = 0; variable < form_.variableCount(); ++variable) {
            const bool rises = basis_.mayRise(variable);
            if (rises == basis_.mayFall(variable)) {
                if (rises)
                    reduced_.shiftTo(variable, 0);
                continue;
            }
            const double reduced = reduced_[variable];
            int sign = rises ? 1 : -1;
            const bool wrong = sign * reduced < -reduced_.tolerance();
            if (wrong && form_.upper[variable] - form_.lower[variable] < tolerance::widestFlip) {
                flips_.push_back(variable);
                sign = -sign;
            }
            if (wrong || perturb)
                reduced_.shiftTo(variable, sign * (std::max(sign * reduced, 0.0) + perturbation(reduced)));
        }
        basis_.flip(flips_);
    }

    void refresh() {
        if (!basis_.refresh())
            std::ranges::fill(weights_, 1);
        reduced_.recompute(basis_);
        restoreDualFeasibility(false);
    }

    int chooseLeaving() const {
        int best = -1;
        double bestScore = 0;
        for (int position = 0; position < form_.rowCount(); ++position) {
            const double excess = std::abs(excessAt(position));
            if (excess > basis_.feasibilityTolerance() && excess * excess > bestScore * weights_[position]) {
                bestScore = excess * excess / weights_[position];
                best = position;
            }
        }
        return best;
    }

    /// Passes the candidates in groups of near ties, flipping each group that cannot take up the excess.
    int chooseEntering(double excess) {
        candidates_.clear();
        flips_.clear();
        for (const int variable : row_.nonZeros) {
            const bool rising = row_[variable] * excess > 0;
            const double rate = std::abs(row_[variable]);
            if (rate > tolerance::pivot && (rising ? basis_.mayRise(variable) : basis_.mayFall(variable)))
                candidates_.push_back({(rising ? reduced_[variable] : -reduced_[variable]) / rate, rate, variable});
        }
        const auto later = [](const Candidate& a, const Candidate& b) { return a.ratio > b.ratio; };
        std::ranges::make_heap(candidates_, later);
        unmet_ = std::abs(excess);
        Candidate chosen{0, 0, -1};
        std::size_t flipsBeforeChosen = 0;
        while (!candidates_.empty() && unmet_ > basis_.feasibilityTolerance()) {
            const std::size_t flipsBeforeGroup = flips_.size();
            Candidate best;
            for (double limit = infinity; !candidates_.empty() && candidates_.front().ratio <= limit;
                 candidates_.pop_back()) {
                std::ranges::pop_heap(candidates_, later);
                const Candidate& next = candidates_.back();
                limit = std::min(limit, std::max(next.ratio + reduced_.tolerance() / next.rate, 0.0));
                best = next.rate > best.rate ? next : best;
                unmet_ -= next.rate * (form_.upper[next.variable] - form_.lower[next.variable]);
                flips_.push_back(next.variable);
            }
            // A shorter step is better than a much smaller pivot.
            if (best.rate > tolerance::dualPivotShare * std::min(chosen.rate, 1.0)) {
                chosen = best;
                flipsBeforeChosen = flipsBeforeGroup;
            }
        }
        if (unmet_ > basis_.feasibilityTolerance())
            return -1;
        flips_.resize(flipsBeforeChosen);
        if (chosen.ratio < 0)
            reduced_.shiftTo(chosen.variable, 0);
        return chosen.variable;
    }

    void updateWeights(int position) {
        double norm = 0;
        for (const int row : inverseRow_.nonZeros)
            norm += inverseRow_[row] * inverseRow_[row];
        IndexedVector& products = inverseRow_;
        basis_.factor().solve(products);
        for (const int other : column_.nonZeros) {
            const double ratio = column_[other] / column_[position];
            weights_[other] =
                std::max(weights_[other] + ratio * (ratio * norm - 2 * products[other]), tolerance::leastEdgeWeight);
        }
        weights_[position] = std::max(norm / (column_[position] * column_[position]), tolerance::leastEdgeWeight);
    }

    void pivot(int entering, int position) {
        const int leaving = basis_.basicAt(position);
        const double bound = excessAt(position) > 0 ? form_.upper[leaving] : form_.lower[leaving];
        basis_.flip(flips_);
        updateWeights(position);
        basis_.move(entering, (basis_.value(leaving) - bound) / column_[position], column_);
        reduced_.update(entering, leaving, row_);
        basis_.exchange(entering, position, column_);
        ++run_.stats().pivots;
        if (basis_.onPivot)
            basis_.onPivot(Phase::feasibility, entering, leaving, 1);
    }

    void acceptRounding(int position) {
        basis_.flip(flips_);
        basis_.tolerate(std::max(basis_.feasibilityTolerance(), 2 * std::abs(excessAt(position))));
    }

    std::vector<double> dualRay(int position) const {
        std::vector<double> ray(inverseRow_.values().begin(), inverseRow_.values().end());
        for (double& entry : ray)
            entry = excessAt(position) > 0 ? entry : -entry;
        return ray;
    }

    SimplexBasis& basis_;
    const StandardForm& form_;
    Run& run_;
    ReducedCosts reduced_;
    std::vector<double> weights_;
    IndexedVector inverseRow_;
    IndexedVector row_;
    IndexedVector column_;
    std::vector<Candidate> candidates_;
    std::vector<int> flips_;
    double unmet_ = 0;
    std::minstd_rand random_;
};

} // namespace

std::optional<std::vector<double>> reachFeasibility(SimplexBasis& basis, const std::vector<double>& costs, Run& run) {
    return DualSimplex(basis, costs, run).solve();
}

} // namespace paretoscope
