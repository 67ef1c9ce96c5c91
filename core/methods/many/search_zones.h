#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// All non-dominated points of an integer program, or of a flow in whole units or with charges, in any number of
/// objectives. Each local upper bound of the points so far marks a zone, in which one objective is minimised under
/// limits on the others. See Klamroth, Lacour and Vanderpooten, "On the representation of the search region in
/// multi-objective optimization", and Kirlik and Sayın, "A new algorithm for generating all nondominated solutions of
/// multiobjective discrete optimization problems".
void searchZones(const ResolvedQuestion& question, Run& run);

} // namespace paretoscope
