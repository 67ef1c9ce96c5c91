#include "ui/steps/label_lesson.h"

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

QString LabelLesson::tuple(const std::vector<double>& values) const {
    QStringList parts;
    for (int k = 0; k < objectiveCount(); ++k)
        parts << (std::isnan(values[k])
                      ? tr("…")
                      : formatNumber(values[k], frontier.objectives[k].measure == Measure::product ? 6 : 10));
    return tupleOf(parts);
}

QString LabelLesson::called(const Label& label) const {
    return tr("%1 at %2").arg(tuple(label.values), nodeOf(label));
}

QString LabelLesson::whyDominated(const Label& label) const {
    const Label& better = run_.labels[label.dominatedBy];
    if (better.node != label.node)
        return tr("it could end with %1 at best, and the route %2 is no worse")
            .arg(tuple(label.outlook), tuple(better.values));
    for (int k = 0; k < objectiveCount(); ++k)
        if (frontier.objectives[k].measure == Measure::bottleneck && better.values[k] < label.values[k])
            return tr("the way onwards narrows it to %1 at best, which %2 matches")
                .arg(tuple(label.outlook), tuple(better.values));
    return tr("%1, kept at the same node, is no worse in anything").arg(tuple(better.values));
}

std::span<const LabelLesson::Label> LabelLesson::madeAt(int step) const {
    return {std::ranges::lower_bound(run_.labels, step, {}, &Label::madeAt),
            std::ranges::upper_bound(run_.labels, step, {}, &Label::madeAt)};
}

void LabelLesson::tellOfDrops(int step, Page& page) const {
    constexpr int mostTold = 3;
    int told = 0;
    const auto settled = [this](int index) { return run_.labels[index].settledAt; };
    for (auto at = std::ranges::lower_bound(run_.dropped, step, {}, settled);
         at != run_.dropped.end() && settled(*at) == step; ++at)
        if (++told <= mostTold)
            page.sentences << tr("The waiting label %1 is dropped: %2.")
                                  .arg(called(run_.labels[*at]), whyDominated(run_.labels[*at]));
    if (told > mostTold)
        page.sentences << tr("%L1 more are dropped likewise.").arg(told - mostTold);
}

void LabelLesson::tellOfKept(int step, Page& page) const {
    const Label& kept = run_.labels[run_.kept[step]];
    QStringList route{nodeOf(kept)};
    for (const Label* label = &kept; label->parent >= 0; label = &run_.labels[label->parent]) {
        route.prepend(nodeOf(run_.labels[label->parent]));
        page.overlay.strokes.push_back(strokeOf(network_, label->arc, label->node));
        page.overlay.strokes.back().cycle = 1;
    }
    if (step == 0)
        page.sentences << tr("A label is a route from the start to some node, with its values so far. The first is %1.")
                              .arg(called(kept));
    else
        page.sentences
            << tr("The label %1 is kept: of all that wait, it can end with the best %2, and nothing kept dominates it.")
                   .arg(called(kept), objective(0));
    if (kept.node == result.target) {
        page.sentences << (route.size() <= 10
                               ? tr("It is at the target, so %1 is an efficient route.").arg(route.join(u" → "))
                               : tr("It is at the target, so its route is efficient."));
        return;
    }
    if (isKnown(kept.outlook))
        page.sentences << tr("With the best way onwards for each objective on its own, it could end with %1.")
                              .arg(tuple(kept.outlook));
    Sheet made{tr("New labels")};
    made.add({tr("onwards to"), tr("label"), tr("fate")});
    made.readsLeftToRight = true;
    for (const Label& label : madeAt(step)) {
        const bool dominated = label.settledAt == step;
        made.add({nodeOf(label), tuple(label.values),
                  dominated ? tr("dominated by %1").arg(called(run_.labels[label.dominatedBy])) : tr("waits")},
                 dominated ? Sheet::Cell::faint : Sheet::Cell::marked);
        if (dominated && page.sentences.size() < 7)
            page.sentences << tr("The new label %1 is dominated at once: %2.").arg(called(label), whyDominated(label));
        page.overlay.strokes.push_back(strokeOf(network_, label.arc, label.node));
        page.overlay.strokes.back().enters = !dominated;
        page.overlay.strokes.back().leaves = dominated;
    }
    page.sheets.push_back(made);
}

void LabelLesson::listByNode(int step, Page& page) const {
    enum Fate { kept, waiting, dominated };
    std::map<int, std::array<QStringList, 3>> byNode;
    for (const Label& label : run_.labels)
        if (label.madeAt <= step)
            byNode[label.node][label.settledAt < 0 || label.settledAt > step ? waiting
                               : label.dominatedBy < 0                       ? kept
                                                                             : dominated]
                << tuple(label.values);
    Sheet sheet{tr("Labels at each node")};
    sheet.add({tr("node"), tr("kept"), tr("waiting"), tr("dominated")});
    sheet.readsLeftToRight = true;
    for (const auto& [node, labels] : byNode) {
        const bool current = step < steps.count() && node == run_.labels[run_.kept[step]].node;
        sheet.add({text(network_.nodes[node].name()), labels[kept].join(u' '), labels[waiting].join(u' '),
                   labels[dominated].join(u' ')},
                  current ? Sheet::Cell::marked : Sheet::Cell::plain);
        sheet.rows.back().back().look |= Sheet::Cell::faint;
    }
    for (int earlier = 0; earlier <= step && earlier < steps.count(); ++earlier) {
        const Label& label = run_.labels[run_.kept[earlier]];
        const qsizetype others = byNode[label.node][kept].size() - 1;
        page.overlay.nodeNotes[label.node] =
            others > 0 ? tr("%1 +%2").arg(tuple(label.values)).arg(others) : tuple(label.values);
    }
    page.overlay.nodeNoteMeaning = tr("the last label kept, + others");
    page.sheets.push_back(sheet);
}

Page LabelLesson::page(int index) {
    Page page;
    page.stage = tr("label setting");
    page.overlay.subject = StepOverlay::Subject::route;
    page.overlay.pointsReached = pointsReachedBy(index);
    tellOfDrops(index, page);
    if (index < steps.count()) {
        tellOfKept(index, page);
        const Label& kept = run_.labels[run_.kept[index]];
        const std::vector<double>& shown = kept.node == result.target ? kept.values : kept.outlook;
        if (isKnown(shown))
            page.overlay.values.from = shown;
        page.overlay.caveat = kept.node == result.target ? QString() : tr("at best");
    } else {
        if (endsProperly())
            page.sentences << tr("No label is waiting, so every other route is dominated by one of those found.");
        page.sentences << ending();
    }
    constexpr std::size_t mostListed = 3000;
    if (run_.labels.size() <= mostListed)
        listByNode(index, page);
    if (style.hidesAnswers) {
        page.sentences =
            QStringList{tr("Which label is kept next? Which labels does it make, and which of them are dominated?")};
        page.overlay = {};
    }
    return page;
}

} // namespace paretoscope
