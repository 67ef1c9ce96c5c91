#include "core/engines/rational/prover.h"

#include "core/engines/rational/dual_bound.h"

#include <algorithm>

namespace paretoscope {
namespace {

std::vector<Rational> sumsOf(const std::vector<RationalLine>& lines, const std::vector<Rational>& values) {
    std::vector<Rational> sums(lines.size());
    for (std::size_t k = 0; k < lines.size(); ++k)
        for (const RationalEntry& entry : lines[k])
            if (sgn(values[entry.index]) != 0)
                sums[k] += entry.value * values[entry.index];
    return sums;
}

} // namespace

Prover::Prover(const LinearTask& task, SimplexBasis& basis, Run& run)
    : alwaysExact(isSmall(task.program)), task_(task), basis_(basis), run_(run), exact_(run) {
    for (const LinearObjective& objective : task.objectives) {
        std::vector<double>& scaled = scaledCosts_.emplace_back(task.program.variables.size());
        RationalLine& exact = exactCosts_.emplace_back();
        for (const Term& term : objective.terms) {
            scaled[term.variable] = term.coefficient * basis.form().unit[term.variable];
            exact.push_back({term.variable, rationalOf(term.coefficient)});
        }
        costUnits_.push_back(typicalUnit(scaled));
    }
}

bool Prover::isSmall(const Program& program) {
    constexpr std::size_t mostNumbers = 400;
    std::size_t numbers = program.variables.size();
    for (const Row& row : program.rows)
        numbers += row.terms.size();
    return numbers <= mostNumbers;
}

auto Prover::inFloatingPoint(std::span<const double> weights) -> std::optional<Answer> {
    const StandardForm& form = basis_.form();
    if (!std::ranges::equal(form.lower, form.upper, std::less_equal<>()))
        return Answer{};
    double unit = 0;
    for (std::size_t k = 0; k < weights.size(); ++k)
        unit += weights[k] * costUnits_[k];
    std::vector<double> costs(form.variableCount());
    for (std::size_t k = 0; k < weights.size(); ++k)
        for (int column = 0; weights[k] != 0 && column < form.columnCount(); ++column)
            costs[column] += weights[k] / unit * scaledCosts_[k][column];
    try {
        WeightedOutcome found = minimiseCosts(basis_, costs, run_);
        if (alwaysExact || found.kind == Outcome::ray)
            return std::nullopt;
        if (found.kind == Outcome::infeasible && provesInfeasible(basis_, found.dualRay))
            return Answer{.conflictingRows = std::move(found.conflictingRows)};
        if (found.kind == Outcome::optimal)
            if (const DualBound bound = dualBoundOf(basis_, scaledCosts_, weights); bound.isTight(accuracy()))
                return Answer{Outcome::optimal, basis_.solution(), bound.least};
    } catch (const NumericalTrouble&) {
        basis_.restore(basis_.statuses());
    }
    return std::nullopt;
}

auto Prover::answerTo(const std::vector<Rational>& costs) -> Answer {
    Answer answer{exact_.minimise(costs)};
    basis_.restore(exact_.statuses());
    if (answer.outcome == Outcome::infeasible) {
        answer.conflictingRows = exact_.conflictingRows();
        return answer;
    }
    answer.solution = toDoubles(std::span(exact_.values()).first(costs.size()));
    answer.exactValues = sumsOf(exactCosts_, exact_.values());
    for (std::size_t k = 0; k < exactCosts_.size(); ++k)
        answer.exactValues[k] += rationalOf(task_.objectives[k].constant);
    if (answer.outcome == Outcome::ray)
        answer.ray = sumsOf(exactCosts_, exact_.ray());
    Rational least;
    for (std::size_t column = 0; column < costs.size(); ++column)
        if (sgn(exact_.values()[column]) != 0)
            least += costs[column] * exact_.values()[column];
    answer.least = answer.outcome == Outcome::ray ? -infinity : toDouble(least);
    return answer;
}

auto Prover::minimiseExactly(std::span<const Rational> weights) -> Answer {
    if (fractionsAreTooLong_)
        throw NumericalTrouble{};
    std::vector<Rational> costs(task_.program.variables.size());
    for (std::size_t k = 0; k < weights.size(); ++k)
        for (std::size_t at = 0; sgn(weights[k]) != 0 && at < exactCosts_[k].size(); ++at)
            costs[exactCosts_[k][at].index] += weights[k] * exactCosts_[k][at].value;
    exact_.load(basis_);
    try {
        return answerTo(costs);
    } catch (const NumericalTrouble&) {
        fractionsAreTooLong_ = true;
        throw;
    }
}

auto Prover::breakTies(std::span<const double> costs) -> Answer {
    std::vector<Rational> exact(costs.size());
    std::ranges::transform(costs, exact.begin(), [](double cost) { return rationalOf(cost); });
    exact_.keepOptimal();
    return answerTo(exact);
}

auto Prover::minimise(std::span<const Rational> weights) -> Answer {
    const std::vector<double> rounded = toDoubles(weights);
    if (std::optional<Answer> answer = inFloatingPoint(rounded))
        return std::move(*answer);
    try {
        return minimiseExactly(weights);
    } catch (const NumericalTrouble&) {
        if (std::optional<Answer> answer = inFloatingPoint(rounded))
            return std::move(*answer);
        throw;
    }
}

auto Prover::minimiseWithin(std::size_t objective, double limit) -> Answer {
    std::vector<Rational> weights(task_.objectives.size());
    weights[objective] = 1;
    Answer answer = minimise(weights);
    if (answer.outcome != Outcome::optimal || answer.isExact() || fractionsAreTooLong_)
        return answer;
    const Activity reached = evaluate(task_.objectives[objective].terms, answer.solution);
    const bool isClose = answer.least <= limit && reached.value >= limit - 10 * accuracy() * reached.size;
    return isClose ? minimiseExactly(weights) : answer;
}

auto Prover::minimise(std::span<const double> weights) -> Answer {
    return minimise(std::vector<Rational>(weights.begin(), weights.end()));
}

} // namespace paretoscope
