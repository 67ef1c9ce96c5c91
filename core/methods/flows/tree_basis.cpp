#include "core/methods/flows/tree_basis.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/exact/basis_names.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/methods/exact/exact_sweep.h"
#include "core/model/adjacency.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {
namespace {

/// The link that extends the tree: one that points away from it if there is any, and of those the nearest to the root.
int nextBranch(const std::vector<FlowLink>& links, const std::vector<int>& depths) {
    int best = -1;
    std::pair<bool, int> bestRank;
    for (int link = 0; link < std::ssize(links); ++link) {
        const int tail = depths[links[link].tail];
        const int head = depths[links[link].head];
        if (const std::pair rank(tail < 0, std::max(tail, head));
            (tail < 0) != (head < 0) && (best < 0 || rank < bestRank)) {
            best = link;
            bestRank = rank;
        }
    }
    return best;
}

} // namespace

TreeBasis::TreeBasis(const Network& network, const FlowProblem& problem, const Run& run) : links_(problem.links) {
    const std::vector<std::string> names = linkNames(network, links_);
    const auto amount = [&](Int128 scaled) { return rationalOf(scaled, problem.amountExponent); };
    for (int link = 0; link < problem.linkCount(); ++link) {
        variables.push_back({names[link], amount(problem.lower[link]),
                             problem.upper[link] == FlowProblem::unlimited
                                 ? std::nullopt
                                 : std::optional(amount(problem.upper[link]))});
        state_.statuses.push_back(variables.back().statusAt(false));
        for (std::size_t k = 0; k < objectiveCosts.size(); ++k)
            objectiveCosts[k].push_back(rationalOf(problem.costs[k].values[link], problem.costs[k].exponent));
    }
    std::ranges::transform(problem.supply, std::back_inserter(supplies_), amount);

    std::vector<int> bySupply(supplies_.size());
    std::iota(bySupply.begin(), bySupply.end(), 0);
    std::ranges::stable_sort(bySupply, std::greater(), [&](int node) { return problem.supply[node]; });
    std::vector<int> depths(supplies_.size(), -1);
    for (const int root : bySupply) {
        if (depths[root] >= 0)
            continue;
        roots_.push_back(root);
        depths[root] = 0;
        for (int link = 0; (link = nextBranch(links_, depths)) >= 0;) {
            run.throwIfStopped();
            const auto [inside, outside] = depths[links_[link].tail] >= 0
                                               ? std::pair(links_[link].tail, links_[link].head)
                                               : std::pair(links_[link].head, links_[link].tail);
            depths[outside] = depths[inside] + 1;
            state_.basics.push_back(link);
            state_.statuses[link] = BasisStatus::basic;
        }
    }
    TreeBasis::rebase({});
}

void TreeBasis::rebase(std::vector<int>) {
    const Adjacency<int> rowsAt(static_cast<int>(supplies_.size()), [this](auto add) {
        for (int row = 0; row < rowCount(); ++row) {
            add(links_[state_.basics[row]].tail, row);
            add(links_[state_.basics[row]].head, row);
        }
    });
    branches_.assign(supplies_.size(), {});
    order_ = roots_;
    for (std::size_t next = 0; next < order_.size(); ++next) {
        const int node = order_[next];
        for (const int row : rowsAt[node]) {
            const FlowLink& link = links_[state_.basics[row]];
            if (row != branches_[node].row) {
                order_.push_back(link.tail == node ? link.head : link.tail);
                branches_[order_.back()] = {node, row, branches_[node].depth + 1};
            }
        }
    }
}

void TreeBasis::walkCycle(int link, const std::function<void(int, int)>& visit) const {
    const auto upwards = [&](int node) { return links_[state_.basics[branches_[node].row]].tail == node ? 1 : -1; };
    std::vector<int> descent;
    for (int up = links_[link].head, down = links_[link].tail; up != down;) {
        if (branches_[up].depth >= branches_[down].depth) {
            visit(branches_[up].row, upwards(up));
            up = branches_[up].parent;
        } else {
            descent.insert(descent.begin(), down);
            down = branches_[down].parent;
        }
    }
    for (const int node : descent)
        visit(branches_[node].row, -upwards(node));
}

