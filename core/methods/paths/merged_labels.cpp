#include "core/methods/paths/merged_labels.h"

#include "core/frontier/clipping.h"
#include "core/frontier/covering.h"
#include "core/frontier/gap.h"
#include "core/methods/paths/kept_labels.h"
#include "core/methods/paths/lower_bounds.h"
#include "core/model/adjacency.h"
#include "core/model/tolerances.h"

#include <queue>

namespace paretoscope {
namespace {

/// By objective, what has been given away against the best route. Doubles will do, since values are worked out anew.
using Losses = std::vector<double>;

bool isNowhereWorse(const Losses& a, const Losses& b) {
    return std::ranges::equal(a, b, std::less_equal<>());
}

class RouteCover {
public:
    RouteCover(const RouteGraph& graph, Run& run)
        : graph_(graph), run_(run), count_(run.frontier().objectives.size()),
          toTarget_(costsToTarget<Int128>(graph, run)),
          linksFrom_(graph.nodeCount,
                     [this](auto add) {
                         for (int link = 0; link < std::ssize(graph_.links); ++link)
                             add(graph_.links[link].tail, link);
                     }),
          kept_(graph, run), mostLosses_(mostLosses(graph, toTarget_, run)) {
        for (const Link& link : graph.links)
            for (std::size_t k = 0; k < count_; ++k)
                linkLosses_.push_back(static_cast<double>(lossOn(graph, link, k, toTarget_[k])));
        kept_.keep(-1, -1);
    }

    void search(const Accuracy& accuracy) {
        Losses ranges(count_);
        for (std::size_t k = 0; k < count_; ++k) {
            const Losses end = findEnd(k);
            std::ranges::transform(ranges, end, ranges.begin(),
                                   [](double range, double loss) { return std::max(range, loss); });
        }
        for (std::size_t k = 0; k < count_; ++k)
            ranges[k] = std::min(ranges[k], mostLosses_[k]);
        publish({Losses(count_)});
        const double aim = 0.98 * aimFor(accuracy);
        for (double share = 0.2; share > tolerance::closedGap;
             share = share > aim && share / 2 < 1.3 * aim ? aim : share / 2) {
            slack_ = ranges;
            for (double& slack : slack_)
                slack *= share;
            // Losses are whole numbers.
            if (std::ranges::max(slack_) < 1)
                return;
            publish(round());
            const std::optional<Gap>& gap = run_.result().gap;
            if (gap && gap->share == 0)
                return;
            if (isCloseEnough(run_.result(), accuracy)) {
                run_.result().status = Status::approximate;
                return;
            }
        }
    }

private:
    struct Trail {
        int parent = -1;
        int link = -1;
    };
    /// Stands for all the routes that were merged into it: none is better than the apex, and its own is near that.
    struct Bundle {
        Losses apex;
        Losses own;
        int node = 0;
        Trail trail{};
        bool isGone = false;
    };
    struct Route {
        std::vector<double> z; ///< its values, minimised
        Losses losses;
        int solution = 0;
        Losses covered{}; ///< in this round: the best of all apexes that it has stood for
    };

    Losses extended(Losses losses, int link) const {
        for (std::size_t k = 0; k < count_; ++k) {
            const double added = linkLosses_[link * count_ + k];
            losses[k] = graph_.costs[k].takesWorst ? std::max(losses[k], added) : losses[k] + added;
        }
        return losses;
    }

    /// A best route in one objective, with the others breaking ties.
    Losses findEnd(std::size_t first) {
        using Waiting = std::tuple<double, Losses, int, int, int>;
        std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> queue;
        std::vector<bool> isSettled(graph_.nodeCount);
        trails_.clear();
        for (queue.emplace(0, Losses(count_), graph_.source, -1, -1);;) {
            run_.checkpoint();
            const auto [key, losses, node, parent, link] = queue.top();
            queue.pop();
            if (isSettled[node])
                continue;
            isSettled[node] = true;
            trails_.push_back({parent, link});
            if (node == graph_.target) {
                arrive(trails_.back());
                return losses;
            }
            for (const int next : linksFrom_[node])
                if (Losses onwards = extended(losses, next); !isSettled[graph_.links[next].head])
                    queue.emplace(onwards[first], onwards, graph_.links[next].head,
                                  static_cast<int>(trails_.size()) - 1, next);
        }
    }

