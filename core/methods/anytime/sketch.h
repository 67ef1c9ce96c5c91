#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Runs an exact method. Unless that is over at once, another thread closes in on the same frontier from its ends, so
/// that the observer, and a run that is stopped, have all of it in outline with a proven gap. With one objective the
/// two race, and the first to finish has the answer.
void solveBesideSketch(const ResolvedQuestion& question, const Settings& settings, Run& run,
                       const std::function<void()>& exact);

} // namespace paretoscope
