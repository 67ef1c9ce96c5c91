#include "core/methods/paths/arrivals.h"

#include <algorithm>
#include <map>

namespace paretoscope {

Arrivals::Arrivals(const RouteGraph& graph, KeptLabels& kept, bool keepsAll, Run& run)
    : kept_(kept), keepsAll_(keepsAll), run_(run), mayHideTies_(graph.costs.size()) {
    for (std::size_t k = 0; k < run.frontier().objectives.size(); ++k)
        mayHideTies_[k] = run.frontier().objectives[k].measure == Measure::product &&
                          std::ranges::count(graph.usable.values[k], 0, &Decimal::mantissa) > 0;
    anyHidesTies_ = std::ranges::count(mayHideTies_, true) > 0;
}

void Arrivals::add(std::span<const Int128> costs, int label) {
    if (std::ranges::equal(costs, lastCosts_))
        return arrivals_.back().labels.push_back(label);
    checkRoomToGrow(arrivals_, run_);
    checkRoomToGrow(run_.frontier().points, run_);
    lastCosts_.assign(costs.begin(), costs.end());
    Arrival& arrival = arrivals_.emplace_back(Arrival{std::vector<double>(costs.size()), {label}});
    for (std::size_t k = 0; k < costs.size(); ++k)
        arrival.z[k] = kept_.valueOf(k, costs[k], label);
    run_.addPoint(arrival.z, kept_.store(arrival.labels));
    run_.frontier().points.back().proven = !anyHidesTies_;
}

void Arrivals::finish() {
    if (!keepsAll_ && !anyHidesTies_ &&
        std::ranges::adjacent_find(arrivals_, std::greater_equal(), &Arrival::z) == arrivals_.end())
        return;
    Frontier& frontier = run_.frontier();
    std::map<std::vector<double>, std::pair<Point, std::vector<int>>> merged;
    for (std::size_t index = 0; index < arrivals_.size(); ++index) {
        const Arrival& arrival = arrivals_[index];
        const auto beatsIt = [&](const Arrival& other) {
            return other.z != arrival.z && std::ranges::equal(other.z, arrival.z, std::less_equal<>());
        };
        if (anyHidesTies_ && std::ranges::any_of(arrivals_, beatsIt))
            continue;
        std::vector<int>& labels =
            merged.try_emplace(arrival.z, frontier.points[index], std::vector<int>()).first->second.second;
        if (keepsAll_ || labels.empty())
            labels.insert(labels.end(), arrival.labels.begin(), arrival.labels.end());
    }
    frontier.points.clear();
    for (auto& [z, found] : merged) {
        auto& [point, labels] = found;
        point.solutionCount = static_cast<int>(labels.size());
        point.solution = labels.size() > 1 ? kept_.store(labels) : point.solution;
        frontier.points.push_back(std::move(point));
    }
}

} // namespace paretoscope
