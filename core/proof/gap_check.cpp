#include "core/proof/gap_check.h"

#include "core/engines/engines.h"
#include "core/engines/trees/integer_task.h"
#include "core/frontier/zones.h"
#include "core/model/number_range.h"

namespace paretoscope {

GapCheck::GapCheck(LimitedProgram& limited, Run& run)
    : limited_(limited), run_(run), completion_(limited.task, run), variables_(limited.program.variables),
      trustsEngine_(!NumberRange(limited.program, {}).isUnsafe()) {
    limited.prover.alwaysExact = false;
    for (const LinearObjective& objective : limited.program.objectives) {
        const IntegerTask alone(limited.program, {LinearObjective{.terms = objective.terms}, LinearObjective()});
        units_.push_back(alone.isWhole[0] ? alone.inUserUnits({1, 0})[0] : 0);
        trustsEngine_ = trustsEngine_ && alone.hasSmallWholeNumbers();
    }
}

bool GapCheck::suitsEngine(const Vector& corner) const {
    for (std::size_t k = 0; k < corner.size(); ++k)
        if (units_[k] > 0 && std::isfinite(corner[k]) && units_[k] < tolerance::verified * std::abs(corner[k]))
            return false;
    return trustsEngine_;
}

auto GapCheck::completedWithin(const Vector& solution, const Vector& corner) -> std::optional<Vector> {
    std::optional<IntegerCompletion::Completed> found = completion_.complete(solution);
    if (!found)
        return std::nullopt;
    found->z.resize(corner.size());
    if (!std::ranges::equal(found->z, corner, std::less_equal<>()))
        return std::nullopt;
    metInexact_ = metInexact_ || !found->isExact;
    return found->isExact ? std::optional(found->z) : std::nullopt;
}

auto GapCheck::askEngine(const Vector& corner) -> Finding {
    if (!engine_)
        engine_ =
            generalEngine(limited_.program, Integrality::kept, run_, strengthFor(limited_.program, Integrality::kept));
    limited_.limit(*engine_, corner);
    const Vector costs = limited_.task.weightedCosts(Vector{1});
    Engine::Outcome outcome = engine_->minimise(costs, Engine::Effort::optimum);
    if (outcome.bound == -infinity)
        outcome = engine_->minimise(Vector(costs.size()), Engine::Effort::optimum);
    std::ranges::reverse(outcome.solutions); // the best first
    for (const Vector& solution : outcome.solutions)
        if (std::optional<Vector> z = completedWithin(solution, corner))
            return {std::move(z)};
    return {std::nullopt, outcome.bound == infinity};
}

/// Depth first, until the first solution. Only a relaxation that is proven infeasible is pruned.
void GapCheck::branch(const Vector& corner, int depth, Finding& finding) {
    if (--nodesLeft_ < 0 || depth > 200 + 4 * std::ssize(variables_)) {
        // No proof is left to be had, and only a short search for a fault is still worth while.
        nodesLeft_ /= 2;
        finding.isCertain = false;
        return;
    }
    const Prover::Answer answer =
        limited_.prover.minimiseWithin(0, corner[0] - limited_.program.objectives[0].constant);
    if (answer.outcome == Prover::Outcome::infeasible)
        return;
    int chosen = -1;
    double furthest = -1;
    for (int index = 0; index < std::ssize(variables_); ++index) {
        const Variable& variable = variables_[index];
        const double off = std::abs(answer.solution[index] - std::round(answer.solution[index]));
        if (variable.integer && variable.lower < variable.upper && off > furthest)
            std::tie(chosen, furthest) = std::pair(index, off);
    }
    if (furthest <= tolerance::integrality)
        finding.z = completedWithin(answer.solution, corner);
    if (finding.z || chosen < 0)
        return;
    Variable& split = variables_[chosen];
    const Variable whole = split;
    const double below = std::clamp(std::floor(answer.solution[chosen]), whole.lower, whole.upper - 1);
    const bool leansUp = answer.solution[chosen] >= below + 0.5;
    for (const bool upwards : {leansUp, !leansUp}) {
        split.lower = upwards ? below + 1 : whole.lower;
        split.upper = upwards ? whole.upper : below;
        limited_.basis.setBounds(chosen, split.lower, split.upper);
        if (!finding.z)
            branch(corner, depth + 1, finding);
    }
    split = whole;
    limited_.basis.setBounds(chosen, whole.lower, whole.upper);
}

auto GapCheck::findWithin(const Vector& corner) -> Finding {
    metInexact_ = false;
    try {
        if (suitsEngine(corner))
            if (Finding finding = askEngine(corner); finding.isCertain)
                return finding;
    } catch (const NumericalTrouble&) {
        engine_.reset();
        trustsEngine_ = false;
    }
    constexpr int mostNodes = 100'000;
    nodesLeft_ = mostNodes;
    limited_.limit(limited_.basis, corner);
    Finding finding;
    branch(corner, 0, finding);
    finding.isCertain = finding.isCertain && !metInexact_;
    return finding;
}

Checker::Search GapCheck::searchGaps(const std::vector<Vector>& points) {
    std::vector<Vector> zones{Vector(units_.size(), infinity)};
    Checker::Search search;
    for (const Vector& point : points) {
        run_.throwIfStopped();
        Vector steps;
        for (std::size_t k = 0; k < point.size(); ++k) {
            const double least = std::min(spreadOf(limited_.program.objectives[k].terms).smallest, 1.0);
            // Half a unit short of a point is as good as a whole one, and far from any tolerance.
            steps.push_back(units_[k] > 0 ? std::max(units_[k] / 2, tolerance::representation * std::abs(point[k]))
                                          : tolerance::verified * std::max(std::abs(point[k]), least));
        }
        splitZones(zones, point, steps);
    }
    for (const Vector& zone : zones) {
        ++search.solves;
        Finding finding = findWithin(zone);
        if (finding.z)
            return {std::move(finding.z)};
        search.isCertain = search.isCertain && finding.isCertain;
    }
    return search;
}

} // namespace paretoscope
