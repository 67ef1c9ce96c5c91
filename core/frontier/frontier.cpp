#include "core/frontier/frontier.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

template <class VectorOf>
std::vector<double> blendAt(const Location& location, VectorOf vectorOf) {
    std::vector<double> sum = vectorOf(location.point);
    if (location.along > 0) {
        const std::vector<double> next = vectorOf(location.point + 1);
        for (std::size_t i = 0; i < sum.size(); ++i)
            sum[i] = std::lerp(sum[i], next[i], location.along);
    } else if (location.isBlend()) {
        std::ranges::fill(sum, 0);
        for (const auto& [point, share] : location.blend) {
            const std::vector<double> part = vectorOf(point);
            for (std::size_t i = 0; i < sum.size(); ++i)
                sum[i] += share * part[i];
        }
    }
    return sum;
}

} // namespace

std::vector<std::vector<double>> Frontier::allRays() const {
    std::vector<std::vector<double>> all = rays;
    for (const std::vector<double>* ray : {&rayBefore, &rayAfter})
        if (!ray->empty())
            all.push_back(*ray);
    return all;
}

std::vector<double> valuesAt(const Frontier& frontier, const Location& location) {
    if (location.alternative == Location::best)
        return frontier.best->values;
    return blendAt(location, [&](int point) { return frontier.points[point].values; });
}

std::vector<double> vectorAt(const Frontier& frontier, const Location& location) {
    if (location.alternative == Location::best)
        return frontier.best->solution;
    return blendAt(location, [&](int point) {
        return frontier.vectors.dense(frontier.points[point].solution + location.alternative);
    });
}

std::vector<int> nodesAlong(const Network& network, int source, std::span<const int> arcs) {
    std::vector<int> nodes{source};
    for (const int arc : arcs)
        nodes.push_back(network.arcs[arc].otherEnd(nodes.back()));
    return nodes;
}

void sortPoints(Frontier& frontier) {
    std::ranges::sort(frontier.points, [&](const Point& a, const Point& b) {
        const auto k = std::ranges::mismatch(a.values, b.values).in1 - a.values.begin();
        return k < frontier.objectiveCount() &&
               (a.values[k] < b.values[k]) == (frontier.objectives[k].sense == Sense::minimise);
    });
}

std::pair<double, double> extentOf(const Frontier& frontier, int objective) {
    const auto [low, high] =
        std::ranges::minmax_element(frontier.points, {}, [=](const Point& point) { return point.values[objective]; });
    return {low->values[objective], high->values[objective]};
}

double priceOfNext(const Frontier& frontier, int point) {
    const std::vector<double>& here = frontier.points[point].values;
    const std::vector<double>& next = frontier.points[point + 1].values;
    return next[1] == here[1] ? infinity : std::abs((next[0] - here[0]) / (next[1] - here[1]));
}

} // namespace paretoscope
