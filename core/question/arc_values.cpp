#include "core/question/arc_values.h"

#include "core/model/cell_words.h"
#include "core/model/limits.h"
#include "core/model/long_decimals.h"
#include "core/model/names.h"
#include "core/model/tolerances.h"
#include "core/question/column_formula.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace paretoscope {
namespace {

bool reachesLimit(Decimal value) {
    return value.exponent > 0 && std::abs(value.toDouble()) >= limits::coefficient;
}

std::optional<Decimal> numberIn(const Network& network, int column, int arc) {
    const Column& cells = network.columns[column];
    const std::optional<Decimal> value = cells.number(arc);
    if (!value && !meansEmpty(cells.text(arc)))
        fail(Code::badInput, network.placeOf(arc), Core::tr("the %1 of %2 is “%3”, which is not a number"),
             excerpt(cells.name), excerpt(network.arcName(arc)), excerpt(cells.text(arc)));
    return value;
}

void checkRange(const Network& network, const Objective& objective, int arc, Decimal value) {
    if (reachesLimit(value))
        fail(Code::limit, network.placeOf(arc), Core::tr("the %1 of %2 is %3; the limit is 1e20"),
             excerpt(objective.name), excerpt(network.arcName(arc)), value.toString());
    if (objective.measure == Measure::product && (value.mantissa < 0 || value.toDouble() > 1))
        fail(Code::badInput, network.placeOf(arc), Core::tr("%1 multiplies probabilities from 0 to 1, but %2 has %3"),
             excerpt(objective.name), excerpt(network.arcName(arc)), value.toString());
}

/// What each arc contributes to one objective.
class ValueSource {
public:
    ValueSource(const Network& network, const Objective& objective, Missing::Rule rule)
        : network_(network), objective_(objective), rule_(rule) {
        if (!objective.expression.empty() && objective.measure != Measure::load)
            formula_.emplace(network, objective.expression, ColumnFormula::Use::objective);
    }

    /// An arc that would make the objective endlessly bad can be part of no solution.
    bool closes(int arc) const {
        if (usualSenseOf(objective_.measure) == Sense::maximise)
            return false;
        if (formula_)
            return objective_.sense == Sense::minimise && formula_->on(arc).state == State::endless;
        const std::string_view text = objective_.index < 0 ? "" : network_.columns[objective_.index].text(arc);
        return !text.empty() && signOfInfinity(text) == signOf(objective_.sense);
    }

    /// Nothing where the arc lacks it, unless that is to be refused.
    std::optional<Decimal> at(int arc) const {
        if (formula_) {
            const ColumnFormula::Value value = formula_->on(arc);
            if (value.state == State::dividesByZero && rule_ == Missing::refuse)
                fail(Code::missingValue, network_.placeOf(arc), Core::tr("%1 divides by zero on %2"),
                     excerpt(objective_.name), excerpt(network_.arcName(arc)));
            return value.state == State::number ? decimalOf(value.number) : lacking(value.column, arc);
        }
        if (objective_.index < 0 && objective_.measure != Measure::km)
            return Decimal{objective_.measure == Measure::hops ? 1 : 0, 0};
        const std::optional<Decimal> value =
            objective_.index < 0 ? lengthInKm(network_, arc) : network_.columns[objective_.index].number(arc);
        return value ? value : lacking(objective_.index, arc);
    }

private:
    using State = ColumnFormula::Value::State;

    std::optional<Decimal> lacking(int column, int arc) const {
        // A guessed question answers whatever the cell holds.
        if (column >= 0 && rule_ != Missing::typical)
            numberIn(network_, column, arc);
        if (rule_ != Missing::refuse)
            return std::nullopt;
        const std::string_view text = column < 0 ? "" : network_.columns[column].text(arc);
        fail(Code::missingValue, network_.placeOf(arc),
             text.empty() ? Core::tr("%1 has no value for %2") : Core::tr("%1 has no value for %2, only “%3”"),
             excerpt(network_.arcName(arc)),
             excerpt(column >= 0 && formula_ ? network_.columns[column].name : objective_.name), excerpt(text));
    }

