#include "tests/support/window_driver.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/help/about_dialog.h"
#include "ui/help/manual_page.h"
#include "ui/help/manual_window.h"
#include "ui/network/network_panel.h"
#include "ui/program/code_edit.h"
#include "ui/window/focus.h"
#include "ui/window/question_bar.h"

#include <QAccessible>
#include <QDialog>
#include <QDirIterator>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTableView>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// A glyph or a number is no name that a screen reader can say.
QString unnamedIn(QWidget& root) {
    static const QRegularExpression word("\\p{L}{2}");
    QString unnamed;
    for (QWidget* stop : tabStops(root)) {
        const QAccessibleInterface& control = *QAccessible::queryAccessibleInterface(stop);
        // For a list, Qt says the current choice in place of the name.
        const bool isList = control.role() == QAccessible::ComboBox;
        if (!(isList ? stop->accessibleName() : control.text(QAccessible::Name)).contains(word) &&
            control.relations(QAccessible::Label).empty())
            unnamed += QString(" %1 “%2” in %3;")
                           .arg(stop->metaObject()->className(), stop->objectName(),
                                stop->parentWidget()->metaObject()->className());
    }
    return unnamed;
}

} // namespace

class AccessTest : public QObject {
    Q_OBJECT

private slots:
    void tabReachesEveryControlInReadingOrderAndEachHasAName() {
        WindowDriver driver;
        VERIFY_NONE(unnamedIn(*driver.window.centralWidget()), "start page");
        QSet<QString> faults;
        QVERIFY(driver.tour([&](const QString& place) {
            faults << unnamedIn(*driver.window.centralWidget());
            const QList<QWidget*> stops = tabStops(*driver.window.centralWidget());
            stops[0]->setFocus();
            for (int stop = 1; stop <= stops.size(); ++stop) {
                driver.press(Qt::Key_Tab);
                if (QApplication::focusWidget() != stops[stop % stops.size()])
                    faults << place + ": stuck after " + stops[stop - 1]->accessibleName();
            }
            const auto first = [&](const QWidget* area) {
                return std::ranges::find_if(stops, [=](QWidget* stop) { return area->isAncestorOf(stop); });
            };
            if (first(driver.find<QuestionBar>()) != stops.begin() ||
                first(driver.window.frontierPanel().parentWidget()) > first(driver.find<QTabWidget>("details")))
                faults << place + ": out of order";
        }));
        VERIFY_NONE(faults.values().join(""), "faults");
    }

    void dialogsNameTheirControls() {
        WindowDriver driver;
        QVERIFY(driver.openExample("01-five-towns"));
        for (const char* title : {"Chart…", "About Paretoscope"}) {
            QVERIFY(driver.trigger(title));
            auto* dialog = driver.waitFor<QDialog>();
            VERIFY_NONE(unnamedIn(*dialog), title);
            dialog->reject();
        }
    }

    void keysJumpBetweenAreasAndTabs() {
        WindowDriver driver;
        QVERIFY(driver.openExample("01-five-towns"));
        QVERIFY(driver.canvas().hasFocus());
        driver.press(Qt::Key_F6);
        QVERIFY(driver.chart().hasFocus());
        QVERIFY(driver.find<FocusRing>()->isVisible());
        driver.press(Qt::Key_F6);
        QVERIFY(driver.table("Solutions")->hasFocus());
        driver.press(Qt::Key_F6);
        QVERIFY(driver.find<QuestionBar>()->isAncestorOf(QApplication::focusWidget()));
        QVERIFY(!driver.find<FocusRing>()->isVisible());
        driver.press(Qt::SHIFT | Qt::Key_F6);
        QVERIFY(driver.table("Solutions")->hasFocus());

        driver.press(Qt::ALT | Qt::Key_2);
        driver.find<QPushButton>("aim")->setFocus();
        driver.type(" 1000\t0\n");
        QCOMPARE(driver.exploration().selection()->location.point, 3);
    }

    void aNetworkIsDrawnByKeysAlone() {
        WindowDriver driver;
        driver.press(QKeySequence::New);
        QVERIFY(driver.waitUntilSolved());
        driver.press(Qt::CTRL | Qt::Key_I);
        driver.type("Home\n");
        driver.press(Qt::CTRL | Qt::Key_J);
        driver.type("9\t2\n");
        driver.press(Qt::CTRL | Qt::Key_Left);
        driver.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Right);
        driver.press(Qt::CTRL | Qt::Key_J);
        driver.type("3\t7\n");
        QVERIFY(driver.waitUntilSolved());
        QCOMPARE(driver.points(), describe({{3, 7}, {9, 2}}));

