#include "ui/network/network_labels.h"

#include "core/model/program.h"
#include "ui/common/colours.h"
#include "ui/common/geometry.h"

#include <QPainter>

#include <numbers>

namespace paretoscope {
namespace {

constexpr int labelCellSize = 32;
constexpr std::array sharesForLabels{0.5, 0.38, 0.62, 0.27, 0.73};

QPointF nearestIn(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

QRectF grown(const QRectF& box, double by) {
    return box.adjusted(-by, -by, by, by);
}

} // namespace

NetworkLabels::NetworkLabels(QPainter& painter, const QRectF& frame, const QColor& paper, bool isGroundBusy)
    : painter_(painter), metrics_(painter.font()), frame_(frame), paper_(paper), isGroundBusy_(isGroundBusy),
      columns_(static_cast<int>(std::max(frame.width(), 0.0)) / labelCellSize + 1),
      cells_(static_cast<std::size_t>(columns_) *
             (static_cast<int>(std::max(frame.height(), 0.0)) / labelCellSize + 1)) {}

QRect NetworkLabels::cellsUnder(const QRectF& box) const {
    if (frame_.isEmpty() || !touches(box, frame_))
        return {};
    const auto cellOf = [this](QPointF point) {
        const QPointF inside = nearestIn(frame_, point) - frame_.topLeft();
        return QPoint(static_cast<int>(inside.x()) / labelCellSize, static_cast<int>(inside.y()) / labelCellSize);
    };
    return {cellOf(box.topLeft()), cellOf(box.bottomRight())};
}

bool NetworkLabels::anyCell(const QRectF& box, const std::function<bool(const Cell&)>& holds) const {
    const QRect cells = cellsUnder(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column)
            if (holds(cells_[row * columns_ + column]))
                return true;
    return false;
}

void NetworkLabels::reserve(const QRectF& box) {
    const QRect cells = cellsUnder(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column)
            cellAt(column, row).boxes.push_back(box);
}

void NetworkLabels::addNode(QPointF centre, double radius) {
    reserve(grown({centre, centre}, 0.75 * radius));
    if (const QRect cell = cellsUnder({centre, centre}); !cell.isEmpty())
        cellAt(cell.left(), cell.top()).nodes.push_back({centre, radius});
}

void NetworkLabels::addLink(int id, const QPolygonF& line, double width, bool isBold) {
    for (const QPolygonF& run : runsWithin(line, frame_)) {
        for (qsizetype next = 1; next < run.size(); ++next) {
            const QLineF whole(run[next - 1], run[next]);
            const int parts = static_cast<int>(whole.length()) / labelCellSize + 1;
            for (int part = 0; part < parts; ++part) {
                const QLineF piece(whole.pointAt(1.0 * part / parts), whole.pointAt((part + 1.0) / parts));
                const QRect cells = cellsUnder(grown(QRectF(piece.p1(), piece.p2()).normalized(), width / 2));
                for (int row = cells.top(); row <= cells.bottom(); ++row)
                    for (int column = cells.left(); column <= cells.right(); ++column)
                        cellAt(column, row).pieces.push_back({piece, id, width / 2, isBold});
            }
        }
    }
}

bool NetworkLabels::isFree(const QRectF& box) const {
    return frame_.contains(box) && !anyCell(box, [&](const Cell& cell) {
               return std::ranges::any_of(cell.boxes, [&](const QRectF& other) { return other.intersects(box); });
           });
}

NetworkLabels::Crossings NetworkLabels::crossingsOf(const QRectF& box, int except, double enough) const {
    Crossings found;
    anyCell(box, [&](const Cell& cell) {
        return std::ranges::any_of(cell.pieces, [&](const Piece& piece) {
            if (piece.id != except && clipped(piece.line, grown(box, piece.halfWidth)))
                ++(piece.isBold ? found.bold : found.faint);
            return found.harm() >= enough;
        });
    });
    return found;
}

/// Both by its nearest edge and by its middle, since the eye goes by either.
bool NetworkLabels::isNearestTo(const QRectF& box, QPointF centre) const {
    const double toEdge = lengthOf(nearestIn(box, centre) - centre);
    const double toMiddle = lengthOf(box.center() - centre);
    const auto isNearer = [&](const Disc& other) {
        return other.centre != centre && (lengthOf(nearestIn(box, other.centre) - other.centre) < toEdge + 1 ||
                                          lengthOf(box.center() - other.centre) < toMiddle);
    };
    return !anyCell(grown(box, toMiddle), [&](const Cell& cell) { return std::ranges::any_of(cell.nodes, isNearer); });
}

bool NetworkLabels::hasOtherLinkWithin(QPointF point, double distance, int id) const {
    const auto isNear = [&](const Piece& piece) {
        return piece.id != id && distanceToSegment(piece.line, point) < distance;
    };
    return anyCell(grown({point, point}, distance),
                   [&](const Cell& cell) { return std::ranges::any_of(cell.pieces, isNear); });
}

QRectF NetworkLabels::boxOf(const QString& label) const {
    QRectF box;
    for (const QString& line : label.split(u'\n'))
        box.setSize({std::max(box.width(), std::min(metrics_.horizontalAdvance(line), 13 * metrics_.height()) + 4),
                     box.height() + lineHeight()});
    return box;
}

QRectF NetworkLabels::beside(QRectF box, QPointF point, QPointF direction, double gap) {
    // Straight above or below it is centred, and it slides aside as the direction turns.
    const auto side = [](double part) { return std::clamp(2.2 * part, -1.0, 1.0); };
    box.moveCenter(point + direction * gap +
                   QPointF(side(direction.x()) * box.width(), side(direction.y()) * box.height()) / 2);
    return box;
}

bool NetworkLabels::draw(const std::optional<QRectF>& box, const QString& label, const QColor& ink, bool isOnOwnLink) {
    if (!box)
        return false;
    reserve(box->adjusted(-1, -1, 1, 1));
    placed_.push_back({*box, label, {}});
    if (const Crossings crossed = crossingsOf(*box, -1, 1);
        isOnOwnLink || isGroundBusy_ || crossed.faint + crossed.bold > 0) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(Colours::translucent(paper_, isOnOwnLink ? 0.9F : 0.6F));
        painter_.drawRoundedRect(*box, 3, 3);
    }
    painter_.setPen(ink);
    double baseline = box->top() + (lineHeight() + metrics_.ascent() - metrics_.descent()) / 2;
    for (const QString& line : label.split(u'\n')) {
        const double width = metrics_.horizontalAdvance(line);
        painter_.drawText(QPointF(box->left() + std::max(box->width() - width, 4.0) / 2, baseline),
                          width <= box->width() ? line : metrics_.elidedText(line, Qt::ElideRight, box->width() - 4));
        baseline += lineHeight();
    }
    return true;
}

bool NetworkLabels::placeAtNode(QPointF centre, double radius, const QString& label, const QColor& ink, bool isNeeded) {
    // In sixteenths of a turn from the east, the plainest first.
    constexpr std::array angles{0, 8, 12, 4, 14, 2, 10, 6, 15, 1, 9, 7, 13, 11, 3, 5};
    const QRectF size = boxOf(label);
    std::optional<QRectF> best;
    double least = infinity;
    for (const double gap : {radius + 2, radius + 7}) {
        for (std::size_t rank = 0; rank < angles.size() && least > 0; ++rank) {
            const double angle = angles[rank] * std::numbers::pi / 8;
            const QRectF box = beside(size, centre, {std::cos(angle), std::sin(angle)}, gap);
            if (!isFree(box) || !isNearestTo(box, centre))
                continue;
            if (const Crossings crossed = crossingsOf(box, -1, least);
                (crossed.bold == 0 || isNeeded) && crossed.harm() < least) {
                best = box;
                least = crossed.harm();
            }
        }
    }
    if (draw(best, label, ink))
        placed_.back().node = centre;
    return best.has_value();
}

std::optional<QRectF> NetworkLabels::besideLink(const QRectF& box, const ArcShape& shape, int id, double width) const {
    // Other links keep further off than its own, so that it is plain whose the label is.
    constexpr double margin = 4;
    for (const double share : sharesForLabels) {
        const QPointF at = shape.at(share);
        const QPointF along = unitVector(shape.at(share + 0.02) - at);
        for (const QPointF normal : {QPointF(along.y(), -along.x()), QPointF(-along.y(), along.x())}) {
            const QRectF cleared = grown(box, width / 2 + 1);
            QRectF moved = box;
            moved.moveCenter(
                at + normal * (std::abs(normal.x()) * cleared.width() + std::abs(normal.y()) * cleared.height()) / 2);
            if (!isFree(grown(moved, margin)) ||
                hasOtherLinkWithin(moved.center(), lengthOf(moved.center() - at) + margin, id))
                continue;
            const Crossings others = crossingsOf(grown(moved, margin), id);
            if (const Crossings any = crossingsOf(moved); others.bold + others.faint + any.bold + any.faint == 0)
                return moved;
        }
    }
    return std::nullopt;
}

std::optional<QRectF> NetworkLabels::onLink(QRectF box, const ArcShape& shape, int id, bool mayCrossOthers) const {
    for (const double share : sharesForLabels) {
        box.moveCenter(shape.at(share));
        if (const Crossings others = isFree(box) ? crossingsOf(box, id) : Crossings{0, -1};
            others.bold >= 0 && (mayCrossOthers || others.bold + others.faint == 0))
            return box;
    }
    return std::nullopt;
}

bool NetworkLabels::placeAtLink(int id, const ArcShape& shape, double width, const QString& label, const QColor& ink) {
    constexpr double leastLengths = 3;
    const QRectF box = boxOf(label);
    return draw(besideLink(box, shape, id, width), label, ink) ||
           (shape.length() >= leastLengths * std::hypot(box.width(), box.height()) &&
            draw(onLink(box, shape, id, false), label, ink, true));
}

bool NetworkLabels::placeOnLink(int id, const ArcShape& shape, const QString& label, const QColor& ink) {
    constexpr double usualWidth = 5;
    return placeAtLink(id, shape, usualWidth, label, ink) ||
           draw(onLink(boxOf(label), shape, id, false), label, ink, true) ||
           draw(onLink(boxOf(label), shape, id, true), label, ink, true);
}

bool NetworkLabels::placeNear(QPointF point, const QString& label, const QColor& ink, double margin) {
    std::optional<QRectF> best;
    int least = std::numeric_limits<int>::max();
    for (const int eighths : {0, 4, 6, 2, 1, 5, 7, 3}) {
        const double angle = eighths * std::numbers::pi / 4;
        const QRectF box = beside(boxOf(label), point, {std::cos(angle), std::sin(angle)}, 6);
        if (const Crossings crossed = crossingsOf(box);
            crossed.bold == 0 && crossed.faint < least && isFree(grown(box, margin))) {
            best = box;
            least = crossed.faint;
        }
    }
    return draw(best, label, ink);
}

} // namespace paretoscope
