#include "ui/decide/differences.h"

#include "core/decide/comparison.h"
#include "core/model/names.h"
#include "core/model/streets.h"
#include "core/model/tolerances.h"
#include "core/question/network_objective.h"
#include "ui/common/wording.h"
#include "ui/document/answer.h"

#include <cmath>
#include <map>

namespace paretoscope {
namespace {

struct Differences {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Differences)
};

/// Without its sense, and without its formula if it has a name.
QString objectiveNameIn(const std::string& spelling) {
    return text(spelling.substr(0, signAfterName(spelling))).section(u':', 1);
}

QString amountWords(double amount, const Answer* answer) {
    if (amount == 0)
        return Differences::tr("—");
    if (answer && answer->result.kind == Kind::backup)
        return std::abs(amount) == 1 ? Differences::tr("primary") : Differences::tr("backup");
    return answer && answer->itemValues == ItemValues::onRoute ? Differences::tr("used") : formatNumber(amount);
}

void addSites(Sheet& sheet, const std::vector<Bookmark>& solutions) {
    NameIndex sites;
    for (const Bookmark& solution : solutions)
        for (const std::string& site : solution.open)
            sites.add(site);
    for (const std::string& site : sites.names()) {
        QStringList cells{text(site)};
        for (const Bookmark& solution : solutions)
            cells << (std::ranges::count(solution.open, site) > 0 ? Differences::tr("open", "of a site")
                                                                  : Differences::tr("closed"));
        if (solutions.size() == 1 || cells.contains(Differences::tr("closed")))
            sheet.add(cells);
    }
}

} // namespace

bool turnIntoStreets(std::vector<Bookmark>& routes, const Answer& answer) {
    const auto* network = std::get_if<Network>(answer.problem.get());
    const int column =
        network && network->geographic && answer.itemValues == ItemValues::onRoute ? streetColumnOf(*network) : -1;
    for (Bookmark& route : column >= 0 ? std::span(routes) : std::span<Bookmark>()) {
        const std::vector<double> uses = solutionOf(*answer.problem, route);
        std::map<std::string, double> km;
        for (int arc = 0; arc < network->arcCount(); ++arc)
            if (const std::string_view street = network->columns[column].text(arc); uses[arc] != 0)
                km[street.empty() ? Differences::tr("(no name)").toStdString() : std::string(street)] +=
                    kmAlong(courseOf(*network, arc));
        if (std::ssize(uses) - std::ranges::count(uses, 0.0) < std::ssize(route.solution))
            route.name = Differences::tr("%1 (only partly on this map)").arg(text(route.name)).toStdString();
        route.solution.assign(km.begin(), km.end());
        std::ranges::stable_sort(route.solution, std::greater(), [](const auto& one) { return one.second; });
    }
    return column >= 0;
}

