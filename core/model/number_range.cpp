#include "core/model/number_range.h"

#include "core/model/tolerances.h"

namespace paretoscope {

Spread spreadOf(std::span<const Term> terms) {
    Spread spread;
    for (const Term& term : terms)
        spread.add(term.coefficient);
    return spread;
}

NumberRange::NumberRange(const Program& program, std::span<const LinearObjective> objectives) {
    Spread bounds;
    Spread coefficients;
    const auto ratioIn = [&](std::span<const Term> terms) {
        const Spread spread = spreadOf(terms);
        coefficients.add(spread.smallest);
        coefficients.add(spread.largest);
        return spread.ratio();
    };
    for (const Variable& variable : program.variables) {
        bounds.add(variable.lower);
        bounds.add(variable.upper);
    }
    for (const Row& row : program.rows) {
        withinRow = std::max(withinRow, ratioIn(row.terms));
        const double unit = row.terms.empty() ? infinity : spreadOf(row.terms).largest;
        bounds.add(row.lower / unit);
        bounds.add(row.upper / unit);
    }
    for (const LinearObjective& objective : objectives)
        withinObjective = std::max(withinObjective, ratioIn(objective.terms));
    amongBounds = bounds.ratio();
    overall = std::max(amongBounds, coefficients.ratio());
}

bool NumberRange::isUnsafe() const {
    return std::max({withinRow, withinObjective, amongBounds / 10}) >= tolerance::unsafeRange;
}

bool NumberRange::isDoubtful() const {
    return overall >= tolerance::doubtfulRange;
}

} // namespace paretoscope
