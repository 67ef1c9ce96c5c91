#include "ui/decide/differences.h"

#include "core/decide/comparison.h"
#include "core/model/names.h"
#include "core/model/tolerances.h"
#include "ui/common/wording.h"

#include <cmath>

namespace paretoscope {
namespace {

struct Differences {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Differences)
};

} // namespace

Sheet comparisonSheet(const std::vector<Bookmark>& solutions, bool areRoutes) {
    Sheet sheet{Differences::tr("Comparison")};
    QStringList names{QString()};
    NameIndex objectives;
    NameIndex items;
    std::vector<std::vector<std::optional<double>>> values;
    std::vector<std::vector<double>> amounts;
    for (std::size_t rank = 0; rank < solutions.size(); ++rank) {
        const Bookmark& solution = solutions[rank];
        names << text(solution.name);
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
        QStringList cells{text(objectives.names()[row]).section(u':', 1)};
        for (const std::optional<double>& value : values[row]) {
            const double change = value && values[row][0] ? *value - *values[row][0] : 0;
            cells << (!value        ? QString()
                      : change == 0 ? formatNumber(*value, 8)
                                    : Differences::tr("%1 (%2)").arg(formatNumber(*value, 8), formatChange(change)));
        }
        sheet.add(cells, Sheet::Cell::marked);
    }
    sheet.ruleBefore = objectives.size() + 1;
    for (int row = 0; row < items.size(); ++row) {
        const auto [low, high] = std::ranges::minmax(amounts[row]);
        if (solutions.size() > 1 && high - low <= tolerance::feasibility * std::abs(high))
            continue;
        QStringList cells{text(items.names()[row])};
        for (const double amount : amounts[row])
            cells << (amount == 0 ? Differences::tr("—") : areRoutes ? Differences::tr("used") : formatNumber(amount));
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
