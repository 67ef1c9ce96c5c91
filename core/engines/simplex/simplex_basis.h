#pragma once

#include "core/engines/simplex/basis_factor.h"
#include "core/engines/simplex/standard_form.h"
#include "core/model/patience.h"
#include "core/model/tolerances.h"
#include "core/steps/steps.h"

namespace paretoscope {

/// A basis of the revised simplex with bounded variables, and its solution. The primal, the dual and the parametric
/// method all work on it, each taking over where another left off.
class SimplexBasis {
public:
    /// Starts from the basis of all rows.
    explicit SimplexBasis(const LinearTask& task);

    /// For restarts, in the user's units. A variable's number is its column, or the column count plus its row.
    void setBounds(int variable, double lower, double upper);
    void addRows(std::span<const Row> rows);
    /// In rising order.
    void removeRows(std::span<const int> rows);
    void addRow(const Row& row) { addRows({&row, 1}); }
    void removeRow(int row) { removeRows({&row, 1}); }
    const std::vector<BasisStatus>& statuses() const { return statuses_; }
    /// Returns to earlier statuses. Rows added since are basic; what makes no basis is mended with rows.
    void restore(std::vector<BasisStatus> statuses);

    const StandardForm& form() const { return form_; }
    int basicAt(int position) const { return basics_[position]; }
    double value(int variable) const { return values_[variable]; }
    bool mayRise(int variable) const { return (static_cast<unsigned>(statuses_[variable]) & 1U) != 0; }
    bool mayFall(int variable) const { return (static_cast<unsigned>(statuses_[variable]) & 2U) != 0; }
    /// What a unit move saves at this reduced cost, if the variable may move that way; else zero. It has no branch.
    double gainOf(int variable, double reduced) const {
        const auto way = std::signbit(reduced) ? 0U : 1U;
        return std::abs(reduced) * ((static_cast<unsigned>(statuses_[variable]) >> way) & 1U);
    }
    /// The columns' values in the user's units.
    std::vector<double> solution() const;
    /// A scaled value of a variable, put on its bound or on zero if only rounding keeps it off.
    double inUserUnits(int variable, double value) const;

    double feasibilityTolerance() const { return tolerance_; }
    /// Accepts an infeasibility that rounding may have caused and no pivot can remove.
    void tolerate(double infeasibility) { tolerance_ = tolerated_ = infeasibility; }
    double largestInfeasibility() const;

    /// Factorises anew and recomputes the basic values. False if the basis was singular and had to be changed.
    bool refresh();
    bool needsRefresh() const { return changedOutside_ || factor_.isStale(); }
    bool isFresh() const { return !changedOutside_ && factor_.updateCount() == 0; }
    const BasisFactor& factor() const { return factor_; }

    /// The tableau's column, by position: a unit rise of the variable lowers each basic variable by this much.
    void computeColumn(int variable, IndexedVector& column) const;
    /// The tableau's row, over the variables that may enter, and the row of B⁻¹ behind it.
    void computeRow(int position, IndexedVector& inverseRow, IndexedVector& row) const;
    /// Whether the pivot, as its row and its column give it, can be trusted without a fresh factorisation.
    bool trusts(double fromColumn, double fromRow) const;

    void move(int variable, double change, const IndexedVector& column);
    /// Swaps `entering` for the variable at `position`, which has arrived at a bound.
    void exchange(int entering, int position, const IndexedVector& column);
    /// Moves non-basic variables to their other bounds.
    void flip(std::span<const int> variables);

    /// If set, each method calls it after each of its pivots, with λ in the user's units.
    std::function<void(Phase phase, int entering, int leaving, double lambda)> onPivot;
    /// The λ that these weights of the scaled objectives amount to.
    double lambdaOf(double first, double second) const {
        return first / form_.costUnit[0] / (first / form_.costUnit[0] + second / form_.costUnit[1]);
    }

private:
    void putOnBound(int variable, bool preferUpper);
    bool factorise();
    void rebuildFromRows();
    void recomputeValues();

    StandardForm form_;
    std::vector<BasisStatus> statuses_;
    std::vector<int> basics_;
    std::vector<double> values_;
    BasisFactor factor_;
    SparseLines basisColumns_;
    IndexedVector work_;
    double tolerance_ = tolerance::feasibility;
    double tolerated_ = 0;
    bool changedOutside_ = true;
    bool hasOwnFactor_ = false; ///< but for its updates
};

/// The reduced costs of one cost vector, kept in step with a basis.
class ReducedCosts {
public:
    explicit ReducedCosts(std::vector<double> costs) : costs_(std::move(costs)) {}

    void recompute(const SimplexBasis& basis);
    /// Follows an exchange whose tableau row was `row`.
    void update(int entering, int leaving, const IndexedVector& row);
    /// Changes a non-basic variable's cost so that its reduced cost is `reduced`.
    void shiftTo(int variable, double reduced);

    double operator[](int variable) const { return reduced_[variable]; }
    double tolerance() const { return tolerance_; }

private:
    std::vector<double> costs_;
    std::vector<double> reduced_;
    std::vector<double> duals_;
    double tolerance_ = tolerance::optimality;
};

} // namespace paretoscope
