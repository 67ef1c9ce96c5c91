#include "ui/window/question_bar.h"

#include "core/editing/guess.h"
#include "core/methods/method_table.h"
#include "core/model/limits.h"
#include "core/model/matching.h"
#include "ui/common/widgets.h"
#include "ui/controls/attribute_dialog.h"
#include "ui/controls/node_picker.h"
#include "ui/document/question_edits.h"
#include "ui/window/method_settings.h"
#include "ui/window/objective_dialog.h"
#include "ui/window/waypoint_bar.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QStylePainter>
#include <QToolButton>

#include <algorithm>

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

/// As wide as the word it shows, like a word in a sentence, and narrower when the window is.
class WordBox : public QComboBox {
public:
    WordBox(const char* name, const QString& description) {
        setObjectName(name);
        setAccessibleName(description);
        setMaxVisibleItems(24);
    }

    QSize sizeHint() const override {
        return {std::min(fontMetrics().horizontalAdvance(currentText()), 220) + 38, QComboBox::sizeHint().height()};
    }
    QSize minimumSizeHint() const override { return {std::min(sizeHint().width(), 104), sizeHint().height()}; }

    void showPopup() override {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 40);
        QComboBox::showPopup();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QStyleOptionComboBox box;
        initStyleOption(&box);
        const QRect room = style()->subControlRect(QStyle::CC_ComboBox, &box, QStyle::SC_ComboBoxEditField, this);
        box.currentText = fontMetrics().elidedText(box.currentText, Qt::ElideRight, room.width() - 2);
        QStylePainter painter(this);
        painter.drawComplexControl(QStyle::CC_ComboBox, box);
        painter.drawControl(QStyle::CE_ComboBoxLabel, box);
    }
};

} // namespace

QuestionBar::QuestionBar(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), row_(new QHBoxLayout), task_(new WordBox("task", tr("Kind of question"))),
      amount_(new QLineEdit), from_(new NodePicker(document)),
      to_(new NodePicker(document)), objectives_{new WordBox("firstObjective", tr("First objective")),
                                                 new WordBox("secondObjective", tr("Second objective"))},
      travel_(new WordBox("travel", tr("Way of travelling"))), method_(new WordBox("method", tr("Method"))),
      more_(new QToolButton), waypoints_(new QToolButton) {
    auto* secondLine = new WaypointBar(document);
    auto* lines = new QVBoxLayout(this);
    lines->setContentsMargins({});
    lines->setSpacing(4);
    lines->addLayout(row_);
    lines->addWidget(secondLine);
    waypoints_->setObjectName("waypoints");
    waypoints_->setText(tr("via…"));
    waypoints_->setAutoRaise(true);
    waypoints_->setAccessibleName(tr("Nodes to pass through or to avoid"));
    waypoints_->setToolTip(waypoints_->accessibleName());
    connect(waypoints_, &QToolButton::clicked, secondLine, &WaypointBar::startChoosing);
    more_->setObjectName("moreObjectives");
    more_->setAccessibleName(tr("Further objectives"));
    more_->setToolTip(tr("Trade three or more objectives"));
    more_->setPopupMode(QToolButton::InstantPopup);
    more_->setMenu(new QMenu(more_));
    more_->setStyleSheet(QStringLiteral("QToolButton::menu-indicator { image: none; }"));
    amount_->setObjectName("amount");
    amount_->setAccessibleName(tr("Amount to send"));
    amount_->setPlaceholderText(tr("any"));
    amount_->setToolTip(tr("The amount to send. Leave it empty to trade the amount itself."));
    amount_->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 7 + 8);
    from_->setObjectName("from");
    from_->setAccessibleName(tr("From node"));
    to_->setObjectName("to");
    to_->setAccessibleName(tr("To node"));
    for (const auto& [picker, end] : {std::pair{from_, &Question::from}, {to_, &Question::to}}) {
        picker->setToolTip(tr("Type any part of a name, or right-click a node in the drawing"));
        connect(picker, &NodePicker::chosen, this,
                [this, which = end](const std::string& name) { document_.setEnd(which, name); });
    }
    amountParts_ = {faintLabel(tr("of")), amount_};
    endParts_ = {faintLabel(tr("from")), from_, faintLabel(tr("to")), to_};
    travel_->addItems({tr("by car"), tr("by bike"), tr("on foot")});
    connect(travel_, &QComboBox::activated, this, [this](int chosen) {
        if (document_.network()->map->travel != static_cast<Travel>(chosen))
            document_.reload(static_cast<Travel>(chosen));
    });
    connect(&document, &Document::reloadFailed, this, &QuestionBar::refresh);
    const QList<QWidget*> rest{
        waypoints_,     travel_, faintLabel(tr("trading")), objectives_[0], faintLabel(tr("against")),
        objectives_[1], more_,   faintLabel(tr("method")),  method_,        new MethodSettings(document)};
    row_->setContentsMargins({});
    row_->setSpacing(7);
    for (QWidget* part : QList<QWidget*>{task_} + amountParts_ + endParts_ + rest)
        row_->addWidget(part);
    row_->addStretch(1);

    connect(task_, &QComboBox::activated, this,
            [this] { chooseForm(static_cast<Form>(task_->currentData().toInt())); });
    connect(amount_, &QLineEdit::editingFinished, this, &QuestionBar::chooseAmount);
    for (std::size_t slot = 0; slot < objectives_.size(); ++slot)
        connect(objectives_[slot], &QComboBox::activated, this, [this, slot] {
            const QString spelling = objectives_[slot]->currentData().toString();
            spelling == askForOne      ? askForObjective(slot)
            : spelling == askForColumn ? askForAttribute(slot)
                                       : chooseObjective(slot, spelling.toStdString());
        });
    connect(method_, &QComboBox::activated, this, [this] {
        Settings settings = document_.settings();
        settings.method = method_->currentData().toString().toStdString();
        document_.setSettings(settings);
    });
    connect(&document, &Document::questionChanged, this, &QuestionBar::refresh);
}

