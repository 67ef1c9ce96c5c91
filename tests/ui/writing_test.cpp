#include "tests/support/window_driver.h"
#include "ui/program/code_edit.h"
#include "ui/program/region_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QTableView>
#include <QTest>
#include <QTextBlock>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

void typeAtEnd(WindowDriver& ui, const QString& keys) {
    ui.find<CodeEdit>()->setFocus();
    ui.press(QKeySequence::MoveToEndOfDocument);
    ui.type(keys);
}

QStringList marked(WindowDriver& ui) {
    QStringList parts;
    for (const QTextEdit::ExtraSelection& mark : ui.find<CodeEdit>()->extraSelections())
        parts << mark.cursor.selectedText();
    return parts;
}

} // namespace

class WritingTest : public QObject {
    Q_OBJECT

private slots:
    void pastingAnEmptyClipboardChangesNothing() {
        WindowDriver ui;
        QVERIFY(ui.open("a.lp", "min a: x\nmin b: y\nst\nx + y >= 1"));
        const QString before = ui.saved();
        CodeEdit& editor = *ui.find<CodeEdit>();
        editor.setFocus();
        // X11 has data without a format for an empty clipboard, and other platforms have no data.
        for (QMimeData* nothing : {new QMimeData, static_cast<QMimeData*>(nullptr)}) {
            QApplication::clipboard()->setMimeData(nothing);
            ui.press(QKeySequence::Paste);
            QTest::mouseClick(editor.viewport(), Qt::MiddleButton);
            QVERIFY(!editor.canPaste());
            QCOMPARE(ui.saved(), before);
        }
    }

    void theFrontierFollowsTheText() {
        WindowDriver ui;
        ui.click(*ui.find<QPushButton>("writeProgram"), {20, 10});
        QVERIFY(ui.waitUntilSolved());
        const QString first = ui.points();
        ui.type("\x01min z1: 3 a + b\nmin z2: -a - 2 b\nst\nb <= 3\n3 a - b <= 6");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(0, 0) (3, -6) (12, -9)");
        QVERIFY2(ui.document().history().count() < 20, "keys in a row are one step");
        while (ui.document().history().canUndo())
            ui.press(QKeySequence::Undo);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), first);
        QCOMPARE(ui.find<CodeEdit>()->exactText(), text(ui.document().program()->text));
    }

    void aFlawIsUnderlinedAndExplained() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", "max größe: x\nmax b: y\nst\nmaß: x + y <= 4"));
        typeAtEnd(ui, " ^");
        QTRY_VERIFY(ui.find<QLabel>("explanation")->isVisible());
        VERIFY_CONTAINS(ui.find<QLabel>("explanation")->text(), "Line 4");
        QCOMPARE(marked(ui), QStringList{"^"});
        QVERIFY2(ui.chart().isVisible() && ui.chart().plot().stale, "the old frontier stays, dimmed");
    }

    void aLikelyTypoIsPointedOut() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", "max a: tables\nmax b: chairs\nst\ntables + chairs <= 4"));
        typeAtEnd(ui, "\nchiars <= 3");
        QTRY_VERIFY(ui.find<QLabel>("explanation")->text().contains("did you mean “chairs”"));
    }

    void aConflictIsMarkedInTheText() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", "max a: x\nmax b: y\nst\nsum: x + y <= 4\nidle: x <= 9"));
        typeAtEnd(ui, "\nneed: x >= 5");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(marked(ui), QStringList({"sum: x + y <= 4", "need: x >= 5"}));
    }

    void tabCompletesANameAndEnterDoesNot() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", "max a: tables\nmax b: tab\nst\ntables + tab <= 4"));
        typeAtEnd(ui, "\n1 <= tab\ntabl\t <= 3");
        QVERIFY2(ui.document().program()->text.ends_with("\n1 <= tab\ntables <= 3"),
                 ui.document().program()->text.c_str());
    }

    void aChosenObjectiveOutlastsEdits() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", "max a: x\nmax b: y\nmax c: 2 y\nst\nx + y <= 4"));
        QCOMPARE(ui.exploration().current()->frontier().objectiveCount(), 3);
        ui.choose("secondObjective", "nothing");
        QCOMPARE(ui.find<QComboBox>("secondObjective")->currentText(), "max c"); // the third moves up
        typeAtEnd(ui, " + 1");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(5, 0) (0, 10)");
    }

    void theTableRewritesOneStatement() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", "max a: x + y \\ keep me\nmax b: y\nst\n  c: x + 2 y <= 4\n  d: x <= 3\n"));
        ui.showTab("Table");
        QTableView& table = *ui.table("Coefficients");
        ui.clickCell(table, 2, 2);
        ui.type("1/3\n");
        ui.clickCell(table, 0, 1);
        ui.press(QKeySequence::Delete);
        QCOMPARE(table.model()->headerData(1, Qt::Horizontal), "x");
        ui.clickCell(table, 3, 0);
        ui.press(QKeySequence::Delete);
        QCOMPARE(ui.document().program()->text,
                 std::string("max a: y \\ keep me\nmax b: y\nst\n  c: x + 1/3 y <= 4\n"));
        QCOMPARE(ui.find<CodeEdit>()->exactText(), text(ui.document().program()->text));
    }

    void theRegionAndTheChartShareTheSelection() {
        WindowDriver ui;
        QVERIFY(ui.openExample("06-workshop"));
        auto* view = ui.find<RegionView>();
        QVERIFY(view->isVisible());
        view->repaint();
        ui.click(*view, view->region()->toPixel(10, 20));
        VERIFY_NONE(
            difference({valuesAt(ui.chart().plot().answer->result, *ui.chart().plot().selected)}, {{1300, 150}}, 0.02),
            "a blend");
        QCOMPARE(marked(ui).size(), 1);
        ui.press(Qt::Key_Home);
        QVERIFY(view->region()->plan == (Position{30, 15}));
    }

    void aLongTextIsLoadedAndReadInTheBackground() {
        std::string model = "max a: x0\nmax b: x1\nst\n";
        for (int row = 0; model.size() <= Document::longText; ++row)
            model += "row" + std::to_string(row) + ": x0 + x1 + x" + std::to_string(2 + row % 50) + " <= 10\n";
        WindowDriver ui;
        QVERIFY(ui.open("long.lp", model));
        ui.showTab("Model");
        QVERIFY(ui.find<CodeEdit>()->isReadOnly());
        QTRY_VERIFY_WITH_TIMEOUT(!ui.find<CodeEdit>()->isReadOnly(), WindowDriver::patience);
        typeAtEnd(ui, "x0 <= 4");
        QVERIFY(!ui.exploration().current());
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(4, 6) (0, 10)");
        ui.press(QKeySequence::Undo);
        QCOMPARE(ui.find<CodeEdit>()->exactText(), text(model));
    }

    void aNetworkShowsAsItsProgram() {
        WindowDriver ui;
        QVERIFY(ui.openExample("05-supply-chain"));
        QVERIFY(ui.trigger("Show as Linear Program"));
        const std::unique_ptr<MainWindow> other(ui.otherWindow());
        QVERIFY(other);
        QTRY_VERIFY(other->document().exploration().current());
        QVERIFY(other->document().program());
        VERIFY_NONE(
            difference(other->document().exploration().current()->result, ui.exploration().current()->result, 1e-9),
            "the same frontier");
    }
};

QTEST_MAIN(WritingTest)
#include "writing_test.moc"
