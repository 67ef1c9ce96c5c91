#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

class Search;

/// Writes a plan or a flow with two objectives as an integer program, and solves its relaxation. Unless that settles
/// the matter, `method` then finds the points.
void searchIntegers(const ResolvedQuestion& question, const Branching& options, Run& run,
                    const std::function<void(Search&)>& method);

} // namespace paretoscope
