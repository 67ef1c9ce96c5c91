#include "core/kinds/flow/flow_as_program.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/kinds/common/network_model.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/model/names.h"

namespace paretoscope {

Program flowAsProgram(const Network& network, const FlowProblem& problem, const std::vector<Objective>& objectives) {
    Program program;
    NameIndex names;
    for (int node = 0; node < problem.nodeCount(); ++node) {
        const double supply = problem.amount(problem.supply[node]);
        program.rows.push_back(
            {node < network.nodeCount() ? "at_" + network.nodes[node].name() : "supplies", {}, supply, supply});
    }
    for (const Objective& objective : objectives)
        program.objectives.push_back({objective.name, objective.sense});
    for (int index = 0; index < problem.linkCount(); ++index) {
        const FlowLink& link = problem.links[index];
        const bool unlimited = problem.upper[index] == FlowProblem::unlimited;
        const auto [tail, head] = nodesOf(network, link);
        std::string name = link.site >= 0 ? (link.isSupply ? "supply_" : "through_") + network.nodes[tail].name()
                           : link.arc == FlowLink::returnArc
                               ? "sent"
                               : "x_" + network.nodes[tail].name() + "_" + network.nodes[head].name();
        if (link.site >= 0 && !link.isSupply)
            program.rows[link.head].name = "out_of_" + network.nodes[tail].name();
        if (const int known = names.size(); names.add(name) < known)
            name += "_" + std::to_string(link.arc + 1);
        program.variables.push_back(
            {name, problem.amount(problem.lower[index]), unlimited ? infinity : problem.amount(problem.upper[index])});
        if (link.tail != link.head) {
            program.rows[link.tail].terms.push_back({index, 1});
            program.rows[link.head].terms.push_back({index, -1});
        }
        for (std::size_t k = 0; k < objectives.size(); ++k)
            if (const Int128 cost = problem.costs[k].values[index] * signOf(objectives[k].sense); cost != 0)
                program.objectives[k].terms.push_back({index, scaledToDouble(cost, problem.costs[k].exponent)});
    }
    return program;
}

void solveFlowAsProgram(const FlowTask& flowTask, Run& run,
                        const std::function<void(const LinearTask&, const std::vector<FlowLink>&)>& method) {
    const Network& network = flowTask.network;
    const std::optional<FlowProblem> flow = buildFlowProblem(flowTask, run);
    if (!flow)
        return;
    Program program = flowAsProgram(network, *flow, run.frontier().objectives);
    addLimitRows(program, run.result().limits);
    LinearTask task(program, program.objectives);
    task.reportedAs = [&](std::span<const double> values) {
        return arcFlowsOf(values, flow->links, network.arcCount());
    };
    method(task, flow->links);
    if (run.result().status != Status::infeasible)
        return;
    // A cut says more than a list of balance rows.
    const Message byRows = run.result().messages.back();
    run.result().messages.pop_back();
    run.result().diagnosis.conflictRows.clear();
    run.result().diagnosis.conflictVariables.clear();
    if (FlowOptimiser<Int128>(*flow, run).findFeasibleFlow(network))
        run.finishInfeasible(byRows);
}

} // namespace paretoscope
