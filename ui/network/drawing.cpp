#include "ui/network/drawing.h"

#include "core/layout/layout.h"
#include "core/model/adjacency.h"
#include "core/model/program.h"
#include "core/model/streets.h"
#include "ui/common/geometry.h"

#include <QPolygonF>
#include <QtMath>

namespace paretoscope {
namespace {

std::vector<float> lanesOf(const Network& network) {
    const Adjacency<int> byLowerEnd(network.nodeCount(), [&](auto add) {
        for (int arc = 0; arc < network.arcCount(); ++arc)
            add(std::min(network.arcs[arc].tail, network.arcs[arc].head), arc);
    });
    std::vector<float> lanes(network.arcs.size());
    std::vector<int> total(network.nodes.size());
    std::vector<int> done(network.nodes.size());
    for (int node = 0; node < network.nodeCount(); ++node) {
        for (const int arc : byLowerEnd[node])
            ++total[network.arcs[arc].otherEnd(node)];
        // Arcs that leave the node take the right-hand lanes, as traffic does.
        for (const bool leaving : {true, false}) {
            for (const int arc : byLowerEnd[node]) {
                const int other = network.arcs[arc].otherEnd(node);
                if ((network.arcs[arc].tail == node) != leaving)
                    continue;
                const auto rank = static_cast<float>(done[other]++);
                const float lane = static_cast<float>(total[other] - 1) / 2 - rank;
                lanes[arc] = other == node ? rank : leaving ? lane : -lane;
            }
        }
        for (const int arc : byLowerEnd[node])
            total[network.arcs[arc].otherEnd(node)] = done[network.arcs[arc].otherEnd(node)] = 0;
    }
    return lanes;
}

std::vector<QPointF> pointsOf(const Network& network, const Projection& projection) {
    std::vector<QPointF> points(network.nodes.size());
    const auto isPlaced = [](const Node& node) { return node.position.has_value(); };
    if (std::ranges::all_of(network.nodes, isPlaced)) {
        std::ranges::transform(network.nodes, points.begin(),
                               [&](const Node& node) { return projection.toPage(node.position.value_or(Position{})); });
        return points;
    }
    // Gaps are filled on the page, where neighbours across the date line lie side by side.
    Network flat;
    flat.nodes.resize(points.size());
    flat.arcs = network.arcs;
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (const std::optional<Position>& position = network.nodes[node].position) {
            const QPointF point = projection.toPage(*position);
            flat.nodes[node].position = Projection().toPosition(point);
        }
    }
    std::ranges::transform(completedPositions(flat), points.begin(),
                           [](Position position) { return Projection().toPage(position); });
    return points;
}

} // namespace

Drawing::Drawing(const Network& network, const Drawing* before) : lanes(lanesOf(network)) {
    before = before && before->projection.isMap == network.geographic ? before : nullptr;
    projection = before ? before->projection : Projection::fitting(network);
    points = pointsOf(network, projection);
    hasItemsSwitchedOff =
        !std::ranges::all_of(network.arcs, &Arc::enabled) || !std::ranges::all_of(network.nodes, &Node::enabled);
    bounds = QPolygonF(QList<QPointF>(points.begin(), points.end())).boundingRect();
    for (int arc = 0; network.map && arc < network.arcCount(); ++arc) {
        if (!hasShape(network, arc))
            continue;
        courses.resize(network.arcs.size());
        for (const Position& position : paretoscope::courseOf(network, arc))
            courses[arc].points << toPage(position);
        courses[arc].bounds = courses[arc].points.boundingRect();
        bounds |= courses[arc].bounds;
    }
    constexpr int fewestJunctions = 60;
    if (network.map && network.geographic && network.nodeCount() >= fewestJunctions &&
        (network.map->isFromOpenStreetMap || streetColumnOf(network) >= 0)) {
        const int highway = network.findColumn("highway");
        for (int arc = 0; arc < network.arcCount(); ++arc)
            mainRoads.push_back(highway < 0 || isMainRoad(network.columns[highway].text(arc)));
    }

    if (before) {
        typicalLength = before->typicalLength;
        return;
    }
    std::vector<double> lengths;
    for (std::size_t arc = 0; arc < network.arcs.size(); arc += 1 + network.arcs.size() / 5000)
        if (const double length = lengthOf(points[network.arcs[arc].head] - points[network.arcs[arc].tail]); length > 0)
            lengths.push_back(length);
    const auto middle = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, middle);
    const double extent = std::max(bounds.width(), bounds.height());
    typicalLength = !lengths.empty() ? *middle : extent > 0 ? extent / std::sqrt(points.size()) : layoutSpacing;
    // In a dense network, arcs are long but nodes are close.
    if (extent > 0 && points.size() > 12 && network.arcs.size() > 4 * points.size())
        typicalLength = std::min(typicalLength, extent / std::sqrt(points.size()));
}

