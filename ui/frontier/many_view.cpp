#include "ui/frontier/many_view.h"

#include "ui/common/arrow_keys.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace paretoscope {

ManyView::ManyView(Exploration& exploration, Choosing& choosing, QWidget* parent)
    : QWidget(parent), exploration_(exploration), choosing_(choosing) {
    connect(&choosing, &Choosing::changed, this, &ManyView::follow);
    setAccessibleName(tr("Frontier in several objectives"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(260, 150);
    for (const auto signal : {&Exploration::selectionChanged, &Exploration::overlayChanged})
        connect(&exploration, signal, this, &ManyView::follow);
}

void ManyView::follow() {
    const std::shared_ptr<const Answer> next =
        hasManyObjectives(exploration_.answer().get()) ? exploration_.answer() : nullptr;
    if (next != picture_.answer)
        picture_.forgetLayout();
    picture_.answer = next;
    picture_.marks = choosing_.marks();
    picture_.settings.labelStyle = picture_.marks.notebook->figure.labelStyle;
    picture_.selected =
        next && exploration_.selection() ? std::optional(exploration_.selection()->location) : std::nullopt;
    picture_.step = exploration_.overlay();
    update();
}

void ManyView::change(const std::function<void(ManyPicture&)>& edit) {
    edit(picture_);
    update();
}

void ManyView::paintEvent(QPaintEvent*) {
    if (!picture_.answer)
        return;
    QPainter painter(this);
    picture_.colours = Colours::of(QApplication::palette());
    picture_.paint(painter, rect());
    if (exploration_.isStale())
        painter.fillRect(rect(), Colours::translucent(picture_.colours.paper, 0.7F));
}

void ManyView::turnBy(QPointF angles) {
    picture_.camera.turnBy({-angles.x(), angles.y()});
    update();
}

void ManyView::mousePressEvent(QMouseEvent* event) {
    if (const std::vector<double> target = picture_.valuesAt(event->position()); picture_.marks.aims && !target.empty())
        return choosing_.aimAt(target);
    limited_ = picture_.limitHandleAt(event->position());
    const bool turns = picture_.view == ManyPicture::View::space && !picture_.pointNear(event->position(), 8);
    turningFrom_ = turns ? std::optional(event->position()) : std::nullopt;
    mouseMoveEvent(event);
}

void ManyView::mouseMoveEvent(QMouseEvent* event) {
    const bool held = event->buttons().testFlag(Qt::LeftButton);
    if (held && limited_ && picture_.answer && *limited_ < picture_.answer->frontier().objectiveCount()) {
        const double value = picture_.valueOnAxis(*limited_, event->position().y());
        return choosing_.dragLimit(*limited_, value,
                                   std::abs(picture_.valueOnAxis(*limited_, event->position().y() + 4) - value));
    }
    if (picture_.marks.aims || picture_.limitHandleAt(event->position()))
        return setCursor(picture_.marks.aims ? Qt::CrossCursor : Qt::SplitVCursor);
    if (held && turningFrom_)
        return turnBy((event->position() - *std::exchange(turningFrom_, event->position())) / 120);
    const std::optional<int> point =
        picture_.answer ? picture_.pointNear(event->position(), held ? 40 : 8) : std::nullopt;

    setCursor(point                                       ? Qt::PointingHandCursor
              : picture_.view == ManyPicture::View::space ? Qt::OpenHandCursor
                                                          : Qt::ArrowCursor);
    if (std::exchange(picture_.hovered, point) != point) {
        QToolTip::showText(
            event->globalPosition().toPoint(),
            point ? asRichText(picture_.answer->wording.values(picture_.answer->result, {*point})) : QString(), this);
        update();
    }
    if (point && held)
        exploration_.select({*point});
}

void ManyView::leaveEvent(QEvent*) {
    picture_.hovered.reset();
    update();
}

void ManyView::keyPressEvent(QKeyEvent* event) {
    if (const std::optional<QPointF> arrow = arrowWith(Qt::ShiftModifier, *event);
        arrow && picture_.view == ManyPicture::View::space)
        turnBy(0.15 * *arrow);
    else if (!exploration_.moveSelectionByKey(event->key()))
        QWidget::keyPressEvent(event);
}

} // namespace paretoscope
