#pragma once

#include "core/engines/trees/dense_tableau.h"
#include "core/engines/trees/tree_engine.h"

#include <deque>

namespace paretoscope {

/// Minimises the first objective of a small, purely integer program under one limit on the second after another:
/// depth first on dense tableaus, with reduced-cost fixing at every node.
class DenseTree : public TreeEngine {
public:
    static bool suits(const IntegerTask& task);

    DenseTree(const IntegerTask& task, Archive& archive, Run& run)
        : TreeEngine(task, archive, run), solution_(task.program.variables.size()) {}

private:
    struct Branch {
        std::size_t row = 0;
        bool upFirst = false;
    };

    void search() override;
    /// False if the figures cannot be trusted.
    bool reachOptimum();
    DenseTableau::Outcome solveRoot();
    bool explore(std::size_t depth, std::size_t cellsAbove);
    std::optional<Branch> chooseBranch(DenseTableau& node) const;
    bool keepSolution(const DenseTableau& node);
    double cutoffByArchive() const;

    DenseTableau root_;
    std::int64_t rootPivots_ = -1; ///< since it was built; -1 if it has to be built anew
    std::deque<DenseTableau> path_;
    std::vector<double> solution_;

    double cutoff_ = 0;
    double usualGap_ = 1; ///< between the root's bound and the optimum
};

} // namespace paretoscope
