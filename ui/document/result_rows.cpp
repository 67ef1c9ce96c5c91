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
        all << (!answer_.chargedSites.empty()             ? tr("plan: open sites")
                : answer_.itemValues == ItemValues::flows ? tr("plan")
                                                          : tr("integer plan"));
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
    const bool listsSites = !answer_.chargedSites.empty();
    // Inside a segment, since at its end a site may just have run empty.
    if (listsSites)
        for (const std::string& site :
             answer_.solutions->openSites({stretch.first, stretch.last > stretch.first ? 0.5 : 0}))
            changes << text(site);
    for (const Message& change :
         point == stretch.first && !listsSites ? describeChanges(stretch.changes, mostChanges) : std::vector<Message>())
        changes << translatedWords(change);
    return changes.empty() ? QString::number(stretch.plan + 1)
                           : tr("%1: %2").arg(QString::number(stretch.plan + 1), changes.join(tr(", ")));
}

QString ResultRows::solution(int point, int alternative, std::size_t room) const {
    if (!answer_.result.solutions.areKept)
        return tr("not kept");
    const std::string description = answer_.solutions->describe(
        {point, 0, alternative}, room, digits_ == Digits::forComputing ? withEveryDigit : withFewDigits);
    const std::vector<std::string> open =
        hasPlans() ? std::vector<std::string>() : answer_.solutions->openSites({point, 0, alternative});
    return description.empty() ? tr("all 0")
           : open.empty()      ? text(description)
                               : tr("open: %1; %2").arg(text(listOf(open, SIZE_MAX)), text(description));
}

} // namespace paretoscope
