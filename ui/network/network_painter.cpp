#include "ui/network/network_painter.h"

#include "ui/common/geometry.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/pens.h"

#include <QPainter>
#include <QPainterPath>

namespace paretoscope {
namespace {

// Smooth strokes cost about 10 µs each, so beyond this many, arcs are drawn as one batch of hairlines.
constexpr std::size_t mostNodes = 1500;
constexpr std::size_t mostCheckedForCrossings = 60;
// The pixels that a typical arc needs before each kind of detail is worth showing.
constexpr double spacingForNodes = 12;
constexpr double spacingForNames = 28;
constexpr double spacingForArrows = 30;
constexpr double spacingForAmounts = 40;

} // namespace

NetworkPainter::NetworkPainter(const NetworkScene& scene, Camera camera, const QRectF& frame, Colours colours)
    : scene_(scene), network_(scene.network()), camera_(camera), frame_(frame), colours_(colours),
      page_(camera.toPage(frame.topLeft() - QPointF(40, 40)), camera.toPage(frame.bottomRight() + QPointF(40, 40))),
      spacing_(scene.drawing->typicalLength * camera.scale), radius_(std::clamp(spacing_ / 13, 1.5, 10.0)),
      capacityColumn_(network_.findColumn(Network::capacityColumn)),
      siteCapacityColumn_(network_.findNodeColumn(Network::capacityColumn)) {}

ArcShape NetworkPainter::shapeOf(int arc) const {
    const Arc& ends = network_.arcs[arc];
    return {pixelOf(ends.tail), pixelOf(ends.head), scene_.drawing->lanes[arc],
            spacing_ >= spacingForNodes ? radius_ : 0, ends.tail == ends.head};
}

bool NetworkPainter::isVisible(int arc) const {
    const QPointF a = scene_.drawing->points[network_.arcs[arc].tail];
    const QPointF b = scene_.drawing->points[network_.arcs[arc].head];
    return std::max(a.x(), b.x()) >= page_.left() && std::min(a.x(), b.x()) <= page_.right() &&
           std::max(a.y(), b.y()) >= page_.top() && std::min(a.y(), b.y()) <= page_.bottom();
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
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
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
    paintShape(painter, shapeOf(arc), network_.arcs[arc].tail == network_.arcs[arc].head, colour, width, direction,
               style);
}

void NetworkPainter::paintShape(QPainter& painter, ArcShape shape, bool loop, const QColor& colour, double width,
                                int direction, Qt::PenStyle style) const {
    if (direction < 0) {
        std::swap(shape.start, shape.end);
        std::swap(shape.control1, shape.control2);
    }
    const double headSize = std::min(4 + radius_ / 2 + 1.5 * width, spacing_ / 4);
    if (direction != 0 && spacing_ >= spacingForArrows &&
        (loop || lengthOf(shape.end - shape.start) > 1.5 * headSize)) {
        const QPointF heading = unitVector(shape.end - shape.control2);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawConvexPolygon(arrowhead(shape.end, heading, headSize).data(), 3);
        shape.end -= heading * (0.8 * headSize);
    }
    painter.setPen(roundPen(colour, width, style));
    painter.setBrush(Qt::NoBrush);
    if (!shape.straight && spacing_ >= spacingForNodes && lengthOf(shape.end - shape.start) < 10 * frame_.width()) {
        QPainterPath curve(shape.start);
        curve.cubicTo(shape.control1, shape.control2, shape.end);
        painter.drawPath(curve);
    } else if (const std::optional<QLineF> line = clipped({shape.start, shape.end}, frame_)) {
        painter.drawLine(*line);
    }
}

void NetworkPainter::paintArcs(QPainter& painter, const std::vector<int>& arcs, const QColor& colour, double width,
                               Qt::PenStyle style) const {
    const bool smooth = arcs.size() <= mostSmoothArcs;
    painter.setRenderHint(QPainter::Antialiasing, smooth);
    if (smooth) {
        for (const int arc : arcs)
            paintArc(painter, arc, colour, width, directionOf(arc), style);
        return;
    }
    std::vector<QLineF> lines;
    lines.reserve(arcs.size());
    for (const int arc : arcs)
        lines.emplace_back(pixelOf(network_.arcs[arc].tail), pixelOf(network_.arcs[arc].head));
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
            painter.drawEllipse(pixelOf(node), radius_ + 6, radius_ + 6);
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
    paintHalos(painter, nodes, Colours::translucent(colours_.trouble, 0.25F));
}

void NetworkPainter::paintGlow(QPainter& painter, const Items& items, const QColor& colour) const {
    std::vector<int> arcs;
    std::ranges::copy_if(items.arcs, std::back_inserter(arcs), [this](int arc) { return isVisible(arc); });
    if (arcs.size() > mostSmoothArcs) {
        paintArcs(painter, arcs, colour, 1);
    } else {
        painter.setRenderHint(QPainter::Antialiasing);
        for (const int arc : arcs)
            paintArc(painter, arc, colour, std::max(radius_ + 2, 6.0), 0);
    }
    paintHalos(painter, {items.nodes.begin(), items.nodes.end()}, colour);
}

void NetworkPainter::paintBackground(QPainter& painter) const {
    painter.fillRect(frame_, colours_.paper);
    std::vector<int> plain;
    std::vector<int> tinted;
    std::vector<int> off;
    // A whole basis draws every arc itself.
    const bool wholeBasis = scene_.step && scene_.step->drawsEveryArc;
    for (int arc = 0; arc < network_.arcCount(); ++arc)
        if (isVisible(arc) && !(wholeBasis && network_.isOn(arc)))
            (!network_.isOn(arc)                                                            ? off
             : scene_.answer && scene_.answer->usage.inSome(arc) && scene_.compared.empty() ? tinted
                                                                                            : plain)
                .push_back(arc);
    paintReach(painter);
    paintArcs(painter, off, Colours::translucent(colours_.arc, 0.7F), 1, Qt::DashLine);
    paintArcs(painter, plain, colours_.arc, spacing_ >= spacingForArrows && plain.size() < 300 ? 1.3 : 1);
    paintArcs(painter, tinted, colours_.tint, spacing_ >= spacingForNodes ? 2.6 : 2);
}

void NetworkPainter::paintSolution(QPainter& painter, const std::vector<int>& used) const {
    const std::optional<double> peak = findPeakLoad();
    if (used.size() > mostSmoothArcs && !peak)
        return paintArcs(painter, used, colours_.accent, 1);
    double largest = 0;
    for (const double flow : scene_.flows)
        largest = std::max(largest, std::abs(flow));
    const double widest = std::clamp(spacing_ / 9, 3.5, 9.0);
    const auto widthOf = [&](int arc) {
        return isFlow() ? 1.4 + (widest - 1.4) * std::abs(scene_.flows[arc]) / largest : std::min(widest, 4.5) - 0.5;
    };
    painter.setRenderHint(QPainter::Antialiasing, used.size() <= mostSmoothArcs);
    if (peak)
        return paintLoads(painter, used, *peak, widthOf);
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
    return isAsked(node) ? std::max(radius_ + 1, 6.0) : isSite(node) ? std::max(0.85 * radius_, 5.5) : radius_;
}

void NetworkPainter::paintNodes(QPainter& painter, const std::vector<int>& nodes, const std::vector<bool>& inSolution,
                                LabelPlacer& labels) const {
    const bool all = spacing_ >= spacingForNodes && nodes.size() <= mostNodes;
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
        painter.drawEllipse(box);
        if (isAvoided)
            painter.drawLine(at + QPointF(-0.7, 0.7) * radius, at + QPointF(0.7, -0.7) * radius);
        if (node == scene_.target || supply < 0) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(outline);
            painter.drawEllipse(at, 0.45 * radius, 0.45 * radius);
        }
        if (isEnd || radius >= 3)
            labels.reserve(box.adjusted(1, 1, -1, -1));
    }
}

