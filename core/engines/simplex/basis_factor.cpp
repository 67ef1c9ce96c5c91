#include "core/engines/simplex/basis_factor.h"

#include "core/model/tolerances.h"

#include <klu.h>

#include <algorithm>
#include <cmath>

namespace paretoscope {

void IndexedVector::findNonZeros() {
    nonZeros.resize(values.size());
    std::size_t count = 0;
    // Without a branch, which would be mispredicted half the time.
    for (int index = 0; index < std::ssize(values); ++index) {
        nonZeros[count] = index;
        count += std::abs(values[index]) > tolerance::zeroEntry ? 1 : 0;
    }
    nonZeros.resize(count);
}

struct BasisFactor::Klu {
    Klu() {
        klu_defaults(&common);
        common.scale = -1;   // the problem is scaled already
        common.ordering = 1; // COLAMD: a basis has no meaningful diagonal
        common.tol = 0.1;    // the threshold that simplex codes use; KLU's own suits circuits
    }
    ~Klu() { release(); }
    Klu(const Klu&) = delete;
    Klu& operator=(const Klu&) = delete;

    void release() {
        klu_free_numeric(&numeric, &common);
        klu_free_symbolic(&symbolic, &common);
    }

    klu_common common{};
    klu_symbolic* symbolic = nullptr;
    klu_numeric* numeric = nullptr;
};

BasisFactor::BasisFactor() : klu_(std::make_unique<Klu>()) {}
BasisFactor::~BasisFactor() = default;

bool BasisFactor::factorise(SparseLines& columns) {
    klu_->release();
    etas_.clear();
    pivots_.clear();
    etaWork_ = 0;
    if (columns.count() == 0)
        return true;
    klu_->symbolic = klu_analyze(columns.count(), columns.starts.data(), columns.indices.data(), &klu_->common);
    if (klu_->symbolic)
        klu_->numeric = klu_factor(columns.starts.data(), columns.indices.data(), columns.values.data(), klu_->symbolic,
                                   &klu_->common);
    if (klu_->common.status == KLU_OUT_OF_MEMORY || klu_->common.status == KLU_TOO_LARGE)
        throw std::bad_alloc();
    if (!klu_->numeric)
        return false;
    // Measured: ordering and factorising take about as long as 60 passes over the factors.
    constexpr double passesPerFactorisation = 60;
    factorWork_ = passesPerFactorisation * (klu_->numeric->lnz + klu_->numeric->unz + klu_->numeric->nzoff);
    const auto* diagonal = static_cast<const double*>(klu_->numeric->Udiag);
    return std::all_of(diagonal, diagonal + columns.count(),
                       [](double pivot) { return std::abs(pivot) > tolerance::noiseShare * tolerance::pivot; });
}

void BasisFactor::solve(std::vector<double>& x) const {
    if (!x.empty())
        klu_solve(klu_->symbolic, klu_->numeric, static_cast<int>(x.size()), 1, x.data(), &klu_->common);
    for (int eta = 0; eta < etas_.count(); ++eta) {
        double& pivot = x[pivots_[eta].position];
        if (std::abs(pivot) <= tolerance::zeroEntry)
            continue;
        const double multiple = pivot /= pivots_[eta].value;
        etas_.forEach(eta, [&](int position, double value) { x[position] -= multiple * value; });
    }
}

void BasisFactor::solveTransposed(std::vector<double>& y) const {
    for (int eta = etas_.count() - 1; eta >= 0; --eta) {
        double sum = y[pivots_[eta].position];
        etas_.forEach(eta, [&](int position, double value) { sum -= y[position] * value; });
        y[pivots_[eta].position] = sum / pivots_[eta].value;
    }
    if (!y.empty())
        klu_tsolve(klu_->symbolic, klu_->numeric, static_cast<int>(y.size()), 1, y.data(), &klu_->common);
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
