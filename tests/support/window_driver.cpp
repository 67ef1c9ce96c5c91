#include "tests/support/window_driver.h"

#include "core/io/projects/project_file.h"
#include "ui/document/source_watch.h"
#include "ui/window/examples.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QTabBar>
#include <QTableView>

namespace paretoscope::testing {

PrivateHome::PrivateHome() {
    qputenv("XDG_DATA_HOME", filePath("data").toUtf8());
    qputenv("XDG_CONFIG_HOME", filePath("config").toUtf8());
    QCoreApplication::setOrganizationName("paretoscope");
    QLocale::setDefault(QLocale::English);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, filePath("config"));
}

WindowDriver::WindowDriver() {
    window.resize(1366, 768);
    window.show();
    activate();
}

void WindowDriver::activate() {
    window.activateWindow();
    QVERIFY(QTest::qWaitFor(
        [this] { return window.isActiveWindow() || !window.isVisible() || QApplication::activeModalWidget(); }));
}

QString WindowDriver::write(const QString& name, const std::string& contents) const {
    writeFile(folder.filePath(name), contents);
    return folder.filePath(name);
}

bool WindowDriver::open(const QString& name, const std::string& contents) {
    window.files().open({{write(name, contents)}});
    return waitUntilSolved();
}

bool WindowDriver::openExample(const QString& name) {
    window.files().open({{QString(":/examples/%1.pscope").arg(name)}});
    return waitUntilSolved();
}

QString WindowDriver::saved() {
    Project project = document().snapshot().project();
    project.source = relativeSource(project.source, folder.filePath("a.pscope"));
    return text(writeProject(project));
}

bool WindowDriver::waitUntilSolved() {
    const auto settled = [this] {
        return !document().isOpening() && !exploration().isSolving() &&
               (exploration().current() || exploration().refusal());
    };
    const bool solved = QTest::qWaitFor(settled, patience);
    QCoreApplication::processEvents();
    return solved;
}

QTableView* WindowDriver::table(const QString& accessibleName) const {
    for (QTableView* view : window.findChildren<QTableView*>())
        if (view->accessibleName() == accessibleName)
            return view;
    return nullptr;
}

MainWindow* WindowDriver::otherWindow() const {
    for (QWidget* top : QApplication::topLevelWidgets())
        if (auto* other = qobject_cast<MainWindow*>(top); other && other != &window)
            return other;
    return nullptr;
}

QPointF WindowDriver::pixelOf(const std::string& node) {
    return canvas().painter().pixelOf(document().network()->nodeNamed(node));
}

QString WindowDriver::points() {
    return exploration().current() ? describe(pointsOf(exploration().current()->frontier())) : "no current answer";
}

QString WindowDriver::status() const {
    return find<QLabel>("state")->text();
}

void WindowDriver::type(const QString& keys) {
    for (const QChar key : keys) {
        QCoreApplication::processEvents();
        QWidget* target =
            QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::focusWidget();
        QVERIFY(target);
        if (key == u'\x01')
            QTest::keyClick(target, Qt::Key_A, Qt::ControlModifier);
        else if (key == u'\n' || key == u'\t' || key == u'\x1b')
            QTest::keyClick(target, key == u'\n' ? Qt::Key_Return : key == u'\t' ? Qt::Key_Tab : Qt::Key_Escape);
        else
            QTest::keyClick(target, key.toLatin1());
    }
    QCoreApplication::processEvents();
}

void WindowDriver::press(const QKeySequence& keys) {
    QCoreApplication::processEvents();
    QVERIFY(QApplication::focusWidget());
    QTest::keyClick(QApplication::focusWidget(), keys[0].key(), keys[0].keyboardModifiers());
}

bool WindowDriver::trigger(const QString& title) {
    for (QAction* action : window.findChildren<QAction*>()) {
        if (action->text().remove(u'&').section(u'\t', 0, 0) == title && action->isEnabled()) {
            action->trigger();
            return true;
        }
    }
    return false;
}

void WindowDriver::clickCell(QTableView& view, int row, int column, Qt::KeyboardModifiers modifiers) {
    QCoreApplication::processEvents();
    view.scrollTo(view.model()->index(row, column));
    click(*view.viewport(), view.visualRect(view.model()->index(row, column)).center(), modifiers);
}

void WindowDriver::push(const char* name) {
    QCoreApplication::processEvents();
    auto* button = find<QAbstractButton>(name);
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    QCoreApplication::processEvents();
}

QString cellOf(const QTableView& table, int row, int column) {
    return table.model()->index(row, column).data().toString();
}

void WindowDriver::showTab(const QString& title) {
    for (QTabBar* bar : window.findChildren<QTabBar*>())
        for (int tab = 0; tab < bar->count(); ++tab)
            if (bar->isVisible() && bar->tabText(tab) == title)
                click(*bar, bar->tabRect(tab).center());
    QCoreApplication::processEvents();
    for (QListWidget* parts : window.findChildren<QListWidget*>()) {
        for (QListWidgetItem* part : parts->findItems(title, Qt::MatchExactly)) {
            if (!parts->property("pages").toBool() || part->isHidden())
                continue;
            auto* tabs = find<QTabWidget>("details");
            for (int tab = 0; tab < tabs->count(); ++tab)
                if (tabs->widget(tab)->isAncestorOf(parts))
                    click(*tabs->tabBar(), tabs->tabBar()->tabRect(tab).center());
            QCoreApplication::processEvents();
            click(*parts->viewport(), parts->visualItemRect(part).center());
            QCoreApplication::processEvents();
        }
    }
}

