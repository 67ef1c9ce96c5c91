#pragma once

#include "core/engines/simplex/linear_task.h"
#include "core/exact/exact_basis.h"

namespace paretoscope {

/// The dense tableau of the blackboard. Each row has a slack, named after it, that measures what is left to its upper
/// limit, or else what it has over its lower one. It starts from the basis of all slacks.
class Tableau : public ExactBasis {
public:
    static constexpr int mostRows = 40;
    static constexpr int mostColumns = 80;
    static bool suits(const Program& program) {
        return program.rowCount() <= mostRows && program.variableCount() <= mostColumns;
    }

    explicit Tableau(const LinearTask& task);

    std::unique_ptr<ExactBasis> clone() const override { return std::make_unique<Tableau>(*this); }
    std::vector<Rational> column(int variable) const override;
    std::vector<Rational> reducedCosts(const std::vector<Rational>& costs) const override;
    std::vector<Rational> values() const override;

private:
    void rebase(std::vector<int> before) override;
    void pivot(int row, int variable);

    std::vector<std::vector<Rational>> rows_; ///< each ends with its right-hand side
};

/// The run of `sweepBySimplex` for someone who wants the steps of a small program.
void sweepOnTableau(const LinearTask& task, Run& run);

} // namespace paretoscope