void QuestionBar::addButton(QWidget* button) {
    row_->addWidget(button);
}

QuestionBar::Form QuestionBar::form() const {
    const Question& question = document_.question();
    switch (kindOf(*document_.problem(), question)) {
    case Kind::routes:
        return Form::routes;
    case Kind::backup:
        return question.backup == Backup::node ? Form::nodeBackup : Form::linkBackup;
    case Kind::demands:
        return Form::demands;
    case Kind::flow:
        return sendsAnAmount(*document_.problem(), question) ? Form::amount
               : question.spare                              ? Form::spare
                                                             : Form::supplies;
    case Kind::plan:
        return Form::program;
    }
    unreachable();
}

void QuestionBar::refresh() {
    // While a text cannot be read, the sentence stays as it was.
    if (!document_.problem() ||
        (document_.program() && document_.program()->flaw && task_->currentData() == static_cast<int>(Form::program)))
        return;
    fillForms();
    for (std::size_t slot = 0; slot < objectives_.size(); ++slot)
        fillObjectives(*objectives_[slot], slot);
    fillMore();
    fillMethods();
    from_->present(document_.question().from);
    to_->present(document_.question().to);
    const std::optional<Decimal>& amount = document_.question().amount;
    amount_->setText(amount ? typedNumber(*amount) : QString());
    const Form shown = form();
    for (QWidget* part : amountParts_)
        part->setVisible(shown == Form::amount);
    for (QWidget* part : endParts_)
        part->setVisible(shown == Form::amount || shown == Form::routes || shown == Form::linkBackup ||
                         shown == Form::nodeBackup);
    waypoints_->setVisible(shown == Form::routes);
    const MapData* map = document_.network() ? document_.network()->map.get() : nullptr;
    travel_->setVisible(map && map->travel);
    travel_->setCurrentIndex(map ? static_cast<int>(map->travel.value_or(Travel::car)) : 0);
    for (QComboBox* box : {task_, travel_, objectives_[0], objectives_[1], method_})
        box->updateGeometry();
}

