#include "tests/support/window_driver.h"
#include "tests/support/workbooks.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr const char* roads = "from,to,length,speed,toll\nA,B,10,60,0\nB,D,10,60,0\nA,C,15,120,2\nC,D,15,120,2\n";

bool openRoads(WindowDriver& ui) {
    ui.window.files().open({{ui.write("a.csv", roads)}, {{"from", "A"}, {"to", "D"}, {"objectives", "length,toll"}}});
    return ui.waitUntilSolved();
}

/// Once it has the keyboard.
QDialog* dialogOf(WindowDriver& ui) {
    auto* dialog = ui.waitFor<QDialog>();
    if (dialog)
        dialog->activateWindow();
    return dialog && QTest::qWaitForWindowActive(dialog) ? dialog : nullptr;
}

} // namespace

class PlanningTest : public QObject {
    Q_OBJECT

private slots:
    void aWorkbookGivesTotalCostAndOpenDepotsInTwoClicks() {
        WindowDriver ui;
        ui.window.files().open(
            {{ui.write("chain.xlsx", workbookOf({{{"Plant|Capacity (t)", "Works|20"}},
                                                 {{"Depot|Capacity (t)|Fixed cost (€)", "Near|6|3", "Far|15|20"}},
                                                 {{"Customer|Demand (t)", "Shop|10"}},
                                                 {{"From|To|Cost (€/t)|CO2 (kg/t)", "Works|Near|1|4", "Works|Far|2|1",
                                                   "Near|Shop|1|4", "Far|Shop|2|1"}}}))}});
        QVERIFY(dialogOf(ui));
        QCOMPARE(ui.find<QListWidget>("sheets")->count(), 4);
        QCOMPARE(ui.find<QComboBox>("role1")->currentText(), "capacity");
        ui.type("\n");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.find<QPushButton>("remedy")->text(), "Use them as sources");
        ui.push("remedy");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(51, 56) (60, 29) (60, 20)");
        QCOMPARE(FrontierWording::heading(ui.exploration().current()->frontier().objectives[0]), "total cost (€)");
        QCOMPARE(cellOf(*ui.table("Solutions"), 0, 4), "open: Near, Far; arcs in use: 4");
        QCOMPARE(cellOf(*ui.table("Solutions"), 2, 4),
                 "closes Near; Works→Far +1.5, Far→Shop +1.5, Works→Near −1.5, Near→Shop −1.5");
        ui.clickCell(*ui.table("Solutions"), 2, 1);
        QCOMPARE(ui.canvas().scene().outflows, std::vector<double>({10, 0, 10, 0}));
    }

    void aSheetCanBeTakenForSomethingElse() {
        WindowDriver ui;
        ui.window.files().open(
            {{ui.write("a.xlsx", workbookOf({{{"Who|Whither|Pallets", "A|B|4"}}, {{"from|to|cost", "A|B|2"}}}))}});
        QVERIFY(dialogOf(ui));
        ui.find<QComboBox>("sheetRole")->setFocus();
        ui.type("d");
        QCOMPARE(ui.find<QComboBox>("role2")->currentText(), "amount");
        ui.push("import");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.document().network()->demands.size(), 1);
        VERIFY_CONTAINS(ui.saved(), "\"holds\": \"demands\"");
    }

    void theTemplateOpensToAnAnswer() {
        WindowDriver ui;
        ui.push("template");
        QVERIFY(ui.answerFileDialog(ui.folder.filePath("mine.xlsx")));
        QTRY_VERIFY(ui.find<QPushButton>("import"));
        ui.push("import");
        QVERIFY(ui.waitUntilSolved());
        QVERIFY(ui.exploration().current()->stretches.size() > 1);
        QVERIFY(!ui.find<QWidget>("banner")->isVisible());
    }

    void aDrawnSiteGetsItsCostOfOpeningCounted() {
        WindowDriver ui;
        ui.write("a-nodes.csv", "node,supply\nA,3\nC,-3\n");
        QVERIFY(ui.open("a.csv", "from,to,cost,time\nA,B,1,1\nB,C,1,1\nA,C,4,2\n"));
        QCOMPARE(ui.points(), "(6, 6)");
        ui.click(ui.canvas(), ui.pixelOf("B"));
        QVERIFY(ui.trigger("Set Capacity and Costs…"));
        ui.type("2\t\t9\n");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(8, 6)");
        QCOMPARE(ui.find<QPushButton>("bannerRemedy")->text(), "Count them");
        ui.push("bannerRemedy");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(12, 6)");
    }

    void aFormulaIsCompletedCheckedAndFollowsEdits() {
        WindowDriver ui;
        QVERIFY(openRoads(ui));
        ui.choose("firstObjective", "Formula…");
        QVERIFY(dialogOf(ui));
        ui.find<QLineEdit>("formula")->setFocus();
        ui.type("minutes = 60*len\t/spede");
        VERIFY_CONTAINS(ui.find<QLabel>("formulaVerdict")->text(), "did you mean “speed”");
        ui.press(Qt::Key_Backspace);
        ui.press(Qt::Key_Backspace);
        ui.type("\t\n");
        QTRY_COMPARE(ui.points(), "(15, 4) (20, 0)");
        ui.activate();
        ui.showTab("Arcs");
        ui.clickCell(*ui.table("Arcs"), 0, 5);
        ui.type("40\n");
        QTRY_COMPARE(ui.points(), "(15, 4) (25, 0)");
    }

    void anAttributeIsAddedWhereObjectivesAreChosen() {
        WindowDriver ui;
        QVERIFY(openRoads(ui));
        ui.choose("secondObjective", "New attribute…");
        QVERIFY(dialogOf(ui));
        ui.type("hours\th\tlength/speed");
        VERIFY_CONTAINS(ui.find<QLabel>("formulaVerdict")->text(), "For A → B that is 0.1666");
        ui.type("\n");
        QTRY_COMPARE(ui.points(), "(20, 0.3333333333) (30, 0.25)");
    }

    void waypointsAndBackupsArePartOfTheSentence() {
        WindowDriver ui;
        QVERIFY(openRoads(ui));
        ui.push("waypoints");
        ui.type("C\n");
        QTRY_COMPARE(ui.points(), "(30, 4)");
        ui.click(ui.canvas(), ui.pixelOf("C"));
        ui.press(QKeySequence("Ctrl+4"));
        QTRY_COMPARE(ui.points(), "(20, 0)");
        VERIFY_CONTAINS(ui.saved(), "\"avoid\": [\"C\"]");
        ui.press(QKeySequence("Ctrl+4"));
        QVERIFY(ui.choose("task", "Route + backup (nodes)"));
        QCOMPARE(ui.points(), "(50, 4)");
        QCOMPARE(ui.canvas().scene().pairNames, QStringList({"length 20, toll 0", "length 30, toll 4"}));
    }

    void aDemandIsEditedAndShowsItsPaths() {
        WindowDriver ui;
        QVERIFY(ui.openExample("22-backbone-demands"));
        ui.showTab("Demands");
        QTableView& demands = *ui.table("Demands");
        ui.clickCell(demands, 3, 2);
        QCOMPARE(ui.canvas().scene().demandName, "from Warsaw to Gdańsk");
        const QString before = ui.points();
        ui.type("60\n");
        QVERIFY(ui.waitUntilSolved());
        QVERIFY(ui.points() != before);
        VERIFY_CONTAINS(cellOf(demands, 3, 3), "Warsaw → Gdańsk");
        ui.push("addDemand");
        QCOMPARE(ui.document().network()->demands.size(), 9);
        ui.press(Qt::Key_Delete);
        ui.document().history().setIndex(0);
        QTRY_COMPARE(ui.points(), before);
    }

    void failuresAreRankedAndShownAgainstToday() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", "from,to,cost,time,mode\nS,M,1,10,slow\nS,M,11,0,fast\nS,M,13,0,dear\nM,T,1,1,\n"));
        ui.showTab("What If");
        ui.push("rankFailures");
        QTRY_VERIFY(ui.find<QLabel>("failureWords")->text().startsWith("Solved again: 3. Leaving no solution: 1."));
        QTableView& ranking = *ui.table("Failures");
        QCOMPARE(cellOf(ranking, 0, 0) + ": " + cellOf(ranking, 0, 2), "M → T: no solution is left");
        QCOMPARE(cellOf(ranking, 1, 2), "at worst cost +10");
        ui.clickCell(ranking, 2, 0);
        QCOMPARE(describe(ui.chart().plot().marks.outage->points), "(2, 11) (14, 1)");
        QCOMPARE(ui.points(), "(2, 11) (12, 1)");
        ui.showTab("Solutions");
        QVERIFY(!ui.chart().plot().marks.outage);
    }
};

QTEST_MAIN(PlanningTest)
#include "planning_test.moc"
