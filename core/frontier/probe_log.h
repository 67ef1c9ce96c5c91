#pragma once

#include "core/frontier/run.h"
#include "core/steps/steps.h"

namespace paretoscope {

/// For two objectives they become the rays before and after the points.
void addRays(const std::vector<std::vector<double>>& rays, Run& run);
/// Records a step, if the run is asked for steps and has room. `steps` may be null. `found` is minimised.
void recordProbe(Steps* steps, ProbeRun::Probe probe, const Frontier& frontier);

} // namespace paretoscope
