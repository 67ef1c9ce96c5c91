#pragma once

#include "core/proof/checker.h"

namespace paretoscope {

std::unique_ptr<Checker> routeChecker(const RoutesTask& task, const Result& claims, Run& run);

} // namespace paretoscope
