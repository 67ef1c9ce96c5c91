#include "ui/decide/differences.h"

#include "core/decide/comparison.h"
#include "core/model/names.h"
#include "core/model/tolerances.h"
#include "core/question/network_objective.h"
#include "ui/common/wording.h"
#include "ui/document/answer.h"

#include <cmath>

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

Sheet comparisonSheet(const std::vector<Bookmark>& solutions, const Answer* answer) {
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
        QStringList cells{objectiveNameIn(objectives.names()[row])};
        for (const std::optional<double>& value : values[row]) {
            const double change = value && values[row][0] ? *value - *values[row][0] : 0;
            cells << (!value        ? QString()
                      : change == 0 ? formatNumber(*value, 8)
                                    : Differences::tr("%1 (%2)").arg(formatNumber(*value, 8), formatChange(change)));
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
            cells << amountWords(amount, answer);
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
                         .arg(FrontierWording::heading(frontier.objectives[k]), formatNumber(before, 8),
                              formatNumber(now, 8), formatChange(now - before));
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
