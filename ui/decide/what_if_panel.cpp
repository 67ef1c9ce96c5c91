#include "ui/decide/what_if_panel.h"

#include "core/decide/comparison.h"
#include "ui/decide/differences.h"
#include "ui/decide/failures_panel.h"
#include "ui/decide/named_list.h"
#include "ui/decide/variation_panel.h"

#include <QBoxLayout>
#include <QPlainTextEdit>

namespace paretoscope {

WhatIfPanel::WhatIfPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document),
      list_(new NamedList("baselines", tr("Baselines"), tr("Keep as a baseline"))), words_(new QPlainTextEdit),
      variation_(new VariationPanel(document)) {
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
    layout->addWidget(variation_, 3);
    auto* failures = new FailuresPanel(document);
    layout->addWidget(failures, 3);
    connect(&document, &Document::opened, this, [this, failures] {
        variation_->setVisible(document_.program() != nullptr);
        failures->setVisible(document_.network() != nullptr);
    });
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
    Baseline baseline = baselineOf(document_.exploration().current()->result);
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
            sentences << (answer ? changeSentence(baseline, answer->result)
                                 : tr("“%1” is compared once there is a result.").arg(text(baseline.name)));
    }
    list_->present(listed);
    list_->setCanAdd(answer && !answer->frontier().points.empty());
    words_->setPlainText(sentences.join(QStringLiteral("\n\n")));
}

} // namespace paretoscope
