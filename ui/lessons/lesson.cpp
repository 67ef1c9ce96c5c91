#include "ui/lessons/lesson.h"

#include <QLocale>

#include <algorithm>

namespace paretoscope {

QString tupleOf(QStringList parts) {
    // Thousands separators would look like more parts.
    parts.replaceInStrings(QLocale().groupSeparator(), QString());
    return parts.size() == 1
               ? parts[0]
               : QStringLiteral("(%1)").arg(parts.join(QLatin1String(QLocale().decimalPoint() == u"," ? "; " : ", ")));
}

QString fewOf(QStringList names) {
    constexpr int most = 6;
    if (names.size() > most)
        names = names.first(most) << QStringLiteral("…");
    return names.join(Lesson::tr(", "));
}

Sheet emptySheet(const QStringList& headings, int rows) {
    Sheet sheet;
    sheet.add(headings);
    sheet.rows.resize(rows + 1, std::vector<Sheet::Cell>(headings.size()));
    return sheet;
}

QString Lesson::generalTask() const {
    return objectiveCount() == 1 ? tr("Find the optimum, and show each step.")
                                 : tr("Find all efficient points, and show each step.");
}

QString Lesson::number(const Rational& value) const {
    if (!style.decimals)
        return text(value.get_str()).replace(u'-', u'−');
    constexpr int exactDecimals = 1'000'000;
    return formatNumber(toDouble(value), exactDecimals % value.get_den() == 0 ? 14 : 5)
        .remove(QLocale().groupSeparator());
}

QString Lesson::factor(const Rational& value) const {
    const QString plain = number(value);
    return plain.contains(u'/') || value < 0 ? u'(' + plain + u')' : plain;
}

QString Lesson::tuple(std::span<const Rational> values) const {
    QStringList parts;
    for (const Rational& value : values)
        parts << number(value);
    return tupleOf(parts);
}

QString Lesson::point(const std::array<Rational, 2>& minimised) const {
    QStringList parts;
    for (int k = 0; k < objectiveCount(); ++k)
        parts << number(sign(k) * minimised[k]);
    return tupleOf(parts);
}

std::vector<double> Lesson::inUserSigns(const std::array<double, 2>& values) const {
    std::vector<double> turned(objectiveCount());
    for (int k = 0; k < objectiveCount(); ++k)
        turned[k] = sign(k) * values[k];
    return turned;
}

QString Lesson::effect(int k, int minimisedSign, const QString& size) const {
    if (minimisedSign == 0)
        return tr("leaves %1 as it is").arg(objective(k));
    return (minimisedSign * sign(k) < 0 ? tr("lowers %1 by %2") : tr("raises %1 by %2")).arg(objective(k), size);
}

QString Lesson::stageName(Phase phase) const {
    return phase == Phase::feasibility                      ? tr("finding a feasible basis")
           : phase == Phase::start || objectiveCount() == 1 ? tr("optimising %1").arg(objective(0))
                                                            : tr("the sweep");
}

QString Lesson::ending() const {
    if (steps.truncated)
        return tr("Only this many steps were recorded, which is the limit. The method went on.");
    return result.status == Status::complete || result.status == Status::approximate
               ? tr("%1.").arg(FrontierWording::summary(result))
               : translated(result.messages.back());
}

int Lesson::pointsReachedBy(int state) const {
    return static_cast<int>(std::ranges::upper_bound(frontier.points, state, {}, &Point::step) -
                            frontier.points.begin());
}

} // namespace paretoscope
