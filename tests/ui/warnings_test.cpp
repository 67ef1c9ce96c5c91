#include "core/frontier/machine_memory.h"
#include "tests/support/exploding_table.h"
#include "tests/support/window_driver.h"
#include "ui/controls/memory_menu.h"
#include "ui/document/memory_limit.h"

#include <QLabel>
#include <QPushButton>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

QString banner(const WindowDriver& ui) {
    const QLabel* words = ui.find<QLabel>("bannerWords");
    return words->isVisible() ? words->text() : "hidden";
}

} // namespace

class WarningsTest : public QObject {
    Q_OBJECT

private slots:
    void aWarningStaysOverTheChartUntilItIsDismissed() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", "from,to,cost,time\na,b,1,2\na,b,2,1\n"));
        QCOMPARE(banner(ui), "hidden");
        Result result = ui.exploration().current()->result;
        result.messages = {makeMessage(Code::note, {}, {"a mere note"}),
                           makeMessage(Code::warning, {"a.csv", 3}, {"<b>one"}),
                           makeMessage(Code::warning, {}, {"two"}), makeMessage(Code::warning, {}, {"three"})};
        const auto warned = std::make_shared<const Answer>(ui.document().problem(), result);
        ui.exploration().adopt(warned);
        QCOMPARE(banner(ui), "Warning, with 2 more to come: a.csv, line 3: <b>one.");
        ui.push("nextWarning");
        VERIFY_CONTAINS(banner(ui), "Two.");
        ui.push("dismissWarnings");
        ui.exploration().adopt(warned);
        QCOMPARE(banner(ui), "hidden");

        QVERIFY(ui.open("b.csv", "from,to,cost,time\na,b,1,2\n"));
        ui.exploration().adopt(warned);
        VERIFY_CONTAINS(banner(ui), "2 more");
    }

    void aSavedProjectWarnsUntilItsTextIsMended() {
        WindowDriver ui;
        QVERIFY(ui.open("a.pscope", R"({"format": "paretoscope-project", "version": 1, "question": {"objectives": []},
                                        "program": {"text": ["min a: x", "min b: -x", "st", "x >= -5", "x <= 3"]}})"));
        VERIFY_CONTAINS(banner(ui), "x free");
        QVERIFY(ui.document().editText("Mend", [](const Program& program) { return program.text + "\nx free"; }));
        QCOMPARE(banner(ui), "hidden");
    }

    void aRunAtTheMemoryLimitSaysSoAndOffersAnother() {
        WindowDriver ui;
        chooseMemoryLimit(10 * megabyte);
        ui.window.files().open({{ui.write("a.csv", explodingTable())}, {{"from", "n0"}, {"to", "n40"}}});
        QVERIFY(ui.waitUntilSolved());
        VERIFY_CONTAINS(ui.status(), "Incomplete");
        VERIFY_CONTAINS(banner(ui), "limit of 10 MB");
        QVERIFY(!banner(ui).contains("--") && !ui.document().hasUnsavedWork());
        const int before = ui.exploration().current()->frontier().pointCount();

        QMenu& menu = *ui.find<QPushButton>("bannerMemory")->menu();
        menu.popup({});
        const QList<QAction*> choices = menu.actions();
        QAction* larger = *std::ranges::find(choices, "128 MB", &QAction::text);
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(larger).center());
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(chosenMemoryLimit(), 128 * megabyte);
        VERIFY_CONTAINS(banner(ui), "limit of 128 MB");
        QVERIFY(ui.exploration().current()->frontier().pointCount() > before);
    }
};

QTEST_MAIN(WarningsTest)
#include "warnings_test.moc"
