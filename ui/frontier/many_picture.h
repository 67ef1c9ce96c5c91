#pragma once

#include "ui/frontier/plot.h"
#include "ui/paint/figure.h"
#include "ui/paint/orbit_camera.h"

namespace paretoscope {

/// A frontier of three or more objectives, in one of four views. Painting lays it out, and picking goes by the last
/// painting.
class ManyPicture : public PlotScene {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ManyPicture)

public:
    /// The last two need just three objectives.
    enum class View { scatter, parallel, space, weights };

    View view = View::scatter;
    std::array<int, 3> axes{0, 1, 2}; ///< of the scatter: across, up and colour
    std::vector<double> weights;      ///< marked in the triangle, if there are any
    /// Of the space, whose floor is always seen from above.
    OrbitCamera camera{.azimuth = -0.75, .elevation = 0.42, .leastElevation = 0.05, .greatestElevation = 1.4};
    std::optional<int> hovered;
    bool showsHandles = true;
    Colours colours = Colours::light();

    void paint(QPainter& painter, const QRectF& frame);
    std::optional<int> pointNear(QPointF pixel, double reach) const;
    /// Somewhere that picks the point.
    QPointF pixelOf(int point) const;
    /// In the scatter, with NaN for the objectives that are on neither axis. Empty in the other views.
    std::vector<double> valuesAt(QPointF pixel) const;
    /// On the parallel axes: the objective whose limit can be dragged from here, and what a height means for it.
    std::optional<int> limitHandleAt(QPointF pixel) const;
    double valueOnAxis(int objective, double y) const;
    /// For a new answer, until it has been painted.
    void forgetLayout();

    /// In colours for print, for any thread to paint.
    Figure figure(QSize size) const;

private:
    using Place = std::function<QPointF(const std::vector<double>& values)>;

    Range rangeOf(int objective) const { return ranges_[objective]; }
    std::vector<Tick> ticksOf(int objective, int most) const {
        return roundTicks(rangeOf(objective), most, numbersOf(objective));
    }
    /// Throws Error if a logarithmic axis does not suit them.
    void findRanges();

    QColor shadeOf(int point, int objective) const;
    /// 1, or less for a point beyond the limits, or that the step on show has not reached.
    double opacityOf(int point) const;

    /// To be read from below.
    static void drawTurned(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& words);
    void paintScatter(QPainter& painter, const QRectF& frame);
    void paintShadeBar(QPainter& painter, const QRectF& bar) const;
    // In parallel_axes.cpp.
    void paintParallel(QPainter& painter, const QRectF& frame);
    QPointF placeOnAxis(int objective, double value) const;
    void paintParallelTicks(QPainter& painter, const QRectF& frame) const;
    void paintParallelAxis(QPainter& painter, int objective, const QRectF& frame, bool turnsName);
    // In three_objectives.cpp.
    void paintSpace(QPainter& painter, const QRectF& frame);
    void paintBox(QPainter& painter, const QRectF& frame,
                  const std::function<QPointF(std::array<double, 3>)>& project) const;
    void paintTriangle(QPainter& painter, const QRectF& frame);

    void paintPoints(QPainter& painter, const std::vector<int>& order, const Place& placeOf, int shadedBy,
                     const QRectF& frame);
    void paintMarks(QPainter& painter, const Place& placeOf, const QRectF& frame);
    /// Places `labels_` clear of the points, and paints them.
    void paintPointLabels(QPainter& painter, const QRectF& frame, const QPolygonF& points);
    /// Above the picture, where it covers nothing. Returns its height.
    double paintLegend(QPainter& painter, const QRectF& frame) const;
    void paintRays(QPainter& painter, const Place& placeOf, const QRectF& area) const;
    void paintNote(QPainter& painter, const QRectF& frame) const;

    /// By point: its marker, its line, or its region.
    std::vector<QPolygonF> shapes_;
    std::vector<Range> ranges_;
    QRectF area_;
    QPolygonF handles_;
    FigureLabels labels_;
};

/// Whether there are points in three or more objectives.
bool hasManyObjectives(const Answer* answer);

} // namespace paretoscope
