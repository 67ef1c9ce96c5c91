#include "tests/support/exploding_table.h"
#include "tests/support/window_driver.h"
#include "ui/paint/frontier_marks.h"
#include "ui/window/objective_dialog.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableView>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string twoPlans = "min cost: x + 4 open_Lyon + u\nmin co2: 10 - x - 7 open_Lyon - u\nst\n"
                             "x + 10 open_Lyon <= 10\nu - open_Lyon <= 0\nbinary\nopen_Lyon\n";

bool typeSetting(WindowDriver& ui, const char* name, const QString& value) {
    ui.push("settings");
    ui.find<QWidget>(name)->setFocus();
    QTest::keyClick(ui.find<QWidget>(name), Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(ui.find<QWidget>(name), value);
    QTest::keyClick(ui.find<QWidget>(name), Qt::Key_Return);
    ui.find<QWidget>("settingsPanel")->hide();
    return ui.waitUntilSolved();
}

} // namespace

class OutlineTest : public QObject {
    Q_OBJECT

private slots:
    void aMixedFrontierIsPickedInsideItsSegmentsAndGroupedByPlan() {
        WindowDriver ui;
        QVERIFY(ui.open("a.lp", twoPlans));
        VERIFY_CONTAINS(ui.status(), "6 points and 3 segments");
        ui.click(*ui.chart().viewport(), ui.chart().plot().toPixel(2, 8));
        const Result& result = ui.exploration().current()->result;
        const Location inside = ui.exploration().selection()->location;
        QVERIFY(inside.point == 0 && std::abs(inside.along - 0.5) < 0.02);
        QCOMPARE(markerAt(result, {1}), Marker::open);
        const QAbstractItemModel& table = *ui.table("Solutions")->model();
        VERIFY_CONTAINS(table.index(2, 4).data().toString(), "opens Lyon");
        VERIFY_CONTAINS(table.index(4, 4).data().toString(), "closes Lyon");
    }

    void aLimitInAJumpOffersNoBlendAcrossItAndNoOpenEnd() {
        WindowDriver ui;
        QVERIFY(ui.open("a.lp", twoPlans));
        ui.showTab("Limits");
        for (const auto& [limit, offer] :
             {std::pair{"7\n", "cost 3, co2 7."}, {"6\n", "cost 4, co2 3."}, {"4\n", "cost 4, co2 3."}}) {
            ui.click(*ui.find<QLineEdit>("limit1"), {10, 10});
            ui.type(QString("\x01") + limit);
            VERIFY_CONTAINS(ui.find<QLabel>("offer")->text(), offer);
        }
        ui.push("knee");
        QCOMPARE(valuesAt(ui.exploration().current()->result, ui.exploration().selection()->location),
                 (std::vector<double>{4, 3}));
    }

    void askingForTheBestDoesNotTakeAMixedFrontierAway() {
        WindowDriver ui;
        QVERIFY(ui.open("a.lp", twoPlans));
        ui.showTab("Best by…");
        ui.click(*ui.find<QComboBox>("bestMeasure"), {10, 10});
        ui.type("u\n");
        VERIFY_CONTAINS(ui.find<QLabel>("bestVerdict")->text(), "mixed program");
        QVERIFY(ui.exploration().current());
    }

    void aBaselineKeepsItsSegments() {
        WindowDriver ui;
        QVERIFY(ui.open("a.lp", twoPlans));
        ui.press(QKeySequence("Ctrl+B"));
        const Notebook saved = readContents({{"p.pscope", ui.saved().toStdString()}}).notebook;
        QCOMPARE(saved.baselines.at(0).joined, (std::vector{0, 2, 4}));
    }

    void theBandNarrowsAndAStopKeepsIt() {
        WindowDriver ui;
        ui.window.files().open({{ui.write("a.csv", explodingTable())}});
        const auto gap = [&] {
            const auto& answer = ui.exploration().answer();
            return answer && answer->result.gap ? answer->result.gap->share : 1;
        };
        QTRY_VERIFY_WITH_TIMEOUT(gap() < 0.05, WindowDriver::patience);
        ui.press(Qt::Key_Escape);
        QVERIFY(ui.waitUntilSolved());
        QVERIFY(gap() < 0.05);
        VERIFY_CONTAINS(ui.status(), "Incomplete, within");
        QVERIFY(!bandOf(ui.exploration().current()->frontier(), {1e15, 1e15}).empty());
    }

    void aZoomedStretchIsRefined() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", gridTable(25, 1)));
        const QString whole = ui.points();
        QVERIFY(typeSetting(ui, "gap", "10"));
        VERIFY_CONTAINS(ui.status(), "Approximate, within");
        VERIFY_CONTAINS(ui.saved(), "\"gap\": 0.1");
        const Result rough = ui.exploration().current()->result;
        const int unproven = static_cast<int>(std::ranges::find(rough.frontier.points, false, &Point::proven) -
                                              rough.frontier.points.begin());
        QCOMPARE(markerAt(rough, {unproven}), Marker::unproven);

        QVERIFY(!ui.find<QWidget>("refine")->isVisible());
        ui.turnWheel(*ui.chart().viewport(), ui.chart().plot().pixelOf(Location{rough.frontier.pointCount() / 2}), 6);
        ui.push("refine");
        QVERIFY(ui.waitUntilSolved());
        VERIFY_CONTAINS(ui.status(), "within the limits");
        const std::optional<Gap>& fine = ui.exploration().current()->result.gap;
        QVERIFY(!fine || fine->ranges[0] < rough.gap->ranges[0]);

        ui.push("wholeFrontier");
        QVERIFY(typeSetting(ui, "gap", "0"));
        QCOMPARE(ui.points(), whole);
    }

    void aModelWithOneObjectiveOffersItsRowsAndFormulas() {
        WindowDriver ui;
        QVERIFY(ui.open("a.lp", "max profit: 3 x + 2 y\nst\nwood: 2 x + y <= 10\nlabour: x + y <= 8\n"));
        QVERIFY(ui.choose("secondObjective", "min wood"));
        QCOMPARE(ui.points(), describe({{18, 10}, {16, 8}, {0, 0}}));
        ui.choose("secondObjective", "Variable, constraint or formula…");
        auto* dialog = ui.waitFor<ObjectiveDialog>();
        QVERIFY(dialog);
        auto* formula = dialog->findChild<QLineEdit*>("formula");
        formula->selectAll();
        QTest::keyClicks(formula, "used = wood + 2 labou");
        VERIFY_CONTAINS(dialog->findChild<QLabel*>("formulaVerdict")->text(), "“labou”");
        QTest::keyClicks(formula, "r");
        QTest::keyClick(formula, Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(ui.points(), describe({{18, 26}, {15, 20}, {0, 0}}), WindowDriver::patience);
    }
};

QTEST_MAIN(OutlineTest)
#include "outline_test.moc"
