#pragma once

#include <QLineF>
#include <QRect>
#include <QRectF>

#include <vector>

namespace paretoscope {

/// What lies where in a plot, so that its legend and labels can be placed before anything is painted.
class FreeSpace {
public:
    /// By how much it matters that it stays in sight.
    enum class Content : unsigned char { nothing, guide, frontierLine, point };

    explicit FreeSpace(const QRectF& frame);

    const QRectF& frame() const { return frame_; }
    void add(const QRectF& box, Content content);
    void add(const QLineF& line, Content content);
    void addPoint(QPointF at, double radius);
    /// The content that matters most. What reaches beyond the frame counts as covering a point.
    Content under(const QRectF& box) const;

private:
    QRect cellsOf(const QRectF& box) const;

    QRectF frame_;
    double cellSize_;
    int columns_;
    std::vector<Content> cells_;
};

} // namespace paretoscope
