#include "tests/support/window_driver.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const QString towns = "(5, 14) (6, 12) (8, 7) (12, 4)";

QPointF middleOf(WindowDriver& ui, int arc) {
    return ui.canvas().painter().shapeOf(arc).at(0.5);
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void drawsSolvesSavesAndReopens() {
        WindowDriver ui;
        ui.click(*ui.find<QPushButton>("drawNetwork"), {20, 10});
        QVERIFY(ui.waitUntilSolved());
        NetworkCanvas& canvas = ui.canvas();
        ui.doubleClick(canvas, {120, 200});
        ui.type("Home\n");
        const auto join = [&](const std::string& from, QPointF to, const QString& keys) {
            ui.drag(canvas, ui.pixelOf(from) + QPointF(13, 0), to);
            ui.type(keys);
        };
        join("Home", {280, 80}, "2 6\nMill\n");
        join("Home", {300, 320}, "5\t2\nFord\n");
        join("Mill", {470, 90}, "2\n6\nPass\n");
        join("Pass", {600, 220}, "1 2\nPort\n");
        join("Mill", ui.pixelOf("Ford"), "");
        join("Ford", ui.pixelOf("Pass"), "2 3\n");
        join("Ford", ui.pixelOf("Port"), "7 2\n");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), towns);
        QVERIFY(ui.window.isWindowModified());
        QVERIFY(ui.chooseFromContextMenu(canvas, ui.pixelOf("Home"), "Switched &Off"));
        QCOMPARE(ui.document().question().from, std::string("Home"));
        ui.press(QKeySequence::Undo);

        ui.press(QKeySequence::Save);
        QVERIFY(ui.answerFileDialog(ui.folder.filePath("towns")));
        QTRY_VERIFY(!ui.window.isWindowModified());
        const QString drawn = ui.saved();
        QVERIFY(ui.openExample("02-backbone"));
        ui.window.files().open({{ui.folder.filePath("towns.pscope")}});
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.saved(), drawn);
        QCOMPARE(ui.points(), towns);
    }

    void aDragIsOneStepAndKeepsTheAnswer() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        const QPointF mill = ui.pixelOf("Mill");
        const QPointF pass = ui.pixelOf("Pass");
        ui.drag(ui.canvas(), mill - QPointF(30, 25), pass + QPointF(30, 25));
        QCOMPARE(ui.document().picked().nodes.size(), 2U);
        QCOMPARE(ui.document().picked().arcs.size(), 1U);
        ui.drag(ui.canvas(), mill, mill + QPointF(20, 30));
        QVERIFY((ui.pixelOf("Pass") - pass - QPointF(20, 30)).manhattanLength() < 2);
        QCOMPARE(ui.points(), towns);
        QCOMPARE(ui.document().history().count(), 1);
        ui.press(QKeySequence::Undo);
        QCOMPARE(ui.pixelOf("Pass"), pass);
    }

    void snapsAndAligns() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        const auto position = [&](const std::string& name) {
            return *ui.document().network()->nodes[ui.document().network()->nodeNamed(name)].position;
        };
        ui.click(*ui.find<QAbstractButton>("gridTool"), {10, 10});
        ui.drag(ui.canvas(), ui.pixelOf("Ford"), ui.pixelOf("Ford") + QPointF(33, -17));
        QCOMPARE(std::fmod(position("Ford").x, ui.canvas().scene().drawing->gridStep()), 0);
        ui.click(ui.canvas(), ui.pixelOf("Home"));
        ui.click(ui.canvas(), ui.pixelOf("Mill"), Qt::ShiftModifier);
        QVERIFY(ui.trigger("In a Row"));
        QCOMPARE(position("Home").y, 35);
        QCOMPARE(position("Mill").y, 35);
    }

    void theFrontierFollowsEachCommand() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        ui.exploration().select({2});
        ui.click(ui.canvas(), middleOf(ui, 2));
        ui.press(QKeySequence("Ctrl+R"));
        QVERIFY2(ui.chart().plot().stale && ui.chart().plot().answer, "the old frontier stays, dimmed");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(5, 14) (8, 7) (12, 4)");
        QCOMPARE(ui.exploration().selection()->location.point, 1);
        ui.press(QKeySequence("Ctrl+T"));
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), towns);
        QVERIFY(ui.chooseFromContextMenu(ui.canvas(), ui.pixelOf("Pass"), "Switched &Off"));
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(10, 9) (12, 4)");
        ui.click(ui.canvas(), ui.pixelOf("Ford"));
        ui.press(QKeySequence::Delete);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.exploration().current()->result.status, Status::infeasible);
        QCOMPARE(ui.canvas().scene().answer->result.diagnosis.stuckNodes, std::vector({true, true, false, false}));
    }

    void aBadValueIsRefusedAndStaysToBeMended() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        ui.doubleClick(ui.canvas(), middleOf(ui, 5));
        ui.type("3o\n");
        ui.click(ui.canvas(), {300, 15});
        QCOMPARE(ui.document().history().count(), 0);
        QVERIFY(ui.find<FieldPopup>()->isVisible());
        ui.type("\x01"
                "3\n");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(5, 14) (6, 9) (8, 4)");
        ui.doubleClick(ui.canvas(), ui.pixelOf("Mill"));
        ui.type("Ford\n\x1b");
        QCOMPARE(ui.document().history().count(), 1);
    }

    void theFirstSupplyAsksForTheFlow() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        ui.click(ui.canvas(), ui.pixelOf("Home"));
        ui.type("+3\n");
        ui.click(ui.canvas(), ui.pixelOf("Port"));
        ui.type("-3\n");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(15, 42) (24, 21) (36, 12)");
    }

    void copiesAndPastes() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        ui.click(ui.canvas(), middleOf(ui, 0));
        QVERIFY(ui.trigger("Copy"));
        QCOMPARE(QApplication::clipboard()->text(), "from\tto\tcost (€)\ttime (h)\nHome\tMill\t2\t6\n");
        ui.press(QKeySequence::Paste);
        QCOMPARE(ui.document().network()->arcName(7), std::string("Home 2 → Mill 2"));
        QApplication::clipboard()->setText("from\tto\tcost\ttime\r\nHome\tPort\t1\t1\r\n");
        ui.press(QKeySequence::Paste);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(1, 1)");
    }

    void aLayoutIsUndoneAndKeepsTheKilometres() {
        WindowDriver ui;
        ui.window.files().open({{":/examples/02-backbone.pscope"}, {{"objectives", "cost,km"}}});
        QVERIFY(ui.waitUntilSolved());
        const QString before = ui.saved();
        const QString points = ui.points();
        for (const char* layout : {"Force-Directed", "In Layers", "In a Circle"}) {
            QVERIFY(ui.trigger(layout));
            QTRY_VERIFY(ui.saved() != before);
            QVERIFY(ui.waitUntilSolved());
            QCOMPARE(ui.points(), points);
            ui.press(QKeySequence::Undo);
            QCOMPARE(ui.saved(), before);
        }
    }

    void findsANode() {
        WindowDriver ui;
        QVERIFY(ui.openExample("02-backbone"));
        ui.press(QKeySequence::Find);
        ui.type("hamb\n");
        QCOMPARE(ui.document().picked().nodes, std::set{ui.document().network()->nodeNamed("Hamburg")});
    }

    void withoutLiveSolvingTheButtonSolves() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        ui.click(*ui.find<QAbstractButton>("live"), {8, 10});
        ui.click(ui.canvas(), ui.pixelOf("Mill"));
        ui.press(QKeySequence::Delete);
        QCOMPARE(ui.status(), "Out of date: press Solve");
        ui.press(Qt::Key_F5);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(8, 7) (12, 4)");
    }

    void aSlowProblemFallsBackToTheButton() {
        WindowDriver ui;
        ui.window.files().open({{ui.write("big.csv", endlessTable())}, {{"from", "1"}, {"to", "22500"}}});
        QTRY_VERIFY_WITH_TIMEOUT(ui.exploration().current() && ui.exploration().current()->result.stats.seconds >
                                                                   LiveSolver::slowMilliseconds / 1000.0,
                                 60'000);
        ui.document().setPicked({{}, {5}});
        ui.press(QKeySequence::Delete);
        QVERIFY(!ui.exploration().isSolving() && !ui.document().live().isWaiting());
        VERIFY_CONTAINS(ui.status(), "too slow");
    }
};

QTEST_MAIN(DrawingTest)
#include "drawing_test.moc"
