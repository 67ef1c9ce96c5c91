#pragma once

#include "core/engines/network/flow_problem.h"

namespace paretoscope {

/// One sweep of the parametric network simplex in exact integers, with its steps if the run wants them.
void sweepFlow(const Network& network, const FlowProblem& problem, Run& run);
/// The same for a problem that is part of other work. False, with no reason given, if there is no flow.
bool sweepFlowProblem(const FlowProblem& problem, Run& run);

} // namespace paretoscope
