#include "core/model/indexed_model.h"
#include "tests/support/window_driver.h"
#include "ui/program/code_edit.h"
#include "ui/program/family_plot.h"
#include "ui/program/parameter_slider.h"
#include "ui/program/program_editor.h"
#include "ui/program/program_panel.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTextBlock>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr const char* shopModel = R"(set P; param gain{P}; param room >= 0, <= 20;
table t IN "CSV" "p.csv": P <- [name], gain;
var x{P} >= 0;
maximize profit: sum{p in P} gain[p] * x[p];
minimize used: sum{p in P} x[p];
s.t. fit: sum{p in P} x[p] <= room;
)";

bool openShop(WindowDriver& ui) {
    ui.write("p.csv", "name,gain\na,3\nb,1\n");
    ui.write("shop.dat", "param room := 10;\n");
    return ui.open("shop.mod", shopModel);
}

void typeLast(WindowDriver& ui, const QString& keys) {
    ui.find<CodeEdit>()->setFocus();
    ui.press(QKeySequence::MoveToEndOfDocument);
    ui.type(keys);
}

void showFile(WindowDriver& ui, int file) {
    auto& tabs = *ui.find<ProgramEditor>()->findChild<QTabBar*>();
    ui.click(tabs, tabs.tabRect(file).center());
}

QString underlined(WindowDriver& ui) {
    for (const QTextEdit::ExtraSelection& mark : ui.find<CodeEdit>()->extraSelections())
        if (mark.format.underlineStyle() == QTextCharFormat::WaveUnderline)
            return mark.cursor.selectedText();
    return {};
}

} // namespace

class IndexedModelsTest : public QObject {
    Q_OBJECT

private slots:
    void eachFileIsEditedLiveAndUndone() {
        WindowDriver ui;
        QVERIFY(openShop(ui));
        QCOMPARE(ui.points(), "(30, 10) (0, 0)");
        QVERIFY(!ui.find<CodeEdit>()->document()->firstBlock().layout()->formats().empty());
        typeLast(ui, "s.t. few: x['a'] <= 4;");
        QTRY_COMPARE(ui.points(), "(18, 10) (12, 4) (0, 0)");
        showFile(ui, 2);
        typeLast(ui, "c,2");
        QTRY_COMPARE(ui.points(), "(24, 10) (12, 4) (0, 0)");
        VERIFY_CONTAINS(ui.saved(), "\"c,2\"");
        QVERIFY(!readFile(ui.folder.filePath("p.csv")).contains("c,2"));
        showFile(ui, 0);
        ui.press(QKeySequence::Undo);
        QTRY_COMPARE(ui.points(), "(18, 10) (12, 4) (0, 0)");
        WindowDriver other;
        QVERIFY(other.open("copy.pscope", ui.saved().toStdString()));
        QCOMPARE(other.points(), "(18, 10) (12, 4) (0, 0)");
    }

    void aMistakeIsUnderlinedInItsOwnFile() {
        WindowDriver ui;
        QVERIFY(openShop(ui));
        typeLast(ui, "s.t. few: yy <= 4;");
        QTRY_COMPARE(underlined(ui), "yy");
        VERIFY_CONTAINS(ui.find<QLabel>("explanation")->text(), "shop.mod, line 7: “yy” is not declared");
        showFile(ui, 1);
        QCOMPARE(underlined(ui), "");

        WindowDriver other;
        other.write("a.dat", "param p := 1;\nparam q := 2;\n");
        other.open("a.mod", "param p; var x >= p; minimize z: x;");
        QTRY_COMPARE(underlined(other), "q");
    }

    void theFrontierFollowsTheSliderAndOneUndoTakesTheDragBack() {
        WindowDriver ui;
        QVERIFY(openShop(ui));
        auto& slider = *ui.find<ParameterSlider>()->findChild<QSlider*>();
        const QPoint middle = slider.rect().center();
        QTest::mousePress(&slider, Qt::LeftButton, {}, middle);
        QTest::mouseMove(&slider, middle + QPoint(40, 0));
        QTRY_VERIFY(ui.exploration().current() && ui.exploration().current()->frontier().points[0].values[1] > 10);
        QTest::mouseMove(&slider, {slider.width(), middle.y()});
        QTRY_COMPARE(ui.points(), "(60, 20) (0, 0)");
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, {slider.width(), middle.y()});
        QCOMPARE(ui.document().textOf(1), std::string("param room := 20;\n"));
        QCOMPARE(ui.document().history().count(), 1);
        QVERIFY(ui.trigger("Undo Change room"));
        QTRY_COMPARE(ui.points(), "(30, 10) (0, 0)");
        QCOMPARE(slider.value(), slider.maximum() / 2);

