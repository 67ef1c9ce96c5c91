#include "ui/lessons/label_lesson.h"

#include <cmath>

namespace paretoscope {
namespace {

bool isKnown(const std::vector<double>& values) {
    return std::ranges::none_of(values, [](double value) { return std::isnan(value); });
}

StepOverlay::Stroke strokeOf(const Network& network, int arc, int head) {
    const Arc& ends = network.arcs[arc];
    return {{ends.otherEnd(head), head, arc, ends.head != head}, StepOverlay::Stroke::Style::inTree};
}

} // namespace

QString LabelLesson::spelt(const std::vector<double>& values) const {
    QStringList parts;
    for (int k = 0; k < objectiveCount(); ++k)
        parts << (std::isnan(values[k])
                      ? tr("…")
                      : formatNumber(values[k], frontier.objectives[k].measure == Measure::product ? 6 : 10));
    return tupleOf(parts);
}

QString LabelLesson::called(const Label& label) const {
    return tr("%1 at %2").arg(spelt(label.values), nodeOf(label));
}

QString LabelLesson::whyDominated(const Label& label) const {
    const Label& better = run_.labels[label.dominatedBy];
    if (better.node != label.node)
        return tr("it could end with %1 at best, and the route %2 is no worse")
            .arg(spelt(label.outlook), spelt(better.values));
    for (int k = 0; k < objectiveCount(); ++k)
        if (frontier.objectives[k].measure == Measure::bottleneck && better.values[k] < label.values[k])
            return tr("the way onwards narrows it to %1 at best, which %2 matches")
                .arg(spelt(label.outlook), spelt(better.values));
    return tr("%1, at the same node, is no worse").arg(spelt(better.values));
}

QString LabelLesson::sumOf(const Label& label) const {
    if (run_.looksAhead)
        return spelt(label.values);
    const std::vector<double>& before = run_.labels[label.parent].values;
    std::vector<double> onArc(before.size());
    std::ranges::transform(label.values, before, onArc.begin(), std::minus<>());
    return tr("%1 + %2 = %3").arg(spelt(before), spelt(onArc), spelt(label.values));
}

std::span<const LabelLesson::Label> LabelLesson::madeAt(int step) const {
    return {std::ranges::lower_bound(run_.labels, step, {}, &Label::madeAt),
            std::ranges::upper_bound(run_.labels, step, {}, &Label::madeAt)};
}

void LabelLesson::tellOfDrops(int step, Page& page) const {
    constexpr int mostTold = 3;
    int told = 0;
    const auto settled = [this](int index) { return settledOn(run_.labels[index]); };
    for (auto at = std::ranges::lower_bound(run_.dropped, step, {}, settled);
         at != run_.dropped.end() && settled(*at) == step; ++at)
        if (++told <= mostTold)
            page.sentences << tr("The waiting label %1 is dropped: %2.")
                                  .arg(called(run_.labels[*at]), whyDominated(run_.labels[*at]));
    if (told > mostTold)
        page.sentences << tr("%L1 more are dropped likewise.").arg(told - mostTold);
}

QStringList LabelLesson::traceRoute(const Label& last, Page& page) const {
    QStringList route{nodeOf(last)};
    for (const Label* label = &last; label->parent >= 0; label = &run_.labels[label->parent]) {
        route.prepend(nodeOf(run_.labels[label->parent]));
        page.overlay.strokes.push_back(strokeOf(network_, label->arc, label->node));
        page.overlay.strokes.back().cycle = 1;
    }
    return route;
}

void LabelLesson::tellOfKept(int step, Page& page) const {
    const Label& kept = run_.labels[run_.kept[step]];
    const QStringList route = traceRoute(kept, page);
    if (step == 0)
        page.conclude(tr("A label is a route from the start to some node, with its values so far. The first is %1.")
                          .arg(called(kept)));
    else if (run_.looksAhead)
        page.conclude(tr("The label %1 is kept: of all waiting labels, it has the best bound on %2, and nothing kept "
                         "dominates it.")
                          .arg(called(kept), objective(0)));
    else
        page.conclude((objectiveCount() == 1
                           ? tr("The label %1 becomes permanent, since none that waits is less.")
                           : tr("The label %1 becomes permanent: of those that wait it is the least in the first "
                                "objective, with ties settled by the next."))
                          .arg(called(kept)));
    if (kept.node == result.target) {
        page.sentences << (objectiveCount() == 1 ? tr("It is at the target, so its route is a best one.")
                           : route.size() <= 10
                               ? tr("It is at the target, so %1 is an efficient route.").arg(route.join(u" → "))
                               : tr("It is at the target, so its route is efficient."));
        page.reason += u' ' + page.sentences.last();
        return;
    }
    if (run_.looksAhead && isKnown(kept.outlook))
        page.sentences << tr("With the best way onwards for each objective on its own, it could end with %1.")
                              .arg(spelt(kept.outlook));
    Sheet made{tr("New labels")};
    made.add({tr("onwards to"), tr("label"), tr("fate")});
    made.readsLeftToRight = true;
    for (const Label& label : madeAt(step)) {
        const bool dominated = settledOn(label) == step;
        made.add({nodeOf(label), sumOf(label),
                  dominated ? tr("dominated by %1").arg(called(run_.labels[label.dominatedBy])) : tr("waits")},
                 dominated ? Sheet::Cell::faint : Sheet::Cell::marked);
        if (dominated && page.sentences.size() < 7)
            page.sentences << tr("The new label %1 is dominated at once: %2.").arg(called(label), whyDominated(label));
        page.overlay.strokes.push_back(strokeOf(network_, label.arc, label.node));
        page.overlay.strokes.back().enters = !dominated;
        page.overlay.strokes.back().leaves = dominated;
    }
    if (made.rows.size() > 1)
        page.sheets.push_back(made);
}

void LabelLesson::listByNode(int step, Page& page) const {
    enum Fate { kept, waiting, dominated };
    std::map<int, std::array<QStringList, 3>> byNode;
    for (const Label& label : run_.labels)
        if (label.madeAt <= step)
            byNode[label.node][label.settledAt < 0 || settledOn(label) > step ? waiting
                               : label.dominatedBy < 0                        ? kept
                                                                              : dominated]
                << (objectiveCount() == 1 && label.parent >= 0
                        ? QStringLiteral("[%1, %2]").arg(spelt(label.values), nodeOf(run_.labels[label.parent]))
                        : spelt(label.values));
    Sheet sheet{tr("Labels at each node")};
    sheet.add({tr("node"), run_.looksAhead ? tr("kept") : tr("permanent"), tr("waiting"), tr("dominated")});
    sheet.readsLeftToRight = true;
    for (const auto& [node, labels] : byNode) {
        const bool current = step >= 0 && step < steps.count() && node == run_.labels[run_.kept[step]].node;
        sheet.add({text(network_.nodes[node].name()), labels[kept].join(u' '), labels[waiting].join(u' '),
                   labels[dominated].join(u' ')},
                  current ? Sheet::Cell::marked : Sheet::Cell::plain);
        sheet.rows.back().back().look |= Sheet::Cell::faint;
    }
    for (int earlier = 0; earlier <= step && earlier < steps.count(); ++earlier) {
        const Label& label = run_.labels[run_.kept[earlier]];
        const qsizetype others = byNode[label.node][kept].size() - 1;
        page.overlay.nodeNotes[label.node] =
            others > 0 ? tr("%1 +%2").arg(spelt(label.values)).arg(others) : spelt(label.values);
    }
    page.overlay.nodeNoteMeaning =
        objectiveCount() == 1 ? tr("the permanent label") : tr("the last label kept, + others");
    page.sheets.insert(run_.looksAhead ? page.sheets.end() : page.sheets.begin(), sheet);
}

Page LabelLesson::page(int index) {
    Page page;
    page.stage = run_.looksAhead         ? tr("label setting")
                 : objectiveCount() == 1 ? tr("Dijkstra’s method")
                                         : tr("Martins’ method");
    page.overlay.usesDecimals = true;
    if (index == 0 && objectiveCount() == 1)
        page.sentences << tr("The table gives each label with the node that it came from.");
    page.overlay.subject = StepOverlay::Subject::route;
    page.overlay.pointsReached = pointsReachedBy(index);
    if (run_.looksAhead)
        tellOfDrops(index, page);
    if (index < steps.count()) {
        tellOfKept(index, page);
        if (!run_.looksAhead)
            tellOfDrops(index, page);
        const Label& kept = run_.labels[run_.kept[index]];
        const std::vector<double>& shown = kept.node == result.target ? kept.values : kept.outlook;
        if (isKnown(shown))
            page.overlay.values.from = shown;
        page.overlay.caveat = kept.node == result.target || !run_.looksAhead ? QString() : tr("at best");
    } else {
        if (endsProperly() && objectiveCount() > 1)
            page.conclude(tr("No label is waiting, so every other route is dominated by one of those found."));
        page.sentences << ending();
        if (endsProperly() && objectiveCount() == 1 && !frontier.points.empty() && steps.count() > 0)
            page.conclude(tr("Following each label back gives the route %1, with %2 = %3.")
                              .arg(traceRoute(run_.labels[run_.kept.back()], page).join(u" → "), objective(0),
                                   spelt(frontier.points[0].values)));
    }
    constexpr std::size_t mostListed = 3000;
    if (run_.labels.size() <= mostListed)
        listByNode(index, page);
    return page;
}

Quiz LabelLesson::quiz(int index) {
    Quiz asked{.hint =
                   tr("Of the waiting labels, take the least in the first objective, and settle a tie by the next.")};
    asked.page.stage = page(index).stage;
    asked.page.overlay.subject = StepOverlay::Subject::route;
    listByNode(index - 1, asked.page);
    asked.page.sentences << tr("Which label becomes permanent next?");
    std::vector<const Label*> waiting;
    for (const Label& label : run_.labels)
        if (label.madeAt < index && (label.settledAt < 0 || settledOn(label) >= index))
            waiting.push_back(&label);
    std::ranges::stable_sort(waiting, {}, &Label::node);
    const Label& next = run_.labels[run_.kept[index]];
    for (const Label* label : waiting) {
        if (label->values == next.values)
            asked.right.insert(label == &next ? asked.right.begin() : asked.right.end(),
                               static_cast<int>(asked.choices.size()));
        asked.choices << called(*label);
    }
    return asked;
}

QString LabelLesson::task() const {
    return objectiveCount() == 1 ? tr("Find a best route by Dijkstra’s method, and list the labels in the order in "
                                      "which they become permanent.")
                                 : tr("Find all efficient routes by label setting, and list the labels in the order in "
                                      "which they become permanent.");
}

std::vector<Sheet> LabelLesson::roomToWrite() {
    constexpr int lines = 10;
    Sheet sheet = emptySheet({tr("permanent"), tr("new labels"), tr("dominated")}, lines);
    sheet.readsLeftToRight = true;
    return {sheet, sheet};
}

} // namespace paretoscope
