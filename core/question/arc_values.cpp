#include "core/question/arc_values.h"

#include "core/model/cell_words.h"
#include "core/model/limits.h"
#include "core/model/names.h"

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

std::optional<Decimal> lengthInKm(const Network& network, int arc) {
    const std::optional<Position>& tail = network.nodes[network.arcs[arc].tail].position;
    const std::optional<Position>& head = network.nodes[network.arcs[arc].head].position;
    if (!tail || !head)
        return std::nullopt;
    return Decimal{std::llround(greatCircleKm(*tail, *head) * 1e9), -9};
}

std::optional<Decimal> valueOf(const Network& network, const Objective& objective, int arc) {
    switch (objective.measure) {
    case Measure::hops:
        return Decimal{1, 0};
    case Measure::flow:
        return Decimal{};
    case Measure::km:
        return lengthInKm(network, arc);
    default:
        return numberIn(network, objective.index, arc);
    }
}

void checkRange(const Network& network, const Objective& objective, int arc, Decimal value) {
    if (reachesLimit(value))
        fail(Code::limit, network.placeOf(arc), Core::tr("the %1 of %2 is %3; the limit is 1e20"),
             excerpt(objective.name), excerpt(network.arcName(arc)), value.toString());
    if (objective.measure == Measure::product && (value.mantissa < 0 || value.toDouble() > 1))
        fail(Code::badInput, network.placeOf(arc), Core::tr("%1 multiplies probabilities from 0 to 1, but %2 has %3"),
             excerpt(objective.name), excerpt(network.arcName(arc)), value.toString());
}

/// An arc that would make an objective endlessly bad can be part of no solution.
bool closes(const Network& network, const Objective& objective, int arc) {
    if (objective.measure != Measure::sum && objective.measure != Measure::fixed)
        return false;
    const std::string_view text = network.columns[objective.index].text(arc);
    return !text.empty() && signOfInfinity(text) == signOf(objective.sense);
}

[[noreturn]] void failMissing(const Network& network, const Objective& objective, int arc) {
    const std::string_view text = objective.index < 0 ? "" : network.columns[objective.index].text(arc);
    fail(Code::missingValue, network.placeOf(arc),
         text.empty() ? Core::tr("%1 has no value for %2") : Core::tr("%1 has no value for %2, only “%3”"),
         excerpt(network.arcName(arc)), excerpt(objective.name), excerpt(text));
}

} // namespace

ArcValues collectArcValues(const Network& network, const Missing& missing, const std::vector<Objective>& objectives,
                           std::vector<Message>& notes) {
    for (const Objective& objective : objectives)
        if (objective.measure == Measure::km && !network.geographic)
            fail(Code::badQuestion, {},
                 Core::tr("km needs the nodes’ latitude and longitude; add a table of nodes with the columns node, lat "
                          "and lon"));
    ArcValues result;
    result.values.resize(objectives.size());
    std::vector<Decimal> row(objectives.size());
    int skipped = 0;
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (!network.isOn(arc))
            continue;
        if (std::ranges::any_of(objectives, [&](const Objective& goal) { return closes(network, goal, arc); })) {
            result.closed.push_back(arc);
            continue;
        }
        bool complete = true;
        for (std::size_t k = 0; k < objectives.size(); ++k) {
            const std::optional<Decimal> value = valueOf(network, objectives[k], arc);
            if (!value && missing.rule == Missing::refuse)
                failMissing(network, objectives[k], arc);
            row[k] = value.value_or(missing.value);
            if (value || missing.rule == Missing::fill)
                checkRange(network, objectives[k], arc, row[k]);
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
    if (skipped > 0)
        notes.push_back(makeMessage(Code::note, {}, Core::tr("arcs left out for lack of a value: %1"), skipped));
    if (!result.closed.empty())
        notes.push_back(
            makeMessage(Code::note, {}, Core::tr("arcs closed by an infinite cost: %1"), result.closed.size()));
    return result;
}

std::optional<Decimal> boundOf(const Network& network, int column, int arc) {
    if (column < 0 || meansUnlimited(network.columns[column].text(arc)))
        return std::nullopt;
    const std::optional<Decimal> value = numberIn(network, column, arc);
    return value && reachesLimit(*value) ? std::nullopt : value;
}

ScaledIntegers scaleWithNote(std::span<const Decimal> numbers, std::string_view what, std::vector<Message>& notes) {
    ScaledIntegers scaled = scaleToIntegers(numbers);
    if (scaled.rounded)
        notes.push_back(makeMessage(
            Code::note, {}, Core::tr("the values of %1 span more than %2 digits and were rounded to multiples of 1e%3"),
            excerpt(what), ScaledIntegers::mostDigits, scaled.exponent));
    return scaled;
}

bool meansEmpty(std::string_view text) {
    if (!text.empty() && text.back() >= '0' && text.back() <= '9')
        return false;
    return text.empty() || isOneOf(text, {"NA", "N/A", "#N/A", "<NA>", "NaT", "null", "-", "–", "—"}) ||
           meansNotANumber(text);
}

double greatCircleKm(Position a, Position b) {
    constexpr double meanEarthRadiusKm = 6371.0088;
    constexpr double radians = std::numbers::pi / 180;
    const double north = std::sin((b.y - a.y) * radians / 2);
    const double east = std::sin((b.x - a.x) * radians / 2);
    const double haversine = north * north + std::cos(a.y * radians) * std::cos(b.y * radians) * east * east;
    return 2 * meanEarthRadiusKm * std::asin(std::sqrt(std::min(1.0, haversine)));
}

} // namespace paretoscope
