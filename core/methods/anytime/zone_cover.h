#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Covers the frontier of an integer or mixed problem with three or more objectives by points. The zone that may reach
/// furthest below the points found is always next, and an engine finds the solution that reaches furthest into it
/// (Pascoletti and Serafini, "Scalarizing Vector Optimization Problems").
///
/// The run ends as approximate once the question's accuracy is reached. It is left partial if the gap closes
/// altogether, or if no engine can be trusted with the numbers. May throw NumericalTrouble.
void coverZones(const ResolvedQuestion& question, Run& run);

} // namespace paretoscope
