#include "ui/steps/steps_panel.h"

#include "core/methods/method_table.h"
#include "ui/common/colours.h"
#include "ui/common/widgets.h"
#include "ui/controls/sheet_view.h"
#include "ui/steps/diagram_view.h"
#include "ui/steps/practice.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QTextBrowser>
#include <QToolButton>

namespace paretoscope {
namespace {

/// It shows `glyph`, or else the action's own words.
QWidget* buttonFor(QAction* action, const char* name, const QString& glyph = {}) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setAccessibleName(action->iconText());
    if (!glyph.isEmpty())
        action->setIconText(glyph);
    button->setDefaultAction(action);
    button->setFocusPolicy(Qt::TabFocus);
    button->setMinimumWidth(34);
    return button;
}

QWidget* buttonFor(QMenu* menu) {
    auto* button = new QPushButton(menu->menuAction()->iconText());
    button->setMenu(menu);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

StepsPanel::StepsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), player_(new Player(document, this)),
      commands_(new StepActions(document, *player_, this)), words_(new QTextBrowser) {
    setAccessibleName(tr("Steps"));
    setFocusPolicy(Qt::StrongFocus);
    words_->setObjectName("why");
    words_->setAccessibleName(tr("Explanation"));
    words_->setFrameShape(QFrame::NoFrame);
    words_->setFocusPolicy(Qt::TabFocus);
    words_->setMinimumSize(340, 50);
    words_->setSizePolicy(QSizePolicy::MinimumExpanding, QSizePolicy::Ignored);
    auto* body = new QHBoxLayout;
    body->setSpacing(8);
    body->addWidget(diagram_ = new DiagramView);
    connect(diagram_, &DiagramView::pageChosen, player_, &Player::goTo);
    for (SheetView*& sheet : sheets_) {
        body->addWidget(sheet = new SheetView);
        connect(sheet, &SheetView::cellChosen, this, [this](const Sheet::Cell& cell) {
            if (const int variable = player_->practice()->wantsLeaving() ? cell.asLeaving : cell.asEntering;
                variable >= 0)
                player_->practise([variable](Practice& practice) { practice.choose(variable); });
        });
    }
    body->addWidget(words_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 2);
    layout->setSpacing(4);
    layout->addLayout(makeControls());
    layout->addLayout(body, 1);
    connect(player_, &Player::changed, this, &StepsPanel::refresh);
}

QLayout* StepsPanel::makeControls() {
    const auto addRow = [](QWidget*& holder) {
        auto* row = new QHBoxLayout(holder = new QWidget);
        row->setContentsMargins({});
        row->setSpacing(4);
        return row;
    };
    QHBoxLayout* transport = addRow(transport_);
    transport->addWidget(buttonFor(commands_->first, "first", tr("|◀")));
    transport->addWidget(buttonFor(commands_->back, "back", tr("◀")));
    transport->addWidget(buttonFor(commands_->play, "play"));
    transport->addWidget(buttonFor(commands_->forward, "forward", tr("▶")));
    transport->addWidget(buttonFor(commands_->last, "last", tr("▶|")));
    transport->addWidget(buttonFor(commands_->nextVertex, "nextVertex"));
    auto* speed = new QComboBox;
    speed->setObjectName("speed");
    speed->setAccessibleName(tr("Speed"));
    speed->setToolTip(tr("Steps a second while playing"));
    speed->setFocusPolicy(Qt::TabFocus);
    for (const double rate : {0.2, 0.5, 1.0, 5.0, 20.0, 200.0, 5000.0})
        speed->addItem(tr("%1/s").arg(formatNumber(rate)), rate);
    speed->setCurrentIndex(1);
    connect(speed, &QComboBox::currentIndexChanged, this,
            [this, speed] { player_->setSpeed(speed->currentData().toDouble()); });
    transport->addWidget(speed);
    transport->addSpacing(8);
    scrubber_ = new QSlider(Qt::Horizontal);
    scrubber_->setObjectName("scrubber");
    scrubber_->setAccessibleName(tr("Step"));
    connect(scrubber_, &QSlider::valueChanged, player_, &Player::goTo);
    transport->addWidget(scrubber_, 1);

    QHBoxLayout* practice = addRow(practice_);
    practice->addWidget(buttonFor(commands_->none, "none"));
    practice->addWidget(buttonFor(commands_->hint, "hint"));
    practice->addWidget(buttonFor(commands_->insist, "insist"));
    practice->addWidget(buttonFor(commands_->takeBack, "takeBack"));
    practice->addWidget(buttonFor(commands_->exercises));
    practice->addStretch();

    position_ = new ElidedLabel;
    position_->setObjectName("position");
    position_->setIndent(8);
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(transport_, 2);
    row->addWidget(practice_, 2);
    row->addWidget(position_, 1);
    row->addWidget(buttonFor(commands_->practise, "practise"));
    QWidget* options = buttonFor(commands_->display);
    connect(player_, &Player::changed, options, [this, options] { options->setVisible(player_->canPractise()); });
    row->addWidget(options);
    row->addWidget(buttonFor(commands_->handout));
    return row;
}

QString StepsPanel::whyNoSteps() const {
    const Exploration& exploration = document_.exploration();
    const Answer* answer = exploration.current();
    if (exploration.isSolving() || document_.live().isWaiting())
        return tr("Solving… The steps appear when the run ends or is stopped.");
    if (exploration.refusal())
        return tr("There are no steps until the problem can be solved.");
    if (const Method* method = answer ? findMethod(answer->result.method) : nullptr;
        method && method->shows == Method::Shows::nothing)
        return tr("%1 solves whole problems at a time, and has no pivots to show. Choose the method Automatic.")
            .arg(translated(method->title));
    if (answer && answer->result.status == Status::infeasible)
        return tr("No step was needed to see this. %1").arg(translated(answer->result.messages.back()));
    return tr("Press Solve to run the method and record its steps.");
}

void StepsPanel::refresh() {
    const Page& page = player_->page();
    const Practice* practice = player_->practice();
    const bool startsPractice = practice && practice_->isHidden();
    transport_->setVisible(!practice);
    practice_->setVisible(practice != nullptr);
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setEnabled(player_->pageCount() > 1);
    scrubber_->setRange(0, std::max(0, player_->pageCount() - 1));
    scrubber_->setPageStep(std::max(1, player_->pageCount() / 20));
    scrubber_->setValue(player_->index());
    position_->setText(!player_->lesson() ? QString()
                       : practice         ? tr("Your turn · %1").arg(page.stage)
                                          : tr("Step %1 of %2 · %3")
                                        .arg(QLocale().toString(player_->index() + 1),
                                             QLocale().toString(player_->pageCount()), page.stage));

    const Lesson* lesson = player_->lesson();
    diagram_->setVisible(lesson && lesson->diagram);
    if (lesson && lesson->diagram)
        diagram_->present(lesson->diagram, player_->index(), player_->index() + 1 < player_->pageCount());
    for (std::size_t slot = 0; slot < sheets_.size(); ++slot) {
        const bool shown = slot < page.sheets.size() && !page.sheets[slot].onPaperOnly;
        if (!shown && sheets_[slot]->hasFocus())
            sheets_[0]->setFocus();
        sheets_[slot]->setVisible(shown);
        if (shown)
            sheets_[slot]->setSheet(page.sheets[slot], practice != nullptr);
    }
    if (startsPractice)
        sheets_[0]->setFocus();
    const Colours colours = Colours::of(QApplication::palette());
    const QStringList sentences = player_->lesson() ? page.sentences : QStringList{whyNoSteps()};
    QString html;
    for (int index = 0; index < sentences.size(); ++index) {
        const Practice::Verdict verdict = practice && index == 0 ? practice->verdict() : Practice::Verdict::none;
        const QColor ink = verdict == Practice::Verdict::wrong   ? colours.trouble
                           : verdict == Practice::Verdict::right ? colours.number
                                                                 : colours.ink;
        html += QStringLiteral("<p style='margin: 0 0 6px 0; color: %1'>%2</p>")
                    .arg(ink.name(), sentences[index].toHtmlEscaped());
    }
    words_->setHtml(html);
}

void StepsPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && position_)
        refresh();
}

void StepsPanel::keyPressEvent(QKeyEvent* event) {
    // A presenter's clicker sends the page keys.
    for (const auto& [key, action] : {std::pair{Qt::Key_Home, commands_->first},
                                      {Qt::Key_Left, commands_->back},
                                      {Qt::Key_PageUp, commands_->back},
                                      {Qt::Key_Space, commands_->play},
                                      {Qt::Key_Right, commands_->forward},
                                      {Qt::Key_PageDown, commands_->forward},
                                      {Qt::Key_Down, commands_->nextVertex},
                                      {Qt::Key_End, commands_->last}})
        if (event->key() == key)
            return action->trigger();
    if (event->key() == Qt::Key_Up)
        player_->goToVertex(-1);
    else
        QWidget::keyPressEvent(event);
}

} // namespace paretoscope
