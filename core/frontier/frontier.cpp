#include "core/frontier/frontier.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

const Segment* Frontier::segmentFrom(int point) const {
    const auto found = std::ranges::lower_bound(segments, point, {}, &Segment::from);
    return found != segments.end() && found->from == point ? &*found : nullptr;
}

int Frontier::farEndOf(const Location& location) const {
    const Segment* segment = location.along > 0 ? segmentFrom(location.point) : nullptr;
    return segment ? segment->to : location.point;
}

std::vector<std::vector<double>> Frontier::allRays() const {
    std::vector<std::vector<double>> all = rays;
    for (const std::vector<double>* ray : {&rayBefore, &rayAfter})
        if (!ray->empty())
            all.push_back(*ray);
    return all;
}

void joinVertices(Frontier& frontier) {
    if (!frontier.isContinuous)
        return;
    frontier.segments.clear();
    if (frontier.objectiveCount() == 2 && !frontier.hasGaps)
        for (int point = 1; point < frontier.pointCount(); ++point)
            frontier.segments.push_back({point - 1, point});
}

void sortPoints(Frontier& frontier) {
    std::ranges::sort(frontier.points, [&](const Point& a, const Point& b) {
        const auto k = std::ranges::mismatch(a.values, b.values).in1 - a.values.begin();
        return k < frontier.objectiveCount() &&
               (a.values[k] < b.values[k]) == (frontier.objectives[k].sense == Sense::minimise);
    });
}

int removePoints(Frontier& frontier, const std::function<bool(const Point&)>& isUnwanted) {
    std::vector<int> newIndex;
    int kept = 0;
    newIndex.reserve(frontier.points.size());
    for (const Point& point : frontier.points)
        newIndex.push_back(isUnwanted(point) ? -1 : kept++);
    for (Segment& segment : frontier.segments)
        segment = {newIndex[segment.from], newIndex[segment.to]};
    std::erase_if(frontier.segments, [](Segment segment) { return segment.from < 0 || segment.to < 0; });
    return static_cast<int>(std::erase_if(frontier.points, isUnwanted));
}

std::vector<double> blendAt(const Frontier& frontier, const Location& location,
                            const std::function<std::vector<double>(const Point&)>& ofPoint) {
    std::vector<double> sum = ofPoint(frontier.points[location.point]);
    if (const int other = frontier.farEndOf(location); other != location.point) {
        const std::vector<double> end = ofPoint(frontier.points[other]);
        for (std::size_t i = 0; i < sum.size(); ++i)
            sum[i] = std::lerp(sum[i], end[i], location.along);
    } else if (!location.blend.empty()) {
        std::ranges::fill(sum, 0);
        for (const auto& [point, share] : location.blend) {
            const std::vector<double> part = ofPoint(frontier.points[point]);
            for (std::size_t i = 0; i < sum.size(); ++i)
                sum[i] += share * part[i];
        }
    }
    return sum;
}

std::pair<double, double> extentOf(const Frontier& frontier, int objective) {
    const auto [low, high] =
        std::ranges::minmax_element(frontier.points, {}, [=](const Point& point) { return point.values[objective]; });
    return {low->values[objective], high->values[objective]};
}

double priceBetween(const Frontier& frontier, int from, int to) {
    const std::vector<double>& here = frontier.points[from].values;
    const std::vector<double>& there = frontier.points[to].values;
    return there[1] == here[1] ? infinity : std::abs((there[0] - here[0]) / (there[1] - here[1]));
}

} // namespace paretoscope
