#include "core/kinds/common/flow_solutions.h"

#include "core/io/text/json.h"
#include "core/kinds/common/sites.h"
#include "include/paretoscope/paretoscope.h"

#include <cmath>

namespace paretoscope {

FlowSolutions::FlowSolutions(const Network& network, const Result& result)
    : VectorSolutions(result, key), network_(network), charged_(chargedNodes(network, result.frontier.objectives)) {}

std::vector<double> FlowSolutions::byNode(const Location& location) const {
    std::vector<double> leaving(network_.nodes.size());
    for (const auto& [arc, flow] : byItem(location))
        leaving[flow > 0 ? network_.arcs[arc].tail : network_.arcs[arc].head] += std::abs(flow);
    return leaving;
}

std::vector<std::string> FlowSolutions::openSites(const Location& location) const {
    if (charged_.empty())
        return {};
    const std::vector<double> leaving = byNode(location);
    std::vector<std::string> names;
    for (int node = 0; node < network_.nodeCount(); ++node)
        if (charged_[node] && leaving[node] > 0)
            names.push_back(network_.nodes[node].name());
    return names;
}

std::string FlowSolutions::json(const Location& location) {
    std::string object = VectorSolutions::json(location);
    return charged_.empty() ? object
                            : object.insert(object.size() - 1, ", \"open\": " + jsonStrings(openSites(location)));
}

api::Solution FlowSolutions::published(const Location& location) const {
    api::Solution solution{.open = openSites(location)};
    for (const Entry& flow : byItem(location)) {
        const Arc& arc = network_.arcs[flow.index];
        solution.flows.push_back(
            {flow.index + 1, network_.nodes[arc.tail].name(), network_.nodes[arc.head].name(), flow.value});
    }
    return solution;
}

std::string FlowSolutions::describeItem(Entry item, FormatNumber formatNumber) const {
    const Arc& arc = network_.arcs[item.index];
    const int from = item.value < 0 ? arc.head : arc.tail;
    return network_.nodes[from].name() + "→" + network_.nodes[arc.otherEnd(from)].name() + network_.tagOf(item.index) +
           ": " + formatNumber(from == arc.tail ? item.value : -item.value);
}

} // namespace paretoscope
