#include "ui/lessons/pivot_words.h"
#include "ui/practice/pivot_practice.h"

#include <algorithm>

namespace paretoscope {

void PivotPractice::chooseDualLeaving(const PricedBasis& now, int variable) {
    const PivotWords words(lesson_, now);
    if (variable == noVariable)
        return reject(tr("Not yet: a variable still misses its bound."));
    if (now.excess(variable, now.values[variable]) == 0)
        return reject(tr("Not %1: it is within its bounds. The dual simplex takes out one that is not.")
                          .arg(words.called(variable)));
    Turn next = turns_.back();
    next.leaving = variable;
    accept(next, {tr("Right: the basis has %1.").arg(words.violation(variable, now.values[variable]))});
}

void PivotPractice::chooseDualEntering(const PricedBasis& now, int variable) {
    const PivotWords words(lesson_, now);
    Turn next = turns_.back();
    const std::vector<Move> moves = now.dualMoves(next.leaving);
    if (variable == noVariable) {
        next.finished = true;
        return moves.empty() ? accept(next, QStringList(tr("Right: nothing enters.")) + words.proof())
                             : reject(tr("Some column can mend that row."));
    }
    const auto move = std::ranges::find(moves, variable, &Move::variable);
    if (move == moves.end())
        return reject(tr("Not %1: moving it does not bring %2 nearer to its bound.")
                          .arg(words.called(variable), words.called(next.leaving)));
    if (move->score > moves[0].score)
        return reject(tr("Not %1: its ratio is %2, but that of %3 is only %4.")
                          .arg(words.called(variable), lesson_.number(move->score), words.called(moves[0].variable),
                               lesson_.number(moves[0].score)),
                      Turn{now.after(*move), -1, true});
    acceptPivot(now, *move, {tr("Right."), words.inBrief(*move)});
}

QString PivotPractice::dualHint(const PricedBasis& now, bool outright) const {
    const PivotWords words(lesson_, now);
    if (wantsLeaving())
        return outright ? tr("The one to leave is %1.").arg(words.called(now.dualLeaving(lesson_.rule)))
                        : tr("Look for a basic variable that misses its bound.");
    const std::vector<Move> moves = now.dualMoves(turns_.back().leaving);
    return !outright ? tr("Of the columns that can mend the row, look for the least ratio of reduced cost to entry.")
           : moves.empty() ? tr("Nothing enters.")
                           : tr("The one to enter is %1.").arg(words.called(moves[0].variable));
}

} // namespace paretoscope
