#pragma once

#include "core/engines/network/flow_problem.h"
#include "core/engines/network/spanning_tree.h"

#include <limits>

namespace paretoscope {

/// A value for each of the two objectives.
template <class Number>
struct Costs {
    Number first = 0;
    Number second = 0;

    Costs operator+(const Costs& other) const { return {first + other.first, second + other.second}; }
    Costs operator-(const Costs& other) const { return {first - other.first, second - other.second}; }
    Costs operator*(int sign) const { return {first * sign, second * sign}; }
    bool operator==(const Costs&) const = default;
};

/// A basis of the network simplex: a spanning tree, the flows, and one set of potentials for each objective.
/// `Number` is std::int64_t or Int128.
///
/// It starts from artificial links between each node and a root. Those towards nodes with a demand cost more in
/// the first objective than any path does, and none ever re-enters. The tree stays strongly feasible (Cunningham,
/// "A Network Simplex Method"), which rules out cycling and leaves no dear link in it once the flow is feasible.
template <class Number>
class FlowBasis {
public:
    static constexpr Number unlimited = std::numeric_limits<Number>::max();

    /// The cycle that a link closes in the tree, directed the way the flow would change.
    struct Cycle {
        int entering = 0;
        int from = 0; ///< the entering link's ends, in the cycle's direction
        int to = 0;
        int apex = 0;
        Number amount = 0;
        int blocker = -1; ///< the node under the leaving link; -1 if the entering link blocks itself
        bool blockerIsAboveFrom = false;

        bool isRay() const { return amount == unlimited; }
        /// The end of the entering link by which the subtree under the blocker is hung up again.
        int hook() const { return blockerIsAboveFrom ? from : to; }
        /// Of that subtree's potentials.
        Costs<Number> shiftFor(const Costs<Number>& reduced) const { return reduced * (blockerIsAboveFrom ? -1 : 1); }
    };

    struct Ends {
        int tail = 0;
        int head = 0;
    };

    explicit FlowBasis(const FlowProblem& problem);

    const FlowProblem& problem() const { return problem_; }
    int linkCount() const { return problem_.linkCount(); }
    /// Above the link's lower bound.
    Number flow(int link) const { return flows_[link].amount; }
    Ends ends(int link) const { return ends_[link]; }
    const Costs<Number>& cost(int link) const { return costs_[link]; }
    const Costs<Number>& potential(int node) const { return potentials_[node]; }
    /// In size: the root drifts by at most four paths, and a node is a dear link and a path from it.
    Number mostPotential() const { return 6 * longestPath_; }
    /// +1 for a link that may enter by rising, -1 by falling, 0 if it is in the tree or fixed.
    int freedom(int link) const { return freedoms_[link]; }

    /// What a unit of change round the link's cycle does to the objectives; zero if it cannot enter.
    Costs<Number> reducedCosts(int link) const {
        return (costs_[link] + potentials_[ends_[link].tail] - potentials_[ends_[link].head]) * freedoms_[link];
    }

    /// A link's own figures, side by side for pricing.
    struct Priced {
        Costs<Number> cost;
        Ends ends;
        int link = 0;
    };
    /// Neighbours in a file often share a node, and only one of them can enter at a time. Pricing them far apart saves
    /// nearly half the pivots.
    std::span<const Priced> pricingOrder() const { return priced_; }
    Costs<Number> reducedCosts(const Priced& one) const {
        return (one.cost + potentials_[one.ends.tail] - potentials_[one.ends.head]) * freedoms_[one.link];
    }

    Cycle cycleOf(int link) const;
    int leavingOf(const Cycle& cycle) const { return cycle.blocker < 0 ? cycle.entering : tree_[cycle.blocker].link; }
    /// Calls `visit(link, direction)` for each link of the cycle, with 1 where its flow would rise.
    template <class Visit>
    void walk(const Cycle& cycle, Visit visit) const {
        visit(cycle.entering, freedom(cycle.entering));
        for (int node = cycle.to; node != cycle.apex; node = tree_[node].parent)
            visit(tree_[node].link, tree_[node].upward ? 1 : -1);
        for (int node = cycle.from; node != cycle.apex; node = tree_[node].parent)
            visit(tree_[node].link, tree_[node].upward ? -1 : 1);
    }
    void pivot(const Cycle& cycle);
    /// All of a pivot but the potentials, for a caller that keeps its own.
    void exchange(const Cycle& cycle);
    SpanningTree& tree() { return tree_; }

    /// The links whose flow changed since `forgetChanges`.
    std::span<const int> changedLinks() const { return changed_; }
    void forgetChanges();

    /// Without the real costs, minimising the first objective looks for feasibility alone.
    void useRealCosts(bool real);
    bool isFeasible() const;
    /// The nodes that unsent supply can still reach. Meaningful when the first objective is at its least.
    std::vector<bool> stuckNodes() const;

private:
    struct Flow {
        Number amount = 0;
        Number capacity = unlimited;
    };

    Number room(int link, bool rising) const {
        const Flow& flow = flows_[link];
        return !rising ? flow.amount : flow.capacity == unlimited ? unlimited : flow.capacity - flow.amount;
    }
    void push(int link, Number change);
    void shiftPotentials(int hook, Costs<Number> shift);

    const FlowProblem& problem_;
    SpanningTree tree_;
    Number longestPath_ = 0; ///< more than any path costs, in either objective
    std::vector<Ends> ends_;
    std::vector<Costs<Number>> costs_;
    std::vector<Priced> priced_;
    std::vector<Flow> flows_;
    std::vector<signed char> freedoms_;
    std::vector<Costs<Number>> potentials_;
    std::vector<int> changed_;
    std::vector<char> isChanged_;
};

extern template class FlowBasis<std::int64_t>;
extern template class FlowBasis<Int128>;

} // namespace paretoscope
