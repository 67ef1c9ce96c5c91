#include "core/methods/integer/charge_bounds.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <bit>
#include <numeric>

namespace paretoscope {
namespace {

int mostBalancedGroups(std::vector<Int128> supplies) {
    std::erase(supplies, 0);
    if (constexpr std::size_t mostToTry = 16; supplies.size() > mostToTry)
        return static_cast<int>(supplies.size());
    // By subset: its sum, and the most groups that some of it can be divided into.
    std::vector<std::pair<Int128, int>> subsets(std::size_t{1} << supplies.size());
    for (std::size_t subset = 1; subset < subsets.size(); ++subset) {
        auto& [sum, groups] = subsets[subset];
        sum = subsets[subset & (subset - 1)].first + supplies[std::countr_zero(subset)];
        for (std::size_t left = subset; left != 0; left &= left - 1)
            groups = std::max(groups, subsets[subset ^ (left & -left)].second);
        groups += sum == 0 ? 1 : 0;
    }
    return subsets.back().second;
}

} // namespace

ChargeBounds::ChargeBounds(const WholeFlow& flow)
    : flow_(flow), gateOf_(flow.problem.links.size(), -1), mostGroups_(mostBalancedGroups(flow.problem.supply)) {
    for (int gate = 0; gate < std::ssize(flow.gates); ++gate)
        for (const int link : flow.gates[gate].links)
            gateOf_[link] = gate;
}

double ChargeBounds::leastToAdd(std::span<const Gate> gates, std::span<const double> charges,
                                std::span<const Int128> lowers) const {
    return std::max({byCounting(gates, charges), byCovering(gates, charges, lowers, true),
                     byCovering(gates, charges, lowers, false)});
}

/// The thesis adds the smallest charges until there are as many arcs as a basis has. A degenerate flow uses fewer, so
/// this counts only those that it takes to join the nodes into groups that balance.
double ChargeBounds::byCounting(std::span<const Gate> gates, std::span<const double> charges) const {
    const FlowProblem& problem = flow_.problem;
    boost::disjoint_sets_with_storage<> joined(problem.nodeCount());
    std::vector<int> undecided;
    for (int link = 0; link < problem.linkCount(); ++link) {
        if (const int gate = gateOf_[link]; gate < 0 || gates[gate] == Gate::open)
            joined.union_set(problem.links[link].tail, problem.links[link].head);
        else if (gates[gate] == Gate::undecided)
            undecided.push_back(link);
    }
    std::vector<Int128> balances(problem.nodeCount());
    for (int node = 0; node < problem.nodeCount(); ++node)
        balances[joined.find_set(node)] += problem.supply[node];
    const auto senders = std::ranges::count_if(balances, [](Int128 balance) { return balance > 0; });
    const auto receivers = std::ranges::count_if(balances, [](Int128 balance) { return balance < 0; });
    auto needed = senders + receivers - std::min<std::ptrdiff_t>({senders, receivers, mostGroups_});

    std::ranges::sort(undecided, {}, [&](int link) { return charges[gateOf_[link]]; });
    double least = 0;
    for (auto link = undecided.begin(); link != undecided.end() && needed > 0; ++link) {
        if (const FlowLink& ends = problem.links[*link]; joined.find_set(ends.tail) != joined.find_set(ends.head)) {
            joined.union_set(ends.tail, ends.head);
            least += charges[gateOf_[*link]];
            --needed;
        }
    }
    return least;
}

/// McKeown's bound: a node that has something to send needs an arc out, and likewise one that has to receive. Each in
/// turn takes what it can of the charges that are left, which solves the dual of that covering problem greedily.
double ChargeBounds::byCovering(std::span<const Gate> gates, std::span<const double> charges,
                                std::span<const Int128> lowers, bool sendersFirst) const {
    const FlowProblem& problem = flow_.problem;
    std::vector<double> left(charges.begin(), charges.end());
    double least = 0;
    for (const bool sends : {sendersFirst, !sendersFirst}) {
        std::vector<std::vector<int>> gatesAt(problem.nodeCount());
        std::vector<Int128> amounts = problem.supply; // that have to leave, or if negative to arrive
        for (int link = 0; link < problem.linkCount(); ++link) {
            const FlowLink& ends = problem.links[link];
            const auto [own, other] = sends ? std::pair(ends.tail, ends.head) : std::pair(ends.head, ends.tail);
            if (gateOf_[link] >= 0 && gates[gateOf_[link]] == Gate::closed)
                continue;
            gatesAt[own].push_back(gateOf_[link]);
            if (lowers[link] < 0)
                gatesAt[other].push_back(gateOf_[link]);
            else
                amounts[other] += sends ? lowers[link] : -lowers[link];
        }
        for (int node = 0; node < problem.nodeCount(); ++node) {
            std::vector<int>& own = gatesAt[node];
            const auto isPaid = [&](int gate) { return gate < 0 || gates[gate] == Gate::open; };
            if ((sends ? amounts[node] <= 0 : amounts[node] >= 0) || own.empty() || std::ranges::any_of(own, isPaid))
                continue;
            own.erase(std::unique(own.begin(), own.end()), own.end());
            const double share = left[std::ranges::min(own, {}, [&](int gate) { return left[gate]; })];
            for (const int gate : own)
                left[gate] -= share;
            least += share;
        }
    }
    return least;
}

} // namespace paretoscope
