#pragma once

#include "core/editing/network_editor.h"
#include "ui/common/colours.h"
#include "ui/document/answer.h"
#include "ui/document/step_overlay.h"
#include "ui/network/drawing.h"
#include "ui/paint/figure.h"

#include <QPen>

namespace paretoscope {

class LabelPlacer;

/// What there is to see of a network. It holds shared snapshots only, so any thread can paint a copy.
struct NetworkScene {
    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Drawing> drawing;
    bool undirected = false;
    /// Null unless it is the answer for this network.
    std::shared_ptr<const Answer> answer;
    /// By arc; empty if no solution is selected.
    std::vector<double> flows;
    /// By node, what leaves it in that solution; empty if that is not known.
    std::vector<double> outflows;
    /// For the legend: a route and its backup with their figures.
    QStringList pairNames;
    /// By arc, what the picked demands send along it and against it, and what they are called. Empty if none is picked.
    std::vector<std::array<double, 2>> demandFlows;
    QString demandName;
    std::vector<int> via;
    std::vector<int> avoided;
    /// The question's ends, or -1.
    int source = -1;
    int target = -1;
    /// The columns whose values label the arcs.
    std::vector<int> labelColumns;
    /// A step of the method, in place of the answer and the flows.
    std::shared_ptr<const StepOverlay> step;
    /// Solutions to show side by side in place of the flows: their names, and their values by arc.
    std::vector<std::pair<QString, std::vector<double>>> compared;
    bool hasLegend = true;
    /// No labels and no legend, for a thumbnail.
    bool bare = false;
    /// What buttons hide, which is no place for a label.
    QRectF covered;

    /// Takes the ends, the directions and the labels from the question.
    void follow(const Question& question);
    /// Takes all that belongs to the selected solution of `answer`, if there is one.
    void select(const Selection* selection, const std::vector<int>& pickedDemands);
    const Network& network() const { return std::get<Network>(*problem); }
};

/// Paints one view of a scene, with as much detail as there is room and time for.
class NetworkPainter {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::NetworkPainter)

public:
    NetworkPainter(const NetworkScene& scene, Camera camera, const QRectF& frame, Colours colours);

    /// All arcs, tinted where some efficient solution uses them. Worth keeping while only the selection changes.
    void paintBackground(QPainter& painter) const;
    /// A glow round items, to go between the background and the foreground.
    void paintGlow(QPainter& painter, const Items& items, const QColor& colour) const;
    /// The selected solution, the nodes, the labels and the legend.
    void paintForeground(QPainter& painter) const;

    double nodeRadius() const { return radius_; }
    QPointF pixelOf(int node) const { return camera_.toPixel(scene_.drawing->points[node]); }
    ArcShape shapeOf(int arc) const;
    /// The nearest within `reach` pixels, or -1.
    int nodeAt(QPointF pixel, double reach) const;
    int arcAt(QPointF pixel, double reach) const;

    /// With an arrowhead if `direction` is 1, or -1 for one at the tail.
    void paintArc(QPainter& painter, int arc, const QColor& colour, double width, int direction,
                  Qt::PenStyle style = Qt::SolidLine) const;

private:
    struct LegendRow {
        QString label;
        std::vector<QPen> strokes;
        /// In place of strokes, a site that is so full; below 0 for a closed one.
        std::optional<double> site{};
    };

    void paintShape(QPainter& painter, ArcShape shape, bool loop, const QColor& colour, double width, int direction,
                    Qt::PenStyle style = Qt::SolidLine) const;
    void paintLegendRows(QPainter& painter, const std::vector<LegendRow>& rows, LabelPlacer& labels) const;
    // In step_painting.cpp.
    ArcShape shapeOf(const FlowLink& link) const;
    void paintStep(QPainter& painter, const std::vector<int>& nodes) const;
    void paintStroke(QPainter& painter, const StepOverlay::Stroke& stroke) const;
    std::vector<LegendRow> stepLegend() const;
    // In comparison_painting.cpp.
    void paintComparison(QPainter& painter, const std::vector<int>& nodes) const;

    // The legend goes by these too.
    static constexpr std::size_t mostSmoothArcs = 1200;
    static constexpr double spacingForValues = 85;

    // In site_painting.cpp.
    bool isSite(int node) const;
    bool isClosed(int node) const;
    std::optional<double> capacityOf(int node) const;
    void paintSite(QPainter& painter, const QRectF& box, double fill) const;
    double fillOf(int node) const;
    QString siteLabel(int node, const QString& name) const;
    void addSiteLegend(std::vector<LegendRow>& rows) const;

    // In load_painting.cpp.
    /// Flow ÷ capacity; nothing for an arc without one.
    std::optional<double> loadOf(int arc) const;
    /// 1, or the largest load if that is more. Nothing unless arcs are coloured by load.
    std::optional<double> findPeakLoad() const;
    std::vector<QPen> pensForLoad(double load, double peak, double width) const;
    void paintLoads(QPainter& painter, const std::vector<int>& used, double peak,
                    const std::function<double(int)>& widthOf) const;
    void paintDemand(QPainter& painter) const;
    void addLoadLegend(std::vector<LegendRow>& rows, double peak) const;

    bool isOf(Kind kind) const { return scene_.answer && scene_.answer->result.kind == kind; }
    bool isFlow() const { return scene_.answer && scene_.answer->itemValues == ItemValues::flows; }
    /// An end, a waypoint or a node to avoid.
    bool isAsked(int node) const;
    double radiusOf(int node) const;
    bool isVisible(int arc) const;
    bool isFull(int arc) const;
    int directionOf(int arc) const { return scene_.undirected || network_.arcs[arc].twoWay ? 0 : 1; }
    void paintArcs(QPainter& painter, const std::vector<int>& arcs, const QColor& colour, double width,
                   Qt::PenStyle style = Qt::SolidLine) const;
    /// Where there is no solution: how far a route or the supply gets.
    void paintReach(QPainter& painter) const;
    void paintHalos(QPainter& painter, const std::vector<int>& nodes, const QColor& colour) const;
    void paintSolution(QPainter& painter, const std::vector<int>& used) const;
    void paintNodes(QPainter& painter, const std::vector<int>& nodes, const std::vector<bool>& inSolution,
                    LabelPlacer& labels) const;
    void paintLabels(const std::vector<int>& nodes, const std::vector<bool>& inSolution, const std::vector<int>& used,
                     LabelPlacer& labels) const;
    void paintLegend(QPainter& painter, const std::vector<int>& used, LabelPlacer& labels) const;
    QString nodeLabel(int node) const;
    QString valueLabel(int arc) const;

    const NetworkScene& scene_;
    const Network& network_;
    Camera camera_;
    QRectF frame_;
    Colours colours_;
    QRectF page_;    ///< the frame on the page, with a margin for bends
    double spacing_; ///< of a typical arc, in pixels
    double radius_;
    int capacityColumn_;
    int siteCapacityColumn_;
};

/// The whole network with the selected solution, in colours for print.
FigureSource networkSource(NetworkScene scene);

} // namespace paretoscope
