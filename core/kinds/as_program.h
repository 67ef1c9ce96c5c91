#pragma once

#include "core/engines/simplex/linear_task.h"
#include "core/model/flow_link.h"

namespace paretoscope {

/// The question as a program, to be written to a file. A route becomes a flow of one unit. Fails for measures that are
/// not linear.
Program questionAsProgram(const Problem& problem, const Question& question);

/// Hands a task that ProblemClass::isProgram to a method for programs. A flow's variables are its `links`.
void solveAsProgram(const Task& task, Run& run,
                    const std::function<void(const LinearTask&, const std::vector<FlowLink>& links)>& method);

} // namespace paretoscope
