#include "ui/frontier/plot.h"
#include "ui/paint/markers.h"

#include <QPainter>

#include <cmath>

namespace paretoscope {

namespace {

/// The frontier never comes into the corner that is worst in both objectives, but a bookmark or the nadir point may.
QRectF placeForLegend(const Plot& plot, QSizeF size, const std::vector<ChartLayer>& layers) {
    const Frontier& frontier = plot.answer->frontier();
    const auto cornerBox = [&](bool worst, double inwards) {
        const bool right = (frontier.objectives[0].sense == Sense::minimise) == worst;
        const bool top = (frontier.objectives[1].sense == Sense::minimise) == worst;
        return QRectF({right ? plot.area.right() - size.width() - 4 : plot.area.left() + 6,
                       top ? plot.area.top() + 4 + inwards : plot.area.bottom() - size.height() - 6 - inwards},
                      size);
    };
    const auto covered = [&](const QRectF& box) {
        const auto isUnder = [&](double x, double y) {
            return box.adjusted(-8, -8, 8, 8).contains(plot.toPixel(x, y));
        };
        auto count = std::ranges::count_if(
            frontier.points, [&](const Point& point) { return isUnder(point.values[0], point.values[1]); });
        for (const ChartLayer& layer : layers)
            count += std::ranges::count_if(layer.points, [&](QPointF point) {
                return std::isfinite(point.x() + point.y()) && isUnder(point.x(), point.y());
            });
        return count;
    };
    // From step to step it should stay where it is, unless it would hide what the step is about.
    const std::array boxes{cornerBox(true, 0), cornerBox(true, 0.055 * plot.area.height() + 16), cornerBox(false, 0)};
    return plot.step && plot.step->layers.empty() ? boxes[0] : *std::ranges::min_element(boxes, {}, covered);
}

} // namespace

void Plot::paintLegend(QPainter& painter, const std::vector<ChartLayer>& shown) const {
    const Result& result = answer->result;
    const bool roomy = area.width() > 32 * painter.fontMetrics().height();
    std::vector<std::pair<QString, std::function<void(QPointF)>>> rows;
    const auto addPoint = [&](const QString& label, Marker marker) {
        rows.emplace_back(label, [&, marker](QPointF at) { paintPoint(painter, at, markerRadius, marker, colours); });
    };
    const auto addArea = [&](const QString& label, const QColor& fill) {
        rows.emplace_back(
            label, [&, fill](QPointF at) { painter.fillRect(QRectF(at - QPointF(7, 6), QSizeF(14, 12)), fill); });
    };
    const bool layeredStep = step && !step->layers.empty();
    // What says that the frontier is not the whole truth stays, even without a legend.
    if (stale) {
        rows.emplace_back(tr("out of date"),
                          [&](QPointF at) { paintMarker(painter, at, markerRadius, colours.arc, colours.arc); });
    } else if (lacksPoints(result.status) && !layeredStep) {
        result.gap ? addArea(caveatOf(result), colours.unexplored()) : addPoint(caveatOf(result), Marker::filled);
        if (hasMarker(result, Marker::unproven))
            addPoint(tr("may yet be beaten"), Marker::unproven);
        if (!result.gap && !(result.frontier.outerBound.unexplored.empty() && result.frontier.outerBound.floor.empty()))
            addArea(tr("points may hide here"), colours.unexplored());
    } else if (settings.legend && !result.frontier.isContinuous && !layeredStep && hasMarker(result, Marker::hollow)) {
        addPoint(roomy ? tr("best for some weighting") : tr("supported"), Marker::filled);
        addPoint(roomy ? tr("efficient, but no weighting finds it") : tr("unsupported"), Marker::hollow);
    } else if (settings.legend && answer->image.outline.size() > 2) {
        addArea(isInteger(result.domain) ? tr("plans with fractions") : tr("feasible plans"), colours.region());
    }
    if (!stale && !layeredStep && settings.legend && answer->stretches.size() > 1 &&
        !result.frontier.segments.empty()) {
        const QString shades = !answer->chargedSites.empty()
                                   ? (roomy ? tr("a new shade for each set of open sites") : tr("sets of sites"))
                               : roomy ? tr("a new shade for each integer plan")
                                       : tr("integer plans");
        rows.emplace_back(shades, [&](QPointF at) {
            for (const std::size_t rank : {0, 1}) {
                painter.setPen(QPen(colours.ofStretch(rank), 2.25, Qt::SolidLine, Qt::FlatCap));
                painter.drawLine(at, at + QPointF(rank == 0 ? -8 : 8, 0));
            }
        });
        if (hasMarker(result, Marker::open))
            addPoint(roomy ? tr("an end that another point beats") : tr("beaten end"), Marker::open);
    }
    if (!stale && !layeredStep && limitsAnything(result.limits))
        rows.emplace_back(tr("solved only within limits"), [](QPointF) {});
    if (!stale && !layeredStep && result.isLexicographic)
        rows.emplace_back(FrontierWording::tr("the best point in each objective in turn"), [](QPointF) {});
    for (const ChartLayer& layer : shown)
        if (!stale && (settings.legend || layer.ink == ChartLayer::Ink::trouble) && !layer.label.isEmpty() &&
            !layer.points.empty())
            rows.emplace_back(layer.label, [&](QPointF at) { paintMark(painter, at, layer, colours); });
    if (rows.empty())
        return;

    const QFontMetricsF metrics(painter.font());
    double width = 0;
    for (auto& [label, mark] : rows) {
        label = metrics.elidedText(label, Qt::ElideRight, std::max(0.6 * area.width(), 12 * metrics.height()));
        width = std::max(width, metrics.horizontalAdvance(label) + 32);
    }
    const double rowHeight = metrics.height() + (rows.size() > 3 ? 1 : 4);
    const QRectF box = placeForLegend(*this, {width, rowHeight * static_cast<double>(rows.size())}, shown);
    painter.setPen(colours.grid);
    painter.setBrush(colours.paper);
    painter.drawRoundedRect(box, 3, 3);
    double middle = box.top() + rowHeight / 2;
    for (const auto& [label, mark] : rows) {
        mark({box.left() + 12, middle});
        painter.setPen(colours.ink);
        painter.drawText(QPointF(box.left() + 26, middle + (metrics.ascent() - metrics.descent()) / 2), label);
        middle += rowHeight;
    }
}

} // namespace paretoscope
