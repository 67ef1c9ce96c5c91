#include "core/editing/offered_objectives.h"
#include "core/model/limits.h"
#include "ui/controls/attribute_dialog.h"
#include "ui/document/question_edits.h"
#include "ui/window/objective_dialog.h"
#include "ui/window/question_bar.h"

#include <QComboBox>
#include <QMenu>
#include <QToolButton>

// The part of the question bar that chooses the objectives.
namespace paretoscope {
namespace {

/// In place of a spelling, which never starts like this.
const QString askForOne = QStringLiteral("?");
const QString askForColumn = QStringLiteral("?attribute");

/// What else a program with one objective could trade it against. A longer list would be no help in choosing.
std::vector<Objective> rowsAndVariablesOf(const Program& program) {
    constexpr std::size_t mostOfEach = 100;
    std::vector<Objective> found;
    for (const Row& row : program.rows)
        if (!row.name.empty() && row.lower != row.upper && found.size() < mostOfEach)
            found.push_back({.name = row.name,
                             .sense = row.upper < infinity ? Sense::minimise : Sense::maximise,
                             .measure = Measure::linear});
    for (const Variable& variable : std::span(program.variables).first(std::min(program.variables.size(), mostOfEach)))
        found.push_back({.name = variable.name, .measure = Measure::linear});
    return found;
}

} // namespace

void QuestionBar::takeObjective(std::size_t slot) {
    const QString spelling = objectives_[slot]->currentData().toString();
    spelling == askForOne      ? askForObjective(slot)
    : spelling == askForColumn ? askForAttribute(slot)
                               : chooseObjective(slot, spelling.toStdString());
}

std::vector<Objective> QuestionBar::offered() const {
    std::vector<Objective> objectives =
        offeredObjectives(*document_.problem(), kindOf(*document_.problem(), document_.question()));
    if (form() == Form::amount && document_.network()->findColumn("flow") < 0)
        objectives.push_back(builtInObjective(Measure::flow));
    return objectives;
}

void QuestionBar::fillMore() {
    const std::vector<std::string>& chosen = document_.question().objectives;
    std::vector<Objective> choices;
    choices.reserve(chosen.size());
    for (const std::string& spelling : chosen)
        choices.push_back(findObjective(*document_.problem(), spelling).value_or(Objective{spelling}));
    for (const Objective& objective : offered())
        if (objective.measure != Measure::flow && std::ranges::count(choices, objective.name, &Objective::name) == 0)
            choices.push_back(objective);
    // The menu may be running one of its actions just now.
    for (QAction* old : more_->menu()->actions()) {
        more_->menu()->removeAction(old);
        old->deleteLater();
    }
    for (std::size_t slot = objectives_.size(); slot < choices.size(); ++slot) {
        QAction* action = more_->menu()->addAction(
            FrontierWording::goal(choices[slot]).replace(u'&', QStringLiteral("&&")), this,
            [this, slot, spelling = slot < chosen.size() ? std::string() : choices[slot].spelling()] {
                chooseObjective(std::min(slot, document_.question().objectives.size()), spelling);
            });
        action->setCheckable(true);
        action->setChecked(slot < chosen.size());
        action->setEnabled(slot < chosen.size() || chosen.size() < limits::objectives);
    }
    more_->menu()
        ->addAction(document_.program() ? tr("Variable, constraint or formula…") : tr("Formula…"), this,
                    [this] { askForObjective(document_.question().objectives.size()); })
        ->setEnabled(chosen.size() < limits::objectives);
    const QString third = chosen.size() == 3
                              ? fontMetrics().elidedText(FrontierWording::goal(choices[2]), Qt::ElideRight, 110)
                              : QString();
    more_->setText(chosen.size() <= 2   ? tr("+")
                   : chosen.size() == 3 ? tr("and %1").arg(third).replace(u'&', QStringLiteral("&&"))
                                        : tr("and %1 more").arg(chosen.size() - 2));
    more_->setVisible(chosen.size() >= 2);
}

void QuestionBar::fillObjectives(QComboBox& box, std::size_t slot) const {
    box.clear();
    const auto add = [&](const Objective& objective) {
        box.addItem(FrontierWording::goal(objective), text(objective.spelling()));
    };
    std::vector<Objective> choices = offered();
    if (const Program* program = document_.program(); program && program->objectives.size() == 1 && slot > 0)
        std::ranges::move(rowsAndVariablesOf(*program), std::back_inserter(choices));
    std::ranges::for_each(choices, add);
    if (document_.program())
        box.insertItem(static_cast<int>(offered().size()), tr("Variable, constraint or formula…"), askForOne);
    if (document_.network()) {
        box.insertItem(0, tr("Formula…"), askForOne);
        box.insertItem(1, tr("New attribute…"), askForColumn);
        box.insertSeparator(2);
    }
    box.insertSeparator(box.count());
    for (Objective objective : choices) {
        objective.sense = objective.sense == Sense::minimise ? Sense::maximise : Sense::minimise;
        if (objective.measure == Measure::sum || objective.measure == Measure::linear)
            add(objective);
    }
    const std::vector<std::string>& chosen = document_.question().objectives;
    if (slot > 0 || chosen.empty()) {
        box.insertSeparator(box.count());
        box.addItem(tr("nothing"), QString());
    }
    if (slot >= chosen.size())
        return box.setCurrentIndex(box.count() - 1);
    const std::optional<Objective> objective = findObjective(*document_.problem(), chosen[slot]);
    const QString spelling = text(objective ? objective->spelling() : chosen[slot]);
    if (box.findData(spelling) < 0)
        box.addItem(objective ? FrontierWording::goal(*objective) : spelling, spelling);
    box.setCurrentIndex(box.findData(spelling));
}

void QuestionBar::chooseObjective(std::size_t slot, const std::string& spelling) {
    const Problem& problem = *document_.problem();
    const Form before = form();
    Request request = document_.request();
    Question& question = request.question;
    std::vector<std::string>& chosen = question.objectives;
    chosen.resize(std::max(chosen.size(), slot + 1));
    // Picking one of the other objectives swaps the two.
    for (std::string& other : chosen)
        if (const std::optional<Objective> objective = findObjective(problem, other);
            objective && objective->spelling() == spelling)
            other = std::string(chosen[slot]);
    chosen[slot] = spelling;
    std::erase(chosen, std::string());
    if (isAmountSent(problem, spelling))
        question.amount.reset();
    else if (before == Form::amount && !question.amount &&
             std::ranges::none_of(chosen, [&](const std::string& name) { return isAmountSent(problem, name); }))
        question.amount = Decimal{1, 0};
    fitMethod(problem, request);
    document_.setRequest(request);
    refresh();
}

void QuestionBar::askForObjective(std::size_t slot) {
    const std::vector<std::string>& chosen = document_.question().objectives;
    auto* dialog = new ObjectiveDialog(
        document_.problem(), slot < chosen.size() ? findObjective(*document_.problem(), chosen[slot]) : std::nullopt,
        document_.question(), this);
    connect(dialog, &ObjectiveDialog::chosen, this,
            [this, slot](const std::string& spelling) { chooseObjective(slot, spelling); });
    refresh();
    dialog->open();
}

void QuestionBar::askForAttribute(std::size_t slot) {
    auto* dialog = new AttributeDialog(document_, Owner::arcs, -1, this);
    dialog->startsAtOne = true;
    connect(dialog, &AttributeDialog::added, this, [this, slot](const std::string& name) {
        if (!document_.network()->columns.back().isBound())
            chooseObjective(slot, "min:" + name);
    });
    refresh();
    dialog->open();
}

} // namespace paretoscope
