#include "core/kinds/common/sites.h"

#include "core/model/cell_words.h"
#include "core/question/arc_values.h"
#include "core/question/network_objective.h"

namespace paretoscope {

std::vector<bool> chargedNodes(const Network& network, std::span<const Objective> objectives) {
    std::vector<bool> charged;
    for (const Objective& part : measuresOf(objectives)) {
        if (part.measure != Measure::fixed)
            continue;
        const std::vector<std::optional<Decimal>> charges = nodeValuesOf(network, part);
        charged.resize(std::max(charged.size(), charges.size()));
        for (std::size_t node = 0; node < charges.size(); ++node)
            charged[node] = charged[node] || charges[node];
    }
    return charged;
}

std::vector<int> idleSources(const Network& network) {
    const int capacity = network.findNodeColumn(Network::capacityColumn);
    if (capacity < 0)
        return {};
    std::vector<bool> isEntered(network.nodes.size());
    std::vector<bool> isLeft(network.nodes.size());
    for (const Arc& arc : network.arcs) {
        isEntered[arc.head] = isLeft[arc.tail] = true;
        isEntered[arc.tail] = isEntered[arc.tail] || arc.twoWay;
    }
    std::vector<int> idle;
    for (int node = 0; node < network.nodeCount(); ++node)
        if (isLeft[node] && !isEntered[node] && network.nodes[node].enabled &&
            network.nodes[node].supply.mantissa == 0 &&
            network.nodeColumns[capacity].number(node).value_or(Decimal{}).mantissa > 0)
            idle.push_back(node);
    return idle;
}

void warnOfUnusedNodeData(const Network& network, std::span<const Objective> objectives, bool sendsAmounts,
                          std::vector<Message>& messages) {
    std::set<int> used;
    for (const Objective& objective : network.nodeColumns.empty() ? objectives.first(0) : objectives)
        used.merge(columnsUsed(network, objective, Owner::nodes));
    const int capacity = network.findNodeColumn(Network::capacityColumn);
    for (int node = 0; !sendsAmounts && capacity >= 0 && node < network.nodeCount(); ++node) {
        if (const std::optional<Decimal> most = network.nodeColumns[capacity].number(node);
            most && most->mantissa == 0 && network.nodes[node].enabled) {
            messages.push_back(makeMessage(
                Code::warning, network.placeOfNode(node),
                Core::tr(
                    "%1 has a capacity of 0, but a route knows no capacities; avoid such nodes, or switch them off"),
                excerpt(network.nodes[node].name())));
            break;
        }
    }
    std::vector<std::string> costs;
    std::vector<std::string> limits;
    for (int index = 0; index < std::ssize(network.nodeColumns); ++index) {
        const Column& column = network.nodeColumns[index];
        if (used.contains(index) || (!sendsAmounts && namesCharge(column.name)) || !column.hasNumbers() ||
            index == capacity)
            continue;
        // One that is named as an arc's counts whenever that does.
        if ((namesCost(column.name) || namesCharge(column.name)) && network.findColumn(column.name) < 0)
            costs.push_back(column.name);
        else if (sendsAmounts && namesAmount(column.name))
            limits.push_back(column.name);
    }
    if (!costs.empty())
        messages.push_back(makeMessage(
            Code::uncounted, {},
            Core::tr(
                "the answer takes no account of the nodes’ %1; a formula such as “cost + %2” as an objective would"),
            listOf(costs), excerpt(namesCharge(costs[0]) ? "fixed(" + costs[0] + ")" : costs[0])));
    if (!limits.empty())
        messages.push_back(makeMessage(
            Code::warning, {},
            Core::tr("the answer takes no account of the nodes’ %1; only “capacity” limits what leaves a node"),
            listOf(limits)));
}

} // namespace paretoscope
