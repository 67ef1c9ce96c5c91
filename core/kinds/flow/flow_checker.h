#pragma once

#include "core/proof/checker.h"

namespace paretoscope {

/// Null if the supplies or the bounds rule out any flow from the start.
std::unique_ptr<Checker> flowChecker(const FlowTask& task, const Result& claims, Run& run);

} // namespace paretoscope