        ui.find<ParameterSlider>()->findChild<QLineEdit*>()->setFocus();
        ui.type("\x01"
                "2.5\n");
        QTRY_COMPARE(ui.points(), "(7.5, 2.5) (0, 0)");
        ui.document().history().setClean();
        QVERIFY(ui.openExample("06-workshop"));
        QVERIFY(!slider.isVisible());
    }

    void thePlanShowsAVariableByItsIndicesAndOverTime() {
        WindowDriver ui;
        QVERIFY(ui.openExample("17-power-week"));
        ui.showTab("Plan");
        ui.exploration().select({0});
        const QTableView& table = *ui.table("Variable by its indices");
        QCOMPARE(table.model()->headerData(0, Qt::Horizontal).toString(), "DAYS");
        QCOMPARE(table.model()->headerData(1, Qt::Horizontal).toString(), "coal");
        QCOMPARE(table.model()->rowCount(), 7);
        QCOMPARE(cellOf(table, 1, 1), "60");
        const FamilyPlot& plot = *ui.find<FamilyPlot>();
        QVERIFY(plot.isVisible() && plot.series().size() == 4);
        QCOMPARE(plot.series()[0].points[1], QPointF(2, 60));
        ui.exploration().select({ui.exploration().current()->frontier().pointCount() - 1});
        QCOMPARE(cellOf(table, 1, 1), "0");

        QVERIFY(ui.openExample("16-warehouses"));
        ui.showTab("Plan");
        QCOMPARE(table.model()->headerData(4, Qt::Horizontal).toString(), "Paris");
        QVERIFY(!plot.isVisible());
    }

    void aChangedTableIsReloadedAndEditsToTheModelStay() {
        WindowDriver ui;
        QVERIFY(openShop(ui));
        typeLast(ui, "s.t. few: x['a'] <= 4;");
        ui.write("p.csv", "name,gain\na,5\n");
        QTRY_VERIFY(!ui.document().sourceWatch().news().empty());
        QVERIFY(ui.trigger("Reload the Data"));
        QTRY_COMPARE(ui.points(), "(20, 4) (0, 0)");
        QVERIFY(ui.trigger("Undo Reload"));
        QTRY_COMPARE(ui.points(), "(18, 10) (12, 4) (0, 0)");
    }

    void undoWorksFromAFieldAndTheSelectionStaysWithinItsLimit() {
        WindowDriver ui;
        QVERIFY(openShop(ui));
        typeLast(ui, "s.t. few: x['a'] <= 4;");
        QTRY_COMPARE(ui.points(), "(18, 10) (12, 4) (0, 0)");
        ui.press(QKeySequence::Undo);
        QTRY_COMPARE(ui.points(), "(30, 10) (0, 0)");
        ui.showTab("Choose");
        ui.find<QLineEdit>("limit0")->setFocus();
        ui.type("15\n");
        ui.push("takeOffer");
        ui.find<QLineEdit>("limit0")->setFocus();
        ui.press(QKeySequence(Qt::CTRL | Qt::Key_Y));
        QTRY_COMPARE(ui.points(), "(18, 10) (12, 4) (0, 0)");
        QTRY_VERIFY(ui.exploration().currentSelection());
        QCOMPARE(describe({valuesAt(ui.exploration().current()->result, ui.exploration().selection()->location)}),
                 "(15, 7)");
    }

    void aMessageLeavesTheTypedLineInViewAndNoHiddenTabIsReached() {
        WindowDriver ui;
        QVERIFY(ui.openExample("17-power-week"));
        typeLast(ui, "");
        ui.press(Qt::Key_Up);
        ui.type("s.t");
        QTRY_VERIFY(ui.find<QLabel>("explanation")->isVisible());
        const CodeEdit& editor = *ui.find<CodeEdit>();
        QTRY_VERIFY(editor.viewport()->rect().contains(editor.cursorRect().center()));
        ui.press(QKeySequence(Qt::CTRL | Qt::Key_Tab));
        QCOMPARE(ui.find<ProgramPanel>()->tabs().tabText(ui.find<ProgramPanel>()->tabs().currentIndex()), "Plan");
    }

    void anEndlessTranslationLeavesTheWindowFreeAndStops() {
        WindowDriver ui;
        QVERIFY(openShop(ui));
        QApplication::clipboard()->setText("s.t. r: x['a'] <= sum{i in 1..1e5, j in 1..1e5, k in 1..1e5} 1;");
        typeLast(ui, "");
        ui.press(QKeySequence::Paste);
        QTRY_COMPARE(ui.status(), "Translating the model…");
        QVERIFY(ui.trigger("Stop"));
        QTRY_VERIFY(!ui.document().isReadingText() && ui.exploration().refusal());
        ui.press(QKeySequence::Undo);
        QTRY_VERIFY(ui.exploration().current());
        QCOMPARE(ui.points(), "(30, 10) (0, 0)");
    }

    void whatIsPastedMayBeInEitherLanguage() {
        WindowDriver ui;
        QVERIFY(ui.trigger("New Model with Sets") && ui.waitUntilSolved() && ui.document().model());
        for (const auto& [text, isIndexed] :
             {std::pair{"min a: x\nst\nx >= 2", false}, {"var x >= 2; minimize a: x;", true}}) {
            QApplication::clipboard()->setText(text);
            typeLast(ui, "\x01");
            ui.press(QKeySequence::Paste);
            QCOMPARE(ui.document().model() != nullptr, isIndexed);
            QTRY_VERIFY(ui.exploration().current());
            QCOMPARE(ui.points(), "(2)");
        }
    }
};

QTEST_MAIN(IndexedModelsTest)
#include "indexed_models_test.moc"
