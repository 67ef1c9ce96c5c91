#pragma once

#include "core/engines/network/flow_problem.h"
#include "core/engines/simplex/linear_task.h"

namespace paretoscope {

/// One variable for each link and one balance row for each node. The objectives are in the user's senses.
Program flowAsProgram(const Network& network, const FlowProblem& problem, const std::vector<Objective>& objectives);

/// Hands the flow, as a program whose variables are its `links`, to a method for programs.
void solveFlowAsProgram(const FlowTask& flowTask, Run& run,
                        const std::function<void(const LinearTask&, const std::vector<FlowLink>& links)>& method);

} // namespace paretoscope
