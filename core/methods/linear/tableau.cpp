#include "core/methods/linear/tableau.h"

#include "core/engines/simplex/conflict.h"
#include "core/exact/basis_names.h"
#include "core/exact/priced_basis.h"
#include "core/methods/exact/exact_sweep.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

std::optional<Rational> boundOf(double value) {
    return std::isfinite(value) ? std::optional(rationalOf(value)) : std::nullopt;
}

} // namespace

Tableau::Tableau(const LinearTask& task, Course::Start wanted) {
    using Start = Course::Start;
    const Program& program = task.program;
    for (const Variable& variable : program.variables) {
        variables.push_back({variable.name, boundOf(variable.lower), boundOf(variable.upper)});
        state_.statuses.push_back(variables.back().statusAt(false));
    }
    std::vector<int> lacking;
    for (int row = 0; row < program.rowCount(); ++row)
        if (addRow(program.rows[row], wanted == Start::twoPhase || wanted == Start::bigM))
            lacking.push_back(row);
    for (const int row : lacking) {
        state_.basics[row] = variableCount();
        state_.statuses.push_back(BasisStatus::basic);
        variables.push_back({"a_" + program.rows[row].name, 0, std::nullopt, ExactVariable::Role::artificial, row});
        firstCosts.resize(variables.size());
        firstCosts.back() = 1;
    }
    unitColumns_ = state_.basics;
    for (int row = 0; row < rowCount(); ++row) {
        rows_[row].insert(rows_[row].end() - 1, variables.size() + 1 - rows_[row].size(), 0);
        rows_[row][state_.basics[row]] = 1;
    }
    for (std::size_t k = 0; k < objectiveCosts.size(); ++k) {
        objectiveCosts[k].resize(variables.size());
        for (const Term& term : task.objectives[k].terms)
            objectiveCosts[k][term.variable] = rationalOf(term.coefficient);
        objectiveConstants[k] = rationalOf(task.objectives[k].constant);
    }
    // Without artificial variables, big-M has nothing to add.
    start = wanted == Start::bigM && lacking.empty() ? Start::twoPhase : wanted;
    state_.inPhaseOne = wanted == Start::twoPhase && !lacking.empty();
    if (wanted == Start::dual)
        standInForDualStart();
}

bool Tableau::addRow(const Row& row, bool hasArtificials) {
    const std::optional<Rational> lower = boundOf(row.lower);
    const std::optional<Rational> upper = boundOf(row.upper);
    const int slackSign = lower && !upper ? -1 : 1;
    const ExactVariable slack{row.name, lower || upper ? boundOf(0) : std::nullopt,
                              lower && upper ? std::optional<Rational>(*upper - *lower) : std::nullopt,
                              ExactVariable::Role::slack, rowCount()};
    const bool hasSlack = !hasArtificials || row.lower != row.upper;

    std::vector<Rational>& entries = rows_.emplace_back(variables.size() + (hasSlack ? 2 : 1));
    entries.back() = upper.value_or(lower.value_or(0));
    Rational rest = entries.back();
    const std::vector<Rational> values = boundValues();
    for (const Term& term : row.terms) {
        entries[term.variable] = rationalOf(term.coefficient);
        rest -= entries[term.variable] * values[term.variable];
    }
    const bool isOver = slack.upper && slackSign * rest > *slack.upper;
    const bool lacksBasic = hasArtificials && (!hasSlack || isOver || (slack.lower && slackSign * rest < 0));
    state_.basics.push_back(variableCount());
    if (hasSlack) {
        entries[variableCount()] = slackSign;
        variables.push_back(slack);
        state_.statuses.push_back(lacksBasic ? slack.statusAt(isOver) : BasisStatus::basic);
    }
    signs_.push_back(!lacksBasic ? slackSign : rest < 0 ? -1 : 1);
    for (Rational& entry : entries)
        entry *= signs_.back();
    return lacksBasic;
}

/// The dual simplex needs optimal reduced costs. The costs that spoil them count as 0 until the basis is feasible.
void Tableau::standInForDualStart() {
    const PricedBasis now(*this);
    if (now.aim != Aim::shortfall)
        return;
    firstCosts = objectiveCosts[0];
    for (int variable = 0; variable < variableCount(); ++variable)
        if (now.mayEnter(variable) &&
            state_.statuses[variable] != (firstCosts[variable] > 0 ? BasisStatus::atLower : BasisStatus::atUpper))
            firstCosts[variable] = 0;
    state_.inPhaseOne = true;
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

std::vector<Rational> Tableau::responseTo(int programRow) const {
    std::vector<Rational> response = column(unitColumns_[programRow]);
    for (Rational& entry : response)
        entry *= signs_[programRow];
    return response;
}

void Tableau::shiftLimit(int programRow, const Rational& change) {
    const std::vector<Rational> response = responseTo(programRow);
    for (int row = 0; row < rowCount(); ++row)
        rows_[row].back() += change * response[row];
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
    const Course& course = run.course();
    Tableau tableau(task, course.basis.empty() ? course.start : Course::Start::shortfall);
    if (!course.basis.empty()) {
        adoptBasis(tableau, course.basis);
        tableau.start = Course::Start::dual;
    }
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
            rows.push_back(tableau.variables[variable].row);
    const std::int64_t pivots = run.stats().pivots;
    reportConflict(task.program, rows, run);
    run.stats().pivots = pivots;
}

} // namespace paretoscope
