#pragma once

// How near a frontier that is not the whole truth comes to it.

#include "core/frontier/curve.h"
#include "core/frontier/result.h"

namespace paretoscope {

/// The border of what the points and segments of one or two objectives match or beat. There must be a point.
Curve curveOf(const Frontier& frontier);

/// Between a frontier of one or two objectives and its floor. Nothing without a floor, or while it cannot be told that
/// the true frontier has any range.
std::optional<Gap> gapOf(const Frontier& frontier);

/// How far the points reach in an objective; nothing if that is no more than rounding.
std::optional<double> clearRangeOf(const Frontier& frontier, int objective);

/// The gap against the ranges of the frontier's own points, where they have any.
Gap overOwnRanges(const Gap& gap, const Frontier& frontier);

/// Leaves at most so many points, chosen to keep the gap small. A complete result that loses any becomes approximate.
void thin(Result& result, int most);

/// Whether a search that has got this far may stop. It must have its gap.
bool isCloseEnough(const Result& soFar, const Accuracy& accuracy);

/// The gap that a search should aim for at present; zero where the frontier is to be exact.
double aimFor(const Accuracy& accuracy);

/// A hundred times the share, rounded up to two digits, so that "within" it stays true.
double asPercentage(double share);

/// Each point better by the gap: what the result claims that no solution beats.
Frontier loweredBy(Frontier frontier, const Gap& gap);

} // namespace paretoscope
