#pragma once

#include "core/model/network.h"
#include "ui/common/colours.h"
#include "ui/paint/styled_text.h"
#include "ui/paint/ticks.h"

#include <QPolygonF>
#include <QRectF>

#include <array>

class QPainter;

namespace paretoscope {

/// The part of a plane that is on show.
struct Viewport {
    Range x;
    Range y;

    bool operator==(const Viewport&) const = default;
};

/// What is written along the two sides of a plot.
struct PlotAxes {
    std::array<StyledText, 2> titles{};
    std::array<Numbers, 2> numbers{};
    double leastColumn = 0; ///< from one upright grid line to the next, in lines of text
    std::array<std::vector<Tick>, 2> ticks{};
};

/// A viewport on a rectangle of pixels.
struct PlotFrame {
    Viewport viewport;
    QRectF area;

    QPointF toPixel(double x, double y) const {
        return {area.left() + viewport.x.shareOf(x) * area.width(),
                area.bottom() - viewport.y.shareOf(y) * area.height()};
    }
    QPointF toPixel(Position point) const { return toPixel(point.x, point.y); }
    /// A straight way between two values, in pixels, without its start. It bends on a logarithmic axis.
    QPolygonF wayTo(QPointF from, QPointF to) const;
    /// The values at which a ray is about to leave the view; its start if it never comes in.
    QPointF endOfRay(QPointF start, QPointF heading) const;
    /// With the edge of the view in place of infinity.
    std::vector<QPointF> madeFinite(std::vector<QPointF> values) const;
    /// What shows of a convex polygon.
    QPolygonF visiblePart(std::vector<Position> polygon) const;
    /// Chooses the ticks, and sets the area to what they and the titles leave of the frame.
    void layOutAxes(PlotAxes& axes, const QRectF& frame, const QFont& font);
    /// Grid, ticks and titles, as they were laid out.
    void paintAxes(QPainter& painter, const PlotAxes& axes, const Colours& colours) const;
    /// Lays them out first.
    void paintAxes(QPainter& painter, const QRectF& frame, const std::array<QString, 2>& titles,
                   const Colours& colours);
};

} // namespace paretoscope
