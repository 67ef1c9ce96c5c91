#include "core/engines/trees/bound_set.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

bool BoundSet::admits(Z corner, Z margin) const {
    const double x = corner[0] + margin[0] + noise[0];
    const auto next = std::ranges::upper_bound(vertices, x, {}, [](const Z& vertex) { return vertex[0]; });
    if (next == vertices.begin())
        return false;
    const Z& last = next[-1];
    return corner[1] + margin[1] + noise[1] >=
           (next == vertices.end() ? last[1] : std::lerp(last[1], (*next)[1], (x - last[0]) / ((*next)[0] - last[0])));
}

Z BoundSet::normalBetween(Z left, Z right) {
    const Z normal{std::max(left[1] - right[1], 0.0), std::max(right[0] - left[0], 0.0)};
    const double sum = normal[0] + normal[1];
    return sum > 0 ? Z{normal[0] / sum, normal[1] / sum} : Z{0.5, 0.5};
}

void BoundSet::noteNoise() {
    for (std::size_t k = 0; k < noise.size() && !vertices.empty(); ++k)
        noise[k] = std::max({noise[k], tolerance::tidy * std::abs(vertices.front()[k]),
                             tolerance::tidy * std::abs(vertices.back()[k])});
}

void BoundSet::raise(Z weights, double least) {
    if (least == infinity)
        return vertices.clear();
    const auto below = [&](const Z& vertex) { return dot(weights, vertex) < least; };
    const auto first = std::ranges::find_if(vertices, below);
    if (first == vertices.end())
        return;
    const auto end = std::find_if(vertices.rbegin(), vertices.rend(), below).base();
    const auto crossing = [&](const Z& kept, const Z& cut) {
        const double share = (dot(weights, kept) - least) / (dot(weights, kept) - dot(weights, cut));
        return Z{std::lerp(kept[0], cut[0], share), std::lerp(kept[1], cut[1], share)};
    };
    std::vector<Z> ends;
    if (first != vertices.begin())
        ends.push_back(crossing(first[-1], *first));
    else if (weights[1] > 0)
        ends.push_back({(*first)[0], (least - weights[0] * (*first)[0]) / weights[1]});
    if (end != vertices.end())
        ends.push_back(crossing(*end, end[-1]));
    else if (weights[0] > 0)
        ends.push_back({(least - weights[1] * end[-1][1]) / weights[0], end[-1][1]});
    noteNoise();
    vertices.insert(vertices.erase(first, end), ends.begin(), ends.end());
    noteNoise();
    // A sliver of a segment has no slope to speak of. Merging its ends to their best corner only weakens the bound.
    const auto isSliver = [](const Z& a, const Z& b) {
        return b[0] - a[0] <= tolerance::sliver * std::abs(a[0]) && a[1] - b[1] <= tolerance::sliver * std::abs(a[1]);
    };
    for (auto at = vertices.begin(); (at = std::adjacent_find(at, vertices.end(), isSliver)) != vertices.end();) {
        at[1] = {std::min(at[0][0], at[1][0]), std::min(at[0][1], at[1][1])};
        at = vertices.erase(at);
    }
}

void BoundSet::raise(const BoundSet& other) {
    if (other.vertices.empty())
        return vertices.clear();
    raise({1, 0}, other.vertices.front()[0]);
    raise({0, 1}, other.vertices.back()[1]);
    for (std::size_t vertex = 0; vertex + 1 < other.vertices.size(); ++vertex) {
        const Z normal = other.normalAfter(vertex);
        double least = infinity;
        for (const Z& any : other.vertices)
            least = std::min(least, dot(normal, any));
        raise(normal, least);
    }
}

} // namespace paretoscope
