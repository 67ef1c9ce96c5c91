#include "ui/export/decision.h"

#include "core/frontier/weights.h"
#include "core/model/streets.h"
#include "ui/common/price_wording.h"

#include <QRegularExpression>

namespace paretoscope {

Decision::Decision(Document& document)
    : answer(document.exploration().answer()), problem(document.problem()), question(document.question()),
      location(document.exploration().selection() ? document.exploration().selection()->location : Location{}),
      notebook(document.notebook()), title(document.title()) {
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
    if (const std::vector<std::string> junctions = network() ? junctionNames(*network()) : std::vector<std::string>();
        !junctions.empty()) {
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
    for (const auto& [holds, words] :
         {std::pair{question.undirected, tr("All arcs work both ways.")},
          {!question.avoid.empty(), tr("Nothing touches %1.").arg(text(listOf(named.avoid, SIZE_MAX)))},
          {question.whole, tr("Flows are in whole units.")},
          {question.relax, tr("Integer variables may take fractions.")}})
        if (holds)
            sentences << words;
    for (std::size_t k = 0; k < result.limits.size(); ++k)
        if (result.limits[k])
            sentences << tr("Only solutions with %1 were sought.")
                             .arg(FrontierWording::limit(result.frontier.objectives[k], *result.limits[k]));
    return sentences.join(u' ');
}

int Decision::referenceFor(const Location& place) const {
    const Frontier& frontier = answer->frontier();
    if (valuesAt(answer->result, place) != frontier.points[0].values)
        return 0;
    const int knee = bestPointFor(frontier, 0.5);
    return knee > 0 ? knee : frontier.pointCount() - 1;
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
                           frontier.allRays().empty() && !result.isLexicographic && !limitsAnything(result.limits);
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
    const QString own = tr("The chosen solution has %1.").arg(answer->wording.values(result, place));
    const QString values = answer->wording.values(result, {reference});
    if (reference > 0)
        return own + u' ' + tr("The alternative is point %1, with %2.").arg(reference + 1).arg(values);
    return own + u' ' +
           (lacksPoints(result.status) ? tr("It is compared with the best in %1 that was found, which has %2.")
                                       : tr("It is compared with the best in %1, which has %2."))
               .arg(text(result.frontier.objectives[0].name), values);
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

QString Decision::credit() const {
    return network() && !creditOf(*network()).empty()
               ? tr("Map data © OpenStreetMap contributors, under the Open Database License.")
               : QString();
}

} // namespace paretoscope
