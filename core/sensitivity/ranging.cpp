#include "core/sensitivity/ranging.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

class Ranging {
public:
    using Range = Prices::Range;

    Ranging(const LinearTask& task, const WarmProgram& optimal, const std::vector<double>& weights,
            const std::vector<int>& signs)
        : basis_(optimal.basis()), form_(basis_.form()), weights_(weights), signs_(signs),
          positions_(form_.variableCount(), -1) {
        for (std::size_t k = 0; k <= weights.size(); ++k) {
            std::vector<double> only(weights.size());
            if (k < weights.size())
                only[k] = 1;
            costs_.push_back(task.weightedCosts(k < weights.size() ? only : weights));
            reduced_.push_back(optimal.reducedCosts(costs_.back()));
        }
        for (int position = 0; position < form_.rowCount(); ++position)
            positions_[basis_.basicAt(position)] = position;
    }

    bool isBasic(int variable) const { return positions_[variable] >= 0; }
    bool isOnABound(int variable) const { return std::min(roomOf(variable, true), roomOf(variable, false)) == 0; }

    Prices::Item itemOf(int variable) const {
        Prices::Item item{variable < form_.columnCount() ? variable : variable - form_.columnCount(),
                          neat(basis_.value(variable) * form_.unit[variable])};
        for (std::size_t k = 0; k < reduced_.size(); ++k)
            item.rates.push_back(isBasic(variable) ? 0 : neat(signOfSum(k) * reduced_[k][variable]));
        item.weighted = item.rates.back();
        item.rates.pop_back();
        return item;
    }

    void addLimit(int variable, Prices::Item& item) {
        const bool isUpper = roomOf(variable, true) <= roomOf(variable, false);
        const double unit = form_.unit[variable];
        const double limit = (isUpper ? form_.upper : form_.lower)[variable] * unit;
        if (!std::isfinite(limit))
            return;
        const bool isEquation = form_.lower[variable] == form_.upper[variable];
        Range change;
        if (isBasic(variable)) {
            change = {isUpper || isEquation ? -roomOf(variable, true) : -infinity,
                      isUpper && !isEquation ? infinity : roomOf(variable, false)};
        } else {
            if (const double span = form_.upper[variable] - form_.lower[variable]; !isEquation)
                change = isUpper ? Range{-span, infinity} : Range{-infinity, span};
            basis_.computeColumn(variable, column_);
            for (const int position : column_.nonZeros) {
                const double fall = column_[position];
                change.high = std::min(change.high, roomOf(basis_.basicAt(position), fall < 0) / std::abs(fall));
                change.low = std::max(change.low, -roomOf(basis_.basicAt(position), fall > 0) / std::abs(fall));
            }
        }
        item.limit = limit;
        item.limitRange = around(limit, change, unit);
    }

    void addCosts(int variable, Prices::Item& item) {
        const Range change = weightedCostChange(variable);
        for (std::size_t k = 0; k < costs_.size(); ++k) {
            item.costs.push_back(signOfSum(k) * costs_[k][variable] + 0.0);
            item.costRanges.push_back(
                around(item.costs.back(), change, signOfSum(k) / (k < weights_.size() ? weights_[k] : 1)));
        }
    }

private:
    static double neat(double value) { return tidied(value, std::abs(value)) + 0.0; }
    /// Of an objective, or after the last one, of their weighted sum.
    int signOfSum(std::size_t k) const { return signs_[k < signs_.size() ? k : 0]; }

    static Range around(double present, Range change, double factor) {
        const auto end = [&](double by) {
            return by == 0          ? present
                   : std::isinf(by) ? by * factor
                                    : tidied(present + by * factor, std::abs(present) + std::abs(by * factor)) + 0.0;
        };
        return factor > 0 ? Range{end(change.low), end(change.high)} : Range{end(change.high), end(change.low)};
    }

    /// In the scaled units, with what the simplex cannot tell from 0 as 0.
    double roomOf(int variable, bool upwards) const {
        const double room =
            upwards ? form_.upper[variable] - basis_.value(variable) : basis_.value(variable) - form_.lower[variable];
        return room > basis_.feasibilityTolerance() ? room : 0;
    }

    /// By how much the variable's minimised weighted cost may change before some reduced cost pays.
    Range weightedCostChange(int variable) {
        Range change;
        // The other's reduced cost falls by `rate` for each unit of the change.
        const auto keepOptimal = [&](int other, double rate) {
            for (const int direction : {1, -1}) {
                if (!(direction > 0 ? basis_.mayRise(other) : basis_.mayFall(other)))
                    continue;
                const double room = std::max(0.0, direction * reduced_.back()[other]) / std::abs(rate);
                if (direction * rate > 0)
                    change.high = std::min(change.high, room);
                else
                    change.low = std::max(change.low, -room);
            }
        };
        if (!isBasic(variable)) {
            keepOptimal(variable, -1);
            return change;
        }
        basis_.computeRow(positions_[variable], column_, row_);
        for (const int other : row_.nonZeros)
            keepOptimal(other, row_[other] * form_.unit[variable] / form_.unit[other]);
        return change;
    }

    const SimplexBasis& basis_;
    const StandardForm& form_;
    const std::vector<double>& weights_;
    const std::vector<int>& signs_;
    std::vector<int> positions_;
    std::vector<std::vector<double>> costs_; ///< by objective, and then their weighted sum
    std::vector<std::vector<double>> reduced_;
    IndexedVector column_;
    IndexedVector row_;
};

} // namespace

Prices pricesAtBasis(const LinearTask& task, const WarmProgram& optimal, const std::vector<double>& weights,
                     const std::vector<int>& signs, bool pricesCapacities, const Run& run) {
    const Program& program = task.program;
    Ranging ranging(task, optimal, weights, signs);
    Prices prices;
    for (std::size_t k = 0; k < weights.size(); ++k)
        prices.weights.push_back(weights[k] * signs[k] * signs[0]);
    for (int variable = 0; variable < program.variableCount(); ++variable) {
        run.throwIfStopped();
        Prices::Item& item = prices.variables.emplace_back(ranging.itemOf(variable));
        ranging.addCosts(variable, item);
        const Variable& own = program.variables[variable];
        if (pricesCapacities && own.lower < own.upper && item.value > own.lower && ranging.isOnABound(variable))
            ranging.addLimit(variable, item);
        prices.isDegenerate = prices.isDegenerate || (ranging.isBasic(variable) && ranging.isOnABound(variable));
    }
    const auto canMove = [&](const Term& term) {
        return program.variables[term.variable].lower < program.variables[term.variable].upper;
    };
    for (int row = 0; row < program.rowCount(); ++row) {
        run.throwIfStopped();
        const int variable = program.variableCount() + row;
        prices.rows.push_back(ranging.itemOf(variable));
        // One node's balance follows from the others', and no supply can change alone.
        if (pricesCapacities)
            continue;
        ranging.addLimit(variable, prices.rows.back());
        prices.isDegenerate = prices.isDegenerate || (ranging.isBasic(variable) && ranging.isOnABound(variable) &&
                                                      std::ranges::any_of(program.rows[row].terms, canMove));
    }
    return prices;
}

} // namespace paretoscope
