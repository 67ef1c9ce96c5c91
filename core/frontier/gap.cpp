#include "core/frontier/gap.h"

#include "core/frontier/thinning.h"
#include "core/model/tolerances.h"

namespace paretoscope {
namespace {

/// The least first objective that the floor allows where the second is at most this.
double leastFirstOn(const Curve& floor, double second) {
    const auto next = std::ranges::find_if(floor, [=](Z corner) { return corner[1] <= second; });
    if (next == floor.end() || next == floor.begin())
        return next == floor.end() ? infinity : floor.front()[0];
    return std::lerp(next[-1][0], (*next)[0], (next[-1][1] - second) / (next[-1][1] - (*next)[1]));
}

/// The true frontier reaches at least as far as the best values found, and starts no sooner than the floor allows.
Z provenRanges(const Curve& found, const Curve& floor) {
    Curve mirrored(floor.rbegin(), floor.rend());
    for (Z& corner : mirrored)
        std::swap(corner[0], corner[1]);
    return {std::min(leastFirstOn(floor, found.back()[1]), found.back()[0]) - found.front()[0],
            std::min(leastFirstOn(mirrored, found.front()[0]), found.front()[1]) - found.back()[1]};
}

} // namespace

Curve curveOf(const Frontier& frontier) {
    Curve curve;
    for (int point = 0; point < frontier.pointCount(); ++point) {
        const Z z{frontier.minimised(point, 0), frontier.objectiveCount() > 1 ? frontier.minimised(point, 1) : 0};
        if (point > 0 && frontier.segmentFrom(point - 1))
            curve.push_back(z);
        else
            stepTo(curve, z);
    }
    return curve;
}

std::optional<Gap> gapOf(const Frontier& frontier) {
    const Curve& floor = frontier.outerBound.floor;
    if (floor.empty() || frontier.points.empty())
        return std::nullopt;
    const Curve found = curveOf(frontier);
    if (frontier.objectiveCount() == 1) {
        const double size = std::abs(found[0][0]);
        return size > 0 ? std::optional(Gap{std::max(found[0][0] - floor[0][0], 0.0) / size, {size}}) : std::nullopt;
    }
    const Z ranges = provenRanges(found, floor);
    if (!(ranges[0] > 0 && ranges[1] > 0))
        return std::nullopt;
    return Gap{Diagonal(ranges).depth(found, floor), {ranges[0], ranges[1]}};
}

std::optional<double> clearRangeOf(const Frontier& frontier, int objective) {
    const auto [low, high] = extentOf(frontier, objective);
    return high - low > tolerance::objective * std::abs(low) + tolerance::verifiedZero ? std::optional(high - low)
                                                                                       : std::nullopt;
}

Gap overOwnRanges(const Gap& gap, const Frontier& frontier) {
    Gap own{0, gap.ranges};
    for (int k = 0; k < frontier.objectiveCount(); ++k) {
        own.ranges[k] = clearRangeOf(frontier, k).value_or(gap.ranges[k]);
        own.share = std::max(own.share, gap.share * gap.ranges[k] / own.ranges[k]);
    }
    return own;
}

void thin(Result& result, int most) {
    Frontier& frontier = result.frontier;
    if (most == 0 || frontier.pointCount() <= most)
        return;
    const Gap none = overOwnRanges({0, std::vector<double>(frontier.objectives.size(), 1)}, frontier);
    if (result.status == Status::complete) {
        result.status = Status::approximate;
        result.gap = none;
        if (frontier.objectiveCount() == 2)
            frontier.outerBound.floor = curveOf(frontier);
        for (Point& point : frontier.points)
            point.lambda.reset();
    }
    // A run that was stopped before it had a gap gets none from thinning.
    Gap gap = result.gap.value_or(none);
    if (frontier.objectiveCount() == 2 && !frontier.hasGaps) {
        const Diagonal diagonal({gap.ranges[0], gap.ranges[1]});
        const Curve floor = result.gap ? frontier.outerBound.floor : curveOf(frontier);
        keepOnly(frontier, nearestToFloor(frontier, floor, diagonal, most));
        gap.share = diagonal.depth(curveOf(frontier), floor);
    } else {
        const auto [kept, loss] = furthestApart(frontier, gap.ranges, most);
        keepOnly(frontier, kept);
        gap.share += loss;
        gap = overOwnRanges(gap, frontier);
    }
    if (result.gap)
        result.gap = gap;
}

bool isCloseEnough(const Result& soFar, const Accuracy& accuracy) {
    if (!soFar.gap || accuracy.isExact())
        return false;
    const Frontier& frontier = soFar.frontier;
    const double wanted = accuracy.gap.value_or(-1);
    if (accuracy.points == 0 || frontier.pointCount() < accuracy.points || frontier.objectiveCount() == 1)
        return soFar.gap->share <= wanted;
    if (frontier.objectiveCount() > 2)
        return true;
    // Once the choice of points costs far more than the search's own gap, more of them would hardly improve it.
    Result few;
    few.frontier = frontier;
    few.gap = soFar.gap;
    thin(few, accuracy.points);
    return few.gap->share <= wanted || 3 * soFar.gap->share < few.gap->share;
}

double aimFor(const Accuracy& accuracy) {
    return std::max(accuracy.gap.value_or(0), accuracy.points > 0 ? 0.15 / accuracy.points : 0);
}

double asPercentage(double share) {
    if (!(share > 0 && share < infinity))
        return share;
    const int exponent = static_cast<int>(std::floor(std::log10(100 * share))) - 1;
    const double digits = std::ceil(100 * share / std::pow(10.0, exponent) - tolerance::feasibility);
    return Decimal{static_cast<std::int64_t>(digits), exponent}.toDouble();
}

Frontier loweredBy(Frontier frontier, const Gap& gap) {
    for (Point& point : frontier.points)
        for (int k = 0; k < frontier.objectiveCount(); ++k)
            point.values[k] -= signOf(frontier.objectives[k].sense) * gap.share * gap.ranges[k];
    return frontier;
}

} // namespace paretoscope
