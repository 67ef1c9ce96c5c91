#include "core/sensitivity/variation_steps.h"

#include "core/exact/exact_walk.h"

#include <cmath>

namespace paretoscope {
namespace {

Tableau tableauOf(const Program& program) {
    return Tableau(LinearTask(program, program.objectives));
}

std::vector<VariationPiece> piecesOfLimit(const Variation& variation) {
    Program freed = variation.programWithLimitFree();
    freed.objectives = {{{}, Sense::minimise, {{freed.variableCount() - 1, 1}}}};
    Tableau lowest = tableauOf(freed);
    const ExactFrontier first = solveExactly(lowest);
    if (first.vertices.empty())
        return {};
    Rational value = first.vertices[0].objectives[0];
    Tableau tableau = tableauOf(variation.programAt(0));
    tableau.shiftLimit(variation.row, value);
    std::vector<VariationPiece> pieces;
    for (bool goesOn = !solveExactly(tableau).vertices.empty(); goesOn;) {
        VariationPiece& piece =
            pieces.emplace_back(VariationPiece{std::make_shared<const Tableau>(tableau), value,
                                               rationalOf(variation.high), tableau.responseTo(variation.row)});
        const std::vector<Rational> values = tableau.values();
        bool toUpper = false;
        for (int row = 0; row < tableau.rowCount(); ++row) {
            const int basic = tableau.state().basics[row];
            const std::optional<Rational>& bound =
                piece.slopes[row] > 0 ? tableau.variables[basic].upper : tableau.variables[basic].lower;
            if (piece.slopes[row] == 0 || !bound)
                continue;
            // Ties go to the first variable, which is Bland's rule.
            if (const Rational end = value + (*bound - values[basic]) / piece.slopes[row];
                end < piece.to || (end == piece.to && basic < piece.leaving)) {
                piece.to = end;
                piece.leaving = basic;
                toUpper = piece.slopes[row] > 0;
            }
        }
        tableau.shiftLimit(variation.row, piece.to - value);
        value = piece.to;
        const std::vector<Move> moves =
            piece.leaving == noVariable ? std::vector<Move>() : PricedBasis(tableau).dualMoves(piece.leaving, toUpper);
        goesOn = !moves.empty();
        if (goesOn) {
            piece.entering = moves[0].variable;
            tableau.load(tableau.exchanged(tableau.state(), piece.entering, piece.leaving, toUpper));
        }
    }
    return pieces;
}

std::vector<VariationPiece> piecesOfCost(const Variation& variation) {
    const int sign = signOf(variation.objective.sense);
    const Rational high = rationalOf(variation.high);
    Rational value = rationalOf(variation.low);
    Tableau tableau = tableauOf(variation.programAt(variation.low));
    std::vector<Rational> slopes(tableau.variables.size());
    slopes[variation.variable] = sign;
    const auto moveTo = [&](const Rational& next) {
        tableau.objectiveCosts[0][variation.variable] = sign * (value = next);
    };

    // While there is no best value, the cost rises to where the ray that was met stops paying.
    for (ExactFrontier::Ending ending{}; (ending = solveExactly(tableau).ending) != ExactFrontier::Ending::optimal;) {
        const PricedBasis now(tableau);
        const std::vector<Rational> rates = tableau.reducedCosts(slopes);
        const auto ray =
            std::ranges::find_if(now.candidates, [&](const Entering& entering) { return now.plan(entering).isRay(); });
        if (ending == ExactFrontier::Ending::infeasible || ray->direction * rates[ray->variable] <= 0)
            return {};
        moveTo(value - now.reduced[0][ray->variable] / rates[ray->variable]);
        if (value > high)
            return {};
    }
    for (std::vector<VariationPiece> pieces;;) {
        VariationPiece& piece =
            pieces.emplace_back(VariationPiece{std::make_shared<const Tableau>(tableau), value, high, slopes});
        const PricedBasis now(tableau);
        const std::vector<Rational> rates = tableau.reducedCosts(slopes);
        for (int variable = 0; variable < tableau.variableCount(); ++variable) {
            if (!now.mayEnter(variable) || rates[variable] == 0 ||
                tableau.state().statuses[variable] ==
                    (rates[variable] > 0 ? BasisStatus::atLower : BasisStatus::atUpper))
                continue;
            if (const Rational end = value - now.reduced[0][variable] / rates[variable]; end < piece.to) {
                piece.to = end;
                piece.entering = variable;
            }
        }
        if (piece.entering == noVariable)
            return pieces;
        const Move move = now.plan({piece.entering, -sgn(rates[piece.entering])});
        if (move.isRay())
            return pieces;
        piece.leaving = move.blocks[0].variable;
        tableau.load(now.after(move));
        moveTo(piece.to);
    }
}

} // namespace

std::vector<VariationPiece> pivotsAlong(const Variation& variation) {
    const auto holds = [](const auto& limited) { return limited.lower <= limited.upper; };
    const Program& program = variation.program;
    if (!Tableau::suits(program) || !std::ranges::all_of(program.variables, holds) ||
        !std::ranges::all_of(program.rows, holds))
        return {};
    if (variation.row < 0)
        return piecesOfCost(variation);
    const Row& row = program.rows[variation.row];
    return row.lower < row.upper && std::isfinite(row.upper - row.lower) ? std::vector<VariationPiece>()
                                                                         : piecesOfLimit(variation);
}

} // namespace paretoscope
