#include "ui/paint/markers.h"

#include <QPainter>

#include <array>
#include <cmath>
#include <numbers>

namespace paretoscope {
namespace {

/// With a corner at the top, and every other corner at the second radius.
QPolygonF polygonRound(QPointF centre, int corners, double radius, double otherRadius) {
    QPolygonF polygon;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        polygon << centre + QPointF(std::sin(angle), -std::cos(angle)) * (corner % 2 == 0 ? radius : otherRadius);
    }
    return polygon;
}

} // namespace

void paintMarker(QPainter& painter, QPointF at, double radius, const QColor& outline, const QColor& fill) {
    painter.setPen(QPen(outline, 1.5));
    painter.setBrush(fill);
    painter.drawEllipse(at, radius, radius);
}

void paintUnproven(QPainter& painter, QPointF at, double radius) {
    painter.drawPolygon(polygonRound(at, 3, 1.25 * radius, 1.25 * radius));
}

void paintSelected(QPainter& painter, QPointF at, const Colours& colours, Marker marker) {
    paintMarker(painter, at, markerRadius + 4, colours.accent, colours.paper);
    if (marker != Marker::unproven)
        return paintMarker(painter, at, markerRadius, colours.accent,
                           marker == Marker::open ? colours.paper : colours.accent);
    painter.setBrush(colours.accent);
    paintUnproven(painter, at, markerRadius);
}

void paintPoint(QPainter& painter, QPointF at, double radius, Marker marker, const Colours& colours) {
    if (marker != Marker::unproven)
        return paintMarker(painter, at, radius, colours.efficient,
                           marker == Marker::filled ? colours.efficient : colours.paper);
    painter.setPen(QPen(colours.faintInk, 1.3));
    painter.setBrush(colours.paper);
    paintUnproven(painter, at, radius);
}

QPen penOf(const ChartLayer& layer, const Colours& colours) {
    const std::array inks{colours.efficient, colours.accent, colours.faintInk, colours.trouble, colours.number};
    return {inks[static_cast<std::size_t>(layer.ink)], layer.shape == ChartLayer::Shape::line ? 2.0 : 1.5,
            layer.shape == ChartLayer::Shape::dashes ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

void paintMark(QPainter& painter, QPointF at, const ChartLayer& layer, const Colours& colours) {
    using Shape = ChartLayer::Shape;
    const QPen pen = penOf(layer, colours);
    painter.setPen(pen);
    painter.setBrush(layer.shape == Shape::rings || layer.shape == Shape::diamonds ? QBrush() : pen.brush());
    switch (layer.shape) {
    case Shape::line:
    case Shape::dashes:
        return painter.drawLine(at - QPointF(8, 0), at + QPointF(8, 0));
    case Shape::dots:
        return painter.drawEllipse(at, 3.2, 3.2);
    case Shape::rings:
        return painter.drawEllipse(at, markerRadius + 3.5, markerRadius + 3.5);
    case Shape::crosses:
        painter.drawLine(at - QPointF(3.5, 3.5), at + QPointF(3.5, 3.5));
        return painter.drawLine(at - QPointF(3.5, -3.5), at + QPointF(3.5, -3.5));
    case Shape::diamonds:
        return painter.drawPolygon(polygonRound(at, 4, 6, 6));
    case Shape::star:
        return painter.drawPolygon(polygonRound(at, 10, 11.5, 5.2));
    }
}

} // namespace paretoscope
