#include "core/frontier/curve.h"

#include "core/model/tolerances.h"

#include <utility>

namespace paretoscope {
namespace {

/// Where the depth, which runs straight over the slice, is zero.
double levelPlaceIn(const Diagonal::Slice& slice) {
    return std::lerp(slice.places.low, slice.places.high, slice.depths[0] / (slice.depths[0] - slice.depths[1]));
}

/// Where the lines of two pieces cross, from their own corners. That is far finer than the place `near`, if one
/// objective's values are large against its range.
Z meetingOf(const Curve& first, const Curve& second, std::array<std::size_t, 2> pieces, Z near) {
    const auto endsOf = [](const Curve& curve, std::size_t piece) {
        return std::pair(piece > 0 ? curve[piece - 1] : Z{curve.front()[0], infinity},
                         piece < curve.size() ? curve[piece] : Z{infinity, curve.back()[1]});
    };
    const auto anchorOf = [&](const std::pair<Z, Z>& ends) {
        const bool isNearerStart = ends.second[0] == infinity ||
                                   (ends.first[1] < infinity && near[0] - ends.first[0] < ends.second[0] - near[0]);
        return isNearerStart ? ends.first : ends.second;
    };
    const std::pair<Z, Z> a = endsOf(first, pieces[0]);
    const std::pair<Z, Z> b = endsOf(second, pieces[1]);
    const Z normal = normalOf(first, pieces[0]);
    const Z along{normal[1], -normal[0]};
    const Z across = normalOf(second, pieces[1]);
    const Z other = anchorOf(b);
    Z z = anchorOf(a);
    // The second round mends the rounding of a long first step.
    for (int round = 0; round < 2; ++round) {
        const double distance = dot(across, {other[0] - z[0], other[1] - z[1]}) / dot(across, along);
        if (!std::isfinite(distance))
            return near;
        z = {z[0] + distance * along[0], z[1] + distance * along[1]};
    }
    for (const auto& [start, end] : {b, a})
        z = {std::max(std::min(z[0], end[0]), start[0]), std::max(std::min(z[1], start[1]), end[1])};
    return z;
}

Curve cornersOf(const std::vector<CurvePart>& parts) {
    Curve corners(parts.size() - 1);
    std::ranges::transform(std::span(parts).subspan(1), corners.begin(), &CurvePart::start);
    return corners;
}

} // namespace

Z normalOf(const Curve& curve, std::size_t piece) {
    if (piece == 0 || piece == curve.size())
        return piece == 0 ? Z{1, 0} : Z{0, 1};
    const Z normal{std::max(curve[piece - 1][1] - curve[piece][1], 0.0),
                   std::max(curve[piece][0] - curve[piece - 1][0], 0.0)};
    return normal == Z{} ? Z{1, 1} : normal;
}

Curve staircaseOf(std::vector<Z> points) {
    std::ranges::sort(points);
    Curve steps;
    for (const Z& point : points)
        if (steps.empty() || point[1] < steps.back()[1])
            stepTo(steps, point);
    return steps;
}

std::size_t Diagonal::pieceAt(const Curve& curve, double place) const {
    return std::ranges::upper_bound(curve, place, {}, [this](Z z) { return placeOf(z); }) - curve.begin();
}

Z Diagonal::pointOn(const Curve& curve, std::size_t piece, double place) const {
    if (piece == 0)
        return {curve.front()[0], curve.front()[1] + (placeOf(curve.front()) - place) * ranges_[1]};
    const Z& from = curve[piece - 1];
    if (piece == curve.size())
        return {from[0] + (place - placeOf(from)) * ranges_[0], from[1]};
    const Z& to = curve[piece];
    const double start = placeOf(from);
    const double end = placeOf(to);
    if (place >= end || place <= start)
        return place >= end ? to : from;
    // From the nearer end, which on a long piece keeps many more digits.
    const bool isNearerStart = place - start < end - place;
    const Z& anchor = isNearerStart ? from : to;
    const double share = (place - (isNearerStart ? start : end)) / (end - start);
    return {anchor[0] + share * (to[0] - from[0]), anchor[1] + share * (to[1] - from[1])};
}

// From the piece's own line and not from places, whose rounding would swamp a small objective beside a penalty.
double Diagonal::depthOf(Z z, const Curve& curve, std::size_t piece) const {
    const Z normal = normalOf(curve, piece);
    const Z& before = curve[std::max<std::size_t>(piece, 1) - 1];
    const Z& after = curve[std::min(piece, curve.size() - 1)];
    const Z& nearer = placeOf(z) - placeOf(before) < placeOf(after) - placeOf(z) ? before : after;
    return dot(normal, {nearer[0] - z[0], nearer[1] - z[1]}) / dot(normal, ranges_);
}

std::vector<Pocket> Diagonal::pockets(const Curve& upper, const Curve& lower, Interval within) const {
    std::vector<Pocket> found;
    bool isInside = false;
    bool isFirst = true;
    slice(upper, lower, within, [&](const Slice& slice) {
        const auto [before, after] = slice.depths;
        const bool startsAtEdge = std::exchange(isFirst, false);
        if (before <= 0 && after <= 0) {
            isInside = false;
            return;
        }
        const Interval places{before > 0 ? slice.places.low : levelPlaceIn(slice),
                              after > 0 ? slice.places.high : levelPlaceIn(slice)};
        if (!isInside || before <= 0)
            found.push_back({{startsAtEdge && before > 0 ? within.low : places.low}});
        Pocket& pocket = found.back();
        pocket.places.high = places.high;
        if (std::max(before, after) > pocket.depth) {
            pocket.depth = std::max(before, after);
            pocket.deepestAt = before > after ? places.low : places.high;
        }
        isInside = after > 0;
    });
    if (isInside)
        found.back().places.high = within.high;
    return found;
}

double Diagonal::depth(const Curve& upper, const Curve& lower, Interval within) const {
    double most = 0;
    slice(upper, lower, within, [&](const Slice& slice) { most = std::max({most, slice.depths[0], slice.depths[1]}); });
    return most;
}

std::vector<CurvePart> Diagonal::partsOf(const Curve& first, const Curve& second, Interval within, int sign,
                                         double tie) const {
    std::vector<CurvePart> parts;
    const std::array curves{&first, &second};
    const auto take = [&](const Slice& slice, bool isSecond, double from, bool isCrossing) {
        const std::size_t piece = slice.pieces[isSecond ? 1 : 0];
        if (!parts.empty() && parts.back().isSecond == isSecond && parts.back().piece == piece)
            return;
        Z start = pointOn(*curves[isSecond ? 1 : 0], piece, from);
        if (isCrossing)
            start = meetingOf(first, second, slice.pieces, start);
        // An upright or level piece stays exactly so.
        for (std::size_t k = 0; k < start.size() && !parts.empty(); ++k) {
            const Curve& before = *curves[parts.back().isSecond ? 1 : 0];
            if (normalOf(before, parts.back().piece)[1 - k] == 0)
                start[k] = before[std::min(parts.back().piece, before.size() - 1)][k];
        }
        parts.push_back({isSecond, piece, start});
    };
    slice(first, second, within, [&](Slice slice) {
        const Z normal = normalOf(first, slice.pieces[0]);
        for (std::size_t end = 0; end < slice.depths.size(); ++end) {
            const Z z = pointOn(second, slice.pieces[1], end == 0 ? slice.places.low : slice.places.high);
            const double size = dot(normal, {std::abs(z[0]), std::abs(z[1])}) / dot(normal, ranges_);
            // Values that are large against their range tie only within their own rounding.
            const double noise = std::min(tie * size, std::max(10 * tie, tolerance::planSliver / 20 * size));
            slice.depths[end] = std::abs(slice.depths[end]) > noise ? sign * slice.depths[end] : 0;
        }
        const auto [before, after] = slice.depths;
        const bool crosses = (before < 0 && after > 0) || (before > 0 && after < 0);
        take(slice, crosses ? before > 0 : before + after > 0, slice.places.low, false);
        if (crosses)
            take(slice, after > 0, levelPlaceIn(slice), true);
    });
    return parts;
}

std::vector<CurvePart> Diagonal::lowerParts(const Curve& first, const Curve& second, double tie) const {
    return partsOf(first, second, {}, 1, tie);
}

Curve Diagonal::lowerOf(const Curve& first, const Curve& second) const {
    return cornersOf(lowerParts(first, second, 0));
}

Curve Diagonal::cut(const Curve& curve, Interval within) const {
    Curve part;
    if (within.low > -infinity)
        part.push_back(pointAt(curve, within.low));
    for (std::size_t corner = pieceAt(curve, within.low); corner < curve.size() && placeOf(curve[corner]) < within.high;
         ++corner)
        part.push_back(curve[corner]);
    if (within.high < infinity)
        part.push_back(pointAt(curve, within.high));
    return part;
}

Curve Diagonal::raised(const Curve& floor, const Curve& bound, Interval within) const {
    // What is better in both objectives than an empty place is empty too, which carries the bound out to the floor.
    Curve known = cut(bound, within);
    if (within.low > -infinity) {
        known.insert(known.begin(), {std::min(floor.front()[0], known.front()[0]), known.front()[1]});
        within.low = placeOf(known.front());
    }
    if (within.high < infinity) {
        known.push_back({known.back()[0], std::min(floor.back()[1], known.back()[1])});
        within.high = placeOf(known.back());
    }
    const std::vector<CurvePart> parts = partsOf(floor, known, within, -1, 0);
    if (std::ranges::none_of(parts, &CurvePart::isSecond))
        return floor;
    Curve higher(floor.begin(), floor.begin() + static_cast<std::ptrdiff_t>(pieceAt(floor, within.low)));
    const auto add = [&](Z corner) {
        if (higher.empty() || higher.back() != corner)
            higher.push_back(corner);
    };
    if (within.low > -infinity && parts.front().isSecond)
        add(parts.front().start);
    std::ranges::for_each(cornersOf(parts), add);
    if (within.high < infinity && parts.back().isSecond)
        add(known.back());
    for (const Z& corner : floor)
        if (placeOf(corner) >= within.high)
            add(corner);
    return higher;
}

} // namespace paretoscope
