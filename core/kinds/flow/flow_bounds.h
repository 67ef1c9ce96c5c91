#pragma once

// How much an efficient flow ever needs to carry, which is what a charge's big-M has to allow. All is in the problem's
// own whole units.

#include "core/engines/network/flow_problem.h"

namespace paretoscope {

/// Along any one link: the supplies, what lower bounds force, and what cycles may earn.
double mostEverSent(const FlowProblem& problem);

/// By link: no more than that, than its capacity, than can reach its tail, or than can go on from its head.
std::vector<double> impliedCapacities(const FlowProblem& problem);

/// Fails if ever more flow keeps improving the costs, so that there are no such bounds.
void requireBoundedCost(FlowProblem problem, Run& run);

} // namespace paretoscope
