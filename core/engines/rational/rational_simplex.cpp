#include "core/engines/rational/rational_simplex.h"

#include <algorithm>

namespace paretoscope {
namespace {

/// For one solve; some five seconds.
constexpr std::int64_t mostLabour = 100'000'000;

} // namespace

RationalSimplex::RationalSimplex(Run& run)
    : run_(run), labour_([&run](std::int64_t total) {
          run.checkpoint();
          if (total > mostLabour)
              throw NumericalTrouble{};
      }),
      factor_(labour_) {}

void RationalSimplex::loadMatrix(const StandardForm& form) {
    columnCount_ = form.columnCount();
    units_ = form.unit;
    columns_.assign(form.variableCount(), {});
    for (int variable = 0; variable < form.variableCount(); ++variable) {
        run_.throwIfStopped();
        form.forEachInColumn(variable, [&](int row, double entry) {
            columns_[variable].push_back({row, rationalOf(entry * units_[columnCount_ + row] / units_[variable])});
        });
    }
    lower_.resize(columns_.size());
    upper_.resize(columns_.size());
    values_.resize(columns_.size());
    costs_.resize(columns_.size());
    revision_ = form.revision;
}

void RationalSimplex::load(const SimplexBasis& basis) {
    const StandardForm& form = basis.form();
    if (revision_ != form.revision)
        loadMatrix(form);
    const auto set = [](Bound& bound, double given) {
        if (bound.given != given)
            bound = {given, std::isfinite(given) ? rationalOf(given) : Rational()};
    };
    statuses_ = basis.statuses();
    for (int variable = 0; variable < form.variableCount(); ++variable) {
        set(lower_[variable], form.lower[variable] * units_[variable]);
        set(upper_[variable], form.upper[variable] * units_[variable]);
        if (statuses_[variable] != BasisStatus::basic)
            putOnBound(variable, statuses_[variable] == BasisStatus::atUpper);
    }
    // Floating point may have failed half way through mending its basis.
    if (std::ranges::count(statuses_, BasisStatus::basic) != form.rowCount()) {
        for (int variable = 0; variable < columnCount_; ++variable)
            putOnBound(variable, false);
        std::fill(statuses_.begin() + columnCount_, statuses_.end(), BasisStatus::basic);
    }
    basics_.clear();
    for (int variable = 0; variable < form.variableCount(); ++variable)
        if (statuses_[variable] == BasisStatus::basic)
            basics_.push_back(variable);
    duals_.resize(basics_.size());
    column_.resize(basics_.size());
}

void RationalSimplex::putOnBound(int variable, bool preferUpper) {
    const Bound& lower = lower_[variable];
    const Bound& upper = upper_[variable];
    const bool atUpper = upper.isFinite() && (preferUpper || !lower.isFinite());
    values_[variable] = atUpper ? upper.value : lower.value;
    statuses_[variable] = lower.given == upper.given ? BasisStatus::fixed
                          : atUpper                  ? BasisStatus::atUpper
                          : lower.isFinite()         ? BasisStatus::atLower
                                                     : BasisStatus::free;
}

void RationalSimplex::factorise() {
    for (;;) {
        std::vector<const RationalLine*> chosen;
        chosen.reserve(basics_.size());
        for (const int variable : basics_)
            chosen.push_back(&columns_[variable]);
        const std::vector<RationalFactor::Gap> gaps = factor_.factorise(chosen);
        if (gaps.empty())
            return;
        for (const RationalFactor::Gap& gap : gaps)
            putOnBound(basics_[gap.position], false);
        for (const RationalFactor::Gap& gap : gaps)
            statuses_[basics_[gap.position] = columnCount_ + gap.row] = BasisStatus::basic;
    }
}

void RationalSimplex::computeValues() {
    std::ranges::fill(column_, 0);
    for (std::size_t variable = 0; variable < columns_.size(); ++variable)
        if (statuses_[variable] != BasisStatus::basic && sgn(values_[variable]) != 0)
            for (const RationalEntry& entry : columns_[variable])
                labour_.subtractProduct(column_[entry.index], entry.value, values_[variable]);
    factor_.solve(column_);
    for (std::size_t position = 0; position < basics_.size(); ++position)
        values_[basics_[position]].swap(column_[position]);
}

int RationalSimplex::breach(int variable) const {
    return lower_[variable].isFinite() && values_[variable] < lower_[variable].value   ? -1
           : upper_[variable].isFinite() && values_[variable] > upper_[variable].value ? 1
                                                                                       : 0;
}

bool RationalSimplex::price(const std::vector<Rational>& costs) {
    bool isFeasible = true;
    for (std::size_t position = 0; position < basics_.size(); ++position) {
        duals_[position] = breach(basics_[position]);
        isFeasible = isFeasible && sgn(duals_[position]) == 0;
    }
    if (isFeasible)
        std::ranges::copy(costs, costs_.begin());
    std::fill(costs_.begin() + (isFeasible ? std::ssize(costs) : 0), costs_.end(), 0);
    for (std::size_t position = 0; isFeasible && position < basics_.size(); ++position)
        duals_[position] = costs_[basics_[position]];
    factor_.solveTransposed(duals_);
    return isFeasible;
}

Rational RationalSimplex::reducedCost(int variable) {
    Rational reduced = costs_[variable];
    for (const RationalEntry& entry : columns_[variable])
        if (sgn(duals_[entry.index]) != 0)
            labour_.subtractProduct(reduced, entry.value, duals_[entry.index]);
    return reduced;
}

auto RationalSimplex::chooseEntering(bool byBland) -> Move {
    Move best;
    double bestGain = -1;
    for (int variable = 0; variable < std::ssize(columns_); ++variable) {
        const BasisStatus status = statuses_[variable];
        if (status == BasisStatus::basic || status == BasisStatus::fixed)
            continue;
        const Rational reduced = reducedCost(variable);
        if (sgn(reduced) == 0 || status == (sgn(reduced) > 0 ? BasisStatus::atLower : BasisStatus::atUpper))
            continue;
        if (byBland)
            return {variable, -sgn(reduced)};
        if (const double gain = std::abs(reduced.get_d()) * units_[variable]; gain > bestGain) {
            bestGain = gain;
            best = {variable, -sgn(reduced)};
        }
    }
    return best;
}

bool RationalSimplex::carryOut(Move move) {
    std::ranges::fill(column_, 0);
    for (const RationalEntry& entry : columns_[move.variable])
        column_[entry.index] = entry.value;
    factor_.solve(column_);

    std::optional<Rational> step;
    if (lower_[move.variable].isFinite() && upper_[move.variable].isFinite())
        step = upper_[move.variable].value - lower_[move.variable].value;
    int leaving = -1;
    bool leavesAtUpper = move.direction > 0;
    for (int position = 0; position < std::ssize(basics_); ++position) {
        const int variable = basics_[position];
        const int motion = -move.direction * sgn(column_[position]);
        const int beyond = motion == 0 ? 0 : breach(variable);
        // One that is out of bounds blocks where it comes back in, and never while it moves further out.
        const bool toUpper = beyond == 0 ? motion > 0 : beyond > 0;
        const Bound& bound = (toUpper ? upper_ : lower_)[variable];
        if (motion == beyond || !bound.isFinite())
            continue;
        const Rational ratio = abs((bound.value - values_[variable]) / column_[position]);
        if (!step || ratio < *step || (ratio == *step && leaving >= 0 && variable < basics_[leaving])) {
            step = ratio;
            leaving = position;
            leavesAtUpper = toUpper;
        }
    }
    if (!step)
        ray_.assign(columns_.size(), 0);
    std::vector<Rational>& moved = step ? values_ : ray_;
    const Rational change = move.direction * step.value_or(1);
    moved[move.variable] += change;
    for (std::size_t position = 0; sgn(change) != 0 && position < basics_.size(); ++position)
        if (sgn(column_[position]) != 0)
            labour_.subtractProduct(moved[basics_[position]], column_[position], change);
    if (!step)
        return false;
    stalls_ = sgn(change) == 0 ? stalls_ + 1 : 0;
    putOnBound(leaving < 0 ? move.variable : basics_[leaving], leavesAtUpper);
    if (leaving >= 0) {
        statuses_[basics_[leaving] = move.variable] = BasisStatus::basic;
        factor_.replaceColumn(leaving, column_);
    }
    return true;
}

auto RationalSimplex::minimise(const std::vector<Rational>& costs) -> Outcome {
    labour_.restart();
    std::ranges::fill(duals_, 0);
    for (std::size_t variable = 0; variable < columns_.size(); ++variable)
        if (lower_[variable].given > upper_[variable].given)
            return Outcome::infeasible;
    factorise();
    computeValues();
    for (stalls_ = 0;; ++run_.stats().pivots) {
        run_.checkpoint();
        if (factor_.isStale())
            factorise();
        const bool isFeasible = price(costs);
        // Bland's rule cannot cycle, but is slow to get anywhere.
        constexpr int stallsBeforeBland = 50;
        const Move move = chooseEntering(stalls_ > stallsBeforeBland);
        if (move.variable < 0)
            return isFeasible ? Outcome::optimal : Outcome::infeasible;
        if (!carryOut(move))
            return Outcome::ray;
    }
}

void RationalSimplex::keepOptimal() {
    for (int variable = 0; variable < std::ssize(columns_); ++variable) {
        const BasisStatus status = statuses_[variable];
        if ((status != BasisStatus::atLower && status != BasisStatus::atUpper) || sgn(reducedCost(variable)) == 0)
            continue;
        if (status == BasisStatus::atLower)
            upper_[variable] = lower_[variable];
        else
            lower_[variable] = upper_[variable];
        statuses_[variable] = BasisStatus::fixed;
    }
}

std::vector<int> RationalSimplex::conflictingRows() const {
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(duals_); ++row)
        if (sgn(duals_[row]) != 0)
            rows.push_back(row);
    return rows;
}

} // namespace paretoscope
