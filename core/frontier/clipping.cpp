#include "core/frontier/clipping.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// Gives each segment that crosses the limit a point on it.
void splitAt(Result& result, int objective, double limit) {
    Frontier& frontier = result.frontier;
    for (std::size_t index = 0; index < frontier.segments.size(); ++index) {
        const auto [from, to] = frontier.segments[index];
        const double start = frontier.points[from].values[objective];
        const double end = frontier.points[to].values[objective];
        const double noise = tolerance::objective * std::abs(limit);
        if (std::min(start, end) >= limit - noise || std::max(start, end) <= limit + noise)
            continue;
        const Location there{from, (limit - start) / (end - start)};
        Point point{valuesAt(result, there), {}, frontier.points[from].proven && frontier.points[to].proven};
        point.values[objective] = limit;
        point.step = frontier.points[to].step;
        point.solutionCount = std::min(frontier.points[from].solutionCount, 1);
        if (result.solutions.areKept)
            point.solution = result.solutions.vectors().append(vectorAt(result, there));
        frontier.points.insert(frontier.points.begin() + to, std::move(point));
        for (Segment& later : std::span(frontier.segments).subspan(index + 1))
            later = {later.from + 1, later.to + 1};
        frontier.segments.insert(frontier.segments.begin() + static_cast<std::ptrdiff_t>(index) + 1, {to, to + 1});
    }
}

} // namespace

bool isWithin(const Frontier& frontier, std::span<const double> values, const Limits& limits) {
    for (std::size_t k = 0; k < std::min(limits.size(), values.size()); ++k) {
        const Objective& objective = frontier.objectives[k];
        const bool isExact = frontier.hasExactSums && objective.measure != Measure::product;
        if (limits[k] && signOf(objective.sense) * (values[k] - *limits[k]) >
                             (isExact ? tolerance::tidy : tolerance::objective) * std::abs(*limits[k]))
            return false;
    }
    return true;
}

bool clip(Result& result, const Limits& limits) {
    Frontier& frontier = result.frontier;
    for (int k = 0; k < std::ssize(limits); ++k)
        if (limits[k])
            splitAt(result, k, *limits[k]);
    const auto leaves = [&](const std::vector<double>& ray) {
        for (std::size_t k = 0; k < std::min(limits.size(), ray.size()); ++k)
            if (limits[k] && signOf(frontier.objectives[k].sense) * ray[k] > 0)
                return true;
        return false;
    };
    const std::size_t rays = frontier.allRays().size();
    for (std::vector<double>* ray : {&frontier.rayBefore, &frontier.rayAfter})
        if (leaves(*ray))
            ray->clear();
    std::erase_if(frontier.rays, leaves);
    const int lost =
        removePoints(frontier, [&](const Point& point) { return !isWithin(frontier, point.values, limits); });
    if (frontier.points.empty())
        frontier.rayBefore = frontier.rayAfter = {};
    return lost > 0 || frontier.allRays().size() < rays;
}

} // namespace paretoscope
