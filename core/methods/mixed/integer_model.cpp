#include "core/methods/mixed/integer_model.h"

#include "core/engines/simplex/conflict.h"
#include "core/engines/weighted_program.h"
#include "core/model/number_range.h"
#include "core/model/tolerances.h"

namespace paretoscope {

IntegerModel::IntegerModel(std::vector<IntegerTask> tasks)
    : program(combined(tasks)), linear(program, program.objectives), tasks_(std::move(tasks)) {
    for (int index = 0; index < program.variableCount(); ++index)
        if (program.variables[index].integer)
            integers.push_back(index);
}

bool IntegerModel::measure(Run& run) {
    if (reportCrossedBounds(program, run))
        return false;
    WeightedProgram relaxation(linear, run, WeightedProgram::wantsEngine(program, run));
    std::vector<std::vector<Z>> typical(tasks_.size());
    for (std::size_t k = 0; k < tasks_.size(); ++k) {
        std::vector<double> weights(tasks_.size());
        weights[k] = 1;
        const Prover::Answer answer = relaxation.minimise(weights);
        if (answer.outcome == Prover::Outcome::infeasible) {
            reportConflict(program, answer.conflictingRows, run);
            return false;
        }
        if (answer.outcome == Prover::Outcome::ray)
            fail(Code::integerVariables, {}, Core::tr("%1 improves without end; give the variables bounds"),
                 excerpt(run.frontier().objectives[k].name));
        ideal.push_back(answer.least);
        for (std::size_t other = 0; other < tasks_.size(); ++other)
            typical[other].push_back(tasks_[other].valuesOf(answer.solution));
    }
    trustsEngine = true;
    for (std::size_t k = 0; k < tasks_.size(); ++k) {
        IntegerTask& task = tasks_[k];
        task.measure(typical[k]);
        needsProofs = needsProofs || task.needsProofs || (isWhole(k) && task.margin[0] > tolerance::wholeLeeway / 2);
        trustsEngine = trustsEngine && task.hasModestNumbers();
        const Spread costs = spreadOf(program.objectives[k].terms);
        const double span = std::ranges::max(typical[k])[0] - ideal[k];
        spans.push_back(std::max(
            {span, tolerance::agreement * std::abs(ideal[k]), isWhole(k) ? 1 : costs.smallest * tolerance::agreement}));
        leastSizes_.push_back(isWhole(k) ? 1 : std::min(costs.smallest, spans[k]));
    }
    trustsEngine = trustsEngine && !needsProofs;
    return true;
}

double IntegerModel::stepAt(std::size_t k, double value) const {
    const double share = needsProofs ? tolerance::provenMixedStep : tolerance::mixedStep;
    return isWhole(k) ? std::max(1 - tolerance::wholeLeeway, tolerance::objective * std::abs(value))
                      : share * (std::abs(value) + leastSizes_[k]);
}

std::vector<double> IntegerModel::rounded(std::span<const double> values) const {
    std::vector<double> whole(values.begin(), values.begin() + program.variableCount());
    for (const int index : integers)
        whole[index] =
            std::clamp(std::round(whole[index]), program.variables[index].lower, program.variables[index].upper) + 0.0;
    if (tasks_[0].complete)
        tasks_[0].complete(whole);
    return whole;
}

bool IntegerModel::isFeasible(std::span<const double> solution) const {
    return tasks_[0].isFeasible(solution, tolerance::mixedRow);
}

int IntegerModel::store(std::span<const double> solution, Run& run) const {
    if (!run.keepsSolutions())
        return run.vectors().append({});
    return tasks_[0].reportedAs ? run.vectors().append(tasks_[0].reportedAs(solution)) : run.vectors().append(solution);
}

} // namespace paretoscope
