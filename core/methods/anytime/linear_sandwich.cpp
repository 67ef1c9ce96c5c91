#include "core/methods/anytime/linear_sandwich.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/engines/simplex/conflict.h"
#include "core/engines/weighted_program.h"
#include "core/kinds/as_program.h"
#include "core/kinds/demands/path_master.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/methods/anytime/sandwich.h"
#include "core/model/interruptions.h"
#include "core/model/number_range.h"

namespace paretoscope {
namespace {

class ProgramSolver {
public:
    ProgramSolver(const LinearTask& task, bool keepsSolutions, Run& run)
        : task_(task), keepsSolutions_(keepsSolutions), run_(run),
          program_(task, run, WeightedProgram::wantsEngine(task.program, run)), cleaner_(task.program, run) {}

    SupportedPoint solve(std::vector<double> weights, const std::vector<BasisStatus>& start) {
        ++run_.stats().solverCalls;
        Prover::Answer answer = program_.minimise(weights, start);
        if (answer.outcome != Prover::Outcome::optimal || !cleaner_.clean(answer.solution))
            throw NumericalTrouble{};
        SupportedPoint point{std::move(weights), {}, answer.least, {}, program_.statuses()};
        for (const Activity& value : task_.valuesOf(answer.solution)) {
            point.least += point.weights[point.z.size()] * task_.objectives[point.z.size()].constant;
            point.z.push_back(value.value);
        }
        if (keepsSolutions_)
            point.solution = nonZerosOf(task_.reported(std::move(answer.solution)));
        return point;
    }

private:
    const LinearTask& task_;
    const bool keepsSolutions_;
    Run& run_;
    WeightedProgram program_;
    SolutionCleaner cleaner_;
};

template <class Number>
class FlowSolver {
public:
    FlowSolver(const FlowProblem& problem, bool keepsSolutions, Run& run)
        : problem_(problem), keepsSolutions_(keepsSolutions), run_(run), optimiser_(problem, run) {}

    SupportedPoint solve(std::vector<double> weights, const std::vector<BasisStatus>&) {
        ++run_.stats().solverCalls;
        const auto perUnit = [&](std::size_t k) -> Rational {
            return Rational(weights[k]) * rationalOf(1, problem_.costs[k].exponent);
        };
        const Rational first = perUnit(0);
        const Rational second = perUnit(1);
        if ((!optimiser_.basis().isFeasible() && !optimiser_.reachFeasibility()) ||
            optimiser_.minimise({first.get_num() * second.get_den(), second.get_num() * first.get_den()}))
            throw NumericalTrouble{};
        const auto [z1, z2] = optimiser_.inUnits(optimiser_.objectiveValues());
        const double least = weights[0] * z1 + weights[1] * z2;
        SupportedPoint point{std::move(weights), {z1, z2}, least};
        for (int link = 0; keepsSolutions_ && link < problem_.linkCount(); ++link)
            optimiser_.appendArcFlow(link, point.solution);
        std::erase_if(point.solution, [](Entry flow) { return flow.value == 0; });
        return point;
    }

private:
    const FlowProblem& problem_;
    const bool keepsSolutions_;
    Run& run_;
    FlowOptimiser<Number> optimiser_;
};

class DemandSolver {
public:
    DemandSolver(const DemandProblem& problem, bool keepsSolutions, Run& run)
        : keepsSolutions_(keepsSolutions), run_(run), master_(problem, run) {}

    SupportedPoint solve(std::vector<double> weights, const std::vector<BasisStatus>&) {
        ++run_.stats().solverCalls;
        if (!std::exchange(hasBegun_, true) && !master_.begin())
            throw NumericalTrouble{};
        const auto [z1, z2] = master_.minimise({weights[0], weights[1]});
        const double least = weights[0] * z1 + weights[1] * z2;
        return {std::move(weights),
                {z1, z2},
                least,
                keepsSolutions_ ? nonZerosOf(master_.solution()) : std::vector<Entry>()};
    }

private:
    const bool keepsSolutions_;
    Run& run_;
    PathMaster master_;
    bool hasBegun_ = false;
};

template <class Solver, class Model>
void sandwichBy(const Model& model, std::span<const double> sizes, const Accuracy& accuracy, Run& run) {
    const auto makeSolver = [&](Run& own) -> WeightedSolver {
        return [solver = std::make_shared<Solver>(model, run.keepsSolutions(), own)](
                   std::vector<double> weights, const std::vector<BasisStatus>& start) {
            return solver->solve(std::move(weights), start);
        };
    };
    sandwich(makeSolver, sizes, accuracy, run);
}

void sandwichDemands(const DemandsTask& task, const Accuracy& accuracy, Run& run) {
    const DemandProblem problem(task, run.frontier().objectives, run.result().messages);
    run.vectors() = VectorStore(run.keepsSolutions() ? problem.flows.size() : 0);
    std::vector<double> sizes = problem.loadFactors;
    for (std::size_t k = 0; k < sizes.size(); ++k)
        sizes[k] = std::max(sizes[k], problem.ways.empty() ? 0 : std::ranges::max(problem.costs[k]));
    std::ranges::replace(sizes, 0.0, 1.0);
    sandwichBy<DemandSolver>(problem, sizes, accuracy, run);
}

void sandwichFlow(const FlowTask& task, const Accuracy& accuracy, Run& run) {
    const std::optional<FlowProblem> problem = buildFlowProblem(task, run);
    if (!problem)
        return;
    std::vector<double> sizes;
    for (const ScaledIntegers& costs : problem->costs)
        sizes.push_back(scaledToDouble(std::max<Int128>(costs.largest, 1), costs.exponent));
    if (problem->fits64Bits())
        sandwichBy<FlowSolver<std::int64_t>>(*problem, sizes, accuracy, run);
    else
        sandwichBy<FlowSolver<Int128>>(*problem, sizes, accuracy, run);
}

} // namespace

void sandwichLinear(const ResolvedQuestion& question, Run& run) {
    if (const auto* demands = std::get_if<DemandsTask>(&question.task))
        return sandwichDemands(*demands, question.accuracy, run);
    if (const auto* flow = std::get_if<FlowTask>(&question.task);
        flow && question.objectives.size() <= 2 && !limitsAnything(question.limits))
        return sandwichFlow(*flow, question.accuracy, run);
    solveAsProgram(question.task, run, [&](const LinearTask& task, const auto&) {
        std::vector<double> sizes;
        for (const LinearObjective& objective : task.objectives)
            sizes.push_back(spreadOf(objective.terms).middle());
        if (!reportCrossedBounds(task.program, run))
            sandwichBy<ProgramSolver>(task, sizes, question.accuracy, run);
    });
}

} // namespace paretoscope
