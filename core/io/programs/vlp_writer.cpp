#include "core/io/common/writing.h"

#include <fmt/core.h>

#include <algorithm>

namespace paretoscope {
namespace {

std::string vlpBounds(double lower, double upper) {
    if (lower == -infinity)
        return upper == infinity ? "f" : fmt::format("u {}", upper);
    return upper == infinity ? fmt::format("l {}", lower)
           : lower == upper  ? fmt::format("s {}", lower)
                             : fmt::format("d {} {}", lower, upper);
}

} // namespace

void writeVlp(const Project& project, Writing& writing) {
    Program program = std::get<Program>(project.problem);
    const Sense sense = program.objectives[0].sense;
    const auto hasConstant = [](const LinearObjective& objective) { return objective.constant != 0; };
    writing.loses(
        {{true, Core::tr("VLP has no names: variables, rows and objectives are numbered")},
         {std::ranges::any_of(program.variables, &Variable::integer),
          Core::tr("VLP has no integer variables: this is the relaxation")},
         {std::ranges::count(program.objectives, sense, &LinearObjective::sense) < std::ssize(program.objectives),
          Core::tr("VLP has one sense for all objectives: the others have their signs turned")},
         {std::ranges::any_of(program.objectives, hasConstant),
          Core::tr("VLP has no constants: a last variable, fixed at 1, stands for them")}});
    if (std::ranges::any_of(program.objectives, hasConstant)) {
        for (LinearObjective& objective : program.objectives)
            objective.terms.push_back({program.variableCount(), objective.constant});
        program.variables.push_back({{}, 1, 1});
    }
    std::string body;
    std::array<std::size_t, 2> counts{};
    for (int row = 0; row < program.rowCount(); ++row) {
        counts[0] += program.rows[row].terms.size();
        for (const Term& term : program.rows[row].terms)
            body += fmt::format("a {} {} {}\n", row + 1, term.variable + 1, term.coefficient);
    }
    for (std::size_t k = 0; k < program.objectives.size(); ++k) {
        counts[1] += program.objectives[k].terms.size();
        for (const Term& term : program.objectives[k].terms)
            body += fmt::format("o {} {} {}\n", k + 1, term.variable + 1,
                                program.objectives[k].sense == sense ? term.coefficient : -term.coefficient);
    }
    for (int row = 0; row < program.rowCount(); ++row)
        body += fmt::format("i {} {}\n", row + 1, vlpBounds(program.rows[row].lower, program.rows[row].upper));
    for (int column = 0; column < program.variableCount(); ++column)
        body += fmt::format("j {} {}\n", column + 1,
                            vlpBounds(program.variables[column].lower, program.variables[column].upper));
    writing.text =
        fmt::format("p vlp {} {} {} {} {} {}\n{}e\n", sense == Sense::maximise ? "max" : "min", program.rowCount(),
                    program.variableCount(), counts[0], program.objectives.size(), counts[1], body);
}

} // namespace paretoscope
