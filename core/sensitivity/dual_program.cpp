#include "core/sensitivity/dual_program.h"

#include <cmath>
#include <set>

namespace paretoscope {

Program dualOf(const Program& primal, const std::vector<Objective>& objectives, const std::vector<double>& weights) {
    const bool maximises = objectives[0].sense == Sense::maximise;
    Program dual;
    LinearObjective& goal =
        dual.objectives.emplace_back(LinearObjective{"dual", maximises ? Sense::minimise : Sense::maximise});
    std::vector<double> costs(primal.variables.size());
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        const LinearObjective sum = sumOf(primal, objectives[k]);
        goal.constant += weights[k] * sum.constant;
        for (const Term& term : sum.terms)
            costs[term.variable] += weights[k] * term.coefficient;
    }

    std::vector<Row> rows = primal.rows;
    for (int index = 0; index < primal.variableCount(); ++index) {
        const Variable& variable = primal.variables[index];
        const int side = variable.lower == 0 ? 1 : variable.upper == 0 ? -1 : 0;
        rows.push_back(
            {variable.name, {{index, 1}}, side > 0 ? -infinity : variable.lower, side < 0 ? infinity : variable.upper});
        const int relation = maximises ? side : -side;
        dual.rows.push_back(
            {variable.name, {}, relation < 0 ? -infinity : costs[index], relation > 0 ? infinity : costs[index]});
    }
    std::set<std::string> taken;
    // A rise of an upper limit, whose side is 1, can only help.
    const auto addPrice = [&](const Row& row, std::string name, double limit, int side) {
        while (!taken.insert(name).second)
            name += '_';
        const int sign = maximises ? side : -side;
        for (const Term& term : row.terms)
            dual.rows[term.variable].terms.push_back({dual.variableCount(), term.coefficient});
        if (limit != 0)
            goal.terms.push_back({dual.variableCount(), limit});
        dual.variables.push_back({name, sign > 0 ? 0 : -infinity, sign < 0 ? 0 : infinity});
    };
    for (const Row& row : rows) {
        const std::string name = "y_" + row.name;
        const bool hasBoth = std::isfinite(row.lower) && std::isfinite(row.upper);
        if (row.lower == row.upper) {
            addPrice(row, name, row.lower, 0);
            continue;
        }
        if (std::isfinite(row.lower))
            addPrice(row, hasBoth ? name + "_lower" : name, row.lower, -1);
        if (std::isfinite(row.upper))
            addPrice(row, hasBoth ? name + "_upper" : name, row.upper, 1);
    }
    return dual;
}

} // namespace paretoscope
