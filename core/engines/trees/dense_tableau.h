#pragma once

#include "core/engines/trees/integer_task.h"

namespace paretoscope {

/// The relaxation of a small integer program as a dense tableau, for the dual simplex. It minimises one of the
/// rows. Copies leave out the variables that have been fixed, so a tree's nodes get cheaper as it goes down.
///
/// Variables are numbered columns first, then rows. Each non-basic one is counted from the bound that it stands on, so
/// all of them can only rise, and at an optimum no cost is negative.
class DenseTableau {
public:
    struct Basic {
        int variable = 0;
        double value = 0;
        double lower = 0;
        double upper = 0;
    };
    /// For a row that has no lower limit.
    struct Limit {
        int row = 0;
        double most = 0;
    };
    enum class Outcome { optimal, cutOff, doubtful };

    DenseTableau() = default;
    /// The basis of all rows. The variables must have both bounds.
    DenseTableau(const Program& program, int objectiveRow);

    /// Becomes `from`, which is optimal, less what cannot move within `cutoff`. Their values go to `solution`.
    /// `from` may be this tableau.
    void narrow(const DenseTableau& from, double cutoff, std::span<double> solution);
    /// `cutOff` means that nothing feasible has an objective of at most `cutoff`.
    Outcome solve(double cutoff, std::int64_t& pivots);

    double objective() const { return objective_; }
    std::span<Basic> basics() { return basics_; }
    std::size_t cellCount() const { return cells_.size(); }
    /// Only before `narrow`.
    void setLimit(Limit limit);
    /// The least that the objective rises for each unit that a basic variable is pushed down, and up.
    std::array<double, 2> penalties(std::size_t row) const;
    /// Writes the columns that are still in the tableau.
    void writeTo(std::span<double> solution) const;

private:
    struct NonBasic {
        int variable = 0;
        int direction = 1; ///< -1 if it stands on its upper bound
        double origin = 0;
        double range = 0;
    };
    struct Candidate {
        double ratio = 0;
        double rate = 0;
        std::size_t column = 0;
    };

    /// What a unit of each non-basic variable adds to a basic one. The row after the last is the objective's.
    std::span<double> rowAt(std::size_t row) { return {cells_.data() + row * free_.size(), free_.size()}; }
    std::span<const double> rowAt(std::size_t row) const { return {cells_.data() + row * free_.size(), free_.size()}; }

    std::optional<std::size_t> chooseLeaving() const;
    std::optional<Candidate> chooseEntering(std::size_t row, int direction, double cutoff);
    void move(std::size_t column, double amount);
    void flip(std::size_t column);
    void exchange(std::size_t row, std::size_t column, int direction);

    std::vector<Basic> basics_;
    std::vector<NonBasic> free_;
    std::vector<double> cells_;
    double objective_ = 0;
    int columnCount_ = 0;
    std::vector<double> rowScales_;
    std::vector<Candidate> candidates_;
    std::vector<std::size_t> kept_;
};

} // namespace paretoscope
