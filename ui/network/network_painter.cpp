#include "ui/network/network_painter.h"

#include "ui/common/geometry.h"
#include "ui/paint/pens.h"

#include <QPainter>
#include <QPainterPath>

namespace paretoscope {

NetworkPainter::NetworkPainter(const NetworkScene& scene, Camera camera, const QRectF& frame, Colours colours)
    : scene_(scene), network_(scene.network()), camera_(camera), frame_(frame), colours_(colours),
      page_(camera.toPage(frame.topLeft() - QPointF(40, 40)), camera.toPage(frame.bottomRight() + QPointF(40, 40))),
      // Junctions and arrows would crowd a street map long after they suit a diagram.
      spacing_(scene.drawing->typicalLength * camera.scale / (scene.drawing->isStreetMap() ? 3 : 1)),
      radius_(std::clamp(spacing_ / 13, network_.nodes.size() <= 250 ? 2.2 : 1.5, network_.geographic ? 5.5 : 10.0)),
      capacityColumn_(network_.findColumn(Network::capacityColumn)),
      siteCapacityColumn_(network_.findNodeColumn(Network::capacityColumn)) {
    if (scene.shownBookmark >= 0)
        colours_.accent = colours.ofBookmark(scene.shownBookmark);
    for (const double flow : scene.flows)
        largestFlow_ = std::max(largestFlow_, std::abs(flow));
    peakLoad_ = findPeakLoad();
}

ArcShape NetworkPainter::shapeOf(int arc) const {
    const Arc& ends = network_.arcs[arc];
    if (const QPolygonF* course = scene_.drawing->courseOf(arc, ends))
        return ArcShape(camera_.toPixels(*course));
    const bool isStreet = scene_.drawing->isStreetMap();
    return {pixelOf(ends.tail), pixelOf(ends.head) + QPointF(scene_.drawing->wrapOf(ends) * camera_.scale, 0),
            // On a large map, the two directions of a road keep close together.
            isStreet ? 0 : scene_.drawing->lanes[arc] * (network_.geographic && network_.nodeCount() > 200 ? 0.3 : 1),
            spacing_ >= spacingForNodes && !isStreet ? radius_ : 0, ends.tail == ends.head};
}

bool NetworkPainter::isVisible(int arc) const {
    return touches(scene_.drawing->boundsOf(arc, network_.arcs[arc]), page_);
}

double NetworkPainter::widthOf(int arc) const {
    const double widest = std::clamp(spacing_ / 9, 3.5, 9.0);
    return isFlow() ? 1.4 + (widest - 1.4) * std::abs(scene_.flows[arc]) / largestFlow_
                    : std::clamp(widest - 0.5, 3.4, 4.0);
}

bool NetworkPainter::isFull(int arc) const {
    const std::optional<Decimal> capacity =
        isFlow() && capacityColumn_ >= 0 ? network_.columns[capacityColumn_].number(arc) : std::nullopt;
    return capacity && std::abs(scene_.flows[arc]) >= capacity->toDouble() * (1 - 1e-9);
}

int NetworkPainter::nodeAt(QPointF pixel, double reach) const {
    int nearest = -1;
    for (int node = 0; node < network_.nodeCount(); ++node) {
        if (const double distance = lengthOf(pixelOf(node) - pixel); distance <= reach) {
            reach = distance;
            nearest = node;
        }
    }
    return nearest;
}

int NetworkPainter::arcAt(QPointF pixel, double reach) const {
    const NetworkPainter nearby(scene_, camera_, QRectF(pixel - QPointF(40, 40), QSizeF(80, 80)), colours_);
    int nearest = -1;
    const bool hidesUnused = scene_.hidesUnusedArcs() && !scene_.flows.empty();
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        if (hidesUnused && scene_.flows[arc] == 0 && network_.isOn(arc))
            continue;
        if (const double distance = nearby.isVisible(arc) ? shapeOf(arc).distanceTo(pixel) : infinity;
            distance <= reach) {
            reach = distance;
            nearest = arc;
        }
    }
    return nearest;
}

