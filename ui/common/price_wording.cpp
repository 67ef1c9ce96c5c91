#include "ui/common/price_wording.h"

#include "core/model/cell_words.h"
#include "ui/common/percentage.h"
#include "ui/common/wording.h"

#include <cmath>

namespace paretoscope {
namespace {

/// Its unit, or its name where that is one. Empty if it has neither.
QString spokenUnitOf(const Objective& objective) {
    if (objective.name == "main_km")
        return PriceWording::tr("km of main road");
    const bool namesUnit = objective.formula != objective.name && objective.name.find('(') == std::string::npos &&
                           hasWord(objective.name, {"km", "miles", "minutes", "hours", "seconds", "days", "hops"});
    return text(namesUnit && objective.unit.empty() ? objective.name : objective.unit);
}

/// "4 % more cost"
QString changeOf(const Frontier& frontier, int k, double from, double to) {
    const Objective& objective = frontier.objectives[k];
    const double change = std::abs(to - from);
    QString amount;
    // A share of nothing, or of a loss, tells nobody anything.
    if (isProbability(frontier, k))
        amount = PriceWording::tr("%1 percentage points").arg(formatNumber(100 * change, 2));
    else if (from > 0 && to >= 0)
        amount = PriceWording::tr("%1 %").arg(formatNumber(100 * change / from, 100 * change < from ? 1 : 2));
    else
        amount = (formatNumber(change, 4) + u' ' + text(objective.unit)).trimmed();
    const bool isShare = !isProbability(frontier, k) && from > 0 && to >= 0;
    return (to > from ? PriceWording::tr("%1 more %2") : PriceWording::tr("%1 less %2"))
        .arg(amount, isShare ? PriceWording::quantityOf(objective) : text(objective.name));
}

} // namespace

PriceWording::PriceWording(const Frontier& frontier) : frontier_(frontier) {
    const auto scaleOf = [&](int k) { return isProbability(frontier, k) ? 100.0 : 1.0; };
    const auto spanOf = [&](int k) {
        return frontier.points.empty()
                   ? 0
                   : scaleOf(k) * std::abs(frontier.points.back().values[k] - frontier.points.front().values[k]);
    };
    constexpr double leastSpoken = 0.01;
    if (spanOf(1) > 0 && spanOf(1) < (isProbability(frontier, 1) ? 1 : leastSpoken))
        step_ = std::pow(10.0, std::floor(std::log10(spanOf(1))));
    while (step_ >= 1 && 1000 * step_ <= spanOf(1) && spanOf(0) * step_ < leastSpoken * spanOf(1))
        step_ *= 1000;
    factor_ = step_ * scaleOf(0) / scaleOf(1);
}

QString PriceWording::quantityOf(const Objective& objective) {
    return objective.name == "minutes"   ? tr("time")
           : objective.name == "km"      ? tr("distance")
           : objective.name == "main_km" ? tr("distance on main roads")
                                         : text(objective.name);
}

QString PriceWording::stepText(bool namesObjective) const {
    const Objective& second = frontier_.objectives[1];
    const QString count = formatNumber(step_);
    if (const QString unit = spokenUnitOf(second); !unit.isEmpty() && !isProbability(frontier_, 1))
        return step_ != 1           ? count + u' ' + unit
               : unit == u"minutes" ? tr("minute")
               : unit == u"hours"   ? tr("hour")
               : unit == u"hops"    ? tr("hop")
                                    : unit;
    if (isProbability(frontier_, 1) && !namesObjective)
        return tr("%1 %").arg(count);
    const QString units = isProbability(frontier_, 1)
                              ? (step_ == 1 ? tr("percentage point") : tr("%1 percentage points").arg(count))
                              : (step_ == 1 ? tr("unit") : tr("%1 units").arg(count));
    return namesObjective ? tr("%1 of %2", "unit of time").arg(units, text(second.name)) : units;
}

QString PriceWording::heading() const {
    const Objective& first = frontier_.objectives[0];
    const QString paid = isProbability(frontier_, 0) ? tr("percentage points")
                         : first.unit.empty()        ? text(first.name)
                                                     : text(first.unit);
    return (frontier_.objectives[1].sense == Sense::minimise ? tr("%1 per %2 saved") : tr("%1 per %2 gained"))
        .arg(paid, stepText(false));
}

QString PriceWording::figureText(double price) const {
    return formatNumber(figure(price), 4);
}

QString PriceWording::sentence(double least, double most) const {
    return sentenceWith(figureText(least) == figureText(most) ? figureText(least)
                        : std::isinf(most)                    ? tr("at least %1").arg(figureText(least))
                        : least == 0                          ? tr("up to %1").arg(figureText(most))
                                     : tr("%1 to %2").arg(figureText(least), figureText(most)));
}

QString PriceWording::sentenceWith(const QString& figure) const {
    const Objective& first = frontier_.objectives[0];
    const QString paid = isProbability(frontier_, 0) ? tr("%1 percentage points of %2").arg(figure, text(first.name))
                         : !spokenUnitOf(first).isEmpty() ? figure + u' ' + spokenUnitOf(first)
                                                          : tr("%1 in %2", "2 in cost").arg(figure, text(first.name));
    return (frontier_.objectives[1].sense == Sense::minimise ? tr("%1 for each %2 saved") : tr("%1 for each %2 gained"))
        .arg(paid, stepText(true));
}

QString PriceWording::trade(const Frontier& frontier, const std::vector<double>& from, const std::vector<double>& to) {
    QStringList paid;
    QStringList bought;
    for (int k = 0; k < frontier.objectiveCount(); ++k)
        if (std::abs(to[k] - from[k]) > 1e-12 * std::abs(from[k]))
            (signOf(frontier.objectives[k].sense) * (to[k] - from[k]) > 0 ? paid : bought)
                << changeOf(frontier, k, from[k], to[k]);
    if (paid.empty() || bought.empty())
        return {};
    return (paid.size() == 1 ? tr("%1 buys %2") : tr("%1 buy %2"))
        .arg(paid.join(tr(" and ")), bought.join(tr(" and ")));
}

} // namespace paretoscope
