#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>

namespace paretoscope {

inline double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

/// Zero stays zero.
inline QPointF unitVector(QPointF vector) {
    const double length = lengthOf(vector);
    return length > 0 ? vector / length : vector;
}

/// How far along the segment, from 0 to 1, it comes nearest to `point`.
inline double nearestShare(const QLineF& segment, QPointF point) {
    const QPointF direction = segment.p2() - segment.p1();
    const double square = QPointF::dotProduct(direction, direction);
    return square > 0 ? std::clamp(QPointF::dotProduct(point - segment.p1(), direction) / square, 0.0, 1.0) : 0;
}

inline double distanceToSegment(const QLineF& segment, QPointF point) {
    return lengthOf(segment.pointAt(nearestShare(segment, point)) - point);
}

/// The part of the segment that lies in the box.
inline std::optional<QLineF> clipped(const QLineF& segment, const QRectF& box) {
    double enter = 0;
    double leave = 1;
    const auto narrow = [&](double start, double change, double low, double high) {
        if (change == 0)
            return start >= low && start <= high;
        const double a = (low - start) / change;
        const double b = (high - start) / change;
        enter = std::max(enter, std::min(a, b));
        leave = std::min(leave, std::max(a, b));
        return enter <= leave;
    };
    if (!narrow(segment.x1(), segment.dx(), box.left(), box.right()) ||
        !narrow(segment.y1(), segment.dy(), box.top(), box.bottom()))
        return std::nullopt;
    return QLineF(segment.pointAt(enter), segment.pointAt(leave));
}

inline QPointF middleOf(const QPolygonF& corners) {
    return std::accumulate(corners.begin(), corners.end(), QPointF()) /
           std::max<double>(static_cast<double>(corners.size()), 1);
}

/// The corners of a convex polygon, put in order.
inline QPolygonF inTurningOrder(QPolygonF corners) {
    const QPointF middle = middleOf(corners);
    std::ranges::sort(corners, {},
                      [=](QPointF corner) { return std::atan2(corner.y() - middle.y(), corner.x() - middle.x()); });
    return corners;
}

/// A triangle with its point at `tip`, heading along the unit vector `direction`.
inline std::array<QPointF, 3> arrowhead(QPointF tip, QPointF direction, double size) {
    const QPointF side(-direction.y() * 0.4 * size, direction.x() * 0.4 * size);
    return {tip, tip - direction * size + side, tip - direction * size - side};
}

} // namespace paretoscope
