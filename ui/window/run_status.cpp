#include "ui/window/run_status.h"

#include "ui/common/widgets.h"

#include <QProgressBar>

namespace paretoscope {

RunStatus::RunStatus(Document& document, QWidget* parent)
    : QStatusBar(parent), document_(document), state_(faintLabel()), progress_(new QProgressBar) {
    setSizeGripEnabled(false);
    state_->setObjectName("state");
    state_->setIndent(6);
    progress_->setFixedSize(160, 10);
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    addWidget(state_, 1);
    addPermanentWidget(progress_);
    connect(&document, &Document::openingChanged, this, &RunStatus::refresh);
    connect(&document, &Document::edited, this, &RunStatus::refresh);
    connect(&document.exploration(), &Exploration::answerChanged, this, &RunStatus::refresh);
    connect(&document.exploration(), &Exploration::concealmentChanged, this, &RunStatus::refresh);
    refresh();
}

QString RunStatus::state() const {
    const Exploration& exploration = document_.exploration();
    const Answer* answer = exploration.current();
    if (document_.isOpening())
        return tr("Opening…");
    if (exploration.isConcealed())
        return tr("Practice: the answer stays hidden until you finish");
    if (exploration.isSolving() && answer && answer->result.gap)
        return tr("Solving… %1, points so far: %L2")
            .arg(FrontierWording::within(answer->result.gap->share))
            .arg(answer->frontier().pointCount());
    if (exploration.isSolving())
        return answer ? tr("Solving… points so far: %L1").arg(answer->frontier().pointCount()) : tr("Solving…");
    if (document_.isReadingText() && document_.model())
        return tr("Translating the model…");
    if (document_.live().isWaiting() || document_.isReadingText())
        return tr("Solving…");
    if (answer)
        return FrontierWording::summary(answer->result);
    if (!document_.problem())
        return {};
    if (exploration.refusal() || !exploration.answer())
        return tr("Not solved");
    return document_.live().isOn() && document_.live().isSlow()
               ? tr("Out of date: this problem is too slow to follow each edit, so press Solve")
               : tr("Out of date: press Solve");
}

void RunStatus::refresh() {
    const Exploration& exploration = document_.exploration();
    const bool known = !document_.isOpening() && exploration.progress();
    state_->setText(state());
    progress_->setVisible(document_.isOpening() || document_.isReadingText() || exploration.isSolving());
    progress_->setRange(0, known ? 1000 : 0);
    if (known)
        progress_->setValue(qRound(1000 * *exploration.progress()));
}

} // namespace paretoscope
