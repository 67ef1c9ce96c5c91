#include "core/kinds/backup/backup_model.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/kinds/backup/route_pair.h"
#include "core/kinds/common/network_kinds.h"
#include "core/kinds/common/paths.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

namespace paretoscope {
namespace {

/// A direction of an arc that one of the two routes could take.
struct Leg {
    FlowLink link{};
    int slot = 0;
    double length = 0; ///< in the first objective, which decides which route is the primary
};

std::vector<Leg> legsOf(const BackupTask& task, const ArcValues& usable, const Result& result) {
    const Network& network = task.network;
    const Objective& first = result.frontier.objectives[0].measures()[0];
    std::vector<Leg> legs;
    const auto add = [&](int tail, int head, int slot, bool backward) {
        if (tail != head && head != result.source && tail != result.target &&
            (network.nodes[tail].passable || tail == result.source) &&
            (network.nodes[head].passable || head == result.target))
            legs.push_back(
                {{tail, head, usable.arcs[slot], backward},
                 slot,
                 first.countsEachUnit() ? std::abs(usable.leaving(tail, slot, 0, Measure::sum).toDouble()) : 1});
    };
    for (int slot = 0; slot < std::ssize(usable.arcs); ++slot) {
        const Arc& arc = network.arcs[usable.arcs[slot]];
        add(arc.tail, arc.head, slot, false);
        if (arc.twoWay || task.rules.undirected)
            add(arc.head, arc.tail, slot, true);
    }
    return legs;
}

/// If there are no two such routes, it finishes the run with the arc or the node that all routes need.
bool hasTwoRoutes(const BackupTask& task, const std::vector<Leg>& legs, Run& run) {
    const Network& network = task.network;
    Result& result = run.result();
    const int count = network.nodeCount();
    FlowProblem problem;
    problem.supply.resize(std::size_t{2} * count);
    for (int node = 0; node < count; ++node) {
        problem.links.push_back({.tail = node, .head = count + node, .site = node});
        problem.upper.push_back(task.sharesNoNode && node != result.source ? 1 : 2);
    }
    for (const Leg& leg : legs)
        problem.links.push_back({count + leg.link.tail, leg.link.head, leg.link.arc});
    problem.upper.resize(problem.links.size(), 1);
    problem.lower.resize(problem.links.size());
    problem.costs.assign(2, {problem.lower});
    problem.supply[result.source] = 2;
    problem.supply[result.target] = -2;
    FlowOptimiser<std::int64_t> optimiser(problem, run);
    if (optimiser.reachFeasibility())
        return true;

    const std::vector<bool> stuck = optimiser.basis().stuckNodes();
    result.diagnosis.stuckNodes.assign(stuck.begin(), stuck.begin() + count);
    const auto needed = std::ranges::find_if(
        problem.links, [&](const FlowLink& link) { return stuck[link.tail] && !stuck[link.head]; });
    const bool isCutOff = needed == problem.links.end();
    if (!isCutOff && needed->site < 0)
        result.diagnosis.cutArcs = {needed->arc};
    run.finishInfeasible(makeMessage(
        Code::noSolution, {},
        isCutOff ? Core::tr("no route leads from %1 to %2; check the arcs’ directions, or choose other ends")
                 : Core::tr("every route from %1 to %2 uses %3, so none has a backup"),
        excerpt(network.nodes[result.source].name()), excerpt(network.nodes[result.target].name()),
        excerpt(isCutOff            ? ""
                : needed->site >= 0 ? network.nodes[needed->site].name()
                                    : network.arcName(needed->arc))));
    return false;
}

/// Takes the shortest route out of the legs, and returns it. Empty if there is none.
std::vector<Entry> takeShortest(std::vector<Leg>& legs, int nodeCount, int source, int target) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Leg> graph(nodeCount);
    for (const Leg& leg : legs)
        add_edge(leg.link.tail, leg.link.head, leg, graph);
    std::vector<std::size_t> before(nodeCount);
    boost::dijkstra_shortest_paths_no_color_map(
        graph, source, boost::weight_map(get(&Leg::length, graph)).predecessor_map(before.data()));
    std::vector<Entry> steps;
    for (int node = target; node != source && std::cmp_not_equal(before[node], node);
         node = static_cast<int>(before[node])) {
        const auto leg = std::ranges::min_element(legs, {}, [&](const Leg& one) {
            return one.link.head == node && std::cmp_equal(one.link.tail, before[node]) ? one.length : infinity;
        });
        steps.push_back({leg->link.arc, leg->link.backward ? -1.0 : 1.0});
        legs.erase(leg);
    }
    std::ranges::reverse(steps);
    return steps;
}

void addBalances(const BackupTask& task, const std::vector<Leg>& legs, const Result& result, NetworkModel& model) {
    const Network& network = task.network;
    Program& program = model.program;
    std::vector<Row> passes;
    for (int node = 0; node < network.nodeCount(); ++node) {
        const double sent = node == result.source ? 2 : node == result.target ? -2 : 0;
        program.rows.push_back({"at_" + network.nodes[node].name(), {}, sent, sent});
        passes.push_back({"once_through_" + network.nodes[node].name(), {}, -infinity, 1});
    }
    for (int index = 0; index < std::ssize(legs); ++index) {
        const FlowLink& link = legs[index].link;
        program.variables.push_back({(link.backward ? "back_" : "along_") + std::to_string(link.arc + 1), 0, 1, true});
        model.carriers.push_back({index, legs[index].slot, link.tail, 1});
        program.rows[link.tail].terms.push_back({index, 1});
        program.rows[link.head].terms.push_back({index, -1});
        passes[link.tail].terms.push_back({index, 1});
        if (index > 0 && legs[index - 1].link.arc == link.arc)
            program.rows.push_back(
                {"once_along_" + std::to_string(link.arc + 1), {{index - 1, 1}, {index, 1}}, -infinity, 1});
    }
    for (int node = 0; task.sharesNoNode && node < network.nodeCount(); ++node)
        if (node != result.source && passes[node].terms.size() > 1)
            program.rows.push_back(std::move(passes[node]));
}

} // namespace

