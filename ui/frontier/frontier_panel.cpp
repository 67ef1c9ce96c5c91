#include "ui/frontier/frontier_panel.h"

#include "core/frontier/weights.h"
#include "ui/common/price_wording.h"
#include "ui/common/widgets.h"
#include "ui/document/question_edits.h"
#include "ui/frontier/banner.h"
#include "ui/frontier/chart_view.h"
#include "ui/frontier/many_page.h"
#include "ui/frontier/pgfplots.h"
#include "ui/frontier/solution_pager.h"
#include "ui/frontier/weight_strip.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSlider>
#include <QStackedWidget>

namespace paretoscope {
namespace {

constexpr int sliderSteps = 1000;

Code causeOfNoAnswer(const Exploration& exploration) {
    const Answer* answer = exploration.current();
    return exploration.refusal() ? exploration.refusal()->code
           : answer && answer->result.status == Status::infeasible && !answer->result.messages.empty()
               ? answer->result.messages.back().code
               : Code::note;
}

} // namespace

FrontierPanel::FrontierPanel(Document& document, QMenu* exportMenu, QWidget* parent)
    : QFrame(parent), document_(document) {
    setProperty("card", true);
    QLabel* title = plainLabel(tr("Frontier"));
    title->setProperty("heading", true);
    title->setToolTip(
        tr("The non-dominated points: none can be improved in one objective without losing in the other"));
    selected_ = new ElidedLabel;
    selected_->setObjectName("selectedValues");
    fit_ = new QPushButton(tr("Show all"));
    fit_->setObjectName("fitChart");
    fit_->setToolTip(tr("Undo the zoom. The mouse wheel zooms, and dragging pans."));
    refine_ = new QPushButton(tr("Refine here"));
    refine_->setObjectName("refine");
    refine_->setToolTip(tr("Solve only the part that is in view, which is quicker and comes out finer"));
    refine_->hide();
    whole_ = new QPushButton(tr("Whole frontier"));
    whole_->setObjectName("wholeFrontier");
    whole_->hide();
    export_ = new QPushButton(tr("Export"));
    export_->setMenu(exportMenu);
    auto* header = new QHBoxLayout;
    header->setSpacing(10);
    header->addWidget(title);
    header->addWidget(selected_, 1);
    header->addStretch();
    header->addWidget(new SolutionPager(document.exploration()));
    header->addWidget(refine_);
    header->addWidget(whole_);
    header->addWidget(fit_);
    header->addWidget(export_);

    pages_ = new QStackedWidget;
    pages_->addWidget(makeChartPage());
    pages_->addWidget(makeNoticePage());
    pages_->addWidget(many_ = new ManyPage(document.exploration(), document.choosing()));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 6, 8, 6);
    layout->setSpacing(2);
    layout->addLayout(header);
    layout->addWidget(new Banner(document));
    QLabel* description = faintLabel();
    description->setObjectName("description");
    description->setWordWrap(true);
    layout->addWidget(description);
    layout->addWidget(pages_, 1);
    // What an example says to notice holds only until it is changed.
    const auto describe = [description, &document] {
        // An example may have been opened from its file, or saved in English.
        description->setText(exampleWords(document.description()).left(400));
        description->setVisible(!document.description().empty() && !document.history().canUndo() &&
                                !document.exploration().overlay());
    };
    connect(&document, &Document::savingStateChanged, description, describe);
    connect(&document.exploration(), &Exploration::overlayChanged, description, describe);

    connect(fit_, &QPushButton::clicked, chart_, &ChartView::fit);
    connect(refine_, &QPushButton::clicked, this, &FrontierPanel::refine);
    connect(whole_, &QPushButton::clicked, this, [this] {
        chart_->fit();
        document_.solveWithin({});
    });
    connect(chart_, &ChartView::zoomChanged, this, &FrontierPanel::showButtons);
    connect(&document, &Document::questionChanged, this, &FrontierPanel::showButtons);
    connect(&document.exploration(), &Exploration::answerChanged, this, &FrontierPanel::showAnswer);

    connect(&document.exploration(), &Exploration::selectionChanged, this, &FrontierPanel::showSelection);
}

bool FrontierPanel::canRefine() const {
    const Answer* answer = document_.exploration().current();
    return chart_->zoom() && canChart(answer) && lacksPoints(answer->result.status);
}

void FrontierPanel::refine() {
    const Frontier& frontier = document_.exploration().current()->frontier();
    const Viewport view = *chart_->zoom();
    Limits limits;
    for (const Range& range : {view.x, view.y}) {
        // As round as the eye can tell.
        const double unit = std::pow(10.0, std::floor(std::log10(range.span())) - 2);
        const double edge = frontier.objectives[limits.size()].sense == Sense::minimise ? range.high : range.low;
        limits.emplace_back(scaledToDouble(static_cast<Int128>(std::round(edge / unit)), qRound(std::log10(unit))));
    }
    document_.solveWithin(limits);
}

