#include "core/methods/paths/kept_labels.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

double KeptLabels::valueOf(std::size_t objective, Int128 cost, int label) const {
    const std::vector<Objective>& objectives = run_.frontier().objectives;
    if (objective >= objectives.size() || objectives[objective].measure != Measure::product)
        return scaledToDouble(cost, graph_.costs[objective].exponent);
    long double product = 1;
    for (; label > 0; label = kept_[label].parent) {
        const Decimal factor = graph_.usable.values[objective][kept_[label].slot];
        product *= static_cast<long double>(factor.mantissa) / std::pow(10.0L, -factor.exponent);
    }
    return signOf(objectives[objective].sense) * static_cast<double>(product);
}

int KeptLabels::adopt(std::span<const Kept> tree) {
    const int offset = static_cast<int>(kept_.size()) - 1;
    checkRoomToGrow(kept_, run_, tree.size());
    for (const Kept& label : tree.subspan(tree.empty() ? 0 : 1))
        kept_.push_back({label.parent == 0 ? 0 : offset + label.parent, label.slot});
    return offset;
}

int KeptLabels::storeWithPrefixes(int label) {
    std::vector<int> unstored;
    for (; !stored_.contains(label); label = kept_[label].parent)
        unstored.push_back(label);
    int route = stored_[label];
    std::ranges::reverse(unstored);
    for (const int next : unstored)
        route = stored_[next] =
            run_.result().solutions.as<RouteStore>().extend(route, graph_.usable.arcs[kept_[next].slot]);
    return route;
}

int KeptLabels::store(std::span<const int> labels) {
    if (!run_.keepsSolutions() || labels[0] == 0)
        return RouteStore::emptyRoute;
    for (const int label : labels)
        storeWithPrefixes(kept_[label].parent);
    int last = 0;
    for (const int label : labels)
        last = run_.result().solutions.as<RouteStore>().extend(stored_[kept_[label].parent],
                                                               graph_.usable.arcs[kept_[label].slot]);
    return last + 1 - static_cast<int>(labels.size());
}

} // namespace paretoscope
