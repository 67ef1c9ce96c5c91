#include "ui/map/camera.h"

#include "ui/common/geometry.h"

namespace paretoscope {

QPolygonF Camera::toPixels(const QPolygonF& line) const {
    constexpr double leastStep = 2;
    QPolygonF pixels;
    for (const QPointF& point : line)
        if (const QPointF pixel = toPixel(point);
            pixels.empty() || &point == &line.back() || (pixel - pixels.back()).manhattanLength() >= leastStep)
            pixels << pixel;
    return pixels;
}

std::vector<QPolygonF> runsWithin(const QPolygonF& line, const QRectF& frame) {
    std::vector<QPolygonF> runs;
    bool goesOn = false;
    for (qsizetype next = 1; next < line.size(); ++next) {
        const std::optional<QLineF> inside = clipped({line[next - 1], line[next]}, frame);
        if (inside && !goesOn)
            runs.emplace_back() << inside->p1();
        if (inside)
            runs.back() << inside->p2();
        goesOn = inside && frame.contains(line[next]);
    }
    return runs;
}

/// Sutherland and Hodgman's way: one side of the frame after the other.
QPolygonF areaWithin(QPolygonF outline, const QRectF& frame) {
    const auto cutAt = [&outline](QPointF inwards, QPointF onEdge) {
        const auto depthOf = [=](QPointF point) { return QPointF::dotProduct(point - onEdge, inwards); };
        QPolygonF kept;
        QPointF before = outline.empty() ? QPointF() : outline.back();
        for (const QPointF point : std::as_const(outline)) {
            if ((depthOf(before) < 0) != (depthOf(point) < 0))
                kept << before + (point - before) * depthOf(before) / (depthOf(before) - depthOf(point));
            if (depthOf(point) >= 0)
                kept << point;
            before = point;
        }
        outline = kept;
    };
    cutAt({1, 0}, frame.topLeft());
    cutAt({0, 1}, frame.topLeft());
    cutAt({-1, 0}, frame.bottomRight());
    cutAt({0, -1}, frame.bottomRight());
    return outline;
}

bool touches(const QRectF& a, const QRectF& b) {
    return a.right() >= b.left() && a.left() <= b.right() && a.bottom() >= b.top() && a.top() <= b.bottom();
}

} // namespace paretoscope
