#include "core/lexicographic.h"

#include "core/engines/simplex/linear_task.h"
#include "core/frontier/clipping.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace paretoscope {
namespace {

/// Minimised, the most important first. Objectives that were given the same priority are blended by their weights.
std::vector<LinearObjective> stagesOf(const Program& program, const std::vector<Objective>& objectives) {
    std::vector<LinearObjective> sums;
    sums.reserve(objectives.size());
    for (const Objective& objective : objectives)
        sums.push_back(sumOf(program, objective));
    const bool isRanked = std::ranges::any_of(sums, [&](const LinearObjective& sum) {
        return sum.rank.priority != sums[0].rank.priority || sum.rank.weight != sums[0].rank.weight;
    });
    std::map<double, LinearObjective, std::greater<>> byPriority;
    for (const LinearObjective& sum : sums) {
        const double priority = isRanked ? sum.rank.priority : -static_cast<double>(byPriority.size());
        LinearObjective& stage = byPriority.try_emplace(priority, LinearObjective{.name = sum.name}).first->second;
        const double factor = signOf(sum.sense) * sum.rank.weight;
        for (const Term& term : sum.terms)
            stage.terms.push_back({term.variable, factor * term.coefficient});
        mergeTerms(stage.terms);
        stage.constant += factor * sum.constant;
        stage.rank.absoluteTolerance = std::max(stage.rank.absoluteTolerance, sum.rank.absoluteTolerance);
        stage.rank.relativeTolerance = std::max(stage.rank.relativeTolerance, sum.rank.relativeTolerance);
    }
    std::vector<LinearObjective> stages;
    stages.reserve(2 * byPriority.size());
    for (auto& [priority, stage] : byPriority)
        stages.push_back(std::move(stage));
    // What gave way takes back as much as costs the later ones nothing, which makes the point efficient.
    for (std::size_t index = 0; index + 1 < byPriority.size(); ++index)
        if (stages[index].rank != ObjectiveRank{})
            stages.emplace_back(stages[index]).rank = {};
    stages[byPriority.size() - 1].rank = {};
    return stages;
}

Result planInTurn(const ResolvedQuestion& resolved, const Question& question, const SolveStage& solveStage) {
    const Program& source = std::get<PlanTask>(resolved.task).program;
    Problem problem = Program{source.variables, source.rows, {}, {}, {}};
    auto& program = std::get<Program>(problem);
    Result best;
    std::vector<double> solution;
    for (const LinearObjective& stage : stagesOf(source, resolved.objectives)) {
        // A large constant would cost the optimum its last digits.
        program.objectives = {stage};
        const double constant = std::exchange(program.objectives[0].constant, 0);
        Result next = solveStage(problem, {.relax = question.relax});
        // The last optimum, as a double, can lie a hair below the true one.
        for (double hair = tolerance::representation;
             next.status == Status::infeasible && !solution.empty() && hair < 10 * tolerance::objective; hair *= 30) {
            for (Row& row : std::span(program.rows).subspan(source.rows.size()))
                row.upper += hair * evaluate(row.terms, solution).size;
            next = solveStage(problem, {.relax = question.relax});
        }
        if (next.status == Status::unbounded)
            fail(Code::badQuestion, {}, Core::tr("%1 improves without end, so no solution is best in it"),
                 excerpt(stage.name));
        if (next.status == Status::infeasible && !solution.empty()) {
            best.status = Status::partial;
            best.messages.push_back(
                makeMessage(Code::stopped, {},
                            Core::tr("rounding errors stopped the search; bring the coefficients closer in size")));
            break;
        }
        if (!next.frontier.points.empty())
            solution = vectorAt(next, {});
        best = std::move(next);
        if (best.status != Status::complete)
            break;
        const double value = evaluate(stage.terms, solution).value;
        const double leeway =
            std::max(stage.rank.absoluteTolerance, stage.rank.relativeTolerance * std::abs(value + constant));
        program.rows.push_back(limitRow(program.objectives[0], value + leeway));
    }
    best.frontier = {};
    if (solution.empty())
        return best;
    best.solutions.vectors() = VectorStore(source.variableCount());
    Point& point = best.frontier.points.emplace_back(Point{.solution = best.solutions.vectors().append(solution)});
    for (const Objective& objective : resolved.objectives) {
        const LinearObjective sum = sumOf(source, objective);
        const Activity reached = evaluate(sum.terms, solution);
        point.values.push_back(tidied(reached.value, reached.size) + sum.constant + 0.0);
    }
    return best;
}

/// Each stage adds an objective, and holds those before it to their best.
Result networkInTurn(const ResolvedQuestion& resolved, Question question, const SolveStage& solveStage) {
    const std::vector<Objective>& objectives = resolved.objectives;
    const auto spell = [&](std::size_t count) {
        question.objectives.resize(count);
        std::ranges::transform(std::span(objectives).first(count), question.objectives.begin(), &Objective::spelling);
    };
    Limits limits = resolved.limits;
    // Limits, the load and the amount that is sent count only among the objectives.
    const bool needsAll = limitsAnything(limits) || anyHas(objectives, Measure::flow) ||
                          anyHas(objectives, Measure::load) || std::ranges::any_of(objectives, &Objective::isCharge);
    limits.resize(objectives.size());
    for (std::size_t count = needsAll ? objectives.size() : 1;; ++count) {
        spell(count);
        question.limits = spellLimits(objectives, limits);
        Result stage = solveStage(resolved.problem, question);
        const auto improvesFirst = [&](const std::vector<double>& ray) {
            return signOf(objectives[0].sense) * ray[0] < 0;
        };
        if (std::ranges::any_of(stage.frontier.allRays(), improvesFirst))
            fail(Code::badQuestion, {}, Core::tr("%1 improves without end, so no solution is best in it"),
                 excerpt(objectives[0].name));
        if (stage.status != Status::complete || count == objectives.size()) {
            std::vector<Point> points = std::move(stage.frontier.points);
            points.resize(count == objectives.size() ? std::min<std::size_t>(points.size(), 1) : 0);
            stage.frontier = {};
            stage.frontier.points = std::move(points);
            return stage;
        }
        std::ranges::copy(stage.frontier.points[0].values, limits.begin());
    }
}

} // namespace

Result solveInTurn(const ResolvedQuestion& resolved, const Question& question, const SolveStage& solveStage) {
    Question plain = question;
    plain.lexicographic = false;
    Result result = std::holds_alternative<PlanTask>(resolved.task) ? planInTurn(resolved, plain, solveStage)
                                                                    : networkInTurn(resolved, plain, solveStage);
    result.domain = resolved.domain;
    result.limits = resolved.limits;
    result.gap.reset();
    result.isLexicographic = true;
    result.frontier.objectives = resolved.objectives;
    result.frontier.isContinuous = resolved.domain == Domain::continuous;
    for (Point& point : result.frontier.points) {
        point.lambda.reset();
        point.proven = result.status == Status::complete;
    }
    return result;
}

} // namespace paretoscope
