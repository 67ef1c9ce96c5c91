#include "tests/support/window_driver.h"
#include "ui/controls/sheet_view.h"

#include <QClipboard>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr const char* lanes = "from,to,mode,cost,time\nA,B,road,1,5\nA,B,rail,4,1\nB,C,road,1,1\n";
constexpr int cost = 5;

QString bannerOf(const WindowDriver& ui) {
    return ui.find<QLabel>("bannerWords")->isVisible() ? ui.find<QLabel>("bannerWords")->text() : QString();
}

} // namespace

class RevisingTest : public QObject {
    Q_OBJECT

private slots:
    void aChangedFileIsOfferedAndReloadingKeepsTheWork() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", lanes));
        ui.drag(ui.canvas(), ui.pixelOf("B"), ui.pixelOf("B") + QPointF(0, 60));
        const std::optional<Position> moved = ui.document().network()->nodes[1].position;
        QVERIFY(ui.trigger("Bookmark the Selection"));
        ui.type("mine\n");
        const Question asked = ui.document().question();

        ui.write("a.csv", "from,to,mode,cost,time\nB,C,road,3,1\nA,B,rail,4,1\nA,B,road,1,5\n");
        QTRY_VERIFY_WITH_TIMEOUT(bannerOf(ui).contains("a.csv have changed"), WindowDriver::patience);
        ui.push("bannerRemedy");
        QTRY_COMPARE(ui.points(), "(4, 6) (7, 2)");
        VERIFY_CONTAINS(bannerOf(ui), "B → C: cost 1 ⇒ 3");
        QVERIFY(ui.document().question() == asked);
        QVERIFY(ui.document().network()->nodes[ui.document().network()->findNode("B")].position == moved);
        QCOMPARE(describe(ui.document().notebook().baselines.at(0).points), "(2, 6) (5, 2)");
        QCOMPARE(ui.find<SheetView>("comparison")->sheet().rows[0][1].text, "mine (out of reach now)");
        ui.document().history().undo();
        QTRY_COMPARE(ui.points(), "(2, 6) (5, 2)");
    }

    void aProjectKnowsItsFilesAndABrokenOneLosesNothing() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", lanes));
        const std::string project = ui.saved().toStdString();
        ui.write("a.csv", "from,to,cost\nA\n");
        QVERIFY(ui.open("a.pscope", project));
        QTRY_VERIFY_WITH_TIMEOUT(bannerOf(ui).contains("have changed"), WindowDriver::patience);
        ui.push("bannerRemedy");
        QVERIFY(ui.answerMessageBox("Close"));
        QCOMPARE(ui.points(), "(2, 6) (5, 2)");
    }

    void aRevisedSheetUpdatesItsRowsOrIsAddedAsAsked() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", lanes));
        ui.showTab("Arcs");
        for (const auto& [answer, arcs] : {std::pair{"Cancel", 3}, {"Update", 3}, {"Add", 4}}) {
            ui.clickCell(*ui.table("Arcs"), 0, cost);
            QApplication::clipboard()->setText("from\tto\tmode\tcost\ttime\nA\tB\trail\t6\t1\n");
            ui.press(QKeySequence::Paste);
            QVERIFY(ui.answerMessageBox(answer));
            QVERIFY(ui.waitUntilSolved());
            QCOMPARE(ui.document().network()->arcCount(), arcs);
        }
        QCOMPARE(ui.points(), "(2, 6) (7, 2)");
    }

    void enterMovesDown() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", lanes));
        ui.showTab("Arcs");
        ui.clickCell(*ui.table("Arcs"), 0, cost);
        ui.type("2\n7\n");
        QTRY_COMPARE(ui.points(), "(3, 6) (8, 2)");
    }

    void aCommaSeparatesAnArcsValues() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", "from,to,cost,time\nA,B,1,1\n"));
        for (const auto& [keys, points] : {std::pair{"2,5\n", "(2, 5)"}, {"3, 4\n", "(3, 4)"}}) {
            ui.click(ui.canvas(), (ui.pixelOf("A") + ui.pixelOf("B")) / 2);
            ui.type(keys);
            QTRY_COMPARE(ui.points(), points);
        }
    }

    void copiesHaveTheirHeadings() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", lanes));
        ui.showTab("Arcs");
        ui.clickCell(*ui.table("Arcs"), 0, cost);
        ui.press(QKeySequence::SelectAll);
        ui.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(), QString(lanes).replace(',', '\t'));

        ui.clickCell(*ui.table("Solutions"), 0, 1);
        QVERIFY(ui.trigger("Bookmark the Selection"));
        ui.type("cheap\n");
        ui.press(QKeySequence::Copy);
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\tcheap\tthe selection\ncost\t2\t2\n");
    }

    void compareSaysWhichSitesOpen() {
        WindowDriver ui;
        QVERIFY(ui.openExample("21-depot-choice"));
        ui.clickCell(*ui.table("Solutions"), 0, 1);
        QVERIFY(ui.trigger("Bookmark the Selection"));
        ui.type("cheap\n");
        ui.click(*ui.chart().viewport(), ui.chart().plot().pixelOf(Location{4}));
        const auto& rows = ui.find<SheetView>("comparison")->sheet().rows;
        QCOMPARE(rows[1][0].text, "total cost (€)");
        QCOMPARE(rows[3][0].text + ' ' + rows[3][1].text + ' ' + rows[3][2].text, "Valladolid closed open");
        QCOMPARE(readContents({{"p.pscope", ui.saved().toStdString()}}).notebook, ui.document().notebook());
    }

    void aCommandWaitsForWhatIsStillBeingTyped() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", lanes));
        ui.click(ui.canvas(), (ui.pixelOf("B") + ui.pixelOf("C")) / 2);
        ui.type("2");
        QVERIFY(ui.trigger("Keep as a Baseline"));
        QTRY_COMPARE(ui.points(), "(3, 6) (6, 2)");
        QVERIFY(ui.document().notebook().baselines.empty());
    }
};

QTEST_MAIN(RevisingTest)
#include "revising_test.moc"
