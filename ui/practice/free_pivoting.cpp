#include "ui/practice/free_pivoting.h"

#include "ui/lessons/pivot_words.h"
#include "ui/lessons/start_words.h"

#include <algorithm>

namespace paretoscope {

void FreePivoting::click(const Sheet::Cell& cell) {
    if (cell.asEntering < 0 || cell.asLeaving < 0)
        return;
    const PricedBasis now = lesson_.pricedBasisAt(states_.back());
    const std::vector<int>& basics = states_.back().basics;
    const auto row = std::ranges::find(basics, cell.asLeaving);
    const bool flips = row == basics.end() && cell.asEntering == cell.asLeaving;
    if (!flips && (row == basics.end() || now.basis.column(cell.asEntering)[row - basics.begin()] == 0))
        return tell(Verdict::wrong, {tr("A pivot divides its row by the entry, so that cannot be 0.")});
    if (!now.mayEnter(cell.asEntering))
        return tell(Verdict::wrong, {tr("%1 is basic or fixed, and cannot enter.").arg(lesson_.name(cell.asEntering))});
    const Move move = now.plan(now.entering(cell.asEntering));
    const Block* block = move.blockBy(cell.asLeaving);
    BasisState next = now.basis.exchanged(states_.back(), cell.asEntering, cell.asLeaving, block && block->atUpper);
    next.weight = 1;
    next.sweeping = false;
    tell(Verdict::none,
         {tr("%1 has entered for %2.").arg(lesson_.name(cell.asEntering), lesson_.name(cell.asLeaving))});
    states_.push_back(std::move(next));
}

void FreePivoting::onChoose(int choice) {
    if (choice != noVariable)
        return;
    states_.push_back(lesson_.pricedBasisAt(states_.back()).basis.inPhaseTwo(states_.back()));
    tell(Verdict::none, StartWords(lesson_, lesson_.pricedBasisAt(states_.back())).phaseTwo());
}

QString FreePivoting::onHint(bool) {
    const PricedBasis now = lesson_.pricedBasisAt(states_.back());
    const std::optional<Move> move = now.next(lesson_.rule);
    return move ? PivotWords(lesson_, now).inBrief(*move) : tr("The method would make no pivot here.");
}

Page FreePivoting::question() {
    const PricedBasis now = lesson_.pricedBasisAt(states_.back());
    const PivotWords words(lesson_, now);
    Page page = lesson_.pageOf(now, {.shortfall = false});
    const auto isSame = [&](const BasisState& earlier) {
        return earlier.statuses == states_.back().statuses && earlier.inPhaseOne == states_.back().inPhaseOne;
    };
    if (std::ranges::count_if(states_, isSame) > 1)
        page.sentences << tr("This basis has come round again.");
    if (now.shortfall > 0)
        page.sentences << tr("This basis is not feasible: it has %1.").arg(words.violations());
    else if (now.aim == Aim::phaseTwo)
        page.sentences << StartWords(lesson_, now).endOfPhaseOne();
    else if (now.candidates.empty() && (lesson_.objectiveCount() == 1 || !now.isFeasible()))
        page.sentences << words.proof();
    else if (now.isFeasible())
        page.sentences << tr("This basis is feasible, and gives %1.").arg(lesson_.point(now.objectives));
    page.reason = canUndo() ? page.sentences.join(u' ') : QString();
    page.sentences << tr("Click any entry to pivot on it.");
    return page;
}

} // namespace paretoscope
