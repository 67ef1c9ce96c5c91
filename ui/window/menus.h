#pragma once

#include "ui/controls/action_set.h"

namespace paretoscope {

class MainWindow;

/// The window's menus and shortcuts.
class Menus : public ActionSet {
    Q_OBJECT

public:
    Menus(MainWindow& window, QMenu& exportMenu);

    /// The buttons at the end of the question bar.
    QList<QWidget*> makeButtons();

private:
    void addFileMenu(QMenu& exportMenu);
    void addOpenLists(QMenu& menu);
    void addEditMenu();
    void addNetworkMenu();
    void addViewMenu();
    void addSolveMenu();
    void addHelpMenu();
    void zoom(double factor);
    bool isBusy() const;

    MainWindow& window_;
    const Condition always_;
    const Condition isOpen_ = [this] { return document().problem() != nullptr; };
    const Condition isNetwork_ = [this] { return document().network() != nullptr; };
};

} // namespace paretoscope
