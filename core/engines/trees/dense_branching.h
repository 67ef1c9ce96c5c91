#pragma once

#include "core/engines/trees/dense_tableau.h"

#include <deque>

namespace paretoscope {

/// Minimises one objective of a small, purely integer program under one set of limits after another: depth first on
/// dense tableaus, with reduced-cost fixing at every node. Its owner keeps the solutions.
class DenseBranching {
public:
    /// The row `objective` of the program is minimised. Its values are whole.
    DenseBranching(const Program& program, int objective, Run& run);
    virtual ~DenseBranching() = default;

    /// The rows that it limits have no lower limits. False if the figures cannot be trusted.
    bool minimise(std::span<const DenseTableau::Limit> limits);

protected:
    /// The worst value that would still be a gain.
    virtual double worstOfUse() const = 0;
    /// False unless the solution, checked exactly, holds and has this value.
    virtual bool keep(const std::vector<double>& solution, double value) = 0;

private:
    struct Branch {
        std::size_t row = 0;
        bool upFirst = false;
    };

    DenseTableau::Outcome solveRoot(std::span<const DenseTableau::Limit> limits);
    bool explore(std::size_t depth, std::size_t cellsAbove);
    std::optional<Branch> chooseBranch(DenseTableau& node) const;
    bool keepSolution(const DenseTableau& node);

    const Program& program_;
    const int objective_;
    Run& run_;
    DenseTableau root_;
    std::int64_t rootPivots_ = -1; ///< since it was built; -1 if it has to be built anew
    std::deque<DenseTableau> path_;
    std::vector<double> solution_;

    double cutoff_ = 0;
    double usualGap_ = 1; ///< between the root's bound and the optimum
};

} // namespace paretoscope
