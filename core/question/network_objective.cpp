#include "core/question/network_objective.h"

#include "core/model/long_decimals.h"
#include "core/model/names.h"
#include "core/question/column_formula.h"

#include <algorithm>

namespace paretoscope {
namespace {

using Use = ColumnFormula::Use;

/// One measure of a formula. Where that is of a single column, it is that column's.
Objective partOf(const Network& network, Measure measure, const std::string& expression) {
    if (const int column = network.findColumn(expression); column >= 0)
        return objectiveOnColumn(network, column, measure);
    if (const int column = network.findNodeColumn(expression);
        column >= 0 && (measure == Measure::sum || measure == Measure::fixed))
        return objectiveOnNodeColumn(network, column, measure);
    return {.name = measure == Measure::load ? "load" : expression,
            .sense = usualSenseOf(measure),
            .measure = measure,
            .expression = expression};
}

std::vector<Objective> partsOf(const Network& network, const std::vector<ColumnFormula::Summand>& summands) {
    std::vector<std::pair<Measure, std::string>> merged;
    for (const auto& [factor, measure, text] : summands) {
        const bool adds = measure == Measure::sum || measure == Measure::fixed;
        if (usualSenseOf(measure) == Sense::maximise && (summands.size() > 1 || factor != 1))
            fail(Code::unsupported, {}, Core::tr("a product or a bottleneck has to be an objective of its own"));
        if (!adds && factor <= 0)
            fail(Code::unsupported, {}, Core::tr("a worst value or the load can only be added, with a factor above 0"));
        const std::string scaled = measure == Measure::load ? factor.get_str()
                                   : factor == 1            ? text
                                                            : "(" + factor.get_str() + ")*(" + text + ")";
        const auto known = std::ranges::find(merged, measure, &std::pair<Measure, std::string>::first);
        if (adds && known != merged.end())
            known->second = "(" + known->second + ")+(" + scaled + ")";
        else
            merged.emplace_back(measure, scaled);
    }
    std::vector<Objective> parts;
    parts.reserve(merged.size());
    for (const auto& [measure, expression] : merged)
        parts.push_back(partOf(network, measure, expression));
    return parts;
}

void computeColumn(Network& network, Owner owner, int index, std::vector<int>& depths) {
    constexpr int done = -1;
    Column& column = network.columnsOf(owner)[index];
    if (column.formula.empty() || depths[index] == done)
        return;
    if (depths[index]++ > 0)
        fail(Code::badInput, {}, Core::tr("the formula of %1 depends on itself"), excerpt(column.name));
    const ColumnFormula formula(network, column.formula, owner == Owner::arcs ? Use::arcAttribute : Use::nodeAttribute);
    for (const ColumnFormula::Mention& mention : formula.mentions())
        computeColumn(network, owner, mention.column, depths);
    Column computed = column.withoutCells();
    constexpr int mostPlaces = 300;
    for (int item = 0; item < network.countOf(owner); ++item) {
        using State = ColumnFormula::Value::State;
        const ColumnFormula::Value value = formula.on(item);
        const Decimal number = decimalOf(value.number);
        if (value.state == State::endless || number.exponent > mostPlaces)
            computed.setText(item, number.mantissa < 0 ? "-inf" : "inf");
        else if (value.state == State::number)
            computed.setNumber(item, number.exponent < -mostPlaces ? Decimal{} : number);
    }
    column = std::move(computed);
    depths[index] = done;
}

std::string unitOfAmounts(const Network& network) {
    std::string unit = network.amountUnit;
    for (const Owner owner : {Owner::arcs, Owner::nodes})
        if (const int column = findColumn(network.columnsOf(owner), Network::capacityColumn);
            column >= 0 && unit.empty())
            unit = network.columnsOf(owner)[column].unit;
    return unit;
}

std::string unitOfTotal(const std::string& rate, const std::string& amount) {
    const std::size_t word = rate.rfind(" per ");
    const std::size_t cut = word != std::string::npos ? word : rate.find('/');
    if (cut == std::string::npos)
        return !amount.empty() && isOneOf(rate, {"km", "m", "mi", "miles", "ms", "s", "min", "h"}) ? amount + "·" + rate
                                                                                                   : rate;
    const std::string_view per = trimmed(std::string_view(rate).substr(cut + (word != std::string::npos ? 5 : 1)));
    // "€/pallet" goes with "pallets". A rate for another unit than the amounts' is shown as the product that it makes.
    const bool cancels = amount.empty() || sameName(per, amount) || sameName(std::string(per) + "s", amount) ||
                         isOneOf(per, {"unit", "piece"});
    return cancels ? std::string(trimmed(rate.substr(0, cut))) : rate + " × " + amount;
}

} // namespace

std::size_t signAfterName(std::string_view text) {
    const std::size_t sign = text.find('=');
    const std::string_view name = text.substr(0, sign);
    const bool compares = sign == std::string_view::npos ||
                          std::ranges::count(name, '(') > std::ranges::count(name, ')') || name.ends_with('<') ||
                          name.ends_with('>') || name.ends_with('!');
    return compares ? std::string_view::npos : sign;
}

Objective formulaObjective(const Network& network, std::string_view text) {
    const std::size_t sign = signAfterName(text);
    const std::string name(trimmed(text.substr(0, sign)));
    const std::string typed(trimmed(text.substr(sign == std::string_view::npos ? 0 : sign + 1)));
    const ColumnFormula formula(network, typed, Use::objective);
    std::vector<Objective> parts = partsOf(network, formula.summands());
    Objective objective =
        parts.size() == 1 ? parts[0] : Objective{.measure = Measure::mixture, .parts = std::move(parts)};
    objective.name = name.empty() ? typed : name;
    objective.formula = typed;
    objective.unit = formula.unit();
    return objective;
}

std::set<int> columnsUsed(const Network& network, const Objective& objective, Owner owner) {
    std::set<int> used;
    for (const Objective& part : objective.measures()) {
        used.insert(owner == Owner::arcs ? part.index : part.nodeIndex);
        if (!part.expression.empty())
            for (const ColumnFormula::Mention& mention :
                 ColumnFormula(network, part.expression, Use::objective).mentions())
                used.insert(owner == Owner::arcs ? mention.column : mention.nodeColumn);
    }
    used.erase(-1);
    return used;
}

bool usesPositions(const Network& network, const Objective& objective) {
    return std::ranges::any_of(objective.measures(), [&](const Objective& part) {
        return part.measure == Measure::km ||
               (!part.expression.empty() && ColumnFormula(network, part.expression, Use::objective).usesPositions());
    });
}

void giveUnitsOfTotals(const Network& network, std::vector<Objective>& objectives) {
    for (Objective& objective : objectives)
        if (objective.measures()[0].countsEachUnit())
            objective.unit = unitOfTotal(objective.unit, unitOfAmounts(network));
}

void deriveData(Network& network) {
    for (const Owner owner : {Owner::arcs, Owner::nodes}) {
        std::vector<int> depths(network.columnsOf(owner).size());
        for (int index = 0; index < std::ssize(depths); ++index)
            computeColumn(network, owner, index, depths);
    }
    tagParallelArcs(network);
}

} // namespace paretoscope