    /// Returns the corners that together no route beats.
    std::vector<Losses> round() {
        trails_.clear();
        bundles_.clear();
        corners_.clear();
        waitingAt_.assign(graph_.nodeCount, {});
        settledAt_.assign(graph_.nodeCount, {});
        offer({Losses(count_), Losses(count_), graph_.source});
        while (!queue_.empty()) {
            run_.checkpoint();
            const int index = queue_.top().second;
            queue_.pop();
            const Bundle bundle = std::exchange(bundles_[index], {.apex = {}, .own = {}, .isGone = true});
            if (bundle.isGone)
                continue;
            std::erase(waitingAt_[bundle.node], index);
            if (!isCovered(bundle))
                settle(bundle);
        }
        for (Route& route : routes_)
            if (!route.covered.empty())
                corners_.push_back(std::exchange(route.covered, {}));
        return corners_;
    }

    void settle(const Bundle& bundle) {
        ++run_.stats().labels;
        if (bundle.node == graph_.target) {
            arrive(bundle.trail);
            corners_.push_back(bundle.apex);
            return;
        }
        // Later apexes are no better in the first objective.
        std::vector<Losses>& settled = settledAt_[bundle.node];
        std::erase_if(settled, [&](const Losses& other) {
            return std::equal(bundle.apex.begin() + 1, bundle.apex.end(), other.begin() + 1, std::less_equal<>());
        });
        settled.push_back(bundle.apex);
        trails_.push_back(bundle.trail);
        for (const int link : linksFrom_[bundle.node])
            offer({extended(bundle.apex, link),
                   extended(bundle.own, link),
                   graph_.links[link].head,
                   {static_cast<int>(trails_.size()) - 1, link}});
    }

    bool isNear(const Losses& own, const Losses& apex) const {
        for (std::size_t k = 0; k < count_; ++k)
            if (own[k] > apex[k] + slack_[k])
                return false;
        return true;
    }

    static void lowerTo(Losses& apex, const Losses& other) {
        std::ranges::transform(apex, other, apex.begin(), [](double a, double b) { return std::min(a, b); });
    }

    bool isCovered(const Bundle& bundle) {
        if (!isNowhereWorse(bundle.apex, mostLosses_) ||
            std::ranges::any_of(settledAt_[bundle.node],
                                [&](const Losses& other) { return isNowhereWorse(other, bundle.apex); }))
            return true;
        const auto route =
            std::ranges::find_if(routes_, [&](const Route& known) { return isNear(known.losses, bundle.apex); });
        if (route == routes_.end())
            return false;
        if (route->covered.empty())
            route->covered = route->losses;
        lowerTo(route->covered, bundle.apex);
        return true;
    }

    void offer(Bundle bundle) {
        if (isCovered(bundle))
            return;
        std::vector<int>& waiting = waitingAt_[bundle.node];
        for (auto index = waiting.begin(); index != waiting.end(); ++index) {
            Bundle& other = bundles_[*index];
            Losses apex = bundle.apex;
            lowerTo(apex, other.apex);
            const bool keepsOther = isNear(other.own, apex) && !isNowhereWorse(bundle.own, other.own);
            if (!keepsOther && !isNear(bundle.own, apex))
                continue;
            if (keepsOther)
                bundle = other;
            bundle.apex = std::move(apex);
            other = {.apex = {}, .own = {}, .isGone = true};
            waiting.erase(index);
            break;
        }
        checkRoomToGrow(bundles_, run_);
        waiting.push_back(static_cast<int>(bundles_.size()));
        queue_.emplace(bundle.apex, waiting.back());
        bundles_.push_back(std::move(bundle));
    }

    /// A merged label's route can pass a node twice. Leaving the loop out loses nothing.
    std::vector<int> linksOf(Trail trail) const {
        std::vector<int> links;
        std::unordered_map<int, std::size_t> linksAfter{{graph_.target, 0}};
        for (; trail.link >= 0; trail = trails_[trail.parent]) {
            links.push_back(trail.link);
            const auto [known, isNew] = linksAfter.try_emplace(graph_.links[trail.link].tail, links.size());
            if (isNew)
                continue;
            links.resize(known->second);
            std::erase_if(linksAfter, [&](const auto& entry) { return entry.second > links.size(); });
        }
        std::ranges::reverse(links);
        return links;
    }

