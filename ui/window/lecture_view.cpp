#include "ui/window/lecture_view.h"

#include "ui/practice/practice.h"
#include "ui/steps/steps_panel.h"

#include <QKeyEvent>
#include <QPainter>

namespace paretoscope {

LectureView::LectureView(Document& document, StepsPanel& steps, QWidget* parent)
    : QWidget(parent), document_(document), steps_(steps) {
    setAccessibleName(tr("Slide"));
    setFocusPolicy(Qt::StrongFocus);
    move_.setStartValue(0.0);
    move_.setEndValue(1.0);
    move_.setDuration(700);
    move_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&move_, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&move_, &QVariantAnimation::finished, this, qOverload<>(&QWidget::update));
    connect(&steps.player(), &Player::changed, this, [this] { follow(steps_.player().page().overlay.glides); });
}

double LectureView::slideWidth() const {
    constexpr double narrowest = 1440;
    return std::max(narrowest, Slide::height * width() / std::max(height(), 1));
}

QTransform LectureView::placement() const {
    const double scale = width() / slideWidth();
    return QTransform::fromTranslate(0, (height() - scale * Slide::height) / 2).scale(scale, scale);
}

void LectureView::follow(bool mayMove) {
    move_.stop();
    before_ = std::exchange(slide_, std::nullopt);
    if (!isVisible())
        return;
    const Player& player = steps_.player();
    Slide::Content content{nullptr, document_.question(), document_.title(), steps_.position(), player.page()};
    if (Lesson* lesson = player.lesson()) {
        // Nodes may have been moved since the run.
        const bool isSame = before_ && before_->content().answer && mayMove;
        content.answer = isSame ? before_->content().answer
                         : lesson->answer->problem == document_.problem()
                             ? lesson->answer
                             : std::make_shared<const Answer>(document_.problem(), lesson->result);
        format_ = isSame ? format_ : Slide::formatOf(*lesson, slideWidth());
    } else {
        content.page.reason = steps_.whyNoSteps();
    }
    // A table cannot be typed into on a slide.
    if (std::vector<Sheet>& sheets = content.page.sheets;
        !sheets.empty() && sheets.back().takesAnswers && !sheets.back().readsLeftToRight) {
        sheets.back().takesAnswers = false;
        content.page.reason = tr("What is the next table? Press Esc to type it in.");
    }
    setAccessibleDescription(content.page.mainReason());
    slide_.emplace(std::move(content), slideWidth(), format_);
    if (mayMove && before_)
        move_.start();
    update();
}

void LectureView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), Colours::forLecture().paper);
    painter.setTransform(placement());
    if (!slide_)
        return;
    if (!isMoving())
        return slide_->paint(painter);
    const double share = move_.currentValue().toDouble();
    // The old words go in the first third of the way, and the new ones come in the second.
    const bool showsOld = share < 1.0 / 3;
    painter.setOpacity(showsOld ? 1 - 3 * share : std::min(3 * share - 1, 1.0));
    (showsOld ? before_ : slide_)->paintWords(painter);
    const StepOverlay& step = slide_->content().page.overlay;
    const bool glides = !step.plan.from.empty();
    painter.setOpacity(1);
    (showsOld && !glides ? before_ : slide_)
        ->paintPictures(painter,
                        showsOld && !glides ? nullptr : between(before_->content().page.overlay, step, share).get());
}

void LectureView::keyPressEvent(QKeyEvent* event) {
    // In a lecture, the space bar turns the page.
    if (event->key() == Qt::Key_Left && steps_.player().isPractising())
        steps_.player().practise(&Practice::undo);
    else if (!steps_.turnByKey(event->key() == Qt::Key_Space ? Qt::Key_Right : event->key()))
        QWidget::keyPressEvent(event);
}

void LectureView::mousePressEvent(QMouseEvent* event) {
    Player& player = steps_.player();
    const Sheet::Cell* cell = slide_ ? slide_->cellAt(placement().inverted().map(event->position())) : nullptr;
    if (!player.isPractising())
        player.stepBy(event->button() == Qt::LeftButton ? 1 : -1);
    else if (event->button() != Qt::LeftButton)
        player.practise(&Practice::undo);
    else if (cell)
        player.practise([clicked = *cell](Practice& practice) { practice.click(clicked); });
}

} // namespace paretoscope