QString NetworkPainter::nodeLabel(int node) const {
    QString name = text(network_.nodes[node].name()).simplified();
    const double supply = network_.nodes[node].supply.toDouble();
    if (!network_.nodes[node].enabled)
        return tr("%1 (off)").arg(name);
    if (node == scene_.source || node == scene_.target)
        return (node == scene_.source ? tr("from %1") : tr("to %1")).arg(name);
    if (std::ranges::count(scene_.avoided, node) > 0)
        return tr("avoid %1").arg(name);
    if (std::ranges::count(scene_.via, node) > 0)
        return tr("via %1").arg(name);
    if (isSite(node))
        return siteLabel(node, name);
    if (supply == 0 || scene_.source >= 0)
        return name;
    return (supply > 0 ? tr("%1 (+%2)") : tr("%1 (%2)")).arg(name, formatNumber(supply));
}

QString NetworkPainter::valueLabel(int arc) const {
    if (!network_.arcs[arc].enabled)
        return tr("off");
    QStringList values;
    for (const int column : scene_.labelColumns) {
        const std::optional<Decimal> number = network_.columns[column].number(arc);
        values << (number ? formatNumber(number->toDouble()) : tr("?"));
    }
    const std::optional<Decimal> capacity =
        isFlow() && capacityColumn_ >= 0 ? network_.columns[capacityColumn_].number(arc) : std::nullopt;
    const QString costs = values.join(tr(" · "));
    return capacity ? tr("%1 [%2]", "an arc's costs, and its capacity").arg(costs, formatNumber(capacity->toDouble()))
                    : costs;
}

