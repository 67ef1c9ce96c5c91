#include "core/engines/network/flow_problem.h"

#include <algorithm>

namespace paretoscope {

bool FlowProblem::fits64Bits() const {
    const auto size = [](Int128 value) { return value < 0 ? -value : value; };
    Int128 total = 0;
    for (int link = 0; link < linkCount(); ++link)
        total += 3 * size(lower[link]) + size(upper[link]);
    for (const Int128 value : supply)
        total += size(value);
    constexpr Int128 room = Int128{1} << 59;
    return total < room && std::max(costs[0].largest, costs[1].largest) * (nodeCount() + 1) < room;
}

void blameCut(const Network& network, const FlowProblem& problem, const std::vector<bool>& stuck, Run& run) {
    run.result().diagnosis.stuckNodes.assign(stuck.begin(), stuck.begin() + network.nodeCount());
    Int128 needed = 0;
    Int128 room = 0;
    std::vector<std::string> nodeNames;
    std::vector<std::string> others;
    std::vector<std::string> arcNames;
    for (int node = 0; node < problem.nodeCount(); ++node) {
        needed += stuck[node] ? problem.supply[node] : 0;
        if (node < network.nodeCount())
            (stuck[node] ? nodeNames : others).push_back(network.nodes[node].name());
    }
    for (int index = 0; index < problem.linkCount(); ++index) {
        const FlowLink& link = problem.links[index];
        if (stuck[link.head] && !stuck[link.tail])
            needed += problem.lower[index];
        if (!stuck[link.tail] || stuck[link.head])
            continue;
        // A supply that is used up lies beyond the cut, and lessens what has to cross it.
        link.isSupply ? needed -= problem.upper[index] : room += problem.upper[index];
        if (link.site >= 0 && !link.isSupply)
            arcNames.push_back(network.nodes[link.site].name());
        if (link.arc != FlowLink::returnArc) {
            run.result().diagnosis.cutArcs.push_back(link.arc);
            arcNames.push_back(network.arcName(link.arc));
        }
    }
    // The cut has two sides, and the one that can be named in full is the clearer.
    constexpr std::size_t mostNamed = 6;
    const bool namesOthers = nodeNames.size() > mostNamed && !others.empty() && others.size() < nodeNames.size();
    const Phrase reason =
        namesOthers ? (arcNames.empty() ? Core::tr("no flow exists: a flow of %1 must reach %2, but no arc leads in; "
                                                   "add one, or check the directions")
                                        : Core::tr("no flow exists: a flow of %1 must reach %2, but the arcs that lead "
                                                   "in carry at most %3; raise the capacity of %4"))
        : arcNames.empty()
            ? Core::tr(
                  "no flow exists: a flow of %1 must leave %2, but no arc leads out; add one, or check the directions")
            : Core::tr("no flow exists: a flow of %1 must leave %2, but the arcs that lead out carry at most %3; raise "
                       "the capacity of %4");
    run.finishInfeasible(makeMessage(Code::noSolution, {}, reason, problem.amount(needed),
                                     listOf(namesOthers ? others : nodeNames, mostNamed), problem.amount(room),
                                     listOf(arcNames)));
}

} // namespace paretoscope
