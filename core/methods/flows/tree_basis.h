#pragma once

#include "core/engines/network/flow_problem.h"
#include "core/exact/exact_basis.h"
#include "core/methods/flows/transport_table.h"

namespace paretoscope {

/// The network simplex of the blackboard: a spanning tree of the real links, one to each connected part, with no
/// artificial ones. A column is a cycle, and reduced costs come from potentials. It starts from a breadth-first tree,
/// whose flows may break their bounds until the first stage has mended them.
class TreeBasis : public ExactBasis {
public:
    static constexpr int mostArcs = 250;
    static bool suits(const Network& network) { return std::max(network.arcCount(), network.nodeCount()) <= mostArcs; }

    TreeBasis(const Network& network, const FlowProblem& problem, const Run& run);

    std::unique_ptr<ExactBasis> clone() const override { return std::make_unique<TreeBasis>(*this); }
    std::vector<Rational> column(int link) const override;
    std::vector<Rational> reducedCosts(const std::vector<Rational>& costs) const override;
    std::vector<Rational> values() const override;

    const std::vector<FlowLink>& links() const { return links_; }
    /// By node: the cost of the way to it from its root, along the tree.
    std::vector<Rational> potentials(const std::vector<Rational>& costs) const;
    /// The tree's links on the way from the link's head round to its tail.
    std::vector<int> cycleOf(int link) const;
    /// Whether each connected part needs just what it supplies. If not, no tree carries the supplies.
    bool isBalanced() const;
    /// Starts from the rule's first plan instead, if the network is a balanced transportation problem.
    void startAsTransport(Course::FirstPlan rule);
    /// Null unless it did.
    const TransportTable* transport() const { return transport_.get(); }

private:
    struct Branch {
        int parent = -1;
        int row = -1;
        int depth = 0;
    };

    void rebase(std::vector<int> before) override;
    /// Leaves what the tree cannot carry at the roots of `excess`.
    std::vector<Rational> flows(std::vector<Rational>& excess) const;
    /// Calls `visit(row, direction)` round the cycle, with 1 where it runs along that row's link.
    void walkCycle(int link, const std::function<void(int, int)>& visit) const;

    std::vector<FlowLink> links_;
    std::vector<Rational> supplies_;
    std::vector<int> roots_;
    std::shared_ptr<const TransportTable> transport_;
    std::vector<Branch> branches_;
    std::vector<int> order_; ///< parents before children
};

/// The run of `sweepFlowByNetworkSimplex` for someone who wants the steps on a small network.
void sweepOnTree(const FlowTask& task, Run& run);

} // namespace paretoscope
