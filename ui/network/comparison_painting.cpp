#include "ui/network/network_painter.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {

void NetworkPainter::paintComparison(QPainter& painter, const std::vector<int>& nodes) const {
    const auto& solutions = scene_.compared;
    // Each is narrower than the one before, so that all show where they share an arc.
    const auto penOf = [&](std::size_t rank) {
        const std::array inks{colours_.accent, colours_.efficient, colours_.number, colours_.trouble};
        constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
        return roundPen(inks[rank % inks.size()], std::max(5.5 - 2.0 * static_cast<double>(rank), 2.0),
                        styles[rank % styles.size()]);
    };
    const QPen shared = roundPen(colours_.faintInk, 2.2);
    std::vector<int> differing;
    std::vector<bool> involved(network_.nodes.size());
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        const double first = solutions[0].second[arc];
        const bool same =
            std::ranges::all_of(solutions, [&](const auto& solution) { return solution.second[arc] == first; });
        if (!isVisible(arc) || (same && first == 0))
            continue;
        if (same) {
            paintArc(painter, arc, shared.color(), shared.widthF(), first > 0 ? 1 : -1);
            continue;
        }
        differing.push_back(arc);
        involved[network_.arcs[arc].tail] = involved[network_.arcs[arc].head] = true;
        for (std::size_t rank = 0; rank < solutions.size(); ++rank)
            if (const double flow = solutions[rank].second[arc]; flow != 0)
                paintArc(painter, arc, penOf(rank).color(), penOf(rank).widthF(), flow > 0 ? 1 : -1,
                         penOf(rank).style());
    }
    LabelPlacer labels(painter, frame_, colours_.paper);
    labels.reserve(scene_.covered);
    paintNodes(painter, nodes, involved, labels);
    std::vector<LegendRow> rows{{tr("the same in all"), {shared}}};
    for (std::size_t rank = 0; rank < solutions.size(); ++rank)
        rows.push_back(
            {QFontMetricsF(painter.font()).elidedText(solutions[rank].first, Qt::ElideRight, frame_.width() / 3),
             {penOf(rank)}});
    if (scene_.hasLegend)
        paintLegendRows(painter, rows, labels);
    constexpr std::size_t mostLabelled = 200;
    for (const int arc : std::span(differing).first(isFlow() ? std::min(differing.size(), mostLabelled) : 0)) {
        QStringList amounts;
        for (const auto& solution : solutions)
            amounts << formatNumber(std::abs(solution.second[arc]), 4);
        labels.placeOn(shapeOf(arc).at(0.5), amounts.join(tr(" | ")), colours_.ink);
    }
    for (const bool first : {true, false})
        for (const int node : nodes)
            if (involved[node] == first && (first || nodes.size() <= mostLabelled))
                labels.placeBeside(pixelOf(node), radius_ + 1, nodeLabel(node),
                                   first ? colours_.ink : colours_.faintInk);
}

} // namespace paretoscope
