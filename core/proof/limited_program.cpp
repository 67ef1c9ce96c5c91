#include "core/proof/limited_program.h"

#include "core/engines/rational/rounded_data.h"

#include <algorithm>

namespace paretoscope {
namespace {

Program withObjectiveRows(Program program, bool forRays) {
    const auto adapt = [forRays](auto& bounded) {
        for (double* bound : {&bounded.lower, &bounded.upper})
            *bound = forRays && std::isfinite(*bound) ? 0 : *bound;
    };
    std::ranges::for_each(program.rows, adapt);
    for (Variable& variable : program.variables) {
        adapt(variable);
        variable.lower = variable.integer ? std::ceil(variable.lower) : variable.lower;
        variable.upper = variable.integer ? std::floor(variable.upper) : variable.upper;
    }
    for (LinearObjective& objective : program.objectives) {
        objective.constant = forRays ? 0 : objective.constant;
        program.rows.push_back({objective.name, objective.terms});
    }
    return program;
}

} // namespace

LimitedProgram::LimitedProgram(Program source, Run& run, bool forRays)
    : program(withObjectiveRows(std::move(source), forRays)), task(program, program.objectives),
      isRounded(hasRoundedNumbers(program)), basis(task), prover(task, basis, run) {
    prover.alwaysExact = prover.alwaysExact && !isRounded;
}

bool LimitedProgram::hasCrossedBounds() const {
    const auto isCrossed = [](const auto& bounded) { return bounded.lower > bounded.upper; };
    return std::ranges::any_of(program.variables, isCrossed) || std::ranges::any_of(program.rows, isCrossed);
}

auto LimitedProgram::valuesOf(const Vector& solution) const -> std::pair<Vector, Vector> {
    std::pair<Vector, Vector> found;
    for (const Activity& activity : task.valuesOf(solution)) {
        found.first.push_back(activity.value);
        found.second.push_back(activity.size);
    }
    found.first.resize(program.objectives.size());
    found.second.resize(program.objectives.size());
    return found;
}

} // namespace paretoscope
