#include "core/methods/paths/labels.h"

#include "core/frontier/part_range.h"
#include "core/methods/paths/bands.h"
#include "core/methods/paths/kept_labels.h"
#include "core/methods/paths/label_queue.h"
#include "core/methods/paths/label_recorder.h"
#include "core/methods/paths/lower_bounds.h"
#include "core/methods/paths/martins.h"
#include "core/methods/paths/triple_labels.h"
#include "core/methods/paths/vector_labels.h"
#include "core/model/streets.h"

#include <utility>

namespace paretoscope {
namespace {

/// Labels count their costs from the best possible route's. An arc then adds what taking it gives away, which is
/// never negative, whatever the signs of the original costs.
template <class Number, bool recording>
class LabelSearch {
public:
    LabelSearch(const RouteGraph& graph, Run& run)
        : graph_(graph), run_(run), toTarget_(costsToTarget<Number>(graph, run)),
          steps_(graph.nodeCount,
                 [this](auto add) {
                     for (const Link& link : graph_.links)
                         add(link.tail, Step<Number>{loss(link, 0), loss(link, 1), link.head, link.slot});
                 }),
          leastSecond_(graph.nodeCount, std::numeric_limits<Number>::max()) {
        if constexpr (recording)
            recorder_.emplace(graph, run);
        else if (!run.result().limits.empty())
            mostLosses_ = mostLosses(graph, toTarget_, run);
    }

    void search() {
        constexpr std::size_t labelsBetweenCheckpoints = 512;
        const bool firstTakesWorst = graph_.costs[0].takesWorst;
        const bool secondTakesWorst = graph_.costs[1].takesWorst;
        // Most searches end before bands would have paid for themselves. By then the first route has arrived.
        const int labelsBeforeBands = recording || firstTakesWorst || secondTakesWorst ? -1 : graph_.nodeCount;
        const auto undominated = [this](const Label<Number>& label) { return survives(label, true); };
        LabelQueue<Number> queue(run_);
        queue.push(made({0, 0, graph_.source, -1, -1}));
        for (Label<Number> label; queue.pop(label, undominated);) {
            leastSecond_[label.node] = label.second;
            const int index = keep(label);
            if (label.node == graph_.target) {
                if (!arrive(label, index))
                    return;
                continue;
            }
            for (const Step<Number>& step : steps_[label.node]) {
                const Label<Number> next{firstTakesWorst ? std::max(label.first, step.first) : label.first + step.first,
                                         secondTakesWorst ? std::max(label.second, step.second)
                                                          : label.second + step.second,
                                         step.head, step.slot, index};
                if (survives(made(next), false) && isWithinLimits(next))
                    queue.push(next);
            }
            if (index % labelsBetweenCheckpoints == 0)
                run_.checkpoint();
            if (index >= labelsBeforeBands && labelsBeforeBands > 0 && hasArrived_ && !hasTriedBands_ &&
                finishesInBands())
                return;
        }
    }

private:
    bool finishesInBands() {
        hasTriedBands_ = true;
        const auto most = [this](std::size_t k) {
            return wholeUpTo<Number>(k < mostLosses_.size() ? mostLosses_[k] : infinity);
        };
        const Remainder<Number> remainder{lastArrived_,
                                          {most(0), std::min(most(1), leastSecond_[graph_.target] - 1)},
                                          std::max<Number>(partRange_.low, 0)};
        return searchInBands<Number>(
            graph_, steps_, remainder, kept_,
            [this](const LossPair<Number>& losses, int index) {
                arrive({losses[0], losses[1]}, index);
            },
            run_);
    }

    const Label<Number>& made(const Label<Number>& label) {
        if constexpr (recording) {
            const auto outlook = [&](int k, Number lost) {
                return scaledToDouble(lost + toTarget_[k][graph_.source], graph_.costs[k].exponent);
            };
            recorder_->made({label.node, label.slot, label.parent},
                            {outlook(0, label.first), outlook(1, label.second)});
        }
        return label;
    }

    /// Every kept label has a first cost no greater, so one comparison decides dominance.
    bool survives(const Label<Number>& label, [[maybe_unused]] bool waited) {
        const bool atOwnNode = label.second >= leastSecond_[label.node];
        const bool dominated = atOwnNode || label.second >= leastSecond_[graph_.target];
        if constexpr (recording)
            if (dominated)
                recorder_->dominated({label.node, label.slot, label.parent},
                                     recorder_->lastKeptAt(atOwnNode ? label.node : graph_.target), waited);
        return !dominated;
    }

    bool isWithinLimits(const Label<Number>& label) const {
        return mostLosses_.empty() || (static_cast<double>(label.first) <= mostLosses_.front() &&
                                       (mostLosses_.size() < 2 || static_cast<double>(label.second) <= mostLosses_[1]));
    }

    Number loss(const Link& link, int objective) const { return lossOn(graph_, link, objective, toTarget_[objective]); }

    int keep(const Label<Number>& label) {
        if constexpr (recording)
            recorder_->kept({label.node, label.slot, label.parent});
        return kept_.keep(label.parent, label.slot);
    }

