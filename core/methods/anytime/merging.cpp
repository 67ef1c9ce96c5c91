#include "core/methods/anytime/merging.h"

#include "core/frontier/gap.h"
#include "core/kinds/routes/route_store.h"
#include "core/model/matching.h"
#include "core/model/tolerances.h"

#include <algorithm>

namespace paretoscope {
namespace {

bool covers(const Frontier& frontier, const Point& a, const Point& b) {
    for (std::size_t k = 0; k < a.values.size(); ++k)
        if (signOf(frontier.objectives[k].sense) * (a.values[k] - b.values[k]) >
            tolerance::benders * std::abs(b.values[k]))
            return false;
    return true;
}

/// Tells whether any of some points covers another. In two objectives that takes one search, where a pass through a
/// million points for each of thousands would keep a stopped run waiting.
class Cover {
public:
    Cover(const Frontier& frontier, const std::vector<Point>& points) : frontier_(frontier), steps_(points.size()) {
        std::ranges::transform(points, steps_.begin(), [](const Point& point) { return &point; });
        if (frontier.objectiveCount() != 2)
            return;
        std::ranges::sort(steps_, {}, [this](const Point* point) { return minimised(*point, 0); });
        // Each gives way to the best in the second objective up to it.
        for (std::size_t next = 1; next < steps_.size(); ++next)
            if (minimised(*steps_[next - 1], 1) <= minimised(*steps_[next], 1))
                steps_[next] = steps_[next - 1];
    }

    bool reaches(const Point& point) const {
        const auto coversIt = [&](const Point* own) { return covers(frontier_, *own, point); };
        if (frontier_.objectiveCount() != 2)
            return std::ranges::any_of(steps_, coversIt);
        const auto beyond = std::ranges::partition_point(steps_, [&](const Point* own) {
            return minimised(*own, 0) - minimised(point, 0) <= tolerance::benders * std::abs(point.values[0]);
        });
        return beyond != steps_.begin() && coversIt(*(beyond - 1));
    }

private:
    double minimised(const Point& point, int k) const {
        return signOf(frontier_.objectives[k].sense) * point.values[k];
    }

    const Frontier& frontier_;
    std::vector<const Point*> steps_;
};

int copySolution(const Result& from, int solution, Result& to) {
    switch (from.kind) {
    case Kind::routes: {
        int route = RouteStore::emptyRoute;
        for (const int arc : from.solutions.as<RouteStore>().arcs(solution))
            route = to.solutions.as<RouteStore>().extend(route, arc);
        return route;
    }
    case Kind::flow:
    case Kind::plan:
    case Kind::demands:
    case Kind::backup:
        return to.solutions.vectors().append(from.solutions.vectors().dense(solution));
    }
    unreachable();
}

/// What an exact method has ruled out in two objectives; empty if it does not say. `least` bounds the second.
Curve floorOf(const Result& exact, double least) {
    const Frontier& frontier = exact.frontier;
    if (!isInteger(exact.domain)) {
        // Label setting and the sweeps go from one end, and leave nothing out on the way.
        if (frontier.hasGaps || !std::ranges::all_of(frontier.points, &Point::proven))
            return {};
        Curve floor = curveOf(frontier);
        floor.push_back({floor.back()[0], std::min(floor.back()[1], least)});
        return floor;
    }
    Curve corners = curveOf(frontier);
    for (const Box& box : frontier.outerBound.unexplored)
        corners.push_back(
            {signOf(frontier.objectives[0].sense) * box.best[0], signOf(frontier.objectives[1].sense) * box.best[1]});
    return staircaseOf(std::move(corners));
}

} // namespace

Result withSketch(Result exact, const Result& sketch) {
    Frontier& frontier = exact.frontier;
    const Frontier& rough = sketch.frontier;
    if (rough.points.empty())
        return exact;
    joinVertices(frontier);
    // Vertices that rounding has put in doubt may not even be feasible.
    if (frontier.points.empty() ||
        (frontier.isContinuous && frontier.objectiveCount() <= 2 && !frontier.points[0].proven)) {
        frontier.points.clear();
        exact.source = sketch.source;
        exact.target = sketch.target;
    }
    Curve floor = rough.outerBound.floor;
    if (sketch.gap && frontier.objectiveCount() == 2 && !frontier.points.empty())
        if (const Curve own = floorOf(exact, floor.back()[1]); !own.empty())
            floor = Diagonal({sketch.gap->ranges[0], sketch.gap->ranges[1]}).raised(floor, own);

    std::vector<Point> added;
    for (const Cover known(frontier, frontier.points); const Point& point : rough.points)
        if (!known.reaches(point))
            added.push_back(point);
    frontier.segments.clear();
    const Cover fresh(frontier, added);
    removePoints(frontier, [&](const Point& known) { return !known.proven && fresh.reaches(known); });
    const bool sharesStore = frontier.points.empty() && added.size() == rough.points.size();
    if (sharesStore)
        exact.solutions = sketch.solutions;
    for (Point& point : added) {
        if (!sharesStore && exact.solutions.areKept)
            point.solution = copySolution(sketch, point.solution, exact);
        frontier.points.push_back(std::move(point));
    }
    sortPoints(frontier);
    frontier.hasGaps = frontier.isContinuous && frontier.objectiveCount() > 2;
    joinVertices(frontier);
    if (!floor.empty())
        frontier.outerBound.unexplored.clear();
    frontier.outerBound.floor = std::move(floor);
    exact.gap = frontier.objectiveCount() <= 2 ? gapOf(frontier)
                : sketch.gap                   ? std::optional(overOwnRanges(*sketch.gap, frontier))
                                               : std::nullopt;
    return exact;
}

} // namespace paretoscope
