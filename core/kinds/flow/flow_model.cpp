#include "core/kinds/flow/flow_model.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/kinds/flow/flow_as_program.h"
#include "core/kinds/flow/flow_bounds.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/question/network_objective.h"

#include <algorithm>

namespace paretoscope {

bool flowNeedsModel(const Network& network, std::span<const Objective> objectives, bool whole) {
    const auto isBeyond = [&](const Objective& objective) {
        return objective.measure == Measure::mixture || objective.measure == Measure::worst ||
               objective.measure == Measure::load ||
               (objective.measure == Measure::fixed && !columnsUsed(network, objective, Owner::nodes).empty());
    };
    const auto onAmounts = std::ssize(objectives) - std::ranges::count_if(objectives, &Objective::isCharge);
    return std::ranges::any_of(objectives, isBeyond) ||
           (!whole && onAmounts > 1 && anyHas(objectives, Measure::fixed) && !anyHas(objectives, Measure::product));
}

std::optional<NetworkModel> flowModel(const FlowTask& task, Run& run) {
    const Network& network = task.network;
    const std::vector<Objective>& objectives = run.frontier().objectives;
    const std::optional<FlowProblem> flow = buildFlowProblem(task, run);
    if (!flow || !FlowOptimiser<Int128>(*flow, run).findFeasibleFlow(network))
        return std::nullopt;
    const bool hasSwitches = anyHas(objectives, Measure::fixed) || anyHas(objectives, Measure::worst);
    if (hasSwitches)
        requireBoundedCost(*flow, run);

    NetworkModel model;
    model.program = flowAsProgram(network, *flow, {});
    std::vector<Message> saidAlready;
    const ArcValues usable = collectArcValues(network, task.rules, measuresOf(objectives), saidAlready);
    const std::vector<double> most = impliedCapacities(*flow);
    for (int index = 0; index < flow->linkCount(); ++index) {
        const FlowLink& link = flow->links[index];
        Variable& variable = model.program.variables[index];
        variable.integer = task.whole;
        const double implied = flow->amount(static_cast<Int128>(most[index]));
        variable.upper = hasSwitches || task.whole ? std::min(variable.upper, implied) : variable.upper;
        if (link.arc == FlowLink::returnArc) {
            model.sentVariable = link.site < 0 ? index : model.sentVariable;
            continue;
        }
        if (variable.lower < 0)
            fail(Code::unsupported, network.placeOf(link.arc),
                 Core::tr(
                     "%1 has a negative lower bound, which does not go with these objectives; make it a two-way arc"),
                 excerpt(network.arcName(link.arc)));
        const auto slot = static_cast<int>(std::ranges::lower_bound(usable.arcs, link.arc) - usable.arcs.begin());
        model.carriers.push_back({index, slot, nodesOf(network, link).first, implied});
    }
    if (anyHas(objectives, Measure::load))
        model.addCapacities(network, usable, true);
    model.addObjectives(network, usable, objectives, flow->amount(static_cast<Int128>(mostEverSent(*flow))));
    model.arcCount = network.arcCount();
    model.toStored = [links = flow->links, count = network.arcCount()](std::span<const double> variables) {
        return arcFlowsOf(variables, links, count);
    };
    model.fromStored = [links = flow->links](std::span<const double> flows) { return linkAmountsOf(flows, links); };
    return model;
}

} // namespace paretoscope
