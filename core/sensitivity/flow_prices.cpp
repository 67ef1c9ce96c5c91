#include "core/sensitivity/flow_prices.h"

#include "core/engines/simplex/linear_task.h"

#include <boost/pending/disjoint_sets.hpp>

#include <cmath>
#include <utility>

namespace paretoscope {

void toNodesAndArcs(Prices& prices, const std::vector<FlowLink>& links, const std::vector<int>& signs, int nodeCount) {
    boost::disjoint_sets_with_storage<> parts(prices.rows.size());
    for (const FlowLink& link : links)
        parts.union_set(link.tail, link.head);
    // A node whose supply is an upper limit shows what it sends.
    for (const Prices::Item& item : prices.variables)
        if (links[item.index].isSupply)
            prices.rows[links[item.index].site].value = item.value;
    prices.rows.resize(nodeCount);
    const std::vector<Prices::Item> balances = prices.rows;
    std::vector<const Prices::Item*> origins(balances.size());
    for (const Prices::Item& node : balances)
        if (const Prices::Item*& origin = origins[parts.find_set(node.index)]; !origin || node.value > origin->value)
            origin = &node;
    const auto difference = [](double a, double b) { return tidied(a - b, std::abs(a) + std::abs(b)) + 0.0; };
    for (Prices::Item& node : prices.rows) {
        const Prices::Item& origin = *origins[parts.find_set(node.index)];
        for (std::size_t k = 0; k < node.rates.size(); ++k)
            node.rates[k] = difference(origin.rates[k], node.rates[k]);
        node.weighted = difference(origin.weighted, node.weighted);
    }

    std::vector<Prices::Item> arcs;
    for (Prices::Item& item : prices.variables) {
        const FlowLink& link = links[item.index];
        if (link.arc == FlowLink::returnArc)
            continue;
        item.index = link.arc;
        item.value = (link.backward ? -item.value : item.value) + 0.0;
        const auto rank = [&](const Prices::Item& way) {
            return std::pair(-std::abs(way.value), signs[0] * way.weighted);
        };
        if (arcs.empty() || arcs.back().index != link.arc) {
            arcs.push_back(std::move(item));
            continue;
        }
        if (rank(item) < rank(arcs.back()))
            arcs.back() = std::move(item);
        // Beyond 0 it would pay to go to and fro.
        for (std::size_t k = 0; k <= signs.size(); ++k) {
            Prices::Range& range = arcs.back().costRanges[k];
            range = signs[k % signs.size()] > 0 ? Prices::Range{std::max(range.low, 0.0), range.high}
                                                : Prices::Range{range.low, std::min(range.high, 0.0)};
        }
    }
    prices.variables = std::move(arcs);
}

} // namespace paretoscope
