#include "core/engines/rational/rounded_data.h"

#include "core/engines/simplex/weighted_simplex.h"
#include "core/model/rational.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

bool hasRoundedNumbers(std::span<const Term> terms) {
    return std::ranges::any_of(terms, [](const Term& term) { return roundingOf(term.coefficient) > 0; });
}

bool hasRoundedNumbers(const Program& program) {
    const auto hasRoundedBound = [](const auto& item) { return roundingOf(item.lower) + roundingOf(item.upper) > 0; };
    return std::ranges::any_of(program.variables, hasRoundedBound) ||
           std::ranges::any_of(program.rows,
                               [&](const Row& row) { return hasRoundedBound(row) || hasRoundedNumbers(row.terms); });
}

double roundingIn(const Row& row, const Program& program, std::span<const double> solution) {
    double room = std::max(roundingOf(row.lower), roundingOf(row.upper));
    for (const auto& [index, coefficient] : row.terms) {
        const Variable& variable = program.variables[index];
        room += roundingOf(coefficient) * std::abs(solution[index]) +
                std::abs(coefficient) * std::max(roundingOf(variable.lower), roundingOf(variable.upper));
    }
    return room;
}

bool holdsUpToRounding(const Program& program, std::span<const double> solution) {
    return std::ranges::all_of(program.rows, [&](const Row& row) {
        const Activity sum = evaluate(row.terms, solution);
        double excess = std::max(row.lower - sum.value, sum.value - row.upper) - tolerance::representation * sum.size;
        for (const auto& [index, coefficient] : row.terms)
            excess -=
                program.variables[index].integer ? 0 : tolerance::cleanRow * std::abs(coefficient * solution[index]);
        return excess <= 0 || excess <= 2 * roundingIn(row, program, solution);
    });
}

std::optional<Program> allowingForRounding(const Program& program, Run& run) {
    if (!hasRoundedNumbers(program))
        return std::nullopt;
    SimplexBasis basis(LinearTask(program, {}));
    if (minimiseWeighted(basis, {1, 0}, run).kind != WeightedOutcome::Kind::optimal)
        return std::nullopt;
    const std::vector<double> typical = basis.solution();
    Program lenient{program.variables, program.rows, {}, {}, {}};
    for (Row& row : lenient.rows) {
        const double room = roundingIn(row, program, typical);
        row.lower -= 2 * room;
        row.upper += 2 * room;
    }
    return lenient;
}

} // namespace paretoscope
