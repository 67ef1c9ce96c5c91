#include "core/methods/mixed/chain_finder.h"

#include "core/engines/simplex/weighted_simplex.h"
#include "core/methods/linear/simplex.h"
#include "core/model/interruptions.h"
#include "core/proof/proven_frontier.h"

namespace paretoscope {

std::shared_ptr<const Chain> ChainFinder::chainOf(const std::vector<double>& plan) {
    const auto chain = std::make_shared<Chain>();
    if (!model_.hasAmounts()) {
        if (!model_.isFeasible(plan))
            return nullptr;
        const std::vector<LinearObjective>& objectives = model_.program.objectives;
        chain->vertices = {{evaluate(objectives[0].terms, plan).value, evaluate(objectives[1].terms, plan).value}};
        chain->solutions = VectorStore(model_.program.variableCount());
        chain->solutionAt = {chain->solutions.append(plan)};
        return chain;
    }
    if (!fixed_)
        fixed_.emplace(model_.program).task.cleansSolutions = true;
    for (const int index : model_.integers) {
        Variable& variable = fixed_->program.variables[index];
        variable.lower = variable.upper = plan[index];
        fixed_->basis.setBounds(index, plan[index], plan[index]);
    }
    try {
        model_.needsProofs ? prove(*chain) : sweep(*chain);
    } catch (const NumericalTrouble&) {
        if (model_.needsProofs)
            throw;
        prove(*chain = {});
    }
    return chain->vertices.empty() ? nullptr : chain;
}

void ChainFinder::sweep(Chain& chain) {
    SimplexBasis& basis = fixed_->basis;
    if (!fixed_->firstVertex.empty())
        basis.restore(fixed_->firstVertex);
    if (minimiseWeighted(basis, {1, 0}, run_).kind == WeightedOutcome::Kind::infeasible)
        return;
    fixed_->firstVertex = basis.statuses();
    Result swept;
    Run part(swept, run_);
    swept.solutions.vectors() = VectorStore(model_.program.variableCount());
    if (sweepFrom(basis, fixed_->task, part) || swept.status != Status::complete || !swept.frontier.allRays().empty())
        throw NumericalTrouble{};
    run_.stats().pivots += swept.stats.pivots;
    for (const Point& point : swept.frontier.points) {
        chain.vertices.push_back({point.values[0], point.values[1]});
        chain.solutionAt.push_back(point.solution);
    }
    chain.solutions = std::move(swept.solutions.vectors());
    // A plan can be feasible to the simplex's tolerance alone, as beside a limit that it just misses.
    if (!chain.vertices.empty() && !model_.isFeasible(chain.solutions.dense(chain.solutionAt.front())))
        throw NumericalTrouble{};
}

void ChainFinder::prove(Chain& chain) {
    ProvenFrontier proven(fixed_->task, run_);
    if (proven.status == Status::unbounded || !proven.rays.empty())
        throw NumericalTrouble{};
    for (const ProvenFrontier::Vertex& vertex : proven.vertices) {
        chain.vertices.push_back({vertex.z[0], vertex.z[1]});
        chain.solutionAt.push_back(vertex.solution);
    }
    chain.solutions = std::move(proven.solutions);
}

} // namespace paretoscope
