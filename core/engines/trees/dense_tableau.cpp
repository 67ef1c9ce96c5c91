#include "core/engines/trees/dense_tableau.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace paretoscope {

DenseTableau::DenseTableau(const Program& program, int objectiveRow)
    : columnCount_(program.variableCount()), rowScales_(program.rows.size()) {
    for (int column = 0; column < program.variableCount(); ++column) {
        const Variable& variable = program.variables[column];
        free_.push_back({column, 1, variable.lower, variable.upper - variable.lower});
    }
    cells_.resize(program.rows.size() * free_.size());
    const auto fill = [&](const std::vector<Term>& terms, double scale) {
        double value = 0;
        for (const Term& term : terms) {
            rowAt(basics_.size())[term.variable] += term.coefficient * scale;
            value += term.coefficient * scale * free_[term.variable].origin;
        }
        return value;
    };
    for (int index = 0; index < program.rowCount(); ++index) {
        if (index == objectiveRow)
            continue;
        const Row& row = program.rows[index];
        double largest = 1;
        for (const Term& term : row.terms)
            largest = std::max(largest, std::abs(term.coefficient));
        const double scale = rowScales_[index] = std::ldexp(1, -std::ilogb(largest));
        basics_.push_back({columnCount_ + index, fill(row.terms, scale), row.lower * scale, row.upper * scale});
    }
    objective_ = fill(program.rows[objectiveRow].terms, 1);
    for (std::size_t column = 0; column < free_.size(); ++column)
        if (rowAt(basics_.size())[column] < 0)
            flip(column);
}

void DenseTableau::setLimit(Limit limit) {
    const int variable = columnCount_ + limit.row;
    const double most = limit.most * rowScales_[limit.row];
    if (const auto basic = std::ranges::find(basics_, variable, &Basic::variable); basic != basics_.end()) {
        basic->upper = most;
        return;
    }
    const auto own = std::ranges::find(free_, variable, &NonBasic::variable);
    move(own - free_.begin(), own->origin - most);
}

void DenseTableau::narrow(const DenseTableau& from, double cutoff, std::span<double> solution) {
    const std::size_t oldWidth = from.free_.size();
    const std::span<const double> costs = from.rowAt(from.basics_.size());
    const double gap = cutoff - from.objective_;
    kept_.clear();
    free_.resize(oldWidth);
    for (std::size_t column = 0; column < oldWidth; ++column) {
        NonBasic own = from.free_[column];
        const bool isWhole = own.variable < std::ssize(solution);
        if (isWhole && costs[column] * own.range > gap)
            own.range = std::floor(gap / costs[column]);
        if (own.range > 0) {
            free_[kept_.size()] = own;
            kept_.push_back(column);
        } else if (isWhole) {
            solution[own.variable] = own.origin;
        }
    }
    free_.resize(kept_.size());
    basics_ = from.basics_;
    objective_ = from.objective_;
    const std::size_t count = (basics_.size() + 1) * kept_.size();
    cells_.resize(std::max(cells_.size(), count));
    double* next = cells_.data();
    for (std::size_t row = 0; row <= basics_.size(); ++row)
        for (const std::size_t column : kept_)
            *next++ = from.cells_[row * oldWidth + column];
    cells_.resize(count);
}

void DenseTableau::move(std::size_t column, double amount) {
    for (std::size_t row = 0; row < basics_.size(); ++row)
        basics_[row].value += rowAt(row)[column] * amount;
    objective_ += rowAt(basics_.size())[column] * amount;
    free_[column].origin += free_[column].direction * amount;
}

void DenseTableau::flip(std::size_t column) {
    move(column, free_[column].range);
    free_[column].direction *= -1;
    for (std::size_t row = 0; row <= basics_.size(); ++row)
        rowAt(row)[column] *= -1;
}

std::optional<std::size_t> DenseTableau::chooseLeaving() const {
    std::optional<std::size_t> worst;
    double most = tolerance::denseFeasibility;
    for (std::size_t row = 0; row < basics_.size(); ++row) {
        const Basic& basic = basics_[row];
        if (const double excess = std::max(basic.lower - basic.value, basic.value - basic.upper); excess > most) {
            most = excess;
            worst = row;
        }
    }
    return worst;
}