void FrontierPanel::showButtons() {
    const std::vector<std::string>& limits = document_.question().limits;
    fit_->setVisible(chart_->zoom().has_value());
    refine_->setVisible(canRefine());
    whole_->setVisible(!limits.empty());
    whole_->setToolTip(asRichText(tr("Only the part within %1 is solved now").arg(text(listOf(limits)))));
}

QWidget* FrontierPanel::makeChartPage() {
    chart_ = new ChartView(document_.exploration(), document_.choosing());
    slider_ = new QSlider(Qt::Horizontal);
    slider_->setObjectName("weight");
    slider_->setAccessibleName(tr("Weight between the objectives"));
    slider_->setToolTip(
        tr("Picks the point that is best for this weighting (λ), each objective counted against its range"));
    slider_->setRange(0, sliderSteps);
    slider_->setSingleStep(sliderSteps / 100);
    slider_->setPageStep(sliderSteps / 10);
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        const QScopedValueRollback guard(sliding_, true);
        if (const Answer* answer = document_.exploration().answer().get(); canChart(answer))
            document_.exploration().select(
                {bestPointFor(answer->frontier(), 1 - static_cast<double>(position) / sliderSteps)});
    });
    weighting_ = new QWidget;
    auto* row = new QHBoxLayout(weighting_);
    row->setContentsMargins(8, 0, 8, 0);
    row->setSpacing(12);
    row->addWidget(firstMatters_ = faintLabel());
    row->addWidget(slider_, 1);
    row->addWidget(secondMatters_ = faintLabel());

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(chart_, 1);
    layout->addWidget(weighting_);
    auto* strip = new WeightStrip(document_.exploration());
    strip->hide();
    layout->addWidget(strip);
    connect(&document_.exploration(), &Exploration::overlayChanged, this, [this, strip] {
        const StepOverlay* step = document_.exploration().overlay().get();
        const bool stripped = step && document_.exploration().answer()->result.status == Status::complete &&
                              document_.exploration().answer()->frontier().isContinuous &&
                              document_.exploration().answer()->frontier().objectiveCount() <= 2;
        weighting_->setVisible(!stripped);
        strip->setVisible(stripped);
        selected_->setVisible(!step);
    });
    return page;
}

QWidget* FrontierPanel::makeNoticePage() {
    noticeTitle_ = plainLabel();
    noticeTitle_->setObjectName("noticeTitle");
    noticeTitle_->setProperty("heading", true);
    noticeDetail_ = faintLabel();
    noticeDetail_->setObjectName("noticeDetail");
    noticeDetail_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    remedy_ = new QPushButton;
    remedy_->setObjectName("remedy");
    remedy_->setProperty("primary", true);
    connect(remedy_, &QPushButton::clicked, this, &FrontierPanel::applyRemedy);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(30, 0, 30, 0);
    layout->setSpacing(10);
    layout->addStretch();
    for (QLabel* label : {noticeTitle_, noticeDetail_}) {
        label->setAlignment(Qt::AlignCenter);
        label->setWordWrap(true);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        layout->addWidget(label);
    }
    layout->addWidget(remedy_, 0, Qt::AlignCenter);
    layout->addStretch();
    return page;
}

void FrontierPanel::showNotice(const QString& title, const QString& detail) {
    noticeTitle_->setText(title);
    noticeDetail_->setText(detail);
    pages_->setCurrentIndex(1);
}

