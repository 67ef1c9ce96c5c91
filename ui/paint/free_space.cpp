#include "ui/paint/free_space.h"

#include "ui/common/geometry.h"

namespace paretoscope {

FreeSpace::FreeSpace(const QRectF& frame)
    : frame_(frame.normalized()), cellSize_(std::max({2.0, frame_.width() / 600, frame_.height() / 600})),
      columns_(static_cast<int>(frame_.width() / cellSize_) + 2),
      cells_(static_cast<std::size_t>(columns_) * (static_cast<int>(frame_.height() / cellSize_) + 2)) {}

QRect FreeSpace::cellsOf(const QRectF& box) const {
    const QRectF inside = (box & frame_).translated(-frame_.topLeft());
    const auto cell = [this](double pixel) { return static_cast<int>(pixel / cellSize_); };
    return !inside.isValid() ? QRect()
                             : QRect(QPoint(cell(inside.left()), cell(inside.top())),
                                     QPoint(cell(inside.right()), cell(inside.bottom())));
}

void FreeSpace::add(const QRectF& box, Content content) {
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column)
            cells_[row * columns_ + column] = std::max(cells_[row * columns_ + column], content);
}

void FreeSpace::add(const QLineF& line, Content content) {
    const std::optional<QLineF> inside = clipped(line, frame_);
    const int steps =
        inside && std::isfinite(inside->length()) ? static_cast<int>(inside->length() / cellSize_) + 1 : 0;
    for (int step = 0; step < steps; ++step)
        add(QRectF(inside->pointAt(1.0 * step / steps), QSizeF(0.1, 0.1)), content);
}

void FreeSpace::addPoint(QPointF at, double radius) {
    if (frame_.contains(at) && std::isfinite(at.x() + at.y()))
        add(QRectF(at - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)), Content::point);
}

FreeSpace::Content FreeSpace::under(const QRectF& box) const {
    Content most = frame_.contains(box) ? Content::nothing : Content::point;
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom() && most != Content::point; ++row) {
        const auto first = cells_.begin() + row * columns_ + cells.left();
        most = std::max(most, *std::max_element(first, first + cells.width()));
    }
    return most;
}

} // namespace paretoscope
