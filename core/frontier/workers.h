#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Runs `work` on so many threads, each with a run of its own, until all return or one throws. Meanwhile it calls
/// `publish` now and then, and once more before it passes on what was thrown. The workers' counters go to the run.
///
/// The work is over as soon as `finish` is called, which stops the others.
void runWorkers(Run& run, int count, const std::function<void(Run&, const std::function<void()>& finish)>& work,
                const std::function<void()>& publish);

} // namespace paretoscope
