#include "ui/lessons/transport_lesson.h"

#include "core/methods/flows/tree_basis.h"

#include <algorithm>

namespace paretoscope {

bool TransportLesson::suits(const Steps& steps) {
    const auto* tree =
        dynamic_cast<const TreeBasis*>(std::get<std::shared_ptr<const ExactRun>>(steps.run)->start.get());
    return tree && tree->transport();
}

TransportLesson::TransportLesson(std::shared_ptr<const Answer> taught, const Request& asked)
    : ExactLesson(std::move(taught), asked), table_(*tree()->transport()),
      plan_(table_.firstPlan(course.firstPlan, tree()->objectiveCosts[0])) {}

Sheet TransportLesson::emptyTable(const std::optional<std::array<QString, 2>>& margins) const {
    Sheet sheet{tr("Transportation table")};
    QStringList headings{QString()};
    QStringList demands{tr("demand")};
    for (int column = 0; column < columnCount(); ++column) {
        headings << nodeName(table_.customers[column]);
        demands << number(table_.demands[column]);
    }
    headings << tr("supply");
    if (margins)
        headings << (*margins)[0];
    const auto addLine = [&](QStringList cells) {
        cells.resize(headings.size());
        sheet.add(cells);
    };
    addLine(headings);
    for (int row = 0; row < rowCount(); ++row) {
        addLine({nodeName(table_.suppliers[row])});
        for (int column = 0; column < columnCount(); ++column) {
            const int link = table_.cells[row][column];
            sheet.rows.back()[column + 1] = {
                .asEntering = link,
                .asLeaving = link,
                .corner = point({tree()->objectiveCosts[0][link], tree()->objectiveCosts[1][link]})};
        }
        sheet.rows.back()[columnCount() + 1].text = number(table_.supplies[row]);
    }
    sheet.ruleBefore = rowCount() + 1;
    sheet.closingColumns = margins ? 2 : 1;
    addLine(demands);
    if (margins)
        addLine({(*margins)[1]});
    return sheet;
}

std::vector<Sheet> TransportLesson::sheetsOf(const PricedBasis& now, const Showing& showing) const {
    using Cell = Sheet::Cell;
    Sheet sheet = emptyTable({{QStringLiteral("u"), QStringLiteral("v")}});
    const std::array potentials{tree()->potentials(tree()->objectiveCosts[0]),
                                tree()->potentials(tree()->objectiveCosts[1])};
    const auto write = [this](Cell& cell, const std::array<Rational, 2>& values) {
        cell.text = point(values);
        if (objectiveCount() == 1)
            cell.figure = {toDouble(sign(0) * values[0]), 0};
    };
    const auto fromFirstRow = [&](int node, int direction) {
        const int first = table_.suppliers[0];
        return std::array<Rational, 2>{direction * (potentials[0][node] - potentials[0][first]),
                                       direction * (potentials[1][node] - potentials[1][first])};
    };
    for (int column = 0; column < columnCount(); ++column)
        write(sheet.rows.back()[column + 1], fromFirstRow(table_.customers[column], 1));
    const std::vector<int>& basics = now.basis.state().basics;
    for (int row = 0; row < rowCount(); ++row) {
        write(sheet.rows[row + 1].back(), fromFirstRow(table_.suppliers[row], -1));
        for (int column = 0; column < columnCount(); ++column) {
            Cell& cell = sheet.rows[row + 1][column + 1];
            const int link = cell.asEntering;
            const auto basic = std::ranges::find(basics, link);
            if (basic != basics.end()) {
                cell.text = number(now.values[link]);
                cell.figure = {toDouble(now.values[link]), 0};
                cell.look = Cell::bold | (now.values[link] < 0 ? Cell::troubled : Cell::plain);
            } else {
                write(cell, {now.reduced[0][link], now.reduced[1][link]});
                cell.text = objectiveCount() == 1 ? u'(' + cell.text + u')' : cell.text;
                cell.look = Cell::faint;
            }
            const int way = !showing.move                    ? 0
                            : link == showing.move->variable ? 1
                            : basic == basics.end()          ? 0
                                                             : -sgn(showing.move->column[basic - basics.begin()]);
            if (way != 0) {
                cell.text += way > 0 ? QStringLiteral(" +θ") : QStringLiteral(" −θ");
                cell.look = (cell.look & ~Cell::faint) | Cell::marked |
                            (link == showing.leaving ? Cell::troubled : Cell::plain);
            }
        }
    }
    if (now.aim != Aim::second || objectiveCount() == 1 || !showing.scores || now.candidates.empty())
        return {sheet};
    Sheet weights{tr("Cells that improve %1").arg(objective(1))};
    weights.add({tr("cell"), tr("λ")});
    for (const Entering& candidate : now.candidates)
        weights.add({name(candidate.variable), number(candidate.score)},
                    showing.move && showing.move->variable == candidate.variable ? Cell::marked : Cell::plain,
                    candidate.variable);
    return {sheet, weights};
}

QStringList TransportLesson::introduction(int state, const PricedBasis& now) const {
    if (state > 0)
        return {};
    return {tr("The first plan comes to %1. Its shipments are bold.").arg(point(now.objectives)),
            tr("Starting from u = 0 in the first row, u + v equals the cost in each of their cells. Every other cell "
               "shows its reduced cost, cost − u − v, in brackets.")};
}

QString TransportLesson::whyThisCell(const TransportTable::Allocation& next) const {
    const QString cell = name(table_.cells[next.row][next.column]);
    if (course.firstPlan != Course::FirstPlan::vogel)
        return tr("%1 is the north-west corner of what is still open.").arg(cell);
    if (next.line < 0)
        return tr("Only one line is still open, and %1 is its best cell.").arg(cell);
    return tr("%1 has the largest penalty, %2, and its best open cell is %3.")
        .arg(nodeName(next.line < rowCount() ? table_.suppliers[next.line] : table_.customers[next.line - rowCount()]),
             number(*next.penalties[next.line]), cell);
}

void TransportLesson::ship(Page& page, int index, bool isNew) const {
    Sheet::Cell& cell = page.sheets[0].rows[plan_[index].row + 1][plan_[index].column + 1];
    cell.text = number(plan_[index].amount);
    cell.look = Sheet::Cell::bold | (isNew ? Sheet::Cell::marked : Sheet::Cell::plain);
    page.overlay.strokes.push_back({.link = tree()->links()[cell.asEntering],
                                    .style = StepOverlay::Stroke::Style::inTree,
                                    .label = cell.text,
                                    .enters = isNew});
}

Page TransportLesson::pageBefore(int index, bool withPenalties) const {
    using Cell = Sheet::Cell;
    const TransportTable::Allocation& next = plan_[index];
    const bool isVogel = course.firstPlan == Course::FirstPlan::vogel;
    Page page;
    page.stage = isVogel ? tr("Vogel’s method") : tr("the north-west corner rule");
    Sheet& sheet = page.sheets.emplace_back(
        emptyTable(isVogel ? std::optional(std::array{tr("penalty"), tr("penalty")}) : std::nullopt));
    for (int line = 0; line < rowCount() + columnCount(); ++line) {
        const bool isRow = line < rowCount();
        const auto margin = [&](int beyond) -> Cell& {
            return isRow ? sheet.rows[line + 1][columnCount() + beyond]
                         : sheet.rows[rowCount() + beyond][line - rowCount() + 1];
        };
        const std::optional<Rational>& left = isRow ? next.supplies[line] : next.demands[line - rowCount()];
        margin(1).text = left ? number(*left) : tr("—");
        if (withPenalties && !next.penalties.empty() && next.penalties[line])
            margin(2) = {number(*next.penalties[line]), line == next.line ? Cell::marked : Cell::plain};
    }
    for (int made = 0; made < index; ++made)
        ship(page, made, false);
    page.overlay.usesDecimals = style.decimals;
    if (index == 0)
        page.sentences << (isVogel ? tr("Each cell has its cost in the corner. A line’s penalty is the gap between its "
                                        "two best open cells in %1.")
                                         .arg(objective(0))
                                   : tr("Each cell has its cost in the corner. The margins show what is still to be "
                                        "sent and received."));
    return page;
}

Quiz TransportLesson::firstPlanQuiz(int index, bool withHelp) const {
    const TransportTable::Allocation& next = plan_[index];
    const bool isVogel = course.firstPlan == Course::FirstPlan::vogel;
    Quiz quiz{pageBefore(index, withHelp),
              {},
              {table_.cells[next.row][next.column]},
              isVogel ? tr("Take the best open cell of the line with the largest penalty.")
                      : tr("Take the open cell that is furthest up and to the left.")};
    quiz.page.sentences << tr("Click the cell that gets the next shipment.");
    for (int line = 0; isVogel && line < rowCount() + columnCount(); ++line) {
        if (next.line < 0 || next.penalties[line] != next.penalties[next.line])
            continue;
        std::multimap<Rational, int> open;
        for (int row = 0; row < rowCount(); ++row)
            for (int column = 0; column < columnCount(); ++column)
                if (next.supplies[row] && next.demands[column] && (row == line || rowCount() + column == line))
                    open.emplace(tree()->objectiveCosts[0][table_.cells[row][column]], table_.cells[row][column]);
        for (const auto& [cost, link] : open)
            if (cost == open.begin()->first)
                quiz.right.push_back(link);
    }
    // In the last open line, the order does not matter.
    for (const TransportTable::Allocation& later : std::span(plan_).subspan(index))
        if (isVogel && next.line < 0)
            quiz.right.push_back(table_.cells[later.row][later.column]);
    return quiz;
}

Page TransportLesson::allocationPage(int index) const {
    const TransportTable::Allocation& next = plan_[index];
    Page page = pageBefore(index, true);
    ship(page, index, true);
    page.conclude(whyThisCell(next) + u' ' +
                  tr("It gets %1, the lesser of the supply %2 and the demand %3, which closes %4.")
                      .arg(number(next.amount), number(*next.supplies[next.row]), number(*next.demands[next.column]),
                           nodeName(next.closesRow ? table_.suppliers[next.row] : table_.customers[next.column])));
    if (*next.supplies[next.row] == *next.demands[next.column] && index + 1 < firstPivotPage())
        page.sentences << tr("Both are used up, but only one is closed. The other gets a basic cell with 0, so that "
                             "the basis stays complete.");
    return page;
}

QString TransportLesson::task() const {
    return (course.firstPlan == Course::FirstPlan::vogel ? tr("Find a first plan by Vogel’s method.")
                                                         : tr("Find a first plan by the north-west corner rule.")) +
           u' ' + tr("Improve it with u, v and the stepping-stone loop.") + u' ' + generalTask();
}

std::vector<Sheet> TransportLesson::roomToWrite() {
    constexpr int tables = 6;
    return {tables, emptyTable({{QStringLiteral("u"), QStringLiteral("v")}})};
}

} // namespace paretoscope
