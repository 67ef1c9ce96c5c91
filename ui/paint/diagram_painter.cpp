#include "ui/paint/diagram_painter.h"

#include "ui/common/geometry.h"

#include <QPainter>

#include <algorithm>

namespace paretoscope {
namespace {

void paintGlyph(QPainter& painter, QPointF at, Diagram::Glyph glyph, const QColor& ink, const QColor& paper) {
    using Glyph = Diagram::Glyph;
    painter.setPen(QPen(ink, 1.4));
    painter.setBrush(glyph == Glyph::ring ? paper : ink);
    const QPointF across(3.2, 0);
    const QPointF down(0, 3.2);
    if (glyph == Glyph::cross)
        painter.drawLines(
            {QLineF(at - across - down, at + across + down), QLineF(at - across + down, at + across - down)});
    else if (glyph == Glyph::diamond)
        painter.drawPolygon(QPolygonF({at - 1.4 * across, at - 1.4 * down, at + 1.4 * across, at + 1.4 * down}));
    else if (glyph == Glyph::square)
        painter.drawRect(QRectF(at - across - down, at + across + down));
    else
        painter.drawEllipse(at, 3.4, 3.4);
}

} // namespace

DiagramPainter::DiagramPainter(DiagramState state, const QFont& font, QSizeF room)
    : state_(std::move(state)), diagram_(*state_.diagram), font_(font), line_(QFontMetricsF(font).height()),
      box_(22, 22) {
    const QFontMetricsF metrics(font);
    QPointF extent;
    for (int index = 0; index < std::ssize(diagram_.nodes); ++index) {
        const Diagram::Node& node = diagram_.nodes[index];
        extent = {std::max(extent.x(), node.place.x()), std::max(extent.y(), node.place.y())};
        if (state_.hasPresentNode && isReached(index) && (present_ < 0 || node.page >= diagram_.nodes[present_].page))
            present_ = index;
        for (const QString& words :
             diagram_.isLabelled() ? node.lines + QStringList{node.verdict, node.edgeLabel} : QStringList())
            box_ = box_.expandedTo({std::min(metrics.horizontalAdvance(words), 11 * line_) + 0.6 * line_,
                                    line_ * (static_cast<double>(node.lines.size()) + 1.2)});
    }
    const QPointF least =
        diagram_.isLabelled() ? QPointF(box_.width() + 0.4 * line_, box_.height() + 1.3 * line_) : QPointF(11, 14);
    const QPointF most = diagram_.isLabelled() ? least + QPointF(4 * line_, 1.5 * line_) : QPointF(70, 44);
    const QSizeF rim = box_ + QSizeF(4, 4);
    pitch_ = {std::clamp((room.width() - rim.width()) / std::max(extent.x(), 1.0), least.x(), most.x()),
              std::clamp((room.height() - rim.height()) / std::max(extent.y(), 1.0), least.y(), most.y())};
    size_ = rim + QSizeF(extent.x() * pitch_.x(), extent.y() * pitch_.y());
    origin_ = {(rim.width() + std::max(0.0, room.width() - size_.width())) / 2, rim.height() / 2};
}

QPointF DiagramPainter::centreOf(int node) const {
    const QPointF place = diagram_.nodes[node].place;
    return origin_ + QPointF(place.x() * pitch_.x(), place.y() * pitch_.y());
}

int DiagramPainter::nodeAt(QPointF place) const {
    int nearest = -1;
    for (int node = 0; node < std::ssize(diagram_.nodes); ++node)
        if (boxOf(node).contains(place) && (isReached(node) || !diagram_.isLabelled()) &&
            (nearest < 0 || lengthOf(centreOf(node) - place) < lengthOf(centreOf(nearest) - place)))
            nearest = node;
    return nearest;
}

void DiagramPainter::paintBox(QPainter& painter, int index, const Colours& colours) const {
    using Glyph = Diagram::Glyph;
    const Diagram::Node& node = diagram_.nodes[index];
    const bool isPresent = index == present_;
    const bool isJudged = !isPresent || !state_.hidesVerdict;
    const QColor ink = !isJudged                                                 ? colours.ink
                       : node.glyph == Glyph::square                             ? colours.number
                       : node.glyph == Glyph::cross || node.glyph == Glyph::ring ? colours.trouble
                                                                                 : colours.efficient;
    const QRectF box = boxOf(index);
    painter.setPen(isPresent ? QPen(colours.accent, line_ / 8) : QPen(ink, line_ / 16));
    painter.setBrush(isPresent ? colours.accentWash : colours.paper);
    painter.drawRoundedRect(box, line_ / 4, line_ / 4);
    const auto write = [&](const QString& words, qsizetype row) {
        painter.drawText(QRectF(box.left(), box.top() + line_ * (static_cast<double>(row) + 0.1), box.width(), line_),
                         Qt::AlignCenter | Qt::TextDontClip,
                         QFontMetricsF(font_).elidedText(words, Qt::ElideRight, box.width() - 0.3 * line_));
    };
    painter.setPen(colours.ink);
    for (qsizetype row = 0; row < node.lines.size(); ++row)
        write(node.lines[row], row);
    painter.setPen(ink);
    write(isJudged ? node.verdict : QStringLiteral("?"), node.lines.size());
}

void DiagramPainter::paint(QPainter& painter, const QRectF& window, const Colours& colours, bool wholeBoxes) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font_);
    const bool isLabelled = diagram_.isLabelled();
    const auto shows = [&](const QRectF& box) { return wholeBoxes ? window.contains(box) : window.intersects(box); };
    const QPointF half(0, isLabelled ? box_.height() / 2 : 0);
    for (const auto& [from, to] : diagram_.edges) {
        const QLineF edge(centreOf(from) + half, centreOf(to) - half);
        const std::optional<QLineF> part = isLabelled && !isReached(to) ? std::nullopt : clipped(edge, window);
        if (!part)
            continue;
        painter.setPen(
            QPen(isReached(from) && isReached(to) ? colours.arc : colours.grid, isLabelled ? line_ / 14 : 1));
        painter.drawLine(*part);
    }
    for (const auto& [from, to] : diagram_.edges) {
        if (!isLabelled || !isReached(to))
            continue;
        const QString label =
            QFontMetricsF(font_).elidedText(diagram_.nodes[to].edgeLabel, Qt::ElideMiddle, box_.width());
        QRectF box(0, 0, QFontMetricsF(font_).horizontalAdvance(label) + 0.3 * line_, line_);
        box.moveCenter(centreOf(to) - half - QPointF(0, 0.6 * line_));
        if (!label.isEmpty() && shows(box)) {
            painter.fillRect(box, colours.paper);
            painter.setPen(colours.ink);
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
        }
    }
    for (int node = 0; node < std::ssize(diagram_.nodes); ++node) {
        if (!shows(boxOf(node)))
            continue;
        if (!isLabelled)
            paintGlyph(painter, centreOf(node), diagram_.nodes[node].glyph,
                       node == present_  ? colours.accent
                       : isReached(node) ? colours.efficient
                                         : colours.arc,
                       colours.paper);
        else if (isReached(node))
            paintBox(painter, node, colours);
    }
    if (present_ >= 0 && !isLabelled) {
        painter.setPen(QPen(colours.accent, 1.6));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(centreOf(present_), 8.5, 8.5);
    }
}

