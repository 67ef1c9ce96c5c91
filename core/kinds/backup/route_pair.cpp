#include "core/kinds/backup/route_pair.h"

#include "core/kinds/common/paths.h"
#include "core/model/long_decimals.h"

#include <algorithm>
#include <map>

namespace paretoscope {

RoutePair RoutePair::at(const Network& network, const Result& result, const Location& location) {
    const std::vector<double> marks = vectorAt(result, location);
    const std::ptrdiff_t count = result.frontier.objectiveCount();
    RoutePair pair;
    for (const int rank : {0, 1}) {
        std::multimap<int, Entry> onwards;
        for (int arc = 0; arc < network.arcCount(); ++arc)
            if (const Entry step{arc, marks[arc] / (rank + 1)}; std::abs(step.value) == 1)
                onwards.emplace(startOf(network, step), step);
        for (int node = result.source; onwards.contains(node);)
            node = network.arcs[pair.routes[rank].emplace_back(onwards.extract(node).mapped()).index].otherEnd(node);
        const auto first = marks.begin() + network.arcCount() + rank * count;
        pair.values[rank].assign(first, first + count);
    }
    return pair;
}

std::vector<double> RoutePair::stored(const Network& network) const {
    std::vector<double> marks(network.arcs.size());
    for (const int rank : {0, 1}) {
        for (const auto& [arc, direction] : routes[rank])
            marks[arc] = direction * (rank + 1);
        marks.insert(marks.end(), values[rank].begin(), values[rank].end());
    }
    return marks;
}

void RoutePair::measure(const Network& network, const ArcValues& usable, std::span<const Objective> objectives) {
    const auto valueOf = [&](const std::vector<Entry>& route, std::size_t part, Measure measure) {
        std::optional<Rational> total;
        for (const Entry& step : route) {
            const auto slot = std::ranges::lower_bound(usable.arcs, step.index);
            if (slot == usable.arcs.end() || *slot != step.index)
                continue;
            const Rational own =
                fractionOf(usable.leaving(startOf(network, step), slot - usable.arcs.begin(), part, measure));
            total = !total                           ? own
                    : measure == Measure::worst      ? std::max(*total, own)
                    : measure == Measure::bottleneck ? std::min(*total, own)
                                                     : Rational(*total + own);
        }
        return total.value_or(0);
    };
    for (const int rank : {0, 1}) {
        values[rank].clear();
        std::size_t part = 0;
        for (const Objective& objective : objectives) {
            Rational sum;
            for (const Objective& own : objective.measures())
                sum += valueOf(routes[rank], part++, own.measure);
            values[rank].push_back(toDouble(sum));
        }
    }
}

} // namespace paretoscope
