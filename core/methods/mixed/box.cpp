#include "core/methods/mixed/box.h"

namespace paretoscope {

Curve SearchBox::raise(const Curve& floor, double least, const Diagonal& diagonal) const {
    if (least == -infinity)
        return floor;
    // Nothing lies beyond the floor's own ends, so the line need go no further.
    const Z ideal{floor.front()[0], floor.back()[1]};
    for (const std::size_t k : {0, 1}) {
        if (weights[1 - k] > 0)
            continue;
        const bool isEndless = limits[1 - k] == infinity;
        Z corner{};
        corner[k] = std::min(least / weights[k], limits[k]);
        corner[1 - k] = isEndless ? ideal[1 - k] : limits[1 - k];
        if (corner[k] == infinity)
            return floor;
        Interval places{diagonal.placeOf(corner), diagonal.placeOf(corner)};
        if (isEndless)
            (k == 0 ? places.low = -infinity : places.high = infinity);
        return diagonal.raised(floor, {corner}, places);
    }
    const Curve line = least >= dot(weights, limits)
                           ? Curve{limits}
                           : Curve{{(least - weights[1] * limits[1]) / weights[0], limits[1]},
                                   {limits[0], (least - weights[0] * limits[0]) / weights[1]}};
    return diagonal.raised(floor, line, {diagonal.placeOf(line.front()), diagonal.placeOf(line.back())});
}

std::optional<SearchBox> stepBoxFor(const Pocket& pocket, const Curve& target, const Diagonal& diagonal) {
    const std::size_t piece = diagonal.pieceAt(target, pocket.deepestAt);
    for (std::size_t corner = std::max<std::size_t>(piece, 2) - 1; corner <= piece && corner + 1 < target.size();
         ++corner) {
        const Z& z = target[corner];
        if (target[corner - 1][1] == z[1] && target[corner + 1][0] == z[0] && target[corner - 1] != z &&
            target[corner + 1] != z)
            return SearchBox{{1 / diagonal.ranges()[0], 0},
                             {infinity, z[1]},
                             z[0] / diagonal.ranges()[0],
                             {diagonal.placeOf(target[corner - 1]), diagonal.placeOf(target[corner + 1])}};
    }
    return std::nullopt;
}

SearchBox boxFor(const Pocket& pocket, const Curve& target, const Curve& floor, const Diagonal& diagonal) {
    const double first = diagonal.placeOf(target.front());
    const double last = diagonal.placeOf(target.back());
    const double deepest = pocket.deepestAt;
    if (deepest < first || pocket.places.high <= first)
        return {{1, 0}, {infinity, infinity}, target.front()[0], {-infinity, first}};
    if (deepest > last || pocket.places.low >= last)
        return {{0, 1}, {infinity, infinity}, target.back()[1], {last, infinity}};
    if (first == last)
        return pocket.places.low < first
                   ? SearchBox{{1, 0}, {infinity, infinity}, target.front()[0], {-infinity, first}}
                   : SearchBox{{0, 1}, {infinity, infinity}, target.back()[1], {last, infinity}};

    Curve part = diagonal.cut(target, {std::max(pocket.places.low, first), std::min(pocket.places.high, last)});
    part.erase(std::unique(part.begin(), part.end()), part.end());
    const Z lowest = diagonal.pointAt(floor, deepest);
    for (;;) {
        const Z normal = normalOf({part.front(), part.back()}, 1);
        const double scale = dot(normal, diagonal.ranges());
        const Z weights{normal[0] / scale, normal[1] / scale};
        const auto [least, most] = std::ranges::minmax_element(part, {}, [&](Z z) { return dot(weights, z); });
        const bool isStep = part.size() == 3 && part[0][1] == part[1][1] && part[1][0] == part[2][0];
        const bool promises = dot(weights, *least) - dot(weights, lowest) >= pocket.depth / 3;
        if (part.size() <= 2 || isStep || promises)
            return {weights,
                    {part.back()[0], part.front()[1]},
                    dot(weights, *most),
                    {diagonal.placeOf(part.front()), diagonal.placeOf(part.back())}};
        // What bulges upwards is out of the weighted sum's reach. It is cut there, but never through a step.
        const auto peak = std::clamp(most, part.begin() + 1, part.end() - 2);
        const double place = diagonal.placeOf(*peak);
        const bool isOnStep = peak[-1][1] == (*peak)[1] && (*peak)[0] == peak[1][0];
        if (isOnStep && diagonal.placeOf(peak[-1]) <= deepest && deepest <= diagonal.placeOf(peak[1]))
            part = Curve(peak - 1, peak + 2);
        else if (deepest < place ||
                 (deepest == place && place - diagonal.placeOf(part.front()) > diagonal.placeOf(part.back()) - place))
            part.erase(peak + (isOnStep ? 0 : 1), part.end());
        else
            part.erase(part.begin(), peak + (isOnStep ? 1 : 0));
    }
}

} // namespace paretoscope
