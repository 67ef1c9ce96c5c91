#include "tests/support/window_driver.h"
#include "ui/frontier/solutions_table.h"
#include "ui/paint/frontier_marks.h"
#include "ui/paint/ticks.h"

#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSlider>
#include <QTableView>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string links = "from,to,cost (€),delay (ms)\nKiel,Bern,1,5\nBern,Rome,1,5\nKiel,Rome,7,7\nKiel,Rome,10,1\n";

} // namespace

class ExploringTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::English); }

    void aLargeDrawingCatchesUpWithTheView() {
        WindowDriver driver;
        QVERIFY(driver.open("grid.csv", gridTable(60, 1)));
        NetworkCanvas& canvas = driver.canvas();
        driver.drag(canvas, {100, 100}, {160, 130}, Qt::MiddleButton);
        driver.turnWheel(canvas, canvas.rect().center(), 3);
        canvas.zoomBy(1.1);
        canvas.repaint();
        QVERIFY(!canvas.backdrop().isCurrent());
        QTRY_VERIFY_WITH_TIMEOUT(canvas.backdrop().isCurrent(), WindowDriver::patience);
        const QImage caughtUp = canvas.grab().toImage();
        canvas.backdrop().neverUseThread();
        QCOMPARE(caughtUp, canvas.grab().toImage());
    }

    void opensThroughTheDialog() {
        WindowDriver ui;
        const QString path = ui.write("links.csv", links);
        QTest::keyClick(&ui.window, Qt::Key_O, Qt::ControlModifier);
        QVERIFY(ui.answerFileDialog(path));
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(2, 10) (7, 7) (10, 1)");
        QCOMPARE(ui.find<QComboBox>("from")->currentText(), "Kiel");
        QCOMPARE(ui.find<QComboBox>("secondObjective")->currentText(), "min delay");
        QCOMPARE(ui.status(), "Complete: 3 efficient routes");
    }

    void opensDroppedFiles() {
        WindowDriver ui;
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(ui.write("n.csv", "node,supply\nKiel,4\nRome,-4\n")),
                       QUrl::fromLocalFile(ui.write("a.csv", links))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(ui.window.windowHandle(), &enter);
        QDropEvent drop({300, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(ui.window.windowHandle(), &drop);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(8, 40) (40, 4)");
        QCOMPARE(ui.find<QComboBox>("task")->currentText(), "Flow of the supplies");
    }

    void aBadFileLeavesTheOpenOneAlone() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        ui.window.files().open({{ui.write("bad.lp", "min: x\nst\n<b>x")}});
        QMessageBox* box = ui.waitFor<QMessageBox>();
        QVERIFY(box);
        VERIFY_CONTAINS(box->text(), "bad.lp, line 2");
        QCOMPARE(box->textFormat(), Qt::PlainText);
        QCOMPARE(ui.points(), "(2, 10) (7, 7) (10, 1)");
    }

    void asksAboutADoubtfulNumber() {
        WindowDriver ui;
        ui.window.files().open({{ui.write("a.csv", "from;to;cost;time\na;b;1,200;2\n")}});
        QVERIFY(ui.answerMessageBox("Decimal comma"));
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(1.2, 2)");
    }

    void everyViewSelectsEverywhere() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        auto* table = ui.find<SolutionsTable>();
        auto* slider = ui.find<QSlider>("weight");
        const auto selected = [&] {
            return QString("row %1, arcs %2")
                .arg(table->currentIndex().row())
                .arg(describe({ui.canvas().scene().flows}));
        };

        QTest::mouseClick(ui.chart().viewport(), Qt::LeftButton, {}, ui.chart().plot().pixelOf(Location{1}).toPoint());
        QCOMPARE(selected(), "row 1, arcs (0, 0, 1, 0)");
        QCOMPARE(ui.find<QLabel>("selectedValues")->text(), "Point 2: cost 7 €, delay 7 ms");
        QTest::keyClick(&ui.chart(), Qt::Key_Right);
        QCOMPARE(selected(), "row 2, arcs (0, 0, 0, 1)");
        QVERIFY(slider->value() > slider->maximum() / 2);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(0, 1)).center());
        QCOMPARE(selected(), "row 0, arcs (1, 1, 0, 0)");
        QCOMPARE(ui.chart().plot().selected->point, 0);
        QTest::keyClick(table, Qt::Key_Down);
        QCOMPARE(ui.chart().plot().selected->point, 1);
        QTest::keyClick(slider, Qt::Key_End);
        QCOMPARE(selected(), "row 2, arcs (0, 0, 0, 1)");
        QTest::keyClick(&ui.canvas(), Qt::Key_Home);
        QCOMPARE(selected(), "row 0, arcs (1, 1, 0, 0)");
    }

    void aPointInsideAnEdgeIsABlend() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nr1: x2 <= 3\nr2: 3 x1 - x2 <= 6"));
        QTest::mouseClick(ui.chart().viewport(), Qt::LeftButton, {},
                          ui.chart().plot().pixelOf(Location{1, 0.5}).toPoint());
        VERIFY_NONE(difference({ui.exploration().selection()->values}, {{1.5, 3}}, 0.02), "halfway");
        QCOMPARE(ui.find<SolutionsTable>()->selectionModel()->selectedRows().size(), 2);
        const QAbstractItemModel& constraints = *ui.table("Constraints")->model();
        QCOMPARE(constraints.index(0, 3).data(), "binding");
        QVERIFY(std::abs(constraints.index(1, 3).data().toDouble() - 4.5) < 0.1);
    }

    void onlySegmentsAreDrawnAndPicked() {
        WindowDriver ui;
        QVERIFY(ui.open("t.lp", "min a: x\nmin b: y\nst\n4x + y >= 8\n2x + y >= 6\nx + 2y >= 6\nx + 4y >= 8"));
        Result broken = ui.exploration().answer()->result;
        QCOMPARE(broken.frontier.pointCount(), 5);
        broken.frontier.segments = {{0, 1}, {3, 4}};
        QCOMPARE(stretchesOf(broken.frontier, 5), (std::vector<std::vector<int>>{{0, 1}, {3, 4}}));
        QCOMPARE(isolatedPointsOf(broken.frontier), (std::vector{false, false, true, false, false}));
        // The points lie at 0, 1, 2, 4 and 8, and the curve has a bend of its own at 6.
        const std::vector<std::array<double, 2>> curve{{0, 1}, {1, 2}, {2, 3}, {4, 4}, {6, 5}, {8, 4}};
        QVERIFY(splitAtGaps(broken.frontier, curve) ==
                (std::vector{QPolygonF{{0, 1}, {1, 2}}, QPolygonF{QPointF(2, 3)}, QPolygonF{{4, 4}, {6, 5}, {8, 4}}}));
        ui.exploration().adopt(std::make_shared<const Answer>(ui.document().problem(), broken));

        const auto clickBetween = [&](int from, int to) {
            const Plot& plot = ui.chart().plot();
            ui.click(*ui.chart().viewport(), (plot.pixelOf(Location{from}) + plot.pixelOf(Location{to})) / 2);
            return ui.exploration().selection()->location;
        };
        QVERIFY(!clickBetween(1, 2).isBlend());
        const Location inside = clickBetween(3, 4);
        QVERIFY(inside.point == 3 && std::abs(inside.along - 0.5) < 0.05);
        VERIFY_CONTAINS(ui.find<QLabel>("selectedValues")->text(), "Between 4 and 5");
        for (int press = 0; press < 8; ++press)
            QTest::keyClick(&ui.chart(), Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(ui.exploration().selection()->location, Location{3});
    }

    void hoveringGivesThePriceOfTheNextPoint() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        ui.moveMouse(*ui.chart().viewport(), ui.chart().plot().pixelOf(Location{1}) + QPointF(3, 3));
        QVERIFY(ui.chart().plot().hovered == Location{1});
        const Answer& answer = *ui.exploration().answer();
        QCOMPARE(answer.wording.nextStep(answer.result, {1}),
                 QStringList({"To the next route: cost +3 €, delay −6 ms", "That is 0.5 € for each ms saved"}));
    }

    void theQuestionBarAsksOtherQuestions() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        auto* to = ui.find<QComboBox>("to");
        to->setFocus();
        ui.type("\x01"
                "ern\n");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(to->currentText(), "Bern");
        QCOMPARE(ui.points(), "(1, 5)");

        QVERIFY(ui.chooseFromContextMenu(ui.canvas(), ui.pixelOf("Rome"), "Go &to Here"));
        QVERIFY(ui.choose("firstObjective", "min delay"));
        QCOMPARE(ui.points(), "(1, 10) (7, 7) (10, 2)");
        QVERIFY(ui.choose("task", "Flow"));
        ui.find<QLineEdit>("amount")->setFocus();
        ui.type("\x01"
                "2.5\n");
        QVERIFY(ui.choose("method", "Dichotomy"));
        QCOMPARE(ui.exploration().answer()->result.method, std::string("dichotomy"));
        QCOMPARE(ui.points(), "(2.5, 25) (25, 5)");
        QVERIFY(ui.choose("task", "Routes"));
        QVERIFY(ui.choose("secondObjective", "nothing"));
        QCOMPARE(ui.find<QLabel>("noticeTitle")->text(), "Best: delay 1 ms");
    }

    void aRefusalOffersItsRemedy() {
        WindowDriver ui;
        ui.window.files().open(
            {{ui.write("a.csv", "from,to,cost,time\na,b,1,\na,b,2,2\n")}, {{"objectives", "cost,time"}}});
        QVERIFY(ui.waitUntilSolved());
        VERIFY_CONTAINS(ui.find<QLabel>("noticeDetail")->text(), "a.csv, line 2");
        QTest::mouseClick(ui.find<QPushButton>("remedy"), Qt::LeftButton);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), "(2, 2)");
    }

    void stopKeepsThePointsAndSaysSo() {
        WindowDriver ui;
        ui.window.files().open({{ui.write("big.csv", endlessTable())}, {{"from", "1"}, {"to", "22500"}}});
        QTRY_VERIFY_WITH_TIMEOUT(ui.exploration().current() && ui.exploration().current()->frontier().pointCount() > 1,
                                 60'000);
        QVERIFY(ui.exploration().isSolving());
        const int shown = ui.exploration().current()->frontier().pointCount();
        auto* button = ui.find<QPushButton>("solve");
        QCOMPARE(button->text(), "Stop");
        QTest::mouseClick(button, Qt::LeftButton);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.exploration().current()->result.status, Status::partial);
        QVERIFY(ui.exploration().current()->frontier().pointCount() >= shown);
        VERIFY_CONTAINS(ui.status(), "Incomplete");
        QCOMPARE(button->text(), "Solve");
    }

    void anOlderRunNeverShowsAsCurrent() {
        WindowDriver ui;
        ui.window.files().open({{ui.write("big.csv", endlessTable())}, {{"from", "1"}, {"to", "22500"}}});
        QTRY_VERIFY_WITH_TIMEOUT(ui.exploration().current(), 60'000);
        QList<int> targets;
        connect(&ui.exploration(), &Exploration::answerChanged, this, [&] {
            if (ui.exploration().current())
                targets << ui.exploration().current()->result.target;
        });
        QThread::msleep(200); // lets reports of the first run pile up
        ui.document().setEnd(&Question::to, "2");
        QVERIFY(ui.waitUntilSolved());
        QVERIFY(!targets.empty());
        QCOMPARE(targets.count(ui.document().network()->nodeNamed("2")), targets.size());
    }

    void closingEndsARun() {
        std::weak_ptr<const Problem> snapshot;
        {
            WindowDriver ui;
            ui.window.files().open({{ui.write("big.csv", endlessTable())}, {{"from", "1"}, {"to", "22500"}}});
            QTRY_VERIFY_WITH_TIMEOUT(ui.exploration().current(), 60'000);
            QVERIFY(ui.exploration().isSolving());
            snapshot = ui.document().problem();
            QTest::keyClick(&ui.window, Qt::Key_Q, Qt::ControlModifier);
            QVERIFY(!ui.window.isVisible());
        }
        QVERIFY2(snapshot.expired(), "the solver's thread has ended and let go of its snapshot");
    }

    void bothPicturesZoomAndFit() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        const Viewport whole = ui.chart().plot().viewport;
        const QPointF point = ui.chart().plot().pixelOf(Location{1});
        ui.turnWheel(*ui.chart().viewport(), point, 3);
        QVERIFY(ui.chart().plot().viewport.x.span() < whole.x.span() / 2);
        QVERIFY((ui.chart().plot().pixelOf(Location{1}) - point).manhattanLength() < 20);

        const Camera fitted = ui.canvas().camera();
        const QPointF rome = ui.pixelOf("Rome");
        ui.turnWheel(ui.canvas(), rome, 2);
        QVERIFY(ui.canvas().camera().scale > 1.5 * fitted.scale);
        ui.drag(ui.canvas(), {100, 20}, {130, 60}, Qt::MiddleButton);
        QVERIFY((ui.pixelOf("Rome") - rome - QPointF(30, 40)).manhattanLength() < 2);

        QTest::keyClick(&ui.window, Qt::Key_0, Qt::ControlModifier);
        QVERIFY(ui.chart().plot().viewport == whole && ui.canvas().camera() == fitted);
    }

    void ticksAreRoundAtAnyScale() {
        const auto labels = [](Range range) {
            QStringList all;
            for (const Tick& tick : roundTicks(range, 5))
                all << tick.label;
            return all.join(' ');
        };
        QCOMPARE(labels({-0.13, 0.71}), "0.0 0.2 0.4 0.6");
        QCOMPARE(labels({-12, 33}), "−10 0 10 20 30");
        QCOMPARE(labels({0.9e-13, 3.1e-13}), "1e−13 1.5e−13 2e−13 2.5e−13 3e−13");
        QCOMPARE(labels({8000000000.9, 8000000004.1}), "8,000,000,001 8,000,000,002 8,000,000,003 8,000,000,004");
    }
};

QTEST_MAIN(ExploringTest)
#include "exploring_test.moc"
