#include "ui/lessons/variation_lesson.h"

#include "core/model/failure.h"
#include "ui/paint/value_plot.h"

#include <algorithm>

namespace paretoscope {

std::unique_ptr<Lesson> VariationLesson::after(const std::shared_ptr<const Answer>& answer, const Request& request) {
    std::unique_ptr<Lesson> lesson;
    // What is wrong with a variation is said where it is set.
    if (request.settings.vary.empty() ||
        failureOf([&] { lesson = std::make_unique<VariationLesson>(answer, request); }) || lesson->pageCount() == 0)
        return nullptr;
    return lesson;
}

TableauSheet VariationLesson::tableauOf(const VariationPiece& piece) const {
    const Tableau& basis = *piece.tableau;
    TableauSheet tableau(*this, basis);
    tableau.symbol = QStringLiteral("t");
    while (tableau.names.contains(tableau.symbol))
        tableau.symbol += u'′';
    TableauSheet::Goal& goal = tableau.goals.emplace_back(
        TableauSheet::Goal{text(variation_.objective.name), signOf(variation_.objective.sense), basis.objectiveCosts[0],
                           basis.objectiveConstants[0]});
    if (variation_.row >= 0) {
        tableau.slopes = piece.slopes;
        tableau.symbolValue = piece.from;
    } else {
        goal.costs[variation_.variable] = 0;
        goal.symbolicCosts = piece.slopes;
    }
    tableau.entering = piece.entering;
    tableau.leaving = piece.leaving;
    return tableau;
}

Picture VariationLesson::plotOf(const VariationPiece& present) const {
    ValuePlot plot{.span = std::array{variation_.low, variation_.high},
                   .beyond = variation_.row >= 0 ? tr("infeasible") : tr("unbounded"),
                   .highlighted = std::array{toDouble(present.from), toDouble(present.to)}};
    for (const VariationPiece& piece : pieces_) {
        const TableauSheet tableau = tableauOf(piece);
        const Symbolic value = tableau.valueOf(0);
        plot.titles = {tableau.symbol, tableau.goals[0].name};
        for (const Rational& at : {piece.from, piece.to}) {
            if (!plot.corners.empty() && plot.corners.back().x() == toDouble(at))
                continue;
            const std::array<Rational, 2> corner{at, value.constant + at * value.multiple};
            plot.corners.emplace_back(toDouble(corner[0]), toDouble(corner[1]));
            plot.cornerLabels << tuple(corner);
        }
    }
    return plot;
}

QString VariationLesson::whatEnds(const VariationPiece& piece, const TableauSheet& tableau) const {
    const QString there = tr("%1 = %2").arg(tableau.symbol, number(piece.to));
    const auto name = [&](int variable) { return tableau.names[variable]; };
    if (piece.entering == noVariable && piece.leaving == noVariable)
        return tr("That is the end of the range.");
    if (variation_.row >= 0)
        return piece.entering == noVariable
                   ? tr("At %1, %2 reaches its bound, and no column can mend its row. Beyond that the problem is "
                        "infeasible.")
                         .arg(there, name(piece.leaving))
                   : tr("At %1, %2 reaches its bound and leaves. By the dual ratio test, %3 enters.")
                         .arg(there, name(piece.leaving), name(piece.entering));
    const QString enters =
        tr("At %1, the reduced cost of %2 reaches 0, and it enters.").arg(there, name(piece.entering));
    return enters + u' ' +
           (piece.leaving == noVariable       ? tr("Nothing blocks it, so beyond that the problem is unbounded.")
            : piece.leaving == piece.entering ? tr("It reaches its own other bound first.")
                                              : tr("By the ratio test, %1 leaves.").arg(name(piece.leaving)));
}

Page VariationLesson::page(int index) {
    const VariationPiece& piece = pieces_[index];
    const TableauSheet tableau = tableauOf(piece);
    const QString name = text(variation_.name);
    Page page;
    page.stage = tr("varying %1").arg(name);
    page.sheets = {tableau.write()};
    page.plot = plotOf(piece);
    page.overlay.usesDecimals = style.decimals;
    if (index == 0)
        page.sentences << (variation_.row >= 0 ? tr("Now %1 stands for the limit of %2, and rises from %3.")
                                               : tr("Now %1 stands for the cost of %2, and rises from %3."))
                              .arg(tableau.symbol, name, number(piece.from));
    page.reason = tr("This basis is optimal for %1 ≤ %2 ≤ %3, with %4 = %5.")
                      .arg(number(piece.from), tableau.symbol, number(piece.to), tableau.goals[0].name,
                           tableau.spelt(tableau.valueOf(0)));
    if (piece.from == piece.to)
        page.reason = tr("This basis is optimal only at %1 = %2.").arg(tableau.symbol, number(piece.to));
    page.sentences << page.reason << whatEnds(piece, tableau);
    page.reason += u' ' + page.sentences.last();
    return page;
}

} // namespace paretoscope
