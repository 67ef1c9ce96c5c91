#include "core/frontier/thinning.h"

#include <numeric>
#include <utility>

namespace paretoscope {
namespace {

/// By point: the first of the unbroken run of segments that it lies on.
std::vector<int> runStartsOf(const Frontier& frontier) {
    std::vector<int> starts(frontier.points.size());
    std::iota(starts.begin(), starts.end(), 0);
    for (const auto& [from, to] : frontier.segments)
        starts[to] = starts[from];
    return starts;
}

class FloorFollower {
public:
    FloorFollower(const Frontier& frontier, const Curve& floor, const Diagonal& diagonal)
        : floor_(floor), diagonal_(diagonal), runStarts_(runStartsOf(frontier)) {
        for (int point = 0; point < frontier.pointCount(); ++point)
            points_.push_back({frontier.minimised(point, 0), frontier.minimised(point, 1)});
    }

    /// From each point to the furthest that keeps within the depth. It gives up beyond `most` points.
    std::vector<int> follow(double depth, int most) const {
        std::vector<int> chosen{0};
        while (chosen.back() < last() && std::ssize(chosen) <= most) {
            const int from = chosen.back();
            int reach = 1;
            while (from + 2 * reach <= last() && depthBetween(from, from + 2 * reach) <= depth)
                reach *= 2;
            for (int further = reach / 2; further > 0; further /= 2)
                if (from + reach + further <= last() && depthBetween(from, from + reach + further) <= depth)
                    reach += further;
            chosen.push_back(from + reach);
        }
        return chosen;
    }

    double depthBetween(int from, int to) const {
        Curve link{points_[from]};
        runStarts_[from] == runStarts_[to] ? link.push_back(points_[to]) : stepTo(link, points_[to]);
        return diagonal_.depth(link, floor_, {diagonal_.placeOf(points_[from]), diagonal_.placeOf(points_[to])});
    }

    int bestAlone() const {
        const Z ideal{floor_.front()[0], floor_.back()[1]};
        const auto lag = [&](Z z) {
            return std::max((z[0] - ideal[0]) / diagonal_.ranges()[0], (z[1] - ideal[1]) / diagonal_.ranges()[1]);
        };
        return static_cast<int>(std::ranges::min_element(points_, {}, lag) - points_.begin());
    }

    int last() const { return static_cast<int>(points_.size()) - 1; }

private:
    const Curve& floor_;
    const Diagonal& diagonal_;
    const std::vector<int> runStarts_;
    std::vector<Z> points_;
};

} // namespace

std::vector<int> nearestToFloor(const Frontier& frontier, const Curve& floor, const Diagonal& diagonal, int most) {
    const FloorFollower follower(frontier, floor, diagonal);
    if (most == 1)
        return {follower.bestAlone()};
    std::vector<int> best{0, follower.last()};
    constexpr int halvings = 24;
    Interval depths{0, follower.depthBetween(0, follower.last())};
    for (int round = 0; round < halvings; ++round) {
        const double middle = (depths.low + depths.high) / 2;
        std::vector<int> chosen = follower.follow(middle, most);
        const bool fits = std::ssize(chosen) <= most;
        (fits ? depths.high : depths.low) = middle;
        if (fits)
            best = std::move(chosen);
    }
    return best;
}

std::pair<std::vector<int>, double> furthestApart(const Frontier& frontier, std::span<const double> ranges, int most) {
    std::vector<int> chosen;
    std::vector<double> leads(frontier.points.size(), infinity);
    const auto choose = [&](int next) {
        chosen.push_back(next);
        for (int point = 0; point < frontier.pointCount(); ++point) {
            double lead = 0;
            for (int k = 0; k < frontier.objectiveCount(); ++k)
                lead = std::max(lead, (frontier.minimised(next, k) - frontier.minimised(point, k)) / ranges[k]);
            leads[point] = std::min(leads[point], lead);
        }
    };
    for (int k = 0; k < frontier.objectiveCount() && std::ssize(chosen) < most; ++k) {
        int best = 0;
        for (int point = 0; point < frontier.pointCount(); ++point)
            best = frontier.minimised(point, k) < frontier.minimised(best, k) ? point : best;
        if (leads[best] > 0)
            choose(best);
    }
    while (std::ssize(chosen) < most && std::ranges::max(leads) > 0)
        choose(static_cast<int>(std::ranges::max_element(leads) - leads.begin()));
    std::ranges::sort(chosen);
    return {chosen, std::ranges::max(leads)};
}

void keepOnly(Frontier& frontier, const std::vector<int>& kept) {
    const std::vector<int> runStarts = runStartsOf(frontier);
    const std::vector<Point> all = std::exchange(frontier.points, {});
    frontier.segments.clear();
    for (std::size_t rank = 0; rank < kept.size(); ++rank) {
        const int index = kept[rank];
        Point& point = frontier.points.emplace_back(all[index]);
        if (rank > 0 && runStarts[kept[rank - 1]] == runStarts[index])
            frontier.segments.push_back({frontier.pointCount() - 2, frontier.pointCount() - 1});
        // An open end that has lost the point that beats it is merely not efficient.
        const bool opensRun = runStarts[index] == index;
        if (point.isOpen && !std::ranges::binary_search(kept, opensRun ? index - 1 : index + 1))
            point.isOpen = point.proven = false;
    }
}

} // namespace paretoscope