    const Network& network_;
    const Objective& objective_;
    const Missing::Rule rule_;
    std::optional<ColumnFormula> formula_;
};

void fillWithMedian(std::vector<Decimal>& values, const std::vector<std::size_t>& gaps, const Objective& objective,
                    const Place& first, std::vector<Message>& notes) {
    std::vector<Decimal> known;
    for (std::size_t slot = 0; slot < values.size(); ++slot)
        if (!std::ranges::binary_search(gaps, slot))
            known.push_back(values[slot]);
    if (known.empty())
        fail(Code::missingValue, {}, Core::tr("no arc has a value for %1"), excerpt(objective.name));
    const auto middle = known.begin() + (std::ssize(known) - 1) / 2;
    std::ranges::nth_element(known, middle, {}, &Decimal::toDouble);
    for (const std::size_t slot : gaps)
        values[slot] = *middle;
    notes.push_back(makeMessage(
        Code::assumedMedian, first, Core::tr("%1 is missing on %2 of %3 arcs; the answer assumes the median there, %4"),
        excerpt(objective.name), gaps.size(), values.size(),
        Decimal::parse(fmt::format("{:.6g}", middle->toDouble())).value_or(*middle).toDouble()));
}

} // namespace

Decimal ArcValues::leaving(int node, std::size_t slot, std::size_t k, Measure measure) const {
    const Decimal own = values[k][slot];
    if (atNodes[k].empty() || !atNodes[k][node])
        return own;
    const Rational a = fractionOf(own);
    const Rational b = fractionOf(*atNodes[k][node]);
    return decimalOf(measure == Measure::product      ? Rational(a * b)
                     : measure == Measure::bottleneck ? std::min(a, b)
                     : measure == Measure::worst      ? std::max(a, b)
                                                      : Rational(a + b));
}

ArcValues collectArcValues(const Network& network, const ArcRules& rules, const std::vector<Objective>& objectives,
                           std::vector<Message>& notes) {
    for (const Objective& objective : objectives)
        if (objective.measure == Measure::km && !network.geographic)
            fail(Code::badQuestion, {},
                 Core::tr("km needs the nodes’ latitude and longitude; add a table of nodes with the columns node, lat "
                          "and lon"));
    const Missing& missing = rules.missing;
    std::vector<bool> isAvoided(network.nodes.size());
    for (const std::string& name : rules.avoid)
        isAvoided[network.nodeNamed(trimmed(name))] = true;
    ArcValues result;
    result.values.resize(objectives.size());
    std::vector<ValueSource> sources;
    sources.reserve(objectives.size());
    for (const Objective& objective : objectives) {
        sources.emplace_back(network, objective, missing.rule);
        result.atNodes.push_back(nodeValuesOf(network, objective));
    }
    std::vector<Decimal> row(objectives.size());
    std::vector<std::vector<std::size_t>> gaps(objectives.size());
    int skipped = 0;
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (!network.isOn(arc) || isAvoided[network.arcs[arc].tail] || isAvoided[network.arcs[arc].head])
            continue;
        if (std::ranges::any_of(sources, [arc](const ValueSource& source) { return source.closes(arc); })) {
            result.closed.push_back(arc);
            continue;
        }
        bool complete = true;
        for (std::size_t k = 0; k < objectives.size(); ++k) {
            const std::optional<Decimal> value = sources[k].at(arc);
            row[k] = value.value_or(missing.value);
            if (value || missing.rule == Missing::fill)
                checkRange(network, objectives[k], arc, row[k]);
            else if (missing.rule == Missing::typical)
                gaps[k].push_back(result.arcs.size());
            else
                complete = false;
        }
        if (!complete) {
            ++skipped;
            continue;
        }
        result.arcs.push_back(arc);
        for (std::size_t k = 0; k < objectives.size(); ++k)
            result.values[k].push_back(row[k]);
    }
    for (std::size_t k = 0; k < objectives.size(); ++k)
        if (!gaps[k].empty())
            fillWithMedian(result.values[k], gaps[k], objectives[k], network.placeOf(result.arcs[gaps[k][0]]), notes);
    if (skipped > 0)
        notes.push_back(makeMessage(Code::note, {}, Core::tr("arcs left out for lack of a value: %1"), skipped));
    if (!result.closed.empty())
        notes.push_back(
            makeMessage(Code::note, {}, Core::tr("arcs closed by an infinite cost: %1"), result.closed.size()));
    return result;
}

std::optional<Decimal> nodeNumber(const Network& network, int column, int node) {
    const Column& cells = network.nodeColumns[column];
    const std::optional<Decimal> value = cells.number(node);
    if (cells.isBound() && (value ? reachesLimit(*value) : meansUnlimited(cells.text(node))))
        return std::nullopt;
    if (!value && !meansEmpty(cells.text(node)))
        fail(Code::badInput, network.placeOfNode(node), Core::tr("the %1 of %2 is “%3”, which is not a number"),
             excerpt(cells.name), excerpt(network.nodes[node].name()), excerpt(cells.text(node)));
    return value;
}

