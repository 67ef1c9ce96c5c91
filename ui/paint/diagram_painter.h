#pragma once

#include "ui/common/colours.h"
#include "ui/paint/diagram.h"

#include <QFont>
#include <QRectF>

#include <memory>

class QPainter;

namespace paretoscope {

/// A diagram as one page shows it.
struct DiagramState {
    std::shared_ptr<const Diagram> diagram{};
    int page = 0;
    bool hasPresentNode = true; ///< the last whose page is not after this one
    bool hidesVerdict = false;  ///< of that node
};

/// Paints a diagram at a size that suits some room, and may exceed it. Later nodes are faint, or if labelled, left out.
class DiagramPainter {
public:
    DiagramPainter(DiagramState state, const QFont& font, QSizeF room);

    QSizeF size() const { return size_; }
    QPointF centreOf(int node) const;
    /// -1 if there is none.
    int present() const { return present_; }
    int nodeAt(QPointF place) const;
    /// What lies in the window, in the diagram's own coordinates. With `wholeBoxes`, nothing sticks out of it.
    void paint(QPainter& painter, const QRectF& window, const Colours& colours, bool wholeBoxes) const;
    /// The part round the present node that fits the frame.
    void paintInto(QPainter& painter, const QRectF& frame, const Colours& colours) const;
    void paintLegend(QPainter& painter, const QRectF& strip, const Colours& colours) const;

private:
    bool isReached(int node) const { return diagram_.nodes[node].page <= state_.page; }
    QRectF boxOf(int node) const { return {centreOf(node) - QPointF(box_.width(), box_.height()) / 2, box_}; }
    void paintBox(QPainter& painter, int index, const Colours& colours) const;

    DiagramState state_;
    const Diagram& diagram_;
    QFont font_;
    double line_;
    int present_ = -1;
    QSizeF box_;
    QPointF pitch_;
    QPointF origin_;
    QSizeF size_;
};

} // namespace paretoscope