void NetworkPainter::paintArc(QPainter& painter, int arc, const QColor& colour, double width, int direction,
                              Qt::PenStyle style) const {
    const Arc& ends = network_.arcs[arc];
    paintShape(painter, shapeOf(arc), ends.tail == ends.head, colour, width, direction, style);
    // It leaves the map at one side, and comes back in at the other.
    if (const double wrap = scene_.drawing->wrapOf(ends); wrap != 0)
        paintShape(painter,
                   {pixelOf(ends.tail) - QPointF(wrap * camera_.scale, 0), pixelOf(ends.head),
                    scene_.drawing->lanes[arc], radius_, false},
                   false, colour, width, direction, style);
}

void NetworkPainter::paintShape(QPainter& painter, ArcShape shape, bool loop, const QColor& colour, double width,
                                int direction, Qt::PenStyle style) const {
    if (direction < 0)
        shape.reverse();
    const double headSize = std::min(4 + radius_ / 2 + 1.5 * width, spacing_ / 4);
    if (direction != 0 && spacing_ >= spacingForArrows &&
        (loop || lengthOf(shape.end - shape.start) > 1.5 * headSize)) {
        // Along a course of its own the arrow stands in the middle, clear of the junctions.
        const bool atEnd = shape.course.empty() && !scene_.drawing->isStreetMap();
        const QPointF tip = atEnd ? shape.end : shape.at(0.55);
        const QPointF heading = unitVector(tip - (atEnd ? shape.control2 : shape.at(0.53)));
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        if (frame_.contains(tip))
            painter.drawConvexPolygon(arrowhead(tip, heading, headSize).data(), 3);
        shape.end -= heading * (atEnd ? 0.8 * headSize : 0);
    }
    painter.setPen(roundPen(colour, width, style));
    painter.setBrush(Qt::NoBrush);
    if (!shape.course.empty()) {
        for (const QPolygonF& run : runsWithin(shape.course, frame_))
            painter.drawPolyline(run);
    } else if (!shape.straight && spacing_ >= spacingForNodes &&
               lengthOf(shape.end - shape.start) < 10 * frame_.width()) {
        QPainterPath curve(shape.start);
        curve.cubicTo(shape.control1, shape.control2, shape.end);
        painter.drawPath(curve);
    } else if (const std::optional<QLineF> line = clipped({shape.start, shape.end}, frame_)) {
        painter.drawLine(*line);
    }
}

void NetworkPainter::paintArcs(QPainter& painter, const std::vector<int>& arcs, const QColor& colour, double width,
                               Qt::PenStyle style) const {
    // A map has to look right in any case, and smooth hairlines cost little more than rough ones.
    const bool smooth = arcs.size() <= mostSmoothArcs ||
                        (!scene_.drawing->courses.empty() && arcs.size() <= (width > 1 ? 3 : 25) * mostSmoothArcs);
    painter.setRenderHint(QPainter::Antialiasing, smooth);
    if (smooth) {
        for (const int arc : arcs)
            paintArc(painter, arc, colour, width, directionOf(arc), style);
        return;
    }
    std::vector<QLineF> lines;
    lines.reserve(arcs.size());
    for (const int arc : arcs) {
        const Arc& ends = network_.arcs[arc];
        if (const QPolygonF* course = scene_.drawing->courseOf(arc, ends)) {
            const QPolygonF corners = camera_.toPixels(*course);
            for (qsizetype next = 1; next < corners.size(); ++next)
                lines.emplace_back(corners[next - 1], corners[next]);
        } else if (scene_.drawing->wrapOf(ends) != 0) {
            paintArc(painter, arc, colour, 1, 0, style);
        } else {
            lines.emplace_back(pixelOf(ends.tail), pixelOf(ends.head));
        }
    }
    QPen hairline(colour, 1, style);
    hairline.setCosmetic(true);
    painter.setPen(hairline);
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
}

void NetworkPainter::paintHalos(QPainter& painter, const std::vector<int>& nodes, const QColor& colour) const {
    const bool smooth = nodes.size() <= mostNodes;
    painter.setRenderHint(QPainter::Antialiasing, smooth);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    for (const int node : nodes) {
        if (!frame_.contains(pixelOf(node)))
            continue;
        if (smooth)
            painter.drawEllipse(pixelOf(node), radiusOf(node) + 6, radiusOf(node) + 6);
        else
            painter.fillRect(QRectF(pixelOf(node) - QPointF(1.5, 1.5), QSizeF(3, 3)), colour);
    }
}

