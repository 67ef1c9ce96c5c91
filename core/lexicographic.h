#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Answers a question of its own, within what is left of the run's time.
using SolveStage = std::function<Result(const Problem&, const Question&)>;

/// The one point that is best in each objective in turn. A program's objectives go by their priorities, if they have
/// any, and give way by their tolerances. If a stage is stopped, the result is partial and holds the best so far.
Result solveInTurn(const ResolvedQuestion& resolved, const Question& question, const SolveStage& solveStage);

} // namespace paretoscope
