#pragma once

#include "core/question/objective.h"

#include <array>
#include <functional>

namespace paretoscope {

/// The λ for which a point minimises λ·z1 + (1−λ)·z2, a maximised objective counting with a minus sign.
struct WeightRange {
    double low = 0;
    double high = 1;
};

struct Point {
    std::vector<double> values{}; ///< in the user's signs and units
    /// Nothing where no weighting finds the point, and in a partial result, where the range is not known yet.
    std::optional<WeightRange> lambda{};
    bool proven = true;    ///< known to be non-dominated
    int solution = 0;      ///< its number in Result::solutions
    int step = 0;          ///< the state of Result::steps in which it was reached
    int solutionCount = 1; ///< the others follow the first
    bool isOpen = false;   ///< the end of a segment that is itself dominated, by the point before or after it
};

/// Two points whose blends are all efficient, by their indices.
struct Segment {
    int from = 0;
    int to = 0;

    bool operator==(const Segment&) const = default;
};

/// A rectangle of objective values, by its best and its worst corner.
struct Box {
    std::array<double, 2> best{};
    std::array<double, 2> worst{};
};

/// What is known to hold all of a frontier in one or two objectives.
struct OuterBound {
    /// Of an integer problem: the vertices of the relaxation's frontier, which no solution beats.
    std::vector<std::array<double, 2>> relaxation{};
    /// In a partial result, where points may still hide.
    std::vector<Box> unexplored{};
    /// In a partial or approximate result: a line that no solution beats, minimised, by rising first objective. It runs
    /// on upwards from its first corner and rightwards from its last.
    std::vector<std::array<double, 2>> floor{};
};

/// A place on a frontier: a point, or some way along the segment that starts there.
struct Location {
    /// The `alternative` that stands for Best::solution where that is not one of a point's own.
    static constexpr int best = -1;

    int point = 0;
    double along = 0;    ///< from 0 up to but not including 1
    int alternative = 0; ///< which of the solutions that share the point
    /// With three or more objectives, a place inside a face: points and their shares, which then count in place of the
    /// rest.
    std::vector<std::pair<int, double>> blend{};

    bool isBlend() const { return along > 0 || !blend.empty(); }

    bool operator==(const Location&) const = default;
};

/// The shape of an answer in the space of the objectives. The Result around it says how much of the whole it is.
struct Frontier {
    std::vector<Objective> objectives;
    std::vector<Point> points; ///< best first objective first
    /// For two objectives, in the order of the points at which they start. At most one starts at each.
    std::vector<Segment> segments;
    /// The directions in which the frontier runs on without end from its first and its last point; else empty.
    std::vector<double> rayBefore;
    std::vector<double> rayAfter;
    /// The same for three or more objectives.
    std::vector<std::vector<double>> rays;
    OuterBound outerBound;

    /// Whether the points are the vertices of a convex frontier, and not all the non-dominated points that there are.
    bool isContinuous = false;
    /// In a partial result: other vertices may lie between these, and until the run ends they are in no order.
    bool hasGaps = false;
    /// Whether its sums and bottlenecks were worked out in integers, and rounded only once.
    bool hasExactSums = false;

    int objectiveCount() const { return static_cast<int>(objectives.size()); }
    int pointCount() const { return static_cast<int>(points.size()); }
    /// Null if none starts there.
    const Segment* segmentFrom(int point) const;
    /// The other end of the segment that the location lies inside; else its own point.
    int farEndOf(const Location& location) const;
    /// Of any number of objectives.
    std::vector<std::vector<double>> allRays() const;
    /// A value with the sign that makes less better.
    double minimised(int point, int objective) const {
        return signOf(objectives[objective].sense) * points[point].values[objective];
    }
};

/// Sets the segments of a continuous frontier: in two objectives and without gaps, one from each vertex to the next.
void joinVertices(Frontier& frontier);
/// Best first objective first, then by the second, and so on. For a frontier that has no segments yet.
void sortPoints(Frontier& frontier);
/// Takes the points away, with the segments that end at them. Returns how many points went.
int removePoints(Frontier& frontier, const std::function<bool(const Point&)>& isUnwanted);

/// What `ofPoint` gives for the points around a location, blended in the location's shares.
std::vector<double> blendAt(const Frontier& frontier, const Location& location,
                            const std::function<std::vector<double>(const Point&)>& ofPoint);
/// The least and the greatest value of an objective, over some points.
std::pair<double, double> extentOf(const Frontier& frontier, int objective);
/// How much of the first objective is given up for each unit of the second gained, from one point to the other.
double priceBetween(const Frontier& frontier, int from, int to);

} // namespace paretoscope
