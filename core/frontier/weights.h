#pragma once

#include "core/frontier/frontier.h"

namespace paretoscope {

/// Gives each point of a complete frontier on its convex hull the weights for which it is best.
void assignWeightRanges(Frontier& frontier);

/// Weights here apply to objectives divided by their range over the frontier, so that ½ is a fair compromise
/// whatever the units. `weight` is the first objective's.
int bestPointFor(const Frontier& frontier, double weight);
/// With a weight for each objective.
int bestPointFor(const Frontier& frontier, std::span<const double> weights);
/// Of an objective over the points; 1 if they are all alike in it.
double rangeOf(const Frontier& frontier, int objective);
/// A weight in the middle of those for which the location is best, or for which its nearest hull edge is.
double weightFavouring(const Frontier& frontier, const Location& location);

} // namespace paretoscope
