#include "core/decide/comparison.h"
#include "ui/common/geometry.h"
#include "ui/common/widgets.h"
#include "ui/frontier/many_picture.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/markers.h"

#include <QPainter>

#include <numeric>

// The two views of ManyPicture that only three objectives have.

namespace paretoscope {
namespace {

using Triple = std::array<double, 3>;

} // namespace

void ManyPicture::paintBox(QPainter& painter, const QRectF& frame,
                           const std::function<QPointF(Triple)>& project) const {
    const QPointF centre = project({0.5, 0.5, 0.5});
    const double line = painter.fontMetrics().height();
    LabelPlacer labels(painter, frame, colours.paper);
    for (int axis = 0; axis < 3; ++axis) {
        std::vector<QLineF> edges;
        for (int side = 0; side < 4; ++side) {
            Triple from{};
            from[(axis + 1) % 3] = side % 2;
            from[(axis + 2) % 3] = side < 2 ? 0 : 1;
            Triple to = from;
            to[axis] = 1;
            edges.emplace_back(project(from), project(to));
        }
        painter.setPen(QPen(colours.grid, 1));
        painter.drawLines(edges.data(), 4);
        // The scale goes on an edge of the outline: the lowest, or for the upright axis the leftmost.
        const QLineF edge = std::ranges::max(edges, {}, [&](const QLineF& own) {
            const double slope = std::abs(own.dx()) > 1 ? own.dy() / own.dx() : 0;
            return axis == 2 ? -own.x1() : own.center().y() - slope * (own.center().x() - centre.x());
        });
        QPointF outwards = unitVector({-edge.dy(), edge.dx()});
        outwards *= QPointF::dotProduct(outwards, edge.center() - centre) < 0 ? -1 : 1;
        painter.setPen(QPen(colours.faintInk, 1));
        painter.drawLine(edge);
        const std::vector<Tick> ticks = ticksOf(axis, std::max(3, static_cast<int>(edge.length() / (2.6 * line))));
        const QFontMetricsF metrics(painter.font());
        const auto clearance = [&](double width) {
            return std::abs(outwards.x()) * width + std::abs(outwards.y()) * line;
        };
        const double tickRoom = clearance(widestLabel(ticks, metrics));
        const QString title = FrontierWording::goal(answer->frontier().objectives[axis]);
        const double titleRoom = clearance(std::min(metrics.horizontalAdvance(title), 13 * line));
        const bool fitsBeside =
            labels.placeOn(edge.center() + outwards * (tickRoom + 12 + titleRoom / 2), title, colours.ink);
        if (!fitsBeside && axis == 2)
            labels.placeOn({std::max(edge.x1() - titleRoom / 3, frame.left() + titleRoom / 2 + 4),
                            std::min(edge.y1(), edge.y2()) - line},
                           title, colours.ink);
        for (const Tick& tick : ticks) {
            const QPointF foot = edge.pointAt(rangeOf(axis).shareOf(tick.value));
            painter.setPen(QPen(colours.faintInk, 1));
            painter.drawLine(foot, foot + 4 * outwards);
            labels.placeOn(foot + outwards * (tickRoom / 2 + 7), tick.label, colours.faintInk);
        }
    }
}

void ManyPicture::paintSpace(QPainter& painter, const QRectF& frame) {
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    const double line = painter.fontMetrics().height();
    const double scale =
        std::max(20.0, std::min((frame.height() - 2.2 * line) / 1.6, (frame.width() - 14 * line) / 1.42));
    const auto seen = [this](Triple share) { return camera.project({share[0] - 0.5, share[1] - 0.5, share[2] - 0.5}); };
    const auto project = [&](Triple share) { return frame.center() + (seen(share).offset * scale - QPointF(0, line)); };
    const auto sharesOf = [this](const std::vector<double>& values) {
        return Triple{rangeOf(0).shareOf(values[0]), rangeOf(1).shareOf(values[1]), rangeOf(2).shareOf(values[2])};
    };
    const Place placeOf = [&](const std::vector<double>& values) { return project(sharesOf(values)); };
    painter.setRenderHint(QPainter::Antialiasing);
    paintBox(painter, frame, project);
    painter.setPen(QPen(Colours::translucent(colours.efficient, 0.7F), 1));
    painter.setBrush(colours.region());
    for (const std::vector<int>& face : answer->faces) {
        QPolygonF outline;
        for (const int point : face)
            outline << placeOf(frontier.points[point].values);
        painter.drawPolygon(inTurningOrder(outline));
    }
    if (selected && !step) {
        // A line to the floor shows where it stands.
        const Triple share = sharesOf(paretoscope::valuesAt(result, *selected));
        painter.setPen(QPen(colours.accent, 1, Qt::DotLine));
        painter.drawPolyline(QPolygonF({project(share), project({share[0], share[1], 0}), project({share[0], 0, 0})}));
        painter.drawLine(project({share[0], share[1], 0}), project({1, share[1], 0}));
    }
    std::vector<int> order(frontier.points.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<double> nearness;
    nearness.reserve(order.size());
    for (const Point& point : frontier.points)
        nearness.push_back(seen(sharesOf(point.values)).nearness);
    std::ranges::sort(order, {}, [&](int point) { return nearness[point]; });
    paintRays(painter, placeOf, frame);
    paintPoints(painter, order, placeOf, 2, frame);
}

void ManyPicture::paintTriangle(QPainter& painter, const QRectF& frame) {
    const Frontier& frontier = answer->frontier();
    painter.setPen(colours.faintInk);
    if (answer->weightRegions.empty())
        return painter.drawText(
            frame, Qt::AlignCenter | Qt::TextWordWrap,
            tr("The weights for which each point is best are shown for a complete frontier of up to 30,000 points."));
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const QRectF room = frame.adjusted(8, line + 4, -8, -line - 4);
    const double half = std::min(room.width() / 2, room.height() * 0.75);
    const QPolygonF tips({{room.center().x() - half, room.bottom()},
                          {room.center().x() + half, room.bottom()},
                          {room.center().x(), room.top()}});
    const auto placeOf = [&](const auto& shares) {
        return (tips[0] * shares[0] + tips[1] * shares[1] + tips[2] * shares[2]) / (shares[0] + shares[1] + shares[2]);
    };
    painter.setRenderHint(QPainter::Antialiasing);
    for (int point = 0; point < frontier.pointCount(); ++point) {
        for (const std::vector<double>& corner : answer->weightRegions[point])
            shapes_[point] << placeOf(corner);
        shapes_[point] = inTurningOrder(shapes_[point]);
        const bool marked =
            step ? frontier.points[point].values == step->values.from : selected && selected->point == point;
        painter.setOpacity(opacityOf(point));
        painter.setPen(QPen(colours.efficient, frontier.pointCount() > 300 ? 0.4 : 1));
        painter.setBrush(marked             ? Colours::translucent(colours.accent, 0.55F)
                         : hovered == point ? colours.accentWash
                                            : colours.region());
        painter.drawPolygon(shapes_[point]);
    }
    painter.setOpacity(1);
    painter.setPen(QPen(colours.faintInk, 1.2));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(tips);
    painter.setPen(colours.ink);
    for (int point = 0; point < frontier.pointCount(); ++point) {
        const QString number = QString::number(point + 1);
        QRectF box(0, 0, metrics.horizontalAdvance(number) + 2, metrics.capHeight() + 3);
        box.moveCenter(middleOf(shapes_[point]));
        if (std::ranges::all_of(QPolygonF(box),
                                [&](QPointF corner) { return shapes_[point].containsPoint(corner, Qt::OddEvenFill); }))
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, number);
    }
    for (int k = 0; k < 3; ++k) {
        const QString title = metrics.elidedText(tr("only %1 matters").arg(text(frontier.objectives[k].name)),
                                                 Qt::ElideMiddle, frame.width() / 2 - 8);
        const double width = metrics.horizontalAdvance(title);
        painter.drawText(QPointF(std::clamp(tips[k].x() - width / 2, frame.left(), frame.right() - width),
                                 k == 2 ? tips[k].y() - 6 : tips[k].y() + line),
                         title);
    }
    for (const Bookmark& bookmark : marks.notebook->bookmarks) {
        const auto point = std::ranges::find(frontier.points, valuesOf(bookmark, frontier.objectives),
                                             [](const Point& own) { return std::optional(own.values); }) -
                           frontier.points.begin();
        if (!step && point < frontier.pointCount() && !shapes_[point].isEmpty())
            labels_.all.push_back(
                labelOfMark(text(bookmark.name), frontier.points[point].values, middleOf(shapes_[point]), 6));
    }
    paintPointLabels(painter, frame, {});
    if (weights.size() == 3 && weights[0] + weights[1] + weights[2] > 0 && !step)
        paintMarker(painter, placeOf(weights), markerRadius, colours.paper, colours.ink);
}

} // namespace paretoscope
