#include "ui/paint/frontier_marks.h"

#include "core/frontier/gap.h"
#include "ui/common/wording.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {

Marker markerOf(const Result& result, const Point& point) {
    if (point.isOpen)
        return Marker::open;
    if (!point.proven)
        return Marker::unproven;
    return result.status == Status::complete && !point.lambda && result.domain != Domain::mixed &&
                   !result.isOneChosenPoint()
               ? Marker::hollow
               : Marker::filled;
}

Marker markerAt(const Result& result, const Location& location) {
    const Frontier& frontier = result.frontier;
    if (!location.isBlend() && location.alternative != Location::best)
        return markerOf(result, frontier.points[location.point]);
    const bool isProven = frontier.points[location.point].proven && frontier.points[frontier.farEndOf(location)].proven;
    return isProven && frontier.outerBound.floor.empty() ? Marker::filled : Marker::unproven;
}

std::vector<bool> stretchEndsOf(const Frontier& frontier) {
    std::vector<bool> ends(frontier.points.size());
    for (int point = 0; point < frontier.pointCount(); ++point)
        ends[point] = !frontier.segmentFrom(point) || !frontier.segmentFrom(point - 1);
    return ends;
}

std::vector<Position> bandOf(const Frontier& frontier, Position far) {
    const Curve& floor = frontier.outerBound.floor;
    if (floor.empty() || frontier.points.empty())
        return {};
    const auto shown = [&](Z z) {
        return Position{signOf(frontier.objectives[0].sense) * z[0], signOf(frontier.objectives[1].sense) * z[1]};
    };
    const Curve found = curveOf(frontier);
    std::vector<Position> outline{{shown(found.front()).x, far.y}};
    std::ranges::transform(found, std::back_inserter(outline), shown);
    outline.insert(outline.end(), {{far.x, shown(found.back()).y}, {far.x, shown(floor.back()).y}});
    std::transform(floor.rbegin(), floor.rend(), std::back_inserter(outline), shown);
    outline.push_back({shown(floor.front()).x, far.y});
    return outline;
}

QString caveatOf(const Result& result) {
    if (result.gap)
        return (result.status == Status::approximate ? FrontierWording::tr("approximate: %1")
                                                     : FrontierWording::tr("incomplete: %1"))
            .arg(FrontierWording::within(result.gap->share));
    return isInteger(result.domain) ? FrontierWording::tr("incomplete: proven so far")
                                    : FrontierWording::tr("incomplete: only those found so far");
}

bool hasMarker(const Result& result, Marker marker) {
    return std::ranges::any_of(result.frontier.points,
                               [&](const Point& point) { return markerOf(result, point) == marker; });
}

std::vector<std::vector<int>> stretchesOf(const Frontier& frontier, int pointCount) {
    std::vector<std::vector<int>> stretches;
    for (const auto& [from, to] : frontier.segments) {
        if (std::max(from, to) >= pointCount)
            continue;
        if (stretches.empty() || stretches.back().back() != from)
            stretches.emplace_back().push_back(from);
        stretches.back().push_back(to);
    }
    return stretches;
}

std::vector<QPolygonF> splitAtGaps(const Frontier& frontier, std::span<const std::array<double, 2>> curve) {
    const auto isInGap = [&](double value) {
        if (frontier.segments.empty())
            return true;
        const auto isBefore = [&, sign = signOf(frontier.objectives[0].sense)](const Point& point) {
            return sign * point.values[0] < sign * value;
        };
        const auto next =
            static_cast<int>(std::ranges::partition_point(frontier.points, isBefore) - frontier.points.begin());
        return next > 0 && next < frontier.pointCount() && !frontier.segmentFrom(next - 1);
    };
    std::vector<QPolygonF> runs;
    for (const auto& [x, y] : curve) {
        if (runs.empty() || isInGap(std::midpoint(runs.back().back().x(), x)))
            runs.emplace_back();
        runs.back() << QPointF(x, y);
    }
    return runs;
}

std::vector<bool> isolatedPointsOf(const Frontier& frontier) {
    std::vector<bool> isolated(frontier.points.size(), true);
    for (const auto& [from, to] : frontier.segments)
        isolated[from] = isolated[to] = false;
    return isolated;
}

std::vector<FrontierLine> linesOf(const Frontier& frontier, int pointCount) {
    std::vector<FrontierLine> lines;
    for (const std::vector<int>& stretch : stretchesOf(frontier, pointCount)) {
        FrontierLine& line = lines.emplace_back(FrontierLine{.isEfficient = true, .rank = lines.size()});
        line.corners.reserve(stretch.size());
        for (const int point : stretch)
            line.corners.push_back(pointOf(frontier.points[point].values));
    }
    if (!frontier.isContinuous && frontier.segments.empty()) {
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
