#include "ui/steps/diagram_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace paretoscope {

DiagramView::DiagramView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumWidth(240);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    horizontalScrollBar()->setSingleStep(20);
    verticalScrollBar()->setSingleStep(20);
}

void DiagramView::present(DiagramState state) {
    state_ = std::move(state);
    setAccessibleName(state_.diagram->title);
    fit();
}

QPointF DiagramView::corner() const {
    return QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value() - legendHeight());
}

void DiagramView::fit() {
    if (!state_.diagram)
        return;
    const QSizeF room = viewport()->size() - QSize(0, legendHeight());
    const DiagramPainter fitted = painter_.emplace(state_, font(), room);
    const QPointF present = fitted.centreOf(std::max(fitted.present(), 0));
    const auto scroll = [](QScrollBar& bar, double whole, double seen, double at) {
        bar.setRange(0, std::max(0, qRound(whole - seen)));
        bar.setPageStep(qRound(seen));
        if (std::abs(at - bar.value() - seen / 2) > seen / 4)
            bar.setValue(qRound(at - seen / 2));
    };
    scroll(*horizontalScrollBar(), fitted.size().width(), room.width(), present.x());
    scroll(*verticalScrollBar(), fitted.size().height(), room.height(), present.y());
    viewport()->update();
}

void DiagramView::paintEvent(QPaintEvent*) {
    if (!painter_)
        return;
    const Colours colours = Colours::of(QApplication::palette());
    QPainter painter(viewport());
    painter.translate(-corner());
    painter_->paint(painter, {corner(), viewport()->size()}, colours, false);
    painter_->paintLegend(painter, {corner(), QSizeF(width(), legendHeight())}, colours);
}

void DiagramView::resizeEvent(QResizeEvent*) {
    fit();
}

void DiagramView::mousePressEvent(QMouseEvent* event) {
    if (const int node = painter_ ? painter_->nodeAt(event->position() + corner()) : -1; node >= 0)
        emit pageChosen(state_.diagram->nodes[node].page);
}

} // namespace paretoscope
