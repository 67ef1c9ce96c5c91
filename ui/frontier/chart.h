#pragma once

#include "ui/frontier/plot.h"
#include "ui/paint/figure.h"

#include <QFont>

class QCategoryAxis;
class QChart;
class QGraphicsItem;
class QGraphicsScene;

namespace paretoscope {

/// Qt Charts' axes and grid round a Plot, in a scene that owns them.
///
/// The axes run from 0 to 1 and are given their ticks as labelled positions, because Qt's own ticks are not round
/// and vanish for very small values.
class Chart {
public:
    Chart(QGraphicsScene& scene, const QFont& font);

    /// Call `update` after changing it. The chart sets its area.
    Plot& plot() { return plot_; }
    const Plot& plot() const { return plot_; }

    void resize(QSizeF size);
    void setFont(const QFont& font);
    /// Lays out the axes again if they have to be, and repaints.
    void update();

private:
    struct Axis {
        QCategoryAxis* axis = nullptr;
        Range range{};
        std::vector<Tick> ticks{};
    };

    void setTicks(Axis& axis, Range range, const std::vector<Tick>& ticks);
    void style(QCategoryAxis& axis, int objective, double room);

    Plot plot_;
    QFont font_;
    QSizeF size_;
    QChart* chart_;
    QGraphicsItem* item_;
    Axis x_;
    Axis y_;
};

/// Whether there is anything to put between two axes.
bool canChart(const Answer* answer);

/// The zoom if there is one, with the axes that the scene's settings ask for. Throws Error if those do not suit the
/// values.
Viewport exportedViewport(const PlotScene& shown, std::optional<Viewport> zoom);

/// Laid out for a figure of that size. Throws Error if the scene's settings do not suit it.
Plot plotForPrint(const PlotScene& shown, const Viewport& viewport, QSize size);

/// The chart in light colours, ready for any thread to paint. Without a viewport it shows the whole frontier.
Figure chartFigure(const PlotScene& shown, std::optional<Viewport> viewport = {}, QSize size = exportSize);

} // namespace paretoscope
