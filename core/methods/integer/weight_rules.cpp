#include "core/methods/integer/weight_rules.h"

#include <deque>

namespace paretoscope {

void tryDichotomically(std::size_t most, Z margin, const TryWeights& tryWeights) {
    const std::optional<Z> left = tryWeights({1, 0});
    const std::optional<Z> right = left && most > 1 ? tryWeights({0, 1}) : std::nullopt;
    std::deque<std::pair<Z, Z>> gaps;
    if (right)
        gaps.emplace_back(*left, *right);
    for (std::size_t tried = 2; tried < most && !gaps.empty(); gaps.pop_front()) {
        const auto [a, b] = gaps.front();
        if (b[0] - a[0] <= margin[0] || a[1] - b[1] <= margin[1])
            continue;
        const Z normal = BoundSet::normalBetween(a, b);
        const std::optional<Z> found = tryWeights(normal);
        if (!found)
            return;
        ++tried;
        if (dot(normal, *found) < dot(normal, a) - dot(normal, margin))
            gaps.insert(gaps.end(), {{a, *found}, {*found, b}});
    }
}

void tryInTurn(int count, Branching::WeightRule rule, const BoundSet& parent, const TryWeights& tryWeights) {
    const std::vector<Z>& vertices = parent.vertices;
    const auto segments = static_cast<int>(vertices.size()) - 1;
    const Z overall = BoundSet::normalBetween(vertices.front(), vertices.back());
    for (int rank = 0; rank < count; ++rank) {
        const double share = count > 1 ? static_cast<double>(rank) / (count - 1) : 0.5;
        const Z spaced = BoundSet::normalBetween({0, (1 - share) * overall[0]}, {share * overall[1], 0});
        if (!tryWeights(rule == Branching::WeightRule::chordal && segments >= count
                            ? BoundSet::normalBetween(vertices[rank * segments / count],
                                                      vertices[(rank + 1) * segments / count])
                            : spaced))
            return;
    }
}

} // namespace paretoscope
