#pragma once

// Which weighted sums bound a node where its relaxation is not swept whole.

#include "core/engines/trees/bound_set.h"

namespace paretoscope {

/// Bounds the weighted sum, and returns the point that attains it, or nothing to end the trying.
using TryWeights = std::function<std::optional<Z>(Z)>;

/// Both ends, and then the normal between neighbours, as long as that finds something below them.
void tryDichotomically(std::size_t most, Z margin, const TryWeights& tryWeights);
/// Evenly spaced between the objectives, each counted against its range; or the normals of as many chords, of equal
/// numbers of vertices, along the parent's bound set.
void tryInTurn(int count, Branching::WeightRule rule, const BoundSet& parent, const TryWeights& tryWeights);

} // namespace paretoscope
