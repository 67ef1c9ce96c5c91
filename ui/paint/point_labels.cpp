#include "ui/paint/point_labels.h"

#include "ui/common/geometry.h"

#include <QFontInfo>
#include <QFontMetricsF>
#include <QPainter>

namespace paretoscope {
namespace {

/// Shortens the text if it has to.
QRectF boxFor(PlacedLabel& label, const QRectF& frame, const QFont& font) {
    const double line = QFontMetricsF(font).height();
    label.text = label.text.elided(font, std::min(frame.width() - 8, std::max(13 * line, 0.6 * frame.width())));
    return {0, 0, label.text.width(font) + 4, line};
}

bool isName(const PlacedLabel& label) {
    return !label.own.mark.empty() || !label.own.text.empty();
}

QRectF placeBeside(const PlacedLabel& label, QRectF box, const FreeSpace& space) {
    constexpr std::array<QPointF, 8> sides{{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}};
    QRectF best;
    FreeSpace::Content least = FreeSpace::Content::point;
    // A number only clears a larger mark on its point. A name is worth a leader line.
    for (int ring = 0; ring < (isName(label) ? 7 : 2) && best.isNull(); ++ring) {
        const double gap = label.radius + 5 + ring * box.height() / 2;
        for (const QPointF side : sides) {
            const double sideways = box.width() / 2 + (side.y() != 0 ? 0 : gap);
            box.moveCenter(label.anchor + QPointF(side.x() * sideways, side.y() * (box.height() / 2 + gap)));
            if (const FreeSpace::Content covered = space.under(box); covered < least) {
                best = box;
                least = covered;
            }
        }
    }
    return best;
}

} // namespace

std::optional<QLineF> PlacedLabel::leader(double fontSize) const {
    const QPointF nearest(std::clamp(anchor.x(), box.left(), box.right()),
                          std::clamp(anchor.y(), box.top(), box.bottom()));
    if (box.isNull() || lengthOf(nearest - anchor) < radius + 1.3 * fontSize)
        return std::nullopt;
    const QPointF start = anchor + unitVector(box.center() - anchor) * (radius + 2);
    const std::optional<QLineF> inside = clipped({start, box.center()}, box);
    return QLineF(start, inside ? inside->p1() : nearest);
}

QRectF keptWithin(QRectF box, const QRectF& frame) {
    box.moveLeft(std::max(frame.left(), std::min(box.left(), frame.right() - box.width())));
    box.moveTop(std::max(frame.top(), std::min(box.top(), frame.bottom() - box.height())));
    return box;
}

void placeMovedLabels(std::vector<PlacedLabel>& labels, const QRectF& frame, const QFont& font) {
    for (PlacedLabel& label : labels) {
        if (const auto& offset = label.own.offset; offset && !label.text.isEmpty()) {
            QRectF box = boxFor(label, frame, font);
            box.moveCenter(label.anchor + QPointF((*offset)[0], -(*offset)[1]) * QFontInfo(font).pixelSize());
            label.box = keptWithin(box, frame.adjusted(1, 1, -1, -1));
        }
    }
}

void placeOtherLabels(std::vector<PlacedLabel>& labels, FreeSpace& space, const QFont& font) {
    const auto reserve = [&](const PlacedLabel& label) {
        space.add(label.box, FreeSpace::Content::point);
        if (const std::optional<QLineF> leader = label.leader(QFontInfo(font).pixelSize()))
            space.add(*leader, FreeSpace::Content::frontierLine);
    };
    for (const PlacedLabel& label : labels)
        if (!label.box.isNull())
            reserve(label);
    for (const bool names : {true, false}) {
        for (PlacedLabel& label : labels) {
            if (isName(label) == names && !label.own.offset && !label.text.isEmpty()) {
                label.box = placeBeside(label, boxFor(label, space.frame(), font), space);
                reserve(label);
            }
        }
    }
}

void paintLabels(QPainter& painter, const std::vector<PlacedLabel>& labels, const Colours& colours) {
    const double fontSize = painter.fontInfo().pixelSize();
    painter.setPen(QPen(colours.faintInk, 0.9));
    for (const PlacedLabel& label : labels)
        if (const std::optional<QLineF> leader = label.leader(fontSize))
            painter.drawLine(*leader);
    for (const PlacedLabel& label : labels) {
        if (label.box.isNull())
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(Colours::translucent(colours.paper, 0.85F));
        painter.drawRoundedRect(label.box, 3, 3);
        painter.setPen(colours.ink);
        label.text.paint(painter, label.box);
    }
}

} // namespace paretoscope
