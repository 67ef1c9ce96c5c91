// What a NetworkScene takes from the question and from the selection.

#include "core/decide/comparison.h"
#include "core/kinds/backup/route_pair.h"
#include "core/model/names.h"
#include "core/model/streets.h"
#include "core/question/network_objective.h"
#include "ui/map/picture_file.h"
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
    const std::vector<std::string> junctions =
        drawing->isStreetMap() ? junctionNames(network()) : std::vector<std::string>();
    for (const auto& [name, asked, node] :
         {std::tuple{endNames.data(), &question.from, source}, {&endNames[1], &question.to, target}}) {
        const bool isTown = !asked->starts_with('@') && locationNamed(network(), *asked);
        *name = node < 0 ? QString()
                         : text(isTown              ? *asked
                                : junctions.empty() ? network().nodes[node].name()
                                                    : junctions[node]);
        // A junction's id means nothing beside its pin.
        if (node >= 0 && drawing->isStreetMap() && *name == text(network().nodes[node].id))
            name->clear();
    }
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

void NetworkScene::follow(const DrawingSettings& chosen) {
    if (!chosen.picture || !settings.picture || chosen.picture->base64 != settings.picture->base64)
        picture = chosen.picture ? imageOf(*chosen.picture) : QImage();
    pictureRegion = chosen.picture ? regionOf(*chosen.picture, drawing->projection) : QRectF();
    settings = chosen;
}

QRectF NetworkScene::boundsOfSolutions() const {
    QPolygonF corners;
    for (int arc = 0; answer && arc < network().arcCount(); ++arc) {
        const Arc& ends = network().arcs[arc];
        if (!answer->usage.inSome(arc) && (flows.empty() || flows[arc] == 0))
            continue;
        corners << drawing->points[ends.tail] << drawing->points[ends.head];
        if (drawing->courseOf(arc, ends))
            corners << drawing->courses[arc].bounds.topLeft() << drawing->courses[arc].bounds.bottomRight();
    }
    return corners.empty() ? bounds() : corners.boundingRect();
}

bool NetworkScene::hidesUnusedArcs() const {
    // So few are no clutter, and whoever is drawing them wants to see them.
    constexpr int mostShownUnasked = 24;
    return answer && answer->result.kind == Kind::flow && answer->result.solutions.areKept &&
           !answer->frontier().points.empty() &&
           !settings.showsUnusedArcs.value_or(network().arcCount() <= mostShownUnasked || drawing->isStreetMap());
}

void NetworkScene::select(const Bookmark& bookmark, int rank) {
    select(nullptr, {});
    shownBookmark = rank;
    flows = solutionOf(*problem, bookmark);
    outflows.resize(answer && answer->itemValues == ItemValues::flows ? network().nodes.size() : 0);
    for (int arc = 0; !outflows.empty() && arc < network().arcCount(); ++arc)
        outflows[flows[arc] > 0 ? network().arcs[arc].tail : network().arcs[arc].head] += std::abs(flows[arc]);
}

void NetworkScene::select(const Selection* selection, const std::vector<int>& pickedDemands) {
    shownBookmark = -1;
    route = selection && drawing->isStreetMap() && answer->result.kind == Kind::routes
                ? answer->solutions->byItem(selection->location)
                : std::vector<Entry>();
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
