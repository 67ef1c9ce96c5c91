#include "ui/paint/label_placer.h"

#include "ui/common/geometry.h"

#include <QPainter>

namespace paretoscope {
namespace {

constexpr int cellSize = 3;

} // namespace

LabelPlacer::LabelPlacer(QPainter& painter, const QRectF& frame, const QColor& paper)
    : painter_(painter), metrics_(painter.font()), frame_(frame), paper_(paper),
      columns_(static_cast<int>(frame.width()) / cellSize + 1),
      taken_(static_cast<std::size_t>(columns_) * (static_cast<int>(frame.height()) / cellSize + 1)),
      spared_(taken_.size()) {
    paper_.setAlphaF(0.93F);
}

QRect LabelPlacer::cellsOf(const QRectF& box) const {
    const QRectF inside = (box & frame_).translated(-frame_.topLeft());
    const auto cell = [](double pixel) { return static_cast<int>(pixel) / cellSize; };
    return inside.isEmpty() ? QRect()
                            : QRect(QPoint(cell(inside.left()), cell(inside.top())),
                                    QPoint(cell(inside.right()), cell(inside.bottom())));
}

void LabelPlacer::reserve(const QRectF& box) {
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        std::fill_n(taken_.begin() + row * columns_ + cells.left(), cells.width(), 1);
}

bool LabelPlacer::isFree(const QRectF& box) const {
    if (!frame_.contains(box))
        return false;
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column)
            if (taken_[row * columns_ + column])
                return false;
    return true;
}

bool LabelPlacer::hasRoomNear(QPointF point) const {
    return isFree({point - QPointF(5, 5), QSizeF(10, 10)});
}

QSizeF LabelPlacer::sizeOf(const QString& label) const {
    return {std::min(metrics_.horizontalAdvance(label), widest()) + 4, metrics_.height()};
}

bool LabelPlacer::place(const QRectF& box, const QString& label, const QColor& ink) {
    if (!isFree(box))
        return false;
    reserve(box);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(paper_);
    painter_.drawRoundedRect(box, 3, 3);
    painter_.setPen(ink);
    painter_.drawText(box.topLeft() + QPointF(2, metrics_.ascent()),
                      box.width() < widest() + 4 ? label : metrics_.elidedText(label, Qt::ElideRight, widest()));
    return true;
}

void LabelPlacer::spare(const QLineF& line, int weight) {
    const std::optional<QLineF> inside = clipped(line, frame_);
    const int steps = inside ? static_cast<int>(inside->length()) / cellSize + 1 : 0;
    for (int step = 0; step < steps; ++step)
        if (const QRect cell = cellsOf({inside->pointAt(1.0 * step / steps), QSizeF(0.1, 0.1)}); !cell.isEmpty())
            spared_[cell.top() * columns_ + cell.left()] = static_cast<unsigned char>(weight);
}

bool LabelPlacer::placeBeside(QPointF node, double radius, const QString& label, const QColor& ink) {
    constexpr std::array<QPointF, 8> sides{{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}};
    const double gap = radius + cellSize;
    QRectF box({}, sizeOf(label));
    std::optional<QRectF> best;
    int least = 0;
    for (const QPointF side : sides) {
        const double sideways = box.width() / 2 + (side.y() != 0 ? 0 : gap);
        box.moveCenter(node + QPointF(side.x() * sideways, side.y() * (box.height() / 2 + gap)));
        if (!isFree(box))
            continue;
        int covered = 0;
        const QRect cells = cellsOf(box);
        for (int row = cells.top(); row <= cells.bottom(); ++row)
            for (int column = cells.left(); column <= cells.right(); ++column)
                covered += spared_[row * columns_ + column];
        if (!best || covered < least) {
            best = box;
            least = covered;
        }
    }
    return best && place(*best, label, ink);
}

bool LabelPlacer::placeOn(QPointF centre, const QString& label, const QColor& ink) {
    QRectF box({}, sizeOf(label));
    box.moveCenter(centre);
    return place(box, label, ink);
}

} // namespace paretoscope
