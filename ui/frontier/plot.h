#pragma once

#include "ui/common/colours.h"
#include "ui/document/answer.h"
#include "ui/document/choosing.h"
#include "ui/document/step_overlay.h"
#include "ui/paint/frontier_marks.h"
#include "ui/paint/legend.h"
#include "ui/paint/plot_frame.h"
#include "ui/paint/point_labels.h"

class QPainter;

namespace paretoscope {

/// A baseline or a figure's added frontier, in the order of the chart's objectives.
struct OtherFrontier : Baseline {
    /// See ChartLayer. The frontier without a failed item has none.
    std::optional<int> series{};

    /// Its lines, and then its markers. The first has the label.
    std::vector<ChartLayer> layers() const;
    /// Without points.
    ChartLayer look(ChartLayer::Shape shape) const;
};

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
    /// Those on show: baselines, and what the settings add.
    std::vector<OtherFrontier> otherFrontiers() const;
    /// Throws Error if a frontier that the settings add has other objectives.
    void checkAddedFrontiers() const;

    StyledText typed(const QString& label) const { return StyledText::typed(label, settings.labelStyle); }
    /// The objective's own is shortened to its name if it is wider than `room`.
    StyledText axisTitle(int axis, int objective, const QFont& font, double room) const;
    Numbers numbersOf(int objective) const;
    /// "delay at most 20 ms"
    QString limitWords(int objective) const;
    /// The legend's row for the problem's own frontier, if it has a name or needs one among others.
    std::optional<LegendRow> ownLegendRow() const;
    /// Nothing for a layer that has no label, or that a figure without a legend need not explain.
    std::optional<LegendRow> legendRowOf(const ChartLayer& layer) const;

    /// Not placed yet. They are those of the points in the area, with the values of the `shown` objectives.
    std::vector<PlacedLabel> labelsOfPoints(const std::function<QPointF(const std::vector<double>&)>& placeOf,
                                            const QRectF& area, std::span<const int> shown) const;
    PlacedLabel labelOfMark(const QString& name, const std::vector<double>& values, QPointF anchor,
                            double radius) const;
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

    // What `layOut` has found. The window, a figure and pgfplots all draw from these.
    PlotAxes axes;
    Legend legend;
    std::vector<PlacedLabel> labels;

    /// Sets the area too, to what the axes and a legend that finds no room inside leave of the frame.
    void layOut(const QRectF& frame, const QFont& font);
    void paint(QPainter& painter) const;
    void paintWithAxes(QPainter& painter) const;

    struct MarkedPoints {
        std::vector<int> points;
        double radius = 0;
    };
    /// Those among the first `count` that are in sight and get a marker.
    MarkedPoints markedPoints(int count) const;
    /// In pixels: where points may still hide.
    std::vector<QPolygonF> unexploredAreas() const;
    QPointF pixelOf(const Point& point) const { return toPixel(point.values[0], point.values[1]); }

    QPointF pixelOf(const Location& location) const;
    /// The nearest location within `reach` pixels. A corner wins over the edges beside it.
    std::optional<Location> locationNear(QPointF pixel, double reach) const;

private:
    std::vector<LegendRow> legendRows(const std::vector<ChartLayer>& shown, bool isRoomy) const;
    FreeSpace freeSpace(const std::vector<ChartLayer>& shown) const;
    void findLabels(const std::vector<ChartLayer>& shown, const QFont& font);
    /// Of the first `count` points.
    void paintLines(QPainter& painter, int count, const QRectF& within) const;
    void paintRay(QPainter& painter, const FrontierRay& ray, const QRectF& within) const;
    void paintMarkers(QPainter& painter, int count, const QRectF& within) const;
    void paintFrontier(QPainter& painter) const;

    void paintStep(QPainter& painter) const;

    /// On a mixed frontier, all that the selected integer plan reaches.
    void paintSelectedStretch(QPainter& painter) const;
    void paintLayer(QPainter& painter, const ChartLayer& layer) const;

    void paintCallout(QPainter& painter, const Location& location) const;
};

} // namespace paretoscope
