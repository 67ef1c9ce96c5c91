#include "core/methods/benders/second_stage.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// The master's variables stay in it, to be fixed, but cost nothing.
Program withoutMaster(const LinearTask& task, const Split& split) {
    Program program{task.program.variables, {}, {task.objectives[0], task.objectives[1]}, {}, {}};
    for (int row = 0; row < task.program.rowCount(); ++row)
        if (split.blockOfRow[row] != Split::master)
            program.rows.push_back(task.program.rows[row]);
    for (LinearObjective& objective : program.objectives)
        std::erase_if(objective.terms,
                      [&](const Term& term) { return split.blockOfVariable[term.variable] == Split::master; });
    return program;
}

} // namespace

SecondStage::SecondStage(const LinearTask& task, const Split& split, Run& run)
    : split_(split), program_(withoutMaster(task, split)), task_(program_, program_.objectives), solver_(task_, run) {
    for (const Variable& variable : program_.variables)
        bounds_.push_back({variable.lower, variable.upper});
    for (const Row& row : program_.rows)
        bounds_.push_back({row.lower, row.upper});
    for (int row = 0; run.wantsSteps() && row < task.program.rowCount(); ++row)
        if (split.blockOfRow[row] != Split::master)
            wholeRows_.push_back(row);
}

void SecondStage::load(const Proposal& proposal) {
    if (loaded_ && loaded_->y == proposal.y && loaded_->isRay == proposal.isRay)
        return;
    // Far out along a ray, every finite bound is as good as zero.
    const auto seen = [&](double bound) { return proposal.isRay && std::isfinite(bound) ? 0 : bound; };
    for (int variable = 0; proposal.isRay != (loaded_ && loaded_->isRay) && variable < std::ssize(bounds_); ++variable)
        solver_.basis().setBounds(variable, seen(bounds_[variable][0]), seen(bounds_[variable][1]));
    for (std::size_t index = 0; index < proposal.y.size(); ++index)
        solver_.basis().setBounds(split_.masterVariables[index], proposal.y[index], proposal.y[index]);
    loaded_ = proposal;
}

void loosen(SimplexBasis& basis) {
    if (basis.feasibilityTolerance() > tolerance::loosestSubproblem)
        throw NumericalTrouble{};
    basis.tolerate(4 * basis.feasibilityTolerance());
}

auto SecondStage::solutionOf(std::vector<double> values) const -> Solution {
    const std::vector<Activity> z = task_.valuesOf(values, true);
    return {std::move(values), {z[0].value, z[1].value}};
}

auto SecondStage::cutFrom(const std::vector<double>& reduced, Weights weights) const -> Cut {
    Cut cut{weights};
    for (int index = 0; index < std::ssize(split_.masterVariables); ++index)
        if (const double rate = reduced[split_.masterVariables[index]]; rate != 0)
            cut.terms.push_back({index, rate});
    for (int variable = 0; variable < std::ssize(reduced); ++variable) {
        const double bound = bounds_[variable][reduced[variable] > 0 ? 0 : 1];
        // Towards a missing bound, a reduced cost can only be rounding noise.
        const int row = variable - program_.variableCount();
        if ((row < 0 && split_.blockOfVariable[variable] == Split::master) || !std::isfinite(bound))
            continue;
        cut.constant += reduced[variable] * bound;
        if (!wholeRows_.empty() && reduced[variable] != 0 && (row >= 0 || bound != 0) &&
            cut.duals.size() <= BendersRun::mostListed)
            cut.duals.push_back({row < 0 ? variable : program_.variableCount() + wholeRows_[row], reduced[variable]});
    }
    return cut;
}

void SecondStage::cutIfShort(const Proposal& proposal, Weights weights, Finding& finding) const {
    const std::array<double, 2>& z = finding.vertices.back().z;
    if (weights[0] * (z[0] - proposal.theta[0]) + weights[1] * (z[1] - proposal.theta[1]) > 0)
        finding.cuts.push_back(cutFrom(solver_.reducedCosts(task_.weightedCosts(weights)), weights));
}

auto SecondStage::solve(const Proposal& proposal, Weights weights) -> Finding {
    load(proposal);
    Finding finding;
    const WarmProgram::Outcome outcome = solver_.minimise(task_.weightedCosts(weights));
    if (outcome == WarmProgram::Outcome::infeasible)
        return {false, {cutFrom(solver_.contradiction(), {})}};
    if (outcome == WarmProgram::Outcome::ray) {
        finding.rayBefore = solutionOf(solver_.ray());
    } else {
        finding.vertices.push_back(solutionOf(solver_.solution()));
        cutIfShort(proposal, weights, finding);
    }
    return finding;
}

auto SecondStage::sweep(const Proposal& proposal) -> Finding {
    Finding finding = solve(proposal, {1, 0});
    while (finding.isFeasible && finding.vertices.empty() && finding.rayBefore->z[1] > 0) {
        const Solution ray = *finding.rayBefore;
        finding = solve(proposal, breakingEven(ray.z));
        if (finding.rayBefore && breakingEven(finding.rayBefore->z)[0] >= breakingEven(ray.z)[0] &&
            finding.rayBefore->z[1] > 0)
            throw NumericalTrouble{};
        finding.rayBefore = finding.rayBefore.value_or(ray);
    }
    using Kind = WarmProgram::Edge::Kind;
    Patience patience(std::ssize(bounds_));
    for (Kind kind = Kind::moved; kind == Kind::moved && !finding.vertices.empty(); patience.spend()) {
        const WarmProgram::Edge edge = solver_.advance();
        kind = edge.kind;
        if (kind == Kind::moved)
            finding.vertices.push_back(solutionOf(solver_.solution()));
        if (kind == Kind::ray)
            finding.rayAfter = solutionOf(solver_.ray());
        cutIfShort(proposal, edge.weights, finding);
    }
    return finding;
}

auto SecondStage::Finding::reaching(const std::array<double, 2>& theta, const std::array<double, 2>& units) const
    -> Solution {
    // This rises along the frontier, and is zero where both objectives are equally far from θ.
    const auto slant = [&](const std::array<double, 2>& z) { return z[0] / units[0] - z[1] / units[1]; };
    const auto next =
        std::ranges::find_if(vertices, [&](const Solution& vertex) { return slant(vertex.z) >= slant(theta); });
    const bool inside = next != vertices.begin() && next != vertices.end();
    Solution reached = next == vertices.begin() ? *next : next[-1];
    const std::optional<Solution>& ray = next == vertices.begin() ? rayBefore : rayAfter;
    if (!inside && !ray)
        return reached;
    const double share =
        (slant(theta) - slant(reached.z)) / (inside ? slant(next->z) - slant(reached.z) : slant(ray->z));
    if (share < tolerance::slope || (inside && share > 1 - tolerance::slope))
        return share < tolerance::slope ? reached : *next;
    for (std::size_t index = 0; index < reached.values.size(); ++index)
        reached.values[index] += share * (inside ? next->values[index] - reached.values[index] : ray->values[index]);
    for (std::size_t k = 0; k < reached.z.size(); ++k)
        reached.z[k] += share * (inside ? next->z[k] - reached.z[k] : ray->z[k]);
    return reached;
}

} // namespace paretoscope