void QuestionBar::fillForms() {
    task_->clear();
    const auto add = [this](Form form, const QString& title, const QString& toolTip) {
        task_->addItem(title, static_cast<int>(form));
        task_->setItemData(task_->count() - 1, toolTip, Qt::ToolTipRole);
    };
    if (const Network* network = document_.network()) {
        add(Form::routes, tr("Routes"), tr("Single paths between two nodes (bi-objective shortest paths)"));
        add(Form::linkBackup, tr("Route + backup (links)"), tr("A route and a backup that share no link"));
        add(Form::nodeBackup, tr("Route + backup (nodes)"),
            tr("A route and a backup that share no node but their ends"));
        add(Form::amount, tr("Flow"), tr("An amount between two nodes, split as needed within the capacities"));
        if (!network->demands.empty()) {
            add(Form::demands, tr("Demands"),
                tr("Many origins and destinations that share the capacities (multi-commodity flow)"));
        } else if (network->forcesFlow()) {
            add(Form::supplies, tr("Flow of the supplies"),
                tr("From the nodes’ supplies to their demands (minimum-cost flow)"));
            add(Form::spare, tr("Flow within the supplies"), tr("The same, with each supply as an upper limit"));
        }
    } else {
        const bool whole =
            !document_.question().relax && std::ranges::any_of(document_.program()->variables, &Variable::integer);
        add(Form::program,
            whole && !std::ranges::all_of(document_.program()->variables, &Variable::integer) ? tr("Mixed program")
            : whole                                                                           ? tr("Integer program")
                                                                                              : tr("Linear program"),
            tr("Plans that meet all constraints"));
    }
    task_->setCurrentIndex(task_->findData(static_cast<int>(form())));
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

void QuestionBar::fillMethods() {
    method_->clear();
    method_->addItem(tr("Automatic"), text(automaticMethod));
    for (const Method& method : methods()) {
        if (answers(method, *document_.problem(), document_.request()) || method.name == document_.settings().method) {
            method_->addItem(translated(method.title), text(method.name));
            method_->setItemData(method_->count() - 1, translated(method.summary), Qt::ToolTipRole);
        }
    }
    method_->setCurrentIndex(method_->findData(text(document_.settings().method)));
}

void QuestionBar::chooseForm(Form chosen) {
    if (chosen == form())
        return;
    Request request = document_.request();
    Question& question = request.question;

    question.amount = chosen == Form::amount ? std::optional(Decimal{1, 0}) : std::nullopt;
    question.backup = chosen == Form::linkBackup   ? Backup::link
                      : chosen == Form::nodeBackup ? Backup::node
                                                   : Backup::none;
    switch (chosen) {
    case Form::routes:
    case Form::linkBackup:
    case Form::nodeBackup:
    case Form::amount:
        if (question.from.empty() || question.to.empty())
            std::tie(question.from, question.to) = guessEnds(*document_.network(), question.undirected);
        fitToKind(*document_.problem(), request,
                  chosen == Form::amount   ? Kind::flow
                  : chosen == Form::routes ? Kind::routes
                                           : Kind::backup);
        break;
    case Form::supplies:
    case Form::spare:
    case Form::demands:
        question.from = question.to = {};
        question.spare = chosen == Form::spare;
        fitToKind(*document_.problem(), request, chosen == Form::demands ? Kind::demands : Kind::flow);
        break;
    case Form::program: // a program has no other
        break;
    }
    document_.setRequest(request);
    refresh();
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

void QuestionBar::chooseAmount() {
    if (!amount_->isModified() || form() != Form::amount)
        return;
    Request request = document_.request();
    Question& question = request.question;
    const std::optional<Decimal> amount = parseTypedNumber(amount_->text());
    if (amount) {
        question.amount = amount;
        fitToKind(*document_.problem(), request, Kind::flow);
    } else if (amount_->text().trimmed().isEmpty() && question.amount && !question.objectives.empty()) {
        question.amount.reset();
        question.objectives = {question.objectives[0], builtInObjective(Measure::flow).spelling()};
    }
    document_.setRequest(request);
    refresh();
}

} // namespace paretoscope