    /// False once the search has left its part's range.
    bool arrive(const Label<Number>& label, int index) {
        // The first route is the worst in the second objective, and the best one loses nothing in it.
        if (!std::exchange(hasArrived_, true))
            partRange_ = PartRange<Number>::of(run_.result().coverage, 0, label.second + 1);
        lastArrived_ = {label.first, label.second};
        leastSecond_[graph_.target] = std::min(label.second, partRange_.above);
        if (partRange_.holds(label.second))
            report(label, index);
        return label.second >= partRange_.low;
    }

    void report(const Label<Number>& label, int index) {
        Result& result = run_.result();
        Frontier& frontier = result.frontier;
        checkRoomToGrow(frontier.points, run_);
        const double z1 = kept_.valueOf(0, label.first + toTarget_[0][graph_.source], index);
        const double z2 = kept_.valueOf(1, label.second + toTarget_[1][graph_.source], index);
        if (frontier.points.empty()) {
            widestLoss_ = static_cast<double>(label.second);
        } else {
            // Products can tie where their costs do not: all routes over an arc that always fails have 0.
            const int last = frontier.pointCount() - 1;
            if (frontier.objectives[1].measure == Measure::product && z2 >= frontier.minimised(last, 1))
                return;
            if (frontier.objectives[0].measure == Measure::product && z1 <= frontier.minimised(last, 0))
                frontier.points.pop_back();
            run_.setProgress((widestLoss_ - static_cast<double>(label.second)) /
                             (widestLoss_ - std::max(static_cast<double>(partRange_.low), 0.0)));
        }
        run_.addPoint(z1, z2, kept_.store({&index, 1}));
        const auto mayTie = [&](int k, double z) {
            return z == 0 && frontier.objectives[k].measure == Measure::product;
        };
        frontier.points.back().proven = !mayTie(0, z1) && !(result.coverage && mayTie(1, z2));
    }

    const RouteGraph& graph_;
    Run& run_;
    std::vector<std::vector<Number>> toTarget_;
    Adjacency<Step<Number>> steps_;
    std::vector<Number> leastSecond_;
    KeptLabels kept_{graph_, run_};
    PartRange<Number> partRange_;
    std::vector<double> mostLosses_; ///< empty without limits
    bool hasArrived_ = false;
    LossPair<Number> lastArrived_{};
    bool hasTriedBands_ = false;
    double widestLoss_ = 0;
    std::optional<LabelRecorder> recorder_;
};

[[noreturn]] void refuse(const NegativeCycle& cycle, const Network& network, const Objective& objective) {
    constexpr std::size_t mostNamed = 20;
    std::string names;
    for (std::size_t i = 0; i < cycle.nodes.size() && i <= mostNamed; ++i)
        names += (i > 0 ? " → " : "") +
                 (i < mostNamed ? excerpt(network.nodes[cycle.nodes[i] % network.nodeCount()].name()) : "…");
    fail(Code::badInput, {},
         Core::tr("going round the cycle %1 improves %2 each time, so no route is best; change a value on it, or the "
                  "objective’s sense"),
         names, excerpt(objective.name));
}

} // namespace

void findRoutesByLabels(const RoutesTask& task, bool allSolutions, Run& run) {
    const Network& network = task.network;
    run.frontier().hasExactSums = true;
    const RouteGraph graph = buildRouteGraph(task, run);
    if (!graph.reached[graph.target]) {
        // The last leg that is begun is the one that cannot be finished.
        const auto last = std::find(graph.reached.rbegin(), graph.reached.rend(), true).base() - 1;
        const auto leg = (last - graph.reached.begin()) / network.nodeCount();
        const auto first = graph.reached.begin() + leg * network.nodeCount();
        run.result().diagnosis.stuckNodes.assign(first, first + network.nodeCount());
        const Phrase reason =
            !task.via.empty() || !task.rules.avoid.empty()
                ? Core::tr("no route leads from %1 to %2 that visits and avoids the nodes that it should")
            : network.map && network.map->travel
                ? Core::tr("no way that is open to this traveller leads from %1 to %2; choose other ends")
                : Core::tr("no route leads from %1 to %2; check the arcs’ directions, or choose other ends");
        return run.finishInfeasible(makeMessage(Code::noSolution, {}, reason,
                                                excerpt(junctionName(network, graph.source)),
                                                excerpt(junctionName(network, run.result().target))));
    }
    try {
        if (run.wantsSteps() && run.course().labelOrder == Course::LabelOrder::martins && !allSolutions &&
            suitsMartins(graph, run))
            searchInMartinsOrder(graph, run);
        else if (graph.costs.size() == 3 && !allSolutions && !run.wantsSteps())
            searchWithTripleLabels(graph, run);
        else if (graph.costs.size() > 2 || allSolutions)
            searchWithVectorLabels(graph, allSolutions, run);
        else if (run.wantsSteps())
            LabelSearch<Int128, true>(graph, run).search();
        else if (graph.fits64Bits())
            LabelSearch<std::int64_t, false>(graph, run).search();
        else
            LabelSearch<Int128, false>(graph, run).search();
    } catch (const NegativeCycle& cycle) {
        refuse(cycle, network, run.frontier().objectives[cycle.objective]);
    }
    run.finishComplete();
}

} // namespace paretoscope