/// Takes the cheapest candidates in turn, and flips those that cannot make up what is missing.
auto DenseTableau::chooseEntering(std::size_t row, int direction, double cutoff) -> std::optional<Candidate> {
    const std::span<const double> entries = rowAt(row);
    const std::span<const double> costs = rowAt(basics_.size());
    candidates_.resize(std::max(candidates_.size(), entries.size()));
    std::size_t count = 0;
    for (std::size_t column = 0; column < entries.size(); ++column) {
        // Of equal ratios, the larger pivot then comes first.
        const double rate = direction * entries[column];
        candidates_[count] = {(std::abs(costs[column]) + tolerance::optimality) / rate, rate, column};
        count += rate > tolerance::pivot ? 1 : 0;
    }
    const Basic& basic = basics_[row];
    while (count > 0) {
        Candidate& cheapest = *std::ranges::min_element(std::span(candidates_).first(count), {}, &Candidate::ratio);
        const double missing = direction > 0 ? basic.lower - basic.value : basic.value - basic.upper;
        if (objective_ + missing * costs[cheapest.column] / cheapest.rate > cutoff)
            break;
        if (cheapest.rate * free_[cheapest.column].range >= missing - tolerance::denseFeasibility)
            return cheapest;
        flip(cheapest.column);
        cheapest = candidates_[--count];
    }
    return std::nullopt;
}

/// The basic variable moves in `direction` to its bound, and stays there.
void DenseTableau::exchange(std::size_t row, std::size_t column, int direction) {
    const Basic leaving = basics_[row];
    const NonBasic entering = free_[column];
    const std::span<double> own = rowAt(row);
    const double pivot = own[column];
    const double bound = direction > 0 ? leaving.lower : leaving.upper;
    move(column, (bound - leaving.value) / pivot);
    const double otherEnd = entering.origin + entering.direction * entering.range;
    basics_[row] = {entering.variable, free_[column].origin, std::min(entering.origin, otherEnd),
                    std::max(entering.origin, otherEnd)};
    free_[column] = {leaving.variable, direction, bound, leaving.upper - leaving.lower};

    own[column] = -direction;
    for (std::size_t other = 0; other <= basics_.size(); ++other) {
        if (other == row)
            continue;
        const std::span<double> cells = rowAt(other);
        const double multiple = std::exchange(cells[column], 0) / pivot;
        if (std::abs(multiple) > tolerance::zeroEntry)
            for (std::size_t at = 0; at < cells.size(); ++at)
                cells[at] -= multiple * own[at];
    }
    const double scale = -entering.direction / pivot;
    for (double& cell : own)
        cell *= scale;
}

auto DenseTableau::solve(double cutoff, std::int64_t& pivots) -> Outcome {
    // Far more than any solve takes that does not cycle.
    for (std::size_t left = 100 + 20 * basics_.size(); left > 0; --left) {
        if (objective_ > cutoff)
            return Outcome::cutOff;
        const std::optional<std::size_t> row = chooseLeaving();
        if (!row)
            return Outcome::optimal;
        const int direction = basics_[*row].value < basics_[*row].lower ? 1 : -1;
        const std::optional<Candidate> entering = chooseEntering(*row, direction, cutoff);
        if (!entering)
            return Outcome::cutOff;
        if (entering->rate < tolerance::doubtfulPivot)
            break;
        exchange(*row, entering->column, direction);
        ++pivots;
    }
    return Outcome::doubtful;
}

std::array<double, 2> DenseTableau::penalties(std::size_t row) const {
    const std::span<const double> entries = rowAt(row);
    const std::span<const double> costs = rowAt(basics_.size());
    double down = tolerance::zeroEntry;
    double up = tolerance::zeroEntry;
    for (std::size_t column = 0; column < entries.size(); ++column) {
        const double yield = entries[column] / (std::abs(costs[column]) + tolerance::optimality);
        down = std::max(down, -yield);
        up = std::max(up, yield);
    }
    return {1 / down, 1 / up};
}

void DenseTableau::writeTo(std::span<double> solution) const {
    for (const NonBasic& own : free_)
        if (own.variable < std::ssize(solution))
            solution[own.variable] = own.origin;
    for (const Basic& basic : basics_)
        if (basic.variable < std::ssize(solution))
            solution[basic.variable] = std::round(basic.value) + 0.0;
}

} // namespace paretoscope
