#include "ui/program/polytope_painter.h"

#include "ui/common/geometry.h"
#include "ui/paint/frontier_marks.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/motion.h"
#include "ui/paint/pens.h"
#include "ui/paint/ticks.h"

#include <QPainter>
#include <QVector3D>
#include <QtMath>

namespace paretoscope {

std::optional<PolytopePainter> PolytopePainter::of(std::shared_ptr<const Problem> problem) {
    const auto* program = std::get_if<Program>(problem.get());
    std::optional<Polytope> solid = program ? polytopeOf(*program) : std::nullopt;
    return solid ? std::optional(PolytopePainter(std::move(problem), std::move(*solid))) : std::nullopt;
}

double PolytopePainter::extent(int axis) const {
    return solid_.high[axis] > solid_.low[axis] ? solid_.high[axis] - solid_.low[axis] : 1;
}

QPointF PolytopePainter::pixelOf(std::span<const double> point) const {
    const auto centred = [&](int axis) { return (point[axis] - solid_.low[axis]) / extent(axis) - 0.45; };
    const QPointF offset = camera.project({centred(0), centred(1), centred(2)}).offset;
    const QRectF room = frame_.adjusted(0, captionHeight_, 0, 0);
    return room.center() + offset * (std::min(room.width(), room.height()) / 1.85);
}

QPolygonF PolytopePainter::outlineOf(const Polytope::Face& face) const {
    QPolygonF outline;
    for (const Point3& corner : face.corners)
        outline << pixelOf(corner);
    return outline;
}

bool PolytopePainter::facesViewer(const Polytope::Face& face) const {
    const Point3 normal{face.outwards[0] * extent(0), face.outwards[1] * extent(1), face.outwards[2] * extent(2)};
    return camera.project(normal).nearness > 0;
}

bool PolytopePainter::isShaded(const Polytope::Face& face) const {
    const auto isOpening = [this](const Polytope::Face& one) {
        return one.row == Polytope::cutOff && facesViewer(one);
    };
    const auto isWall = [this](const Polytope::Face& one) { return one.row != Polytope::cutOff && facesViewer(one); };
    const bool looksInside = std::ranges::any_of(solid_.faces, isOpening) && std::ranges::none_of(solid_.faces, isWall);
    return looksInside ? face.row != Polytope::cutOff && face.row != Polytope::bound : isWall(face);
}

std::optional<Location> PolytopePainter::locationNear(QPointF pixel, double reach) const {
    if (!answer || answer->frontier().points.empty())
        return std::nullopt;
    return paretoscope::locationNear({answer->frontier().pointCount(),
                                      [this](int point) { return pixelOf(vectorAt(answer->result, {point})); },
                                      answer->frontier().segments},
                                     pixel, reach);
}

void PolytopePainter::paintEfficient(QPainter& painter) const {
    const Result& result = answer->result;
    const int count = step ? std::min(step->pointsReached, result.frontier.pointCount()) : result.frontier.pointCount();
    QPolygonF vertices;
    for (int point = 0; point < count; ++point)
        vertices << pixelOf(vectorAt(result, {point}));
    painter.setPen(roundPen(colours.efficient, 3.2));
    for (const std::vector<int>& stretch : stretchesOf(result.frontier, count)) {
        QPolygonF path;
        for (const int point : stretch)
            path << vertices[point];
        painter.drawPolyline(path);
    }
    painter.setPen(roundPen(colours.efficient, 8));
    painter.drawPoints(vertices);
}

/// A disc of the plane on which the weighted sum stays the same.
void PolytopePainter::paintLevelPlane(QPainter& painter) const {
    const auto scaled = [this](int axis) { return static_cast<float>(step->weighted[axis] * extent(axis)); };
    const QVector3D normal = QVector3D(scaled(0), scaled(1), scaled(2)).normalized();
    const QVector3D across =
        QVector3D::crossProduct(normal, std::abs(normal.x()) < 0.9F ? QVector3D(1, 0, 0) : QVector3D(0, 1, 0))
            .normalized();
    const QVector3D up = QVector3D::crossProduct(normal, across);
    QPolygonF disc;
    for (int degrees = 0; degrees < 360; degrees += 10) {
        const float angle = qDegreesToRadians(static_cast<float>(degrees));
        const QVector3D offset = 0.3F * (std::cos(angle) * across + std::sin(angle) * up);
        const auto along = [&](int axis) { return step->plan.from[axis] + offset[axis] * extent(axis); };
        disc << pixelOf(Point3{along(0), along(1), along(2)});
    }
    painter.setPen(QPen(colours.number, 1.3));
    painter.setBrush(Colours::translucent(colours.number, 0.14F));
    painter.drawPolygon(disc);
}

std::vector<std::pair<QPointF, QString>> PolytopePainter::ticksOf(int axis) const {
    std::vector<std::pair<QPointF, QString>> ticks;
    Point3 at = solid_.low;
    for (const Tick& tick : roundTicks({solid_.low[axis], solid_.low[axis] + 1.08 * extent(axis)}, 4)) {
        at[axis] = tick.value;
        if (tick.value > solid_.low[axis])
            ticks.emplace_back(pixelOf(at), tick.label);
    }
    return ticks;
}

void PolytopePainter::paintLabels(QPainter& painter) const {
    LabelPlacer labels(painter, frame_, colours.paper);
    if (const std::vector<double>& here = step ? step->plan.from : plan; here.size() == 3) {
        labels.reserve({pixelOf(here) - QPointF(6, 6), QSizeF(12, 12)});
        const QString values =
            step ? step->planLabel
                 : tr("(%1, %2, %3)").arg(formatNumber(here[0], 3), formatNumber(here[1], 3), formatNumber(here[2], 3));
        if (!values.isEmpty())
            labels.placeBeside(pixelOf(here), 8, values, colours.ink);
    }
    if (step && !step->levelLabel.isEmpty())
        labels.placeOn({frame_.center().x(), frame_.top() + 0.7 * painter.fontMetrics().height()}, step->levelLabel,
                       colours.number);
    for (int axis = 0; axis < 3; ++axis) {
        Point3 tip = solid_.low;
        tip[axis] += 1.2 * extent(axis);
        labels.placeBeside(pixelOf(tip), 0, text(program().variables[axis].name), colours.ink);
    }
    for (int axis = 0; axis < 3; ++axis)
        for (const auto& [place, label] : ticksOf(axis))
            labels.placeBeside(place, 4, label, colours.faintInk);
    for (const Polytope::Face& face : solid_.faces)
        if (face.row != Polytope::bound && isShaded(face))
            labels.placeOn(middleOf(outlineOf(face)), text(program().rows[face.row].name), colours.faintInk);
    if (std::ranges::count(solid_.faces, Polytope::cutOff, &Polytope::Face::row) > 0)
        labels.placeOn({frame_.center().x(), frame_.bottom() - 0.8 * painter.fontMetrics().height()},
                       tr("the region has no end"), colours.faintInk);
}

void PolytopePainter::paint(QPainter& painter, const QRectF& frame) {
    // The step's caption stands above the axes.
    frame_ = frame;
    captionHeight_ = step && !step->levelLabel.isEmpty() ? 1.6 * painter.fontMetrics().height() : 0;
    painter.setRenderHint(QPainter::Antialiasing);
    for (int axis = 0; axis < 3; ++axis) {
        Point3 tip = solid_.low;
        tip[axis] += 1.2 * extent(axis);
        painter.setPen(QPen(colours.arc, 1));
        painter.setBrush(colours.arc);
        painter.drawLine(pixelOf(solid_.low), pixelOf(tip));
        painter.drawPolygon(arrowhead(pixelOf(tip), unitVector(pixelOf(tip) - pixelOf(solid_.low)), 7).data(), 3);
        const QPointF along = unitVector(pixelOf(tip) - pixelOf(solid_.low));
        const QPointF across(4 * along.y(), -4 * along.x());
        painter.setPen(QPen(colours.faintInk, 1.2));
        for (const auto& [place, label] : ticksOf(axis))
            painter.drawLine(place - across, place + across);
    }
    for (const bool front : {false, true}) {
        for (const Polytope::Face& face : solid_.faces) {
            painter.setPen(front ? roundPen(colours.faintInk, 1.2) : QPen(colours.arc, 1, Qt::DashLine));
            painter.setBrush(front ? QBrush(colours.region()) : QBrush());
            if (isShaded(face) == front)
                painter.drawPolygon(outlineOf(face));
        }
    }
    if (answer)
        paintEfficient(painter);
    if (step && step->weighted.size() == 3)
        paintLevelPlane(painter);
    if (const StepOverlay::Motion motion = step ? step->plan : StepOverlay::Motion{plan}; motion.from.size() == 3)
        paintMotion(painter, frame, pixelOf(motion.from),
                    motion.to.empty() ? std::nullopt : std::optional(pixelOf(motion.to)), motion.isRay, colours);
    paintLabels(painter);
}

} // namespace paretoscope
