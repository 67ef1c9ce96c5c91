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

struct SeriesLook {
    QRgb colour;
    QPolygonF outline;
    QList<qreal> dashes; ///< in widths of the pen
};

/// No two share a marker or dashes, so they differ in grey too. The upright triangle is kept for unproven points.
const std::array<SeriesLook, 8>& seriesLooks() {
    const auto turned = [](const QPolygonF& outline, double degrees) {
        return QTransform().rotate(degrees).map(outline);
    };
    static const QPolygonF triangle = polygonRound({}, 3, 7, 7);
    static const std::array<SeriesLook, 8> looks{
        {{0x5f6b7a, polygonRound({}, 4, 6, 6), {4, 2}},
         {0xc77c00, turned(polygonRound({}, 4, 7, 7), 45), {8, 3}},
         {0x009e73, turned(triangle, 180), {1, 2}},
         {0x8a4fbf, polygonRound({}, 8, 8, 2.8), {7, 2, 1, 2}},
         {0xcc5f9b, QPolygonF({{-5, -5.5}, {5, -5.5}, {-5, 5.5}, {5, 5.5}}), {2.5, 4}},
         {0x1f2933, turned(triangle, 90), {6, 2, 1, 2, 1, 2}},
         {0x3a9fd6, polygonRound({}, 5, 6.5, 6.5), {13, 3}},
         {0x8c564b, turned(triangle, 270), {9, 2, 3, 2}}}};
    return looks;
}

const SeriesLook& lookOf(int series) {
    return seriesLooks()[static_cast<std::size_t>(series) % seriesLooks().size()];
}

QPen penOfSeries(const ChartLayer& layer, const Colours& colours) {
    const SeriesLook& look = lookOf(*layer.series);
    const QColor own(look.colour);
    const bool isGrey = colours.efficient.saturation() == 0;
    QPen pen(isGrey                           ? colours.trouble
             : Colours::isDark(colours.paper) ? QColor::fromHsl(own.hslHue(), own.hslSaturation(), 170)
                                              : own,
             1.5, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (layer.isLine())
        pen.setDashPattern(look.dashes);
    return pen;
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

QPolygonF outlineOf(const ChartLayer& layer) {
    if (layer.series && layer.shape != ChartLayer::Shape::dots)
        return lookOf(*layer.series).outline;
    return layer.shape == ChartLayer::Shape::diamonds ? polygonRound({}, 4, 6, 6)
           : layer.shape == ChartLayer::Shape::star   ? polygonRound({}, 10, 11.5, 5.2)
                                                      : QPolygonF();
}

bool isFilled(const ChartLayer& layer) {
    if (layer.series && layer.shape != ChartLayer::Shape::dots)
        return *layer.series / std::ssize(seriesLooks()) % 2 == 1;
    return layer.shape == ChartLayer::Shape::dots || layer.shape == ChartLayer::Shape::star;
}

QPen penOf(const ChartLayer& layer, const Colours& colours) {
    if (layer.series)
        return penOfSeries(layer, colours);
    if (layer.bookmark)
        return {colours.ofBookmark(*layer.bookmark), 2.2};
    const std::array inks{colours.efficient, colours.accent, colours.faintInk, colours.trouble, colours.number};
    return {inks[static_cast<std::size_t>(layer.ink)], layer.shape == ChartLayer::Shape::line ? 2.0 : 1.5,
            layer.shape == ChartLayer::Shape::dashes ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

void paintMark(QPainter& painter, QPointF at, const ChartLayer& layer, const Colours& colours) {
    using Shape = ChartLayer::Shape;
    QPen pen = penOf(layer, colours);
    painter.setPen(pen);
    painter.setBrush(isFilled(layer) ? pen.brush() : QBrush());
    if (layer.series && layer.isLine()) {
        painter.drawLine(at - QPointF(seriesSwatchReach, 0), at + QPointF(seriesSwatchReach, 0));
        pen.setStyle(Qt::SolidLine);
        painter.setPen(pen);
        return painter.drawPolygon(outlineOf(layer).translated(at));
    }
    switch (layer.shape) {
    case Shape::line:
    case Shape::dashes:
        return painter.drawLine(at - QPointF(8, 0), at + QPointF(8, 0));
    case Shape::dots:
        return painter.drawEllipse(at, dotRadiusOf(layer), dotRadiusOf(layer));
    case Shape::rings:
        return painter.drawEllipse(at, markerRadius + 3.5, markerRadius + 3.5);
    case Shape::crosses:
        painter.drawLine(at - QPointF(3.5, 3.5), at + QPointF(3.5, 3.5));
        return painter.drawLine(at - QPointF(3.5, -3.5), at + QPointF(3.5, -3.5));
    case Shape::diamonds:
    case Shape::star:
        return painter.drawPolygon(outlineOf(layer).translated(at));
    }
}

} // namespace paretoscope
