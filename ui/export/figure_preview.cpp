#include "ui/export/figure_preview.h"

#include "ui/common/arrow_keys.h"
#include "ui/common/geometry.h"
#include "ui/export/figure_formats.h"

#include <QMouseEvent>
#include <QPainter>

namespace paretoscope {
namespace {

QPointF middleOfLabel(const PlacedLabel& label) {
    return label.box.isNull() ? label.anchor : label.box.center();
}

} // namespace

FigurePreview::FigurePreview(FigureSettings& settings) : settings_(settings) {
    setObjectName("preview");
    setAccessibleName(tr("Preview"));
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignCenter);
    setWordWrap(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(320, 240);
    setMouseTracking(true);
}

void FigurePreview::showFigure(Figure figure) {
    figure.pixels = figure.size.scaled(size() * devicePixelRatioF(), Qt::KeepAspectRatio);
    figure.dpi = 1.0 * screenDpi * figure.pixels.width() / figure.size.width();
    QPixmap picture = QPixmap::fromImage(figureAsImage(figure));
    picture.setDevicePixelRatio(devicePixelRatioF());
    setPixmap(picture);
    figureSize_ = figure.size;
    const FigureLabels before = std::exchange(labels_, std::move(figure.labels));
    const auto same = std::ranges::find_if(labels_.all, [&](const PlacedLabel& label) {
        return picked_ >= 0 && label.owner == before.all[picked_].owner &&
               label.own.isOfSamePoint(before.all[picked_].own);
    });
    setFocusPolicy(labels_.all.empty() ? Qt::NoFocus : Qt::StrongFocus);
    pick(same == labels_.all.end() ? -1 : static_cast<int>(same - labels_.all.begin()));
}

void FigurePreview::showFault(const QString& reason) {
    setText(reason);
    labels_ = {};
    pick(-1);
}

QTransform FigurePreview::toWidget() const {
    const QSizeF shown = pixmap().deviceIndependentSize();
    const double scale = shown.isEmpty() ? 1 : shown.width() / figureSize_.width();
    return QTransform::fromTranslate((width() - shown.width()) / 2, (height() - shown.height()) / 2)
        .scale(scale, scale);
}

void FigurePreview::pick(int label) {
    picked_ = label;
    update();
    emit pickedChanged();
}

void FigurePreview::setPickedOffset(std::optional<std::array<double, 2>> offset) {
    PointLabel own = settings_.labelFor(labels_.all[picked_].own);
    own.offset = offset;
    settings_.setLabel(own);
    emit labelMoved();
}

void FigurePreview::resetPicked() {
    if (picked_ >= 0)
        setPickedOffset(std::nullopt);
}

void FigurePreview::movePickedTo(QPointF middle) {
    if (picked_ < 0 || labels_.all[picked_].text.isEmpty())
        return;
    PlacedLabel& label = labels_.all[picked_];
    QRectF box(QPointF(), label.box.size().expandedTo({1, 1}));
    box.moveCenter(middle);
    label.box = keptWithin(box, labels_.frame);
    const QPointF offset = (label.box.center() - label.anchor) / labels_.fontSize;
    setPickedOffset(std::array{std::round(100 * offset.x()) / 100, std::round(-100 * offset.y()) / 100});
}

int FigurePreview::labelAt(QPointF pixel) const {
    const QTransform transform = toWidget();
    int nearest = -1;
    double reach = 12;
    for (int index = 0; index < std::ssize(labels_.all); ++index) {
        const PlacedLabel& label = labels_.all[index];
        const bool isOnText =
            !label.box.isNull() && transform.mapRect(label.box).adjusted(-2, -2, 2, 2).contains(pixel);
        if (const double distance = isOnText ? 0 : lengthOf(transform.map(label.anchor) - pixel); distance <= reach) {
            nearest = index;
            reach = distance;
        }
    }
    return nearest;
}

void FigurePreview::paintEvent(QPaintEvent* event) {
    QLabel::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = Colours::light().accent;
    if (hasFocus()) {
        painter.setPen(QPen(palette().color(QPalette::Highlight), 1));
        painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
    }
    if (picked_ < 0)
        return;
    const PlacedLabel& label = labels_.all[picked_];
    const QTransform transform = toWidget();
    const double radius = label.radius * transform.m11() + 4;
    painter.setPen(QPen(accent, 1.5, Qt::DotLine));
    painter.drawEllipse(transform.map(label.anchor), radius, radius);
    if (!label.box.isNull())
        painter.drawRoundedRect(transform.mapRect(label.box).adjusted(-1, -1, 1, 1), 3, 3);
}

void FigurePreview::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    pick(labelAt(event->position()));
    isDragging_ = false;
    if (picked_ >= 0)
        grip_ = {event->position(), middleOfLabel(labels_.all[picked_])};
}

void FigurePreview::mouseMoveEvent(QMouseEvent* event) {
    if (!grip_) {
        const int label = labelAt(event->position());
        return setCursor(label < 0                           ? Qt::ArrowCursor
                         : labels_.all[label].text.isEmpty() ? Qt::PointingHandCursor
                                                             : Qt::SizeAllCursor);
    }
    const QPointF moved = event->position() - grip_->first;
    isDragging_ = isDragging_ || moved.manhattanLength() > 3;
    if (isDragging_)
        movePickedTo(grip_->second + moved / toWidget().m11());
}

void FigurePreview::mouseReleaseEvent(QMouseEvent*) {
    grip_.reset();
}

void FigurePreview::mouseDoubleClickEvent(QMouseEvent* event) {
    pick(labelAt(event->position()));
    resetPicked();
}

void FigurePreview::keyPressEvent(QKeyEvent* event) {
    const int count = static_cast<int>(labels_.all.size());
    const std::optional<QPointF> fine = arrowWith(Qt::NoModifier, *event);
    const std::optional<QPointF> coarse = arrowWith(Qt::ShiftModifier, *event);
    const int key = event->key();
    if ((fine || coarse) && picked_ >= 0)
        movePickedTo(middleOfLabel(labels_.all[picked_]) + (fine ? 0.25 * *fine : 2 * *coarse) * labels_.fontSize);
    else if (count > 0 && (key == Qt::Key_PageDown || key == Qt::Key_Space || fine || coarse))
        pick((picked_ + 1) % count);
    else if (count > 0 && key == Qt::Key_PageUp)
        pick((std::max(picked_, 0) + count - 1) % count);
    else if (key == Qt::Key_Delete || key == Qt::Key_Backspace)
        resetPicked();
    else
        event->ignore();
}

} // namespace paretoscope
