#include "tests/support/window_driver.h"
#include "ui/controls/sheet_view.h"
#include "ui/decide/profile_chart.h"
#include "ui/frontier/many_view.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>
#include <QTreeWidget>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string textbook = "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nx2 <= 3\n3 x1 - x2 <= 6";
const std::string links = "from,to,cost,time\na,b,1,1\nb,c,1,5\nb,c,4,1\nb,c,9,9\n";

} // namespace

class ChoosingTest : public QObject {
    Q_OBJECT

private slots:
    void aLimitOffersTheBestWithinIt() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", textbook));
        ui.showTab("Limits");
        ui.click(*ui.find<QLineEdit>("limit1"), {10, 10});
        ui.type("-7\n");
        VERIFY_CONTAINS(ui.find<QLabel>("offer")->text(), "z1 6, z2 −7.");
        ui.push("takeOffer");
        QCOMPARE(describe({ui.exploration().selection()->values}), "(1, 3)");
        VERIFY_CONTAINS(ui.find<QLabel>("weightsOfPoint")->text(), "λ of 0.25 on z1");

        const Plot& plot = ui.chart().plot();
        ui.drag(*ui.chart().viewport(), {plot.area.center().x(), plot.area.bottom() + 8},
                {plot.toPixel(4, 0).x(), plot.area.bottom() + 8});
        QVERIFY(std::abs(plot.marks.limits[0].value_or(0) - 4) < 0.05);
        VERIFY_CONTAINS(ui.find<QLabel>("offer")->text(), "Nothing");
        ui.drag(*ui.chart().viewport(), plot.toPixel(4, -2), plot.toPixel(12.5, -2));
        QVERIFY(!plot.marks.limits[0]);
    }

    void aLimitOnAParallelAxisIsMetExactly() {
        WindowDriver ui;
        QVERIFY(ui.openExample("15-three-goals"));
        ui.showTab("Limits");
        QVERIFY(ui.choose("manyView", "Parallel axes"));
        ManyView& view = *ui.find<ManyView>();
        view.repaint();
        QPointF handle(view.width(), view.fontMetrics().height() + 10);
        while (handle.x() > 0 && !view.picture().limitHandleAt(handle))
            handle.rx() -= 1;
        ui.drag(view, handle - QPointF(4, 0), {handle.x(), view.height() / 2.0});
        QTRY_VERIFY_WITH_TIMEOUT(ui.find<QWidget>("takeOffer")->isEnabled(), WindowDriver::patience);
        ui.push("takeOffer");
        const Location location = ui.exploration().selection()->location;
        QVERIFY(location.isBlend());
        QCOMPARE(valuesAt(ui.exploration().current()->result, location)[2], view.picture().marks.limits[2].value_or(0));
    }

    void aBlendOfFiveVerticesIsSoughtInTheBackground() {
        WindowDriver ui;
        QVERIFY(ui.open("five.lp", "min p: a\nmin q: b\nmin r: c\nmin s: d\nmin t: e\nst\na + b + c + d + e >= 10"));
        ui.showTab("Limits");
        for (int k = 1; k < 5; ++k)
            ui.document().choosing().setLimit(k, 2);
        VERIFY_CONTAINS(ui.find<QLabel>("offer")->text(), "Looking for");
        QVERIFY(!ui.find<QWidget>("takeOffer")->isEnabled());
        QTRY_VERIFY_WITH_TIMEOUT(ui.find<QWidget>("takeOffer")->isEnabled(), WindowDriver::patience);
        ui.push("takeOffer");
        QCOMPARE(describe({ui.exploration().selection()->values}), "(2, 2, 2, 2, 2)");
    }

    void theUsageOfAnOutdatedAnswerPicksNoArc() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        ui.showTab("Usage");
        ui.document().live().setOn(false);
        QVERIFY(ui.document().edit("Delete", [](NetworkEdit& edit) { edit.remove({.arcs = {0, 1, 2}}); }));
        QCOMPARE(ui.table("Usage")->model()->rowCount(), 4);
        ui.clickCell(*ui.table("Usage"), 3, 0);
        QVERIFY(ui.document().picked().empty());
    }

    void jumpsToNotablePoints() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", textbook));
        ui.showTab("Limits");
        for (const auto& [button, point] : {std::pair{"bestIn1", 2}, {"knee", 1}, {"bestIn0", 0}}) {
            ui.push(button);
            QCOMPARE(ui.exploration().selection()->location, Location{point});
        }
        ui.push("aim");
        ui.click(*ui.chart().viewport(), ui.chart().plot().toPixel(7, -9));
        QVERIFY(ui.exploration().selection()->location.point == 1 &&
                ui.exploration().selection()->location.along > 0.3);
        ui.push("extremes");
        const std::vector<ChartLayer> layers = ui.chart().plot().layers();
        QCOMPARE(std::ranges::find(layers, QStringList({"ideal", "nadir"}), &ChartLayer::names)->points,
                 (std::vector<QPointF>{{0, -9}, {12, 0}}));
    }

    void bookmarksAreComparedSavedAndUndone() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        for (const auto& [point, name] : {std::pair{0, "cheap <&>\n"}, {1, "fast\n"}}) {
            ui.click(*ui.chart().viewport(), ui.chart().plot().pixelOf(Location{point}));
            QVERIFY(ui.trigger("Bookmark the Selection"));
            ui.type(name);
        }
        QStringList cells;
        for (const auto& row : ui.find<SheetView>("comparison")->sheet().rows)
            cells << row[0].text + ':' + row[1].text + ':' + row[2].text;
        QCOMPARE(cells,
                 QStringList({":cheap <&>:fast", "cost:2:5 (+3)", "time:6:2 (−4)", "b→c:used:—", "b→c #2:—:used"}));
        QCOMPARE(ui.canvas().scene().compared.size(), 2U);
        QVERIFY(ui.document().hasUnsavedWork());
        const QString saved = ui.saved();
        QCOMPARE(readContents({{"p.pscope", saved.toStdString()}}).notebook, ui.document().notebook());
        ui.document().history().undo();
        QCOMPARE(ui.document().notebook().bookmarks[1].name, "Choice 2");
        ui.showTab("Solutions");
        QVERIFY(ui.canvas().scene().compared.empty());
    }

    void anArcMarksThePointsThatUseIt() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        ui.showTab("Usage");
        VERIFY_CONTAINS(ui.find<QLabel>("usageSummary")->text(), "listed: 1. In some: 2. In none: 1.");
        ui.clickCell(*ui.table("Usage"), 2, 0);
        QCOMPARE(ui.chart().plot().marks.users, std::vector{1});
        QCOMPARE(ui.document().picked().arcs, std::set{2});
        QVERIFY(ui.open("t.lp", textbook));
        QVERIFY(!ui.find<QLabel>("usageSummary")->isVisible());
        ui.showTab("Usage");
        const std::vector<ProfileChart::Series>& series =
            ui.find<QLabel>("usageSummary")->parent()->findChild<ProfileChart*>()->series();
        QCOMPARE(series.size(), 2U);
        QCOMPARE(series[0].points, (std::vector<std::array<double, 2>>{{0, 0}, {3, 0}, {12, 3}}));
    }

    void aBaselineShowsWhatAnEditCosts() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        ui.press(Qt::CTRL | Qt::Key_B);
        ui.type("Before\n");
        VERIFY_CONTAINS(ui.find<QPlainTextEdit>("whatIf")->toPlainText(), "the same as in “Before”");
        ui.document().setPicked({{}, {1}});
        QVERIFY(ui.trigger("Switched Off"));
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.find<QPlainTextEdit>("whatIf")->toPlainText(),
                 "This is worse than “Before”: the best cost goes from 2 to 5 (+3); 1 of its 2 points can no longer be "
                 "reached.");
        QCOMPARE(ui.chart().plot().layers()[0].label, "Before");
        QCOMPARE(readContents({{"p.pscope", ui.saved().toStdString()}}).notebook, ui.document().notebook());
    }

    void methodsAreRunSideBySide() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", textbook));
        QVERIFY(ui.trigger("Compare Methods…"));
        QTest::mouseClick(ui.waitFor<QDialog>()->findChild<QPushButton*>("runMethods"), Qt::LeftButton);
        const QTreeWidget& table = *ui.find<QTreeWidget>("methods");
        QCOMPARE(table.topLevelItemCount(), 5);
        QTRY_COMPARE(table.topLevelItem(4)->text(3), "agrees");
        QCOMPARE(table.topLevelItem(0)->text(4), "pivots: 2");
    }
};

QTEST_MAIN(ChoosingTest)
#include "choosing_test.moc"
