#pragma once

#include "core/engines/simplex/warm_program.h"
#include "core/kinds/demands/path_trees.h"

namespace paretoscope {

/// Minimises weighted sums for demands by column generation (Ford and Fulkerson, "A Suggested Computation for Maximal
/// Multi-Commodity Network Flows"). Its program has only the paths that Dijkstra's method has found, each as a change
/// from its demand's first (Barnhart, Hane, Johnson and Sigismondi, "A Column Generation and Partitioning Approach for
/// Multi-Commodity Flow Problems"), and only the capacities that have been exceeded. It may throw NumericalTrouble.
class PathMaster {
public:
    PathMaster(const DemandProblem& problem, Run& run);

    /// Call it first. False, with the run finished, if the demands cannot all be carried.
    bool begin();
    /// Returns the first two objectives.
    std::array<double, 2> minimise(std::array<double, 2> weights);
    /// The last optimum, as DemandFlows stores it.
    std::vector<double> solution() const;

private:
    struct Path {
        std::vector<int> ways{};
        double amount = 0;
        BasisStatus status = BasisStatus::atLower;
    };
    struct Routing {
        std::vector<Path> paths{}; ///< the first carries what the others leave
        BasisStatus status = BasisStatus::basic;
    };

    void optimise(std::span<const double> costs, double loadFactor);
    void build();
    void solve(std::span<const double> costs, double loadFactor);
    bool addExceeded();
    bool addShorterPaths(std::span<const double> costs);
    void dropIdlePaths();
    double largestLoad() const;
    void blameCapacities();

    const DemandProblem& problem_;
    Run& run_;
    PathTrees trees_;
    std::vector<Routing> routings_; ///< by demand
    std::vector<int> watched_;      ///< the resources that have a row
    std::vector<BasisStatus> watchedStatuses_;
    std::vector<double> used_;   ///< by resource
    std::vector<double> prices_; ///< by resource
    /// The first variable, by which all capacities are multiplied.
    Variable load_{"load"};
    BasisStatus loadStatus_ = BasisStatus::atLower;
    double loadAllowed_ = 0;
    Program program_;
    std::optional<WarmProgram> warm_; ///< nothing while the program is out of date
};

} // namespace paretoscope
