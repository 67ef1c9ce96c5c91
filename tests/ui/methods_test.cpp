#include "tests/support/window_driver.h"
#include "ui/decide/profile_chart.h"
#include "ui/frontier/many_view.h"
#include "ui/steps/diagram_view.h"
#include "ui/steps/steps_panel.h"

#include <QAbstractButton>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QSplitter>
#include <QTest>
#include <QTextBrowser>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

QString why(WindowDriver& ui) {
    return ui.find<QTextBrowser>("why")->toPlainText();
}

} // namespace

class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    void pagesThroughTheSolutionsOfAPoint() {
        WindowDriver ui;
        QVERIFY(ui.openExample("10-portfolio"));
        ui.click(*ui.chart().viewport(), ui.chart().plot().pixelOf(Location{1}));
        const std::vector<double> first = ui.exploration().selection()->values;
        ui.push("nextSolution");
        QCOMPARE(ui.find<QLabel>("solutionPosition")->text(), "2 of 2");
        QVERIFY(ui.exploration().selection()->values != first);
        QVERIFY(ui.trigger("Frontier of the Relaxation"));
        QVERIFY(ui.chart().plot().layers()[0].points.size() > 3);
        ui.push("settings");
        ui.push("relax");
        QVERIFY(ui.waitUntilSolved());
        QVERIFY(ui.exploration().current()->frontier().isContinuous);
    }

    void aTreeNodeShowsItsArcsAndItsBounds() {
        WindowDriver ui;
        QVERIFY(ui.openExample("12-network-design"));
        ui.push("settings");
        ui.push("paretoBranching");
        ui.find<QWidget>("settingsPanel")->hide();
        ui.showTab("Steps");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.exploration().current()->result.stats.paretoBranchings, 0);
        DiagramView& tree = *ui.find<DiagramView>();
        for (int press = 0; press < 3; ++press)
            ui.press(Qt::Key_Right);
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.pixelOf(2).toPoint());
        QCOMPARE(ui.window.stepsPanel().player().index(), 2);
        const StepOverlay& step = *ui.exploration().overlay();
        QCOMPARE(step.strokes.size(), 2U);
        QVERIFY(std::ranges::count(step.layers, QString("worst for a new point"), &ChartLayer::label) == 1);
        VERIFY_CONTAINS(why(ui), "Node 3 adds");
    }

    void everyPageOfEveryNewKindOfRunHasWords() {
        for (const auto& [example, methods] : std::vector<std::pair<QString, QStringList>>{
                 {"10-portfolio", {"ε-constraint", "Branch and cut"}},
                 {"13-power-plants", {"Benders", "Dichotomic Benders", "Weight space"}},
                 {"15-three-goals", {"Network simplex", "Parametric simplex", "Weight space"}}}) {
            WindowDriver ui;
            QVERIFY(ui.openExample(example));
            ui.showTab("Steps");
            for (const QString& method : methods) {
                QVERIFY(ui.choose("method", method));
                Player& player = ui.window.stepsPanel().player();
                QVERIFY(player.pageCount() > 5);
                for (int page = 0; page < player.pageCount(); page += 1 + page / 8) {
                    player.goTo(page);
                    ui.window.repaint();
                    QVERIFY(!why(ui).isEmpty() && !why(ui).contains('%') && !why(ui).contains("nan"));
                }
            }
        }
    }

    void theMasterIsPickedAndTheWeightedCutsCanBeLeftOut() {
        WindowDriver ui;
        QVERIFY(ui.openExample("13-power-plants"));
        const QString points = ui.points();
        ui.push("settings");
        ui.push("weightedCuts");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), points);
        VERIFY_CONTAINS(ui.chart().plot().layers()[1].label, "false");

        ui.push("weightedCuts");
        ui.find<QWidget>("settingsPanel")->hide();
        ui.showTab("Blocks");
        QListWidget& list = *ui.find<QListWidget>("masterList");
        ui.click(*list.viewport(), {10, 1.0 * list.visualItemRect(list.item(2)).center().y()});
        QCOMPARE(ui.find<QLineEdit>("master")->text(), "gas_day, y_*");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), points);
        for (const int row : {0, 1, 2})
            ui.click(*list.viewport(), {10, 1.0 * list.visualItemRect(list.item(row)).center().y()});
        VERIFY_CONTAINS(ui.find<QLabel>("blockSummary")->text(), "Tick at least one");
        QCOMPARE(list.item(0)->checkState(), Qt::Unchecked);
    }

    void theStepsGiveTheirHeightBack() {
        WindowDriver ui;
        QVERIFY(ui.openExample("13-power-plants"));
        const QSplitter& rows = *ui.find<QSplitter>("rows");
        const QList<int> before = rows.sizes();
        ui.showTab("Steps");
        QVERIFY(rows.sizes()[1] > before[1]);
        ui.showTab("Solutions");
        QCOMPARE(rows.sizes(), before);
    }

    void aTypedMeasureFindsTheBestSolution() {
        WindowDriver ui;
        QVERIFY(ui.openExample("14-best-plan"));
        ui.showTab("Best by…");
        ui.click(*ui.find<QComboBox>("bestMeasure"), {30, 10});
        ui.type("\x01sofas\n");
        VERIFY_CONTAINS(ui.find<QLabel>("bestVerdict")->text(), "neither a variable");
        QVERIFY(ui.exploration().current());
        ui.type("\x01"
                "chairs - tables\n");
        QVERIFY(ui.waitUntilSolved());
        VERIFY_CONTAINS(ui.find<QLabel>("bestVerdict")->text(), "can be 12");
        ui.push("selectBest");
        QCOMPARE(ui.exploration().selection()->values[1], 12);
        ui.click(*ui.find<QCheckBox>("bestOnly"), {8, 8});
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.exploration().current()->frontier().pointCount(), 1);
        VERIFY_CONTAINS(ui.find<QLabel>("bestVerdict")->text(), "can be 12");
        VERIFY_CONTAINS(ui.saved(), "\"best_only\": true");
        ui.click(*ui.find<QComboBox>("bestMeasure"), {30, 10});
        ui.type("\x01sofas\n");
        QVERIFY(!ui.find<QPushButton>("selectBest")->isEnabled());
    }

    void everyViewOfThreeObjectivesPicksPoints() {
        WindowDriver ui;
        QVERIFY(ui.openExample("15-three-goals"));
        ManyView& view = *ui.find<ManyView>();
        int point = 2;
        for (const char* name : {"Scatter", "Parallel axes", "Weight triangle", "3D"}) {
            QVERIFY(ui.choose("manyView", name));
            view.repaint();
            ui.click(view, view.picture().pixelOf(point));
            QCOMPARE(ui.exploration().selection()->location.point, point);
            point += 3;
        }
        const OrbitCamera before = view.picture().camera;
        ui.drag(view, {8, 30}, {90, 40});
        QVERIFY(view.picture().camera != before);
        for (const char* slider : {"weight0", "weight2"})
            QTest::keyClick(ui.find<QSlider>(slider), Qt::Key_Home);
        QCOMPARE(valuesAt(ui.exploration().current()->result, ui.exploration().selection()->location)[1], 74);
    }

    void aThirdObjectiveIsAddedAndTakenAway() {
        WindowDriver ui;
        QVERIFY(ui.openExample("02-backbone"));
        const QString points = ui.points();
        QMenu& more = *ui.find<QWidget>("moreObjectives")->findChild<QMenu*>();
        for (const int count : {3, 2}) {
            more.popup({});
            QTest::mouseClick(&more, Qt::LeftButton, {}, more.actionGeometry(more.actions()[0]).center());
            QVERIFY(ui.waitUntilSolved());
            QCOMPARE(ui.exploration().current()->frontier().objectiveCount(), count);
            QCOMPARE(ui.find<ManyView>()->isVisible(), count == 3);
        }
        QCOMPARE(ui.points(), points);
    }
};

QTEST_MAIN(MethodsTest)
#include "methods_test.moc"
