#pragma once

#include "core/engines/simplex/standard_form.h"

#include <memory>

namespace paretoscope {

/// A dense vector with the list of its non-zeros.
struct IndexedVector {
    std::vector<double> values;
    std::vector<int> nonZeros;

    void reset(int size) { values.assign(size, 0); }
    /// Rebuilds the list, leaving out rounding noise.
    void findNonZeros();
    double operator[](int index) const { return values[index]; }
};

/// Solves with a basis matrix B: KLU's sparse LU, then one eta matrix for each column exchanged since.
class BasisFactor {
public:
    BasisFactor();
    ~BasisFactor();

    /// False if the matrix is singular, or too nearly so to be of use.
    bool factorise(SparseLines& columns);
    /// x ← B⁻¹ x
    void solve(std::vector<double>& x) const;
    /// y ← B⁻ᵀ y
    void solveTransposed(std::vector<double>& y) const;
    /// Replaces the column at `position` by the one for which `solve` gave `solved`.
    void replaceColumn(int position, const IndexedVector& solved);

    int updateCount() const { return etas_.count(); }
    /// Whether the updates have come to cost more than factorising again would.
    bool isStale() const;

private:
    struct Klu;
    struct Pivot {
        int position = 0;
        double value = 1;
    };

    std::unique_ptr<Klu> klu_;
    SparseLines etas_;
    std::vector<Pivot> pivots_;
    double factorWork_ = 0;
    double etaWork_ = 0;
};

} // namespace paretoscope