Position Drawing::toPosition(QPointF point) const {
    const double scale = std::pow(10.0, std::max(0.0, 3 - std::floor(std::log10(typicalLength))));
    const Position exact = projection.toPosition(point);
    return {std::round(exact.x * scale) / scale + 0.0, std::round(exact.y * scale) / scale + 0.0};
}

const QPolygonF* Drawing::courseOf(int arc, const Arc& ends) const {
    const QPolygonF* course = courses.empty() ? nullptr : &courses[arc].points;
    const bool fits =
        course && !course->empty() && course->front() == points[ends.tail] && course->back() == points[ends.head];
    return fits && courses[arc].bounds.width() < Projection::turn / 2 + (projection.isMap ? 0 : infinity) ? course
                                                                                                          : nullptr;
}

QRectF Drawing::roomForPicture() const {
    const double margin = (points.size() > 2 ? 0.3 : 2) * typicalLength;
    return bounds.adjusted(-margin, -margin, margin, margin);
}

QRectF Drawing::boundsOf(int arc, const Arc& ends) const {
    if (courseOf(arc, ends))
        return courses[arc].bounds;
    const double wrap = std::abs(wrapOf(ends));
    return QRectF(points[ends.tail], points[ends.head]).normalized().adjusted(-wrap, 0, wrap, 0);
}

double Drawing::wrapOf(const Arc& ends) const {
    const double east = points[ends.head].x() - points[ends.tail].x();
    return projection.isMap && std::abs(east) > Projection::turn / 2 ? -std::copysign(Projection::turn, east) : 0;
}

double Drawing::gridStep() const {
    const double power = std::pow(10.0, std::floor(std::log10(typicalLength / 4)));
    const double leading = typicalLength / 4 / power;
    return power * (leading < 2 ? 1 : leading < 5 ? 2 : 5);
}

QPointF Drawing::onGrid(QPointF point) const {
    const double step = gridStep();
    return QPointF(std::round(point.x() / step), std::round(point.y() / step)) * step;
}

Camera Drawing::fitting(const QRectF& region, const QRectF& frame) const {
    constexpr double longestArcPixels = 190;
    double scale = longestArcPixels / typicalLength;
    if (region.width() > 0)
        scale = std::min(scale, std::max(frame.width(), 1.0) / region.width());
    if (region.height() > 0)
        scale = std::min(scale, std::max(frame.height(), 1.0) / region.height());
    return {scale, frame.center() - region.center() * scale};
}

ArcShape::ArcShape(QPointF tail, QPointF head, double lane, double radius, bool loop) : straight(lane == 0 && !loop) {
    if (loop) {
        const double size = 3 * radius + 12 + 22 * lane;
        control1 = tail + QPointF(-0.8 * size, -1.3 * size);
        control2 = tail + QPointF(0.8 * size, -1.3 * size);
    } else {
        const QPointF span = head - tail;
        const QPointF along = unitVector(span);
        const QPointF aside = QPointF(-along.y(), along.x()) * lane * std::min(32.0, 0.24 * lengthOf(span));
        control1 = tail + span / 3 + aside;
        control2 = head - span / 3 + aside;
    }
    start = tail + unitVector(control1 - tail) * std::min(radius, lengthOf(control1 - tail));
    end = head + unitVector(control2 - head) * std::min(radius, lengthOf(control2 - head));
}

ArcShape::ArcShape(QPolygonF pixels)
    : start(pixels.front()), control1(pixels[1]), control2(pixels[pixels.size() - 2]), end(pixels.back()),
      course(std::move(pixels)) {}

QPolygonF ArcShape::asPolyline() const {
    const int pieces = straight ? 1 : 8;
    QPolygonF corners = course;
    for (int corner = 0; course.empty() && corner <= pieces; ++corner)
        corners << at(1.0 * corner / pieces);
    return corners;
}

double ArcShape::length() const {
    const QPolygonF corners = asPolyline();
    double sum = 0;
    for (qsizetype next = 1; next < corners.size(); ++next)
        sum += lengthOf(corners[next] - corners[next - 1]);
    return sum;
}

void ArcShape::reverse() {
    std::swap(start, end);
    std::swap(control1, control2);
    std::ranges::reverse(course);
}

QPointF ArcShape::at(double share) const {
    if (!course.empty()) {
        double left = share * length();
        for (qsizetype next = 1; next < course.size(); ++next) {
            const QPointF step = course[next] - course[next - 1];
            if (left < lengthOf(step))
                return course[next - 1] + unitVector(step) * left;
            left -= lengthOf(step);
        }
        return end;
    }
    const double rest = 1 - share;
    return start * (rest * rest * rest) + control1 * (3 * rest * rest * share) + control2 * (3 * rest * share * share) +
           end * (share * share * share);
}

double ArcShape::distanceTo(QPointF pixel) const {
    const QPolygonF corners = asPolyline();
    double least = infinity;
    for (qsizetype next = 1; next < corners.size(); ++next)
        least = std::min(least, distanceToSegment({corners[next - 1], corners[next]}, pixel));
    return least;
}

} // namespace paretoscope
