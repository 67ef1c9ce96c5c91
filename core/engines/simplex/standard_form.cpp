#include "core/engines/simplex/standard_form.h"

#include "core/model/number_range.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

double nearestPowerOfTwo(double value) {
    return std::exp2(std::round(std::log2(value)));
}

Spread spreadOf(const Row& row, const std::vector<double>& unit) {
    Spread spread;
    for (const Term& term : row.terms)
        spread.add(term.coefficient * unit[term.variable]);
    return spread;
}

double rowUnit(const Row& row, const std::vector<double>& unit) {
    const Spread spread = spreadOf(row, unit);
    return spread.largest > 0 ? nearestPowerOfTwo(spread.largest) : 1;
}

/// Geometric scaling: rows and columns in turn get their extreme entries equally far from 1.
std::vector<double> balancedColumnUnits(const Program& program) {
    constexpr int passes = 6;
    std::vector<double> unit(program.variables.size(), 1);
    for (int pass = 0; pass < passes; ++pass) {
        std::vector<Spread> spreads(unit.size());
        for (const Row& row : program.rows) {
            const double middle = spreadOf(row, unit).middle();
            for (const Term& term : row.terms)
                spreads[term.variable].add(term.coefficient / middle);
        }
        std::ranges::transform(spreads, unit.begin(), [](const Spread& spread) { return 1 / spread.middle(); });
    }
    std::ranges::transform(unit, unit.begin(), nearestPowerOfTwo);
    return unit;
}

void appendRow(StandardForm& form, const Row& row) {
    const double unit = rowUnit(row, form.unit);
    for (const Term& term : row.terms)
        form.rows.add(term.variable, term.coefficient * form.unit[term.variable] / unit);
    form.rows.endLine();
    form.unit.push_back(unit);
    form.lower.push_back(row.lower / unit);
    form.upper.push_back(row.upper / unit);
    for (std::vector<double>& cost : form.costs)
        cost.push_back(0);
}

} // namespace

double typicalUnit(std::span<const double> numbers) {
    double logSum = 0;
    int count = 0;
    Spread spread;
    for (const double number : numbers) {
        if (number != 0 && std::isfinite(number)) {
            logSum += std::log2(std::abs(number));
            ++count;
            spread.add(number);
        }
    }
    if (count == 0)
        return 1;
    const double mean = std::exp2(logSum / count);
    return nearestPowerOfTwo(
        std::clamp(tolerance::unitOverSmallest * spread.smallest, tolerance::leastUnitShare * mean, mean));
}

StandardForm::StandardForm(const LinearTask& task) : unit(balancedColumnUnits(task.program)) {
    const Program& program = task.program;
    std::vector<double> bounds;
    for (int column = 0; column < program.variableCount(); ++column)
        bounds.insert(bounds.end(),
                      {program.variables[column].lower / unit[column], program.variables[column].upper / unit[column]});
    for (const Row& row : program.rows) {
        const double scale = rowUnit(row, unit);
        bounds.insert(bounds.end(), {row.lower / scale, row.upper / scale});
    }
    const double common = typicalUnit(bounds);
    for (int column = 0; column < program.variableCount(); ++column) {
        unit[column] *= common;
        lower.push_back(program.variables[column].lower / unit[column]);
        upper.push_back(program.variables[column].upper / unit[column]);
    }
    for (std::size_t k = 0; k < costs.size(); ++k) {
        costs[k].resize(unit.size());
        for (const Term& term : task.objectives[k].terms)
            costs[k][term.variable] = term.coefficient * unit[term.variable];
        costUnit[k] = typicalUnit(costs[k]);
        for (double& cost : costs[k])
            cost /= costUnit[k];
    }
    for (const Row& row : program.rows)
        appendRow(*this, row);
    columns.transpose(rows, program.variableCount());
}

void StandardForm::addRows(std::span<const Row> added) {
    for (const Row& row : added)
        appendRow(*this, row);
    ++revision;
    columns.transpose(rows, columnCount());
}

void StandardForm::removeRows(std::span<const int> removed) {
    for (std::size_t rank = removed.size(); rank-- > 0;)
        for (std::vector<double>* values : {&lower, &upper, &unit, &costs[0], &costs[1]})
            values->erase(values->begin() + columnCount() + removed[rank]);
    SparseLines kept;
    for (int other = 0; other < rowCount(); ++other) {
        if (!std::ranges::binary_search(removed, other)) {
            rows.forEach(other, [&](int column, double value) { kept.add(column, value); });
            kept.endLine();
        }
    }
    rows = std::move(kept);
    ++revision;
    columns.transpose(rows, columnCount());
}

} // namespace paretoscope
