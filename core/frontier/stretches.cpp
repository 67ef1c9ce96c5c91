#include "core/frontier/stretches.h"

#include <algorithm>
#include <map>

namespace paretoscope {

std::vector<Stretch> stretchesByPlan(const Program& program, const Result& result) {
    const Frontier& frontier = result.frontier;
    if (result.domain != Domain::mixed || frontier.objectiveCount() != 2)
        return {};
    std::vector<Stretch> stretches;
    std::map<std::vector<std::pair<int, double>>, int> plans;
    std::vector<double> before(program.variables.size());
    for (int point = 0; point < frontier.pointCount(); ++point) {
        if (point > 0 && frontier.segmentFrom(point - 1)) {
            stretches.back().last = point;
            continue;
        }
        Stretch& stretch = stretches.emplace_back(Stretch{point, point, static_cast<int>(stretches.size())});
        if (!result.solutions.areKept)
            continue;
        const std::vector<double> values = vectorAt(result, {point});
        std::vector<std::pair<int, double>> plan;
        for (int index = 0; index < program.variableCount(); ++index) {
            if (program.variables[index].integer && values[index] != 0)
                plan.emplace_back(index, values[index]);
            if (program.variables[index].integer && values[index] != before[index])
                stretch.changes.push_back({index, before[index], values[index]});
        }
        stretch.plan = plans.try_emplace(std::move(plan), static_cast<int>(plans.size())).first->second;
        before = values;
    }
    return stretches;
}

const Stretch& stretchAt(std::span<const Stretch> stretches, int point) {
    return *std::ranges::lower_bound(stretches, point, {}, &Stretch::last);
}

} // namespace paretoscope
