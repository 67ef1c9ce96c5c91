#pragma once

#include <QPolygonF>
#include <QRectF>

namespace paretoscope {

/// From the page to pixels.
struct Camera {
    double scale = 1;
    QPointF offset;

    QPointF toPixel(QPointF point) const { return point * scale + offset; }
    QPointF toPage(QPointF pixel) const { return (pixel - offset) / scale; }
    QRectF toPixels(const QRectF& region) const { return {toPixel(region.topLeft()), toPixel(region.bottomRight())}; }
    QRectF regionIn(const QRectF& frame) const { return {toPage(frame.topLeft()), toPage(frame.bottomRight())}; }
    /// Without the corners that are too close together to be seen.
    QPolygonF toPixels(const QPolygonF& line) const;
    bool operator==(const Camera&) const = default;
};

// SVG and TikZ ignore clipping, and the screen is slow with lines that are far longer than it.
std::vector<QPolygonF> runsWithin(const QPolygonF& line, const QRectF& frame);
QPolygonF areaWithin(QPolygonF outline, const QRectF& frame);
/// Unlike QRectF's own test, this holds for a rectangle without width or height too.
bool touches(const QRectF& a, const QRectF& b);

} // namespace paretoscope
