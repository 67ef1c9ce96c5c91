#include "ui/lessons/large_lessons.h"

#include <cmath>

namespace paretoscope {
namespace {

void noteTheRest(Sheet& sheet, std::size_t all) {
    QStringList cells(sheet.columnCount());
    cells[0] = LargeLesson::tr("and %L1 more").arg(all + 1 - sheet.rows.size());
    if (all >= sheet.rows.size())
        sheet.add(cells, Sheet::Cell::faint);
}

} // namespace

Page LargeLesson::page(int index) {
    const auto pointAt = [this](int state) {
        QStringList parts;
        for (const double value : inUserSigns(steps.valuesAt(state)))
            parts << formatNumber(value, 9);
        return tupleOf(parts);
    };
    Page page;
    page.overlay.usesDecimals = true;
    page.overlay.pointsReached = pointsReachedBy(index);
    page.overlay.values.from = inUserSigns(steps.valuesAt(index));
    if (index == steps.count()) {
        page.stage = stageName(result.status == Status::infeasible ? Phase::feasibility
                               : index > 0 && !endsProperly()      ? steps.pivots.back().phase
                                                                   : Phase::sweep);
        if (endsProperly() && result.status == Status::complete)
            page.sentences << (objectiveCount() == 1
                                   ? tr("No reduced cost promises a better %1, so %1 = %2 is optimal.")
                               : frontier.rayAfter.empty()
                                   ? tr("No reduced cost promises a better %1, so %2 is the last corner.")
                                   : tr("Nothing blocks the next move that improves %1, so the frontier runs on from "
                                        "%2 as a ray."))
                                  .arg(objective(objectiveCount() - 1), pointAt(index));
        page.sentences << ending();
        return page;
    }
    const Pivot& pivot = steps.pivots[index];
    page.stage = stageName(pivot.phase);
    page.overlay.values.to = inUserSigns(pivot.values);
    if (pivot.phase != Phase::feasibility)
        page.overlay.lambda = pivot.lambda;
    else
        page.overlay.caveat = tr("not feasible");
    const std::optional<std::array<double, 2>> rates = describe(index, page);
    QStringList effects;
    for (int k = 0; rates && k < objectiveCount(); ++k)
        effects << effect(k, (*rates)[k] > 0 ? 1 : (*rates)[k] < 0 ? -1 : 0, formatNumber(std::abs((*rates)[k])));
    if (pivot.phase == Phase::feasibility)
        page.sentences << howFeasibilityIsFound();
    page.conclude(effects.empty()
                      ? tr("%1 enters.").arg(name(pivot.entering))
                      : tr("%1 enters: each unit it moves %2.").arg(name(pivot.entering), effects.join(tr(" and "))));
    if (pivot.phase == Phase::sweep)
        page.sentences << tr("It pays once the weight on %1 falls to λ = %2, and nothing pays sooner.")
                              .arg(objective(0), formatNumber(pivot.lambda, 9));
    const QString amount = formatNumber(pivot.amount);
    if (pivot.leaving == pivot.entering)
        page.sentences
            << tr("It reaches its own other bound after %1: a bound flip, which keeps the basis.").arg(amount);
    else
        page.sentences << (pivot.leavesAtUpper ? tr("%1 leaves at its upper bound, after a step of %2.")
                                               : tr("%1 leaves at its lower bound, after a step of %2."))
                              .arg(name(pivot.leaving), amount);
    page.reason += u' ' + page.sentences.last();
    page.sentences << (pivot.amount == 0 ? tr("This pivot is degenerate: the basis changes, but the point stays at %1.")
                                         : tr("That takes the objectives to %1."))
                          .arg(pointAt(index + 1));
    return page;
}

QString RevisedLesson::howFeasibilityIsFound() const {
    return tr("A large program is made feasible by the dual simplex. It first picks a variable that is out of bounds "
              "to leave, and then from that one’s row the variable that mends it at the least cost.");
}

std::optional<std::array<double, 2>> RevisedLesson::describe(int index, Page& page) {
    const Pivot& pivot = steps.pivots[index];
    const PivotCross cross = replay_.crossAt(index);
    const bool primal = pivot.phase != Phase::feasibility;
    Sheet column{tr("Column of %1").arg(name(pivot.entering))};
    column.add({tr("row"), name(pivot.entering), tr("value"), primal ? tr("ratio") : QString()});
    for (const PivotCross::InColumn& entry : std::span(cross.column).first(std::min(cross.column.size(), mostRows)))
        column.add({name(entry.variable), formatNumber(entry.entry, 5), formatNumber(entry.value, 5),
                    !primal                   ? QString()
                    : entry.ratio == infinity ? tr("—")
                                              : formatNumber(entry.ratio, 5)},
                   entry.variable == pivot.leaving ? Sheet::Cell::marked : Sheet::Cell::plain);
    Sheet row{tr("Row of %1").arg(name(pivot.leaving))};
    QStringList headings{tr("column"), name(pivot.leaving)};
    for (int k = 0; k < objectiveCount(); ++k)
        headings << reducedHeading(k);
    row.add(headings);
    for (const PivotCross::InRow& entry : std::span(cross.row).first(std::min(cross.row.size(), mostRows))) {
        QStringList cells{name(entry.variable), formatNumber(entry.entry, 5)};
        for (const double reduced : inUserSigns(entry.reduced))
            cells << formatNumber(reduced, 5);
        row.add(cells, entry.variable == pivot.entering ? Sheet::Cell::marked : Sheet::Cell::plain);
    }
    noteTheRest(column, cross.column.size());
    noteTheRest(row, cross.row.size());
    page.sheets = {column};
    if (!cross.row.empty())
        page.sheets.push_back(row);
    return cross.column.empty() && pivot.leaving != pivot.entering
               ? std::nullopt
               : std::optional(std::array{pivot.direction * cross.reduced[0], pivot.direction * cross.reduced[1]});
}

QString CycleLesson::howFeasibilityIsFound() const {
    return tr("A large network starts with all supply on dear artificial arcs, and some is still there. The entering "
              "arc is the best of a block of candidates.");
}

QString CycleLesson::name(int link) const {
    const std::vector<FlowLink>& links = std::get<CycleRun>(steps.run).links;
    const std::vector<Node>& nodes = std::get<Network>(*answer->problem).nodes;
    if (link >= std::ssize(links))
        return tr("artificial %1").arg(text(nodes[link - links.size()].name()));
    return text(nodes[links[link].tail].name() + "→" + nodes[links[link].head].name());
}

std::optional<std::array<double, 2>> CycleLesson::describe(int index, Page& page) {
    const auto& run = std::get<CycleRun>(steps.run);
    const Pivot& pivot = steps.pivots[index];
    std::array<double, 2> rates{};
    std::array<double, 2> sizes{};
    Sheet cycle{tr("Cycle")};
    QStringList headings{tr("cycle"), tr("way")};
    for (int k = 0; k < objectiveCount(); ++k)
        headings << objective(k);
    cycle.add(headings);
    for (std::size_t at = steps.detailsBefore(index); at < pivot.detailsEnd; ++at) {
        const auto [link, direction] = run.details[at];
        const bool real = link < std::ssize(run.links);
        QStringList cells{name(link), direction > 0 ? QStringLiteral("+") : QStringLiteral("−")};
        for (int k = 0; k < objectiveCount(); ++k) {
            const double cost = real ? run.costs[link][k] : 0;
            rates[k] += direction * cost;
            sizes[k] += std::abs(cost);
            cells << (real ? formatNumber(sign(k) * cost, 10) : QString());
        }
        if (cycle.rows.size() <= mostRows)
            cycle.add(cells,
                      link == pivot.entering || link == pivot.leaving ? Sheet::Cell::marked : Sheet::Cell::plain);
        if (real)
            page.overlay.strokes.push_back({run.links[link],
                                            StepOverlay::Stroke::Style::inTree,
                                            {},
                                            direction,
                                            link == pivot.entering,
                                            link == pivot.leaving});
    }
    noteTheRest(cycle, pivot.detailsEnd - steps.detailsBefore(index));
    page.sheets = {cycle};
    for (std::size_t k = 0; k < rates.size(); ++k)
        rates[k] = std::abs(rates[k]) > tolerance::tidy * sizes[k] ? rates[k] : 0;
    return rates;
}

} // namespace paretoscope
