#pragma once

// What the readers of the three dialects of LP have in common.

#include "core/io/programs/objective_ranks.h"
#include "core/io/text/lp_expression.h"

#include <stop_token>

namespace paretoscope {

/// What "… relation value" says, in terms of a lower and an upper limit.
struct LpLimits {
    std::optional<double> lower;
    std::optional<double> upper;

    void set(LpToken::Kind relation, double value);
};

/// The relation with its sides swapped.
LpToken::Kind mirrored(LpToken::Kind relation);
LpToken::Kind takeRelation(LpCursor& cursor);
/// A number or infinity, with its signs.
double takeLimit(LpCursor& cursor);

/// Returns the heading's words as one token.
LpToken takeHeading(LpCursor& cursor, LpHeading heading);
/// Fails if the statement at the cursor stands after End, or in a section that is not supported.
void refuseStatementUnder(LpKeyword section, const LpToken& heading, const LpCursor& cursor);

bool atObjectiveAttribute(const LpCursor& cursor, int ahead);
/// Reads "Priority=2 Weight=-1", if it is there. Sets the objective's rank and sense, which a negative weight turns
/// round.
void takeObjectiveAttributes(LpCursor& cursor, LpKeyword section, ObjectiveRanks& ranks, LinearObjective& objective);
void addObjective(Program& program, LinearObjective objective, LinearExpression sum, const Place& place);

void requireCoefficient(double value, const LpCursor& cursor, const LpToken& at);
void failIfStopped(const std::stop_token& stop);
/// Variables become x1, x2…, rows r1, r2…, and objectives z1, z2….
void nameTheUnnamed(Program& program);

/// Whether only the place of a limit differs: in a row with one term, or in that variable's bounds.
bool sayTheSame(const Program& a, const Program& b);

/// Adds a variable, a number or a number times a variable to `sum`. A name stays where `atVariable` says it is none.
template <class AtVariable>
void takeTerm(LpCursor& cursor, LinearExpression& sum, AtVariable atVariable) {
    double coefficient = cursor.takeSigns();
    if (const LpToken& first = cursor.token(); first.kind == LpToken::Kind::number) {
        coefficient *= cursor.takeNumber();
        if (!cursor.take(LpToken::Kind::times) && !atVariable()) {
            sum.constant += coefficient;
            return;
        }
        requireCoefficient(coefficient, cursor, first);
    }
    if (!atVariable())
        cursor.failExpecting(Core::tr("expected a number or a variable after “%1”"));
    sum.terms.push_back({cursor.takeVariable(), coefficient});
}

} // namespace paretoscope
