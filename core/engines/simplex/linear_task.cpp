#include "core/engines/simplex/linear_task.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

double tidied(double value, double size) {
    constexpr double sixDecimals = 1e6;
    const double rounded = std::rint(value * sixDecimals) / sixDecimals;
    return std::abs(rounded - value) <= tolerance::tidy * size ? rounded + 0.0 : value;
}

LinearTask::LinearTask(const Program& constraints, std::span<const LinearObjective> chosen)
    : program(constraints), objectives(std::max<std::size_t>(chosen.size(), 2)) {
    for (std::size_t k = 0; k < chosen.size(); ++k) {
        const int sign = signOf(chosen[k].sense);
        objectives[k] = {chosen[k].name, Sense::minimise, chosen[k].terms, sign * chosen[k].constant};
        for (Term& term : objectives[k].terms)
            term.coefficient *= sign;
    }
}

std::vector<double> LinearTask::weightedCosts(std::span<const double> weights) const {
    std::vector<double> costs(program.variables.size());
    for (std::size_t k = 0; k < weights.size(); ++k) {
        for (const Term& term : objectives[k].terms) {
            const double part = weights[k] * term.coefficient;
            double& cost = costs[term.variable];
            cost = std::abs(cost + part) > tolerance::objective * std::abs(part) ? cost + part : 0;
        }
    }
    return costs;
}

std::vector<Activity> LinearTask::valuesOf(std::span<const double> solution, bool isRay) const {
    std::vector<Activity> values;
    values.reserve(objectives.size());
    for (const LinearObjective& objective : objectives) {
        const Activity sum = evaluate(objective.terms, solution);
        const double constant = isRay ? 0 : objective.constant;
        const double size = sum.size + std::abs(constant);
        values.push_back({!isRay                                              ? tidied(sum.value + constant, size)
                          : std::abs(sum.value) > tolerance::objective * size ? sum.value
                                                                              : 0,
                          size});
    }
    return values;
}

std::vector<double> LinearTask::reported(std::vector<double> solution) const {
    for (double& value : solution)
        if (value != 0)
            value = tidied(value, std::abs(value));
    return reportedAs ? reportedAs(solution) : solution;
}

int LinearTask::store(std::vector<double> solution, Run& run) const {
    return run.vectors().append(run.keepsSolutions() ? reported(std::move(solution)) : std::vector<double>());
}

LinearTask prepareLinearTask(const Program& program, Run& run) {
    std::vector<LinearObjective> chosen;
    for (const Objective& objective : run.frontier().objectives)
        chosen.push_back(sumOf(program, objective));
    run.vectors() = VectorStore(run.keepsSolutions() ? program.variableCount() : 0);
    return {program, chosen};
}

void VertexRecorder::record(std::vector<double> values) {
    if (task_.cleansSolutions && run_.keepsSolutions())
        cleaner_.clean(values);
    const std::vector<Activity> at = task_.valuesOf(values);
    record(at, std::move(values));
}

void VertexRecorder::record(const std::vector<Activity>& at, std::vector<double> values) {
    const std::array z{at[0].value, at[1].value};
    const std::array noise{accuracy_ * at[0].size, accuracy_ * at[1].size};
    if (!recorded_.empty() && z[1] >= recorded_.back()[1] - noise[1])
        return;
    const auto lastIsNoVertex = [&] {
        const std::array<double, 2>& last = recorded_.back();
        if (z[0] <= last[0] + noise[0] || recorded_.size() < 2)
            return z[0] <= last[0] + noise[0];
        const std::array<double, 2>& before = recorded_[recorded_.size() - 2];
        return (before[1] - z[1]) * (last[0] + noise[0] - before[0]) +
                   (z[0] - before[0]) * (last[1] + noise[1] - before[1]) >=
               0;
    };
    while (!recorded_.empty() && lastIsNoVertex()) {
        recorded_.pop_back();
        run_.frontier().points.pop_back();
    }
    recorded_.push_back(z);
    run_.addPoint(z[0], z[1], task_.store(std::move(values), run_));
}

} // namespace paretoscope
