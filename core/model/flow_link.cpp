#include "core/model/flow_link.h"

#include <algorithm>
#include <map>

namespace paretoscope {

std::pair<int, int> nodesOf(const Network& network, const FlowLink& link) {
    if (link.arc == FlowLink::returnArc)
        return link.site >= 0 ? std::pair(link.site, link.site) : std::pair(link.tail, link.head);
    const Arc& arc = network.arcs[link.arc];
    return link.backward ? std::pair(arc.head, arc.tail) : std::pair(arc.tail, arc.head);
}

std::vector<std::string> linkNames(const Network& network, const std::vector<FlowLink>& links) {
    std::map<std::pair<int, int>, int> parallel;
    for (const FlowLink& link : links)
        ++parallel[{link.tail, link.head}];
    std::vector<std::string> names;
    names.reserve(links.size());
    for (const FlowLink& link : links) {
        const auto [tail, head] = nodesOf(network, link);
        const std::string& from = network.nodes[tail].name();
        names.push_back(link.site < 0   ? from + "→" + network.nodes[head].name()
                        : link.isSupply ? "→" + from
                                        : from + "→");
        if (parallel[{link.tail, link.head}] > 1 && link.arc != FlowLink::returnArc)
            names.back() += " #" + std::to_string(link.arc + 1);
    }
    return names;
}

std::vector<double> arcFlowsOf(std::span<const double> amounts, const std::vector<FlowLink>& links, int arcCount) {
    std::vector<double> flows(arcCount);
    for (std::size_t index = 0; index < links.size(); ++index)
        if (links[index].arc != FlowLink::returnArc)
            flows[links[index].arc] += links[index].backward ? -amounts[index] : amounts[index];
    return flows;
}

std::vector<double> linkAmountsOf(std::span<const double> flows, const std::vector<FlowLink>& links) {
    std::vector<double> amounts(links.size());
    std::vector<double> sent;
    for (std::size_t index = 0; index < links.size(); ++index) {
        const FlowLink& link = links[index];
        sent.resize(std::max<std::size_t>(sent.size(), std::max(link.tail, link.head) + 1));
        if (link.arc == FlowLink::returnArc) {
            amounts[index] = sent[link.head];
        } else {
            const double flow = link.backward ? -flows[link.arc] : flows[link.arc];
            const bool isHalf = link.backward || (index + 1 < links.size() && links[index + 1].arc == link.arc);
            amounts[index] = isHalf ? std::max(flow, 0.0) : flow;
        }
        sent[link.tail] += amounts[index];
        sent[link.head] -= amounts[index];
    }
    return amounts;
}

} // namespace paretoscope
