#pragma once

#include "ui/network/drawing.h"

#include <QColor>
#include <QFontMetricsF>

#include <functional>
#include <limits>

class QPainter;

namespace paretoscope {

/// Draws a network's labels in order of importance, each only where it cannot mislead. A node's label is nearer to it
/// than to any other node. No label covers a node or another label. Labels keep off bold links, and off faint ones
/// where they can; a link that one does cross shows through it.
class NetworkLabels {
public:
    /// Over a picture or among streets, which make a busy ground, labels get a backing.
    NetworkLabels(QPainter& painter, const QRectF& frame, const QColor& paper, bool isGroundBusy);

    void reserve(const QRectF& box);
    void addNode(QPointF centre, double radius);
    /// `id` tells it from the others when it gets its label.
    void addLink(int id, const QPolygonF& line, double width, bool isBold);

    /// One that `isNeeded` may cross a bold link, which then shows through it too.
    bool placeAtNode(QPointF centre, double radius, const QString& label, const QColor& ink, bool isNeeded = false);
    /// Beside it, or failing that on a part of it that is much shorter than the rest.
    bool placeAtLink(int id, const ArcShape& shape, double width, const QString& label, const QColor& ink);
    /// For a lesson, which needs every figure: on the link if there is no better place.
    bool placeOnLink(int id, const ArcShape& shape, const QString& label, const QColor& ink);
    /// For a town or a street: where it crosses the fewest links, with `margin` free round it.
    bool placeNear(QPointF point, const QString& label, const QColor& ink, double margin);

    /// All that have been drawn.
    struct Placed {
        QRectF box;
        QString label;
        std::optional<QPointF> node;
    };
    const std::vector<Placed>& placed() const { return placed_; }

private:
    struct Piece {
        QLineF line;
        int id = 0;
        double halfWidth = 0;
        bool isBold = false;
    };
    struct Disc {
        QPointF centre;
        double radius = 0;
    };
    struct Cell {
        std::vector<QRectF> boxes;
        std::vector<Piece> pieces;
        std::vector<Disc> nodes;
    };
    struct Crossings {
        int faint = 0;
        int bold = 0;

        int harm() const { return faint + 20 * bold; }
    };

    QRect cellsUnder(const QRectF& box) const;
    Cell& cellAt(int column, int row) { return cells_[row * columns_ + column]; }
    bool anyCell(const QRectF& box, const std::function<bool(const Cell&)>& holds) const;
    bool isFree(const QRectF& box) const;
    /// It stops counting once their harm is `enough`.
    Crossings crossingsOf(const QRectF& box, int except = -1, double enough = std::numeric_limits<double>::max()) const;
    bool isNearestTo(const QRectF& box, QPointF centre) const;
    bool hasOtherLinkWithin(QPointF point, double distance, int id) const;
    double lineHeight() const { return 0.85 * metrics_.height(); }
    /// A label may have several lines.
    QRectF boxOf(const QString& label) const;
    /// Moves the box to where it just keeps `gap` from the point, in the direction of the unit vector.
    static QRectF beside(QRectF box, QPointF point, QPointF direction, double gap);
    std::optional<QRectF> besideLink(const QRectF& box, const ArcShape& shape, int id, double width) const;
    std::optional<QRectF> onLink(QRectF box, const ArcShape& shape, int id, bool mayCrossOthers) const;
    bool draw(const std::optional<QRectF>& box, const QString& label, const QColor& ink, bool isOnOwnLink = false);

    QPainter& painter_;
    QFontMetricsF metrics_;
    QRectF frame_;
    QColor paper_;
    bool isGroundBusy_;
    int columns_;
    std::vector<Cell> cells_;
    std::vector<Placed> placed_;
};

} // namespace paretoscope