Sheet comparisonSheet(std::vector<Bookmark> solutions, const Answer* answer) {
    const bool areStreets = answer && turnIntoStreets(solutions, *answer);
    Sheet sheet{Differences::tr("Comparison")};
    QStringList names{QString()};
    NameIndex objectives;
    NameIndex items;
    std::vector<std::vector<std::optional<double>>> values;
    std::vector<std::vector<double>> amounts;
    for (std::size_t rank = 0; rank < solutions.size(); ++rank) {
        const Bookmark& solution = solutions[rank];
        names << (answer ? FrontierWording::nameOf(solution, answer->result) : text(solution.name));
        for (std::size_t k = 0; k < solution.values.size(); ++k) {
            const int row = objectives.add(solution.objectives[k]);
            values.resize(objectives.size(), std::vector<std::optional<double>>(solutions.size()));
            values[row][rank] = solution.values[k];
        }
        for (const auto& [item, amount] : solution.solution) {
            const int row = items.add(item);
            amounts.resize(items.size(), std::vector<double>(solutions.size()));
            amounts[row][rank] = amount;
        }
    }
    sheet.add(names);
    for (int row = 0; row < objectives.size(); ++row) {
        const std::optional<Objective> found =
            answer ? findObjective(*answer->problem, objectives.names()[row]) : std::nullopt;
        const std::vector<Objective> asked = answer ? answer->frontier().objectives : std::vector<Objective>();
        const auto same = std::ranges::find(asked, objectives.names()[row], &Objective::spelling);
        // The answer's has the unit of a total, where the problem's has that of a rate.
        const Objective objective =
            same != asked.end() ? *same : Objective{.measure = found.value_or(Objective{}).measure};
        const auto shown = [&](double value, int digits) { return FrontierWording::number(objective, value, digits); };
        QStringList cells{same != asked.end() ? FrontierWording::heading(objective)
                                              : objectiveNameIn(objectives.names()[row])};
        for (const std::optional<double>& value : values[row]) {
            const double change = value && values[row][0] ? *value - *values[row][0] : 0;
            cells << (!value ? QString()
                      : change == 0
                          ? shown(*value, 7)
                          : Differences::tr("%1 (%2)").arg(
                                shown(*value, 7), (change > 0 ? QStringLiteral("+") : QString()) + shown(change, 5)));
        }
        sheet.add(cells, Sheet::Cell::marked);
    }
    sheet.ruleBefore = objectives.size() + 1;
    addSites(sheet, solutions);
    for (int row = 0; row < items.size(); ++row) {
        const auto [low, high] = std::ranges::minmax(amounts[row]);
        if (solutions.size() > 1 && high - low <= tolerance::feasibility * std::abs(high))
            continue;
        QStringList cells{text(items.names()[row])};
        for (const double amount : amounts[row])
            cells << (areStreets && amount != 0 ? Differences::tr("%1 km").arg(formatFixed(amount, 2))
                                                : amountWords(amount, answer));
        sheet.add(cells);
    }
    return sheet;
}

QString changeSentence(const Baseline& baseline, const Result& result) {
    const Frontier& frontier = result.frontier;
    const QString name = text(baseline.name);
    const std::optional<Baseline> comparable = reordered(baseline, frontier.objectives);
    if (!comparable)
        return Differences::tr("“%1” has other objectives, so it cannot be compared.").arg(name);
    if (frontier.points.empty())
        return Differences::tr("Against “%1”, no efficient solution is left.").arg(name);
    const Change change(*comparable, result);
    QStringList parts;
    for (std::size_t k = 0; k < change.bestBefore.size(); ++k)
        if (const double before = change.bestBefore[k], now = change.bestNow[k];
            std::abs(now - before) > tolerance::slope * std::abs(before))
            parts << Differences::tr("the best %1 goes from %2 to %3 (%4)")
                         .arg(FrontierWording::heading(frontier.objectives[k]),
                              FrontierWording::number(frontier.objectives[k], before, 8),
                              FrontierWording::number(frontier.objectives[k], now, 8),
                              (now > before ? QStringLiteral("+") : QString()) +
                                  FrontierWording::number(frontier.objectives[k], now - before, 5));
    if (parts.empty())
        parts << Differences::tr("each objective’s best is unchanged");
    if (change.lost > 0)
        parts << (change.byVerticesAlone ? Differences::tr("%L1 of its %L2 corners are not matched now")
                                         : Differences::tr("%L1 of its %L2 points can no longer be reached"))
                     .arg(change.lost)
                     .arg(baseline.points.size());
    if (change.gained > 0)
        parts << (change.byVerticesAlone ? Differences::tr("%L1 of the present %L2 corners are not matched by it")
                                         : Differences::tr("%L1 of the present %L2 points were out of its reach"))
                     .arg(change.gained)
                     .arg(frontier.pointCount());
    const QString verdict = change.byVerticesAlone || (change.lost > 0 && change.gained > 0)
                                ? Differences::tr("Against “%1”, %2.")
                            : change.lost > 0 ? Differences::tr("This is worse than “%1”: %2.")
                                              : Differences::tr("This is better than “%1”: %2.");
    const QString sentence = change.lost + change.gained == 0
                                 ? Differences::tr("The points are the same as in “%1”.").arg(name)
                                 : verdict.arg(name, parts.join(Differences::tr("; ")));
    return baseline.isPartial || lacksPoints(result.status)
               ? Differences::tr("%1 That goes by the points found: one of the two is incomplete.").arg(sentence)
               : sentence;
}

} // namespace paretoscope
