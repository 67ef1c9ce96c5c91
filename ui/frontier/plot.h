#pragma once

#include "ui/common/colours.h"
#include "ui/document/answer.h"
#include "ui/document/choosing.h"
#include "ui/document/step_overlay.h"
#include "ui/paint/frontier_marks.h"
#include "ui/paint/plot_frame.h"

class QPainter;

namespace paretoscope {

/// What a chart is of, and what it shows beside the frontier.
struct PlotScene {
    std::shared_ptr<const Answer> answer{};
    std::optional<Location> selected{};
    /// In place of the selection; the frontier then shows as far as the step has come.
    std::shared_ptr<const StepOverlay> step{};
    Marks marks{};
    /// Only its labels, legend and axes count here.
    FigureSettings settings{};

    /// The step's while there is one, else those of the marks. Only for two objectives.
    std::vector<ChartLayer> layers() const;
    /// Those on show, in the order of the answer's objectives.
    std::vector<Baseline> baselines() const;
    QString axisTitle(int axis, int objective) const;
};

/// Well beyond the worst values on show.
Position farCornerOf(const Frontier& frontier, const Viewport& viewport);

/// Shows all points, the layers, and the corners of any region's image, with a margin. Leaves room for rays.
Viewport fittedViewport(const PlotScene& scene);

/// Everything inside the axes of a frontier's chart. It is painted directly: chart series are far too slow for
/// long frontiers, and it clips its own geometry, because SVG ignores clipping.
class Plot : public PlotFrame, public PlotScene {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Plot)

public:
    Colours colours = Colours::light();
    std::optional<Location> hovered;
    bool stale = false;

    void paint(QPainter& painter) const;

    QPointF pixelOf(const Location& location) const;
    /// The nearest location within `reach` pixels. A corner wins over the edges beside it.
    std::optional<Location> locationNear(QPointF pixel, double reach) const;

private:
    QPointF pixelOf(const Point& point) const { return toPixel(point.values[0], point.values[1]); }
    /// Of the first `count` points.
    void paintLines(QPainter& painter, int count, const QRectF& within) const;
    void paintRay(QPainter& painter, const FrontierRay& ray, const QRectF& within) const;
    void paintMarkers(QPainter& painter, int count, const QRectF& within) const;
    void paintFrontier(QPainter& painter) const;
    void paintPointLabels(QPainter& painter) const;
    void paintStep(QPainter& painter) const;
    void paintUnexplored(QPainter& painter) const;
    void paintBand(QPainter& painter) const;
    /// On a mixed frontier, all that the selected integer plan reaches.
    void paintSelectedStretch(QPainter& painter) const;
    void paintLayer(QPainter& painter, const ChartLayer& layer) const;
    void paintLegend(QPainter& painter, const std::vector<ChartLayer>& shown) const;
    void paintCallout(QPainter& painter, const Location& location) const;
};

} // namespace paretoscope
