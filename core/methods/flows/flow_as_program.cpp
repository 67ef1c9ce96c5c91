#include "core/methods/flows/flow_as_program.h"

#include "core/methods/flows/flow_optimiser.h"
#include "core/model/names.h"

namespace paretoscope {

Program flowAsProgram(const Network& network, const FlowProblem& problem, const std::vector<Objective>& objectives) {
    Program program;
    NameIndex names;
    for (int node = 0; node < problem.nodeCount(); ++node) {
        const double supply = problem.amount(problem.supply[node]);
        program.rows.push_back({"at_" + network.nodes[node].name(), {}, supply, supply});
    }
    for (const Objective& objective : objectives)
        program.objectives.push_back({objective.name, objective.sense});
    for (int index = 0; index < problem.linkCount(); ++index) {
        const FlowLink& link = problem.links[index];
        const bool unlimited = problem.upper[index] == FlowProblem::unlimited;
        std::string name = link.arc == FlowLink::returnArc
                               ? "sent"
                               : "x_" + network.nodes[link.tail].name() + "_" + network.nodes[link.head].name();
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

Program questionAsProgram(const Network& network, const Question& question) {
    Problem problem = network;
    Question asFlow = question;
    Frontier scratch;
    scratch.objectives = resolveObjectives(problem, question);
    for (const Objective& objective : scratch.objectives)
        if (objective.isCharge() || objective.measure == Measure::bottleneck)
            fail(Code::unsupported, {}, Core::tr("%1 is not linear; choose objectives that add up along the arcs"),
                 excerpt(objective.name));
    if (kindOf(problem, question, scratch.objectives) == Kind::routes) {
        asFlow.amount = Decimal{1, 0};
        for (Column& column : std::get<Network>(problem).columns)
            column.name += column.isBound() ? "_" : ""; // a route knows no bounds
    }
    Run run(scratch, asFlow, {}, {});
    const std::optional<FlowProblem> flow = buildFlowProblem(std::get<Network>(problem), asFlow, run);
    if (!flow)
        throw Error(scratch.messages.back());
    Program program = flowAsProgram(network, *flow, scratch.objectives);
    for (Variable& variable : program.variables)
        variable.integer = question.whole;
    return program;
}

void solveAsProgram(const Problem& problem, const Question& question, Run& run,
                    const std::function<void(const LinearTask&, const std::vector<FlowLink>&)>& method) {
    if (const auto* program = std::get_if<Program>(&problem))
        return method(prepareLinearTask(*program, run), {});
    const auto& network = std::get<Network>(problem);
    const std::optional<FlowProblem> flow = buildFlowProblem(network, question, run);
    if (!flow)
        return;
    const Program program = flowAsProgram(network, *flow, run.frontier().objectives);
    LinearTask task(program, program.objectives);
    task.reportedAs = [&](std::span<const double> values) {
        return arcFlowsOf(values, flow->links, network.arcCount());
    };
    method(task, flow->links);
    if (run.frontier().status != Status::infeasible)
        return;
    // A cut says more than a list of balance rows.
    const Message byRows = run.frontier().messages.back();
    run.frontier().messages.pop_back();
    run.frontier().conflictRows.clear();
    run.frontier().conflictVariables.clear();
    if (FlowOptimiser<Int128>(*flow, run).findFeasibleFlow(network))
        run.finishInfeasible(byRows);
}

} // namespace paretoscope
