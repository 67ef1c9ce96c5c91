#include "core/kinds/routes/distinct_routes.h"

#include "core/kinds/routes/route_solutions.h"
#include "core/model/streets.h"

#include <algorithm>

namespace paretoscope {
namespace {

class RouteChooser {
public:
    RouteChooser(const Network& network, const Result& result)
        : network_(network), result_(result), lengths_(network.arcs.size(), -1),
          // Of very many routes, an even sample stands for all.
          stride_(1 + result.frontier.pointCount() / 2000), unlikeness_(result.frontier.points.size(), 1) {}

    std::vector<int> choose() {
        const Frontier& frontier = result_.frontier;
        for (int objective = 0; objective < frontier.objectiveCount(); ++objective) {
            int best = 0;
            for (int point = 1; point < frontier.pointCount(); ++point)
                best = frontier.minimised(point, objective) < frontier.minimised(best, objective) ? point : best;
            takeIfUnlike(best);
        }
        for (bool found = true; found;) {
            int furthest = 0;
            for (int point = 0; point < frontier.pointCount(); point += stride_)
                furthest = unlikeness_[point] > unlikeness_[furthest] ? point : furthest;
            found = takeIfUnlike(furthest);
        }
        std::ranges::sort(chosen_);
        return chosen_;
    }

private:
    /// Off a map, each arc counts the same.
    double lengthOf(int arc) {
        constexpr double shortest = 1e-6;
        if (lengths_[arc] < 0)
            lengths_[arc] = network_.geographic ? std::max(kmAlong(courseOf(network_, arc)), shortest) : 1;
        return lengths_[arc];
    }

    std::vector<bool> arcsOf(int point) const {
        std::vector<bool> isUsed(network_.arcs.size());
        for (const int arc : routeAt(result_, {point}))
            isUsed[arc] = true;
        return isUsed;
    }

    double shareOutside(int point, const std::vector<bool>& other) {
        double all = 0;
        double own = 0;
        for (const int arc : routeAt(result_, {point})) {
            all += lengthOf(arc);
            own += other[arc] ? 0 : lengthOf(arc);
        }
        return all > 0 ? own / all : 0;
    }

    bool takeIfUnlike(int candidate) {
        const auto isAlike = [&](int point) { return shareOutside(candidate, arcsOf(point)) < leastOwnShare; };
        if (chosen_.size() == mostDistinctRoutes || std::ranges::any_of(chosen_, isAlike))
            return false;
        chosen_.push_back(candidate);
        const std::vector<bool> taken = arcsOf(candidate);
        for (int point = 0; point < std::ssize(unlikeness_); point += stride_)
            unlikeness_[point] = std::min(unlikeness_[point], shareOutside(point, taken));
        return true;
    }

    const Network& network_;
    const Result& result_;
    std::vector<double> lengths_;
    const int stride_;
    std::vector<double> unlikeness_; ///< by point, to the most similar of those chosen
    std::vector<int> chosen_;
};

} // namespace

std::vector<int> distinctRoutes(const Problem& problem, const Result& result) {
    if (result.kind != Kind::routes || !result.solutions.areKept || result.frontier.points.empty())
        return {};
    return RouteChooser(std::get<Network>(problem), result).choose();
}

} // namespace paretoscope
