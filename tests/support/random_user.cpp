#include "tests/support/random_user.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPointer>
#include <QThread>

namespace paretoscope::testing {
namespace {

/// What people type and paste, and what they should not.
const QStringList& phrases() {
    static const QStringList all{"0",
                                 "1",
                                 "2",
                                 "17",
                                 "-3",
                                 "0.5",
                                 "1,200",
                                 "1e19",
                                 "1e-12",
                                 "1e400",
                                 "nan",
                                 "inf",
                                 "x",
                                 "cost",
                                 "a b",
                                 "<b>%1",
                                 "\"",
                                 " + 2 y",
                                 " <= 4",
                                 "\nmin z: x - y",
                                 "\nmax w: x",
                                 "\nint x",
                                 "\nx + y >= 1",
                                 "max: x",
                                 "y*",
                                 "1\t2\n3\t4\n",
                                 "from\tto\tcost\na\tb\t1\nb\tc\t2\n",
                                 "\t\n\t",
                                 "\n"};
    return all;
}

QWidget* inFront(QWidget& window) {
    return QApplication::activePopupWidget()   ? QApplication::activePopupWidget()
           : QApplication::activeModalWidget() ? QApplication::activeModalWidget()
                                               : &window;
}

} // namespace

RandomUser::RandomUser(WindowDriver& ui, unsigned seed) : ui_(ui), dice_(seed) {
    QObject::connect(&inNestedLoop_, &QTimer::timeout, [this] {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (menu && QThread::currentThread()->loopLevel() > 0)
            useMenu(*menu);
    });
    inNestedLoop_.start(20);
}

void RandomUser::note(const QString& action) {
    actions_ << action;
    if (qEnvironmentVariableIsSet("PARETOSCOPE_RANDOM_LOG"))
        qInfo().noquote() << action;
}

QPoint RandomUser::placeIn(const QRect& area) {
    return {dice_.between(area.left(), std::max(area.left(), area.right())),
            dice_.between(area.top(), std::max(area.top(), area.bottom()))};
}

/// Anywhere, or at a control or a node, which are too small to be hit by chance.
QPoint RandomUser::aimIn(QWidget& top) {
    const Network* network = ui_.document().network();
    if (&top == &ui_.window && network && !network->nodes.empty() && ui_.canvas().isVisible() && dice_.oneIn(5)) {
        const QPointF node = ui_.canvas().painter().pixelOf(dice_.between(0, network->nodeCount() - 1));
        if (QRectF(ui_.canvas().rect()).contains(node))
            return ui_.canvas().mapTo(&top, node.toPoint());
    }
    QWidgetList parts = top.findChildren<QWidget*>();
    parts.removeIf(
        [&](const QWidget* part) { return !part->isVisible() || !part->isEnabled() || part->window() != &top; });
    if (parts.empty() || dice_.oneIn(3))
        return placeIn(top.rect());
    const QWidget* part = oneOf(parts);
    return part->mapTo(&top, placeIn(part->rect()));
}

Qt::KeyboardModifiers RandomUser::modifiers() {
    return dice_.oneIn(5) ? oneOf(std::array{Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier}) : Qt::NoModifier;
}

void RandomUser::useMouse(QWidget& top) {
    const QPointer<QWindow> window = top.windowHandle();
    QPoint at = aimIn(top);
    const Qt::KeyboardModifiers held = modifiers();
    const Qt::MouseButton button =
        dice_.oneIn(6) ? oneOf(std::array{Qt::RightButton, Qt::MiddleButton}) : Qt::LeftButton;
    const QString gesture = oneOf(QStringList{"click", "click", "click", "double click", "drag", "wheel", "hover"});
    const QWidget* under = top.childAt(at);
    note(QString("%1 %2 at %3,%4 on %5")
             .arg(gesture)
             .arg(button)
             .arg(at.x())
             .arg(at.y())
             .arg(under ? under->metaObject()->className() : ""));
    // Any event may close the window that it goes to.
    const auto send = [&](QTest::MouseAction action) {
        if (window)
            QTest::mouseEvent(action, window, action == QTest::MouseMove ? Qt::NoButton : button, held, at);
    };
    send(QTest::MouseMove);
    if (gesture == "wheel" && window && top.childAt(at)) {
        ui_.turnWheel(*top.childAt(at), top.childAt(at)->mapFrom(&top, at), dice_.between(-8, 8));
    } else if (gesture == "double click" && &top == &ui_.window) {
        send(QTest::MouseDClick);
    } else if (gesture != "hover") {
        send(QTest::MousePress);
        for (int leg = 0; leg < 3 && gesture == "drag" && window; ++leg) {
            at = dice_.oneIn(2) ? aimIn(top) : at + placeIn({-60, -60, 120, 120});
            send(QTest::MouseMove);
            if (window && dice_.oneIn(8))
                useKeys(top);
        }
        send(QTest::MouseRelease);
    }
}

void RandomUser::useKeys(QWidget& top) {
    static const QStringList keys =
        QString(
            "Return Return Tab Tab Shift+Tab Esc Space Del Backspace Left Right Up Down Home End PgUp PgDown "
            "Shift+Left "
            "Shift+Down Alt+Down Alt+Up Alt+Right Ctrl+A Ctrl+C Ctrl+X Ctrl+V Ctrl+V Shift+Ins Ctrl+Z Ctrl+Z Ctrl+Y "
            "Ctrl+D "
            "Ctrl+F Ctrl+M Ctrl+B Ctrl+0 Ctrl+9 Ctrl++ Ctrl+- Ctrl+Space F2 F5 F6 Shift+F10 Alt+1 Alt+2 Alt+3 Alt+4 "
            "A N S V + -")
            .split(' ');
    const QPointer<QWindow> window = top.windowHandle();
    // The key may close the window on its way down.
    const auto strike = [&](QKeyCombination key, const QString& typed) {
        for (const bool down : {true, false})
            if (window && inFront(ui_.window) == &top)
                QTest::simulateEvent(window, down, key.key(), key.keyboardModifiers(), typed, false);
    };
    if (dice_.oneIn(3)) {
        QString typed = oneOf(phrases());
        typed += dice_.oneIn(2) ? "\n" : "";
        note("type " + typed);
        for (const QChar letter : typed.replace('\n', '\r'))
            strike(QTest::asciiToKey(letter.toLatin1()), letter);
    } else {
        const QString name = oneOf(keys);
        note("press " + name);
        const QKeyCombination key = QKeySequence(name)[0];
        strike(key, name == "Space" ? " " : name.size() == 1 ? name.toLower() : "");
    }
}

void RandomUser::useMenu(QMenu& menu) {
    QList<QAction*> commands = menu.actions();
    commands.removeIf(
        [](const QAction* action) { return action->isSeparator() || !action->isEnabled() || !action->isVisible(); });
    if (commands.empty() || dice_.oneIn(8))
        return QTest::keyClick(&menu, Qt::Key_Escape);
    QAction* command = oneOf(commands);
    note("choose " + command->text());
    menu.setActiveAction(command);
    // That has opened a submenu already.
    if (!command->menu())
        QTest::keyClick(&menu, Qt::Key_Return);
}

void RandomUser::useMenuBar() {
    QMenuBar& bar = *ui_.window.menuBar();
    QAction* title = oneOf(bar.actions());
    note("open " + title->text());
    if (title->isVisible())
        ui_.click(bar, bar.actionGeometry(title).center());
}

void RandomUser::fillClipboard() {
    const int choice = dice_.between(0, 3);
    note(QString("clipboard %1").arg(choice));
    if (choice == 0)
        QApplication::clipboard()->clear();
    else if (choice == 1)
        QApplication::clipboard()->setMimeData(new QMimeData);
    else
        QApplication::clipboard()->setText(oneOf(phrases()));
}

void RandomUser::drop() {
    QMimeData dropped;
    const int choice = dice_.between(0, 3);
    note(QString("drop %1").arg(choice));
    if (choice == 1)
        dropped.setText(oneOf(phrases()));
    else if (choice > 1)
        dropped.setUrls({QUrl::fromLocalFile(choice == 2 ? ui_.write("dropped.csv", oneOf(phrases()).toStdString())
                                                         : ui_.folder.filePath("none.lp"))});
    const QPoint at = aimIn(ui_.window);
    QDragEnterEvent enter(at, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QDropEvent release(at, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QApplication::sendEvent(ui_.window.windowHandle(), &enter);
    QApplication::sendEvent(ui_.window.windowHandle(), &release);
}

/// Keys and clicks at random could pick any file, or restart the program.
void RandomUser::answerDialog(QWidget& dialog) {
    if (auto* chooser = qobject_cast<QFileDialog*>(&dialog)) {
        if (chooser->acceptMode() == QFileDialog::AcceptOpen || dice_.oneIn(3))
            return chooser->reject();
        const QString suffix = chooser->selectedNameFilter().section("*.", 1, 1).section(')', 0, 0).section(' ', 0, 0);
        const QString name = QString("saved-%1.%2").arg(actions_.size()).arg(suffix);
        note("save " + name);
        auto* field = chooser->findChild<QLineEdit*>("fileNameEdit");
        field->setText(ui_.folder.filePath(name));
        return QTest::keyClick(field, Qt::Key_Return);
    }
    QList<QAbstractButton*> buttons = static_cast<QMessageBox&>(dialog).buttons();
    buttons.removeIf([](const QAbstractButton* button) { return button->text().contains("Restart"); });
    QAbstractButton* button = oneOf(buttons);
    note("answer " + button->text());
    QTest::mouseClick(button, Qt::LeftButton);
}

void RandomUser::act() {
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QWidget& top = *inFront(ui_.window);
    if (&top == &ui_.window && !(top.isVisible() && top.isActiveWindow()))
        return tidyUp();
    const int choice = dice_.between(0, 99);
    if (qobject_cast<QFileDialog*>(&top) || qobject_cast<QMessageBox*>(&top))
        answerDialog(top);
    else if (auto* menu = qobject_cast<QMenu*>(&top))
        useMenu(*menu);
    else if (choice < 45)
        useMouse(top);
    else if (choice < 80)
        useKeys(top);
    else if (&top != &ui_.window)
        top.close();
    else if (choice < 88)
        useMenuBar();
    else if (choice < 92)
        fillClipboard();
    else if (choice < 93)
        drop();
    else if (choice < 94)
        ui_.window.resize(placeIn({700, 500, 900, 500}).x(), dice_.between(500, 1000));
    else // Lets a run end, but an edit may have made it endless.
        std::ignore = QTest::qWaitFor(
            [this] { return !ui_.exploration().isSolving() && !ui_.document().live().isWaiting(); }, 400);
}

void RandomUser::tidyUp() {
    for (int round = 0; round < 3; ++round) {
        for (QWidget* other : QApplication::topLevelWidgets())
            if (other != &ui_.window && other->isVisible())
                other->close();
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    ui_.window.show();
    ui_.window.activateWindow();
    QCoreApplication::processEvents();
}

} // namespace paretoscope::testing
