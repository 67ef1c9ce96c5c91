#include "ui/network/network_painter.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {

/// Each is narrower than the one before, so that all show where they share an arc.
QPen NetworkPainter::penOfCompared(std::size_t rank) const {
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    const int bookmark = scene_.compared[rank].bookmark;
    return roundPen(bookmark < 0 ? colours_.accent : colours_.ofBookmark(bookmark),
                    std::max(5.5 - 2.0 * static_cast<double>(rank), 2.0), styles[rank % styles.size()]);
}

std::vector<NetworkPainter::LegendRow> NetworkPainter::comparisonLegend() const {
    std::vector<LegendRow> rows{{tr("the same in all"), {roundPen(colours_.faintInk, 2.2)}}};
    for (std::size_t rank = 0; rank < scene_.compared.size(); ++rank)
        rows.push_back({scene_.compared[rank].name, {penOfCompared(rank)}});
    return rows;
}

void NetworkPainter::paintComparison(QPainter& painter, const std::vector<int>& nodes, NetworkLabels& labels) const {
    const std::vector<NetworkScene::Compared>& solutions = scene_.compared;
    const double widest = penOfCompared(0).widthF();
    std::vector<int> differing;
    std::vector<bool> involved(network_.nodes.size());
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        const double first = solutions[0].values[arc];
        const bool same =
            std::ranges::all_of(solutions, [&](const auto& solution) { return solution.values[arc] == first; });
        if (!isVisible(arc) || (same && first == 0))
            continue;
        labels.addLink(arc, shapeOf(arc).asPolyline(), same ? 2.2 : widest, true);
        if (same) {
            paintArc(painter, arc, colours_.faintInk, 2.2, first > 0 ? 1 : -1);
        } else {
            differing.push_back(arc);
            involved[network_.arcs[arc].tail] = involved[network_.arcs[arc].head] = true;
        }
    }
    for (std::size_t rank = 0; rank < solutions.size(); ++rank) {
        const QPen pen = penOfCompared(rank);
        for (const int arc : differing)
            if (const double flow = solutions[rank].values[arc]; flow != 0)
                paintArc(painter, arc, pen.color(), pen.widthF(), flow > 0 ? 1 : -1, pen.style());
    }

    // Orange rings would speak of the selection.
    paintNodes(painter, nodes, std::vector<bool>(network_.nodes.size()), labels);
    constexpr std::size_t mostLabelled = 200;
    // The sites go first, since which of them are open is the greatest difference.
    const auto isCharged = [this](int node) {
        return scene_.answer && node < std::ssize(scene_.answer->chargedSites) && scene_.answer->chargedSites[node];
    };
    for (const bool areSites : {true, false})
        for (const int node : nodes)
            if (isCharged(node) == areSites && (isAsked(node) || (involved[node] && namesNodes(nodes))))
                nameNode(node, colours_.ink, labels);
    for (const int arc : std::span(differing).first(isFlow() ? std::min(differing.size(), mostLabelled) : 0)) {
        QStringList amounts;
        for (const NetworkScene::Compared& solution : solutions)
            amounts << formatNumber(std::abs(solution.values[arc]), 4);
        labels.placeAtLink(arc, shapeOf(arc), widest, amounts.join(tr(" | ")), colours_.ink);
    }
    for (const int node : nodes)
        if (!isAsked(node) && !involved[node] && namesNodes(nodes))
            nameNode(node, colours_.faintInk, labels);
    if (scene_.drawing->isStreetMap())
        namePlaces(labels);
}

} // namespace paretoscope