bool WindowDriver::tour(const std::function<void(const QString&)>& look) {
    for (const Example& example : examples()) {
        window.files().open({{example.path}});
        for (QTabWidget* tabs : waitUntilSolved() ? window.findChildren<QTabWidget*>() : QList<QTabWidget*>()) {
            for (int tab = tabs->count() - 1; tabs->isVisible() && tab >= 0; --tab) {
                tabs->setCurrentIndex(tab);
                const auto hasPrices = [this] {
                    return std::ranges::none_of(window.findChildren<QLabel*>(), [](const QLabel* label) {
                        return label->isVisible() &&
                               label->text() ==
                                   QCoreApplication::translate("paretoscope::PricesPanel", "Working out the prices…");
                    });
                };
                if (!waitUntilSolved() || !QTest::qWaitFor(hasPrices, patience))
                    return false;
                look(example.path + ", " + tabs->tabText(tab));
                QListWidget* parts = nullptr;
                for (QListWidget* list : tabs->currentWidget()->findChildren<QListWidget*>())
                    parts = list->property("pages").toBool() ? list : parts;
                for (int part = parts ? parts->count() - 1 : 0; part > 0; --part) {
                    if (parts->isRowHidden(part))
                        continue;
                    parts->setCurrentRow(part);
                    if (!QTest::qWaitFor(hasPrices, patience))
                        return false;
                    look(example.path + ", " + parts->item(part)->text());
                    parts->setCurrentRow(0);
                }
            }
        }
        if (!exploration().current())
            return false;
    }
    return true;
}

// Mouse events go in at the window, so that they reach only what a real pointer could reach.

void WindowDriver::moveMouse(QWidget& widget, QPointF to, Qt::KeyboardModifiers modifiers) {
    QTest::mouseEvent(QTest::MouseMove, window.windowHandle(), Qt::NoButton, modifiers, inWindow(widget, to));
}

void WindowDriver::click(QWidget& widget, QPointF at, Qt::KeyboardModifiers modifiers) {
    QTest::mouseClick(window.windowHandle(), Qt::LeftButton, modifiers, inWindow(widget, at));
}

void WindowDriver::doubleClick(QWidget& widget, QPointF at) {
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, inWindow(widget, at));
}

void WindowDriver::drag(QWidget& widget, QPointF from, QPointF to, Qt::MouseButton button) {
    moveMouse(widget, from);
    QTest::mousePress(window.windowHandle(), button, {}, inWindow(widget, from));
    for (const double share : {0.3, 0.7, 1.0})
        moveMouse(widget, from + (to - from) * share);
    QTest::mouseRelease(window.windowHandle(), button, {}, inWindow(widget, to));
}

void WindowDriver::turnWheel(QWidget& widget, QPointF at, int notches) {
    QWheelEvent event(at, widget.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&widget, &event);
}

bool WindowDriver::choose(const QString& box, const QString& item) {
    auto* list = find<QComboBox>(box);
    const int row = list->findText(item);
    if (row < 0)
        return false;
    list->setFocus();
    QTest::keyClick(list, Qt::Key_Space);
    QTest::keyClick(list->view(), Qt::Key_Home);
    for (int presses = 0; presses < list->count() && list->view()->currentIndex().row() != row; ++presses)
        QTest::keyClick(list->view(), Qt::Key_Down);
    QTest::keyClick(list->view(), Qt::Key_Return);
    activate();
    return waitUntilSolved() && list->currentText() == item;
}

bool WindowDriver::chooseFromContextMenu(QWidget& widget, QPointF at, const QString& item) {
    QTest::mouseClick(window.windowHandle(), Qt::RightButton, {}, inWindow(widget, at));
    auto* menu = waitFor<QMenu>();
    for (QAction* action : menu ? menu->actions() : QList<QAction*>()) {
        if (action->text() == item && action->isEnabled()) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            activate();
            return true;
        }
    }
    return false;
}

bool WindowDriver::answerFileDialog(const QString& path) {
    auto* dialog = waitFor<QFileDialog>();
    if (!dialog)
        return false;
    auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    QCoreApplication::processEvents();
    if (!QApplication::activeModalWidget() && window.isVisible())
        activate();
    return true;
}

bool WindowDriver::answerMessageBox(const QString& buttonStart) {
    auto* box = waitFor<QMessageBox>();
    for (QAbstractButton* button : box ? box->buttons() : QList<QAbstractButton*>()) {
        if (button->text().remove(u'&').startsWith(buttonStart)) {
            QTest::mouseClick(button, Qt::LeftButton);
            QCoreApplication::processEvents();
            if (!QApplication::activeModalWidget() && window.isVisible())
                activate();
            return true;
        }
    }
    return false;
}

} // namespace paretoscope::testing
