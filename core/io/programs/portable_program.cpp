#include "core/io/programs/portable_program.h"

#include "core/io/text/lp_tokens.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

void moveConstantsToVariable(Program& program, Writing& writing) {
    const auto hasConstant = [](const LinearObjective& objective) { return objective.constant != 0; };
    // No format has a way to write an objective without any variable.
    if (std::ranges::none_of(program.objectives, hasConstant) && !program.variables.empty())
        return;
    std::string name = "Constant";
    while (std::ranges::count(program.variables, name, &Variable::name) > 0)
        name += '_';
    for (LinearObjective& objective : program.objectives) {
        if (hasConstant(objective))
            objective.terms.push_back({program.variableCount(), objective.constant});
        objective.constant = 0;
    }
    program.variables.push_back({name, 1, 1});
    writing.warn(Core::tr("solvers disagree on constants in objectives, so the variable %1, fixed at 1, carries them"),
                 name);
}

void roundIntegerBounds(Program& program, Writing& writing) {
    std::vector<std::string> rounded;
    for (Variable& variable : program.variables) {
        const double lower = std::ceil(variable.lower) + 0.0;
        const double upper = std::floor(variable.upper) + 0.0;
        if (!variable.integer || (lower == variable.lower && upper == variable.upper))
            continue;
        variable.lower = lower;
        variable.upper = upper;
        rounded.push_back(variable.name);
    }
    if (!rounded.empty())
        writing.warn(Core::tr("the bounds of these whole numbers were rounded inwards, as GLPK needs: %1"),
                     listOf(rounded, 6));
}

/// Solvers refuse such bounds or mend them, each in its own way, but all find a row that cannot hold infeasible.
void moveCrossedBoundsToRows(Program& program, Writing& writing) {
    std::vector<std::string> crossed;
    for (int index = 0; index < program.variableCount(); ++index) {
        if (Variable& variable = program.variables[index]; variable.lower > variable.upper) {
            program.rows.push_back({variable.name + "_upper", {{index, 1}}, -infinity, variable.upper});
            variable.upper = infinity;
            crossed.push_back(variable.name);
        }
    }
    if (!crossed.empty())
        writing.warn(Core::tr("upper bounds that lie below the lower ones were written as rows: %1"),
                     listOf(crossed, 6));
}

/// GLPK takes 1e30 for a real limit, and then finds wrong optima. In MPS an N row would be an objective.
void dropRowsWithoutLimit(Program& program, Writing& writing) {
    const auto hasNoLimit = [](const Row& row) { return row.lower == -infinity && row.upper == infinity; };
    std::vector<std::string> dropped;
    for (const Row& row : program.rows)
        if (hasNoLimit(row))
            dropped.push_back(row.name);
    if (std::erase_if(program.rows, hasNoLimit) > 0)
        writing.warn(Core::tr("rows without a limit are left out: %1"), listOf(dropped, 6));
}

} // namespace

Program portableProgram(const Program& program, Writing& writing) {
    Program portable{program.variables, program.rows, program.objectives, {}, {}};
    moveConstantsToVariable(portable, writing);
    roundIntegerBounds(portable, writing);
    moveCrossedBoundsToRows(portable, writing);
    dropRowsWithoutLimit(portable, writing);
    writing.loses({{std::ranges::count(tokeniseLp(program.text, true), LpToken::Kind::comment, &LpToken::kind) > 0,
                    Core::tr("the comments are left out; only a .pscope project keeps them")}});
    return portable;
}

std::string limitText(double limit) {
    return std::isinf(limit) ? (limit < 0 ? "-1e30" : "1e30") : fmt::format("{}", limit + 0.0);
}

} // namespace paretoscope
