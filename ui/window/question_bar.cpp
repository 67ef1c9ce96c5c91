#include "ui/window/question_bar.h"

#include "core/editing/guess.h"
#include "core/methods/method_table.h"
#include "core/model/matching.h"
#include "ui/common/widgets.h"
#include "ui/controls/node_picker.h"
#include "ui/document/question_edits.h"
#include "ui/window/method_settings.h"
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
        connect(objectives_[slot], &QComboBox::activated, this, [this, slot] { takeObjective(slot); });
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