void DiagramPainter::paintInto(QPainter& painter, const QRectF& frame, const Colours& colours) const {
    const QPointF centre = centreOf(std::max(present_, 0));
    const QPointF corner(std::clamp(centre.x() - frame.width() / 2, 0.0, std::max(0.0, size_.width() - frame.width())),
                         std::clamp(centre.y() + box_.height() / 2 + 2 - frame.height(), 0.0,
                                    std::max(0.0, size_.height() - frame.height())));
    painter.save();
    painter.translate(frame.topLeft() - corner);
    paint(painter, {corner, frame.size()}, colours, true);
    painter.restore();
}

void DiagramPainter::paintLegend(QPainter& painter, const QRectF& strip, const Colours& colours) const {
    painter.fillRect(strip, colours.paper);
    double left = strip.left() + 8;
    for (const auto& [glyph, label] : diagram_.legend) {
        const double wide = QFontMetricsF(font_).horizontalAdvance(label);
        if (left + 9 + wide > strip.right())
            break;
        paintGlyph(painter, {left, strip.center().y()}, glyph, colours.efficient, colours.paper);
        painter.setPen(colours.faintInk);
        painter.drawText(QRectF(left + 9, strip.top(), wide + 2, strip.height()), Qt::AlignVCenter, label);
        left += wide + 25;
    }
}

} // namespace paretoscope
