#include "core/frontier/weights.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace paretoscope {
namespace {

/// The λ at which moving by (rise in z1, fall in z2) neither gains nor loses.
double criticalWeight(double rise, double fall) {
    const double total = std::abs(rise) + std::abs(fall);
    return total > 0 ? std::abs(fall) / total : 0.5;
}

double edgeWeight(const Frontier& frontier, int from, int to, double range1 = 1, double range2 = 1) {
    const std::vector<double>& a = frontier.points[from].values;
    const std::vector<double>& b = frontier.points[to].values;
    return criticalWeight((b[0] - a[0]) / range1, (b[1] - a[1]) / range2);
}

/// Whether b lies above the line from a to c by more than the rounding of exact decimals to doubles can explain.
bool aboveChord(const Frontier& frontier, int a, int b, int c) {
    const auto x = [&](int point) { return frontier.minimised(point, 0); };
    const auto y = [&](int point) { return frontier.minimised(point, 1); };
    const double cross = (y(b) - y(a)) * (x(c) - x(a)) - (y(c) - y(a)) * (x(b) - x(a));
    const double size = std::max(std::abs(x(a)), std::abs(x(c))) * (y(a) - y(c)) +
                        std::max(std::abs(y(a)), std::abs(y(c))) * (x(c) - x(a));
    return cross > tolerance::collinear * size;
}

/// Where two plans' segments cross, each has a point. No edge lies between the two.
bool repeatsPointBefore(const Frontier& frontier, int point) {
    const auto isTied = [](double a, double b) { return std::abs(a - b) <= tolerance::planTie * std::abs(a); };
    return point > 0 && !frontier.isContinuous && !frontier.segments.empty() && !frontier.points[point - 1].isOpen &&
           !frontier.segmentFrom(point - 1) &&
           std::ranges::equal(frontier.points[point - 1].values, frontier.points[point].values, isTied);
}

std::vector<int> lowerHull(const Frontier& frontier) {
    std::vector<int> hull;
    for (int point = 0; point < frontier.pointCount(); ++point) {
        if ((frontier.points[point].isOpen && point > 0) || repeatsPointBefore(frontier, point))
            continue;
        while (!frontier.isContinuous && hull.size() >= 2 &&
               aboveChord(frontier, hull[hull.size() - 2], hull.back(), point))
            hull.pop_back();
        hull.push_back(point);
    }
    return hull;
}

} // namespace

void assignWeightRanges(Frontier& frontier) {
    if (frontier.objectives.size() != 2)
        return;
    const auto rayWeight = [](const std::vector<double>& ray, double otherwise) {
        return ray.empty() ? otherwise : criticalWeight(ray[0], ray[1]);
    };
    const std::vector<int> hull = lowerHull(frontier);
    double high = rayWeight(frontier.rayBefore, 1);
    for (std::size_t i = 0; i < hull.size(); ++i) {
        const double next =
            i + 1 < hull.size() ? edgeWeight(frontier, hull[i], hull[i + 1]) : rayWeight(frontier.rayAfter, 0);
        const double low = std::min(next, high);
        frontier.points[hull[i]].lambda = WeightRange{low, high};
        high = low;
    }
    for (int point = 1; point < frontier.pointCount(); ++point)
        if (!frontier.points[point].isOpen && repeatsPointBefore(frontier, point))
            frontier.points[point].lambda = frontier.points[point - 1].lambda;
}

double rangeOf(const Frontier& frontier, int objective) {
    const auto [low, high] = extentOf(frontier, objective);
    return high > low ? high - low : 1;
}

int bestPointFor(const Frontier& frontier, std::span<const double> weights) {
    std::vector<double> sums(frontier.points.size());
    for (int k = 0; k < frontier.objectiveCount(); ++k) {
        const double weight = weights[k] / rangeOf(frontier, k);
        for (int point = 0; point < frontier.pointCount(); ++point)
            sums[point] += weight * (frontier.minimised(point, k) - frontier.minimised(0, k));
    }
    return static_cast<int>(std::ranges::min_element(sums) - sums.begin());
}

int bestPointFor(const Frontier& frontier, double weight) {
    std::vector<double> weights(frontier.objectives.size(), 1 - weight);
    weights[0] = weight;
    return bestPointFor(frontier, weights);
}

double weightFavouring(const Frontier& frontier, const Location& location) {
    if (frontier.pointCount() < 2)
        return 0.5;
    const std::vector<int> hull = lowerHull(frontier);
    const std::array ranges{rangeOf(frontier, 0), rangeOf(frontier, 1)};
    const auto weightBefore = [&](std::ptrdiff_t i) {
        if (i == 0 || i == std::ssize(hull))
            return i == 0 ? 1.0 : 0.0;
        return edgeWeight(frontier, hull[i - 1], hull[i], ranges[0], ranges[1]);
    };
    if (const int other = frontier.farEndOf(location); other != location.point)
        return edgeWeight(frontier, location.point, other, ranges[0], ranges[1]);
    const auto next = std::ranges::upper_bound(hull, location.point) - hull.begin();
    const bool atCorner = hull[next - 1] == location.point;
    return atCorner ? (weightBefore(next - 1) + weightBefore(next)) / 2 : weightBefore(next);
}

} // namespace paretoscope
