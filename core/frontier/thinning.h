#pragma once

// Choosing a few points to stand for many. Each choice is in rising order.

#include "core/frontier/curve.h"
#include "core/frontier/frontier.h"

namespace paretoscope {

/// In two objectives: the points that stay nearest to the floor, with both ends among them if there is room.
std::vector<int> nearestToFloor(const Frontier& frontier, const Curve& floor, const Diagonal& diagonal, int most);

/// In any number: the best point in each objective, and then always the one that beats those chosen by most. Also
/// returns by what share of the ranges any other still does.
std::pair<std::vector<int>, double> furthestApart(const Frontier& frontier, std::span<const double> ranges, int most);

/// Two points that segments have joined, through any others, are joined directly.
void keepOnly(Frontier& frontier, const std::vector<int>& kept);

} // namespace paretoscope
