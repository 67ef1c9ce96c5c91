#pragma once

#include "core/engines/network/flow_problem.h"

namespace paretoscope {

/// Nothing, with the run finished as infeasible, where the totals or one arc's bounds already rule out any flow.
std::optional<FlowProblem> buildFlowProblem(const FlowTask& task, Run& run);

} // namespace paretoscope
