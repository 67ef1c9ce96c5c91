#include "ui/steps/diagram_view.h"

#include "ui/common/colours.h"
#include "ui/common/geometry.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace paretoscope {
namespace {

constexpr double margin = 11;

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

DiagramView::DiagramView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumWidth(240);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    horizontalScrollBar()->setSingleStep(20);
    verticalScrollBar()->setSingleStep(20);
}

void DiagramView::present(std::shared_ptr<const Diagram> diagram, int page, bool hasPresentNode) {
    if (diagram != diagram_) {
        diagram_ = std::move(diagram);
        setAccessibleName(diagram_->title);
        extent_ = {};
        for (const Diagram::Node& node : diagram_->nodes)
            extent_ = {std::max(extent_.x(), node.place.x()), std::max(extent_.y(), node.place.y())};
    }
    page_ = page;
    present_ = -1;
    for (int node = 0; hasPresentNode && node < std::ssize(diagram_->nodes); ++node)
        if (const int own = diagram_->nodes[node].page;
            own <= page && (present_ < 0 || own >= diagram_->nodes[present_].page))
            present_ = node;
    fit();
}

void DiagramView::fit() {
    if (!diagram_)
        return;
    const QPointF room(viewport()->width() - 2 * margin, viewport()->height() - legendHeight() - 2 * margin);
    pitch_ = {std::clamp(room.x() / std::max(extent_.x(), 1.0), 11.0, 70.0),
              std::clamp(room.y() / std::max(extent_.y(), 1.0), 14.0, 44.0)};
    const QPointF excess(extent_.x() * pitch_.x() - room.x(), extent_.y() * pitch_.y() - room.y());
    origin_ = {margin + std::max(0.0, -excess.x() / 2), margin + legendHeight()};
    const auto scroll = [this](QScrollBar& bar, double beyond, double seen, qreal (QPointF::*axis)() const) {
        bar.setRange(0, std::max(0, qRound(beyond)));
        bar.setPageStep(qRound(seen));
        if (const double at = present_ < 0 ? 0 : (pixelOf(present_).*axis)() - (origin_.*axis)(); at < 0 || at > seen)
            bar.setValue(qRound(bar.value() + at - seen / 2));
    };
    scroll(*horizontalScrollBar(), excess.x(), room.x(), &QPointF::x);
    scroll(*verticalScrollBar(), excess.y(), room.y(), &QPointF::y);
    viewport()->update();
}

QPointF DiagramView::pixelOf(int node) const {
    const QPointF place = diagram_->nodes[node].place;
    return origin_ + QPointF(place.x() * pitch_.x() - horizontalScrollBar()->value(),
                             place.y() * pitch_.y() - verticalScrollBar()->value());
}

void DiagramView::paintEvent(QPaintEvent*) {
    if (!diagram_)
        return;
    const Colours colours = Colours::of(QApplication::palette());
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF frame = QRectF(viewport()->rect()).adjusted(-6, -6, 6, 6);
    const auto isReached = [this](int node) { return diagram_->nodes[node].page <= page_; };
    for (const auto& [from, to] : diagram_->edges) {
        if (const std::optional<QLineF> part = clipped({pixelOf(from), pixelOf(to)}, frame)) {
            painter.setPen(isReached(from) && isReached(to) ? colours.arc : colours.grid);
            painter.drawLine(*part);
        }
    }
    for (int node = 0; node < std::ssize(diagram_->nodes); ++node)
        if (frame.contains(pixelOf(node)))
            paintGlyph(painter, pixelOf(node), diagram_->nodes[node].glyph,
                       node == present_  ? colours.accent
                       : isReached(node) ? colours.efficient
                                         : colours.arc,
                       colours.paper);
    if (present_ >= 0) {
        painter.setPen(QPen(colours.accent, 1.6));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(pixelOf(present_), 8.5, 8.5);
    }
    painter.fillRect(0, 0, width(), legendHeight(), colours.paper);
    double left = 8;
    for (const auto& [glyph, label] : diagram_->legend) {
        const int wide = fontMetrics().horizontalAdvance(label);
        if (left + 9 + wide > viewport()->width())
            break;
        paintGlyph(painter, {left, legendHeight() / 2.0}, glyph, colours.efficient, colours.paper);
        painter.setPen(colours.faintInk);
        painter.drawText(QRectF(left + 9, 0, wide + 2, legendHeight()), Qt::AlignVCenter, label);
        left += wide + 25;
    }
}

void DiagramView::resizeEvent(QResizeEvent*) {
    fit();
}

void DiagramView::mousePressEvent(QMouseEvent* event) {
    int nearest = -1;
    double least = 16;
    for (int node = 0; diagram_ && node < std::ssize(diagram_->nodes); ++node) {
        if (const double distance = lengthOf(pixelOf(node) - event->position()); distance < least) {
            least = distance;
            nearest = node;
        }
    }
    if (nearest >= 0)
        emit pageChosen(diagram_->nodes[nearest].page);
}

} // namespace paretoscope
