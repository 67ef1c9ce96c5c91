#pragma once

#include "tests/support/problems.h"
#include "ui/files/file_actions.h"
#include "ui/frontier/chart_view.h"
#include "ui/network/network_canvas.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

class QTableView;

namespace paretoscope::testing {

/// Keeps settings and recovery files of a test in a folder of its own.
struct PrivateHome : QTemporaryDir {
    PrivateHome();
};

/// As it is shown; empty outside the table.
QString cellOf(const QTableView& table, int row, int column);

/// A shown window, worked through mouse and key events. What returns a bool says whether it came about.
class WindowDriver {
public:
    WindowDriver();

    QString write(const QString& name, const std::string& contents) const;
    bool open(const QString& name, const std::string& contents);
    bool openExample(const QString& name);
    bool waitUntilSolved();
    /// What saving would write.
    QString saved();

    template <class Widget>
    Widget* find(const QString& name = {}) const {
        return window.findChild<Widget*>(name);
    }
    /// A dialog or a menu, once it shows.
    template <class Widget>
    Widget* waitFor() const {
        Widget* shown = nullptr;
        const auto appeared = [&] {
            for (Widget* candidate : window.findChildren<Widget*>())
                shown = candidate->isVisible() ? candidate : shown;
            return shown != nullptr;
        };
        return QTest::qWaitFor(appeared, patience) ? shown : nullptr;
    }
    QTableView* table(const QString& accessibleName) const;
    MainWindow* otherWindow() const;
    Document& document() { return window.document(); }
    Exploration& exploration() { return document().exploration(); }
    ChartView& chart() const { return *find<ChartView>(); }
    NetworkCanvas& canvas() const { return *find<NetworkCanvas>(); }
    QPointF pixelOf(const std::string& node);
    QString points();
    QString status() const;

    /// Into whatever has the focus. \n is Enter, \t Tab, \x1b Escape, and \x01 selects all.
    void type(const QString& keys);
    void press(const QKeySequence& keys);
    /// Runs an enabled command of the menu bar, by its title without the &.
    bool trigger(const QString& title);
    void clickCell(QTableView& view, int row, int column, Qt::KeyboardModifiers modifiers = {});
    /// A tab, or a part of one.
    void showTab(const QString& title);
    /// Opens each example, and calls `look` once with each tab on show. False if one does not solve.
    bool tour(const std::function<void(const QString& place)>& look);
    /// Clicks the button, or the box of the tick, of this name.
    void push(const char* name);

    void moveMouse(QWidget& widget, QPointF to, Qt::KeyboardModifiers modifiers = {});
    void click(QWidget& widget, QPointF at, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(QWidget& widget, QPointF at);
    void drag(QWidget& widget, QPointF from, QPointF to, Qt::MouseButton button = Qt::LeftButton);
    void turnWheel(QWidget& widget, QPointF at, int notches);
    /// Picks from a list of the question bar, and waits for the answer.
    bool choose(const QString& box, const QString& item);
    bool chooseFromContextMenu(QWidget& widget, QPointF at, const QString& item);
    /// Gives the keyboard back to the window, as a window manager would after a dialog.
    void activate();
    bool answerFileDialog(const QString& path);
    bool answerMessageBox(const QString& buttonStart);

    static constexpr int patience = 30'000;
    PrivateHome folder;
    MainWindow window;

private:
    QPoint inWindow(const QWidget& widget, QPointF at) const { return widget.mapTo(&window, at.toPoint()); }
};

} // namespace paretoscope::testing
