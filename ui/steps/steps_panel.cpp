#include "ui/steps/steps_panel.h"

#include "core/kinds/kinds.h"
#include "core/methods/method_table.h"
#include "core/solve.h"
#include "ui/common/colours.h"
#include "ui/common/widgets.h"
#include "ui/controls/picture_view.h"
#include "ui/controls/sheet_view.h"
#include "ui/practice/practice.h"
#include "ui/steps/diagram_view.h"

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
    stage_ = new QFrame(this);
    stage_->setObjectName("stage");
    stage_->setProperty("card", true);
    stage_->installEventFilter(this);
    (new QVBoxLayout(stage_))->addWidget(plot_ = new PictureView);
    body_ = new QHBoxLayout;
    body_->setSpacing(8);
    body_->addWidget(diagram_ = new DiagramView);
    connect(diagram_, &DiagramView::pageChosen, player_, [this](int page) {
        if (!player_->practice())
            player_->goTo(page);
    });
    body_->addWidget(tables_ = new QWidget);
    auto* tables = new QBoxLayout(QBoxLayout::LeftToRight, tables_);
    tables->setContentsMargins({});
    for (SheetView*& sheet : sheets_) {
        tables->addWidget(sheet = new SheetView);
        connect(sheet, &SheetView::cellChosen, this, [this](const Sheet::Cell& cell) {
            player_->practise([&](Practice& practice) { practice.click(cell); });
        });
        connect(sheet, &SheetView::cellTyped, this, [this](int row, int column, const QString& typed) {
            player_->practise([&](Practice& practice) { practice.type(row, column, typed); });
        });
    }
    tables->addStretch();
    body_->addWidget(words_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 2);
    layout->setSpacing(4);
    layout->addLayout(makeControls());
    layout->addLayout(body_, 1);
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
    practice->addWidget(buttonFor(commands_->handIn, "handIn"));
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
    connect(player_, &Player::changed, options,
            [this, options] { options->setVisible(!commands_->display->isEmpty()); });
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
        return tr("There are no steps until the problem can be solved.") + u' ' + translated(*exploration.refusal());
    if (answer && !resolve(*answer->problem, document_.question()).hasSteps)
        return translated(paretoscope::whyNoSteps());
    if (const Method* method = answer ? findMethod(answer->result.method) : nullptr;
        method && method->shows == Method::Shows::nothing)
        return tr("%1 solves whole problems at a time, and has no pivots to show. Choose the method Automatic.")
            .arg(translated(method->title));
    if (answer && answer->result.status == Status::infeasible)
        return tr("No step was needed to see this. %1").arg(translated(answer->result.messages.back()));
    return tr("Press Solve to run the method and record its steps.");
}

QString StepsPanel::position() const {
    const QString& stage = player_->page().stage;
    const QString at = QLocale().toString(player_->index() + 1);
    const QString count = QLocale().toString(player_->pageCount());
    if (!player_->lesson())
        return {};
    if (player_->mode() == Player::Mode::replay)
        return tr("Move %1 of %2 · %3").arg(at, count, text(player_->practice()->attempt().student));
    return player_->practice() ? tr("Your turn · %1").arg(stage) : tr("Step %1 of %2 · %3").arg(at, count, stage);
}