void NetworkPainter::paintReach(QPainter& painter) const {
    std::vector<int> nodes;
    for (int node = 0;
         scene_.answer && node < std::ssize(scene_.answer->result.diagnosis.stuckNodes) && node < network_.nodeCount();
         ++node)
        if (scene_.answer->result.diagnosis.stuckNodes[node])
            nodes.push_back(node);
    // Opaque, or a crowd of nodes would add up to another colour than the legend's.
    paintHalos(painter, nodes, colours_.faded(colours_.trouble, 0.3F));
}

void NetworkPainter::paintGlow(QPainter& painter, const Items& items, const QColor& colour) const {
    std::vector<int> arcs;
    std::ranges::copy_if(items.arcs, std::back_inserter(arcs), [this](int arc) { return isVisible(arc); });
    if (arcs.size() > mostSmoothArcs) {
        paintArcs(painter, arcs, colour, 1);
    } else {
        painter.setRenderHint(QPainter::Antialiasing);
        for (const int arc : arcs)
            paintArc(painter, arc, colour, std::max(radius_ + 3, 9.0), 0);
        if (scene_.hidesUnusedArcs())
            paintArcs(painter, arcs, colours_.arc, 1.3);
    }
    paintHalos(painter, {items.nodes.begin(), items.nodes.end()}, colour);
}

void NetworkPainter::paintBackground(QPainter& painter) const {
    paintGround(painter);
    const bool hidesUnused = scene_.hidesUnusedArcs();
    std::vector<int> plain;
    std::vector<int> tinted;
    std::vector<int> off;
    // A whole basis draws every arc itself.
    const bool wholeBasis = scene_.step && scene_.step->drawsEveryArc;
    for (int arc = 0; arc < network_.arcCount(); ++arc)
        if (isVisible(arc) && !((wholeBasis || hidesUnused) && network_.isOn(arc)))
            (!network_.isOn(arc)                                                            ? off
             : scene_.answer && scene_.answer->usage.inSome(arc) && scene_.compared.empty() ? tinted
                                                                                            : plain)
                .push_back(arc);
    paintReach(painter);
    paintArcs(painter, off, Colours::translucent(colours_.arc, 0.7F), 1, Qt::DashLine);
    if (scene_.drawing->isStreetMap())
        paintStreets(painter, plain);
    else
        paintArcs(painter, plain,
                  network_.geographic || !scene_.picture.isNull() ? colours_.faded(colours_.faintInk, 0.62F)
                                                                  : colours_.arc,
                  spacing_ >= spacingForArrows && plain.size() < 300 ? 1.3 : 1);
    paintArcs(painter, tinted, colours_.tint, spacing_ >= spacingForNodes ? 2.6 : 2);
}

void NetworkPainter::paintSolution(QPainter& painter, const std::vector<int>& used) const {
    if (!scene_.route.empty()) {
        painter.setPen(roundPen(colours_.accent, widthOf(scene_.route[0].index)));
        for (const QPolygonF& run : runsWithin(lineAlong(scene_.route), frame_))
            painter.drawPolyline(run);
        return;
    }
    if (used.size() > mostSmoothArcs && !peakLoad_)
        return paintArcs(painter, used, colours_.accent, scene_.drawing->isStreetMap() ? 3 : 1);
    painter.setRenderHint(QPainter::Antialiasing, used.size() <= mostSmoothArcs);
    if (peakLoad_)
        return paintLoads(painter, used, *peakLoad_);
    for (const int arc : used) {
        const double flow = scene_.flows[arc];
        const int direction = isOf(Kind::demands) ? directionOf(arc) : flow > 0 ? 1 : -1;
        // A full arc gets a dark edge and a backup dashes, which do not depend on telling colours apart.
        if (isFull(arc))
            paintArc(painter, arc, colours_.ink, widthOf(arc) + 2.4, direction);
        const bool isBackup = isOf(Kind::backup) && std::abs(flow) == 2;
        paintArc(painter, arc, isBackup ? colours_.number : colours_.accent, widthOf(arc), direction,
                 isBackup ? Qt::DashLine : Qt::SolidLine);
    }
}

