#include "ui/paint/plot_frame.h"

#include "core/geometry/plane_region.h"

#include <QPainter>

#include <numbers>

namespace paretoscope {

QPolygonF PlotFrame::wayTo(QPointF from, QPointF to) const {
    const QPointF end = toPixel(to.x(), to.y());
    const int pieces =
        viewport.x.isLog || viewport.y.isLog
            ? static_cast<int>(std::min((end - toPixel(from.x(), from.y())).manhattanLength() / 3, 200.0))
            : 1;
    QPolygonF way;
    for (int piece = 1; piece < pieces; ++piece) {
        // Closer together towards both ends, where the bend is.
        const QPointF at = from + (to - from) * (1 - std::cos(std::numbers::pi * piece / pieces)) / 2;
        way << toPixel(at.x(), at.y());
    }
    return way << end;
}

QPointF PlotFrame::endOfRay(QPointF start, QPointF heading) const {
    const auto reach = [](Range range, double at, double rate) {
        return rate == 0 ? infinity : (range.at(rate > 0 ? 0.99 : 0.01) - at) / rate;
    };
    return start + heading * std::max(0.0, std::min(reach(viewport.x, start.x(), heading.x()),
                                                    reach(viewport.y, start.y(), heading.y())));
}

std::vector<QPointF> PlotFrame::madeFinite(std::vector<QPointF> values) const {
    const auto finite = [](double at, Range range) { return std::isinf(at) ? range.at(at > 0 ? 0.995 : 0.005) : at; };
    for (QPointF& value : values)
        value = {finite(value.x(), viewport.x), finite(value.y(), viewport.y)};
    return values;
}

QPolygonF PlotFrame::visiblePart(std::vector<Position> polygon) const {
    // From the view's own corner: far from zero, the clipping would take the whole view for a rounding error.
    const auto shift = [&](double sign) {
        for (Position& corner : polygon)
            corner = {corner.x + sign * viewport.x.low, corner.y + sign * viewport.y.low};
    };
    shift(-1);
    for (const HalfPlane& side :
         {HalfPlane{1, 0, viewport.x.span()}, {-1, 0, 0}, {0, 1, viewport.y.span()}, {0, -1, 0}})
        polygon = clipPolygon(polygon, side);
    shift(1);
    QPolygonF pixels;
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        const Position before = polygon[(corner + polygon.size() - 1) % polygon.size()];
        pixels << wayTo({before.x, before.y}, {polygon[corner].x, polygon[corner].y});
    }
    return pixels;
}

void PlotFrame::layOutAxes(PlotAxes& axes, const QRectF& frame, const QFont& font) {
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    const double height = std::max(line, frame.height() - 2 * line - 22);
    axes.ticks[1] = roundTicks(viewport.y, static_cast<int>(height / (2.4 * line)), axes.numbers[1]);
    const double left = widestLabel(axes.ticks[1], metrics) + line + 16;
    const double labelWidth = widestLabel(roundTicks(viewport.x, 10, axes.numbers[0]), metrics);
    const double width = std::max(line, frame.width() - left - 10 - labelWidth / 2);
    area = QRectF(std::round(frame.left() + left), std::round(frame.top() + 10), std::round(width), std::round(height));
    axes.ticks[0] =
        roundTicks(viewport.x, static_cast<int>(width / std::max(labelWidth + 1.2 * line, axes.leastColumn * line)),
                   axes.numbers[0]);
}

void PlotFrame::paintAxes(QPainter& painter, const PlotAxes& axes, const Colours& colours) const {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const double left = widestLabel(axes.ticks[1], metrics) + line + 16;
    for (const Tick& tick : axes.ticks[1]) {
        const double y = toPixel(0, tick.value).y();
        painter.setPen(colours.grid);
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
        painter.setPen(colours.faintInk);
        painter.drawText(QRectF(area.left() - left, y - line, left - 6, 2 * line), Qt::AlignRight | Qt::AlignVCenter,
                         tick.label);
    }
    for (const Tick& tick : axes.ticks[0]) {
        const double x = toPixel(tick.value, 0).x();
        painter.setPen(colours.grid);
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.setPen(colours.faintInk);
        painter.drawText(QRectF(x - 100, area.bottom() + 4, 200, line), Qt::AlignCenter, tick.label);
    }
    painter.setPen(colours.faintInk);
    painter.drawPolyline(QPolygonF({area.topLeft(), area.bottomLeft(), area.bottomRight()}));
    const auto paintTitle = [&](int axis, const QRectF& box) {
        axes.titles[axis].elided(painter.font(), box.width(), Qt::ElideMiddle).paint(painter, box);
    };
    painter.setPen(colours.ink);
    paintTitle(0, {area.left() - 10, area.bottom() + line + 6, area.width() + 20, line});
    painter.save();
    painter.rotate(-90);
    paintTitle(1, {-area.bottom() - 10, area.left() - left + 4, area.height() + 20, line});
    painter.restore();
}

void PlotFrame::paintAxes(QPainter& painter, const QRectF& frame, const std::array<QString, 2>& titles,
                          const Colours& colours) {
    PlotAxes axes{{StyledText(titles[0]), StyledText(titles[1])}};
    layOutAxes(axes, frame, painter.font());
    paintAxes(painter, axes, colours);
}

} // namespace paretoscope
