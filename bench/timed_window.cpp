#include "bench/timed_window.h"

#include "ui/export/figure_formats.h"
#include "ui/export/table.h"
#include "ui/frontier/chart_view.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/network/network_canvas.h"
#include "ui/network/network_panel.h"
#include "ui/program/code_edit.h"
#include "ui/program/program_panel.h"
#include "ui/steps/steps_panel.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTimer>
#include <fmt/core.h>

#include <algorithm>

namespace paretoscope {
namespace {

constexpr int rounds = 40;

void printTimes(const std::string& what, std::vector<double> milliseconds) {
    std::ranges::sort(milliseconds);
    fmt::print("{:<24} median {:7.1f} ms   worst {:7.1f} ms\n", what, milliseconds[milliseconds.size() / 2],
               milliseconds.back());
    std::fflush(stdout);
}

double millisecondsFor(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    QApplication::processEvents();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void measurePanning(const std::string& what, QWidget& view) {
    const auto send = [&](QEvent::Type type, int round) {
        const QPointF at = view.rect().center() + QPointF(3 * round, round);
        QMouseEvent event(type, at, view.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::MiddleButton,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::MiddleButton, Qt::NoModifier);
        QApplication::sendEvent(&view, &event);
    };
    send(QEvent::MouseButtonPress, -5);
    measure(what, rounds, [&](int round) { send(QEvent::MouseMove, round); });
    send(QEvent::MouseButtonRelease, rounds);
}

/// In, and out again.
double zoomFactor(int round) {
    return round < rounds / 2 ? 1.2 : 1 / 1.2;
}

} // namespace

void measure(const std::string& what, int count, const std::function<void(int)>& step) {
    std::vector<double> milliseconds(count);
    for (int round = 0; round < count; ++round)
        milliseconds[round] = millisecondsFor([&] { step(round); });
    printTimes(what, milliseconds);
}

TimedWindow::TimedWindow() {
    window_.resize(1366, 768);
    window_.show();
    QApplication::processEvents();
}

void TimedWindow::waitForTheAnswer() {
    while (document_.isOpening() || exploration_.isSolving())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void TimedWindow::watchForStalls(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    qint64 longest = 0;
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, [&] { longest = std::max(longest, clock.restart()); });
    pulse.start(2);
    work();
    fmt::print("{:<24} {:34} ms\n", "… longest stall", std::max(longest, clock.elapsed()));
}

bool TimedWindow::open(const OpenRequest& request) {
    watchForStalls([&] {
        measure("open and solve", 1, [&](int) {
            document_.open(request);
            waitForTheAnswer();
        });
    });
    if (exploration_.currentSelection())
        fmt::print("{} points\n", exploration_.answer()->frontier().pointCount());
    return exploration_.currentSelection() != nullptr;
}

void TimedWindow::browse() {
    const std::vector<Point>& points = exploration_.answer()->frontier().points;
    const auto pointOf = [&](int round) {
        return static_cast<int>(round * (1 + points.size() / rounds) % points.size());
    };
    measure("select a point", rounds, [&](int round) { exploration_.select({pointOf(round)}); });
    measure("set a limit", rounds,
            [&](int round) { document_.choosing().setLimit(0, points[pointOf(round)].values[0]); });
    document_.choosing().setLimit(0, {});
    ChartView& chart = window_.frontierPanel().chart();
    measure("zoom the chart", rounds, [&](int round) { chart.zoomBy(zoomFactor(round)); });
    chart.zoomBy(1.5);
    measurePanning("pan the chart", *chart.viewport());
    chart.fit();
    if (!document_.network())
        return;
    NetworkCanvas& drawing = window_.networkPanel().view();
    drawing.fit();
    measure("zoom the drawing", rounds, [&](int round) { drawing.zoomBy(zoomFactor(round)); });
    measurePanning("pan the drawing", drawing);
    // Until then, the last picture of a large network stands in.
    measure("… until all is redrawn", rounds, [&](int round) {
        drawing.setCamera({drawing.camera().scale, drawing.camera().offset + QPointF(round % 2 == 0 ? 9 : -9, 0)});
        while (!drawing.backdrop().isCurrent())
            QCoreApplication::processEvents();
    });
}

void TimedWindow::exportAll() {
    const QTemporaryDir folder;
    measure("export an SVG", 1, [&](int) {
        saveFigure(styledFigure(window_.frontierPanel().figureSource(), {}), folder.filePath("chart.svg"));
    });
    measure("export a CSV", 1, [&](int) { ResultTable{exploration_.answer()}.save(folder.filePath("table.csv")); });
}

void TimedWindow::stepThrough() {
    Player& player = window_.stepsPanel().player();
    measure("record steps", 1, [&](int) {
        window_.showSteps();
        if (!exploration_.isSolving())
            document_.solve();
        waitForTheAnswer();
    });
    fmt::print("{} steps\n", player.pageCount());
    measure("scrub", rounds, [&](int round) { player.goTo(round * 17 % rounds * (player.pageCount() / rounds + 1)); });
    player.setActive(false);
}

void TimedWindow::edit() {
    if (document_.network()) {
        measure("edit an arc", rounds, [&](int round) {
            document_.edit({}, [=](NetworkEdit& edit) { edit.network.columns.back().setNumber(0, {round, 0}); });
        });
        return measure("undo", rounds, [&](int) { document_.history().undo(); });
    }
    auto* editor = window_.findChild<CodeEdit*>();
    watchForStalls([&] {
        measure("load the text", 1, [&](int) {
            window_.findChild<ProgramPanel*>()->tabs().setCurrentIndex(0);
            while (editor->isReadOnly())
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        });
    });
    measure("type a key", rounds, [&](int) { editor->insertPlainText(" "); });
}

void TimedWindow::editAndSolve() {
    measure("edit to new frontier", rounds, [&](int round) {
        document_.edit({}, [=](NetworkEdit& edit) { edit.network.columns.back().setNumber(round, {1 + round, 0}); });
        document_.solve();
        waitForTheAnswer();
    });
}

void TimedWindow::stop(const OpenRequest& request) {
    document_.open(request);
    while (document_.isOpening())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    std::vector<double> milliseconds;
    for (const int wait : {20, 70, 150, 300, 500}) {
        document_.solve();
        QEventLoop loop;
        QTimer::singleShot(wait, &loop, &QEventLoop::quit);
        loop.exec();
        if (exploration_.isSolving())
            milliseconds.push_back(millisecondsFor([this] {
                document_.stop();
                waitForTheAnswer();
            }));
    }
    if (milliseconds.empty())
        fmt::print("{} ended by itself\n", document_.settings().method);
    else
        printTimes(document_.settings().method, milliseconds);
}

} // namespace paretoscope
