// The legend under the drawing.

#include "ui/network/network_painter.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {

void NetworkPainter::paintLegend(QPainter& painter, const std::vector<int>& used, LabelPlacer& labels) const {
    std::vector<LegendRow> rows;
    if (!scene_.demandFlows.empty())
        rows.push_back({scene_.demandName, {roundPen(colours_.number, 4)}});
    if (const std::optional<double> peak = findPeakLoad()) {
        addLoadLegend(rows, *peak);
    } else if (!scene_.flows.empty() && isOf(Kind::backup)) {
        const bool hasFigures = !scene_.pairNames.empty();
        rows.push_back(
            {hasFigures ? tr("primary: %1").arg(scene_.pairNames[0]) : tr("primary"), {roundPen(colours_.accent, 4)}});
        rows.push_back({hasFigures ? tr("backup: %1").arg(scene_.pairNames[1]) : tr("backup"),
                        {roundPen(colours_.number, 4, Qt::DashLine)}});
    } else if (!scene_.flows.empty()) {
        const bool charged = scene_.answer && scene_.answer->result.domain == Domain::charges;
        rows.push_back({!isFlow() ? tr("selected route")
                        : charged ? tr("open, with its flow")
                                  : tr("selected flow"),
                        {roundPen(colours_.accent, 4)}});
        if (used.size() <= mostSmoothArcs && std::ranges::any_of(used, [&](int arc) { return isFull(arc); }))
            rows.push_back({tr("full"), {roundPen(colours_.ink, 6), roundPen(colours_.accent, 3.6)}});
    }
    addSiteLegend(rows);
    if (!scene_.flows.empty() && !findPeakLoad())
        rows.push_back(
            {isFlow() ? tr("in some efficient flow") : tr("on some efficient route"), {roundPen(colours_.tint, 3)}});
    if (scene_.answer && !scene_.answer->result.diagnosis.stuckNodes.empty())
        rows.push_back({isFlow() ? tr("the flow gets this far") : tr("can be reached"),
                        {roundPen(Colours::translucent(colours_.trouble, 0.25F), 10)}});
    if (scene_.answer && !scene_.answer->result.diagnosis.cutArcs.empty())
        rows.push_back({isFlow() ? tr("too narrow for the flow") : tr("every route needs it"),
                        {roundPen(colours_.trouble, 3, Qt::DotLine)}});
    if (spacing_ >= spacingForValues && !scene_.labelColumns.empty() && !network_.arcs.empty()) {
        QStringList names;
        for (const int column : scene_.labelColumns)
            names << text(network_.columns[column].name);
        const bool capacities = isFlow() && capacityColumn_ >= 0;
        rows.push_back({(capacities ? tr("labels: %1 [capacity]") : tr("labels: %1")).arg(names.join(tr(" · "))), {}});
    }
    paintLegendRows(painter, rows, labels);
}

void NetworkPainter::paintLegendRows(QPainter& painter, const std::vector<LegendRow>& rows, LabelPlacer& labels) const {
    const QFontMetricsF metrics(painter.font());
    QRectF box(frame_.left() + 6, frame_.bottom() - metrics.height() - 8, 0, metrics.height() + 4);
    for (const LegendRow& row : rows) {
        const double indent = row.site ? 24 : row.strokes.empty() ? 6 : 36;
        box.setWidth(metrics.horizontalAdvance(row.label) + indent + 10);
        if (box.right() > frame_.right())
            box.moveTo(frame_.left() + 6, box.top() - box.height());
        painter.fillRect(box, colours_.paper);
        labels.reserve(box);
        if (row.site)
            paintSite(painter, QRectF(box.left() + 6, box.center().y() - 6, 12, 12), *row.site);
        for (const QPen& pen : row.strokes) {
            painter.setPen(pen);
            painter.drawLine(QPointF(box.left() + 6, box.center().y()), QPointF(box.left() + 29, box.center().y()));
        }
        painter.setPen(colours_.faintInk);
        painter.drawText(QPointF(box.left() + indent, box.top() + 2 + metrics.ascent()), row.label);
        box.moveLeft(box.right());
    }
}

} // namespace paretoscope