void NetworkPainter::paintLabels(const std::vector<int>& nodes, const std::vector<bool>& inSolution,
                                 const std::vector<int>& used, LabelPlacer& labels) const {
    std::vector<int> arcs;
    for (int arc = 0; spacing_ >= spacingForNames && arc < network_.arcCount() && arcs.size() <= mostSmoothArcs; ++arc)
        if (isVisible(arc))
            arcs.push_back(arc);
    const auto spare = [&](int arc, int weight) {
        labels.spare({pixelOf(network_.arcs[arc].tail), pixelOf(network_.arcs[arc].head)}, weight);
    };
    for (const int arc : arcs)
        spare(arc, scene_.answer && scene_.answer->usage.inSome(arc) ? 2 : 1);
    for (const int arc : used)
        spare(arc, 8);
    const auto nameNode = [&](int node, double radius, const QColor& ink) {
        // In a crowd, a site's name matters more than its figure, which its square shows too.
        if (!labels.placeBeside(pixelOf(node), radius, nodeLabel(node), ink) && isSite(node))
            for (const double distance : {radius, radius + 8, radius + 16})
                if (labels.placeBeside(pixelOf(node), distance, text(network_.nodes[node].name()), ink))
                    return;
    };
    const auto labelArc = [&](int arc, const auto& makeText, const QColor& ink) {
        const ArcShape shape = shapeOf(arc);
        // Opposite arcs each take the place before their own middle, and so keep apart. So do arcs that cross there.
        const auto crossesMiddle = [&](int other) {
            return other != arc && shapeOf(other).distanceTo(shape.at(0.5)) < 10;
        };
        const bool middleIsOwn =
            shape.straight && (arcs.size() > mostCheckedForCrossings || std::ranges::none_of(arcs, crossesMiddle));
        for (const double share : middleIsOwn ? std::array{0.5, 0.36, 0.64} : std::array{0.33, 0.5, 0.67})
            if (labels.hasRoomNear(shape.at(share)) && labels.placeOn(shape.at(share), makeText(arc), ink))
                return;
    };
    const bool showsLoads = findPeakLoad().has_value();
    const bool showsDemand = !scene_.demandFlows.empty();
    const auto amountLabel = [&](int arc) {
        if (showsDemand)
            return formatNumber(scene_.demandFlows[arc][0] + scene_.demandFlows[arc][1], 4);
        if (const std::optional<double> load = showsLoads ? loadOf(arc) : std::nullopt)
            return tr("%1 %").arg(formatFixed(100 * *load, 0));
        const QString amount = formatNumber(std::abs(scene_.flows[arc]), 4);
        return isFull(arc) ? tr("%1/%1").arg(amount) : amount;
    };
    const auto isEnd = [&](int node) { return isAsked(node); };
    const bool names = spacing_ >= spacingForNames && nodes.size() <= mostNodes / 3;

    for (const int node : nodes)
        if (isEnd(node))
            nameNode(node, radiusOf(node), colours_.ink);
    for (const int node : nodes)
        if (names && isSite(node) && !isEnd(node))
            nameNode(node, radiusOf(node) + 1, inSolution[node] ? colours_.ink : colours_.faintInk);
    for (const int node : nodes)
        if (names && inSolution[node] && !isEnd(node) && !isSite(node))
            nameNode(node, radius_, colours_.ink);
    const bool amounts = isFlow() && spacing_ >= spacingForAmounts && used.size() <= mostSmoothArcs / 3;
    for (const int arc : used)
        if (amounts && (!showsDemand || scene_.demandFlows[arc] != std::array<double, 2>{}))
            labelArc(arc, amountLabel, colours_.ink);
    for (const int node : nodes)
        if (names && !inSolution[node] && !isEnd(node) && !isSite(node))
            nameNode(node, radius_, colours_.faintInk);
    if (spacing_ >= spacingForValues && !scene_.labelColumns.empty() && arcs.size() <= mostSmoothArcs / 4)
        for (const int arc : arcs)
            if (!amounts || scene_.flows.empty() || scene_.flows[arc] == 0)
                labelArc(
                    arc, [&](int index) { return valueLabel(index); }, colours_.faintInk);
}

