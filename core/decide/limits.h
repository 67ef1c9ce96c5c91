#pragma once

#include "core/frontier/clipping.h"
#include "core/frontier/result.h"

#include <stop_token>

namespace paretoscope {

/// The place within the limits that is best in the first objective without a limit, or in the first if all have one. On
/// a continuous frontier it may be a blend, exactly at a limit. Rays are not followed.
/// After a stop, what it returns means nothing.
std::optional<Location> bestWithin(const Result& result, const Limits& limits, const std::stop_token& stop = {});
/// Whether `bestWithin` has to solve a linear program, which can take long. Otherwise it goes once through the points.
bool needsProgramForBest(const Result& result);
/// The objective that `bestWithin` goes by.
int leadingObjective(const Frontier& frontier, const Limits& limits);

/// With only the points within the limits, and marked as partial if that leaves any out.
Result restricted(Result result, const Limits& limits);

/// Each objective's best value over the points, or its worst: the ideal and the nadir point. Infinite where a ray leads
/// that way.
std::vector<double> extremeOf(const Frontier& frontier, bool best);
int bestPointIn(const Frontier& frontier, int objective);

} // namespace paretoscope