bool NetworkPainter::isAsked(int node) const {
    return node == scene_.source || node == scene_.target ||
           std::ranges::count(scene_.via, node) + std::ranges::count(scene_.avoided, node) > 0;
}

double NetworkPainter::radiusOf(int node) const {
    return isAsked(node)  ? std::max(radius_ + 1, hasPins() ? 4.0 : 6.0)
           : isSite(node) ? std::max(0.85 * radius_, 5.5)
                          : radius_;
}

void NetworkPainter::paintNodes(QPainter& painter, const std::vector<int>& nodes, const std::vector<bool>& inSolution,
                                NetworkLabels& labels) const {
    const bool all = (spacing_ >= (scene_.drawing->isStreetMap() ? spacingForArrows : spacingForNodes) &&
                      nodes.size() <= mostNodes) ||
                     namesNodes(nodes);
    for (const int node : nodes) {
        const bool isEnd = isAsked(node);
        const std::int64_t supply =
            scene_.source < 0 && nodes.size() <= mostNodes ? network_.nodes[node].supply.mantissa : 0;
        if (!all && !isEnd)
            continue;
        const double radius = radiusOf(node);
        const QPointF at = pixelOf(node);
        const QRectF box(at - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        if (isSite(node)) {
            paintSite(painter, box, fillOf(node));
            labels.addNode(at, radius);
            labels.reserve(box);
            continue;
        }
        const bool on = network_.nodes[node].enabled;
        const bool isAvoided = std::ranges::count(scene_.avoided, node) > 0;
        const QColor outline = !on                ? colours_.arc
                               : isAvoided        ? colours_.trouble
                               : inSolution[node] ? colours_.accent
                               : isEnd            ? colours_.ink
                                                  : colours_.faintInk;
        painter.setPen(QPen(outline,
                            radius < 3                  ? 1
                            : inSolution[node] || isEnd ? 2.2
                                                        : 1.3,
                            on ? Qt::SolidLine : Qt::DotLine));
        painter.setBrush(node == scene_.source || supply > 0 ? outline : colours_.paper);
        isUnplaced(node) ? paintUnplaced(painter, at, radius) : painter.drawEllipse(box);
        if (isAvoided)
            painter.drawLine(at + QPointF(-0.7, 0.7) * radius, at + QPointF(0.7, -0.7) * radius);
        if (node == scene_.target || supply < 0) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(outline);
            painter.drawEllipse(at, 0.45 * radius, 0.45 * radius);
        }
        labels.addNode(at, radius);
    }
    paintPins(painter, labels);
}

void NetworkPainter::paintSelection(QPainter& painter, const std::vector<int>& nodes, NetworkLabels& labels) const {
    std::vector<int> used;
    std::vector<bool> inSolution(network_.nodes.size());
    for (int arc = 0; arc < std::ssize(scene_.flows); ++arc) {
        if (scene_.flows[arc] != 0 && isVisible(arc)) {
            used.push_back(arc);
            inSolution[network_.arcs[arc].tail] = inSolution[network_.arcs[arc].head] = true;
        }
    }
    paintSolution(painter, used);
    if (!scene_.demandFlows.empty())
        paintDemand(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene_.answer)
        for (const int arc : scene_.answer->result.diagnosis.cutArcs)
            paintArc(painter, arc, colours_.trouble, 3.5, directionOf(arc), Qt::DotLine);
    paintNodes(painter, nodes, inSolution, labels);
    if (!scene_.bare)
        paintLabels(nodes, inSolution, used, labels);
}

std::vector<NetworkLabels::Placed> NetworkPainter::paintForeground(QPainter& painter) const {
    std::vector<int> nodes;
    for (int node = 0; node < network_.nodeCount(); ++node)
        if (frame_.contains(pixelOf(node)))
            nodes.push_back(node);
    painter.setRenderHint(QPainter::Antialiasing);
    NetworkLabels labels = labelsFor(painter);
    if (scene_.step)
        paintStep(painter, nodes, labels);
    else if (!scene_.compared.empty())
        paintComparison(painter, nodes, labels);
    else
        paintSelection(painter, nodes, labels);
    paintLegend(painter);
    return labels.placed();
}

} // namespace paretoscope
