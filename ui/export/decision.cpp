#include "ui/export/decision.h"

#include "core/frontier/weights.h"
#include "core/model/names.h"
#include "core/model/streets.h"
#include "core/model/tolerances.h"
#include "ui/common/price_wording.h"

#include <QRegularExpression>

#include <cmath>

namespace paretoscope {
namespace {

/// The nodes and arcs that are switched off. On a map, all arcs of a street go by its one name.
std::vector<std::string> closuresIn(const Network& network, const std::vector<std::string>& junctions) {
    NameIndex names;
    for (int node = 0; node < network.nodeCount(); ++node)
        if (!network.nodes[node].enabled)
            names.add(junctions.empty() ? network.nodes[node].name() : junctions[node]);
    const int streets = streetColumnOf(network);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (network.arcs[arc].enabled)
            continue;
        const std::string street(streets >= 0 ? network.columns[streets].text(arc) : "");
        names.add(street.empty() ? network.arcName(arc) : street);
    }
    return names.names();
}

} // namespace

Decision::Decision(Document& document)
    : answer(document.exploration().answer()), problem(document.problem()), question(document.question()),
      location(document.exploration().selection() ? document.exploration().selection()->location : Location{}),
      limits(document.choosing().marks().limits), notebook(document.notebook()), title(document.title()) {
    static const QRegularExpression extensions(QStringLiteral("(?<=.)(\\.[A-Za-z]{2,7}){1,2}$"));
    if (title == document.name())
        title.remove(extensions);
    for (const std::vector<Message>* messages : {&document.readingNotes(), &answer->result.messages})
        for (const Message& message : *messages)
            if (isWarning(message.code) &&
                (message.code != Code::maybeOneWay || std::ranges::any_of(network()->arcs, &Arc::twoWay)))
                warnings << translated(message);
}

QString Decision::questionSentence() const {
    const Result& result = answer->result;
    Question named = question;
    const std::vector<std::string> junctions = network() ? junctionNames(*network()) : std::vector<std::string>();
    if (!junctions.empty()) {
        const auto rename = [&](std::string& name) {
            if (const int node = network()->findNode(name); node >= 0 && name == network()->nodes[node].id)
                name = junctions[node];
        };
        rename(named.from);
        rename(named.to);
        std::ranges::for_each(named.via, rename);
        std::ranges::for_each(named.avoid, rename);
    }
    QStringList goals;
    for (const Objective& objective : result.frontier.objectives)
        goals << text(objective.name);
    const QString subject = KindWords::subjectOf(result.kind, named);
    QStringList sentences{
        (goals.size() > 1 ? tr("%1, trading %2.") : tr("%1, by %2.")).arg(subject, goals.join(tr(" against ")))};
    if (network() && network()->map && network()->map->travel)
        sentences << std::array{tr("They go by car."), tr("They go by bike."),
                                tr("They go on foot.")}[static_cast<int>(*network()->map->travel)];
    constexpr std::size_t mostClosuresNamed = 12;
    const std::vector<std::string> closures =
        network() ? closuresIn(*network(), junctions) : std::vector<std::string>();
    for (const auto& [holds, words] :
         {std::pair{question.undirected, tr("All arcs work both ways.")},
          {!closures.empty(), tr("Taken out of use: %1.").arg(text(listOf(closures, mostClosuresNamed)))},
          {!question.avoid.empty(), tr("Nothing touches %1.").arg(text(listOf(named.avoid, SIZE_MAX)))},
          {result.kind == Kind::backup, tr("Each figure is that of the route and its backup together.")},
          {question.whole, tr("Flows are in whole units.")},
          {question.relax, tr("Integer variables may take fractions.")}})
        if (holds)
            sentences << words;
    for (std::size_t k = 0; k < result.limits.size(); ++k)
        if (result.limits[k])
            sentences << tr("Only solutions with %1 were sought.")
                             .arg(FrontierWording::limit(result.frontier.objectives[k], *result.limits[k]));
    for (std::size_t k = 0; k < limits.size(); ++k)
        if (limits[k] && (k >= result.limits.size() || limits[k] != result.limits[k]))
            sentences << tr("The aim is %1.")
                             .arg(FrontierWording::limit(result.frontier.objectives[k], limits[k].value_or(0)));
    return sentences.join(u' ');
}

int Decision::referenceFor(const Location& place) const {
    const Frontier& frontier = answer->frontier();
    if (valuesAt(answer->result, place) != frontier.points[0].values)
        return 0;
    const int knee = bestPointFor(frontier, 0.5);
    return knee > 0 ? knee : frontier.pointCount() - 1;
}

QString Decision::roughly(const Location& place, const Location& other) const {
    constexpr int mostDigits = 12;
    const std::vector<double> own = valuesAt(answer->result, place);
    const std::vector<double> others = valuesAt(answer->result, other);
    QStringList parts;
    for (int k = 0; k < std::ssize(own); ++k) {
        int digits = 4;
        while (digits < mostDigits && own[k] != others[k] &&
               std::abs(own[k] - others[k]) < std::abs(own[k]) * std::pow(10.0, 2 - digits))
            ++digits;
        parts << FrontierWording::named(answer->frontier(), k,
                                        answer->wording.isPercentage(k) ? answer->wording.value(k, own[k])
                                                                        : formatNumber(own[k], digits));
    }
    return parts.join(FrontierWording::tr(", "));
}

