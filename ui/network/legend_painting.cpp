#include "ui/network/network_painter.h"
#include "ui/paint/pens.h"

#include <QPainter>

// The legend, which has a strip of its own under the drawing.
namespace paretoscope {

std::vector<NetworkPainter::LegendRow> NetworkPainter::solutionLegend() const {
    std::vector<LegendRow> rows;
    if (!scene_.demandFlows.empty())
        rows.push_back({scene_.demandName, {roundPen(colours_.number, 4)}});
    if (peakLoad_) {
        addLoadLegend(rows, *peakLoad_);
    } else if (!scene_.flows.empty() && isOf(Kind::backup)) {
        const bool hasFigures = !scene_.pairNames.empty();
        rows.push_back(
            {hasFigures ? tr("primary: %1").arg(scene_.pairNames[0]) : tr("primary"), {roundPen(colours_.accent, 4)}});
        rows.push_back({hasFigures ? tr("backup: %1").arg(scene_.pairNames[1]) : tr("backup"),
                        {roundPen(colours_.number, 4, Qt::DashLine)}});
    } else if (!scene_.flows.empty()) {
        const bool charged = scene_.answer && scene_.answer->result.domain == Domain::charges;
        rows.push_back({scene_.shownBookmark >= 0  ? (isFlow() ? tr("this flow") : tr("this route"))
                        : !isFlow()                ? tr("selected route")
                        : scene_.hidesUnusedArcs() ? tr("in use; others hidden")
                        : charged                  ? tr("open, with its flow")
                                                   : tr("selected flow"),
                        {roundPen(colours_.accent, 4)}});
        int full = isFlow() ? 0 : network_.arcCount();
        while (full < network_.arcCount() && (scene_.flows[full] == 0 || !isFull(full)))
            ++full;
        if (full < network_.arcCount())
            rows.push_back({tr("full"), {roundPen(colours_.ink, 6), roundPen(colours_.accent, 3.6)}});
    }
    addSiteLegend(rows);
    if (!scene_.flows.empty() && !peakLoad_ && !scene_.hidesUnusedArcs())
        rows.push_back(
            {isFlow() ? tr("in some efficient flow") : tr("on some efficient route"), {roundPen(colours_.tint, 3)}});
    if (scene_.answer && !scene_.answer->result.diagnosis.stuckNodes.empty())
        rows.push_back({isFlow() ? tr("the flow gets this far") : tr("can be reached"),
                        {roundPen(colours_.faded(colours_.trouble, 0.3F), 10)}});
    if (scene_.answer && !scene_.answer->result.diagnosis.cutArcs.empty())
        rows.push_back({isFlow() ? tr("too narrow for the flow") : tr("every route needs it"),
                        {roundPen(colours_.trouble, 3, Qt::DotLine)}});
    if (scene_.drawing->hasItemsSwitchedOff)
        rows.push_back({tr("switched off"), {roundPen(colours_.arc, 1, Qt::DashLine)}});
    addLabelLegend(rows);
    return rows;
}

void NetworkPainter::addLabelLegend(std::vector<LegendRow>& rows) const {
    QStringList names;
    for (const int column : valueColumns())
        names << text(network_.columns[column].name);
    if (!names.empty() && !network_.arcs.empty())
        rows.push_back({(showsCapacities() ? tr("labels: %1 [capacity]") : tr("labels: %1")).arg(asTuple(names))});
}

std::vector<NetworkPainter::LegendRow> NetworkPainter::legendRows() const {
    if (scene_.bare)
        return {};
    std::vector<LegendRow> rows = scene_.step               ? stepLegend()
                                  : !scene_.hasLegend       ? std::vector<LegendRow>()
                                  : scene_.compared.empty() ? solutionLegend()
                                                            : comparisonLegend();
    addMapLegend(rows);
    return rows;
}

std::vector<QRectF> NetworkPainter::layOutLegend(const std::vector<LegendRow>& rows, const QFont& font) const {
    constexpr double margin = 6;
    const QFontMetricsF metrics(font);
    std::vector<QRectF> boxes;
    QPointF at(margin, 3);
    for (const LegendRow& row : rows) {
        const double symbol = row.symbol == LegendRow::Symbol::scale  ? row.size + 7
                              : row.symbol != LegendRow::Symbol::none ? 18
                              : row.strokes.empty()                   ? 0
                                                                      : 30;
        const double width = std::min(symbol + metrics.horizontalAdvance(row.label) + 1, frame_.width() - 2 * margin);
        if (at.x() > margin && at.x() + width > frame_.width() - margin)
            at = {margin, at.y() + metrics.height() + 1};
        boxes.emplace_back(at, QSizeF(width, metrics.height() + 1));
        at.rx() += width + 15;
    }
    return boxes;
}

double NetworkPainter::legendHeight(const QFont& font) const {
    const std::vector<QRectF> boxes = layOutLegend(legendRows(), font);
    return boxes.empty() ? 0 : boxes.back().bottom() + 3;
}

void NetworkPainter::paintLegend(QPainter& painter) const {
    const std::vector<LegendRow> rows = legendRows();
    if (rows.empty())
        return;
    const QFontMetricsF metrics(painter.font());
    const std::vector<QRectF> boxes = layOutLegend(rows, painter.font());
    const QRectF strip = frame_.adjusted(0, frame_.height() - legendHeight(painter.font()), 0, 0);
    painter.fillRect(strip, colours_.paper);
    painter.fillRect(QRectF(strip.topLeft(), QSizeF(strip.width(), 1)), colours_.grid);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const LegendRow& row = rows[index];
        const QRectF box = boxes[index].translated(strip.topLeft());
        const QPointF left(box.left(), box.center().y());
        for (const QPen& pen : row.strokes) {
            painter.setPen(pen);
            painter.drawLine(left + QPointF(2, 0), left + QPointF(22, 0));
        }
        painter.setPen(QPen(colours_.faintInk, 1.2));
        painter.setBrush(Qt::NoBrush);
        if (row.symbol == LegendRow::Symbol::site)
            paintSite(painter, QRectF(left - QPointF(0, 6), QSizeF(12, 12)), row.size);
        else if (row.symbol == LegendRow::Symbol::unplaced)
            paintUnplaced(painter, left + QPointF(6, 0), 4);
        else if (row.symbol == LegendRow::Symbol::scale)
            painter.drawPolyline(QPolygonF({left + QPointF(0, -2), left + QPointF(0, 4), left + QPointF(row.size, 4),
                                            left + QPointF(row.size, -2)}));
        const double room = box.width() - (row.strokes.empty() ? 0 : 30);
        const QString label = metrics.horizontalAdvance(row.label) < room
                                  ? row.label
                                  : metrics.elidedText(row.label, Qt::ElideRight, room);
        painter.setPen(colours_.faintInk);
        painter.drawText(QPointF(box.right() - 1 - metrics.horizontalAdvance(label), box.top() + metrics.ascent()),
                         label);
    }
}

} // namespace paretoscope
