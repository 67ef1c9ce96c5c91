#pragma once

#include "core/methods/paths/bands.h"
#include "core/methods/paths/radix_queue.h"
#include "core/methods/paths/staircase.h"
#include "core/model/tolerances.h"

#include <cmath>

namespace paretoscope {

/// The efficient routes that lose less in the second objective than `left` does, and no less than `right`. Both are
/// routes that exist.
template <class Number>
struct Band {
    LossPair<Number> left{};
    LossPair<Number> right{};
};

template <class Number>
struct BandFinding {
    struct Route {
        LossPair<Number> losses{};
        int label = 0;
    };

    std::vector<Route> routes{};               ///< best first objective first
    std::vector<KeptLabels::Kept> labels{};    ///< those on the routes, each after its parent, from the empty route on
    std::optional<LossPair<Number>> splitAt{}; ///< in place of routes: two narrower bands are less work
    bool isCrowded = false;                    ///< in place of routes: it gave up
    std::int64_t labelCount = 0;
};

/// One thread's search for the routes of one band after another.
template <class Number>
class BandSearch {
public:
    /// In `entering`, a step's head is the node that it comes from.
    BandSearch(const RouteGraph& graph, const Adjacency<Step<Number>>& leaving, const Adjacency<Step<Number>>& entering,
               const Remainder<Number>& remainder, const Run& run)
        : graph_(graph), leaving_(leaving), entering_(entering), remainder_(remainder), run_(run),
          rest_(graph.nodeCount), onward_(graph.nodeCount), nodeQueue_(run), queue_(run), rivals_(graph.nodeCount) {}

    /// A route that loses nothing in the second objective.
    LossPair<Number> lastRoute() {
        weights_ = {1, 0};
        most_ = {std::numeric_limits<Number>::max(), 0};
        findRests();
        return bestRoute();
    }

    BandFinding<Number> search(const Band<Number>& band) {
        most_ = {std::min(band.right[0], remainder_.most[0]), std::min(band.left[1] - 1, remainder_.most[1])};
        leastSecond_ = std::max(band.right[1], remainder_.leastSecond);
        if (most_[1] < leastSecond_)
            return {};
        const auto rise = static_cast<double>(band.right[0] - band.left[0]);
        const auto fall = static_cast<double>(band.left[1] - band.right[1]);
        weights_ = {fall / (rise + fall), rise / (rise + fall)};
        findRests();
        if (rest_[graph_.source] == infinity)
            return {};
        BandFinding<Number> finding = rank(band);
        finding.labelCount = std::ssize(kept_);
        for (const int node : touched_)
            rivals_[node].clear();
        touched_.clear();
        return finding;
    }

private:
    struct Reached {
        std::uint32_t key = 0;
        int node = 0;
    };
    struct Waiting {
        std::uint32_t key = 0;
        int node = 0;
        int slot = -1;
        int parent = -1;
        Number first = 0;
        Number second = 0;
    };
    static constexpr int stepsBetweenChecks = 4096;

    /// Rises with the cost, which is not negative. Three digits are order enough, and make the queues quick.
    static std::uint32_t keyOf(double cost) {
        constexpr int droppedBits = 41;
        return static_cast<std::uint32_t>(std::bit_cast<std::uint64_t>(cost) >> droppedBits);
    }

    double weighted(Number first, Number second) const {
        return weights_[0] * static_cast<double>(first) + weights_[1] * static_cast<double>(second);
    }

    /// Dijkstra's search from the target. It passes a node again if that came too early among near ties.
    void findRests() {
        std::ranges::fill(rest_, infinity);
        rest_[graph_.target] = 0;
        nodeQueue_.clear();
        nodeQueue_.push({0, graph_.target});
        for (int taken = 0; nodeQueue_.takeLeast(tiedNodes_);) {
            for (const auto [key, node] : tiedNodes_) {
                const double cost = rest_[node];
                if (key != keyOf(cost))
                    continue;
                if (++taken % stepsBetweenChecks == 0)
                    run_.throwIfStopped();
                for (const Step<Number>& step : entering_[node]) {
                    const double through = cost + weighted(step.first, step.second);
                    if (through < rest_[step.head] && step.first <= most_[0] && step.second <= most_[1]) {
                        rest_[step.head] = through;
                        onward_[step.head] = {&step, node};
                        nodeQueue_.push({keyOf(through), step.head});
                    }
                }
            }
        }
    }

    LossPair<Number> bestRoute() const {
        LossPair<Number> losses{};
        for (int node = graph_.source; node != graph_.target; node = onward_[node].second)
            losses = {losses[0] + onward_[node].first->first, losses[1] + onward_[node].first->second};
        return losses;
    }

