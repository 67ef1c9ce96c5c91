#include "core/engines/rational/dual_bound.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using Precise = long double;

/// A tie is never exact, and towards a missing bound would leave no bound at all. So a reduced cost within `share` of
/// its own terms counts only over `stride` times the variable's usual size.
struct Ties {
    double share = 0;
    double stride = 0;
};
constexpr Ties sharpTies{tolerance::costTie, 1000};
/// The weights of an edge are themselves rounded.
constexpr Ties weightedTies{tolerance::weightedTie, 10};

struct Reduced {
    Precise value = 0;
    double size = 0;
};

Reduced reducedCost(const StandardForm& form, int variable, Precise cost, const std::vector<Precise>& duals) {
    Reduced reduced{cost, std::abs(static_cast<double>(cost))};
    form.forEachInColumn(variable, [&](int row, double entry) {
        const Precise part = duals[row] * entry;
        reduced.value -= part;
        reduced.size += std::abs(static_cast<double>(part));
    });
    return reduced;
}

double valueWithinBounds(const SimplexBasis& basis, int variable) {
    return std::max(basis.form().lower[variable], std::min(basis.value(variable), basis.form().upper[variable]));
}

/// The least that the reduced costs add up to within the bounds. `sizeOf` says how large a variable's reduced cost
/// was before the objectives cancelled each other.
template <class SizeOf>
double leastSum(const SimplexBasis& basis, const std::vector<Precise>& costs, const std::vector<Precise>& duals,
                Ties ties, SizeOf sizeOf) {
    const StandardForm& form = basis.form();
    double largest = 0;
    for (const Precise dual : duals)
        largest = std::max(largest, std::abs(static_cast<double>(dual)));
    Precise sum = 0;
    for (int variable = 0; variable < form.variableCount(); ++variable) {
        const double at = valueWithinBounds(basis, variable);
        if (at == 0 && form.lower[variable] == form.upper[variable])
            continue;
        const Reduced reduced = reducedCost(form, variable, costs[variable], duals);
        sum += reduced.value * at - tolerance::representation * reduced.size * std::abs(at);
        const double rate = std::abs(static_cast<double>(reduced.value));
        double room = reduced.value > 0 ? at - form.lower[variable] : form.upper[variable] - at;
        if (rate == 0 || room == 0)
            continue;
        const double usual = std::max(std::abs(at), 1.0);
        if (room > sharpTies.stride * usual && (rate <= tolerance::zeroEntry * largest + ties.share * reduced.size ||
                                                rate <= ties.share * sizeOf(variable)))
            room = ties.stride * usual;
        sum -= rate * room;
    }
    return static_cast<double>(sum);
}

} // namespace

DualBound dualBoundOf(const SimplexBasis& basis, std::span<const std::vector<double>> costs,
                      std::span<const double> weights) {
    const StandardForm& form = basis.form();
    DualBound bound;
    std::vector<Precise> weighted(form.variableCount());
    Precise reached = 0;
    for (std::size_t k = 0; k < weights.size(); ++k) {
        for (int column = 0; weights[k] != 0 && column < form.columnCount(); ++column) {
            const Precise cost = Precise{weights[k]} * costs[k][column];
            const Precise part = cost * valueWithinBounds(basis, column);
            weighted[column] += cost;
            reached += part;
            bound.size += std::abs(static_cast<double>(part));
        }
    }
    bound.reached = static_cast<double>(reached);

    // The second round solves for what the first left over.
    std::vector<Precise> duals(form.rowCount());
    std::vector<double> left(form.rowCount());
    for (int round = 0; round < 2; ++round) {
        for (int position = 0; position < form.rowCount(); ++position) {
            const int variable = basis.basicAt(position);
            left[position] = static_cast<double>(
                round == 0 ? weighted[variable] : reducedCost(form, variable, weighted[variable], duals).value);
        }
        basis.factor().solveTransposed(left);
        for (int row = 0; row < form.rowCount(); ++row)
            duals[row] += left[row];
    }
    // A row that does not bind has no price, and the least noise there would spoil a bound of zero.
    for (int row = 0; row < form.rowCount(); ++row)
        if (basis.statuses()[form.columnCount() + row] == BasisStatus::basic)
            duals[row] = 0;

    std::vector<std::vector<Precise>> ownDuals;
    const auto costOf = [&](std::size_t k, int variable) {
        return variable < form.columnCount() ? weights[k] * costs[k][variable] : 0;
    };
    const Ties ties = std::ranges::count(weights, 0.0) + 1 < std::ssize(weights) ? weightedTies : sharpTies;
    bound.least = leastSum(basis, weighted, duals, ties, [&](int variable) {
        double size = 0;
        for (std::size_t k = 0; k < weights.size(); ++k) {
            if (ownDuals.size() == k) {
                for (int position = 0; position < form.rowCount(); ++position)
                    left[position] = costOf(k, basis.basicAt(position));
                basis.factor().solveTransposed(left);
                ownDuals.emplace_back(left.begin(), left.end());
            }
            size += reducedCost(form, variable, costOf(k, variable), ownDuals[k]).size;
        }
        return size;
    });
    return bound;
}

bool provesInfeasible(const SimplexBasis& basis, const std::vector<double>& dualRay) {
    return leastSum(basis, std::vector<Precise>(basis.form().variableCount()), {dualRay.begin(), dualRay.end()},
                    sharpTies, [](int) { return 0.0; }) > 0;
}

} // namespace paretoscope
