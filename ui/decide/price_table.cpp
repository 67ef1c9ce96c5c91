#include "ui/decide/price_table.h"

#include <cmath>

namespace paretoscope {
namespace {

QString spanOf(const Prices::Range& range) {
    const auto end = [](double value) {
        return std::isinf(value) ? QString::fromUtf8(value > 0 ? "∞" : "−∞") : formatNumber(value);
    };
    return PriceTable::tr("%1 to %2").arg(end(range.low), end(range.high));
}

} // namespace

void PriceTable::present(std::shared_ptr<const Answer> answer, std::shared_ptr<const Prices> prices, bool ofRows) {
    answer_ = std::move(answer);
    prices_ = std::move(prices);
    ofRows_ = ofRows;
    reload();
}

QString PriceTable::nameOf(int index) const {
    const int own = item(index).index;
    return !ofRows_ ? answer_->nameOf(own)
                    : text(isFlow() ? std::get<Network>(*answer_->problem).nodes[own].name()
                                    : std::get<Program>(*answer_->problem).rows[own].name);
}

std::vector<PriceTable::Heading> PriceTable::headings() const {
    const std::vector<Objective>& objectives = answer_->frontier().objectives;
    const bool isOne = objectives.size() == 1;
    std::vector<Heading> all{{isFlow()  ? (ofRows_ ? tr("node") : tr("arc"))
                              : ofRows_ ? tr("constraint")
                                        : tr("variable")},
                             {!isFlow() ? tr("value")
                              : ofRows_ ? tr("supply")
                                        : tr("flow"),
                              true, true}};
    const QString rate = !ofRows_ ? tr("reduced cost") : isFlow() ? tr("potential") : tr("shadow price");
    for (const Objective& objective : objectives)
        all.push_back({isOne ? rate
                             : (!ofRows_   ? tr("reduced %1")
                                : isFlow() ? tr("potential in %1")
                                           : tr("price in %1"))
                                   .arg(text(objective.name)),
                       true, true, rate});
    if (!isOne)
        all.push_back({tr("weighted"), true, true, tr("The same for the weighted sum of the objectives")});
    const QString holds = tr("Within this range the basis stays optimal, if nothing else changes");
    if (ofRows_ != isFlow())
        all.push_back({ofRows_ ? tr("limit’s range") : tr("if full, capacity’s range"), false, true, holds});
    for (std::size_t k = 0; !ofRows_ && k < objectives.size(); ++k)
        all.push_back(
            {isOne ? tr("cost’s range") : tr("range in %1").arg(text(objectives[k].name)), false, true, holds});
    if (!ofRows_ && !isOne)
        all.push_back({tr("weighted range"), false, true, holds});
    return all;
}

QVariant PriceTable::cell(int index, int column) const {
    const Prices::Item& own = item(index);
    const int count = static_cast<int>(own.rates.size());
    if (column < 2)
        return column == 0 ? QVariant(nameOf(index)) : own.value;
    if ((column -= 2) < (count == 1 ? 1 : count + 1))
        return column < count ? own.rates[column] : own.weighted;
    column -= count == 1 ? 1 : count + 1;
    if (ofRows_ != isFlow() && column-- == 0)
        return !own.limit         ? QString()
               : own.isOneSided() ? tr("%1, one-sided").arg(spanOf(own.limitRange))
                                  : spanOf(own.limitRange);
    return spanOf(own.costRanges[column]);
}

QString PriceTable::changes(const Prices::Item& own) const {
    QStringList parts;
    for (std::size_t k = 0; k < own.rates.size(); ++k)
        parts << tr("%1 by %2").arg(text(answer_->frontier().objectives[k].name), formatChange(own.rates[k]));
    return parts.join(tr(" and "));
}

QString PriceTable::meaningOf(int index) const {
    const Prices::Item& own = item(index);
    const QString name = nameOf(index);
    const bool isFree = std::ranges::all_of(own.rates, [](double rate) { return rate == 0; });
    if (own.limit) {
        const QString meaning =
            isFree ? tr("The limit of %1 has no price anywhere from %2.").arg(name, spanOf(own.limitRange))
                   : (isFlow() ? tr("%1 is full. For capacities from %3, each unit more changes %2.")
                               : tr("For limits of %1 from %3, each unit more changes %2."))
                         .arg(name, changes(own), spanOf(own.limitRange));
        return own.isOneSided()
                   ? meaning + u' ' + tr("It stands at an end of that range, so beyond it another price holds.")
                   : meaning;
    }
    if (ofRows_)
        return isFlow() ? tr("Sending %1 one more unit from the largest supplier changes %2.").arg(name, changes(own))
                        : QString();
    return isFree
               ? tr("%1 has no reduced cost. The solution stays optimal while its cost stays in its range.").arg(name)
               : tr("Forcing one unit more of %1 changes %2.").arg(name, changes(own));
}

} // namespace paretoscope
