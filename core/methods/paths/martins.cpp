#include "core/methods/paths/martins.h"

#include "core/methods/paths/kept_labels.h"
#include "core/steps/steps.h"

#include <algorithm>
#include <set>

namespace paretoscope {
namespace {

class MartinsSearch {
public:
    MartinsSearch(const RouteGraph& graph, Run& run)
        : graph_(graph), run_(run), steps_(run.beginSteps()), record_(steps_.run.emplace<LabelRun>()),
          routes_(graph, run), standing_(graph.nodeCount) {
        record_.looksAhead = false;
    }

    void search() {
        const bool isDijkstra = run_.frontier().objectiveCount() == 1;
        offer({graph_.source}, Costs(graph_.costs.size()), -1);
        while (!waiting_.empty()) {
            run_.checkpoint();
            const int label = waiting_.extract(waiting_.begin()).value().second;
            const LabelRun::Label kept = record_.labels[label];
            const int step = steps_.arrivedAt = record_.labels[label].settledAt = steps_.count();
            record_.kept.push_back(label);
            routes_.keep(kept.madeAt, slots_[label]);
            if (kept.node == graph_.target) {
                run_.addPoint(minimised(costs_[label]), routes_.store({&step, 1}));
                if (isDijkstra)
                    return;
                continue;
            }
            for (const std::vector<Link>* links : {&graph_.links, &graph_.deadEnds}) {
                for (const Link& link : *links) {
                    if (link.tail != kept.node || (isDijkstra ? isPermanent(link.head) : passes(label, link.head)))
                        continue;
                    Costs costs = costs_[label];
                    for (std::size_t k = 0; k < costs.size(); ++k)
                        costs[k] += graph_.costs[k].bySlot[link.slot];
                    offer({link.head, label, graph_.usable.arcs[link.slot], step}, costs, link.slot);
                }
            }
        }
    }

private:
    using Costs = std::vector<Int128>;
    using Labels = std::set<std::pair<Costs, int>>;

    static bool isNoWorse(const Costs& a, const Costs& b) { return std::ranges::equal(a, b, std::less_equal<>()); }

    /// The oldest first. With two costs they are a node's next labels in order, so the rest need no look.
    static std::vector<int> those(auto first, auto last, const auto& holds) {
        std::vector<int> found;
        for (; first != last; ++first) {
            if (holds(first->first))
                found.push_back(first->second);
            else if (first->first.size() <= 2)
                break;
        }
        std::ranges::sort(found);
        return found;
    }

    std::vector<double> minimised(const Costs& costs) const {
        std::vector<double> values(costs.size());
        for (std::size_t k = 0; k < costs.size(); ++k)
            values[k] = scaledToDouble(costs[k], graph_.costs[k].exponent);
        return values;
    }

    bool isPermanent(int node) const {
        return !standing_[node].empty() && record_.labels[standing_[node].begin()->second].settledAt >= 0;
    }

    bool passes(int label, int node) const {
        while (label >= 0 && record_.labels[label].node != node)
            label = record_.labels[label].parent;
        return label >= 0;
    }

    void offer(LabelRun::Label made, const Costs& costs, int slot) {
        const int label = static_cast<int>(costs_.size());
        costs_.push_back(costs);
        slots_.push_back(slot);
        made.values = minimised(costs);
        made.values.resize(run_.frontier().objectives.size());
        Labels& rivals = standing_[made.node];
        const auto next = rivals.upper_bound({costs, label});
        const auto isBetter = [&](const Costs& rival) { return isNoWorse(rival, costs); };
        const auto isWorse = [&](const Costs& rival) { return isNoWorse(costs, rival); };
        if (const std::vector<int> better = those(std::reverse_iterator(next), rivals.rend(), isBetter);
            !better.empty()) {
            made.settledAt = made.madeAt;
            made.dominatedBy = better.front();
        } else {
            for (const int rival : those(next, rivals.end(), isWorse)) {
                waiting_.erase({costs_[rival], rival});
                rivals.erase({costs_[rival], rival});
                record_.labels[rival].settledAt = made.madeAt + 1;
                record_.labels[rival].dominatedBy = label;
                record_.dropped.push_back(rival);
            }
            rivals.emplace(costs, label);
            waiting_.emplace(costs, label);
        }
        record_.labels.push_back(std::move(made));
    }

    const RouteGraph& graph_;
    Run& run_;
    Steps& steps_;
    LabelRun& record_;
    KeptLabels routes_;
    std::vector<Costs> costs_; ///< by label
    std::vector<int> slots_;
    std::vector<Labels> standing_; ///< by node: the labels that nothing there dominates
    Labels waiting_;
};

} // namespace

bool suitsMartins(const RouteGraph& graph, Run& run) {
    constexpr std::size_t mostArcs = 60;
    const auto isPlainSum = [](const Objective& objective) {
        return objective.sense == Sense::minimise && objective.countsEachUnit();
    };
    const auto neverFalls = [](const RouteCost& cost) {
        return std::ranges::all_of(cost.bySlot, [](Int128 value) { return value >= 0; });
    };
    return graph.usable.arcs.size() <= mostArcs && std::ranges::all_of(run.frontier().objectives, isPlainSum) &&
           std::ranges::all_of(graph.costs, neverFalls);
}

void searchInMartinsOrder(const RouteGraph& graph, Run& run) {
    MartinsSearch(graph, run).search();
}

} // namespace paretoscope