QString Decision::headline(const Location& place) const {
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    if (frontier.points.empty())
        return FrontierWording::summary(result);
    const std::vector<double> own = valuesAt(result, place);
    const int reference = referenceFor(place);
    const std::vector<double>& other = frontier.points[reference].values;
    if (const QString trade =
            reference == 0 ? PriceWording::trade(frontier, other, own) : PriceWording::trade(frontier, own, other);
        !trade.isEmpty())
        return reference == 0 ? trade
                              : tr("The best in %1 is chosen, though %2").arg(text(frontier.objectives[0].name), trade);
    const bool isSettled = result.status == Status::complete && frontier.pointCount() == 1 &&
                           frontier.allRays().empty() && !result.isOneChosenPoint() && !limitsAnything(result.limits);
    return (!isSettled                      ? tr("The chosen solution has %1")
            : frontier.objectiveCount() > 1 ? tr("One solution is best in every way: %1")
                                            : tr("The best solution has %1"))
        .arg(answer->wording.values(result, place));
}

QString Decision::comparison(const Location& place) const {
    const Result& result = answer->result;
    if (result.frontier.points.empty() || (result.frontier.pointCount() == 1 && place.alternative != Location::best))
        return {};
    const int reference = referenceFor(place);
    const QString own = tr("The chosen solution has %1.").arg(roughly(place, {reference}));
    const QString values = roughly({reference}, place);
    if (reference > 0)
        return own + u' ' + tr("The alternative is point %1, with %2.").arg(reference + 1).arg(values);
    return own + u' ' +
           (lacksPoints(result.status) ? tr("It is compared with the best in %1 that was found, which has %2.")
                                       : tr("It is compared with the best in %1, which has %2."))
               .arg(text(result.frontier.objectives[0].name), values);
}

QString Decision::sitesSentence() const {
    constexpr std::size_t mostNamed = 12;
    if (answer->chargedSites.empty() || answer->frontier().points.empty() || !answer->result.solutions.areKept)
        return {};
    const std::vector<std::string> own = answer->solutions->openSites(location);
    const int reference = referenceFor(location);
    const std::vector<std::string> others = answer->solutions->openSites({reference});
    const auto without = [](std::vector<std::string> sites, const std::vector<std::string>& taken) {
        std::erase_if(sites, [&](const std::string& site) { return std::ranges::count(taken, site) > 0; });
        return text(listOf(sites, mostNamed));
    };
    QStringList sentences;
    for (const auto& [words, sites] : {std::pair{tr("Open sites: %1."), without(own, {})},
                                       {tr("Open only in the chosen solution: %1."), without(own, others)},
                                       {tr("Open only in the other: %1."), without(others, own)}})
        if (!sites.isEmpty())
            sentences << words.arg(sites);
    return sentences.join(u' ');
}

QString Decision::tradeAgainstChoice(const Location& place) const {
    const QString trade =
        PriceWording::trade(answer->frontier(), valuesAt(answer->result, location), valuesAt(answer->result, place));
    return trade.isEmpty() ? trade : tr("Against the chosen solution, %1.").arg(trade);
}

QString Decision::nameOf(const Location& place) const {
    if (place.alternative == Location::best)
        return tr("The best by %1").arg(text(answer->result.best->name));
    if (place.along > 0)
        return tr("Between points %1 and %2").arg(place.point + 1).arg(answer->frontier().farEndOf(place) + 1);
    return place.isBlend() ? tr("A blend of several points")
                           : tr("Point %L1 of %L2").arg(place.point + 1).arg(answer->frontier().pointCount());
}

QString Decision::caveat() const {
    return lacksPoints(answer->result.status)
               ? tr("%1. There may be better solutions than those shown.").arg(FrontierWording::summary(answer->result))
               : QString();
}

QStringList Decision::cautions() const {
    const Frontier& frontier = answer->frontier();
    QStringList all{caveat()};
    const std::vector<double> values =
        frontier.points.empty() ? std::vector<double>() : valuesAt(answer->result, location);
    for (std::size_t k = 0; k < std::min(limits.size(), values.size()); ++k)
        if (const double limit = limits[k].value_or(values[k]);
            signOf(frontier.objectives[k].sense) * (values[k] - limit) > tolerance::binding * std::abs(limit))
            all << tr("The chosen solution does not keep to %1.")
                       .arg(FrontierWording::limit(frontier.objectives[k], limit));
    if (!values.empty() && !location.isBlend() && location.alternative != Location::best &&
        frontier.points[location.point].isOpen)
        all << tr(
            "The chosen solution is beaten: the point beside it is as good in one objective, and better in the other.");
    all.removeAll(QString());
    return all;
}

QString Decision::credit() const {
    return network() && !creditOf(*network()).empty()
               ? tr("Map data © OpenStreetMap contributors, under the Open Database License.")
               : QString();
}

} // namespace paretoscope
