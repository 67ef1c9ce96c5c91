#include "core/methods/paths/corridor.h"

#include "core/model/tolerances.h"

#include <queue>

#include <cmath>
#include <future>

namespace paretoscope {
namespace {

using Pair = std::array<double, 2>;

double weighted(const Pair& weights, const Pair& values) {
    return weights[0] * values[0] + weights[1] * values[1];
}

} // namespace

/// Chooses the weightings by dichotomy. The limits then follow from the gaps between routes that exist, and searches
/// with limits that are too tight, and so quick, find routes that close those gaps.
template <class Number>
class Corridor::Survey {
public:
    Survey(Corridor& corridor, const RouteGraph& graph, const Adjacency<Step<Number>>& steps,
           PartRange<Number> partRange, const Run& run)
        : corridor_(corridor), graph_(graph), steps_(steps), partRange_(partRange), run_(run),
          entering_(graph.nodeCount, [&](auto add) {
              for (int tail = 0; tail < graph.nodeCount; ++tail)
                  for (const Step<Number>& step : steps[tail])
                      add(step.head,
                          Entering{{static_cast<double>(step.first), static_cast<double>(step.second)}, tail});
          }) {}

    void carryOut() {
        chooseWeightings();
        const Slacks widest = neededSlacks();
        Slacks tried{};
        constexpr int mostHalvings = 6;
        for (int halvings = mostHalvings; halvings > 0 && labelsLeft_ > 0; --halvings) {
            const Slacks needed = neededSlacks();
            Slacks next{};
            for (std::size_t lane = 0; lane < width; ++lane) {
                const bool isSettled = needed[lane] <= 2 * tried[lane];
                tried[lane] = isSettled ? tried[lane] : std::ldexp(widest[lane], -halvings);
                next[lane] = isSettled ? closed : tried[lane];
            }
            setLimits(next);
            findRoutesWithinLimits();
        }
        setLimits(neededSlacks());
    }

private:
    /// By lane, how far above the best weighted cost a route may be.
    using Slacks = std::array<double, width>;
    static constexpr double closed = -infinity;

    struct Entering {
        Pair losses{};
        int tail = 0;
    };
    struct Best {
        std::vector<double> toTarget;
        Pair route{}; ///< the losses of the best one from the source
    };

    Best bestFor(const Pair& weights) const {
        Best best{std::vector(graph_.nodeCount, infinity)};
        std::vector<Pair> losses(graph_.nodeCount);
        using Waiting = std::pair<double, int>;
        const auto later = [](const Waiting& a, const Waiting& b) { return a.first > b.first; };
        std::priority_queue<Waiting, std::vector<Waiting>, decltype(later)> queue(later);
        queue.emplace(best.toTarget[graph_.target] = 0, graph_.target);
        while (!queue.empty()) {
            const auto [cost, node] = queue.top();
            queue.pop();
            if (cost > best.toTarget[node])
                continue;
            if (node % stepsBetweenChecks == 0)
                run_.throwIfStopped();
            for (const Entering& link : entering_[node]) {
                if (const double through = cost + weighted(weights, link.losses); through < best.toTarget[link.tail]) {
                    losses[link.tail] = {losses[node][0] + link.losses[0], losses[node][1] + link.losses[1]};
                    queue.emplace(best.toTarget[link.tail] = through, link.tail);
                }
            }
        }
        best.route = losses[graph_.source];
        return best;
    }

    std::array<Best, 2> bestForBoth(const Pair& one, const Pair& other) const {
        constexpr std::size_t linksWorthAThread = 5000;
        auto second = std::async(run_.usesThreads(graph_.links.size() >= linksWorthAThread) ? std::launch::async
                                                                                            : std::launch::deferred,
                                 [&] { return bestFor(other); });
        return {bestFor(one), second.get()};
    }

    /// Across the line between two routes. All lanes are equally long once each objective is divided by its range.
    Pair weightsBetween(const Pair& left, const Pair& right) const {
        const Pair normal{(left[1] - right[1]) / range_[1], (right[0] - left[0]) / range_[0]};
        const double length = std::hypot(normal[0], normal[1]);
        return {static_cast<float>(normal[0] / length / range_[0]), static_cast<float>(normal[1] / length / range_[1])};
    }

    void addLane(const Pair& weights, const std::vector<double>& toTarget) {
        const std::size_t lane = lanes_.size();
        lanes_.push_back({weights, toTarget.empty() ? 0 : toTarget[graph_.source]});
        corridor_.weights_[0][lane] = static_cast<float>(weights[0]);
        corridor_.weights_[1][lane] = static_cast<float>(weights[1]);
        for (std::size_t node = 0; node < toTarget.size(); ++node)
            corridor_.toTarget_[node][lane] = static_cast<float>(toTarget[node]);
    }

    /// Of the gap between two routes.
    bool meetsPartRange(const Pair& left, const Pair& right) const {
        return left[1] >= static_cast<double>(partRange_.low) && right[1] <= static_cast<double>(partRange_.above);
    }

