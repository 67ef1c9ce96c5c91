#pragma once

#include "tests/support/window_driver.h"

#include <QTimer>

class QMenu;

namespace paretoscope::testing {

/// Works a window with mouse and keys, without any plan. It writes only into the driver's folder, and starts no
/// program.
class RandomUser {
public:
    RandomUser(WindowDriver& ui, unsigned seed);

    /// One click, drag, key, menu command or the like, in whatever is in front.
    void act();
    /// Closes menus, dialogs and further windows.
    void tidyUp();
    /// The last few things done, for a failure's message.
    QString lastActions() const { return actions_.mid(std::max<qsizetype>(0, actions_.size() - 12)).join("; "); }

private:
    template <class List>
    auto oneOf(const List& list) {
        return list[dice_.between(0, static_cast<int>(std::size(list)) - 1)];
    }
    QPoint placeIn(const QRect& area);
    QPoint aimIn(QWidget& top);
    Qt::KeyboardModifiers modifiers();
    void note(const QString& action);

    void useMouse(QWidget& top);
    void useKeys(QWidget& top);
    void useMenu(QMenu& menu);
    void useMenuBar();
    void fillClipboard();
    void drop();
    void answerDialog(QWidget& dialog);

    WindowDriver& ui_;
    Dice dice_;
    QStringList actions_;
    /// A button's menu waits in an event loop of its own, from which only a timer can act.
    QTimer inNestedLoop_;
};

} // namespace paretoscope::testing