    /// Of the dearest route that could still be efficient.
    std::uint32_t lastKeyNeeded() const {
        double dearest = -1;
        Number top = most_[1];
        for (const auto& [first, second] : rivals_[graph_.target].stairs()) {
            if (top >= leastSecond_)
                dearest = std::max(dearest, weighted(first - 1, top));
            top = second - 1;
        }
        if (top >= leastSecond_)
            dearest = std::max(dearest, weighted(most_[0], top));
        return keyAbove(dearest * (1 + tolerance::weightedRoute));
    }

    /// Counted from the best route's cost, so that the three digits tell the labels apart.
    std::uint32_t keyAbove(double cost) const {
        return keyOf(cost > rest_[graph_.source] ? cost - rest_[graph_.source] : 0.0);
    }

    /// Labels multiply with their distance from the best route, so a band that bulges is better halved.
    bool isWorthSplitting(const Band<Number>& band) const {
        const LossPair<Number> middle = bestRoute();
        const double bulge = weighted(band.left[0], band.left[1]) - rest_[graph_.source];
        return queue_.lastKey() < keyOf(bulge / 4) && band.left[0] < middle[0] && middle[0] < band.right[0] &&
               band.left[1] > middle[1] && middle[1] > band.right[1];
    }

    BandFinding<Number> rank(const Band<Number>& band) {
        // Putting a label among more rivals than this takes longer than a lexicographic search would.
        constexpr std::size_t mostRivals = 8192;
        const std::size_t trialLabels = graph_.nodeCount / 6 + 1;
        kept_.clear();
        arrivals_.clear();
        queue_.clear();
        queue_.push({0, graph_.source});
        for (lastKey_ = lastKeyNeeded(); queue_.takeLeast(ties_) && queue_.lastKey() <= lastKey_;) {
            for (const Waiting& label : ties_) {
                Staircase<Number>& rivals = rivals_[label.node];
                if (rivals.stairs().empty())
                    touched_.push_back(label.node);
                if (!rivals.add(label.first, label.second))
                    continue;
                keep(label);
                if (rivals.stairs().size() > mostRivals)
                    return {.isCrowded = true};
                if (kept_.size() == trialLabels && isWorthSplitting(band))
                    return {.splitAt = bestRoute()};
            }
        }
        return routesFound();
    }

    void keep(const Waiting& label) {
        const auto index = static_cast<int>(kept_.size());
        checkRoomToGrow(kept_, run_);
        kept_.push_back({label.parent, label.slot});
        if (index % stepsBetweenChecks == 0)
            run_.throwIfStopped();
        if (label.node == graph_.target) {
            arrivals_.push_back({{label.first, label.second}, index});
            lastKey_ = lastKeyNeeded();
            return;
        }
        for (const Step<Number>& step : leaving_[label.node]) {
            const Number first = label.first + step.first;
            const Number second = label.second + step.second;
            const std::uint32_t key = keyAbove(weighted(first, second) + rest_[step.head]);
            if (key <= lastKey_ && first <= most_[0] && second <= most_[1])
                queue_.push({std::max(key, queue_.lastKey()), step.head, step.slot, index, first, second});
        }
    }

    BandFinding<Number> routesFound() {
        BandFinding<Number> finding;
        std::ranges::sort(arrivals_, {}, &BandFinding<Number>::Route::losses);
        std::vector<int> renumbered(kept_.size(), -1);
        for (Number top = most_[1]; const auto& route : arrivals_) {
            if (route.losses[1] < leastSecond_)
                break;
            if (route.losses[1] > top)
                continue;
            top = route.losses[1] - 1;
            finding.routes.push_back(route);
            for (int label = route.label; label >= 0 && renumbered[label] < 0; label = kept_[label].parent)
                renumbered[label] = 0;
        }
        for (std::size_t label = 0; label < kept_.size(); ++label) {
            if (renumbered[label] < 0)
                continue;
            renumbered[label] = static_cast<int>(finding.labels.size());
            finding.labels.push_back({label == 0 ? -1 : renumbered[kept_[label].parent], kept_[label].slot});
        }
        for (auto& route : finding.routes)
            route.label = renumbered[route.label];
        return finding;
    }

    const RouteGraph& graph_;
    const Adjacency<Step<Number>>& leaving_;
    const Adjacency<Step<Number>>& entering_;
    const Remainder<Number>& remainder_;
    const Run& run_;

    std::array<double, 2> weights_{};
    LossPair<Number> most_{};
    Number leastSecond_ = 0;

    std::vector<double> rest_; ///< by node, the least weighted loss from there to the target
    std::vector<std::pair<const Step<Number>*, int>> onward_; ///< the step that begins that way, and its end
    RadixQueue<Reached> nodeQueue_;
    std::vector<Reached> tiedNodes_;

    RadixQueue<Waiting> queue_;
    std::vector<Waiting> ties_;
    std::uint32_t lastKey_ = 0;
    std::vector<Staircase<Number>> rivals_;
    std::vector<int> touched_;
    std::vector<KeptLabels::Kept> kept_;
    std::vector<typename BandFinding<Number>::Route> arrivals_;
};

} // namespace paretoscope
