#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

class Search;
struct IntegerTask;

/// Writes a plan or a flow with two objectives as an integer program, and solves its relaxation. Unless that settles
/// the matter, `method` then finds the points.
void searchIntegers(const ResolvedQuestion& question, const Branching& options, Run& run,
                    const std::function<void(Search&)>& method);

/// Writes a plan or a flow as an integer program once for each objective, and at least twice. `method` is not called if
/// that shows already that there is no solution.
void withTaskForEachObjective(const ResolvedQuestion& question, Run& run,
                              const std::function<void(std::vector<IntegerTask>)>& method);

} // namespace paretoscope
