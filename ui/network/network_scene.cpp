// What a NetworkScene takes from the question and from the selection.

#include "core/kinds/backup/route_pair.h"
#include "core/model/names.h"
#include "core/question/network_objective.h"
#include "ui/network/network_painter.h"

namespace paretoscope {

void NetworkScene::follow(const Question& question) {
    undirected = question.undirected;
    source = network().findNode(question.from);
    target = network().findNode(question.to);
    const auto nodesNamed = [this](const std::vector<std::string>& names) {
        std::vector<int> nodes(names.size());
        std::ranges::transform(names, nodes.begin(),
                               [this](const std::string& name) { return network().findNode(trimmed(name)); });
        return nodes;
    };
    via = nodesNamed(question.via);
    avoided = nodesNamed(question.avoid);
    labelColumns.clear();
    for (const std::string& spelling : question.objectives) {
        const Objective objective = findObjective(*problem, spelling).value_or(Objective{});
        for (const int column : columnsUsed(network(), objective, Owner::arcs))
            if (objective.formula.empty() || std::ranges::count(labelColumns, column) == 0)
                labelColumns.push_back(column);
    }
}

void NetworkScene::select(const Selection* selection, const std::vector<int>& pickedDemands) {
    flows = selection ? selection->values : std::vector<double>();
    outflows = selection ? selection->outflows : std::vector<double>();
    pairNames.clear();
    demandFlows.clear();
    if (selection && answer->result.kind == Kind::backup) {
        const RoutePair pair = RoutePair::at(network(), answer->result, selection->location);
        for (const std::vector<double>& values : pair.values)
            pairNames << answer->wording.values(answer->frontier(), values);
    }
    for (const int index : pickedDemands) {
        if (!selection || index >= std::ssize(selection->paths))
            continue;
        demandFlows.resize(network().arcs.size());
        for (const DemandPath& path : selection->paths[index])
            for (const auto& [arc, direction] : path.steps)
                demandFlows[arc][direction > 0 ? 0 : 1] += path.amount;
        const Demand& demand = network().demands[index];
        demandName = pickedDemands.size() > 1 ? NetworkPainter::tr("the picked demands")
                                              : NetworkPainter::tr("from %1 to %2")
                                                    .arg(text(network().nodes[demand.origin].name()),
                                                         text(network().nodes[demand.destination].name()));
    }
}

} // namespace paretoscope
