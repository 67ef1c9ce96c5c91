#pragma once

#include "core/frontier/result.h"
#include "core/frontier/stretches.h"
#include "core/model/network.h"
#include "ui/paint/markers.h"

#include <QPolygonF>
#include <QString>

namespace paretoscope {

// Which marks stand for a frontier. The screen and pgfplots only choose how each kind looks.

/// Hollow if no weighting finds the point, which only a complete frontier can tell. On a mixed one, that look is kept
/// for open ends.
Marker markerOf(const Result& result, const Point& point);
/// Inside a segment, unproven if either end is.
Marker markerAt(const Result& result, const Location& location);
bool hasMarker(const Result& result, Marker marker);

/// The unbroken runs of efficient segments among the first `pointCount` points, each as the points along it.
std::vector<std::vector<int>> stretchesOf(const Frontier& frontier, int pointCount);

/// Cuts a curve over the first objective wherever it passes between two points that no segment joins. Over a frontier
/// without segments it falls into single points.
std::vector<QPolygonF> splitAtGaps(const Frontier& frontier, std::span<const std::array<double, 2>> curve);

/// By point: whether no segment ends at it. Where markers are too crowded to tell apart, only these keep theirs.
std::vector<bool> isolatedPointsOf(const Frontier& frontier);

/// By point: whether it is an end of an integer plan's stretch. The corners between those get no markers.
std::vector<bool> stretchEndsOf(const Frontier& frontier);

/// The outline of all that lies between a frontier and its floor, as far as `far` in each objective; or nothing.
std::vector<Position> bandOf(const Frontier& frontier, Position far);

/// What a legend says of a frontier that is not complete.
QString caveatOf(const Result& result);

/// A line through the values of two objectives.
struct FrontierLine {
    /// Between its corners too. Otherwise it only links the supported points, to show their convex hull.
    bool isEfficient = false;
    std::vector<QPointF> corners{};
    /// For Colours::ofStretch.
    std::size_t rank = 0;
};

/// Among the first `pointCount` points.
std::vector<FrontierLine> linesOf(const Frontier& frontier, int pointCount);

/// Where a frontier of two objectives runs on without end.
struct FrontierRay {
    QPointF start;
    QPointF heading;
    bool leavesLastPoint = false;
};

std::vector<FrontierRay> raysOf(const Frontier& frontier);

/// Of the first two objectives.
inline QPointF pointOf(const std::vector<double>& values) {
    return {values[0], values[1]};
}

} // namespace paretoscope