std::vector<Rational> TreeBasis::column(int link) const {
    std::vector<Rational> entries(rowCount());
    walkCycle(link, [&](int row, int direction) { entries[row] = -direction; });
    return entries;
}

std::vector<int> TreeBasis::cycleOf(int link) const {
    std::vector<int> cycle;
    walkCycle(link, [&](int row, int) { cycle.push_back(state_.basics[row]); });
    return cycle;
}

std::vector<Rational> TreeBasis::potentials(const std::vector<Rational>& costs) const {
    std::vector<Rational> potentials(supplies_.size());
    for (const int node : std::span(order_).subspan(roots_.size())) {
        const int link = state_.basics[branches_[node].row];
        potentials[node] = potentials[branches_[node].parent] + (links_[link].head == node ? 1 : -1) * costs[link];
    }
    return potentials;
}

std::vector<Rational> TreeBasis::reducedCosts(const std::vector<Rational>& costs) const {
    const std::vector<Rational> at = potentials(costs);
    std::vector<Rational> reduced = costs;
    for (std::size_t link = 0; link < links_.size(); ++link)
        reduced[link] += at[links_[link].tail] - at[links_[link].head];
    return reduced;
}

std::vector<Rational> TreeBasis::flows(std::vector<Rational>& excess) const {
    std::vector<Rational> values = boundValues();
    for (std::size_t link = 0; link < links_.size(); ++link) {
        excess[links_[link].tail] -= values[link];
        excess[links_[link].head] += values[link];
    }
    for (std::size_t rank = order_.size(); rank-- > roots_.size();) {
        const int node = order_[rank];
        const int link = state_.basics[branches_[node].row];
        values[link] = (links_[link].tail == node ? 1 : -1) * excess[node];
        excess[branches_[node].parent] += excess[node];
    }
    return values;
}

std::vector<Rational> TreeBasis::values() const {
    std::vector<Rational> excess = supplies_;
    return flows(excess);
}

bool TreeBasis::isBalanced() const {
    std::vector<Rational> excess = supplies_;
    flows(excess);
    return std::ranges::all_of(roots_, [&](int root) { return excess[root] == 0; });
}

void TreeBasis::startAsTransport(Course::FirstPlan rule) {
    std::optional<TransportTable> table = TransportTable::of(links_, variables, supplies_);
    if (!table || !isBalanced())
        return;
    for (ExactVariable& cell : variables)
        cell.upper.reset();
    BasisState first{{}, std::vector(variables.size(), BasisStatus::atLower)};
    for (const TransportTable::Allocation& allocation : table->firstPlan(rule, objectiveCosts[0])) {
        first.basics.push_back(table->cells[allocation.row][allocation.column]);
        first.statuses[first.basics.back()] = BasisStatus::basic;
    }
    transport_ = std::make_shared<const TransportTable>(std::move(*table));
    load(std::move(first));
}

void sweepOnTree(const FlowTask& task, Run& run) {
    const Network& network = task.network;
    const std::optional<FlowProblem> problem = buildFlowProblem(task, run);
    if (!problem)
        return;
    TreeBasis tree(network, *problem, run);
    if (run.course().firstPlan != Course::FirstPlan::tree && run.course().basis.empty())
        tree.startAsTransport(run.course().firstPlan);
    adoptBasis(tree, run.course().basis);
    const auto arcFlows = [&](const std::vector<Rational>& values) {
        return arcFlowsOf(toDoubles(values), problem->links, network.arcCount());
    };
    if (tree.isBalanced() && !sweepExactly(tree, run, arcFlows))
        return;
    // For the cut that is to blame.
    const std::int64_t pivots = run.stats().pivots;
    FlowOptimiser<Int128>(*problem, run).findFeasibleFlow(network);
    run.stats().pivots = pivots;
}

} // namespace paretoscope
