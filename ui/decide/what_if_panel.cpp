#include "ui/decide/what_if_panel.h"

#include "core/decide/comparison.h"
#include "core/model/tolerances.h"
#include "ui/decide/named_list.h"

#include <QBoxLayout>
#include <QPlainTextEdit>

#include <cmath>

namespace paretoscope {

QString changeSentence(const Baseline& baseline, const Frontier& frontier) {
    const QString name = text(baseline.name);
    const std::optional<Baseline> comparable = reordered(baseline, frontier.objectives);
    if (!comparable)
        return WhatIfPanel::tr("“%1” has other objectives, so it cannot be compared.").arg(name);
    if (frontier.points.empty())
        return WhatIfPanel::tr("Against “%1”, no efficient solution is left.").arg(name);
    const Change change(*comparable, frontier);
    QStringList parts;
    for (std::size_t k = 0; k < change.bestBefore.size(); ++k)
        if (const double before = change.bestBefore[k], now = change.bestNow[k];
            std::abs(now - before) > tolerance::slope * std::abs(before))
            parts << WhatIfPanel::tr("the best %1 goes from %2 to %3 (%4)")
                         .arg(FrontierWording::heading(frontier.objectives[k]), formatNumber(before, 8),
                              formatNumber(now, 8), formatChange(now - before));
    if (parts.empty())
        parts << WhatIfPanel::tr("each objective’s best is unchanged");
    if (change.lost > 0)
        parts << (change.byVerticesAlone ? WhatIfPanel::tr("%L1 of its %L2 corners are not matched now")
                                         : WhatIfPanel::tr("%L1 of its %L2 points can no longer be reached"))
                     .arg(change.lost)
                     .arg(baseline.points.size());
    if (change.gained > 0)
        parts << (change.byVerticesAlone ? WhatIfPanel::tr("%L1 of the present %L2 corners are not matched by it")
                                         : WhatIfPanel::tr("%L1 of the present %L2 points were out of its reach"))
                     .arg(change.gained)
                     .arg(frontier.pointCount());
    const QString verdict = change.byVerticesAlone || (change.lost > 0 && change.gained > 0)
                                ? WhatIfPanel::tr("Against “%1”, %2.")
                            : change.lost > 0 ? WhatIfPanel::tr("This is worse than “%1”: %2.")
                                              : WhatIfPanel::tr("This is better than “%1”: %2.");
    const QString sentence = change.lost + change.gained == 0
                                 ? WhatIfPanel::tr("The points are the same as in “%1”.").arg(name)
                                 : verdict.arg(name, parts.join(WhatIfPanel::tr("; ")));
    return baseline.isPartial || frontier.status == Status::partial
               ? WhatIfPanel::tr("%1 That goes by the points found: one of the two is incomplete.").arg(sentence)
               : sentence;
}

WhatIfPanel::WhatIfPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document),
      list_(new NamedList("baselines", tr("Baselines"), tr("Keep as a baseline"))), words_(new QPlainTextEdit) {
    words_->setObjectName("whatIf");
    words_->setAccessibleName(tr("Differences from the baselines"));
    words_->setReadOnly(true);
    words_->setFrameShape(QFrame::NoFrame);
    words_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    words_->setPlaceholderText(tr("Keep the frontier as a baseline, then edit the problem or switch off a link. The "
                                  "chart shows both, and the difference is summed up here."));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 2);
    layout->setSpacing(14);
    layout->addWidget(list_);
    layout->addWidget(words_, 1);
    connect(list_, &NamedList::addWanted, this, &WhatIfPanel::addBaseline);
    connect(list_, &NamedList::removeWanted, this, [this](int row) {
        document_.editNotebook(tr("Remove Baseline"), [row](Notebook& notebook) {
            notebook.baselines.erase(notebook.baselines.begin() + row);
        });
    });
    connect(list_, &NamedList::edited, this, [this](int row, const QString& name, bool ticked) {
        document_.editNotebook(tr("Change Baseline"), [&](Notebook& notebook) {
            notebook.baselines[row].name = name.isEmpty() ? notebook.baselines[row].name : name.toStdString();
            notebook.baselines[row].isHidden = !ticked;
        });
        refresh();
    });
    connect(&document, &Document::notebookChanged, this, &WhatIfPanel::refresh);
    connect(&document.exploration(), &Exploration::answerChanged, this, &WhatIfPanel::refresh);
}

void WhatIfPanel::addBaseline() {
    refresh();
    Baseline baseline = baselineOf(document_.exploration().current()->frontier);
    baseline.name = list_->freshName(tr("Baseline %1")).toStdString();
    document_.editNotebook(tr("Keep Baseline"), [&](Notebook& notebook) { notebook.baselines.push_back(baseline); });
    list_->renameLast();
}

void WhatIfPanel::refresh() {
    if (!isVisible())
        return;
    const Answer* answer = document_.exploration().isSolving() ? nullptr : document_.exploration().current();
    std::vector<std::pair<QString, bool>> listed;
    QStringList sentences;
    for (const Baseline& baseline : document_.notebook().baselines) {
        listed.emplace_back(text(baseline.name), !baseline.isHidden);
        if (!baseline.isHidden)
            sentences << (answer ? changeSentence(baseline, answer->frontier)
                                 : tr("“%1” is compared once there is a result.").arg(text(baseline.name)));
    }
    list_->present(listed);
    list_->setCanAdd(answer && !answer->frontier.points.empty());
    words_->setPlainText(sentences.join(QStringLiteral("\n\n")));
}

} // namespace paretoscope
