// The thread sanitizer runs this too, for the thread that paints a large network.

#include "tests/support/window_driver.h"
#include "ui/network/network_panel.h"

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// With positions, which saves laying it out, and more arcs than the window's own thread paints.
OpenRequest largeNetwork(unsigned seed) {
    return {.make = [seed] {
        constexpr int side = 40;
        Network network = networkIn("grid.csv", gridTable(side, seed));
        for (Node& node : network.nodes) {
            const auto [row, column] = std::div(std::stoi(node.id) - 1, side);
            node.position = Position{100.0 * column, 100.0 * row + seed * column};
        }
        return Project{network, {routes("1", "83")}};
    }};
}

} // namespace

class BackdropTest : public QObject {
    Q_OBJECT

private slots:
    void thePictureFromTheThreadCatchesUpWithEveryChange() {
        WindowDriver ui;
        Dice dice(1);
        NetworkCanvas& canvas = ui.canvas();
        const auto somewhere = [&] {
            return QPointF(dice.between(60, canvas.width() - 60), dice.between(60, canvas.height() - 60));
        };
        for (unsigned seed = 1; seed <= 2; ++seed) {
            ui.document().open(largeNetwork(seed));
            QVERIFY(ui.waitUntilSolved());
            QVERIFY(ui.document().network()->arcCount() > 5000);
            for (int round = 0; round < 4; ++round) {
                ui.turnWheel(canvas, somewhere(), round % 2 == 0 ? 2 : -1);
                canvas.repaint();
                const QPointF from = somewhere();
                ui.drag(canvas, from, somewhere(), Qt::MiddleButton);
                QVERIFY(ui.document().edit("Remove", [&](NetworkEdit& edit) {
                    edit.remove({.arcs = {dice.between(0, edit.network.arcCount() - 1)}});
                }));
                canvas.repaint();
                ui.window.resize(1366 - 20 * round, 768);
            }
        }
        ui.document().solve();
        QVERIFY(ui.waitUntilSolved());
        QImage threaded;
        QVERIFY(QTest::qWaitFor(
            [&] {
                threaded = canvas.grab().toImage();
                return canvas.backdrop().isCurrent();
            },
            WindowDriver::patience));
        canvas.backdrop().neverUseThread();
        QCOMPARE(canvas.grab().toImage(), threaded);
    }

    void theWindowMayCloseWhileTheThreadPaints() {
        WindowDriver ui;
        ui.document().open(largeNetwork(1));
        QVERIFY(ui.waitUntilSolved());
        ui.turnWheel(ui.canvas(), {200, 200}, 2);
        ui.canvas().repaint();
        QVERIFY(!ui.canvas().backdrop().isCurrent());
    }
};

QTEST_MAIN(BackdropTest)
#include "backdrop_test.moc"
