#include "ui/steps/step_actions.h"

#include "ui/lessons/exact_lesson.h"
#include "ui/paint/sheet_text.h"
#include "ui/practice/practice.h"
#include "ui/steps/course_menu.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

namespace paretoscope {

StepActions::StepActions(Document& document, Player& player, QWidget* panel)
    : ActionSet(document, panel), player_(player), panel_(panel), menu_(new QMenu(tr("S&teps"), panel)) {
    addTransport();
    menu_->addSeparator();
    addPractice();
    menu_->addSeparator();
    display = menu_->addMenu(tr("Option&s"));
    new CourseMenu(document, player, *display);
    addHandout();
    connect(&player, &Player::changed, this, &ActionSet::stateChanged);
    connect(&document, &Document::opened, this, [this] {
        if (player_.mode() != Player::Mode::lesson)
            emit panelWanted();
    });
}

void StepActions::addTransport() {
    // With the panel closed, any of them opens it.
    const auto when = [this](const Condition& possible) {
        return [this, possible] {
            return document().problem() &&
                   (!player_.isActive() || (player_.lesson() && !player_.isPractising() && possible()));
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
    const auto addMode = [this](const QString& title, const QString& keys, const Condition& enabled,
                                Player::Mode mode) {
        const auto toggle = [this, mode] {
            const bool leaves = player_.isActive() && player_.mode() == mode;
            emit panelWanted();
            player_.setMode(leaves ? Player::Mode::lesson : mode);
        };
        return tickWhile(add(*menu_, title, keys, enabled, toggle),
                         [this, mode] { return player_.practice() && player_.mode() == mode; });
    };
    practise = addMode(tr("Let &Me Try"), tr("Ctrl+L"), possible, Player::Mode::practice);
    practise->setToolTip(
        tr("Take the steps yourself, with the answer hidden (Ctrl+L). For problems of teaching size."));
    addMode(
        tr("Pivot on Any &Cell"), tr("Ctrl+Shift+L"),
        [this] { return player_.exactLesson() && !player_.exactLesson()->tree(); }, Player::Mode::freePivots);
    const auto command = [this](const QString& title, const QString& keys,
                                const std::function<bool(const Practice&)>& enabled,
                                const std::function<void(Practice&)>& act) {
        return add(
            *menu_, title, keys, [this, enabled] { return player_.isPractising() && enabled(*player_.practice()); },
            [this, act] { player_.practise(act); });
    };
    const auto unfinished = [](const Practice& practice) { return !practice.isFinished(); };
    none = command(
        {}, tr("Alt+0"),
        [](const Practice& practice) { return !practice.isFinished() && !practice.noneTitle().isEmpty(); },
        [](Practice& practice) { practice.choose(noVariable); });
    hint = command(tr("&Hint"), tr("Ctrl+H"), unfinished, &Practice::hint);
    insist = command(tr("Take It &Anyway"), tr("Alt+Return"), &Practice::canInsist, &Practice::insist);
    takeBack = command(tr("&Undo Choice"), tr("Alt+Left"), &Practice::canUndo, &Practice::undo);
    connect(this, &ActionSet::stateChanged, this, [this] {
        const QString title = player_.practice() ? player_.practice()->noneTitle() : QString();
        none->setText(title.isEmpty() ? tr("Nothing Enters") : title);
    });
    none->setText(tr("Nothing Enters"));
    handIn = add(
        *menu_, tr("Save Attemp&t…"), {},
        [this] { return player_.practice() && player_.mode() == Player::Mode::practice; },
        [this] { emit handInWanted(); });
    addMode(
        tr("&Replay Attempt"), {}, [this] { return document().problem() && document().notebook().attempt; },
        Player::Mode::replay);
    menu_->addSeparator();
    add(*menu_, tr("New &Exercises…"), {}, {}, [this] { emit exercisesWanted(); });
    add(*menu_, tr("Mar&k Attempts…"), {}, {}, [this] { emit marksWanted(); });
}

void StepActions::addHandout() {
    handout = menu_->addMenu(tr("Hand&out"));
    const auto mayTell = [this] { return player_.lesson() && !document().exploration().isConcealed(); };
    add(*handout, tr("All Steps &with Answers…"), {}, mayTell, [this] { emit handoutWanted(true); });
    add(
        *handout, tr("W&orksheet…"), {}, [this] { return player_.lesson() != nullptr; },
        [this] { emit handoutWanted(false); });
    add(*handout, tr("&Slides…"), {}, mayTell, [this] { emit slidesWanted(); });
    handout->addSeparator();
    for (const auto& [title, write] : {std::pair{tr("&Copy This Table for a Spreadsheet"), &sheetAsCells},
                                       {tr("Copy This Table as &LaTeX"), &sheetAsLatex},
                                       {tr("Copy This Table as &Markdown"), &sheetAsMarkdown}})
        add(
            *handout, title, {}, [this] { return !player_.page().sheets.empty(); },
            [this, as = write] { QApplication::clipboard()->setText(as(player_.page().sheets[0])); });
}

} // namespace paretoscope
