#include "ui/document/result_rows.h"

#include "core/frontier/plan_changes.h"

namespace paretoscope {
namespace {

std::string withEveryDigit(double value) {
    return typedNumber(Decimal::fromDouble(value)).toStdString();
}

std::string withFewDigits(double value) {
    return formatNumber(value, 5).toStdString();
}

} // namespace

QStringList ResultRows::headings(const QString& ofNumbers) const {
    QStringList all{ofNumbers};
    for (const Objective& objective : answer_.frontier().objectives)
        all << FrontierWording::heading(objective);
    if (hasPlans())
        all << tr("integer plan");
    return all;
}

QString ResultRows::cell(int point, int column) const {
    const Point& own = answer_.frontier().points[point];
    if (column == 0)
        return (own.isOpen ? tr("%1°") : own.proven ? QStringLiteral("%1") : tr("%1?")).arg(point + 1);
    if (column > answer_.frontier().objectiveCount())
        return plan(point, digits_ == Digits::forComputing ? SIZE_MAX - 1 : 3);
    const double value = own.values[column - 1];
    return digits_ == Digits::forComputing ? text(withEveryDigit(value)) : answer_.wording.value(column - 1, value);
}

QStringList ResultRows::cells(int point) const {
    QStringList all;
    for (int column = 0; column < columnCount(); ++column)
        all << cell(point, column);
    return all;
}

QString ResultRows::plan(int point, std::size_t mostChanges) const {
    const Stretch& stretch = stretchAt(answer_.stretches, point);
    QStringList changes;
    for (const Message& change :
         point == stretch.first ? describeChanges(std::get<Program>(*answer_.problem), stretch.changes, mostChanges)
                                : std::vector<Message>())
        changes << translatedWords(change);
    return changes.empty() ? QString::number(stretch.plan + 1)
                           : tr("%1: %2").arg(QString::number(stretch.plan + 1), changes.join(tr(", ")));
}

QString ResultRows::solution(int point, int alternative, std::size_t room) const {
    if (!answer_.result.solutions.areKept)
        return tr("not kept");
    const std::string description = answer_.solutions->describe(
        {point, 0, alternative}, room, digits_ == Digits::forComputing ? withEveryDigit : withFewDigits);
    return description.empty() ? tr("all 0") : text(description);
}

} // namespace paretoscope
