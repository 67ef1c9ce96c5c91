#pragma once

#include "core/proof/proven_frontier.h"

namespace paretoscope {

/// Whether a method's points and rays are those of the proven frontier. Unless that `isExact`, it has errors of its
/// own, and the two may then differ in vertices that barely stand out.
bool agrees(const Frontier& frontier, const ProvenFrontier& proven, bool isExact);

} // namespace paretoscope
