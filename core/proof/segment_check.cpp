#include "core/proof/segment_check.h"

#include "core/frontier/curve.h"
#include "core/frontier/zones.h"
#include "core/model/number_range.h"

namespace paretoscope {

SegmentCheck::SegmentCheck(LimitedProgram& limited, Run& run)
    : limited_(limited),
      search_(limited.program, !NumberRange(limited.program, {}).isUnsafe(), LimitedSearch::Amounts::inFractions, run) {
}

auto SegmentCheck::stepsAt(const Vector& z) const -> Vector {
    Vector steps(z.size());
    for (std::size_t k = 0; k < z.size(); ++k) {
        const LinearObjective& objective = limited_.program.objectives[k];
        steps[k] = tolerance::agreement / 2 *
                       (std::abs(z[k] - objective.constant) +
                        std::min(spreadOf(objective.terms).smallest, 1 / tolerance::leastIntegerSize)) +
                   tolerance::objective * std::abs(objective.constant);
    }
    return steps;
}

auto SegmentCheck::find(Vector corner, const Vector& weights, double level, double leeway) -> std::optional<Vector> {
    for (std::size_t k = 0; k < corner.size(); ++k) {
        corner[k] -= limited_.program.objectives[k].constant;
        level -= k < weights.size() ? weights[k] * limited_.program.objectives[k].constant : 0;
    }
    const Vector solution = search_.minimise(limited_.task.weightedCosts(weights), corner, level, leeway).solution;
    return solution.empty() ? std::nullopt : std::optional(limited_.valuesOf(solution).first);
}

bool SegmentCheck::reaches(const Vector& corner) {
    return find(corner, {}, infinity, 1).has_value();
}

Checker::Search SegmentCheck::searchBelow(const std::vector<Vector>& points, std::span<const Segment> segments) {
    const std::size_t count = limited_.program.objectives.size();
    Checker::Search search;
    std::vector<Vector> zones{Vector(count, infinity)};
    for (const Vector& point : points)
        splitZones(zones, point, stepsAt(point));
    for (const auto& [from, to] : segments) {
        const Vector& a = points[from];
        const Vector& b = points[to];
        const Vector corner{b[0] - stepsAt(b)[0], a[1] - stepsAt(a)[1]};
        // The zone above a segment is dominated but for what lies below it.
        std::erase_if(zones, [&](const Vector& zone) {
            return zone[0] <= b[0] && zone[1] <= a[1] && zone[0] > a[0] - stepsAt(a)[0] &&
                   zone[1] > b[1] - stepsAt(b)[1];
        });
        const Z normal = normalOf({{a[0], a[1]}, {b[0], b[1]}}, 1);
        const Vector weights{normal[0] / (normal[0] + normal[1]), normal[1] / (normal[0] + normal[1])};
        const double leeway =
            weights[0] * std::max(stepsAt(a)[0], stepsAt(b)[0]) + weights[1] * std::max(stepsAt(a)[1], stepsAt(b)[1]);
        ++search.solves;
        if ((search.missing = find(corner, weights, weights[0] * a[0] + weights[1] * a[1] - leeway, leeway / 2)))
            return search;
    }
    for (Vector zone : zones) {
        // Where it has a limit, an objective makes a better cost than a row.
        const auto lead =
            static_cast<std::size_t>(std::ranges::find_if(zone, [](double limit) { return limit < infinity; }) -
                                     zone.begin()) %
            count;
        Vector weights(count);
        weights[lead] = 1;
        const double level = std::exchange(zone[lead], infinity);
        ++search.solves;
        if ((search.missing =
                 find(zone, weights, level, level < infinity ? stepsAt(Vector(count, level))[lead] / 2 : 1)))
            return search;
    }
    return search;
}

} // namespace paretoscope