void FrontierPanel::showAnswer() {
    const Exploration& exploration = document_.exploration();
    const Answer* answer = exploration.answer().get();
    const std::optional<Message>& refusal = exploration.refusal();
    if (document_.live().isWaiting())
        return;
    const Code cause = causeOfNoAnswer(exploration);
    remedy_->setText(cause == Code::missingValue       ? tr("Leave out arcs that lack a value")
                     : cause == Code::integerVariables ? tr("Allow fractions")
                     : cause == Code::surplus          ? tr("Let supplies go unused")
                     : cause == Code::noSources        ? tr("Use them as sources")
                                                       : QString());
    remedy_->setVisible(!remedy_->text().isEmpty());
    // The editor explains a flaw in the text, and most last only until the next key.
    const bool midEdit = document_.program() && document_.program()->flaw && answer && pages_->currentIndex() != 1;
    if (document_.network() && document_.network()->arcs.empty()) {
        showNotice(tr("The frontier will appear here"), tr("Draw nodes and join them with arcs. Every route that no "
                                                           "other beats in both objectives becomes a point."));
    } else if (refusal && !midEdit) {

        showNotice(tr("This cannot be solved as it stands"), translated(*refusal));
    } else if (canChart(answer)) {
        const std::vector<Objective>& objectives = answer->frontier().objectives;
        const auto matters = [&](int k) {
            return tr("%1 matters")
                .arg(fontMetrics().elidedText(PriceWording::quantityOf(objectives[k]), Qt::ElideMiddle, 150));
        };
        // The slider runs the way the chart does.
        const bool reversed = objectives[0].sense == Sense::maximise;
        slider_->setInvertedAppearance(reversed);
        firstMatters_->setText(matters(reversed ? 1 : 0));
        secondMatters_->setText(matters(reversed ? 0 : 1));
        weighting_->setEnabled(answer->frontier().pointCount() > 1);
        pages_->setCurrentIndex(0);
    } else if (hasManyObjectives(answer)) {
        pages_->setCurrentWidget(many_);
    } else if (!exploration.current()) {
        showNotice(exploration.isSolving() ? tr("Solving…") : tr("Not solved yet"),
                   exploration.isSolving() ? tr("Points appear here as they are found.")
                                           : tr("Press Solve to see the frontier."));
    } else if (answer->frontier().points.empty()) {
        const bool stopped = answer->result.status == Status::partial;
        showNotice(stopped                    ? tr("Stopped before the first point")
                   : cause == Code::noSources ? tr("Where do the goods come from?")
                   : cause == Code::surplus   ? tr("There is more supply than demand")
                                              : FrontierWording::summary(answer->result),
                   answer->result.messages.empty() ? QString() : translated(answer->result.messages.back()));
    } else {
        showNotice(
            (answer->result.status == Status::complete ? tr("Best: %1") : tr("Best so far: %1"))
                .arg(answer->wording.values(answer->result, {})),
            answer->result.gap
                ? tr("That is %1 of the optimum.").arg(FrontierWording::within(answer->result.gap->share))
            : document_.program() && document_.program()->objectives.size() == 1
                ? tr("One objective has one best value. To see what it costs in terms of something else, choose a "
                     "constraint or a variable as the second, or add a line such as “min other: x + y” to the model.")
                : tr("One objective has one best value. Choose a second to see what one costs in terms of the other."));
    }
}

bool FrontierPanel::hasFigure() const {
    const Answer* answer = document_.exploration().onShow();
    return canChart(answer) || hasManyObjectives(answer);
}

FigureSource FrontierPanel::figureSource(bool markSelection) const {
    const auto shown = [=](auto picture) {
        picture.selected = markSelection ? picture.selected : std::nullopt;
        picture.step = markSelection ? picture.step : nullptr;
        return [picture](const FigureSettings& settings) {
            auto styled = picture;
            styled.settings = settings;
            return styled;
        };
    };
    if (!canChart(document_.exploration().current())) {
        const bool hasAxes = many_->view().picture().view == ManyPicture::View::scatter;
        return {tr("frontier"),
                [picture = shown(many_->view().picture())](const FigureSettings& settings, QSize size) {
                    return picture(settings).figure(size);
                },
                hasAxes, hasAxes};
    }
    return {tr("frontier"),
            [plot = shown(chart_->plot()), zoom = chart_->zoom()](const FigureSettings& settings, QSize size) {
                Figure figure = chartFigure(plot(settings), zoom, size);
                figure.latex = [scene = plot(settings), zoom] {
                    return asPgfplots(scene, exportedViewport(scene, zoom));
                };
                return figure;
            },
            true, true};
}

void FrontierPanel::showSelection() {
    const Exploration& exploration = document_.exploration();
    const Selection* selection = exploration.currentSelection();
    if (!selection || !hasFigure())
        return selected_->clear();
    const Answer& answer = *exploration.current();
    const Location& location = selection->location;
    const QString values = answer.wording.values(answer.result, location);
    selected_->setText(location.alternative == Location::best ? tr("Best: %1").arg(values)
                       : location.along > 0                   ? tr("Between %1 and %2: %3")
                                                  .arg(location.point + 1)
                                                  .arg(answer.frontier().farEndOf(location) + 1)
                                                  .arg(values)
                       : location.isBlend() ? tr("A blend: %1").arg(values)
                                            : tr("Point %1: %2").arg(location.point + 1).arg(values));
    if (!sliding_ && canChart(&answer)) {
        const QSignalBlocker quiet(slider_);
        slider_->setValue(qRound(sliderSteps * (1 - weightFavouring(answer.frontier(), location))));
    }
}

void FrontierPanel::keyPressEvent(QKeyEvent* event) {
    if (!document_.exploration().moveSelectionByKey(event->key()))
        QFrame::keyPressEvent(event);
}

void FrontierPanel::applyRemedy() {
    const Code cause = causeOfNoAnswer(document_.exploration());
    Request request = document_.request();
    if (cause == Code::missingValue)
        request.question.missing = {Missing::skip};
    else if (cause == Code::integerVariables)
        request.question.relax = true;
    else if (cause == Code::surplus || cause == Code::noSources)
        request.question.spare = true;
    fitMethod(*document_.problem(), request);
    document_.setRequest(request);
}

} // namespace paretoscope
