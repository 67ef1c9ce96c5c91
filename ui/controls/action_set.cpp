#include "ui/controls/action_set.h"

#include <QMenu>

namespace paretoscope {

ActionSet::ActionSet(Document& document, QObject* parent) : QObject(parent), document_(document) {
    for (const auto change : {&Document::openingChanged, &Document::questionChanged, &Document::pickedChanged,
                              &Document::savingStateChanged})
        connect(&document, change, this, &ActionSet::stateChanged);
    connect(&document.exploration(), &Exploration::answerChanged, this, &ActionSet::stateChanged);
    connect(&document.exploration(), &Exploration::selectionChanged, this, &ActionSet::stateChanged);
    connect(&document.live(), &LiveSolver::switched, this, &ActionSet::stateChanged);
}

QAction* ActionSet::add(QMenu& menu, const QString& title, const QKeySequence& shortcut, const Condition& enabled,
                        const std::function<void()>& act) {
    QAction* action = menu.addAction(title, shortcut, this, [this, enabled, act] {
        emit document_.typingWanted();
        // Taking over what was being typed may have put an end to what the action needs.
        if (!enabled || enabled())
            act();
        emit stateChanged();
    });
    if (enabled) {
        action->setEnabled(enabled());
        connect(this, &ActionSet::stateChanged, action, [action, enabled] { action->setEnabled(enabled()); });
    }
    return action;
}

QAction* ActionSet::tickWhile(QAction* action, const Condition& ticked) {
    action->setCheckable(true);
    action->setChecked(ticked());
    connect(this, &ActionSet::stateChanged, action, [action, ticked] { action->setChecked(ticked()); });
    return action;
}

} // namespace paretoscope
