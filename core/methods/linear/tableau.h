#pragma once

#include "core/engines/simplex/linear_task.h"
#include "core/exact/exact_basis.h"

namespace paretoscope {

/// The dense tableau of the blackboard. Each row has a slack, named after it, that measures what is left to its upper
/// limit, or else what it has over its lower one. It starts from the basis of all slacks. For two phases and big-M, an
/// equation has no slack, and a row that its slack cannot meet has an artificial variable.
class Tableau : public ExactBasis {
public:
    static constexpr int mostRows = 40;
    static constexpr int mostColumns = 80;
    static bool suits(const Program& program) {
        return program.rowCount() <= mostRows && program.variableCount() <= mostColumns;
    }

    explicit Tableau(const LinearTask& task, Course::Start wanted = Course::Start::shortfall);

    /// By row: the variable whose column began as that of the identity, and so is now that of B⁻¹.
    const std::vector<int>& unitColumns() const { return unitColumns_; }
    /// By row: how much its right-hand side rises for a unit rise of the limit of this row of the program.
    std::vector<Rational> responseTo(int programRow) const;
    void shiftLimit(int programRow, const Rational& change);

    std::unique_ptr<ExactBasis> clone() const override { return std::make_unique<Tableau>(*this); }
    std::vector<Rational> column(int variable) const override;
    std::vector<Rational> reducedCosts(const std::vector<Rational>& costs) const override;
    std::vector<Rational> values() const override;

private:
    void rebase(std::vector<int> before) override;
    void pivot(int row, int variable);
    /// Returns whether the row lacks a basic variable.
    bool addRow(const Row& row, bool hasArtificials);
    void standInForDualStart();

    std::vector<int> unitColumns_;
    std::vector<int> signs_; ///< by row of the program: −1 if it was multiplied by that

    std::vector<std::vector<Rational>> rows_; ///< each ends with its right-hand side
};

/// The run of `sweepBySimplex` for someone who wants the steps of a small program.
void sweepOnTableau(const LinearTask& task, Run& run);

} // namespace paretoscope
