#pragma once

#include "core/kinds/common/solutions.h"

namespace paretoscope {

/// How many of a frontier's listed solutions give an arc or a variable something other than zero.
struct Usage {
    Usage() = default;
    explicit Usage(const Solutions& solutions);

    std::vector<int> counts; ///< by item
    int solutionCount = 0;

    bool inSome(int item) const { return counts[item] > 0; }
    bool inEvery(int item) const { return counts[item] == solutionCount && solutionCount > 0; }
};

/// For each of the items, by point: its value of the greatest size among the point's solutions. A route has 1 on its
/// arcs.
std::vector<std::vector<double>> valuesByPoint(const Solutions& solutions, int pointCount, std::span<const int> items);

} // namespace paretoscope
