#pragma once

#include "core/engines/simplex/linear_task.h"
#include "core/methods/flows/flow_problem.h"

namespace paretoscope {

/// One variable for each link and one balance row for each node. The objectives are in the user's senses.
Program flowAsProgram(const Network& network, const FlowProblem& problem, const std::vector<Objective>& objectives);

/// The question as a program. A route becomes a flow of one unit. Fails for measures that are not linear.
Program questionAsProgram(const Network& network, const Question& question);

/// Hands a program, or a flow as one, to a method for programs. A flow's variables are its `links`.
void solveAsProgram(const Problem& problem, const Question& question, Run& run,
                    const std::function<void(const LinearTask&, const std::vector<FlowLink>& links)>& method);

} // namespace paretoscope
