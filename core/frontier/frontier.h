#pragma once

#include "core/frontier/solution_store.h"
#include "core/question/question.h"

#include <cstdint>
#include <memory>

namespace paretoscope {

struct Steps;

enum class Status { complete, partial, infeasible, unbounded };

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
    int solution = 0;      ///< its number in Frontier::routes or Frontier::vectors
    int step = 0;          ///< the state of Frontier::steps in which it was reached
    int solutionCount = 1; ///< the others follow the first
};

struct Stats {
    double seconds = 0;
    std::int64_t pivots = 0;
    std::int64_t labels = 0;
    std::int64_t solverCalls = 0;
    std::int64_t nodes = 0;
    std::int64_t paretoBranchings = 0;
    std::int64_t multiPointCuts = 0;
    std::int64_t optimalityCuts = 0;
    std::int64_t feasibilityCuts = 0;
};

/// A rectangle of objective values, by its best and its worst corner.
struct Box {
    std::array<double, 2> best{};
    std::array<double, 2> worst{};
};

/// A place on a frontier: a point, or on a continuous one some way along the edge to the next point.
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

/// The best efficient solution by a further measure.
struct Best {
    std::string name{};
    Sense sense = Sense::maximise;
    double value = 0;
    std::vector<double> values{};   ///< of the objectives
    std::vector<double> solution{}; ///< on a continuous frontier, where it need not be a point's own
    Location location{};            ///< the nearest place
    /// For two objectives: the first, and the best that the measure can be there. It runs straight between these on a
    /// continuous frontier.
    std::vector<std::array<double, 2>> profile{};
};

/// What a run for one Part has covered. The frontier's status stays `partial`, unless it is the only part.
struct PartCoverage {
    Part part{};
    bool isComplete = false;
    /// The range that was cut up, in the method's own units. Parts fit together only if they agree on it.
    std::array<double, 2> span{};
};

/// The answer to a question: all non-dominated points of a discrete problem, or the vertices of a continuous one.
struct Frontier {
    Status status = Status::partial;
    Kind kind = Kind::program;
    std::string method;
    std::vector<Objective> objectives;

    std::vector<Point> points; ///< best first objective first
    /// The directions in which the frontier runs on without end from its first and its last point; else empty.
    std::vector<double> rayBefore;
    std::vector<double> rayAfter;
    /// The same for three or more objectives.
    std::vector<std::vector<double>> rays;
    std::optional<Best> best;
    std::optional<PartCoverage> coverage;

    /// In a partial result: other vertices may lie between these, and until the run ends they are in no order.
    bool hasGaps = false;
    bool whole = false; ///< of an integer problem, whose points have nothing between them
    /// For an integer problem with two objectives: the vertices of its relaxation's frontier, and in a partial result,
    /// where points may still hide.
    std::vector<std::array<double, 2>> relaxation;
    std::vector<Box> unexplored;
    /// Benders without its weighted cuts claims these, though no solution has them. Its `relaxation` is all that it
    /// claims.
    std::vector<std::array<double, 2>> falsePoints;

    bool hasSolutions = true;
    int source = -1; ///< the question's ends, if it has them
    int target = -1;
    RouteStore routes;
    /// Variables, or flows by arc. A two-way arc used from head to tail has a negative flow.
    VectorStore vectors;

    Stats stats;
    /// Null unless the question asks for them and the method has some to report.
    std::shared_ptr<const Steps> steps;
    /// Notes, and the reason for any status but `complete`.
    std::vector<Message> messages;
    /// Why there is no solution. By node: how far a route or the supply gets. The arcs that are too narrow.
    std::vector<bool> stuckNodes;
    std::vector<int> cutArcs;
    /// Rows, and variables with their bounds, that cannot all hold.
    std::vector<int> conflictRows;
    std::vector<int> conflictVariables;

    /// Whether the points are vertices, with efficient blends between them.
    bool continuous() const { return kind != Kind::routes && !whole; }
    /// Whether the line from each point to the next is efficient too.
    bool isChain() const { return continuous() && objectives.size() <= 2 && !hasGaps; }
    int objectiveCount() const { return static_cast<int>(objectives.size()); }
    /// Of any number of objectives.
    std::vector<std::vector<double>> allRays() const;
    int pointCount() const { return static_cast<int>(points.size()); }
    /// A value with the sign that makes less better.
    double minimised(int point, int objective) const {
        return signOf(objectives[objective].sense) * points[point].values[objective];
    }
};

std::vector<double> valuesAt(const Frontier& frontier, const Location& location);
/// The variables or flows at a location, blended from the two ends of its edge.
std::vector<double> vectorAt(const Frontier& frontier, const Location& location);
/// The nodes that these arcs of a route visit, both ends included.
std::vector<int> nodesAlong(const Network& network, int source, std::span<const int> arcs);
/// Best first objective first, then by the second, and so on.
void sortPoints(Frontier& frontier);
/// The least and the greatest value of an objective, over some points.
std::pair<double, double> extentOf(const Frontier& frontier, int objective);

/// How much of the first objective is given up for each unit of the second gained, from `point` to the next.
double priceOfNext(const Frontier& frontier, int point);

} // namespace paretoscope
