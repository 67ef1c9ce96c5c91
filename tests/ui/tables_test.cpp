#include "tests/support/window_driver.h"
#include "ui/common/block_table.h"

#include <QClipboard>
#include <QDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr int from = 2;
constexpr int cost = 4;

QTableView& arcsOfTowns(WindowDriver& ui) {
    ui.openExample("01-five-towns");
    ui.showTab("Arcs");
    return *ui.table("Arcs");
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void typingChangesAllSelectedCells() {
        WindowDriver ui;
        QTableView& arcs = arcsOfTowns(ui);
        ui.clickCell(arcs, 0, cost);
        ui.clickCell(arcs, 6, cost, Qt::ShiftModifier);
        QCOMPARE(ui.document().picked().arcs.size(), 7U);
        ui.type("1.50\n");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(3, 4)");
        QCOMPARE(ui.document().history().count(), 1);
        VERIFY_CONTAINS(ui.saved(), "\"cost\": 1.50");
    }

    void editsTheRowThatSortingAndFilteringShow() {
        WindowDriver ui;
        QTableView& arcs = arcsOfTowns(ui);
        arcs.parentWidget()->findChild<QLineEdit*>()->setFocus();
        ui.type("port");
        QCOMPARE(arcs.model()->rowCount(), 2);
        ui.click(*arcs.horizontalHeader()->viewport(), QPointF(arcs.columnViewportPosition(cost) + 20, 8));
        ui.clickCell(arcs, 0, cost);
        ui.type("9\n");
        QTRY_COMPARE(ui.document().network()->columns[0].spelling(6), std::string("9"));
        ui.press(Qt::Key_Down);
        ui.type("4\n");
        QTRY_COMPARE(ui.document().network()->columns[0].spelling(5), std::string("4"));
    }

    void pastesABlockAndAddsWhatItLacks() {
        WindowDriver ui;
        QTableView& arcs = arcsOfTowns(ui);
        ui.clickCell(arcs, 6, from);
        QApplication::clipboard()->setText("Pass\tPort\t1\t2\r\nHome\t'=Inn\t0.5\t1\r\n=Inn\tPort\t1,000\t1\r\n");
        ui.press(QKeySequence::Paste);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(5, 14) (6, 12) (8, 7) (12, 4) (1000.5, 2)");
        ui.clickCell(arcs, 8, from);
        ui.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(), "'=Inn\n");
        ui.press(QKeySequence::Delete);
        QCOMPARE(ui.document().network()->arcCount(), 8);
    }

    void aBadBlockChangesNothing() {
        WindowDriver ui;
        QTableView& arcs = arcsOfTowns(ui);
        const QString before = ui.saved();
        for (const char* block : {"1\t2\nthree\t4\n", "1\t2\t1\t9\t9\n", "1\n2\n3\n4\n5\n6\n7\n8\n"}) {
            ui.clickCell(arcs, 0, cost);
            QApplication::clipboard()->setText(block);
            ui.press(QKeySequence::Paste);
            QCOMPARE(ui.saved(), before);
        }
    }

    void anAttributesUnitReachesTheAxis() {
        WindowDriver ui;
        QTableView& arcs = arcsOfTowns(ui);
        const QPointF heading(arcs.columnViewportPosition(cost) + 20, 8);
        QVERIFY(ui.chooseFromContextMenu(*arcs.horizontalHeader()->viewport(), heading, "&Name, Unit and Formula…"));
        auto* dialog = ui.waitFor<QDialog>();
        QVERIFY(dialog);
        dialog->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(dialog));
        ui.type("\x01toll\tCHF\n");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(FrontierWording::axisTitle(ui.chart().plot().answer->frontier().objectives[0]),
                 "toll (CHF), lower is better");
        QVERIFY(ui.chooseFromContextMenu(*arcs.horizontalHeader()->viewport(), heading, "&Remove Attribute"));
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.document().question().objectives, std::vector<std::string>({"time", "min:hops"}));
    }

    void renamingANodeKeepsTheQuestion() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        ui.showTab("Nodes");
        ui.clickCell(*ui.table("Nodes"), 0, 1);
        ui.type("Start\n");
        QTRY_COMPARE(ui.document().question().from, std::string("Start"));
    }

    void blocksSurviveASpreadsheet() {
        const QStringList cells{"a\tb", "two\nlines", "\"quoted\"", "5\" pipe", "=1+1", "-3", ""};
        QStringList written;
        for (const QString& cell : cells)
            written << spreadsheetCell(cell);
        QCOMPARE(parseBlock(written.join('\t') + "\r\n"), QList<QStringList>{cells});
        QCOMPARE(parseBlock("\"open\t2"), QList<QStringList>({{"\"open", "2"}}));
    }
};

QTEST_MAIN(TablesTest)
#include "tables_test.moc"
