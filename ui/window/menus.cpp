#include "ui/window/menus.h"

#include "core/kinds/as_program.h"
#include "ui/controls/memory_menu.h"
#include "ui/document/question_edits.h"
#include "ui/files/export_actions.h"
#include "ui/files/file_actions.h"
#include "ui/files/recent_files.h"
#include "ui/frontier/chart_view.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/help/about_dialog.h"
#include "ui/help/manual_window.h"
#include "ui/network/network_canvas.h"
#include "ui/network/network_figure.h"
#include "ui/network/network_panel.h"
#include "ui/program/region_view.h"
#include "ui/steps/steps_panel.h"
#include "ui/window/details.h"
#include "ui/window/examples.h"
#include "ui/window/main_window.h"
#include "ui/window/preference_menus.h"
#include "ui/window/result_check.h"

#include <QApplication>
#include <QCheckBox>
#include <QKeyEvent>
#include <QMenuBar>
#include <QPushButton>

namespace paretoscope {

Menus::Menus(MainWindow& window, QMenu& exportMenu) : ActionSet(window.document(), &window), window_(window) {
    addFileMenu(exportMenu);
    addEditMenu();
    addNetworkMenu();
    addViewMenu();
    addSolveMenu();
    window_.menuBar()->addMenu(&window_.stepsPanel().commands().menu());
    addHelpMenu();
    emit stateChanged();
}

bool Menus::isBusy() const {
    return document().isOpening() || document().isReadingText() || document().exploration().isSolving();
}

void Menus::addFileMenu(QMenu& exportMenu) {
    const auto hasChart = [this] { return window_.frontierPanel().hasFigure(); };
    const auto hasPoints = [this] { return document().exploration().currentSelection() != nullptr; };
    ExportActions& exports = window_.exports();
    add(exportMenu, tr("&Chart…"), tr("Ctrl+E"), hasChart, [&, this] {
        exports.exportFigure(window_.frontierPanel().figureSource(false), window_.frontierPanel().figureSource());
    });
    add(exportMenu, tr("&Network…"), {}, isNetwork_,
        [&, this] { exports.exportFigure(networkSource(window_.networkPanel().view().scene())); });
    add(
        exportMenu, tr("&Feasible Region…"), {}, [this] { return window_.findChild<RegionView*>()->hasFigure(); },
        [&, this] { exports.exportFigure(window_.findChild<RegionView*>()->figureSource()); });
    add(
        exportMenu, tr("Selected P&lan…"), tr("Ctrl+Shift+E"),
        [this] { return document().exploration().currentSolution() != nullptr; }, [&] { exports.exportPlan(); });
    add(exportMenu, tr("&Table…"), {}, hasPoints, [&] { exports.exportTable(); });
    add(exportMenu, tr("&Report…"), {}, hasPoints, [&, hasChart, this] {
        exports.exportReport(hasChart() ? std::optional(window_.frontierPanel().figureSource()) : std::nullopt);
    });
    add(exportMenu, tr("&Problem in Another Format…"), {}, isOpen_,
        [this] { window_.files().chooseAndExportProblem(); });
    exportMenu.addSeparator();
    add(exportMenu, tr("Copy the Chart as an &Image"), tr("Ctrl+Shift+C"), hasChart,
        [&, this] { exports.copyFigure(window_.frontierPanel().figureSource()); });
    add(exportMenu, tr("Copy the Table for a &Spreadsheet"), {}, hasPoints, [&] { exports.copyTable(); });

    QMenu& menu = *window_.menuBar()->addMenu(tr("&File"));
    add(menu, tr("New &Network"), QKeySequence::New, always_,
        [this] { window_.files().open(OpenRequest::newNetwork()); });
    add(menu, tr("New &Model"), tr("Ctrl+Shift+N"), always_,
        [this] { window_.files().open(OpenRequest::newProgram()); });
    add(menu, tr("New Mo&del with Sets"), {}, always_,
        [this] { window_.files().open(OpenRequest::newIndexedModel()); });
    add(menu, tr("New &Window"), {}, always_, [] { MainWindow::another(); });
    menu.addSeparator();
    add(menu, tr("&Open…"), QKeySequence::Open, always_, [this] { window_.files().chooseAndOpen(); });
    addOpenLists(menu);
    add(
        menu, tr("Re&load the Data"), tr("Ctrl+Shift+R"),
        [this] { return !document().sourceWatch().source().files.empty(); }, [this] { document().reload(); });
    add(menu, tr("Template Workboo&k…"), {}, always_, [this] { window_.files().chooseAndWriteTemplate(); });
    add(menu, tr("S&tart Page"), {}, isOpen_, [this] { window_.showStartPage(); });
    menu.addSeparator();
    add(menu, tr("&Save"), QKeySequence::Save, isOpen_, [this] { window_.files().saving().save(); });
    add(menu, tr("Save &As…"), tr("Ctrl+Shift+S"), isOpen_, [this] { window_.files().saving().saveAs(); });
    menu.addMenu(&exportMenu);
    menu.addSeparator();
    add(menu, tr("&Close Window"), tr("Ctrl+W"), always_, [this] { window_.close(); });
    add(menu, tr("&Quit"), tr("Ctrl+Q"), always_, [] {
        for (QWidget* window : QApplication::topLevelWidgets())
            if (qobject_cast<MainWindow*>(window))
                window->close();
    });
}

void Menus::addOpenLists(QMenu& menu) {
    const auto addEntry = [this](QMenu& list, QString title, const QStringList& paths) {
        list.addAction(title.replace(u'&', QStringLiteral("&&")), this,
                       [this, paths] { window_.files().open({paths}); });
    };
    QMenu& recent = *menu.addMenu(tr("Open &Recent"));
    connect(&menu, &QMenu::aboutToShow, this, [&recent, addEntry] {
        recent.clear();
        for (const QStringList& paths : recentFiles())
            addEntry(recent, titleOfFiles(paths), paths);
        recent.setEnabled(!recent.isEmpty());
    });
    QMenu& bundled = *menu.addMenu(tr("Open E&xample"));
    QString purpose;
    for (const Example& example : examples()) {
        if (std::exchange(purpose, example.purpose) != example.purpose && !bundled.isEmpty())
            bundled.addSeparator();
        addEntry(bundled, example.title, {example.path});
    }
}

void Menus::addEditMenu() {
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Edit"));
    History& history = document().history();
    QAction* undo = add(
        menu, {}, QKeySequence::Undo, [&history] { return history.canUndo(); }, [&history] { history.undo(); });
    QAction* redo = add(
        menu, {}, {}, [&history] { return history.canRedo(); }, [&history] { history.redo(); });
    redo->setShortcuts({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    connect(this, &ActionSet::stateChanged, this, [=, &history] {
        undo->setText(tr("&Undo %1").arg(history.undoText()).trimmed());
        redo->setText(tr("&Redo %1").arg(history.redoText()).trimmed());
    });
    menu.addSeparator();
    // These keys belong to whichever view has the focus, so the menu only presses them.
    for (const auto& [title, key] : {std::pair{tr("Cu&t"), QKeySequence::Cut},
                                     {tr("&Copy"), QKeySequence::Copy},
                                     {tr("&Paste"), QKeySequence::Paste},
                                     {tr("&Delete"), QKeySequence::Delete},
                                     {tr("Select &All"), QKeySequence::SelectAll}}) {
        const QKeySequence keys(key);
        add(menu, title + u'\t' + keys.toString(QKeySequence::NativeText), {}, isOpen_, [this, keys] {
            QKeyEvent press(QEvent::KeyPress, keys[0].key(), keys[0].keyboardModifiers());
            if (QWidget* view = window_.focusWidget())
                QApplication::sendEvent(view, &press);
        });
    }
    menu.addSeparator();
    add(menu, tr("&Find a Node"), QKeySequence::Find, isNetwork_, [this] {
        if (window_.isPresenting())
            window_.setPresenting(false);
        window_.networkPanel().startFinding();
    });
}

void Menus::addNetworkMenu() {
    QMenu& menu = window_.networkPanel().menu();
    window_.menuBar()->addMenu(&menu);
    menu.addSeparator();
    add(
        menu, tr("Show as Linear &Program"), {},
        [this] { return isNetwork_() && !document().exploration().isConcealed(); },
        [this] {
            OpenRequest request;
            request.name = tr("%1 as a program").arg(document().name().section(u'.', 0, 0));
            request.make = [network = document().snapshot()] {
                return Project{questionAsProgram(*network.problem, network.request.question)};
            };
            window_.openBeside(request);
        });
    connect(this, &ActionSet::stateChanged, &menu, [this, &menu] { menu.menuAction()->setVisible(isNetwork_()); });
}

/// Of the drawing if that has the focus, else of the chart.
void Menus::zoom(double factor) {
    if (NetworkView& view = window_.networkPanel().view(); view.hasFocus())
        view.zoomBy(factor);
    else
        window_.frontierPanel().chart().zoomBy(factor);
}

void Menus::addViewMenu() {
    QMenu& menu = *window_.menuBar()->addMenu(tr("&View"));
    const auto hasPoints = [this] {
        return document().exploration().selection() && !document().exploration().isConcealed();
    };
    const auto hasSolutionsDrawn = [=, this] { return isNetwork_() && hasPoints(); };
    add(menu, tr("Zoom &In"), {}, isOpen_, [this] {
        zoom(1.5);
    })->setShortcuts({QKeySequence(QKeySequence::ZoomIn), tr("Ctrl+=")});
    add(menu, tr("Zoom &Out"), QKeySequence::ZoomOut, isOpen_, [this] { zoom(1 / 1.5); });
    add(menu, tr("&Fit All"), tr("Ctrl+0"), isOpen_, [this] {
        window_.networkPanel().view().fit();
        window_.frontierPanel().chart().fit();
    });
    add(menu, tr("Fit &Solutions"), tr("Ctrl+9"), hasSolutionsDrawn,
        [this] { window_.networkPanel().view().fitSolutions(); });
    menu.addSeparator();
    add(menu, tr("&Next Point"), tr("Alt+Down"), hasPoints, [this] { document().exploration().moveSelection(1); });
    add(menu, tr("&Previous Point"), tr("Alt+Up"), hasPoints, [this] { document().exploration().moveSelection(-1); });
    add(
        menu, tr("Ne&xt Solution of This Point"), tr("Alt+Right"),
        [this] { return document().exploration().solutionCount() > 1; },
        [this] { document().exploration().turnSolution(1); });
    Choosing& choosing = document().choosing();
    const auto isWhole = [this] {
        return document().exploration().answer() && isInteger(document().exploration().answer()->result.domain);
    };
    tickWhile(
        add(menu, tr("Frontier of the Re&laxation"), {}, isWhole,
            [&choosing] { choosing.change([](Marks& marks) { marks.showsRelaxation = !marks.showsRelaxation; }); }),
        [&choosing] { return choosing.marks().showsRelaxation; });
    menu.addSeparator();
    menu.addMenu(&window_.networkPanel().drawingMenu());
    add(menu, tr("&Messages…"), {}, isOpen_, [this] { window_.showMessages(); });
    tickWhile(
        add(menu, tr("P&resentation"), tr("F11"), isOpen_, [this] { window_.setPresenting(!window_.isPresenting()); }),
        [this] { return window_.isPresenting(); });
    addPreferenceMenus(menu, window_);
}

void Menus::addSolveMenu() {
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Solve"));
    const auto isIdle = [this] { return isOpen_() && !isBusy(); };
    const auto busy = [this] { return isBusy() || window_.isPresenting(); };
    add(menu, tr("&Solve", "the command, not the menu"), tr("F5"), isIdle, [this] { document().solve(); });
    add(menu, tr("S&top"), tr("Esc"), busy, [this] { isBusy() ? document().stop() : window_.setPresenting(false); });
    add(
        menu, tr("&Refine What Is in View"), tr("Ctrl+K"), [this] { return window_.frontierPanel().canRefine(); },
        [this] { window_.frontierPanel().refine(); });
    add(
        menu, tr("Solve the &Whole Frontier"), {}, [this] { return !document().question().limits.empty(); },
        [this] { document().solveWithin({}); });
    connect(&window_.frontierPanel().chart(), &ChartView::zoomChanged, this, &ActionSet::stateChanged);
    LiveSolver& live = document().live();
    tickWhile(add(menu, tr("Solve After Each &Edit"), {}, always_, [&live] { live.setOn(!live.isOn()); }),
              [&live] { return live.isOn(); });
    menu.addMenu(new MemoryMenu(document(), &menu));
    menu.addSeparator();
    const auto hasResult = [this] { return document().exploration().currentSelection() && !isBusy(); };
    add(
        menu, tr("&Check This Result"), {}, [this] { return document().exploration().onShow() && !isBusy(); },
        [this] { checkResult(document(), &window_); });
    add(
        menu, tr("Com&pare Methods…"), {}, [this] { return isOpen_() && !document().exploration().isConcealed(); },
        [this] { window_.showMethods(); });
    add(menu, tr("Book&mark the Selection"), tr("Ctrl+M"), hasResult, [this] { window_.details().addBookmark(); });
    add(menu, tr("&Keep as a Baseline"), tr("Ctrl+B"), hasResult, [this] { window_.details().addBaseline(); });
    menu.addSeparator();
    const auto addSwitch = [&](const QString& title, const Condition& enabled, bool (*isOn)(const Question&),
                               void (*turn)(Question&, bool)) {
        const auto toggle = [=, this] {
            Request request = document().request();
            turn(request.question, !isOn(request.question));
            fitMethod(*document().problem(), request);
            document().setRequest(request);
        };
        tickWhile(add(menu, title, {}, enabled, toggle), [=, this] { return isOn(document().question()); });
    };
    addSwitch(
        tr("All Arcs Work &Both Ways"), isNetwork_, [](const Question& question) { return question.undirected; },
        [](Question& question, bool on) { question.undirected = on; });
    addSwitch(
        tr("&Leave Out Arcs That Lack a Value"), isNetwork_,
        [](const Question& question) { return question.missing.rule == Missing::skip; },
        [](Question& question, bool on) { question.missing = {on ? Missing::skip : Missing::refuse}; });
    addSwitch(
        tr("Allow &Fractions for Integer Variables"), [this] { return document().program() != nullptr; },
        [](const Question& question) { return question.relax; },
        [](Question& question, bool on) { question.relax = on; });
}

void Menus::addHelpMenu() {
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Help"));
    for (const auto& [title, keys, page] :
         {std::tuple{tr("&Manual"), QKeySequence(QKeySequence::HelpContents), "README.md"},
          {tr("&First Steps"), {}, "docs/first-steps.md"},
          {tr("&Keyboard"), {}, "docs/access.md#keys"}})
        add(menu, title, keys, always_, [this, path = text(page)] { ManualWindow::open(window_, path); });
    menu.addSeparator();
    add(menu, tr("&About Paretoscope"), {}, always_, [this] { (new AboutDialog(&window_))->open(); });
}

QList<QWidget*> Menus::makeButtons() {
    auto* live = new QCheckBox(tr("Live"));
    live->setObjectName("live");
    live->setToolTip(tr("Solve again after each edit, as long as that takes under %1 seconds")
                         .arg(LiveSolver::slowMilliseconds / 1000));
    connect(live, &QCheckBox::clicked, &document().live(), &LiveSolver::setOn);
    auto* solve = new QPushButton;
    solve->setObjectName("solve");
    solve->setProperty("primary", true);
    solve->setFixedWidth(std::max(solve->fontMetrics().horizontalAdvance(tr("Solve")),
                                  solve->fontMetrics().horizontalAdvance(tr("Stop"))) +
                         40);
    connect(solve, &QPushButton::clicked, this, [this] {
        emit document().typingWanted();
        isBusy() ? document().stop() : document().solve();
    });
    connect(this, &Menus::stateChanged, solve, [this, solve, live] {
        live->setChecked(document().live().isOn());
        solve->setText(isBusy() ? tr("Stop") : tr("Solve"));
        solve->setToolTip(isBusy() ? tr("Stop, and keep the points found so far (Esc)") : tr("Find the frontier (F5)"));
    });
    return {live, solve};
}

} // namespace paretoscope
