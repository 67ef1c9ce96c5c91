#include "ui/steps/step_actions.h"

#include "ui/paint/sheet_text.h"
#include "ui/steps/practice.h"

#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QMenu>
#include <QRandomGenerator>

namespace paretoscope {

StepActions::StepActions(Document& document, Player& player, QWidget* panel)
    : ActionSet(document, panel), player_(player), panel_(panel), menu_(new QMenu(tr("S&teps"), panel)) {
    addTransport();
    menu_->addSeparator();
    addPractice();
    menu_->addSeparator();
    addDisplay();
    addHandout();
    connect(&player, &Player::changed, this, &ActionSet::stateChanged);
    connect(&document, &Document::opened, this, [this](const OpenRequest& request) {
        if (!request.make || request.name != std::exchange(awaitedExercise_, {}))
            return;
        emit panelWanted();
        player_.setPractising(true);
    });
}

void StepActions::addTransport() {
    // With the panel closed, any of them opens it.
    const auto when = [this](const Condition& possible) {
        return [this, possible] {
            return document().problem() &&
                   (!player_.isActive() || (player_.lesson() && !player_.practice() && possible()));
        };
    };
    const Condition canGoBack = when([this] { return player_.index() > 0; });
    const Condition canGoOn = when([this] { return player_.index() + 1 < player_.pageCount(); });
    const auto command = [this](const QString& title, const QString& keys, const Condition& enabled,
                                const std::function<void()>& act) {
        QAction* action =
            add(*menu_, title, keys, enabled, [this, act] { player_.isActive() ? act() : emit panelWanted(); });
        action->setToolTip(
            tr("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
        return action;
    };
    first = command(tr("F&irst Step"), tr("Shift+F7"), canGoBack, [this] { player_.goTo(0); });
    back = command(tr("&Back"), tr("F7"), canGoBack, [this] { player_.stepBy(-1); });
    play = tickWhile(command(tr("&Play"), tr("F4"), when([this] { return player_.pageCount() > 1; }),
                             [this] { player_.setPlaying(!player_.isPlaying()); }),
                     [this] { return player_.isPlaying(); });
    forward = command(tr("&Forward"), tr("F8"), canGoOn, [this] { player_.stepBy(1); });
    nextVertex = command(tr("&Next Vertex"), tr("F9"), canGoOn, [this] { player_.goToVertex(1); });
    command(tr("Previous &Vertex"), tr("Shift+F9"), canGoBack, [this] { player_.goToVertex(-1); });
    last = command(tr("&Last Step"), tr("Shift+F8"), canGoOn, [this] { player_.goTo(player_.pageCount() - 1); });
}

void StepActions::addPractice() {
    const auto possible = [this] {
        return player_.isActive() ? player_.canPractise() : document().problem() != nullptr;
    };
    practise = add(*menu_, tr("Let &Me Pivot"), tr("Ctrl+L"), possible, [this] {
        emit panelWanted();
        player_.setPractising(!player_.practice());
    });
    tickWhile(practise, [this] { return player_.practice() != nullptr; });
    practise->setToolTip(tr("Choose the pivots yourself (Ctrl+L). For programs and flows of teaching size."));
    const auto command = [this](const QString& title, const QString& keys,
                                const std::function<bool(const Practice&)>& enabled,
                                const std::function<void(Practice&)>& act) {
        return add(
            *menu_, title, keys, [this, enabled] { return player_.practice() && enabled(*player_.practice()); },
            [this, act] { player_.practise(act); });
    };
    const auto unfinished = [](const Practice& practice) { return !practice.isFinished(); };
    none = command({}, tr("Alt+0"), unfinished, [](Practice& practice) { practice.choose(noVariable); });
    hint = command(tr("&Hint"), tr("Ctrl+H"), unfinished, &Practice::hint);
    insist = command(tr("Take It &Anyway"), tr("Alt+Return"), &Practice::canInsist, &Practice::insist);
    takeBack = command(tr("&Undo Choice"), tr("Alt+Left"), &Practice::canUndo, &Practice::undo);
    connect(this, &ActionSet::stateChanged, this, [this] {
        none->setText(player_.practice() && player_.practice()->wantsLeaving() ? tr("Nothing Blocks")
                                                                               : tr("Nothing Enters"));
    });
    none->setText(tr("Nothing Enters"));

    exercises = menu_->addMenu(tr("New &Exercise"));
    for (const auto& [title, kind] : {std::pair{tr("Program in &Two Variables…"), ExerciseKind::twoVariables},
                                      {tr("Program in T&hree Variables…"), ExerciseKind::threeVariables},
                                      {tr("&Network…"), ExerciseKind::network}})
        add(*exercises, title, {}, {}, [this, wanted = kind] { askForExercise(wanted); });
}

void StepActions::askForExercise(ExerciseKind kind) {
    constexpr int lastSeed = 999'999;
    auto* dialog = new QInputDialog(panel_->window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("New Exercise"));
    dialog->setLabelText(tr("Its number, which gives everyone the same problem:"));
    dialog->setIntRange(1, lastSeed);
    dialog->setIntValue(QRandomGenerator::global()->bounded(1, 1000));
    connect(
        dialog, &QInputDialog::intValueSelected, this,
        [this, kind](int seed) {
            OpenRequest request;
            request.name = awaitedExercise_ = tr("Exercise %1").arg(seed);
            request.make = [kind, seed] { return makeExercise(kind, seed); };
            emit exerciseWanted(request);
        },
        Qt::QueuedConnection);
    dialog->open();
}

void StepActions::addDisplay() {
    display = menu_->addMenu(tr("Option&s"));
    const auto onTableau = [this] {
        return player_.canPractise() && !static_cast<ExactLesson*>(player_.lesson())->tree();
    };
    const auto exact = [this] { return player_.canPractise(); };
    const auto addStyle = [this](const QString& title, const Condition& enabled, bool PageStyle::*part) {
        const auto toggle = [this, part] {
            PageStyle style = player_.style();
            style.*part = !(style.*part);
            player_.setStyle(style);
        };
        tickWhile(add(*display, title, {}, enabled, toggle), [this, part] { return player_.style().*part; });
    };
    addStyle(tr("&Dictionary Form"), onTableau, &PageStyle::dictionary);
    addStyle(tr("D&ecimals"), exact, &PageStyle::decimals);
    display->addSeparator();
    for (const auto& [title, rule] : {std::pair{tr("Da&ntzig’s Rule: the Largest Gain Enters"), PivotRule::dantzig},
                                      {tr("&Bland’s Rule: the First Enters"), PivotRule::bland}}) {
        const auto choose = [this, wanted = rule] {
            Settings settings = document().settings();
            settings.pivotRule = wanted;
            document().setSettings(settings);
        };
        tickWhile(add(*display, title, {}, exact, choose),
                  [this, wanted = rule] { return document().settings().pivotRule == wanted; });
    }
}

void StepActions::addHandout() {
    handout = menu_->addMenu(tr("Hand&out"));
    const auto hasSteps = [this] { return player_.lesson() != nullptr; };
    add(*handout, tr("All Steps &with Answers…"), {}, hasSteps, [this] { emit handoutWanted(true); });
    add(*handout, tr("All Steps with&out Answers…"), {}, hasSteps, [this] { emit handoutWanted(false); });
    handout->addSeparator();
    for (const auto& [title, write] : {std::pair{tr("&Copy This Table for a Spreadsheet"), &sheetAsCells},
                                       {tr("Copy This Table as &LaTeX"), &sheetAsLatex},
                                       {tr("Copy This Table as &Markdown"), &sheetAsMarkdown}})
        add(
            *handout, title, {}, [this] { return !player_.page().sheets.empty(); },
            [this, as = write] { QApplication::clipboard()->setText(as(player_.page().sheets[0])); });
}

} // namespace paretoscope