std::optional<NetworkModel> backupModel(const BackupTask& task, Run& run) {
    const Network& network = task.network;
    Result& result = run.result();
    const std::vector<Objective> objectives = result.frontier.objectives;
    findEnds(network, task.from, task.to, result);
    if (result.source == result.target)
        fail(Code::needsEnds, {}, Core::tr("a route with a backup needs two different ends"));
    const ArcValues usable = collectArcValues(network, task.rules, measuresOf(objectives), result.messages);
    requireNoReward(network, usable, measuresOf(objectives));
    const std::vector<Leg> legs = legsOf(task, usable, result);
    if (!hasTwoRoutes(task, legs, run))
        return std::nullopt;

    NetworkModel model;
    model.capacitiesCount = false;
    addBalances(task, legs, result, model);
    model.addObjectives(network, usable, objectives, 2);
    model.toStored = [=, &network, source = result.source, target = result.target](std::span<const double> variables) {
        std::vector<Leg> used;
        for (std::size_t index = 0; index < legs.size(); ++index)
            if (variables[index] != 0)
                used.push_back(legs[index]);
        RoutePair pair;
        for (std::vector<Entry>& route : pair.routes)
            route = takeShortest(used, network.nodeCount(), source, target);
        pair.measure(network, usable, objectives);
        if (const int sign = signOf(objectives[0].sense); sign * pair.values[1][0] < sign * pair.values[0][0]) {
            std::swap(pair.routes[0], pair.routes[1]);
            std::swap(pair.values[0], pair.values[1]);
        }
        return pair.stored(network);
    };
    // A step that is no leg is left out, and so breaks a balance.
    model.fromStored = [legs](std::span<const double> marks) {
        std::vector<double> variables(legs.size());
        for (std::size_t index = 0; index < legs.size(); ++index)
            variables[index] = (legs[index].link.backward ? -1 : 1) * marks[legs[index].link.arc] > 0 ? 1 : 0;
        return variables;
    };
    return model;
}

} // namespace paretoscope
