#include "ui/document/result_rows.h"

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
    return all;
}

QString ResultRows::cell(int point, int column) const {
    const Point& own = answer_.frontier().points[point];
    if (column == 0)
        return own.proven ? QString::number(point + 1) : tr("%1?").arg(point + 1);
    const double value = own.values[column - 1];
    return digits_ == Digits::forComputing ? text(withEveryDigit(value)) : answer_.wording.value(column - 1, value);
}

QStringList ResultRows::cells(int point) const {
    QStringList all;
    for (int column = 0; column < columnCount(); ++column)
        all << cell(point, column);
    return all;
}

QString ResultRows::solution(int point, int alternative, std::size_t room) const {
    const std::string description = answer_.solutions->describe(
        {point, 0, alternative}, room, digits_ == Digits::forComputing ? withEveryDigit : withFewDigits);
    return description.empty() ? tr("all 0") : text(description);
}

} // namespace paretoscope
