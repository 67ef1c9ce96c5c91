#include "tests/support/window_driver.h"
#include "ui/controls/sheet_view.h"
#include "ui/program/region_view.h"
#include "ui/steps/practice.h"
#include "ui/steps/steps_panel.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QSlider>
#include <QTest>
#include <QTextBrowser>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string textbook = "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nx2 <= 3\n3 x1 - x2 <= 6";

Player& stepsOf(WindowDriver& ui, const std::string& program) {
    ui.open("t.lp", program);
    ui.showTab("Steps");
    ui.waitUntilSolved();
    return ui.window.stepsPanel().player();
}

QString why(WindowDriver& ui) {
    return ui.find<QTextBrowser>("why")->toPlainText();
}

} // namespace

class SteppingTest : public QObject {
    Q_OBJECT

private slots:
    void thePlayerAndTheChartMoveEachOther() {
        WindowDriver ui;
        Player& player = stepsOf(ui, textbook);
        QCOMPARE(ui.find<QLabel>("position")->text(), "Step 1 of 3 · the sweep");
        QCOMPARE(ui.chart().plot().step->pointsReached, 1);
        ui.push("forward");
        VERIFY_CONTAINS(why(ui), "λ = 1 / (3 + 1) = 1/4");
        QCOMPARE(ui.exploration().selection()->location.point, 1);
        ui.press(Qt::Key_End);
        QCOMPARE(ui.chart().plot().step->pointsReached, 3);
        ui.click(*ui.chart().viewport(), ui.chart().plot().pixelOf(Location{0}));
        QCOMPARE(player.index(), 0);
        ui.press(Qt::Key_F9);
        QCOMPARE(player.index(), 1);
        ui.find<QComboBox>("speed")->setCurrentIndex(4);
        ui.push("play");
        QTRY_VERIFY(player.index() == 2 && !player.isPlaying());
        QVERIFY(ui.trigger("Copy This Table as LaTeX"));
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\\frac{1}{3}");
        ui.showTab("Solutions");
        QVERIFY(!ui.chart().plot().step);
    }

    void aPracticeRunWithWrongAndRightChoices() {
        WindowDriver ui;
        Player& player = stepsOf(ui, textbook);
        ui.push("practise");
        QTableView& tableau = *ui.table("Tableau");
        constexpr int x1 = 0;
        constexpr int x2 = 1;
        constexpr int firstRow = 3;
        ui.clickCell(tableau, 0, x1);
        VERIFY_CONTAINS(why(ui), "pays only from λ = 1/4, and x2 already from λ = 2/3. It skips the vertex (3, −6)");
        ui.push("insist");
        ui.clickCell(tableau, firstRow + 1, 0);
        VERIFY_CONTAINS(why(ui), "lands at (6, −2), which is dominated: (3, −6)");
        ui.push("takeBack");
        ui.push("takeBack");

        ui.clickCell(tableau, 0, x2);
        QCOMPARE(player.practice()->verdict(), Practice::Verdict::right);
        ui.clickCell(tableau, firstRow + 1, x2);
        VERIFY_CONTAINS(why(ui), "would have to move the wrong way");
        ui.push("hint");
        ui.push("hint");
        VERIFY_CONTAINS(why(ui), "to leave is the slack of r1");
        ui.clickCell(tableau, firstRow, x2);
        QCOMPARE(ui.chart().plot().step->pointsReached, 2);
        ui.push("none");
        QCOMPARE(player.practice()->verdict(), Practice::Verdict::wrong);
        ui.clickCell(tableau, 0, x1);
        ui.clickCell(tableau, firstRow + 1, x1);
        ui.push("none");
        QVERIFY(player.practice()->isFinished());
    }

    void aWrongRowSaysWhatWouldGoNegative() {
        WindowDriver ui;
        stepsOf(ui, "min a: x\nmin b: -x\nst\nx <= 2\nx <= 5");
        ui.push("practise");
        ui.clickCell(*ui.table("Tableau"), 0, 0);
        ui.clickCell(*ui.table("Tableau"), 4, 1);
        VERIFY_CONTAINS(why(ui), "The slack of r1 would go negative, to −3");
    }

    void anExerciseOnANetworkIsPlayedOnTheDrawing() {
        WindowDriver ui;
        QVERIFY(ui.trigger("Network…"));
        auto* dialog = ui.waitFor<QInputDialog>();
        QVERIFY(dialog);
        dialog->setIntValue(7);
        QTest::keyClick(dialog, Qt::Key_Return);
        Player& player = ui.window.stepsPanel().player();
        QTRY_VERIFY(player.practice());
        for (const Pivot& pivot : player.lesson()->steps.pivots) {
            for (const int arc : {pivot.entering, pivot.leaving}) {
                const bool leaving = player.practice()->wantsLeaving();
                ui.click(ui.canvas(), ui.canvas().painter().shapeOf(arc).at(0.3));
                QTRY_VERIFY(player.practice()->wantsLeaving() != leaving);
            }
        }
        ui.push("none");
        QVERIFY(player.practice()->isFinished());
    }

    void theRuleChangesTheRunAndEditsRenewIt() {
        WindowDriver ui;
        stepsOf(ui, "max a: x + 5 y\nmin b: y\nst\nx + y <= 4");
        VERIFY_CONTAINS(why(ui), "y enters");
        QVERIFY(ui.trigger("Bland’s Rule: the First Enters"));
        QVERIFY(ui.waitUntilSolved());
        VERIFY_CONTAINS(why(ui), "x enters");
        ui.document().editText("Other", [](const Program&) { return textbook; });
        QVERIFY2(!ui.exploration().overlay(), "the old steps are gone at once");
        QVERIFY(ui.waitUntilSolved());
        VERIFY_CONTAINS(why(ui), "x2 enters");
        QVERIFY(ui.choose("method", "Dichotomy"));
        VERIFY_CONTAINS(why(ui), "no pivots to show");
    }

    void aPolytopeTurns() {
        WindowDriver ui;
        stepsOf(ui, "max a: x + y + z\nmin b: x + 2 y + 3 z\nst\nx <= 1\ny <= 1\nz <= 1");
        auto* view = ui.find<RegionView>();
        const OrbitCamera before = view->polytope()->camera;
        ui.drag(*view, {10, 10}, {60, 30});
        QVERIFY(view->polytope()->camera != before);
        QCOMPARE(view->polytope()->step->plan.to.size(), 3U);
    }

    void presentationEnlargesTheType() {
        WindowDriver ui;
        stepsOf(ui, textbook);
        const int usual = ui.table("Tableau")->rowHeight(0);
        ui.press(Qt::Key_F11);
        QTRY_VERIFY(ui.table("Tableau")->rowHeight(0) > 1.2 * usual);
        QVERIFY(ui.trigger("Presentation"));
        QTRY_COMPARE(ui.table("Tableau")->rowHeight(0), usual);
        QCOMPARE(ui.table("Tableau")->viewport()->fontMetrics().height(), QFontMetrics(QApplication::font()).height());
    }

    void writesAHandoutFromTheMenu() {
        WindowDriver ui;
        stepsOf(ui, textbook);
        QVERIFY(ui.trigger("All Steps with Answers…"));
        QVERIFY(ui.answerFileDialog(ui.folder.filePath("steps.md")));
        QTRY_VERIFY(readFile(ui.folder.filePath("steps.md")).contains("## Step 3"));
    }
};

QTEST_MAIN(SteppingTest)
#include "stepping_test.moc"
