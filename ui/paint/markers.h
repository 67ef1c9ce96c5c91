#pragma once

#include "ui/common/colours.h"
#include "ui/document/chart_layer.h"

#include <QPen>
#include <QPolygonF>

class QPainter;

namespace paretoscope {

// The marks that a chart and its legend share. They differ in shape, not only in colour.

inline constexpr double markerRadius = 4.5;
/// Half the piece of a series' line that shows its dashes.
inline constexpr double seriesSwatchReach = 16;

enum class Marker { filled, hollow, unproven, open };

void paintMarker(QPainter& painter, QPointF at, double radius, const QColor& outline, const QColor& fill);
void paintPoint(QPainter& painter, QPointF at, double radius, Marker marker, const Colours& colours);
/// With a ring round it, so that it stands out in grey too.
/// With the painter's pen and brush, about as large as a circle of that radius.
void paintUnproven(QPainter& painter, QPointF at, double radius);
/// An unproven point keeps its triangle, and an open end stays hollow.
void paintSelected(QPainter& painter, QPointF at, const Colours& colours, Marker marker = Marker::filled);
/// The corners of a hollow marker round the origin, or of a filled star. Empty for the layer's other shapes.
QPolygonF outlineOf(const ChartLayer& layer);
/// A series is filled only once the hollow markers are used up.
bool isFilled(const ChartLayer& layer);
inline double dotRadiusOf(const ChartLayer& layer) {
    return layer.series ? 0.8 : 3.2;
}
QPen penOf(const ChartLayer& layer, const Colours& colours);
/// For a line, a short piece of it; for a series' line, with its marker.
void paintMark(QPainter& painter, QPointF at, const ChartLayer& layer, const Colours& colours);

} // namespace paretoscope
