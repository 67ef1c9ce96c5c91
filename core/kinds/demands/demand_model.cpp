#include "core/kinds/demands/demand_model.h"

#include "core/kinds/demands/path_master.h"
#include "core/model/long_decimals.h"

#include <fmt/core.h>

namespace paretoscope {
namespace {

/// Returns how much the origin sends. `places` gains each variable's index in a stored solution.
double addOrigin(const DemandProblem& problem, int rank, NetworkModel& model, std::vector<int>& places) {
    const Network& network = problem.network;
    const int origin = problem.flows.originAt(rank);
    const std::string& name = network.nodes[origin].name();
    std::vector<Rational> needed(network.nodes.size());
    for (const int index : problem.flows.byOrigin()[rank]) {
        needed[network.demands[index].destination] += fractionOf(network.demands[index].amount);
        needed[origin] += fractionOf(network.demands[index].amount);
    }
    Program& program = model.program;
    const int firstRow = program.rowCount();
    for (int node = 0; node < network.nodeCount(); ++node)
        program.rows.push_back({fmt::format("from_{}_at_{}", name, network.nodes[node].name()),
                                {},
                                toDouble(needed[node]),
                                toDouble(needed[node])});
    const double sent = toDouble(needed[origin]);
    for (const DemandProblem::Way& way : problem.ways) {
        if (way.head == origin || (way.tail != origin && !network.nodes[way.tail].passable))
            continue;
        const int variable = program.variableCount();
        program.variables.push_back({fmt::format("from_{}_{}_{}", name, way.backward ? "back" : "along", way.arc + 1)});
        program.rows[firstRow + way.head].terms.push_back({variable, 1});
        program.rows[firstRow + way.tail].terms.push_back({variable, -1});
        model.carriers.push_back({variable, way.slot, way.tail, sent});
        places.push_back(problem.flows.indexOf(rank, way.arc, way.backward));
    }
    // The origin's own balance follows from the others, and rounding could set it against them.
    program.rows.erase(program.rows.begin() + firstRow + origin);
    return sent;
}

} // namespace

std::optional<NetworkModel> demandModel(const DemandsTask& task, Run& run) {
    const std::vector<Objective>& objectives = run.frontier().objectives;
    const DemandProblem problem(task, objectives, run.result().messages);
    if (!PathMaster(problem, run).begin())
        return std::nullopt;
    constexpr std::size_t bytesForEachVariable = 300;
    run.throwIfNoRoomFor(problem.flows.byOrigin().size() * problem.ways.size() * bytesForEachVariable);

    NetworkModel model;
    std::vector<int> places;
    double total = 0;
    for (int rank = 0; rank < std::ssize(problem.flows.byOrigin()); ++rank)
        total += addOrigin(problem, rank, model, places);
    for (const NetworkModel::Carrier& carrier : model.carriers) {
        Variable& variable = model.program.variables[carrier.variable];
        variable.integer = task.whole;
        variable.upper = isInteger(run.result().domain) ? carrier.most : variable.upper;
    }
    model.addCapacities(task.network, problem.usable, problem.hasLoad);
    model.addObjectives(task.network, problem.usable, objectives, total);
    model.arcCount = task.network.arcCount();
    model.toStored = [flows = problem.flows, places](std::span<const double> variables) {
        std::vector<double> stored(flows.size());
        for (std::size_t index = 0; index < places.size(); ++index)
            stored[places[index]] = variables[index];
        return flows.stored(flows.pathsIn(stored));
    };
    model.fromStored = [places](std::span<const double> stored) {
        std::vector<double> variables(places.size());
        std::ranges::transform(places, variables.begin(), [&](int place) { return stored[place]; });
        return variables;
    };
    return model;
}

} // namespace paretoscope
