#include "ui/lessons/tree_sheets.h"

#include "core/methods/flows/tree_basis.h"

namespace paretoscope {
namespace {

using Cell = Sheet::Cell;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::TreeSheets)
};

std::map<int, QString> potentialsOf(const ExactLesson& lesson) {
    const TreeBasis& tree = *lesson.tree();
    const std::array potentials{tree.potentials(tree.objectiveCosts[0]), tree.potentials(tree.objectiveCosts[1])};
    std::map<int, QString> notes;
    for (int node = 0; node < std::ssize(potentials[0]); ++node)
        notes[node] = lesson.point({potentials[0][node], potentials[1][node]});
    return notes;
}

/// 1 if the move raises the link's flow, -1 if it lowers it, and 0 off the cycle.
int headingOf(const PricedBasis& now, const Move& move, int link) {
    const std::vector<int>& basics = now.basis.state().basics;
    const auto row = std::ranges::find(basics, link);
    return link == move.variable ? move.direction
           : row == basics.end() ? 0
                                 : -move.direction * sgn(move.column[row - basics.begin()]);
}

Sheet outsideSheet(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing) {
    std::vector<Entering> outside;
    for (int link = 0; link < now.basis.variableCount(); ++link)
        if (now.mayEnter(link))
            outside.push_back(now.entering(link));
    if (showing.scores)
        std::ranges::stable_sort(outside,
                                 [](const Entering& a, const Entering& b) { return a.score > b.score && a.score > 0; });
    const bool ratios = now.aim == Aim::second && lesson.objectiveCount() == 2;
    const auto row = [&](const QString& arc, const QString& at, const QString& shortfall,
                         const std::function<QString(int)>& cost, const QString& lambda) {
        QStringList cells{arc, at};
        if (now.aim == Aim::shortfall)
            cells << shortfall;
        for (int k = 0; k < lesson.objectiveCount(); ++k)
            cells << cost(k);
        return ratios ? cells << lambda : cells;
    };
    Sheet sheet{Words::tr("Reduced costs")};
    sheet.add(row(
        Words::tr("arc"), Words::tr("at"), Words::tr("shortfall"), [&](int k) { return lesson.reducedHeading(k); },
        Words::tr("λ")));
    for (const Entering& arc : outside) {
        const bool candidate = showing.scores && arc.score > 0;
        const auto cost = [&](int k) { return lesson.number(lesson.sign(k) * now.reduced[k][arc.variable]); };
        sheet.add(row(lesson.name(arc.variable), arc.direction > 0 ? Words::tr("lower") : Words::tr("upper"),
                      now.aim == Aim::shortfall ? lesson.number(now.shortfallRates[arc.variable]) : QString(), cost,

                      candidate ? lesson.number(arc.score) : QString()),
                  showing.move && showing.move->variable == arc.variable ? Cell::marked
                  : showing.scores && !candidate                         ? Cell::faint
                                                                         : Cell::plain,
                  arc.variable);
        for (int k = 0; k < lesson.objectiveCount(); ++k)
            sheet.rows.back()[(now.aim == Aim::shortfall ? 3 : 2) + k].figure = {
                toDouble(lesson.sign(k) * now.reduced[k][arc.variable]), 0};
    }
    return sheet;
}

Sheet cycleSheet(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing) {
    const Move& move = *showing.move;
    std::vector<int> cycle = lesson.tree()->cycleOf(move.variable);
    cycle.insert(cycle.begin(), move.variable);
    Sheet sheet{Words::tr("Cycle")};
    sheet.add({Words::tr("cycle"), Words::tr("way"), Words::tr("carries"), Words::tr("bounds"), Words::tr("room")});
    for (const int link : cycle) {
        const ExactVariable& arc = now.basis.variables[link];
        const Block* block = move.blockBy(link);
        sheet.add({lesson.name(link), headingOf(now, move, link) > 0 ? QStringLiteral("+") : QStringLiteral("−"),
                   lesson.number(now.values[link]),
                   Words::tr("%1 to %2")
                       .arg(lesson.number(*arc.lower), arc.upper ? lesson.number(*arc.upper) : QStringLiteral("∞")),
                   !showing.ratios ? QString()
                   : block         ? lesson.number(block->room)
                                   : Words::tr("—")},
                  link == showing.leaving ? Cell::marked : Cell::plain, link);
        if (now.excess(link, now.values[link]) != 0)
            sheet.rows.back()[2].look |= Cell::troubled;
    }
    return sheet;
}

} // namespace

std::vector<Sheet> treeSheets(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing) {
    std::vector<Sheet> sheets{outsideSheet(lesson, now, showing)};
    if (showing.move)
        sheets.push_back(cycleSheet(lesson, now, showing));
    Sheet tree{Words::tr("Tree")};
    tree.add({Words::tr("tree arc"), Words::tr("carries")});
    for (const int link : now.basis.state().basics)
        tree.add({lesson.name(link), lesson.number(now.values[link])});
    Sheet nodes{Words::tr("Potentials")};
    nodes.add({Words::tr("node"), Words::tr("potentials")});
    for (const auto& [node, note] : potentialsOf(lesson))
        nodes.add({text(std::get<Network>(*lesson.answer->problem).nodes[node].name()), note});
    tree.onPaperOnly = nodes.onPaperOnly = true;
    sheets.insert(sheets.end(), {tree, nodes});
    return sheets;
}

void drawTree(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing, StepOverlay& overlay) {
    using Style = StepOverlay::Stroke::Style;
    for (int link = 0; link < now.basis.variableCount(); ++link) {
        const BasisStatus status = now.basis.state().statuses[link];
        StepOverlay::Stroke stroke{lesson.tree()->links()[link], status == BasisStatus::basic     ? Style::inTree
                                                                 : status == BasisStatus::atUpper ? Style::atUpper
                                                                                                  : Style::atLower};
        if (status == BasisStatus::basic || now.values[link] != 0)
            stroke.label = lesson.number(now.values[link]);
        stroke.outOfBounds = now.excess(link, now.values[link]) != 0;
        if (showing.move) {
            stroke.cycle = headingOf(now, *showing.move, link);
            stroke.enters = link == showing.move->variable;
            stroke.leaves = link == showing.leaving;
        }
        if (stroke.cycle != 0)
            stroke.label = (stroke.cycle > 0 ? QStringLiteral("%1 + %2") : QStringLiteral("%1 − %2"))
                               .arg(lesson.number(now.values[link]), showing.ratios && !showing.move->isRay()
                                                                         ? lesson.number(showing.move->amount())
                                                                         : QStringLiteral("θ"));
        overlay.strokes.push_back(std::move(stroke));
    }
    overlay.drawsEveryArc = true;
    // A transportation table has its u and v instead.
    if (lesson.isTransport())
        return;
    overlay.nodeNotes = potentialsOf(lesson);
    overlay.nodeNoteMeaning = Words::tr("potentials");
}

} // namespace paretoscope
