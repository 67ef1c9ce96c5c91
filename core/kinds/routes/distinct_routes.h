#pragma once

#include "core/frontier/result.h"

namespace paretoscope {

/// Each of the distinct routes runs at least this share of its length where another of them does not.
inline constexpr double leastOwnShare = 0.2;
inline constexpr std::size_t mostDistinctRoutes = 6;

/// The points, in their order, of the few routes that really differ: those that are best in one objective, and then
/// always the one that is least like any so far. Empty unless the result holds routes.
std::vector<int> distinctRoutes(const Problem& problem, const Result& result);

} // namespace paretoscope