std::vector<std::optional<Decimal>> nodeValuesOf(const Network& network, const Objective& objective) {
    if (network.nodeColumns.empty() || (objective.nodeIndex < 0 && objective.expression.empty()))
        return {};
    const bool adds = objective.measure == Measure::sum || objective.measure == Measure::fixed;
    std::optional<ColumnFormula> formula;
    if (objective.nodeIndex < 0)
        formula.emplace(network, objective.expression, ColumnFormula::Use::objective);
    std::vector<std::optional<Decimal>> values(network.nodes.size());
    bool any = false;
    for (int node = 0; node < network.nodeCount(); ++node) {
        const std::optional<Decimal> value =
            formula ? decimalOf(formula->atNode(node)) : nodeNumber(network, objective.nodeIndex, node);
        if (!value || (value->mantissa == 0 && (adds || formula)))
            continue;
        if (reachesLimit(*value) ||
            (objective.measure == Measure::product && (value->mantissa < 0 || value->toDouble() > 1)))
            fail(Code::badInput, network.placeOfNode(node), Core::tr("%1 cannot be %2, as it is at %3"),
                 excerpt(objective.name), value->toString(), excerpt(network.nodes[node].name()));
        values[node] = value;
        any = true;
    }
    values.resize(any ? values.size() : 0);
    return values;
}

std::vector<std::optional<Decimal>> nodeCapacities(const Network& network) {
    const int column = network.findNodeColumn(Network::capacityColumn);
    if (column < 0)
        return {};
    std::vector<std::optional<Decimal>> capacities(network.nodes.size());
    for (int node = 0; node < network.nodeCount(); ++node)
        if (capacities[node] = nodeNumber(network, column, node); capacities[node].value_or(Decimal{}).mantissa < 0)
            fail(Code::badInput, network.placeOfNode(node),
                 Core::tr("the capacity of %1 is negative; leave it empty for no limit"),
                 excerpt(network.nodes[node].name()));
    capacities.resize(
        std::ranges::any_of(capacities, [](const std::optional<Decimal>& most) { return most.has_value(); })
            ? capacities.size()
            : 0);
    return capacities;
}

std::optional<Decimal> boundOf(const Network& network, int column, int arc) {
    if (column < 0 || meansUnlimited(network.columns[column].text(arc)))
        return std::nullopt;
    const std::optional<Decimal> value = numberIn(network, column, arc);
    return value && reachesLimit(*value) ? std::nullopt : value;
}

std::optional<Decimal> capacityOf(const Network& network, int column, int arc) {
    const std::optional<Decimal> capacity = boundOf(network, column, arc);
    if (!capacity || capacity->mantissa >= 0)
        return capacity;
    if (!isTrace(*capacity))
        fail(Code::badInput, network.placeOf(arc),
             Core::tr("the capacity of %1 is negative; leave it empty for no limit"), excerpt(network.arcName(arc)));
    return Decimal{};
}

bool isTrace(Decimal amount) {
    return hasFloatNoise(amount) && std::abs(amount.toDouble()) < tolerance::largestTrace;
}

ScaledIntegers scaleWithNote(std::span<const Decimal> numbers, std::string_view what, std::vector<Message>& notes) {
    ScaledIntegers scaled = scaleToIntegers(numbers);
    if (scaled.rounded)
        notes.push_back(makeMessage(
            Code::note, {}, Core::tr("the values of %1 span more than %2 digits and were rounded to multiples of 1e%3"),
            excerpt(what), ScaledIntegers::mostDigits, scaled.exponent));
    return scaled;
}

ScaledIntegers scaleCosts(std::span<const Decimal> numbers, std::string_view what, std::vector<Message>& notes) {
    std::optional<ScaledIntegers> fractions = scaleFractions(numbers);
    return fractions ? std::move(*fractions) : scaleWithNote(numbers, what, notes);
}

bool meansEmpty(std::string_view text) {
    if (!text.empty() && text.back() >= '0' && text.back() <= '9')
        return false;
    return text.empty() || isOneOf(text, {"NA", "N/A", "#N/A", "<NA>", "NaT", "null", "-", "–", "—"}) ||
           meansNotANumber(text);
}

std::optional<Decimal> lengthInKm(const Network& network, int arc) {
    const std::optional<Position>& tail = network.nodes[network.arcs[arc].tail].position;
    const std::optional<Position>& head = network.nodes[network.arcs[arc].head].position;
    if (!tail || !head)
        return std::nullopt;
    return Decimal{std::llround(greatCircleKm(*tail, *head) * 1e9), -9};
}

} // namespace paretoscope
