#include "ui/paint/frontier_marks.h"

#include <algorithm>

namespace paretoscope {
namespace {

/// The pairs of points between which every blend is efficient.
std::vector<std::pair<int, int>> segmentsOf(const Frontier& frontier) {
    std::vector<std::pair<int, int>> segments;
    for (int point = 1; frontier.isChain() && point < frontier.pointCount(); ++point)
        segments.emplace_back(point - 1, point);
    return segments;
}

} // namespace

Marker markerOf(const Frontier& frontier, const Point& point) {
    if (!point.proven)
        return Marker::unproven;
    return frontier.status == Status::complete && !point.lambda ? Marker::hollow : Marker::filled;
}

bool hasMarker(const Frontier& frontier, Marker marker) {
    return std::ranges::any_of(frontier.points,
                               [&](const Point& point) { return markerOf(frontier, point) == marker; });
}

std::vector<std::vector<int>> stretchesOf(const Frontier& frontier, int pointCount) {
    std::vector<std::vector<int>> stretches;
    for (const auto& [from, to] : segmentsOf(frontier)) {
        if (std::max(from, to) >= pointCount)
            continue;
        if (stretches.empty() || stretches.back().back() != from)
            stretches.emplace_back().push_back(from);
        stretches.back().push_back(to);
    }
    return stretches;
}

std::vector<FrontierLine> linesOf(const Frontier& frontier, int pointCount) {
    std::vector<FrontierLine> lines;
    for (const std::vector<int>& stretch : stretchesOf(frontier, pointCount)) {
        FrontierLine& line = lines.emplace_back(FrontierLine{.isEfficient = true});
        line.corners.reserve(stretch.size());
        for (const int point : stretch)
            line.corners.push_back(pointOf(frontier.points[point].values));
    }
    if (!frontier.isChain()) {
        FrontierLine& hull = lines.emplace_back();
        for (const Point& point : std::span(frontier.points).first(pointCount))
            if (point.lambda)
                hull.corners.push_back(pointOf(point.values));
    }
    return lines;
}

std::vector<FrontierRay> raysOf(const Frontier& frontier) {
    std::vector<FrontierRay> rays;
    if (!frontier.rayBefore.empty())
        rays.push_back({pointOf(frontier.points.front().values), pointOf(frontier.rayBefore), false});
    if (!frontier.rayAfter.empty())
        rays.push_back({pointOf(frontier.points.back().values), pointOf(frontier.rayAfter), true});
    return rays;
}

} // namespace paretoscope
