#include "core/engines/simplex/warm_program.h"

#include "core/engines/simplex/parametric_pricing.h"
#include "core/engines/simplex/primal_pivot.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

std::pair<std::vector<double>, double> WarmProgram::scaled(std::span<const double> costs) const {
    std::vector<double> result(basis_.form().variableCount());
    std::transform(costs.begin(), costs.end(), basis_.form().unit.begin(), result.begin(), std::multiplies<>());
    // A weight next to nothing must not blow the other costs up until their rounding errors count.
    double largest = 0;
    for (const double cost : result)
        largest = std::max(largest, std::abs(cost));
    const double unit = std::max(typicalUnit(result), largest / tolerance::widestCostRange);
    for (double& cost : result)
        cost /= unit;
    return {std::move(result), unit};
}

auto WarmProgram::minimise(std::span<const double> costs) -> Outcome {
    const StandardForm& form = basis_.form();
    last_ = std::ranges::equal(form.lower, form.upper, std::less_equal<>())
                ? minimiseCosts(basis_, scaled(costs).first, run_)
                : WeightedOutcome{Outcome::infeasible};
    return last_.kind;
}

std::vector<double> WarmProgram::ray() const {
    const StandardForm& form = basis_.form();
    IndexedVector column;
    basis_.computeColumn(last_.entering, column);
    std::vector<double> ray(form.variableCount());
    ray[last_.entering] = last_.direction;
    for (const int position : column.nonZeros)
        if (std::abs(column[position]) > tolerance::noiseShare * tolerance::pivot)
            ray[basis_.basicAt(position)] = -last_.direction * column[position];
    ray.resize(form.columnCount());
    double longest = 0;
    for (const double part : ray)
        longest = std::max(longest, std::abs(part));
    for (std::size_t variable = 0; variable < ray.size(); ++variable)
        ray[variable] *= form.unit[variable] / longest;
    return ray;
}

std::vector<double> WarmProgram::reducedUnder(std::vector<double> scaledCosts, const std::vector<double>& duals,
                                              double costUnit) const {
    const StandardForm& form = basis_.form();
    scaledCosts.resize(form.variableCount());
    double largest = 0;
    for (const double dual : duals)
        largest = std::max(largest, std::abs(dual));
    const double noise = tolerance::dualCancellation * (1 + largest);
    for (int variable = 0; variable < form.variableCount(); ++variable) {
        double& reduced = scaledCosts[variable];
        form.forEachInColumn(variable, [&](int row, double entry) { reduced -= duals[row] * entry; });
        reduced = std::abs(reduced) > noise ? reduced * costUnit / form.unit[variable] : 0;
    }
    return scaledCosts;
}

std::vector<double> WarmProgram::reducedCosts(std::span<const double> costs) const {
    auto [own, unit] = scaled(costs);
    return reducedFrom(std::move(own), unit);
}

std::vector<double> WarmProgram::reducedCostsIn(std::size_t objective) const {
    return reducedFrom(basis_.form().costs[objective], basis_.form().costUnit[objective]);
}

std::vector<double> WarmProgram::reducedFrom(std::vector<double> scaledCosts, double costUnit) const {
    std::vector<double> duals(basis_.form().rowCount());
    for (int position = 0; position < std::ssize(duals); ++position)
        duals[position] = scaledCosts[basis_.basicAt(position)];
    basis_.factor().solveTransposed(duals);
    return reducedUnder(std::move(scaledCosts), duals, costUnit);
}

auto WarmProgram::advance() -> Edge {
    if (basis_.needsRefresh())
        basis_.refresh();
    ParametricPricing pricing(basis_);
    PrimalPivot pivot(basis_);
    pricing.reprice();
    for (Patience patience(basis_.form().variableCount());; patience.spend()) {
        run_.checkpoint();
        const EnteringVariable entering = pricing.cheapest();
        if (entering.variable < 0 && basis_.isFresh())
            return {};
        const PrimalPivot::Kind kind =
            entering.variable < 0 ? PrimalPivot::Kind::doubtful : pivot.plan(entering.variable, entering.direction);
        if (kind == PrimalPivot::Kind::ray) {
            last_ = {Outcome::ray, {}, {}, {}, entering.variable, entering.direction};
            return {Edge::Kind::ray, pricing.weightsOf(entering)};
        }
        if (kind != PrimalPivot::Kind::doubtful) {
            if (kind == PrimalPivot::Kind::exchange)
                pricing.update(entering.variable, pivot.leaving(), pivot.row());
            pivot.carryOut(Phase::sweep, 0);
            ++run_.stats().pivots;
            if (pivot.moves(std::max(1.0, entering.price + entering.gain)))
                return {Edge::Kind::moved, pricing.weightsOf(entering)};
        }
        if (kind == PrimalPivot::Kind::doubtful || basis_.needsRefresh()) {
            if (!basis_.refresh())
                throw NumericalTrouble{};
            pricing.reprice();
        }
    }
}

void WarmProgram::keepOptimal(std::span<const double> costs, double looseness) {
    const StandardForm& form = basis_.form();
    ReducedCosts reduced(scaled(costs).first);
    reduced.recompute(basis_);
    std::vector<Held>& held = held_.emplace_back();
    for (int variable = 0; variable < form.variableCount(); ++variable) {
        if (basis_.mayRise(variable) == basis_.mayFall(variable) ||
            std::abs(reduced[variable]) <= looseness * reduced.tolerance())
            continue;
        const double unit = form.unit[variable];
        held.push_back(
            {variable, form.lower[variable] * unit, form.upper[variable] * unit, basis_.statuses()[variable]});
        const double bound = basis_.mayRise(variable) ? held.back().lower : held.back().upper;
        basis_.setBounds(variable, bound, bound);
    }
}

void WarmProgram::release() {
    std::vector<BasisStatus> statuses = basis_.statuses();
    for (const Held& held : held_.back()) {
        basis_.setBounds(held.variable, held.lower, held.upper);
        if (statuses[held.variable] != BasisStatus::basic)
            statuses[held.variable] = held.status;
    }
    held_.pop_back();
    basis_.restore(std::move(statuses));
}

} // namespace paretoscope
