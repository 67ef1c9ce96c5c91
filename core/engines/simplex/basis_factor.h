#pragma once

#include "core/engines/simplex/elimination.h"
#include "core/engines/simplex/indexed_vector.h"

namespace paretoscope {

/// Solves with a basis matrix B: its sparse LU, then one eta matrix for each column exchanged since. The work goes by
/// the non-zeros that a solve meets. Only one thread at a time may use it.
class BasisFactor {
public:
    /// False if the matrix is singular, or too nearly so to be of use.
    bool factorise(const SparseLines& columns);
    /// x ← B⁻¹ x
    void solve(IndexedVector& x) const;
    void solve(std::vector<double>& x) const;
    /// y ← B⁻ᵀ y
    void solveTransposed(IndexedVector& y) const;
    void solveTransposed(std::vector<double>& y) const;
    /// Replaces the column at `position` by the one for which `solve` gave `solved`.
    void replaceColumn(int position, const IndexedVector& solved);

    int updateCount() const { return etas_.count(); }
    /// Whether the updates have come to cost more than factorising again would.
    bool isStale() const;

private:
    struct Pivot {
        int position = 0;
        double value = 1;
    };

    int size() const { return static_cast<int>(factors_.rowAt.size()); }
    void throughIndexed(std::vector<double>& values, void (BasisFactor::*solver)(IndexedVector&) const) const;

    Elimination elimination_;
    Triangles factors_;
    SparseLines etas_;
    std::vector<Pivot> pivots_;
    double factorWork_ = 0;
    double etaWork_ = 0;
    mutable IndexedVector bySteps_;
    mutable IndexedVector copy_;
};

} // namespace paretoscope
