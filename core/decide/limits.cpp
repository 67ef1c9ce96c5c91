#include "core/decide/limits.h"

#include "core/frontier/weights.h"
#include "core/model/tolerances.h"
#include "core/solve.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// A small LP over the shares of the vertices. The other objectives break ties, which keeps the blend efficient.
std::optional<Location> bestBlend(const Frontier& frontier, const Limits& limits, int lead,
                                  const std::stop_token& stop) {
    Program shares{std::vector<Variable>(frontier.points.size()), {{"shares", {}, 1, 1}}, {{"lead"}, {"rest"}}, {}, {}};
    for (int point = 0; point < frontier.pointCount(); ++point)
        shares.rows[0].terms.push_back({point, 1});
    for (int k = 0; k < frontier.objectiveCount(); ++k) {
        const double range = rangeOf(frontier, k);
        const double origin = frontier.minimised(0, k);
        Row row;
        for (int point = 0; point < frontier.pointCount(); ++point)
            row.terms.push_back({point, (frontier.minimised(point, k) - origin) / range});
        mergeTerms(row.terms);
        std::vector<Term>& goal = shares.objectives[k == lead ? 0 : 1].terms;
        goal.insert(goal.end(), row.terms.begin(), row.terms.end());
        if (k < std::ssize(limits) && limits[k]) {
            row.upper = (signOf(frontier.objectives[k].sense) * *limits[k] - origin) / range;
            shares.rows.push_back(std::move(row));
        }
    }
    mergeTerms(shares.objectives[1].terms);
    const Result solved = solve(shares, {}, {.threads = 1}, {}, stop);
    if (solved.frontier.points.empty())
        return std::nullopt;
    const std::vector<double> share = vectorAt(solved, {});
    Location location{static_cast<int>(std::ranges::max_element(share) - share.begin())};
    for (int point = 0; point < frontier.pointCount() && share[location.point] < 1; ++point)
        if (share[point] > 0)
            location.blend.emplace_back(point, share[point]);
    return location;
}

} // namespace

int leadingObjective(const Frontier& frontier, const Limits& limits) {
    const auto free = std::ranges::find(limits, std::optional<double>()) - limits.begin();
    return static_cast<int>(free % frontier.objectiveCount());
}

bool needsProgramForBest(const Result& result) {
    return result.frontier.objectiveCount() > 2 && result.frontier.isContinuous &&
           (result.status == Status::complete || result.gap);
}

std::optional<Location> bestWithin(const Result& result, const Limits& limits, const std::stop_token& stop) {
    const Frontier& frontier = result.frontier;
    const int lead = leadingObjective(frontier, limits);
    std::optional<Location> best;
    double least = infinity;
    const auto offer = [&](const Location& location, std::span<const double> values) {
        if (const double own = signOf(frontier.objectives[lead].sense) * values[lead];
            own < least && isWithin(frontier, values, limits)) {
            least = own;
            best = location;
        }
    };
    for (int point = 0; point < frontier.pointCount(); ++point)
        if (!frontier.points[point].isOpen)
            offer({point}, frontier.points[point].values);
    if (needsProgramForBest(result)) {
        const std::optional<Location> blend = bestBlend(frontier, limits, lead, stop);
        return blend ? blend : best;
    }
    for (std::size_t k = 0; k < limits.size(); ++k) {
        if (!limits[k])
            continue;
        for (const Segment& segment : frontier.segments) {
            const double from = frontier.points[segment.from].values[k];
            if (const double along = (*limits[k] - from) / (frontier.points[segment.to].values[k] - from);
                along > 0 && along < 1) {
                std::vector<double> values = valuesAt(result, {segment.from, along});
                values[k] = *limits[k];
                offer({segment.from, along}, values);
            }
        }
    }
    return best;
}

Result restricted(Result result, const Limits& limits) {
    Frontier& frontier = result.frontier;
    const bool hadRays = !frontier.allRays().empty();
    if (removePoints(frontier, [&](const Point& point) { return !isWithin(frontier, point.values, limits); }) > 0 ||
        (hadRays && limitsAnything(limits))) {
        result.status = Status::partial;
        frontier.rayBefore = frontier.rayAfter = {};
        frontier.rays.clear();
        result.best.reset();
        result.gap.reset();
    }
    return result;
}

int bestPointIn(const Frontier& frontier, int objective) {
    const int sign = signOf(frontier.objectives[objective].sense);
    const auto rank = [=](const Point& point) { return std::pair(sign * point.values[objective], point.isOpen); };
    return static_cast<int>(std::ranges::min_element(frontier.points, {}, rank) - frontier.points.begin());
}

std::vector<double> extremeOf(const Frontier& frontier, bool best) {
    std::vector<double> extreme;
    for (int k = 0; k < frontier.objectiveCount(); ++k) {
        const int way = (frontier.objectives[k].sense == Sense::minimise) == best ? -1 : 1;
        const auto [low, high] = extentOf(frontier, k);
        const bool runsOn =
            std::ranges::any_of(frontier.allRays(), [=](const std::vector<double>& ray) { return way * ray[k] > 0; });
        extreme.push_back(runsOn ? way * infinity : way < 0 ? low : high);
    }
    return extreme;
}

} // namespace paretoscope
