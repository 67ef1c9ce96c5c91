#include "core/kinds/flow/flow_bounds.h"

#include "core/engines/network/network_sweep.h"

#include <algorithm>

namespace paretoscope {

double mostEverSent(const FlowProblem& problem) {
    const bool rewarding = std::ranges::any_of(problem.costs, [](const ScaledIntegers& costs) {
        return std::ranges::any_of(costs.values, [](Int128 cost) { return cost < 0; });
    });
    Int128 total = 0;
    for (const Int128 supply : problem.supply)
        total += std::max<Int128>(supply, 0);
    for (int link = 0; link < problem.linkCount(); ++link)
        total += std::max(problem.lower[link], -problem.lower[link]) +
                 (rewarding ? std::max<Int128>(problem.upper[link], 0) : 0);
    return static_cast<double>(total);
}

std::vector<double> impliedCapacities(const FlowProblem& problem) {
    const auto total = static_cast<Int128>(mostEverSent(problem));
    std::vector<Int128> most = problem.upper;
    for (Int128& upper : most)
        upper = upper == FlowProblem::unlimited ? total : std::min(upper, total);
    // Each pass carries a bound one link further, and supply chains have few stages.
    constexpr int passes = 6;
    const bool runsForwards = std::ranges::all_of(problem.lower, [](Int128 lower) { return lower >= 0; });
    for (int pass = 0; runsForwards && pass < passes; ++pass) {
        std::vector<Int128> arriving = problem.supply;
        std::vector<Int128> goingOn(problem.supply.size());
        for (int link = 0; link < problem.linkCount(); ++link) {
            arriving[problem.links[link].head] += most[link];
            goingOn[problem.links[link].tail] += most[link];
        }
        for (int link = 0; link < problem.linkCount(); ++link) {
            const FlowLink& ends = problem.links[link];
            most[link] =
                std::max(problem.lower[link],
                         std::min({most[link], arriving[ends.tail], goingOn[ends.head] - problem.supply[ends.head]}));
        }
    }
    return {most.begin(), most.end()};
}

void requireBoundedCost(FlowProblem problem, Run& run) {
    Result scratch;
    Run part(scratch, run);
    for (FlowLink& link : problem.links)
        link.arc = FlowLink::returnArc;
    sweepFlowProblem(problem, part);
    if (scratch.status == Status::unbounded)
        fail(Code::unsupported, {},
             Core::tr("with all arcs open, ever more flow keeps improving it; give the arcs a capacity, or check the "
                      "signs of their costs"));
}

} // namespace paretoscope
