#include "ui/program/region_view.h"

#include "ui/common/arrow_keys.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace paretoscope {

RegionView::RegionView(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    setAccessibleName(tr("Feasible region"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    // Half a name is another variable for a moment, and the text should not jump about for that.
    hiding_.setSingleShot(true);
    hiding_.setInterval(2500);
    glide_.setStartValue(0.0);
    glide_.setEndValue(1.0);
    glide_.setDuration(700);
    glide_.setEasingCurve(QEasingCurve::InOutQuad);
    connect(&hiding_, &QTimer::timeout, this, &QWidget::hide);
    connect(&glide_, &QVariantAnimation::valueChanged, this, &RegionView::showAnswer);
    connect(&glide_, &QVariantAnimation::finished, this, &RegionView::showAnswer);
    connect(&document, &Document::opened, this, [this] {
        region_.reset();
        polytope_.reset();
        showProgram();
        setVisible(shownProgram() != nullptr);
    });
    connect(&document, &Document::edited, this, &RegionView::showProgram);
    connect(&document.exploration(), &Exploration::selectionChanged, this, &RegionView::showAnswer);
    connect(&document.exploration(), &Exploration::overlayChanged, this, &RegionView::showStep);
}

const Program* RegionView::shownProgram() const {
    return region_ ? &region_->program() : polytope_ ? &polytope_->program() : nullptr;
}

void RegionView::showProgram() {
    hiding_.stop();
    std::optional<RegionPainter> flat = RegionPainter::of(document_.problem());
    std::optional<PolytopePainter> solid = PolytopePainter::of(document_.problem());
    if (solid && polytope_)
        solid->camera = polytope_->camera;
    if (flat || solid) {
        region_ = std::move(flat);
        polytope_ = std::move(solid);
        setToolTip(polytope_ ? tr("Drag to turn it") : QString());
        show();
    } else if (document_.program() && !document_.program()->flaw) {
        hiding_.start();
    }
    showAnswer();
}

void RegionView::showStep() {
    glide_.stop();
    stepBefore_ = std::exchange(step_, document_.exploration().overlay());
    if (step_ && step_->glides && stepBefore_ && isVisible())
        glide_.start();
    showAnswer();
}

void RegionView::showAnswer() {
    const Exploration& exploration = document_.exploration();
    const bool current =
        exploration.current() && shownProgram() == std::get_if<Program>(exploration.current()->problem.get());
    const Selection* selection = current && !step_ ? exploration.currentSolution() : nullptr;
    const bool gliding = glide_.state() == QAbstractAnimation::Running;
    const auto fill = [&](auto& picture) {
        picture.answer = current && exploration.answer()->result.solutions.areKept ? exploration.answer() : nullptr;
        picture.step = !current  ? nullptr
                       : gliding ? between(*stepBefore_, *step_, glide_.currentValue().toDouble())
                                 : step_;
    };
    if (region_) {
        fill(*region_);
        const std::vector<double> plan = selection                   ? selection->values
                                         : region_->step && !gliding ? step_->plan.from
                                                                     : std::vector<double>();
        region_->plan = plan.empty() ? std::nullopt : std::optional(Position{plan[0], plan[1]});
    } else if (polytope_) {
        fill(*polytope_);
        polytope_->plan = selection ? selection->values : std::vector<double>();
    }
    update();
}

FigureSource RegionView::figureSource() const {
    const auto sourceOf = [](const auto& shown) {
        return FigureSource{tr("region"), [shown](const FigureSettings& settings, QSize size) {
                                auto picture = shown;
                                picture.colours = Colours::forPrint(settings.grey);
                                return Figure{size, [picture, size](QPainter& painter) mutable {
                                                  picture.paint(painter, QRectF({}, size));
                                              }};
                            }};
    };
    return region_ ? sourceOf(*region_) : sourceOf(*polytope_);
}

void RegionView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setOpacity(shownProgram() == document_.program() ? 1 : 0.35);
    const auto paint = [&](auto& picture) {
        picture.colours = Colours::of(QApplication::palette());
        picture.paint(painter, rect());
    };
    if (region_)
        paint(*region_);
    else if (polytope_)
        paint(*polytope_);
}

std::optional<Location> RegionView::locationNear(QPointF pixel, double reach) const {
    return region_     ? region_->locationNear(pixel, reach)
           : polytope_ ? polytope_->locationNear(pixel, reach)
                       : std::nullopt;
}

void RegionView::mousePressEvent(QMouseEvent* event) {
    turningFrom_ = polytope_ && !locationNear(event->position(), 10) ? std::optional(event->position()) : std::nullopt;
    mouseMoveEvent(event);
}

void RegionView::mouseMoveEvent(QMouseEvent* event) {
    const bool held = event->buttons().testFlag(Qt::LeftButton);
    if (held && turningFrom_ && polytope_)
        return turnBy((event->position() - *std::exchange(turningFrom_, event->position())) / 90);
    const std::optional<Location> location = locationNear(event->position(), held ? 80 : 10);
    setCursor(location ? Qt::PointingHandCursor : polytope_ ? Qt::OpenHandCursor : Qt::ArrowCursor);
    if (location && held)
        document_.exploration().select(*location);
}

void RegionView::turnBy(QPointF angles) {
    polytope_->camera.turnBy(angles);
    update();
}

void RegionView::keyPressEvent(QKeyEvent* event) {
    if (const std::optional<QPointF> arrow = arrowWith(Qt::ShiftModifier, *event); arrow && polytope_)
        turnBy(0.15 * *arrow);
    else if (!document_.exploration().moveSelectionByKey(event->key()))
        QWidget::keyPressEvent(event);
}

} // namespace paretoscope
