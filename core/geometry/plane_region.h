#pragma once

#include "core/model/network.h"
#include "core/model/program.h"

namespace paretoscope {

/// a·x + b·y ≤ limit
struct HalfPlane {
    double a = 0;
    double b = 0;
    double limit = 0;
};

/// What is left of a convex polygon. It may be a segment, a point, or nothing.
std::vector<Position> clipPolygon(const std::vector<Position>& polygon, const HalfPlane& plane);

/// The feasible region of a program in two variables, for drawing.
struct PlaneRegion {
    /// Convex, and anticlockwise. Where the region has no end, it is cut off far beyond its corners.
    std::vector<Position> outline;
    /// The real corners among those.
    std::vector<Position> corners;
    /// What a picture should include: the corners, or where there are few, the points where constraints cross.
    std::vector<Position> landmarks;

    bool isBounded() const { return corners.size() == outline.size(); }
};

/// Nothing unless the program has two variables and few enough rows to draw.
std::optional<PlaneRegion> planeRegionOf(const Program& program);

/// The region in the plane of two objectives' values.
PlaneRegion imageOf(PlaneRegion region, const LinearObjective& first, const LinearObjective& second);

/// The coefficients of the two variables.
Position gradientOf(const std::vector<Term>& terms);

/// Whether no feasible move from inside this edge of an outline lowers one of two costs without raising the other.
bool isEfficientEdge(Position from, Position to, Position firstCost, Position secondCost);

/// None, one or two, as the row has limits.
std::vector<HalfPlane> halfPlanesOf(const Row& row);

} // namespace paretoscope
