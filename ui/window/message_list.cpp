#include "ui/window/message_list.h"

#include "core/methods/method_table.h"

#include <algorithm>

namespace paretoscope {

MessageList::MessageList(Document& document, QWidget* parent) : QListWidget(parent), document_(document) {
    setAccessibleName(tr("Messages"));
    setFrameShape(QFrame::NoFrame);
    setWordWrap(true);
    setSpacing(3);
    connect(&document.exploration(), &Exploration::answerChanged, this, &MessageList::refresh);
    connect(&document.exploration(), &Exploration::concealmentChanged, this, &MessageList::refresh);
}

void MessageList::refresh() {
    clear();
    const Exploration& exploration = document_.exploration();
    const Answer* answer = exploration.onShow();
    std::vector<Message> messages = document_.readingNotes();
    const bool blank = document_.network() && document_.network()->arcs.empty();
    if (exploration.refusal() && !blank)
        messages.push_back(*exploration.refusal());
    if (answer)
        messages.insert(messages.end(), answer->result.messages.begin(), answer->result.messages.end());
    // Only the last are shown, and no flood of notes may push a warning out.
    std::stable_partition(messages.begin(), messages.end(),
                          [](const Message& message) { return message.code == Code::note; });
    constexpr std::size_t mostShown = 200;
    for (std::size_t index = messages.size() - std::min(messages.size(), mostShown); index < messages.size(); ++index)
        addItem(isWarning(messages[index].code) ? tr("Warning: %1").arg(translated(messages[index]))
                                                : translated(messages[index]));
    emit countChanged(count());

    if (!answer || exploration.isSolving())
        return addItem(exploration.isSolving() ? tr("Solving…") : tr("There is no current result."));
    const Result& result = answer->result;
    const Method& method = *findMethod(result.method);
    const QString work = FrontierWording::work(result.stats);
    addItem((work.isEmpty() ? tr("%1 took %2 s.%3") : tr("%1 took %2 s; %3."))
                .arg(translated(method.title), formatFixed(result.stats.seconds, result.stats.seconds < 0.01 ? 5 : 2),
                     work));
}

} // namespace paretoscope