    void chooseWeightings() {
        const std::array<Best, 2> ends = bestForBoth({1, tolerance::tieBreak}, {tolerance::tieBreak, 1});
        known_ = {ends[0].route, ends[1].route};
        range_ = {std::max(ends[1].route[0], 1.0), std::max(ends[0].route[1], 1.0)};
        // In one objective alone, the rest of a best route loses nothing.
        addLane({static_cast<float>(1 / range_[0]), 0}, {});
        addLane({0, static_cast<float>(1 / range_[1])}, {});
        std::vector<std::array<Pair, 2>> gaps{{ends[0].route, ends[1].route}};
        const auto areaOf = [](const std::array<Pair, 2>& gap) {
            return std::max(gap[1][0] - gap[0][0], 0.0) * std::max(gap[0][1] - gap[1][1], 0.0);
        };
        while (lanes_.size() < width) {
            std::erase_if(gaps, [&](const auto& gap) { return areaOf(gap) == 0 || !meetsPartRange(gap[0], gap[1]); });
            if (gaps.empty())
                break;
            std::ranges::sort(gaps, {}, areaOf);
            const std::size_t count = std::min({gaps.size(), width - lanes_.size(), std::size_t{2}});
            const std::vector taken(gaps.end() - static_cast<std::ptrdiff_t>(count), gaps.end());
            gaps.resize(gaps.size() - count);
            const std::array weights{weightsBetween(taken[0][0], taken[0][1]),
                                     weightsBetween(taken.back()[0], taken.back()[1])};
            const std::array<Best, 2> found =
                count == 2 ? bestForBoth(weights[0], weights[1]) : std::array<Best, 2>{bestFor(weights[0])};
            for (std::size_t k = 0; k < count; ++k) {
                addLane(weights[k], found[k].toTarget);
                known_.push_back(found[k].route);
                if (found[k].route != taken[k][0] && found[k].route != taken[k][1])
                    gaps.insert(gaps.end(), {{taken[k][0], found[k].route}, {found[k].route, taken[k][1]}});
            }
        }
    }

    /// An efficient route is no worse than the outer corner of some gap between known routes. Each corner goes to the
    /// lane that it widens least.
    Slacks neededSlacks() {
        std::ranges::sort(known_);
        Slacks slacks;
        slacks.fill(closed);
        slacks[0] = lanes_[0].weights[0] * known_.front()[0];
        std::size_t kept = 0;
        for (const Pair& route : known_) {
            if (route[1] >= known_[kept][1])
                continue;
            const Pair corner{route[0], std::min(known_[kept][1], static_cast<double>(partRange_.above))};
            const bool matters = meetsPartRange(known_[kept], route);
            known_[++kept] = route;
            if (!matters)
                continue;
            std::pair<double, std::size_t> least{infinity, 0};
            for (std::size_t lane = 0; lane < lanes_.size(); ++lane)
                least = std::min(least, {weighted(lanes_[lane].weights, corner) - lanes_[lane].best, lane});
            slacks[least.second] = std::max(slacks[least.second], least.first);
        }
        known_.resize(kept + 1);
        slacks[1] = std::max(slacks[1], lanes_[1].weights[1] * known_.back()[1]);
        return slacks;
    }

    void setLimits(const Slacks& slacks) {
        corridor_.limits_.fill(-1);
        for (std::size_t lane = 0; lane < lanes_.size(); ++lane)
            corridor_.limits_[lane] =
                static_cast<float>((lanes_[lane].best + slacks[lane]) * (1 + tolerance::corridor));
    }

    void findRoutesWithinLimits() {
        std::vector<Number> leastSecond(graph_.nodeCount, std::numeric_limits<Number>::max());
        leastSecond[graph_.target] = partRange_.above;
        const auto undominated = [&](const Label<Number>& label) {
            return label.second < std::min(leastSecond[label.node], leastSecond[graph_.target]);
        };
        LabelQueue<Number> queue(run_);
        queue.push({0, 0, graph_.source});
        for (Label<Number> label;
             labelsLeft_ > 0 && leastSecond[graph_.target] >= partRange_.low && queue.pop(label, undominated);) {
            if (--labelsLeft_ % stepsBetweenChecks == 0)
                run_.throwIfStopped();
            leastSecond[label.node] = label.second;
            if (label.node == graph_.target)
                known_.push_back({static_cast<double>(label.first), static_cast<double>(label.second)});
            for (const Step<Number>& step : steps_[label.node])
                if (const Label<Number> next{label.first + step.first, label.second + step.second, step.head};
                    undominated(next) && corridor_.admits(next))
                    queue.push(next);
        }
    }

    struct Lane {
        Pair weights{};
        double best = 0;
    };
    static constexpr int stepsBetweenChecks = 4096;
    static constexpr std::int64_t labelsForEachNode = 64;

    Corridor& corridor_;
    const RouteGraph& graph_;
    const Adjacency<Step<Number>>& steps_;
    const PartRange<Number> partRange_;
    const Run& run_;
    const Adjacency<Entering> entering_;
    Pair range_{};
    std::vector<Lane> lanes_;
    std::vector<Pair> known_; ///< the losses of routes that exist
    /// Where nearly all routes are efficient no limit helps, and the real search should get on with it.
    std::int64_t labelsLeft_ = labelsForEachNode * graph_.nodeCount;
};

template <class Number>
Corridor::Corridor(const RouteGraph& graph, const Adjacency<Step<Number>>& steps, PartRange<Number> partRange,
                   const Run& run)
    : toTarget_(graph.nodeCount) {
    Survey<Number>(*this, graph, steps, partRange, run).carryOut();
}

template Corridor::Corridor(const RouteGraph&, const Adjacency<Step<std::int64_t>>&, PartRange<std::int64_t>,
                            const Run&);
template Corridor::Corridor(const RouteGraph&, const Adjacency<Step<Int128>>&, PartRange<Int128>, const Run&);

} // namespace paretoscope
