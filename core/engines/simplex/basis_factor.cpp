#include "core/engines/simplex/basis_factor.h"

#include <array>

namespace paretoscope {

bool BasisFactor::factorise(const SparseLines& columns) {
    etas_.clear();
    pivots_.clear();
    etaWork_ = 0;
    const bool isSound = elimination_.factorise(columns, factors_);
    // Measured: factorising, and the pricing that follows it, take about as long as this many passes over the factors.
    constexpr double passesPerFactorisation = 25;
    factorWork_ = passesPerFactorisation *
                  static_cast<double>(2 * factors_.diagonal.size() + factors_.lowerColumns.values.size() +
                                      factors_.upperRows.values.size());
    return isSound;
}

void BasisFactor::solve(IndexedVector& x) const {
    IndexedVector& work = bySteps_;
    work.reset(size());
    x.forEachRising([&](int row) {
        if (x[row] != 0)
            work.at(factors_.stepOfRow[row]) = x[row];
    });
    x.reset(size());
    work.forEachRising(
        [&](int step) {
            if (const double value = work[step]; value != 0)
                factors_.lowerColumns.forEach(step, [&](int later, double entry) { work.at(later) -= value * entry; });
        },
        factors_.firstInLower);
    work.forEachFalling([&](int step) {
        if (work[step] == 0)
            return;
        const double value = x.at(factors_.columnAt[step]) = work[step] / factors_.diagonal[step];
        factors_.upperColumns.forEach(step, [&](int earlier, double entry) { work.at(earlier) -= value * entry; });
    });
    for (int eta = 0; eta < etas_.count(); ++eta) {
        if (std::abs(x[pivots_[eta].position]) <= tolerance::zeroEntry)
            continue;
        const double multiple = x.at(pivots_[eta].position) /= pivots_[eta].value;
        etas_.forEach(eta, [&](int position, double value) { x.at(position) -= multiple * value; });
    }
}

void BasisFactor::solveTransposed(IndexedVector& y) const {
    for (int eta = etas_.count() - 1; eta >= 0; --eta) {
        // Two sums, so that each addition need not wait for the last.
        std::array<double, 2> sums{y[pivots_[eta].position], 0};
        int at = etas_.starts[eta];
        for (const int end = etas_.starts[eta + 1]; at + 1 < end; at += 2) {
            sums[0] -= y[etas_.indices[at]] * etas_.values[at];
            sums[1] -= y[etas_.indices[at + 1]] * etas_.values[at + 1];
        }
        if (at < etas_.starts[eta + 1])
            sums[0] -= y[etas_.indices[at]] * etas_.values[at];
        y.at(pivots_[eta].position) = (sums[0] + sums[1]) / pivots_[eta].value;
    }
    IndexedVector& work = bySteps_;
    work.reset(size());
    y.forEachRising([&](int position) {
        if (y[position] != 0)
            work.at(factors_.stepOfColumn[position]) = y[position];
    });
    y.reset(size());
    work.forEachRising([&](int step) {
        if (work[step] == 0)
            return;
        const double value = work.at(step) /= factors_.diagonal[step];
        factors_.upperRows.forEach(step, [&](int later, double entry) { work.at(later) -= value * entry; });
    });
    work.forEachFalling([&](int step) {
        if (work[step] == 0)
            return;
        const double value = y.at(factors_.rowAt[step]) = work[step];
        factors_.lowerRows.forEach(step, [&](int earlier, double entry) { work.at(earlier) -= value * entry; });
    });
}

void BasisFactor::throughIndexed(std::vector<double>& values, void (BasisFactor::*solver)(IndexedVector&) const) const {
    copy_.reset(size());
    for (int index = 0; index < size(); ++index)
        copy_.at(index) = values[index];
    (this->*solver)(copy_);
    std::ranges::copy(copy_.values(), values.begin());
}

void BasisFactor::solve(std::vector<double>& x) const {
    throughIndexed(x, &BasisFactor::solve);
}

void BasisFactor::solveTransposed(std::vector<double>& y) const {
    throughIndexed(y, &BasisFactor::solveTransposed);
}

void BasisFactor::replaceColumn(int position, const IndexedVector& solved) {
    for (const int other : solved.nonZeros)
        if (other != position)
            etas_.add(other, solved[other]);
    etas_.endLine();
    pivots_.push_back({position, solved[position]});
    etaWork_ += 2.0 * static_cast<double>(etas_.values.size());
}

bool BasisFactor::isStale() const {
    constexpr int mostUpdates = 100; // beyond which errors pile up, however cheap the updates are
    // An extreme pivot leads into or out of a nearly singular basis, and what was updated across it is spoilt.
    const double last = pivots_.empty() ? 1 : std::abs(pivots_.back().value);
    return std::min(last, 1 / last) < tolerance::extremePivot || updateCount() >= mostUpdates || etaWork_ > factorWork_;
}

} // namespace paretoscope
