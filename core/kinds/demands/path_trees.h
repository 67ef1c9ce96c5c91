#pragma once

#include "core/kinds/demands/demand_problem.h"

#include <memory>

namespace paretoscope {

/// Shortest paths from one origin at a time, along a DemandProblem's ways.
class PathTrees {
public:
    explicit PathTrees(const DemandProblem& problem);
    ~PathTrees();

    /// `lengths` is by way. Among equally short paths it takes one with the fewest ways.
    void grow(int origin, std::span<const double> lengths);
    /// Infinite where the node cannot be reached.
    double distanceTo(int node) const { return distances_[node].first; }
    /// Its ways, from the node back to the origin.
    std::vector<int> pathTo(int node) const;

private:
    struct Graph;

    const DemandProblem& problem_;
    std::unique_ptr<const Graph> graph_;
    std::vector<std::pair<double, int>> distances_;
    std::vector<int> lastWays_;
};

} // namespace paretoscope
