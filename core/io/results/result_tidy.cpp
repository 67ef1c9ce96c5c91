#include "core/io/common/writing.h"
#include "core/io/results/results.h"
#include "core/kinds/kinds.h"

#include <ostream>

namespace paretoscope {

void writeResultTidy(std::ostream& out, const Problem& problem, const Result& result) {
    const Frontier& frontier = result.frontier;
    const auto* program = std::get_if<Program>(&problem);
    const std::unique_ptr<Solutions> solutions = result.solutions.areKept ? solutionsOf(problem, result) : nullptr;
    const std::vector<bool>& listed = result.solutions.listed;
    out << "point,solution,kind,name,value,status\n";
    for (int point = 0; point < frontier.pointCount() && out; ++point) {
        for (int other = 0; other < (solutions ? frontier.points[point].solutionCount : 1); ++other) {
            const auto writeRow = [&](const char* kind, const std::string& name, double value) {
                out << point + 1 << ',' << other + 1 << ',' << kind << ',' << csvText(name) << ',' << toArgument(value)
                    << ','
                    << (frontier.points[point].isOpen && !lacksPoints(result.status) ? "open" : nameOf(result.status))
                    << '\n';
            };
            for (int k = 0; k < frontier.objectiveCount(); ++k)
                writeRow("objective", frontier.objectives[k].name, frontier.points[point].values[k]);
            for (const auto& [item, value] : solutions ? solutions->byItem({point, 0, other}) : std::vector<Entry>())
                if (!program)
                    writeRow("arc", std::to_string(item + 1) + ": " + std::get<Network>(problem).arcName(item), value);
                else if (listed.empty() || listed[item])
                    writeRow("variable", program->variables[item].name, value);
        }
    }
}

} // namespace paretoscope
