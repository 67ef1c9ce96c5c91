#include "ui/practice/pivot_practice.h"
#include "ui/practice/typed_figure.h"

#include <algorithm>

namespace paretoscope {
namespace {

template <class Visit>
void forEachFigure(const Sheet& sheet, Visit visit) {
    for (int row = 0; row < std::ssize(sheet.rows); ++row)
        for (int column = 0; column < sheet.columnCount(); ++column)
            if (sheet.rows[row][column].figure)
                visit(row, column);
}

} // namespace

Sheet PivotPractice::sheetToType() const {
    return lesson_.pageOf(lesson_.pricedBasisAt(turns_.back().state), {nullptr, noVariable, false, false}).sheets[0];
}

Page PivotPractice::typingPage() const {
    const Turn& before = turns_[turns_.size() - 2];
    Sheet sheet = sheetToType();
    sheet.title = tr("Next table");
    sheet.takesAnswers = true;
    // What is worked out from the figures would give them away.
    for (std::size_t row = 1; row < sheet.rows.size() && !lesson_.tree(); ++row) {
        const bool isAsked =
            std::ranges::any_of(sheet.rows[row], [](const Sheet::Cell& cell) { return cell.figure.has_value(); });
        for (Sheet::Cell& cell : std::span(sheet.rows[row]).subspan(1))
            if (!isAsked || (!cell.figure && cell.asEntering < 0))
                cell.text.clear();
    }
    forEachFigure(sheet, [&](int row, int column) {
        Sheet::Cell& cell = sheet.rows[row][column];
        const auto tried = typed_.find({row, column});
        if (tried != typed_.end() && tried->second.isEmpty())
            return;
        cell.text = tried == typed_.end() ? QString() : tried->second;
        cell.look = Sheet::Cell::blank | (cell.text.isEmpty() ? Sheet::Cell::plain : Sheet::Cell::troubled);
    });

    const PricedBasis now = lesson_.pricedBasisAt(before.state);
    const Move move = now.replay(turns_.back().entering, turns_.back().leaving);
    Page page = lesson_.pageOf(now, {&move, turns_.back().leaving, true, false});
    page.overlay.pointsReached = before.reached;
    page.sheets = {page.sheets[0], sheet};

    page.sentences << tr(
        "Now fill in the next table. Type a fraction or a decimal into each framed cell, and press Enter.");
    return page;
}

void PivotPractice::fillIn(const Sheet& sheet, int row, int column) {
    typed_[{row, column}] = QString();
    bool isComplete = true;
    forEachFigure(sheet, [&](int line, int place) {
        isComplete = isComplete && typed_.contains({line, place}) && typed_[{line, place}].isEmpty();
    });
    if (isComplete)
        accept({turns_.back().state}, {tr("Right: the table is complete.")});
}

void PivotPractice::onType(int row, int column, const QString& typed) {
    const Sheet sheet = turns_.back().isTyped ? sheetToType() : Sheet();
    if (row < 0 || row >= std::ssize(sheet.rows) || column < 0 || column >= sheet.columnCount() ||
        !sheet.rows[row][column].figure)
        return;
    // A dictionary's term may come with its variable.
    const QString name =
        sheet.rows[row][column].asEntering >= 0 ? lesson_.name(sheet.rows[row][column].asEntering) : QString();
    QString number = typed;
    if (!name.isEmpty() && number.endsWith(name) && lesson_.course.form == Course::Form::dictionary) {
        number = number.chopped(name.size()).trimmed();
        number += QLatin1String(number.isEmpty() || QStringView(u"+-−").contains(number.back()) ? "1" : "");
    }
    const std::optional<bool> isRight = isFigure(number, *sheet.rows[row][column].figure);
    if (!isRight)
        return tell(Verdict::none, {tr("“%1” is no number. Write it as 7/2, 3.5 or 2M − 1.").arg(typed)});
    if (!*isRight) {
        typed_[{row, column}] = typed;
        return reject(tr("%1 is not right for that cell.").arg(typed));
    }
    tell(Verdict::right, {tr("Right.")});
    fillIn(sheet, row, column);
}

QString PivotPractice::typingHint(bool outright) {
    if (!outright)
        return lesson_.tree() ? tr("Shift the amount round the cycle, and price the new basis as you did the last.")
                              : tr("Divide the pivot’s row by the pivot. From each other row, take that new row times "
                                   "its entry in the pivot’s column.");
    const Sheet sheet = sheetToType();
    std::optional<std::pair<int, int>> open;
    forEachFigure(sheet, [&](int row, int column) {
        if (!open && (!typed_.contains({row, column}) || !typed_[{row, column}].isEmpty()))
            open = {row, column};
    });
    fillIn(sheet, open->first, open->second);
    return tr("One cell is now filled in.");
}

} // namespace paretoscope
