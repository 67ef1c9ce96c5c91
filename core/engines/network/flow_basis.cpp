#include "core/engines/network/flow_basis.h"

#include "core/model/adjacency.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

template <class Number>
FlowBasis<Number>::FlowBasis(const FlowProblem& problem)
    : problem_(problem), tree_(problem.nodeCount()),
      longestPath_(static_cast<Number>(
          std::max(problem.costs[0].largest, problem.costs[1].largest) * (problem.nodeCount() + 1) + 1)),
      costs_(problem.linkCount()), potentials_(problem.nodeCount() + 1),
      isChanged_(problem.linkCount() + problem.nodeCount()) {
    std::vector<Int128> excess = problem.supply;
    for (int link = 0; link < linkCount(); ++link) {
        const FlowLink& ends = problem.links[link];
        const Int128 lower = problem.lower[link];
        const Number capacity = problem.upper[link] == FlowProblem::unlimited
                                    ? unlimited
                                    : static_cast<Number>(problem.upper[link] - lower);
        ends_.push_back({ends.tail, ends.head});
        flows_.push_back({0, capacity});
        freedoms_.push_back(capacity > 0 ? 1 : 0);
        excess[ends.tail] -= lower;
        excess[ends.head] += lower;
    }
    for (int node = 0; node < problem.nodeCount(); ++node) {
        const bool sends = excess[node] >= 0;
        ends_.push_back(sends ? Ends{node, tree_.root()} : Ends{tree_.root(), node});
        costs_.push_back({sends ? 0 : longestPath_, 0});
        flows_.push_back({static_cast<Number>(sends ? excess[node] : -excess[node]), unlimited});
        freedoms_.push_back(0);
        tree_.hangFromRoot(node, linkCount() + node, sends);
    }
    useRealCosts(true);
}

template <class Number>
void FlowBasis<Number>::useRealCosts(bool real) {
    for (int link = 0; link < linkCount(); ++link)
        costs_[link] = Costs<Number>{static_cast<Number>(problem_.costs[0].values[link]),
                                     static_cast<Number>(problem_.costs[1].values[link])} *
                       (real ? 1 : 0);
    constexpr int linksWorthMixing = 1000;
    const int stride = linkCount() < linksWorthMixing ? 1 : static_cast<int>(std::sqrt(linkCount()));
    priced_.clear();
    priced_.reserve(linkCount());
    for (int first = 0; first < stride; ++first)
        for (int link = first; link < linkCount(); link += stride)
            priced_.push_back({costs_[link], ends_[link], link});
    potentials_[tree_.root()] = {};
    for (const int node : tree_.collect(tree_.root()).subspan(1)) {
        const SpanningTree::Branch& branch = tree_[node];
        potentials_[node] = potentials_[branch.parent] + costs_[branch.link] * (branch.upward ? -1 : 1);
    }
}

template <class Number>
auto FlowBasis<Number>::cycleOf(int link) const -> Cycle {
    const bool rising = freedoms_[link] > 0;
    Cycle cycle;
    cycle.entering = link;
    cycle.from = rising ? ends_[link].tail : ends_[link].head;
    cycle.to = rising ? ends_[link].head : ends_[link].tail;
    cycle.apex = tree_.commonAncestor(cycle.from, cycle.to);
    cycle.amount = flows_[link].capacity;
    // Of tied blockers, the last one met on going round from the apex leaves: hence < on one side, <= on the other.
    for (int node = cycle.from; node != cycle.apex; node = tree_[node].parent) {
        if (const Number available = room(tree_[node].link, !tree_[node].upward); available < cycle.amount) {
            cycle.amount = available;
            cycle.blocker = node;
            cycle.blockerIsAboveFrom = true;
        }
    }
    for (int node = cycle.to; node != cycle.apex; node = tree_[node].parent) {
        if (const Number available = room(tree_[node].link, tree_[node].upward); available <= cycle.amount) {
            cycle.amount = available;
            cycle.blocker = node;
            cycle.blockerIsAboveFrom = false;
        }
    }
    return cycle;
}

template <class Number>
void FlowBasis<Number>::push(int link, Number change) {
    flows_[link].amount += change;
    if (!isChanged_[link] && link < linkCount()) {
        isChanged_[link] = 1;
        changed_.push_back(link);
    }
}

template <class Number>
void FlowBasis<Number>::forgetChanges() {
    for (const int link : changed_)
        isChanged_[link] = 0;
    changed_.clear();
}

template <class Number>
void FlowBasis<Number>::pivot(const Cycle& cycle) {
    const Costs<Number> reduced = reducedCosts(cycle.entering);
    exchange(cycle);
    if (cycle.blocker >= 0)
        shiftPotentials(cycle.hook(), cycle.shiftFor(reduced));
}

template <class Number>
void FlowBasis<Number>::exchange(const Cycle& cycle) {
    const int entering = cycle.entering;
    if (cycle.amount > 0)
        walk(cycle, [&](int link, int direction) { push(link, direction * cycle.amount); });
    if (cycle.blocker < 0) {
        freedoms_[entering] = static_cast<signed char>(-freedoms_[entering]);
        return;
    }
    const int leaving = tree_[cycle.blocker].link;
    freedoms_[leaving] = flows_[leaving].amount == 0 ? 1 : -1;
    freedoms_[entering] = 0;
    const int hook = cycle.hook();
    const int parent = cycle.blockerIsAboveFrom ? cycle.to : cycle.from;
    tree_.rehang(cycle.blocker, hook, parent, entering, ends_[entering].tail == hook, cycle.apex);
}

template <class Number>
void FlowBasis<Number>::shiftPotentials(int hook, Costs<Number> shift) {
    // Only differences matter, so the smaller side moves, unless that lets the root drift towards an overflow.
    const Costs<Number> root = potentials_[tree_.root()] - shift;
    const bool moveRest = 2 * tree_[hook].size > tree_[tree_.root()].size &&
                          std::max({root.first, -root.first, root.second, -root.second}) < 4 * longestPath_;
    const std::span<const int> nodes = moveRest ? tree_.collect(tree_.root(), hook) : tree_.collect(hook);
    shift = shift * (moveRest ? -1 : 1);
    for (const int node : nodes)
        potentials_[node] = potentials_[node] + shift;
}

template <class Number>
bool FlowBasis<Number>::isFeasible() const {
    return std::all_of(flows_.begin() + linkCount(), flows_.end(), [](const Flow& flow) { return flow.amount == 0; });
}

template <class Number>
std::vector<bool> FlowBasis<Number>::stuckNodes() const {
    const Adjacency<int> residual(problem_.nodeCount(), [&](auto add) {
        for (int link = 0; link < linkCount(); ++link) {
            if (room(link, true) > 0)
                add(ends_[link].tail, ends_[link].head);
            if (room(link, false) > 0)
                add(ends_[link].head, ends_[link].tail);
        }
    });
    std::vector<int> senders;
    for (int node = 0; node < problem_.nodeCount(); ++node)
        if (ends_[linkCount() + node].tail == node && flow(linkCount() + node) > 0)
            senders.push_back(node);
    return reachable(residual, std::move(senders));
}

template class FlowBasis<std::int64_t>;
template class FlowBasis<Int128>;

} // namespace paretoscope
