#include "core/methods/flows/network_simplex.h"

#include "core/engines/network/network_sweep.h"
#include "core/frontier/two_ends.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/methods/flows/tree_basis.h"

namespace paretoscope {

void sweepFlowByNetworkSimplex(const FlowTask& task, Run& run) {
    const Network& network = task.network;
    if (run.wantsSteps() && TreeBasis::suits(network))
        return sweepOnTree(task, run);
    const std::optional<FlowProblem> problem = buildFlowProblem(task, run);
    if (!problem)
        return;
    const auto forward = [&] { sweepFlow(network, *problem, run); };
    constexpr int linksWorthAThread = 500;
    if (!maySweepFromBothEnds(run, problem->linkCount() >= linksWorthAThread))
        return forward();
    sweepFromBothEnds(run, forward, [&](Run& part) {
        FlowProblem swapped = *problem;
        std::swap(swapped.costs[0], swapped.costs[1]);
        sweepFlowProblem(swapped, part);
    });
}

} // namespace paretoscope
