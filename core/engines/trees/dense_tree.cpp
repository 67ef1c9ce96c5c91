#include "core/engines/trees/dense_tree.h"

#include "core/model/tolerances.h"

namespace paretoscope {

bool DenseTree::suits(const IntegerTask& task) {
    constexpr std::size_t mostCells = 200'000;
    // An entry too small to pivot on must not add up to a broken bound over a variable's range.
    constexpr double widestRange = tolerance::denseFeasibility / tolerance::pivot;
    const Program& program = task.program;
    return !task.isMixed && task.isWhole[0] && task.hasModestNumbers() &&
           program.variables.size() * program.rows.size() <= mostCells &&
           std::ranges::all_of(program.variables,
                               [](const Variable& variable) { return variable.upper - variable.lower <= widestRange; });
}

void DenseTree::search() {
    if (!DenseBranching::minimise(std::array{DenseTableau::Limit{task_.objectiveRow(1), secondLimit_}}))
        throw NumericalTrouble{};
}

double DenseTree::worstOfUse() const {
    const std::optional<Z> known = archive_.bestWithin(secondLimit_);
    return known ? (*known)[0] - 1 : infinity;
}

bool DenseTree::keep(const std::vector<double>& solution, double value) {
    const Z z = task_.valuesOf(solution);
    return z[1] <= secondLimit_ && z[0] == value && archive_.offer(solution);
}

} // namespace paretoscope
