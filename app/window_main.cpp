#include "app/options.h"
#include "app/window_figure.h"
#include "core/model/failure.h"
#include "ui/common/language.h"
#include "ui/document/memory_limit.h"
#include "ui/export/figure_formats.h"
#include "ui/export/handout.h"
#include "ui/export/homework.h"
#include "ui/export/marks_file.h"
#include "ui/export/plan_file.h"
#include "ui/export/report.h"
#include "ui/export/slide_deck.h"
#include "ui/export/table.h"
#include "ui/files/file_actions.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/network/drawing_menu.h"
#include "ui/network/network_canvas.h"
#include "ui/network/network_panel.h"
#include "ui/practice/marking.h"
#include "ui/steps/steps_panel.h"
#include "ui/window/main_window.h"
#include "ui/window/snapshot.h"
#include "ui/window/style.h"

#include <QApplication>
#include <QFile>
#include <QFileInfo>

#include <iostream>

using namespace paretoscope;

namespace {

OpenRequest requestFrom(const ProblemOptions& options) {
    OpenRequest request{{}, options.overrides, options.reading.decimalMark};
    request.layout = options.reading.layout;
    request.map = options.reading.map;
    request.model = options.reading.model;
    request.demandsPath = QFile::decodeName(options.reading.demands.c_str());
    for (const std::string& file : options.files)
        request.paths << QFile::decodeName(file.c_str());
    return request;
}

Figure figureFor(MainWindow& window, const WindowOptions& options) {
    Figure figure = figureOf(window, options.view, options.select || options.step, window.document().notebook().figure);
    if (!options.addedFrontiers.empty() && (!figure.showsOtherFrontiers || options.step))
        fail(Code::badQuestion, {},
             Core::tr(
                 "only the views frontier, scatter, parallel and 3d can show other frontiers, and not with a step"));
    return figure;
}

void save(MainWindow& window, const WindowOptions& options, const QString& path) {
    Document& document = window.document();
    const std::shared_ptr<const Answer> answer = document.exploration().answer();
    const std::vector<Objective>& objectives = answer->frontier().objectives;
    for (const auto& [name, limit] : options.limits) {
        const auto named =
            std::ranges::find(objectives, resolveObjective(*answer->problem, name).name, &Objective::name);
        if (named == objectives.end())
            fail(Code::badQuestion, {}, Core::tr("%1 has a limit, but is not one of the objectives"), excerpt(name));
        document.choosing().setLimit(static_cast<int>(named - objectives.begin()), limit);
    }
    if (!options.select && !options.limits.empty() && (options.view == "plan" || options.view == "report")) {
        if (const std::optional<Location> best = bestWithin(answer->result, document.choosing().marks().limits))
            document.exploration().select(*best);
        else
            printMessage(makeMessage(Code::warning, {}, Core::tr("no solution that was found keeps to the limits")));
    }
    document.editNotebook({}, [&](Notebook& notebook) { notebook.figure = figureSettingsFor(document, options); });
    if (path.endsWith(u".tex", Qt::CaseInsensitive))
        std::ranges::for_each(notesOnLatex(document.notebook().figure), printMessage);
    const FrontierPanel& panel = window.frontierPanel();
    const PageStyle style{.decimals = window.stepsPanel().player().style().decimals,
                          .hidesAnswers = options.withoutAnswers};
    if (options.view == "handout")
        saveHandouts(std::array{Handout(answer, document.request(), document.title(), style)}, path);
    else if (options.view == "slides")
        SlideDeck(answer, document.request(), document.title(), style).save(path);
    else if (options.view == "table")
        ResultTable{answer, document.choosing().marks().limits, !options.withoutSolutions, false, document.request()}
            .save(path);
    else if (options.view == "plan") {
        if (const std::optional<Message> warning = PlanFile(document).save(path))
            printMessage(*warning);
    } else if (options.view == "report")
        Report(document, panel.hasFigure() ? std::optional(panel.figureSource()) : std::nullopt).save(path);
    else
        saveFigure(figureFor(window, options), path);
}

void takeDrawingOptions(MainWindow& window, const WindowOptions& options) {
    Document& document = window.document();
    const DrawingSettings settings = drawingSettingsFor(document, options);
    document.editNotebook(DrawingMenu::tr("Change the Drawing"),
                          [&](Notebook& notebook) { notebook.drawing = settings; });
    if (!options.picture.empty())
        window.networkPanel().view().fit();
}

void exportView(MainWindow& window, const WindowOptions& options) {
    const QString path = QFile::decodeName(options.exportPath.c_str());
    const bool handout = options.view == "handout";
    const bool steps = handout || options.view == "slides" || options.view == "steps" || options.step;
    (handout                    ? checkHandoutPath
     : options.view == "table"  ? ResultTable::checkPath
     : options.view == "plan"   ? PlanFile::checkPath
     : options.view == "report" ? Report::checkPath
     : options.view == "slides" ? SlideDeck::checkPath
                                : checkFigurePath)(path);
    FigureSettings asked; // so that a slip shows before the solving
    for (const auto& change : options.figureChanges)
        change(asked);
    checkFigureFont(asked);
    if (steps)
        window.showSteps();
    Document& document = window.document();
    Exploration& exploration = document.exploration();
    QEventLoop loop;
    std::optional<Message> failure;
    QObject::connect(&exploration, &Exploration::finished, &loop, &QEventLoop::quit);
    QObject::connect(&document, &Document::openFailed, &loop, [&](const OpenRequest&, const Message& reason) {
        failure = reason;
        loop.quit();
    });
    // An export is of the lesson, also where the project would open in practice.
    QObject::connect(&document, &Document::opened, &loop, [&] {
        window.stepsPanel().player().setMode(Player::Mode::lesson);
        if (!steps)
            window.stepsPanel().player().setActive(false);
    });
    document.open(requestFrom(options.problem));
    loop.exec();
    if (failure || exploration.refusal())
        throw Error(failure ? *failure : *exploration.refusal());

    const Result& result = exploration.answer()->result;
    std::ranges::for_each(document.readingNotes(), printMessage);
    std::ranges::for_each(result.messages, printMessage);
    if (options.select > result.frontier.pointCount())
        fail(Code::badQuestion, {}, Core::tr("there is no point %1; the frontier has %2"), *options.select,
             result.frontier.pointCount());
    if (options.selectAlong > 0 && !result.frontier.segmentFrom(*options.select - 1))
        fail(Code::badQuestion, {}, Core::tr("there are no efficient solutions between point %1 and the next"),
             *options.select);
    if (options.select)
        exploration.select({*options.select - 1, options.selectAlong});
    takeDrawingOptions(window, options);
    Player& player = window.stepsPanel().player();
    if (steps && !player.lesson())
        fail(Code::badQuestion, {}, Core::tr("this run has no steps to show"));
    if (options.step > player.pageCount())
        fail(Code::badQuestion, {}, Core::tr("there is no step %1; the run has %2"), *options.step, player.pageCount());
    if (options.step)
        player.goTo(*options.step - 1);
    save(window, options, path);
}

/// The views that are of many projects at once.
void exportForClass(const WindowOptions& options) {
    const QString path = QFile::decodeName(options.exportPath.c_str());
    OpenRequest request = requestFrom(options.problem);
    const QStringList files = projectsIn(request.paths);
    if (options.view == "marks") {
        checkMarksPath(path);
        return saveMarks(markAttempts(files), path);
    }
    std::vector<Project> projects;
    for (const QString& file : files) {
        request.paths = QStringList{file};
        Project& project = projects.emplace_back(load(request, {}));
        if (project.title.empty())
            project.title = QFileInfo(file).completeBaseName().toStdString();
    }
    saveHomework(projects, path);
}

int run(int argc, char** argv) {
    WindowOptions options;
    if (const std::optional<int> status = parseOptions(argc, argv, options))
        return *status;
    const bool exporting = !options.exportPath.empty();
    if (exporting) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "default.warning=false"); // that platform's complaints about having no desktop
    } else if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
               qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        fail(Code::badQuestion, {},
             Core::tr("there is no display to open a window on; use --export FILE, or paretoscope-cli"));
    }
    int ownArguments = 1;
    const QApplication application(ownArguments, argv);
    QApplication::setOrganizationName(QStringLiteral("paretoscope"));
    QApplication::setApplicationName(QStringLiteral("paretoscope"));
    QApplication::setApplicationVersion(QStringLiteral(PARETOSCOPE_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("paretoscope"));
    useLanguage(options.language.empty() ? chosenLanguage() : text(options.language));
    if (const Appearance appearance = chosenAppearance(); appearance != Appearance::system)
        useAppearance(appearance);
    if (options.memoryLimit)
        useMemoryLimit(*options.memoryLimit);
    if (options.view == "homework" || options.view == "marks") {
        exportForClass(options);
        return answered;
    }
    MainWindow window;
    if (exporting) {
        exportView(window, options);
        return window.document().exploration().answer()->result.status == Status::partial ? stoppedEarly : answered;
    }
    const auto showWhatWasAsked = [&] {
        if (options.select)
            window.document().exploration().select({*options.select - 1, options.selectAlong});
        if (const std::optional<Message> failure = failureOf([&] { takeDrawingOptions(window, options); }))
            emit window.document().editRefused(*failure);
        if (options.step)
            window.stepsPanel().player().goTo(*options.step - 1);
    };
    QObject::connect(&window.document().exploration(), &Exploration::finished, &window, showWhatWasAsked,
                     Qt::SingleShotConnection);
    window.restoreLayout();
    if (options.step)
        window.showSteps();
    if (!options.problem.files.empty())
        window.files().open(requestFrom(options.problem));
    window.show();
    window.offerRecovery();
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    int status = answered;
    const std::optional<Message> failure = failureOf([&] {
        status = run(argc, argv);
        finishWriting();
    });
    return failure ? reportFailure(*failure) : status;
}
