#include "core/kinds/demands/demand_problem.h"

#include "core/kinds/common/network_model.h"
#include "core/model/number_range.h"
#include "core/model/tolerances.h"

#include <algorithm>

namespace paretoscope {
namespace {

void addWays(const DemandsTask& task, DemandProblem& problem) {
    const Network& network = task.network;
    const auto addResource = [&](std::optional<Decimal> capacity, int arc, int node) {
        if (capacity)
            problem.resources.push_back({capacity->toDouble(), arc, node});
        return capacity ? static_cast<int>(problem.resources.size()) - 1 : -1;
    };
    const std::vector<std::optional<Decimal>> capacities = nodeCapacities(network);
    std::vector<int> ofNodes(network.nodes.size(), -1);
    for (int node = 0; node < std::ssize(capacities); ++node)
        ofNodes[node] = addResource(capacities[node], -1, node);
    const int lowerColumn = network.findColumn(Network::lowerColumn);
    const int capacityColumn = network.findColumn(Network::capacityColumn);
    for (int slot = 0; slot < std::ssize(problem.usable.arcs); ++slot) {
        const int index = problem.usable.arcs[slot];
        if (boundOf(network, lowerColumn, index).value_or(Decimal{}).mantissa != 0)
            fail(Code::unsupported, network.placeOf(index),
                 Core::tr("%1 has a lower bound, which demands cannot be made to meet"),
                 excerpt(network.arcName(index)));
        const int ofArc = addResource(capacityOf(network, capacityColumn, index), index, -1);
        const auto add = [&](int tail, int head, bool backward) {
            DemandProblem::Way way{tail, head, index, backward, slot, {ofArc, ofNodes[tail]}};
            std::erase(way.resources, -1);
            if (tail != head &&
                std::ranges::all_of(way.resources, [&](int own) { return problem.resources[own].capacity > 0; }))
                problem.ways.push_back(std::move(way));
        };
        const Arc& arc = network.arcs[index];
        add(arc.tail, arc.head, false);
        if (arc.twoWay || task.rules.undirected)
            add(arc.head, arc.tail, true);
    }
}

} // namespace

DemandProblem::DemandProblem(const DemandsTask& task, std::span<const Objective> objectives,
                             std::vector<Message>& notes)
    : network(task.network), flows(network),
      usable(collectArcValues(network, task.rules, measuresOf(objectives), notes)),
      hasLoad(anyHas(objectives, Measure::load)) {
    requireNoReward(network, usable, measuresOf(objectives));
    addWays(task, *this);
    if (hasLoad && std::ranges::all_of(ways, [](const Way& way) { return way.resources.empty(); }))
        fail(Code::badQuestion, {},
             Core::tr("the load is the largest flow ÷ capacity, but no arc or node has a capacity"));
    if (network.forcesFlow())
        notes.push_back(
            makeMessage(Code::warning, {},
                        Core::tr("the answer carries the demands, and takes no account of the nodes’ supplies")));
    costs.assign(std::max<std::size_t>(objectives.size(), 2), std::vector<double>(ways.size()));
    loadFactors.resize(costs.size());
    std::size_t part = 0;
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        for (const Objective& own : objectives[k].measures()) {
            loadFactors[k] += own.measure == Measure::load ? factorOfLoad(network, own) : 0;
            for (std::size_t way = 0; own.countsEachUnit() && way < ways.size(); ++way)
                costs[k][way] +=
                    signOf(own.sense) * usable.leaving(ways[way].tail, ways[way].slot, part, own.measure).toDouble();
            ++part;
        }
    }
}

bool DemandProblem::hasSafeNumbers() const {
    Spread amounts;
    for (const Demand& demand : network.demands)
        amounts.add(demand.amount.toDouble());
    Spread capacities;
    for (const Resource& resource : resources)
        capacities.add(hasLoad ? resource.capacity : 0);
    return std::max(amounts.ratio(), capacities.ratio()) < tolerance::widestFlip &&
           std::ranges::all_of(costs, [](const std::vector<double>& ofWays) {
               Spread spread;
               for (const double cost : ofWays)
                   spread.add(cost);
               return spread.ratio() < tolerance::unsafeRange;
           });
}

} // namespace paretoscope
