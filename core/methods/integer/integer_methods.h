#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Runs the method for two objectives that the run's frontier names. If the question says `auto`, it runs the likely
/// fastest instead, and names that.
void searchIntegers(const Problem& problem, const Question& question, Run& run);

} // namespace paretoscope
