#include "core/methods/linear/tableau.h"

#include "core/engines/simplex/conflict.h"
#include "core/methods/exact/exact_sweep.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

std::optional<Rational> boundOf(double value) {
    return std::isfinite(value) ? std::optional(rationalOf(value)) : std::nullopt;
}

} // namespace

Tableau::Tableau(const LinearTask& task) {
    const Program& program = task.program;
    const int width = program.variableCount() + program.rowCount();
    for (const Variable& variable : program.variables) {
        variables.push_back({variable.name, boundOf(variable.lower), boundOf(variable.upper)});
        state_.statuses.push_back(variables.back().statusAt(false));
    }
    for (const Row& row : program.rows) {
        const std::optional<Rational> lower = boundOf(row.lower);
        const std::optional<Rational> upper = boundOf(row.upper);
        const int sign = lower && !upper ? -1 : 1;
        std::vector<Rational>& entries = rows_.emplace_back(width + 1);
        for (const Term& term : row.terms)
            entries[term.variable] = sign * rationalOf(term.coefficient);
        entries[variableCount()] = 1;
        entries.back() = sign * upper.value_or(lower.value_or(0));
        state_.basics.push_back(variableCount());
        state_.statuses.push_back(BasisStatus::basic);
        variables.push_back({row.name, lower || upper ? boundOf(0) : std::nullopt,
                             lower && upper ? std::optional<Rational>(*upper - *lower) : std::nullopt, true});
    }
    for (std::size_t k = 0; k < objectiveCosts.size(); ++k) {
        objectiveCosts[k].resize(width);
        for (const Term& term : task.objectives[k].terms)
            objectiveCosts[k][term.variable] = rationalOf(term.coefficient);
        objectiveConstants[k] = rationalOf(task.objectives[k].constant);
    }
}

void Tableau::pivot(int row, int variable) {
    std::vector<Rational>& chosen = rows_[row];
    const Rational divisor = chosen[variable];
    for (Rational& entry : chosen)
        entry /= divisor;
    for (std::vector<Rational>& other : rows_) {
        const Rational multiple = other[variable];
        for (std::size_t at = 0; &other != &chosen && multiple != 0 && at < other.size(); ++at)
            if (chosen[at] != 0)
                other[at] -= multiple * chosen[at];
    }
}

void Tableau::rebase(std::vector<int> before) {
    for (const int wanted : state_.basics) {
        if (std::ranges::count(before, wanted) > 0)
            continue;
        // The wanted columns are independent, so such a row exists.
        int row = 0;
        while (state_.statuses[before.at(row)] == BasisStatus::basic || rows_[row][wanted] == 0)
            ++row;
        pivot(row, wanted);
        before[row] = wanted;
    }
    std::vector<std::vector<Rational>> ordered;
    ordered.reserve(rows_.size());
    for (const int variable : state_.basics)
        ordered.push_back(std::move(rows_[std::ranges::find(before, variable) - before.begin()]));
    rows_ = std::move(ordered);
}

std::vector<Rational> Tableau::column(int variable) const {
    std::vector<Rational> entries;
    entries.reserve(rows_.size());
    for (const std::vector<Rational>& row : rows_)
        entries.push_back(row[variable]);
    return entries;
}

std::vector<Rational> Tableau::reducedCosts(const std::vector<Rational>& costs) const {
    std::vector<Rational> reduced = costs;
    for (int row = 0; row < rowCount(); ++row)
        for (int variable = 0; costs[state_.basics[row]] != 0 && variable < variableCount(); ++variable)
            if (rows_[row][variable] != 0)
                reduced[variable] -= costs[state_.basics[row]] * rows_[row][variable];
    return reduced;
}

std::vector<Rational> Tableau::values() const {
    const std::vector<Rational> bounds = boundValues();
    std::vector<Rational> values = bounds;
    for (int row = 0; row < rowCount(); ++row) {
        Rational& value = values[state_.basics[row]] = rows_[row].back();
        for (int variable = 0; variable < variableCount(); ++variable)
            if (bounds[variable] != 0)
                value -= rows_[row][variable] * bounds[variable];
    }
    return values;
}

void sweepOnTableau(const LinearTask& task, Run& run) {
    const int columns = task.program.variableCount();
    Tableau tableau(task);
    const std::optional<std::vector<int>> proof = sweepExactly(tableau, run, [&](const std::vector<Rational>& values) {
        std::vector<double> plan(columns);
        std::transform(values.begin(), values.begin() + columns, plan.begin(), toDouble);
        return task.reportedAs ? task.reportedAs(plan) : plan;
    });
    if (!proof)
        return;
    std::vector<int> rows;
    for (const int variable : *proof)
        if (variable >= columns)
            rows.push_back(variable - columns);
    const std::int64_t pivots = run.stats().pivots;
    reportConflict(task.program, rows, run);
    run.stats().pivots = pivots;
}

} // namespace paretoscope
