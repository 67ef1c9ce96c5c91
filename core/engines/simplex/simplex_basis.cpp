#include "core/engines/simplex/simplex_basis.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace paretoscope {

SimplexBasis::SimplexBasis(const LinearTask& task) : form_(task) {
    restore(std::vector<BasisStatus>(form_.columnCount(), BasisStatus::free));
}

void SimplexBasis::putOnBound(int variable, bool preferUpper) {
    const double lower = form_.lower[variable];
    const double upper = form_.upper[variable];
    const bool atUpper = upper < infinity && (preferUpper || lower == -infinity);
    if (!atUpper && lower == -infinity) {
        statuses_[variable] = BasisStatus::free;
        values_[variable] = 0;
        return;
    }
    statuses_[variable] = lower == upper ? BasisStatus::fixed : atUpper ? BasisStatus::atUpper : BasisStatus::atLower;
    values_[variable] = atUpper ? upper : lower;
}

void SimplexBasis::restore(std::vector<BasisStatus> statuses) {
    statuses_ = std::move(statuses);
    statuses_.resize(form_.variableCount(), BasisStatus::basic);
    values_.assign(statuses_.size(), 0);
    basics_.clear();
    for (int variable = 0; variable < form_.variableCount(); ++variable) {
        const bool upperIsNearer = std::abs(form_.upper[variable]) < std::abs(form_.lower[variable]);
        if (statuses_[variable] == BasisStatus::basic)
            basics_.push_back(variable);
        else
            putOnBound(variable, statuses_[variable] == BasisStatus::atUpper ||
                                     (statuses_[variable] == BasisStatus::free && upperIsNearer));
    }
    tolerated_ = 0;
    changedOutside_ = true;
    hasOwnFactor_ = false;
}

void SimplexBasis::setBounds(int variable, double lower, double upper) {
    form_.lower[variable] = lower / form_.unit[variable];
    form_.upper[variable] = upper / form_.unit[variable];
    if (statuses_[variable] != BasisStatus::basic)
        putOnBound(variable, statuses_[variable] == BasisStatus::atUpper);
    tolerated_ = 0;
    changedOutside_ = true;
}

void SimplexBasis::addRows(std::span<const Row> rows) {
    form_.addRows(rows);
    restore(statuses_);
}

void SimplexBasis::removeRows(std::span<const int> rows) {
    for (std::size_t rank = rows.size(); rank-- > 0;)
        statuses_.erase(statuses_.begin() + form_.columnCount() + rows[rank]);
    form_.removeRows(rows);
    restore(statuses_);
}

bool SimplexBasis::factorise() {
    basisColumns_.clear();
    for (const int variable : basics_) {
        form_.forEachInColumn(variable, [&](int row, double value) { basisColumns_.add(row, value); });
        basisColumns_.endLine();
    }
    return std::ssize(basics_) == form_.rowCount() && factor_.factorise(basisColumns_);
}

/// From the basis of all rows, pivots in as many of the wanted columns as are safely independent.
void SimplexBasis::rebuildFromRows() {
    const std::vector<int> wanted = basics_;
    basics_.resize(form_.rowCount());
    std::iota(basics_.begin(), basics_.end(), form_.columnCount());
    factorise();
    IndexedVector column;
    for (const int variable : wanted) {
        if (variable >= form_.columnCount())
            continue;
        computeColumn(variable, column);
        int best = -1;
        for (const int position : column.nonZeros)
            if (statuses_[basics_[position]] != BasisStatus::basic &&
                std::abs(column[position]) > (best < 0 ? tolerance::doubtfulPivot : std::abs(column[best])))
                best = position;
        if (best < 0) {
            putOnBound(variable, form_.upper[variable] - values_[variable] < values_[variable] - form_.lower[variable]);
            continue;
        }
        basics_[best] = variable;
        factor_.replaceColumn(best, column);
        if (factor_.isStale() && !factorise())
            throw NumericalTrouble{};
    }
    for (const int variable : basics_)
        statuses_[variable] = BasisStatus::basic;
    if (!factorise())
        throw NumericalTrouble{};
}

bool SimplexBasis::refresh() {
    const bool sound = (hasOwnFactor_ && factor_.updateCount() == 0) || factorise();
    hasOwnFactor_ = false;
    if (!sound)
        rebuildFromRows();
    hasOwnFactor_ = true;
    changedOutside_ = false;
    recomputeValues();
    return sound;
}

void SimplexBasis::recomputeValues() {
    for (const int variable : basics_)
        values_[variable] = 0;
    // The second round solves for what the first left over, which keeps a long sweep from drifting.
    for (int round = 0; round < 2; ++round) {
        work_.reset(form_.rowCount());
        for (int variable = 0; variable < form_.variableCount(); ++variable)
            if (const double value = values_[variable]; value != 0)
                form_.forEachInColumn(variable, [&](int row, double entry) { work_.at(row) -= entry * value; });
        factor_.solve(work_);
        for (int position = 0; position < form_.rowCount(); ++position)
            values_[basics_[position]] += work_[position];
    }
    double largest = 0;
    for (const int variable : basics_)
        largest = std::max(largest, std::abs(values_[variable]));
    if (!std::isfinite(largest))
        throw NumericalTrouble{};
    tolerance_ = std::max(tolerated_, tolerance::feasibility + tolerance::cancellation * largest);
}

