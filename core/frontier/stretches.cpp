#include "core/frontier/stretches.h"

#include <algorithm>
#include <map>

namespace paretoscope {

std::vector<Stretch> stretchesBy(const Result& result, const ChoicesAt& choicesAt) {
    const Frontier& frontier = result.frontier;
    if (result.domain != Domain::mixed || frontier.objectiveCount() != 2)
        return {};
    std::vector<Stretch> stretches;
    std::map<std::vector<std::pair<int, double>>, int> plans;
    std::vector<Stretch::Choice> before;
    for (int point = 0; point < frontier.pointCount(); ++point) {
        if (point > 0 && frontier.segmentFrom(point - 1)) {
            stretches.back().last = point;
            continue;
        }
        Stretch& stretch = stretches.emplace_back(Stretch{point, point, static_cast<int>(stretches.size())});
        if (!result.solutions.areKept || !choicesAt)
            continue;
        // Inside a segment, since at its end a site may just have run empty.
        std::vector<Stretch::Choice> now = choicesAt({point, frontier.segmentFrom(point) ? 0.5 : 0});
        std::map<int, Stretch::Change> changes;
        for (const Stretch::Choice& choice : before)
            changes[choice.variable] = {choice, choice.value, 0};
        std::vector<std::pair<int, double>> plan;
        for (const Stretch::Choice& choice : now) {
            plan.emplace_back(choice.variable, choice.value);
            changes.try_emplace(choice.variable, Stretch::Change{choice}).first->second.to = choice.value;
        }
        for (auto& [variable, change] : changes)
            if (change.from != change.to)
                stretch.changes.push_back(std::move(change));
        stretch.plan = plans.try_emplace(std::move(plan), static_cast<int>(plans.size())).first->second;
        before = std::move(now);
    }
    return stretches;
}

std::vector<Stretch> stretchesByPlan(const Program& program, const Result& result) {
    return stretchesBy(result, [&](const Location& location) {
        using Sort = Stretch::Choice::Sort;
        std::vector<Stretch::Choice> choices;
        for (const auto& [index, value] : nonZerosOf(vectorAt(result, {location.point})))
            if (const Variable& variable = program.variables[index]; variable.integer)
                choices.push_back({index, variable.name,
                                   variable.lower < 0 || variable.upper > 1 ? Sort::number : Sort::binary, value});
        return choices;
    });
}

const Stretch& stretchAt(std::span<const Stretch> stretches, int point) {
    return *std::ranges::lower_bound(stretches, point, {}, &Stretch::last);
}

} // namespace paretoscope
