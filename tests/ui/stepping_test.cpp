#include "tests/support/window_driver.h"
#include "tests/support/window_lessons.h"
#include "ui/controls/sheet_view.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/practice/pivot_practice.h"
#include "ui/practice/practice.h"
#include "ui/program/region_view.h"
#include "ui/steps/steps_panel.h"
#include "ui/window/lecture_view.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QMenuBar>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>
#include <QTest>
#include <QTextBrowser>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string& textbook = twoObjectives;

Player& stepsOf(WindowDriver& ui, const std::string& program) {
    ui.open("t.lp", program);
    ui.showTab("Steps");
    ui.waitUntilSolved();
    return ui.window.stepsPanel().player();
}

QString why(WindowDriver& ui) {
    return ui.find<QTextBrowser>("why")->toPlainText();
}

QDialog* exerciseDialog(WindowDriver& ui, const QString& kind) {
    ui.trigger("New Exercises…");
    auto* dialog = ui.waitFor<QDialog>();
    ui.find<QComboBox>("exerciseKind")->setCurrentText(kind);
    ui.find<QSpinBox>("firstNumber")->setValue(7);
    ui.find<QSpinBox>("exerciseCount")->setValue(2);
    return dialog;
}

/// The words on show in labels and tables.
QString wordsOnShow(WindowDriver& ui) {
    QStringList words;
    for (const QLabel* label : ui.window.findChildren<QLabel*>())
        words << (label->isVisible() ? label->text() : QString());
    for (const QTableView* table : ui.window.findChildren<QTableView*>())
        for (int row = 0; table->isVisible() && row < table->model()->rowCount(); ++row)
            for (int column = 0; column < table->model()->columnCount(); ++column)
                words << table->model()->index(row, column).data().toString();
    return words.join('\n');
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
        VERIFY_CONTAINS(why(ui), "pays only from λ = 1/4, and x2 already from λ = 2/3. It skips a vertex");
        ui.push("insist");
        ui.clickCell(tableau, firstRow + 1, 0);
        VERIFY_CONTAINS(why(ui), "lands at (6, −2), which is dominated");
        ui.push("takeBack");
        ui.push("takeBack");

        ui.clickCell(tableau, 0, x2);
        QCOMPARE(player.practice()->verdict(), Practice::Verdict::right);
        ui.clickCell(tableau, firstRow + 1, x2);
        VERIFY_CONTAINS(why(ui), "would have to move the wrong way");
        ui.push("hint");
        ui.push("hint");
        VERIFY_CONTAINS(why(ui), "to leave is s1");
        ui.clickCell(tableau, firstRow, x2);
        QCOMPARE(ui.exploration().overlay()->pointsReached, 2);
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
        VERIFY_CONTAINS(why(ui), "s1 would go negative, to −3");
    }

    void anExerciseOnANetworkIsPlayedOnTheDrawing() {
        WindowDriver ui;
        QTest::keyClick(exerciseDialog(ui, "Network simplex"), Qt::Key_Return);
        Player& player = ui.window.stepsPanel().player();
        QTRY_VERIFY(player.practice());
        for (const Pivot& pivot : player.lesson()->steps.pivots) {
            for (const int arc : {pivot.entering, pivot.leaving}) {
                const int made = player.practice()->score().asked;
                ui.click(ui.canvas(), ui.canvas().painter().shapeOf(arc).at(0.3));
                QTRY_COMPARE(player.practice()->score().asked, made + 1);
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

    void aPresentationIsASlideThatTurnsByKeyAndClick() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", textbook));
        ui.press(Qt::Key_F11);
        LectureView& lecture = *ui.find<LectureView>();
        QTRY_VERIFY(lecture.slide() && lecture.slide()->content().answer);
        QVERIFY(!ui.window.menuBar()->isVisible() && !ui.window.stepsPanel().isVisible());
        QTRY_VERIFY(lecture.hasFocus());
        ui.press(Qt::Key_Right);
        QVERIFY(lecture.isMoving());
        VERIFY_CONTAINS(lecture.slide()->content().position, "Step 2 of 3");
        ui.click(lecture, {100, 100});
        VERIFY_CONTAINS(lecture.slide()->content().position, "Step 3 of 3");
        ui.press(Qt::Key_F7);
        VERIFY_CONTAINS(lecture.slide()->content().position, "Step 2 of 3");
        ui.press(Qt::Key_Escape);
        QTRY_VERIFY(ui.window.menuBar()->isVisible() && ui.window.stepsPanel().isVisible());
    }

    void oneObjectiveGivesTheChartsRoomToTheTableauAndWhatItBecomes() {
        WindowDriver ui;
        stepsOf(ui, wyndor);
        QVERIFY(!ui.window.frontierPanel().isVisible());
        QVERIFY(ui.window.stepsPanel().stage()->isAncestorOf(ui.table("Tableau")));
        QCOMPARE(ui.table("gives")->model()->index(0, 5).data().toString(), "30");
        ui.showTab("Solutions");
        QVERIFY(ui.window.frontierPanel().isVisible());
    }

    void aNetworkWithOneCostGetsNoSecondObjective() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", "from,to,cost,capacity\nA,B,2,5\nB,C,2,5\nA,C,5,5\n"));
        QCOMPARE(ui.exploration().current()->frontier().objectiveCount(), 1);
        VERIFY_CONTAINS(ui.status(), "Optimal");
    }

    void theCourseIsSavedAndRemembered() {
        WindowDriver ui;
        stepsOf(ui, radiation);
        for (const char* choice : {"Big-M", "In a Dictionary", "As x3, x4"})
            QVERIFY(ui.trigger(choice) && ui.waitUntilSolved());
        VERIFY_CONTAINS(ui.saved(), R"("start": "big-m")");
        stepsOf(ui, wyndor);
        QVERIFY(ui.window.stepsPanel().player().page().sheets[0].title == "Dictionary");
    }

    void practiceHidesTheAnswerUntilItsScore() {
        WindowDriver ui;
        stepsOf(ui, wyndor);
        VERIFY_CONTAINS(wordsOnShow(ui), "36");
        ui.push("practise");
        for (const char* tab : {"Solutions", "Table", "Plan", "Prices", "Messages", "Model"}) {
            ui.showTab(tab);
            QVERIFY2(!wordsOnShow(ui).contains("36"), tab);
        }
        QVERIFY(!ui.trigger("All Steps with Answers…") && !ui.trigger("Table…") && !ui.trigger("Slides…"));
        for (const auto& [row, column] : {std::pair{0, 1}, {2, 1}, {0, 0}, {3, 0}})
            ui.clickCell(*ui.table("Tableau"), row, column);
        ui.push("none");
        VERIFY_CONTAINS(why(ui), "Your score is 100 %");
        VERIFY_CONTAINS(ui.status(), "36");
    }

    void aTableauIsTypedAndTheAttemptIsSavedAndReplayed() {
        WindowDriver ui;
        Player& player = stepsOf(ui, "max z = 3 x\nst\n2 x <= 5");
        QVERIFY(ui.trigger("Type Each Table in Practice"));
        ui.push("practise");
        ui.clickCell(*ui.table("Tableau"), 0, 0);
        ui.clickCell(*ui.table("Tableau"), 1, 0);
        for (const char* figure : {"1.5\n", "7\n", "15/2\n", "1/2\n", "2.5\n"}) {
            QTest::qWait(20);
            ui.type(figure);
        }
        QTRY_VERIFY(why(ui).contains("the table is complete"));
        ui.push("none");
        VERIFY_CONTAINS(why(ui), "3 of 4");
        ui.push("handIn");
        auto* name = ui.waitFor<QInputDialog>();
        name->setTextValue("Seat 4");
        QTest::keyClick(name, Qt::Key_Return);
        const QString path = ui.folder.filePath("attempt.pscope");
        QVERIFY(ui.answerFileDialog(path));
        QTRY_VERIFY(readFile(path).contains("Seat 4"));
        ui.window.files().open({{path}});
        QTRY_VERIFY(player.mode() == Player::Mode::replay && player.practice());
        ui.push("last");
        VERIFY_CONTAINS(why(ui), "3 of 4");
    }

    void homeworkSurvivesSolvingLeavingAndReopening() {
        WindowDriver ui;
        QTest::keyClick(exerciseDialog(ui, "Transportation"), Qt::Key_Return);
        Player& player = ui.window.stepsPanel().player();
        QTRY_VERIFY(player.practice());
        QVERIFY(!ui.trigger("Show as Linear Program") && !ui.trigger("Vogel’s Method"));
        ui.clickCell(*ui.table("Transportation table"), 0, 0);
        QVERIFY(ui.document().hasUnsavedWork());
        QVERIFY(ui.trigger("Solve"));
        QVERIFY(ui.waitUntilSolved());
        ui.push("practise");
        ui.push("practise");
        QCOMPARE(player.practice()->score().right, 1);
        QVERIFY(player.practice()->hasPeeked());

        WindowDriver later;
        QVERIFY(later.open("half.pscope", ui.saved().toStdString()));
        const Player& resumed = later.window.stepsPanel().player();
        QTRY_VERIFY(resumed.isPractising());
        QCOMPARE(resumed.practice()->score().right, 1);
        QVERIFY(later.exploration().isConcealed());
    }

    void threeObjectivesWithoutAnAnswerHaveALesson() {
        WindowDriver ui;
        stepsOf(ui, "min a: x\nmin b: y\nmin c: x + y\nst\nx + y <= 1\nx + y >= 2");
        VERIFY_CONTAINS(why(ui), "No solution exists");
        stepsOf(ui, "max a: x\nmax b: y\nmax c: x + y\nst\nx - y <= 1");
        VERIFY_CONTAINS(why(ui), "without end");
    }

    void oneDialogWritesASetWithItsWorksheetsAndKeys() {
        WindowDriver ui;
        exerciseDialog(ui, "Two phases");
        ui.push("writeSet");
        const QDir set(ui.folder.filePath("set"));
        QVERIFY(set.mkpath(".") && ui.answerFileDialog(set.path()));
        QTRY_COMPARE_WITH_TIMEOUT(
            set.entryList(QDir::Files),
            (QStringList{"two-phase-medium-007-008-worksheets-keys.pdf", "two-phase-medium-007-008-worksheets.pdf",
                         "two-phase-medium-007.pscope", "two-phase-medium-008.pscope"}),
            WindowDriver::patience);
    }

    void aPriceLeadsToItsVariationItsPivotsAndTheDual() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", wyndor));
        ui.showTab("Prices");
        QTRY_COMPARE(ui.table("Prices")->model()->rowCount(), 3);
        ui.clickCell(*ui.table("Prices"), 2, 1);
        VERIFY_CONTAINS(ui.find<QLabel>("priceWords")->text(), "r3 from 12 to 24, each unit more changes z by +1");
        ui.push("varyIt");
        QTRY_VERIFY(ui.find<QAbstractButton>("variationPivots")->isEnabled());
        VERIFY_CONTAINS(ui.saved(), "r3=0:36");
        ui.push("variationPivots");
        QTRY_VERIFY(why(ui).contains("Now t stands for the limit of r3"));
        ui.push("showDual");
        QTRY_VERIFY(ui.otherWindow() && ui.otherWindow()->document().exploration().current());
        QCOMPARE(describe(pointsOf(ui.otherWindow()->document().exploration().current()->frontier())),
                 describe({{36}}));
        delete ui.otherWindow();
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