        driver.press(Qt::CTRL | Qt::Key_Left);
        const QPointF before = driver.pixelOf("Home");
        driver.press(Qt::SHIFT | Qt::Key_Down);
        QVERIFY(driver.pixelOf("Home").y() > before.y());
        driver.type("  ");
        QCOMPARE(driver.document().picked().arcs, std::set{1});
        driver.press(Qt::Key_Delete);
        QVERIFY(driver.waitUntilSolved());
        QCOMPARE(driver.points(), describe({{9, 2}}));
        const Camera camera = driver.canvas().camera();
        driver.press(Qt::SHIFT | Qt::Key_Right);
        QVERIFY(driver.canvas().camera().offset.x() < camera.offset.x());
    }

    void keysSlideAlongAnEdgePanAndSort() {
        WindowDriver driver;
        QVERIFY(driver.open("t.lp", "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nx2 <= 3\n3 x1 - x2 <= 6"));
        driver.chart().setFocus();
        driver.press(Qt::Key_Home);
        driver.press(Qt::CTRL | Qt::Key_Right);
        QCOMPARE(driver.exploration().selection()->location, (Location{0, 0.1}));
        driver.press(QKeySequence::ZoomIn);
        const Viewport zoomed = *driver.chart().zoom();
        driver.press(Qt::SHIFT | Qt::Key_Right);
        QVERIFY(driver.chart().zoom()->x.at(0) > zoomed.x.at(0));

        QVERIFY(driver.openExample("01-five-towns"));
        driver.showTab("Nodes");
        QTableView& nodes = *driver.table("Nodes");
        int name = 0;
        while (nodes.model()->index(0, name).data() != "Home")
            ++name;
        nodes.setFocus();
        nodes.setCurrentIndex(nodes.model()->index(0, name));
        for (const char* top : {"Ford", "Port"}) {
            driver.press(Qt::CTRL | Qt::SHIFT | Qt::Key_O);
            QCOMPARE(nodes.model()->index(0, name).data(), top);
        }
    }

    void keysOpenTheContextMenuAndPractise() {
        WindowDriver driver;
        QVERIFY(driver.openExample("01-five-towns"));
        driver.press(Qt::SHIFT | Qt::Key_F10);
        QVERIFY(QApplication::activePopupWidget());
        driver.type("\x1b");
        QVERIFY(driver.open("t.lp", "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nx2 <= 3\n3 x1 - x2 <= 6"));
        driver.showTab("Steps");
        QVERIFY(driver.waitUntilSolved() && driver.trigger("Let Me Try"));
        QVERIFY(QTest::qWaitFor([] { return qobject_cast<QTableView*>(QApplication::focusWidget()) != nullptr; }));
        driver.press(Qt::Key_Right);
        driver.type("\n");
        VERIFY_CONTAINS(driver.find<QTextBrowser>("why")->toPlainText(), "the row that leaves");
    }

    void findingANodeShowsItsFieldInAPresentationToo() {
        WindowDriver driver;
        QVERIFY(driver.openExample("01-five-towns") && driver.trigger("Presentation"));
        QVERIFY(!driver.find<QWidget>("find")->isVisible());
        QVERIFY(driver.trigger("Find a Node"));
        QVERIFY(driver.find<QWidget>("find")->isVisible());
    }

    void shadedConstraintsFollowTheAppearance() {
        WindowDriver driver;
        QVERIFY(driver.openExample("06-workshop"));
        driver.exploration().select({0});
        const auto* editor = driver.find<CodeEdit>();
        QTRY_VERIFY(!editor->extraSelections().empty());
        for (const auto& [appearance, isDark] : {std::pair{"Dark", true}, {"As the System", false}}) {
            QVERIFY(driver.trigger(appearance));
            QTRY_COMPARE(editor->extraSelections().value(0).format.background().color().lightness() < 100, isDark);
        }
    }

    void darkIsChosenAndTakenBack() {
        WindowDriver driver;
        QVERIFY(driver.openExample("01-five-towns"));
        const auto lightness = [&] {
            QCoreApplication::processEvents();
            const QImage picture = driver.window.grab().toImage();
            int lightest = 0;
            for (const QWidget* part :
                 QList<QWidget*>{&driver.canvas(), &driver.chart(), driver.window.centralWidget()})
                lightest =
                    std::max(lightest,
                             picture.pixelColor(part->mapTo(&driver.window, QPoint(part->width() - 3, 3))).lightness());
            return lightest;
        };
        QVERIFY(driver.trigger("Dark"));
        QVERIFY(lightness() < 100);
        QVERIFY(driver.trigger("As the System"));
        QVERIFY(lightness() > 200);
    }

    void helpOpensTheManualWithoutAnyFile() {
        WindowDriver driver;
        driver.press(Qt::Key_F1);
        auto* manual = driver.waitFor<ManualWindow>();
        QVERIFY(manual);
        const auto* page = manual->findChild<ManualPage*>();
        VERIFY_CONTAINS(page->toPlainText(), "one goal costs");
        VERIFY_NONE(unnamedIn(*manual), "manual");
        QTest::keyClicks(manual->findChild<QLineEdit*>(), "sbatch");
        QCOMPARE(page->textCursor().selectedText().toLower(), "sbatch");
        ManualWindow::open(driver.window, "docs/teaching.md#sizes");
        QCOMPARE(manual->findChild<QListWidget*>()->currentItem()->text(), "Teaching");
        QVERIFY(page->verticalScrollBar()->value() > page->verticalScrollBar()->maximum() / 2);
        ManualWindow::open(driver.window, "docs/command-line.md");
        const QSizeF typeset = page->document()->size();
        ManualWindow::open(driver.window, "docs/formats.md");
        QTest::mouseClick(manual->findChild<QPushButton*>("back"), Qt::LeftButton);
        QCOMPARE(page->document()->size(), typeset);
        VERIFY_CONTAINS(page->toPlainText(), "--missing skip|refuse|typical|NUMBER");
    }

    void noTwoCommandsShareAKey() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        QMap<QString, QString> owners;
        for (const QAction* action : ui.window.findChildren<QAction*>())
            for (const QKeySequence& keys : action->shortcuts())
                if (keys.toString().startsWith("Ctrl"))
                    QCOMPARE(std::exchange(owners[keys.toString()], action->text()), QString());
        QVERIFY(owners.size() > 15);
    }

    void everyPageIsListedAndEveryLinkLeadsSomewhere() {
        const QRegularExpression link(R"((?<!\[)\]\(([^)#]*)#?([^)]*)\))"); // but no lambda
        const QRegularExpression heading("^#+ (.*)$", QRegularExpression::MultilineOption);
        int links = 0;
        for (QDirIterator pages(":/manual", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); pages.hasNext();) {
            const QFileInfo page = pages.nextFileInfo();
            QVERIFY2(page.fileName() == "README.md" || manualText("README.md").contains(page.fileName() + ") |"),
                     qPrintable(page.fileName()));
            for (const QRegularExpressionMatch& match : link.globalMatch(QString(readFile(page.filePath())))) {
                const QString target = match.captured(1).isEmpty()
                                           ? page.filePath()
                                           : QDir::cleanPath(page.path() + '/' + match.captured(1));
                QStringList anchors{""};
                for (const QRegularExpressionMatch& title : heading.globalMatch(QString(readFile(target))))
                    anchors << ManualPage::anchorOf(title.captured(1));
                QVERIFY2(QFile::exists(target) && anchors.contains(match.captured(2)),
                         qPrintable(page.fileName() + match.captured()));
                ++links;
            }
        }
        QVERIFY(links > 30);
    }

    void aboutCreditsThePapersAndLibrariesAndHoldsTheLicence() {
        WindowDriver driver;
        QVERIFY(driver.trigger("About Paretoscope"));
        QString words;
        for (const QTextBrowser* page : driver.waitFor<AboutDialog>()->findChildren<QTextBrowser*>())
            words += page->toPlainText();
        for (const char* name :
             {"Bonkoungou", "Menlioğlu", "Fouilhoux", "Raith", "Muu", "Qt Charts", "GLPK", "GENERAL PUBLIC LICENSE"})
            VERIFY_CONTAINS(words, name);
    }
};

QTEST_MAIN(AccessTest)
#include "access_test.moc"
