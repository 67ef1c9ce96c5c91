#include "core/geometry/plane_region.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// Positive outside, and zero on the line up to rounding.
double excess(const HalfPlane& plane, Position point) {
    const double value = plane.a * point.x + plane.b * point.y - plane.limit;
    const double size = std::abs(plane.a * point.x) + std::abs(plane.b * point.y) + std::abs(plane.limit);
    return std::abs(value) <= tolerance::binding * size ? 0 : value;
}

std::optional<Position> crossing(const HalfPlane& p, const HalfPlane& q) {
    const double determinant = p.a * q.b - p.b * q.a;
    if (std::abs(determinant) <= tolerance::objective * std::abs(p.a * q.b))
        return std::nullopt;
    return Position{(p.limit * q.b - p.b * q.limit) / determinant, (p.a * q.limit - p.limit * q.a) / determinant};
}

/// The crossings of the planes' lines that lie in all of them, in order round their middle.
std::vector<Position> cornersOf(const std::vector<HalfPlane>& planes) {
    std::vector<Position> corners;
    for (std::size_t i = 0; i < planes.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const std::optional<Position> point = crossing(planes[i], planes[j]);
            const auto isKnown = [&](Position known) {
                return excess({1, 0, known.x}, *point) == 0 && excess({0, 1, known.y}, *point) == 0;
            };
            if (point &&
                std::ranges::all_of(planes, [&](const HalfPlane& plane) { return excess(plane, *point) <= 0; }) &&
                std::ranges::none_of(corners, isKnown))
                corners.push_back(*point);
        }
    }
    Position middle;
    for (const Position& corner : corners)
        middle = {middle.x + corner.x / static_cast<double>(corners.size()),
                  middle.y + corner.y / static_cast<double>(corners.size())};
    std::ranges::sort(corners, {},
                      [&](Position corner) { return std::atan2(corner.y - middle.y, corner.x - middle.x); });
    return corners;
}

} // namespace

std::vector<Position> clipPolygon(const std::vector<Position>& polygon, const HalfPlane& plane) {
    std::vector<Position> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Position from = polygon[i];
        const Position to = polygon[(i + 1) % polygon.size()];
        const double before = excess(plane, from);
        const double after = excess(plane, to);
        if (before <= 0)
            kept.push_back(from);
        if (before * after < 0) {
            const double share = before / (before - after);
            kept.push_back({std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)});
        }
    }
    return kept;
}

Position gradientOf(const std::vector<Term>& terms) {
    Position gradient;
    for (const Term& term : terms)
        (term.variable == 0 ? gradient.x : gradient.y) = term.coefficient;
    return gradient;
}

PlaneRegion imageOf(PlaneRegion region, const LinearObjective& first, const LinearObjective& second) {
    for (std::vector<Position>* points : {&region.outline, &region.corners, &region.landmarks}) {
        for (Position& point : *points) {
            const double values[] = {point.x, point.y};
            point = {evaluate(first.terms, values).value + first.constant,
                     evaluate(second.terms, values).value + second.constant};
        }
    }
    return region;
}

bool isEfficientEdge(Position from, Position to, Position firstCost, Position secondCost) {
    const Position along{to.x - from.x, to.y - from.y};
    const Position inwards{-along.y, along.x};
    const auto change = [](Position cost, Position move) { return excess({cost.x, cost.y, 0}, move); };
    const double first = change(firstCost, along);
    const double second = change(secondCost, along);
    if (first == 0 && second == 0)
        return std::max(change(firstCost, inwards), change(secondCost, inwards)) > 0 ||
               (firstCost == Position{} && secondCost == Position{});
    // The weighting that is level along the edge must not fall towards the inside.
    return first * second < 0 && excess({change(firstCost, inwards), change(secondCost, inwards), 0},
                                        {std::abs(second), std::abs(first)}) >= 0;
}

std::vector<HalfPlane> halfPlanesOf(const Row& row) {
    const HalfPlane plane{gradientOf(row.terms).x, gradientOf(row.terms).y, row.upper};
    std::vector<HalfPlane> planes{plane, {-plane.a, -plane.b, -row.lower}};
    std::erase_if(planes, [](const HalfPlane& one) { return !std::isfinite(one.limit); });
    return planes;
}

std::optional<PlaneRegion> planeRegionOf(const Program& program) {
    constexpr int mostRows = 150;
    if (program.variableCount() != 2 || program.rowCount() > mostRows)
        return std::nullopt;
    std::vector<Row> rows = program.rows;
    for (const int variable : {0, 1})
        rows.push_back({{}, {{variable, 1}}, program.variables[variable].lower, program.variables[variable].upper});
    std::vector<HalfPlane> planes;
    for (const Row& row : rows)
        for (const HalfPlane& plane : halfPlanesOf(row))
            planes.push_back(plane);

    PlaneRegion region;
    region.landmarks = region.corners = cornersOf(planes);
    const auto reachOf = [](Position point) { return std::max(std::abs(point.x), std::abs(point.y)); };
    // A region without an area gets its bearings from the intercepts, but not from those that would dwarf it.
    const double reach = region.corners.empty() ? 0 : reachOf(std::ranges::max(region.corners, {}, reachOf));
    for (const HalfPlane& plane : planes)
        for (const HalfPlane& axis : {HalfPlane{1, 0, 0}, HalfPlane{0, 1, 0}})
            if (const std::optional<Position> point = crossing(plane, axis);
                point && region.corners.size() < 3 && (reach == 0 || reachOf(*point) <= 2.5 * reach))
                region.landmarks.push_back(*point);
    if (region.landmarks.empty())
        region.landmarks.emplace_back();
    double far = reachOf(std::ranges::max(region.landmarks, {}, reachOf));
    far = 1e4 * (far > 0 ? far : 1);
    planes.insert(planes.end(), {{1, 0, far}, {-1, 0, far}, {0, 1, far}, {0, -1, far}});
    region.outline = cornersOf(planes);
    return region;
}

} // namespace paretoscope
