#include "ui/frontier/banner.h"

#include "ui/common/widgets.h"
#include "ui/controls/memory_menu.h"

#include <QBoxLayout>
#include <QPushButton>

namespace paretoscope {
namespace {

/// Without its place, so that a warning does not come back when an edit moves its line.
QString identityOf(Message message) {
    message.place = {};
    return text(english(message));
}

} // namespace

Banner::Banner(Document& document, QWidget* parent)
    : QFrame(parent), document_(document), words_(plainLabel()), memory_(new QPushButton(tr("Memory limit"))),
      next_(new QPushButton(tr("Next"))), dismiss_(new QPushButton) {
    setObjectName("banner");
    words_->setObjectName("bannerWords");
    words_->setWordWrap(true);
    words_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    words_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    memory_->setObjectName("bannerMemory");
    memory_->setMenu(new MemoryMenu(document, this));
    memory_->setToolTip(tr("Solve again with another limit"));
    next_->setObjectName("nextWarning");
    dismiss_->setObjectName("dismissWarnings");
    dismiss_->setToolTip(tr("Warnings stay listed under Messages"));
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton* button : {memory_, next_, dismiss_})
        buttons->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 6, 6, 6);
    layout->setSpacing(4);
    layout->addWidget(words_);
    layout->addLayout(buttons);
    hide();

    connect(next_, &QPushButton::clicked, this, [this] { dismiss(1); });
    connect(dismiss_, &QPushButton::clicked, this, [this] { dismiss(waiting_.size()); });
    connect(&document, &Document::opened, this, [this] {
        dismissed_.clear();
        refresh();
    });
    connect(&document, &Document::edited, this, &Banner::refresh);
    connect(&document.exploration(), &Exploration::answerChanged, this, &Banner::refresh);
}

void Banner::dismiss(std::size_t count) {
    for (std::size_t index = 0; index < count; ++index)
        dismissed_.insert(identityOf(waiting_[index]));
    refresh();
}

void Banner::refresh() {
    waiting_.clear();
    const auto collect = [this](const std::vector<Message>& messages) {
        for (const Message& message : messages)
            if ((message.code == Code::warning || message.code == Code::memoryLimit) &&
                !dismissed_.contains(identityOf(message)))
                waiting_.push_back(message);
    };
    // A dimmed answer is still on the chart, and so are its warnings.
    if (const Answer* answer = document_.exploration().answer().get())
        collect(answer->result.messages);
    collect(document_.readingNotes());
    setVisible(!waiting_.empty());
    if (waiting_.empty())
        return;
    const bool several = waiting_.size() > 1;
    words_->setText(several
                        ? tr("Warning, with %L1 more to come: %2").arg(waiting_.size() - 1).arg(translated(waiting_[0]))
                        : tr("Warning: %1").arg(translated(waiting_[0])));
    memory_->setVisible(waiting_[0].code == Code::memoryLimit);
    next_->setVisible(several);
    dismiss_->setText(several ? tr("Dismiss all") : tr("Dismiss"));
}

} // namespace paretoscope
