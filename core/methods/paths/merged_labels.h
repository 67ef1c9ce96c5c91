#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Routes within a gap of the frontier, in rounds with an ever smaller one. Labels that wait at a node are merged as
/// long as one of their routes stays that near the best values of all (Zhang, Salzman, Kumar, Felner, Hernández Ulloa
/// and Koenig, "A*pex: Efficient Approximate Multi-Objective Search on Graphs").
///
/// The run ends as approximate once the accuracy is reached. It is left partial if the gap closes altogether, or if
/// the question has no routes or no best ones, all of which label setting tells better.
void coverRoutes(const RoutesTask& task, const Accuracy& accuracy, Run& run);

} // namespace paretoscope
