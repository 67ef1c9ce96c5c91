#pragma once

#include "ui/document/document.h"

#include <QKeySequence>

class QAction;
class QMenu;

namespace paretoscope {

/// Commands on a document, each enabled only while it can do something.
class ActionSet : public QObject {
    Q_OBJECT

public:
    ActionSet(Document& document, QObject* parent);

signals:
    void stateChanged();

protected:
    using Condition = std::function<bool()>;

    /// The condition comes first so that the long argument comes last. An empty one always holds.
    QAction* add(QMenu& menu, const QString& title, const QKeySequence& shortcut, const Condition& enabled,
                 const std::function<void()>& act);
    /// Gives the action a tick while the condition holds.
    QAction* tickWhile(QAction* action, const Condition& ticked);

    Document& document() const { return document_; }

private:
    Document& document_;
};

} // namespace paretoscope
