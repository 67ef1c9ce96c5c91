#pragma once

#include "core/model/network.h"
#include "ui/map/camera.h"
#include "ui/map/projection.h"

#include <QLineF>
#include <QRectF>

namespace paretoscope {

/// Where a network's nodes and arcs lie on the page, y growing downwards.
struct Drawing {
    Drawing() = default;
    /// An edit keeps the measures of the drawing `before`, so that nothing else moves or changes its size.
    explicit Drawing(const Network& network, const Drawing* before = nullptr);

    QPointF toPage(Position position) const { return projection.toPage(position); }
    /// Rounded far below what shows, which keeps tables and files readable.
    Position toPosition(QPointF point) const;

    /// A round distance on the page, about a quarter of a typical arc.
    double gridStep() const;
    QPointF onGrid(QPointF point) const;

    /// Shows `region` in the middle of `frame`, without blowing a small drawing up.
    Camera fitting(const QRectF& region, const QRectF& frame) const;
    /// What a new picture is laid over.
    QRectF roomForPicture() const;
    /// Null unless the arc has a shape that ends where its nodes are drawn.
    const QPolygonF* courseOf(int arc, const Arc& ends) const;
    QRectF boundsOf(int arc, const Arc& ends) const;
    /// A whole turn east or west for an arc that goes round the back of a map, and otherwise 0.
    double wrapOf(const Arc& ends) const;

    struct Trace {
        QPolygonF points;
        QRectF bounds;
    };

    Projection projection;
    std::vector<QPointF> points;
    /// By arc; empty if none has a shape.
    std::vector<Trace> courses;
    /// By arc; empty unless the network is a map of streets, whose junctions are of no interest in themselves.
    std::vector<bool> mainRoads;
    /// By arc: how many lanes to its right it bends, so that arcs between the same nodes stay apart.
    std::vector<float> lanes;
    QRectF bounds;
    double typicalLength = 1; ///< the median arc's
    bool hasItemsSwitchedOff = false;
    bool isStreetMap() const { return !mainRoads.empty(); }
};

/// An arc in pixels, from rim to rim: a cubic curve, or else its own course.
struct ArcShape {
    ArcShape(QPointF tail, QPointF head, double lane, double radius, bool loop);

    explicit ArcShape(QPolygonF pixels);

    QPointF at(double share) const;
    QPolygonF asPolyline() const;
    double length() const;
    void reverse();
    double distanceTo(QPointF pixel) const;

    QPointF start;
    QPointF control1;
    QPointF control2;
    QPointF end;
    bool straight = true;
    QPolygonF course;
};

} // namespace paretoscope