void NetworkPainter::paintForeground(QPainter& painter) const {
    std::vector<int> used;
    std::vector<bool> inSolution(network_.nodes.size());
    for (int arc = 0; arc < std::ssize(scene_.flows); ++arc) {
        if (scene_.flows[arc] != 0 && isVisible(arc)) {
            used.push_back(arc);
            inSolution[network_.arcs[arc].tail] = inSolution[network_.arcs[arc].head] = true;
        }
    }
    std::vector<int> nodes;
    for (int node = 0; node < network_.nodeCount(); ++node)
        if (frame_.contains(pixelOf(node)))
            nodes.push_back(node);

    painter.setRenderHint(QPainter::Antialiasing);
    if (scene_.step)
        return paintStep(painter, nodes);
    if (!scene_.compared.empty())
        return paintComparison(painter, nodes);
    paintSolution(painter, used);
    if (!scene_.demandFlows.empty())
        paintDemand(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene_.answer)
        for (const int arc : scene_.answer->result.diagnosis.cutArcs)
            paintArc(painter, arc, colours_.trouble, 3.5, directionOf(arc), Qt::DotLine);
    LabelPlacer labels(painter, frame_, colours_.paper);
    labels.reserve(scene_.covered);
    paintNodes(painter, nodes, inSolution, labels);
    if (scene_.bare)
        return;
    if (scene_.hasLegend)
        paintLegend(painter, used, labels);
    paintLabels(nodes, inSolution, used, labels);
}

FigureSource networkSource(NetworkScene scene) {
    scene.covered = {};
    return {NetworkPainter::tr("network"), [scene = std::move(scene)](const FigureSettings& settings, QSize size) {
                return Figure{size, [scene, settings, size](QPainter& painter) {
                                  NetworkScene shown = scene;
                                  shown.hasLegend = settings.legend;
                                  const QRectF frame({}, size);
                                  const Camera camera =
                                      Camera::fitting(*scene.drawing, scene.drawing->bounds,
                                                      frame.adjusted(60, 30, -60, settings.legend ? -62 : -30));
                                  const NetworkPainter network(shown, camera, frame, Colours::forPrint(settings.grey));
                                  network.paintBackground(painter);
                                  network.paintForeground(painter);
                              }};
            }};
}

} // namespace paretoscope