    void arrive(Trail trail) {
        Route route{{}, Losses(count_)};
        std::vector<Int128> losses(count_);
        int label = 0;
        for (const int link : linksOf(trail)) {
            label = kept_.keep(label, graph_.links[link].slot);
            route.losses = extended(std::move(route.losses), link);
            for (std::size_t k = 0; k < count_; ++k) {
                const Int128 added = lossOn(graph_, graph_.links[link], k, toTarget_[k]);
                losses[k] = graph_.costs[k].takesWorst ? std::max(losses[k], added) : losses[k] + added;
            }
        }
        for (std::size_t k = 0; k < count_; ++k)
            route.z.push_back(kept_.valueOf(k, losses[k] + toTarget_[k][graph_.source], label));
        if (!isNowhereWorse(route.losses, mostLosses_))
            return;
        route.solution = kept_.store({&label, 1});
        for (Route& beaten : routes_)
            if (!beaten.covered.empty() && isNowhereWorse(route.z, beaten.z))
                corners_.push_back(std::exchange(beaten.covered, {}));
        keepUndominated(routes_, std::move(route));
    }

    void publish(std::vector<Losses> corners) {
        Frontier& frontier = run_.frontier();
        frontier.points.clear();
        for (const Route& route : routes_) {
            run_.addPoint(route.z, route.solution);
            frontier.points.back().proven = false;
        }
        for (Losses& corner : corners)
            for (std::size_t k = 0; k < count_; ++k)
                corner[k] = valueOfCost(graph_, k, corner[k] + static_cast<double>(toTarget_[k][graph_.source]),
                                        frontier.objectives[k]);
        if (!routes_.empty() && !corners.empty())
            run_.result().gap = count_ == 2 ? gapOverFloor(corners) : gapOver(corners);
        run_.reportSoon();
        run_.checkpoint();
    }

    std::optional<Gap> gapOverFloor(const std::vector<Losses>& corners) {
        std::vector<Z> points;
        points.reserve(corners.size() + routes_.size());
        for (const Losses& corner : corners)
            points.push_back({corner[0], corner[1]});
        // The routes themselves, whose values are exact, keep the floor from passing above them by rounding.
        for (const Route& route : routes_)
            points.push_back({route.z[0], route.z[1]});
        run_.frontier().outerBound.floor = staircaseOf(std::move(points));
        return gapOf(run_.frontier());
    }

    Gap gapOver(const std::vector<Losses>& corners) const {
        Gap gap = overOwnRanges({0, Losses(count_, tolerance::agreement)}, run_.frontier());
        for (const Losses& corner : corners) {
            double least = infinity;
            for (const Route& route : routes_)
                least = std::min(least, lagBehind(route.z, corner, gap.ranges));
            gap.share = std::max(gap.share, least);
        }
        return gap;
    }

    const RouteGraph& graph_;
    Run& run_;
    const std::size_t count_;
    const std::vector<std::vector<Int128>> toTarget_;
    const Adjacency<int> linksFrom_;
    KeptLabels kept_;
    const Losses mostLosses_;
    std::vector<double> linkLosses_;
    std::vector<Route> routes_;

    Losses slack_;
    std::vector<Trail> trails_;
    std::vector<Bundle> bundles_;
    std::priority_queue<std::pair<Losses, int>, std::vector<std::pair<Losses, int>>, std::greater<>> queue_;
    std::vector<std::vector<int>> waitingAt_;
    std::vector<std::vector<Losses>> settledAt_;
    std::vector<Losses> corners_;
};

} // namespace

void coverRoutes(const RoutesTask& task, const Accuracy& accuracy, Run& run) {
    const RouteGraph graph = buildRouteGraph(task, run);
    try {
        if (graph.reached[graph.target] && run.frontier().objectiveCount() > 1)
            RouteCover(graph, run).search(accuracy);
    } catch (const NegativeCycle&) {
        // Label setting names it.
    }
}

} // namespace paretoscope
