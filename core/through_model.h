#pragma once

#include "core/frontier/run.h"
#include "core/kinds/common/network_model.h"

namespace paretoscope {

/// Answers a question about a program, which is given as it was found and as it was asked.
using SolveProgram = std::function<Result(const ResolvedQuestion&, const Question&, const Observer&)>;

/// Answers a question about a network by solving its model. `start` has what writing the model has left in a result:
/// the kind, the ends and the notes.
Result solveThroughModel(NetworkModel model, const ResolvedQuestion& resolved, const Question& question, Result start,
                         const Observer& observer, const SolveProgram& solveProgram);

} // namespace paretoscope