void StepsPanel::arrange() {
    const Page& page = player_->page();
    const Lesson* lesson = player_->lesson();
    // Between two runs it stays as it is, so that typing does not make the window jump.
    const bool isBetweenRuns =
        !lesson && player_->isActive() && !document_.exploration().current() &&
        (!document_.exploration().refusal() || (document_.program() && document_.program()->flaw));
    const bool uses = document_.exploration().isConcealed() ||
                      (isBetweenRuns ? usesStage_
                                     : lesson && (lesson->objectiveCount() == 1 || page.plot ||
                                                  player_->mode() == Player::Mode::practice));
    plot_->present(page.plot);
    plot_->setVisible(static_cast<bool>(page.plot));
    diagram_->setVisible(page.diagram.diagram != nullptr);
    const QWidget* staged = !uses || page.plot     ? nullptr
                            : page.diagram.diagram ? static_cast<QWidget*>(diagram_)
                                                   : tables_;
    for (QWidget* part : {static_cast<QWidget*>(diagram_), tables_}) {
        if ((part == staged) == (part->parentWidget() == stage_))
            continue;
        if (part == staged)
            stage_->layout()->addWidget(part);
        else
            body_->insertWidget(part == diagram_ ? 0 : body_->indexOf(words_), part);
    }
    static_cast<QBoxLayout*>(tables_->layout())
        ->setDirection(tables_ == staged ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    tables_->setSizePolicy(tables_ == staged ? QSizePolicy::Ignored : QSizePolicy::Maximum, QSizePolicy::Ignored);
    for (SheetView* sheet : sheets_)
        sheet->setSizePolicy(QSizePolicy::Maximum, tables_ == staged ? QSizePolicy::Maximum : QSizePolicy::Expanding);
    if (std::exchange(usesStage_, uses) != uses)
        emit stageChanged();
}

void StepsPanel::showSheets() {
    std::vector<Sheet> sheets = player_->page().sheets;
    if (player_->page().outcome && tables_->parentWidget() == stage_)
        sheets.push_back(*player_->page().outcome);
    SheetView* asking = sheets_[0];
    for (std::size_t slot = 0; slot < sheets_.size(); ++slot) {
        const bool shown = slot < sheets.size() && !sheets[slot].onPaperOnly;
        if (!shown && sheets_[slot]->hasFocus())
            sheets_[0]->setFocus();
        sheets_[slot]->setVisible(shown);
        if (!shown)
            continue;
        sheets_[slot]->setSheet(sheets[slot], player_->isPractising());
        if (sheets[slot].takesAnswers)
            asking = sheets_[slot];
    }
    if (player_->isPractising() && isVisible() && (asking != sheets_[0] || !player_->practice()->canUndo()))
        asking->setFocus();
}

void StepsPanel::zoomSheets() {
    if (std::exchange(zoomedFor_, player_->lesson()) != player_->lesson())
        zoom_ = largestZoom;
    const bool isStaged = tables_->parentWidget() == stage_;
    const auto fits = [this] {
        QSize room = stage_->layout()->contentsRect().size();
        for (const SheetView* sheet : sheets_)
            if (!sheet->isHidden() &&
                ((room.rheight() -= sheet->sizeHint().height()) < 0 || sheet->sizeHint().width() > room.width()))
                return false;
        return true;
    };
    for (;; zoom_ = std::max(zoom_ - 0.1, 1.0)) {
        for (SheetView* sheet : sheets_)
            sheet->setZoom(isStaged ? zoom_ : 1);
        if (!isStaged || zoom_ == 1 || fits())
            return;
    }
}

bool StepsPanel::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        zoom_ = largestZoom;
        zoomSheets();
    }
    return false;
}

void StepsPanel::refresh() {
    const Page& page = player_->page();
    const Practice* practice = player_->practice();
    arrange();
    showSheets();
    zoomSheets();
    transport_->setVisible(!player_->isPractising());
    practice_->setVisible(player_->isPractising());

    const QSignalBlocker quiet(scrubber_);
    scrubber_->setEnabled(player_->pageCount() > 1);
    scrubber_->setRange(0, std::max(0, player_->pageCount() - 1));
    scrubber_->setPageStep(std::max(1, player_->pageCount() / 20));
    scrubber_->setValue(player_->index());
    position_->setText(position());
    if (page.diagram.diagram)
        diagram_->present(page.diagram);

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
    if (!turnByKey(event->key()))
        QWidget::keyPressEvent(event);
}

bool StepsPanel::turnByKey(int pressed) {
    for (const auto& [key, action] : {std::pair{Qt::Key_Home, commands_->first},
                                      {Qt::Key_Left, commands_->back},
                                      {Qt::Key_PageUp, commands_->back},
                                      {Qt::Key_Space, commands_->play},
                                      {Qt::Key_Right, commands_->forward},
                                      {Qt::Key_PageDown, commands_->forward},
                                      {Qt::Key_Down, commands_->nextVertex},
                                      {Qt::Key_End, commands_->last}})
        if (pressed == key) {
            action->trigger();
            return true;
        }
    if (pressed == Qt::Key_Up)
        player_->goToVertex(-1);
    return pressed == Qt::Key_Up;
}

} // namespace paretoscope