double SimplexBasis::largestInfeasibility() const {
    double largest = 0;
    for (const int variable : basics_)
        largest =
            std::max({largest, form_.lower[variable] - values_[variable], values_[variable] - form_.upper[variable]});
    return largest;
}

double SimplexBasis::inUserUnits(int variable, double value) const {
    const double noise = tolerance::noiseShare * tolerance_;
    value = std::abs(value) < noise ? 0 : value;
    value = value < form_.lower[variable] + noise ? form_.lower[variable] : value;
    value = value > form_.upper[variable] - noise ? form_.upper[variable] : value;
    return value * form_.unit[variable];
}

std::vector<double> SimplexBasis::solution() const {
    std::vector<double> solution(form_.columnCount());
    for (int column = 0; column < form_.columnCount(); ++column)
        solution[column] = inUserUnits(column, values_[column]);
    return solution;
}

void SimplexBasis::computeColumn(int variable, IndexedVector& column) const {
    column.reset(form_.rowCount());
    form_.forEachInColumn(variable, [&](int row, double value) { column.at(row) = value; });
    factor_.solve(column);
    column.findNonZeros();
}

void SimplexBasis::computeRow(int position, IndexedVector& inverseRow, IndexedVector& row) const {
    inverseRow.reset(form_.rowCount());
    inverseRow.at(position) = 1;
    factor_.solveTransposed(inverseRow);
    inverseRow.findNonZeros();
    row.reset(form_.variableCount());
    for (const int constraint : inverseRow.nonZeros) {
        const double multiple = inverseRow[constraint];
        form_.rows.forEach(constraint, [&](int column, double value) { row.at(column) += multiple * value; });
        row.at(form_.columnCount() + constraint) = -multiple;
    }
    row.findNonZeros();
    // Under the other basic variables, all is zero but for rounding.
    for (const int variable : row.nonZeros)
        if (statuses_[variable] == BasisStatus::basic)
            row.zero(variable);
    std::erase_if(row.nonZeros, [&](int variable) { return row[variable] == 0; });
}

bool SimplexBasis::trusts(double fromColumn, double fromRow) const {
    if (isFresh() && fromColumn * fromRow <= 0)
        throw NumericalTrouble{};
    return isFresh() || (std::abs(fromColumn) >= tolerance::doubtfulPivot &&
                         std::abs(fromColumn - fromRow) <= tolerance::pivotAgreement * std::abs(fromColumn));
}

void SimplexBasis::move(int variable, double change, const IndexedVector& column) {
    values_[variable] += change;
    for (const int position : column.nonZeros)
        values_[basics_[position]] -= change * column[position];
}

void SimplexBasis::exchange(int entering, int position, const IndexedVector& column) {
    const int leaving = basics_[position];
    const double arrived = values_[leaving];
    putOnBound(leaving, form_.upper[leaving] - arrived < arrived - form_.lower[leaving]);
    // A variable that left a little beyond its bound stays there: putting it back would move the entering
    // variable by that much divided by the pivot.
    if (std::abs(values_[leaving] - arrived) > tolerance::noiseShare * tolerance_ * std::abs(column[position]))
        values_[leaving] = arrived;
    statuses_[entering] = BasisStatus::basic;
    basics_[position] = entering;
    factor_.replaceColumn(position, column);
}

void SimplexBasis::flip(std::span<const int> variables) {
    if (variables.empty())
        return;
    work_.reset(form_.rowCount());
    for (const int variable : variables) {
        const double before = values_[variable];
        putOnBound(variable, statuses_[variable] == BasisStatus::atLower);
        const double change = values_[variable] - before;
        form_.forEachInColumn(variable, [&](int row, double entry) { work_.at(row) += entry * change; });
    }
    factor_.solve(work_);
    work_.forEachRising([this](int position) { values_[basics_[position]] -= work_[position]; });
}

void ReducedCosts::recompute(const SimplexBasis& basis) {
    const StandardForm& form = basis.form();
    duals_.resize(form.rowCount());
    for (int position = 0; position < form.rowCount(); ++position)
        duals_[position] = costs_[basis.basicAt(position)];
    basis.factor().solveTransposed(duals_);
    double largest = 0;
    for (const double dual : duals_)
        largest = std::max(largest, std::abs(dual));
    tolerance_ = tolerance::optimality + tolerance::dualCancellation * largest;
    reduced_ = costs_;
    for (int variable = 0; variable < form.variableCount(); ++variable) {
        double& reduced = reduced_[variable];
        if (basis.mayRise(variable) || basis.mayFall(variable))
            form.forEachInColumn(variable, [&](int row, double value) { reduced -= duals_[row] * value; });
        else
            reduced = 0;
    }
}

void ReducedCosts::update(int entering, int leaving, const IndexedVector& row) {
    const double multiple = reduced_[entering] / row[entering];
    for (const int variable : row.nonZeros)
        reduced_[variable] -= multiple * row[variable];
    reduced_[entering] = 0;
    reduced_[leaving] = -multiple;
}

void ReducedCosts::shiftTo(int variable, double reduced) {
    costs_[variable] += reduced - reduced_[variable];
    reduced_[variable] = reduced;
}

} // namespace paretoscope
