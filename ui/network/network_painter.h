#pragma once

#include "core/editing/network_editor.h"
#include "ui/common/colours.h"
#include "ui/map/base_map.h"
#include "ui/network/network_labels.h"
#include "ui/network/network_scene.h"

#include <QCoreApplication>
#include <QPen>

namespace paretoscope {

/// Paints one view of a scene, with as much detail as there is room and time for.
class NetworkPainter {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::NetworkPainter)

public:
    NetworkPainter(const NetworkScene& scene, Camera camera, const QRectF& frame, Colours colours);

    /// The map and all arcs, tinted where some efficient solution uses them. Worth keeping while only the selection
    /// changes.
    void paintBackground(QPainter& painter) const;
    /// A glow round items, to go between the background and the foreground.
    void paintGlow(QPainter& painter, const Items& items, const QColor& colour) const;
    /// The selected solution, the nodes, the labels and the legend. Returns where the labels went.
    std::vector<NetworkLabels::Placed> paintForeground(QPainter& painter) const;
    /// Of the strip at the foot of the frame that the legend takes for itself.
    double legendHeight(const QFont& font) const;

    double nodeRadius() const { return radius_; }
    QPointF pixelOf(int node) const { return camera_.toPixel(scene_.drawing->points[node]); }
    ArcShape shapeOf(int arc) const;
    /// The nearest within `reach` pixels, or -1.
    int nodeAt(QPointF pixel, double reach) const;
    int arcAt(QPointF pixel, double reach) const;
    /// On a map, the end of the question whose pin is here; or -1.
    int pinAt(QPointF pixel) const;
    QPointF headOfPin(int node) const { return pixelOf(node) - QPointF(0, 19); }
    /// With an arrowhead if `direction` is 1, or -1 for one at the tail.
    void paintArc(QPainter& painter, int arc, const QColor& colour, double width, int direction,
                  Qt::PenStyle style = Qt::SolidLine) const;

private:
    /// Smooth strokes cost about 10 µs each, so beyond this many, arcs are drawn as one batch of hairlines.
    static constexpr std::size_t mostSmoothArcs = 1200;
    static constexpr std::size_t mostNodes = 1500;
    // The pixels that a typical arc needs before each kind of detail is worth showing.
    static constexpr double spacingForNodes = 12;
    static constexpr double spacingForNames = 20;
    static constexpr double spacingForArrows = 30;
    static constexpr double spacingForValues = 85;

    static constexpr double pinRadius = 9;

    struct LegendRow {
        enum class Symbol { none, site, unplaced, scale };

        QString label;
        std::vector<QPen> strokes{};
        Symbol symbol = Symbol::none;
        /// How full a site is, and below 0 for a closed one; or the pixels of a scale bar.
        double size = 0;
    };

    void paintShape(QPainter& painter, ArcShape shape, bool loop, const QColor& colour, double width, int direction,
                    Qt::PenStyle style = Qt::SolidLine) const;

    // In legend_painting.cpp.
    std::vector<LegendRow> legendRows() const;
    std::vector<LegendRow> solutionLegend() const;
    void addLabelLegend(std::vector<LegendRow>& rows) const;
    /// From the top left of the strip.
    std::vector<QRectF> layOutLegend(const std::vector<LegendRow>& rows, const QFont& font) const;
    void paintLegend(QPainter& painter) const;

    // In label_painting.cpp.
    NetworkLabels labelsFor(QPainter& painter) const;
    void paintLabels(const std::vector<int>& nodes, const std::vector<bool>& inSolution, const std::vector<int>& used,
                     NetworkLabels& labels) const;
    void addLinks(const std::vector<int>& arcs, const std::vector<int>& used, NetworkLabels& labels) const;
    void nameNode(int node, const QColor& ink, NetworkLabels& labels) const;
    bool namesNodes(const std::vector<int>& nodes) const;
    QString nodeLabel(int node) const;
    QString amountLabel(int arc) const;
    /// What labels arcs that show no amount; empty for nothing.
    std::vector<int> valueColumns() const;
    bool showsAmounts() const;
    bool showsCapacities() const;
    QString valueLabel(int arc) const;
    static QString asTuple(const QStringList& values);

    // In map_painting.cpp.
    BaseMap baseMap() const { return {scene_.drawing->projection, camera_, frame_, colours_}; }
    void paintGround(QPainter& painter) const;
    void paintStreets(QPainter& painter, const std::vector<int>& arcs) const;
    QPolygonF lineAlong(std::span<const Entry> steps) const;
    bool hasPins() const;
    void paintPins(QPainter& painter, NetworkLabels& labels) const;
    void namePlaces(NetworkLabels& labels) const;
    bool isUnplaced(int node) const { return network_.geographic && !network_.nodes[node].position; }
    void paintUnplaced(QPainter& painter, QPointF at, double radius) const;
    void addMapLegend(std::vector<LegendRow>& rows) const;

    // In step_painting.cpp.
    ArcShape shapeOf(const FlowLink& link) const;
    void paintStep(QPainter& painter, const std::vector<int>& nodes, NetworkLabels& labels) const;
    void paintStroke(QPainter& painter, const StepOverlay::Stroke& stroke) const;
    std::vector<LegendRow> stepLegend() const;
    /// Its arcs carry their flows, so their costs are shown only on request.
    bool labelsBasisWithCosts() const;

    // In comparison_painting.cpp.
    QPen penOfCompared(std::size_t rank) const;
    void paintComparison(QPainter& painter, const std::vector<int>& nodes, NetworkLabels& labels) const;
    std::vector<LegendRow> comparisonLegend() const;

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
    void paintLoads(QPainter& painter, const std::vector<int>& used, double peak) const;
    void paintDemand(QPainter& painter) const;
    void addLoadLegend(std::vector<LegendRow>& rows, double peak) const;

    bool isOf(Kind kind) const { return scene_.answer && scene_.answer->result.kind == kind; }
    bool isFlow() const { return scene_.answer && scene_.answer->itemValues == ItemValues::flows; }
    /// An end, a waypoint or a node to avoid.
    bool isAsked(int node) const;
    double radiusOf(int node) const;
    bool isVisible(int arc) const;
    bool isFull(int arc) const;
    /// Of an arc in the selected solution.
    double widthOf(int arc) const;
    int directionOf(int arc) const { return scene_.undirected || network_.arcs[arc].twoWay ? 0 : 1; }
    void paintArcs(QPainter& painter, const std::vector<int>& arcs, const QColor& colour, double width,
                   Qt::PenStyle style = Qt::SolidLine) const;
    /// Where there is no solution: how far a route or the supply gets.
    void paintReach(QPainter& painter) const;
    void paintHalos(QPainter& painter, const std::vector<int>& nodes, const QColor& colour) const;
    void paintSolution(QPainter& painter, const std::vector<int>& used) const;
    void paintSelection(QPainter& painter, const std::vector<int>& nodes, NetworkLabels& labels) const;
    void paintNodes(QPainter& painter, const std::vector<int>& nodes, const std::vector<bool>& inSolution,
                    NetworkLabels& labels) const;

    const NetworkScene& scene_;
    const Network& network_;
    Camera camera_;
    QRectF frame_;
    Colours colours_;
    QRectF page_;    ///< the frame on the page, with a margin for bends
    double spacing_; ///< of a typical arc, in pixels
    double radius_;
    double largestFlow_ = 0;
    std::optional<double> peakLoad_;
    int capacityColumn_;
    int siteCapacityColumn_;
};

} // namespace paretoscope
