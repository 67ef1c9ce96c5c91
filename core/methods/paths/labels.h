#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Every non-dominated route between the question's ends, including those that no weighting finds.
///
/// Label setting in lexicographic order with exact lower bounds, as in Hernández and others, "A Simple and Fast
/// Bi-Objective Search Algorithm" (BOA*). Each point is final when it is found, best first objective first.
void findRoutesByLabels(const RoutesTask& task, bool allSolutions, Run& run);

} // namespace paretoscope
