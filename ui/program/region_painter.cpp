#include "ui/program/region_painter.h"

#include "ui/common/geometry.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/motion.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {
namespace {

Range rangeOf(const PlaneRegion& region, double Position::*axis) {
    const auto [least, most] = std::ranges::minmax(region.landmarks, {}, axis);
    const double low = least.*axis;
    const double high = most.*axis;
    const double span = high - low > 1e-9 * std::abs(high) ? high - low : std::max(std::abs(high), 1.0);
    // More room on the sides to which the region runs on.
    const bool runsDown = std::ranges::any_of(region.outline, [&](Position point) { return point.*axis < low - span; });
    const bool runsUp = std::ranges::any_of(region.outline, [&](Position point) { return point.*axis > high + span; });
    return {low - span * (runsDown ? 0.5 : 0.08), high + span * (runsUp ? 0.5 : 0.3)};
}

HalfPlane halfPlaneOf(const StepOverlay::Cut& cut) {
    const double sign = cut.isLower ? -1 : 1;
    return {cut.variable == 0 ? sign : 0, cut.variable == 1 ? sign : 0, sign * cut.bound};
}

double distanceTo(const QPolygonF& outline, QPointF place) {
    double least = infinity;
    for (qsizetype corner = 0; corner < outline.size(); ++corner) {
        const QLineF edge(outline[corner], outline[(corner + 1) % outline.size()]);
        least = std::min(least, distanceToSegment(edge, place));
    }
    return least;
}

} // namespace

std::optional<RegionPainter> RegionPainter::of(std::shared_ptr<const Problem> problem) {
    const auto* program = std::get_if<Program>(problem.get());
    std::optional<PlaneRegion> region = program ? planeRegionOf(*program) : std::nullopt;
    return region ? std::optional(RegionPainter(std::move(problem), std::move(*region))) : std::nullopt;
}

RegionPainter::RegionPainter(std::shared_ptr<const Problem> problem, PlaneRegion region)
    : problem_(std::move(problem)), region_(std::move(region)) {
    viewport = {rangeOf(region_, &Position::x), rangeOf(region_, &Position::y)};
}

QPointF RegionPainter::pixelOfPoint(int point) const {
    const std::vector<double> values = vectorAt(answer->result, {point});
    return toPixel(values[0], values[1]);
}

std::optional<Location> RegionPainter::locationNear(QPointF pixel, double reach) const {
    if (!answer || answer->frontier().points.empty())
        return std::nullopt;
    return paretoscope::locationNear({answer->frontier().pointCount(),
                                      [this](int point) { return pixelOfPoint(point); }, answer->frontier().segments},
                                     pixel, reach);
}

std::optional<QLineF> RegionPainter::lineOf(const HalfPlane& plane) const {
    if (plane.a == 0 && plane.b == 0)
        return std::nullopt;
    const bool flat = std::abs(plane.b) * viewport.y.span() >= std::abs(plane.a) * viewport.x.span();
    const auto at = [&](double share) {
        const double given = (flat ? viewport.x : viewport.y).at(share);
        return flat ? toPixel(given, (plane.limit - plane.a * given) / plane.b)
                    : toPixel((plane.limit - plane.b * given) / plane.a, given);
    };
    return clipped({at(0), at(1)}, area);
}

QColor RegionPainter::colourOf(int row) const {
    if (answer && !(step && step->hidesTheRest) && std::ranges::count(answer->result.diagnosis.conflictRows, row) > 0)
        return colours.trouble;
    return plan && isBinding(program().rows[row], std::array{plan->x, plan->y}) ? colours.accent : colours.faintInk;
}

void RegionPainter::paintEfficient(QPainter& painter) const {
    const Frontier& frontier = answer->frontier();
    std::array<Position, 2> costs{};
    for (std::size_t k = 0; k < std::min(frontier.objectives.size(), costs.size()); ++k) {
        const Position gradient = gradientOf(sumOf(program(), frontier.objectives[k]).terms);
        costs[k] = {gradient.x * signOf(frontier.objectives[k].sense),
                    gradient.y * signOf(frontier.objectives[k].sense)};
    }
    const std::vector<Position>& outline = region_.outline;
    std::vector<QLineF> edges;
    // Only a whole frontier takes in every efficient edge of the region. Any other has just its own segments.
    const Result& result = answer->result;
    const bool hasEdges = frontier.isContinuous && !frontier.hasGaps && frontier.objectiveCount() <= 2 && !result.gap &&
                          !result.isOneChosenPoint() && !limitsAnything(result.limits);
    for (const auto& [from, to] : hasEdges ? std::vector<Segment>() : frontier.segments)
        edges.emplace_back(pixelOfPoint(from), pixelOfPoint(to));
    for (std::size_t corner = 0; hasEdges && outline.size() > 1 && corner < outline.size(); ++corner)
        if (const Position next = outline[(corner + 1) % outline.size()];
            isEfficientEdge(outline[corner], next, costs[0], costs[1]))
            edges.emplace_back(toPixel(outline[corner]), toPixel(next));
    // Objectives that are exactly opposed make the inside efficient too.
    if (hasEdges && (edges.size() == outline.size() ||
                     (!frontier.segments.empty() && costs[0].x * costs[1].y == costs[0].y * costs[1].x))) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(Colours::translucent(colours.efficient, 0.35F));
        painter.drawPolygon(visiblePart(outline));
    }
    painter.setPen(roundPen(colours.efficient, 3.5));
    for (const QLineF& edge : edges)
        if (const std::optional<QLineF> part = clipped(edge, area))
            painter.drawLine(*part);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.efficient);
    for (int point = 0; point < frontier.pointCount(); ++point)
        if (area.contains(pixelOfPoint(point)))
            painter.drawEllipse(pixelOfPoint(point), 4.5, 4.5);
}

void RegionPainter::paintLattice(QPainter& painter) const {
    constexpr double mostAcross = 60;
    if (!std::ranges::all_of(program().variables, &Variable::integer) ||
        std::max(viewport.x.span(), viewport.y.span()) > mostAcross)
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.faintInk);
    for (int column = 0; column <= viewport.x.span(); ++column) {
        for (int line = 0; line <= viewport.y.span(); ++line) {
            const std::array at{std::ceil(viewport.x.low) + column, std::ceil(viewport.y.low) + line};
            const auto holds = [&](const Row& row) {
                const double value = evaluate(row.terms, at).value;
                return (value >= row.lower && value <= row.upper) || isBinding(row, at);
            };
            const auto isWithin = [&](int k) {
                return at[k] >= program().variables[k].lower && at[k] <= program().variables[k].upper;
            };
            if (isWithin(0) && isWithin(1) && std::ranges::all_of(program().rows, holds) &&
                area.contains(toPixel(at[0], at[1])))
                painter.drawEllipse(toPixel(at[0], at[1]), 1.8, 1.8);
        }
    }
}

void RegionPainter::paintBranching(QPainter& painter) const {
    std::vector<Position> part = region_.outline;
    for (const StepOverlay::Cut& cut : step->cuts)
        part = clipPolygon(part, halfPlaneOf(cut));
    if (!step->cuts.empty()) {
        painter.setPen(roundPen(colours.efficient, 2.4));
        painter.setBrush(Colours::translucent(colours.efficient, 0.4F));
        painter.drawPolygon(visiblePart(part));
    }
    for (const StepOverlay::Cut& cut : step->split) {
        const HalfPlane kept = halfPlaneOf(cut);
        part = clipPolygon(part, {-kept.a, -kept.b, -kept.limit});
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(Colours::translucent(colours.accent, 0.4F));
    if (!step->split.empty())
        painter.drawPolygon(visiblePart(part));
    for (const std::vector<StepOverlay::Cut>* cuts : {&step->cuts, &step->split}) {
        painter.setPen(cuts == &step->cuts ? QPen(colours.efficient, 1.4) : QPen(colours.accent, 1.4, Qt::DashLine));
        for (const StepOverlay::Cut& cut : *cuts)
            if (const std::optional<QLineF> line = lineOf(halfPlaneOf(cut)))
                painter.drawLine(*line);
    }
    QPolygonF relaxed;
    for (const std::vector<double>& vertex : step->relaxedPlans)
        relaxed << toPixel(vertex[0], vertex[1]);
    painter.setPen(roundPen(colours.accent, 3.5));
    painter.drawPolyline(relaxed);
    painter.setPen(QPen(colours.number, 2.4));
    painter.setBrush(Qt::NoBrush);
    for (const std::vector<double>& incumbent : step->incumbents)
        painter.drawRect(QRectF(toPixel(incumbent[0], incumbent[1]) - QPointF(7, 7), QSizeF(14, 14)));
}

/// From the ends of the line inwards, since the region's own edges are what matters most.
void RegionPainter::labelLine(LabelPlacer& labels, const HalfPlane& plane, const QString& label,
                              const QColor& ink) const {
    const QPolygonF visible = visiblePart(region_.outline);
    const std::optional<QLineF> line = lineOf(plane);
    std::vector<QPointF> places;
    for (int share = 1; line && share < 20; ++share)
        places.push_back(line->pointAt(share / 20.0));
    std::ranges::stable_sort(places, std::greater(),
                             [&](QPointF place) { return std::min(distanceTo(visible, place), 45.0); });
    for (const QPointF place : places)
        if (labels.placeOn(place, label, ink))
            return;
}

void RegionPainter::paintStep(QPainter& painter) const {
    paintBranching(painter);
    painter.setPen(roundPen(colours.efficient, 3.5));
    for (const auto& [from, to] : answer->frontier().segments)
        if (const std::optional<QLineF> part =
                to < step->pointsReached ? clipped({pixelOfPoint(from), pixelOfPoint(to)}, area) : std::nullopt)
            painter.drawLine(*part);
    const StepOverlay::Motion& motion = step->plan;
    if (motion.from.size() != 2)
        return;
    const QPointF here = toPixel(motion.from[0], motion.from[1]);
    if (const std::vector<double>& cost = step->weighted; !cost.empty()) {
        painter.setPen(QPen(colours.number, 1.6));
        if (const std::optional<QLineF> level =
                lineOf({cost[0], cost[1], cost[0] * motion.from[0] + cost[1] * motion.from[1]})) {
            painter.drawLine(*level);
            // Short strokes point to the side on which the weighted sum is better.
            const QPointF better =
                unitVector({-cost[0] * viewport.x.span() / area.width(), cost[1] * viewport.y.span() / area.height()});
            for (const double share : {0.15, 0.85})
                painter.drawPolyline(QPolygonF({level->pointAt(share) - unitVector(level->p2() - level->p1()) * 5,
                                                level->pointAt(share) + better * 7,
                                                level->pointAt(share) + unitVector(level->p2() - level->p1()) * 5}));
        }
    }
    paintMotion(painter, area, here,
                motion.to.empty() ? std::nullopt : std::optional(toPixel(motion.to[0], motion.to[1])), motion.isRay,
                colours);
}

void RegionPainter::paintShapes(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    const QPolygonF visible = visiblePart(region_.outline);
    painter.setPen(visible.size() > 2 ? QPen(Qt::NoPen) : roundPen(Colours::translucent(colours.efficient, 0.45F), 9));
    painter.setBrush(colours.region());
    painter.drawPolygon(visible);
    const auto paintLimits = [&](const Row& row, const QColor& colour) {
        for (const HalfPlane& plane : halfPlanesOf(row)) {
            const std::optional<QLineF> line = lineOf(plane);
            if (!line)
                continue;
            painter.setPen(QPen(colour, 1.1));
            painter.drawLine(*line);
            // With no region to show which side is allowed, hatching marks the side that is not.
            const QPointF outwards =
                unitVector({plane.a * viewport.x.span() / area.width(), -plane.b * viewport.y.span() / area.height()});
            for (int step = 1; region_.outline.empty() && step * 9 < line->length(); ++step) {
                const QPointF foot = line->pointAt(step * 9 / line->length());
                painter.drawLine(foot, foot + 5 * outwards);
            }
        }
    };
    for (const int index : {0, 1}) {
        const Variable& variable = program().variables[index];
        const bool blamed = answer && !(step && step->hidesTheRest) &&
                            std::ranges::count(answer->result.diagnosis.conflictVariables, index) > 0;
        paintLimits({{}, {{index, 1}}, variable.lower, variable.upper}, blamed ? colours.trouble : colours.arc);
    }
    for (int row = 0; row < program().rowCount(); ++row)
        paintLimits(program().rows[row], colourOf(row));
    if (answer && isInteger(answer->result.domain))
        paintLattice(painter);
    if (step)
        return paintStep(painter);
    if (answer && !answer->frontier().points.empty())
        paintEfficient(painter);
    painter.setPen(QPen(colours.paper, 1.5));
    painter.setBrush(colours.accent);
    if (plan && area.contains(toPixel(*plan)))
        painter.drawEllipse(toPixel(*plan), 7, 7);
}

void RegionPainter::paintLabels(QPainter& painter) const {
    LabelPlacer labels(painter, area, colours.paper);
    const QString notice = step && step->hidesTheRest && region_.outline.empty() ? QString()
                           : region_.outline.empty()                             ? tr("no plan meets them all")
                           : region_.isBounded()                                 ? QString()
                                                                                 : tr("the region has no end");
    if (!notice.isEmpty())
        labels.placeOn(
            {area.right() - QFontMetricsF(painter.font()).horizontalAdvance(notice) / 2 - 6, area.top() + 12}, notice,
            region_.outline.empty() ? colours.trouble : colours.faintInk);
    if (step && !step->levelLabel.isEmpty()) {
        const QString& line = step->levelLabel;
        labels.placeOn({area.right() - QFontMetricsF(painter.font()).horizontalAdvance(line) / 2 - 6,
                        area.top() + (notice.isEmpty() ? 0.7 : 2) * painter.fontMetrics().height()},
                       line, colours.number);
    }
    for (const Position& corner : region_.corners)
        labels.reserve({toPixel(corner) - QPointF(6, 6), QSizeF(12, 12)});
    if (plan)
        labels.reserve({toPixel(*plan) - QPointF(8, 8), QSizeF(16, 16)});
    const QPolygonF visible = visiblePart(region_.outline);
    for (qsizetype corner = 0; corner < visible.size(); ++corner)
        labels.spare({visible[corner], visible[(corner + 1) % visible.size()]}, 4);
    if (step && step->plan.from.size() == 2) {
        const QPointF here = toPixel(step->plan.from[0], step->plan.from[1]);
        labels.reserve({here - QPointF(8, 8), QSizeF(16, 16)});
        if (const std::vector<double>& next = step->plan.to;
            !next.empty() && area.contains(toPixel(next[0], next[1]))) {
            labels.reserve({toPixel(next[0], next[1]) - QPointF(10, 10), QSizeF(20, 20)});
            labels.spare({here, toPixel(next[0], next[1])}, 6);
        }
        if (!step->planLabel.isEmpty())
            labels.placeBeside(here, 10, step->planLabel, colours.ink);
    }
    if (step) {
        for (const std::vector<StepOverlay::Cut>* cuts : {&step->split, &step->cuts})
            for (const StepOverlay::Cut& cut : *cuts)
                labelLine(labels, halfPlaneOf(cut), cut.label,
                          cuts == &step->cuts ? colours.efficient : colours.accent);
        for (const std::vector<double>& incumbent : step->incumbents)
            labels.placeBeside(toPixel(incumbent[0], incumbent[1]), 10, tr("incumbent"), colours.number);
    }
    for (int row = 0; row < program().rowCount(); ++row) {
        for (const HalfPlane& plane : halfPlanesOf(program().rows[row])) {
            labelLine(labels, plane, text(program().rows[row].name), colourOf(row));
            if (program().rows[row].lower == program().rows[row].upper)
                break;
        }
    }
    if (plan && !step && area.contains(toPixel(*plan))) {
        labels.placeBeside(toPixel(*plan), 8, tr("(%1, %2)").arg(formatNumber(plan->x, 4), formatNumber(plan->y, 4)),
                           colours.ink);
    }
}

void RegionPainter::paint(QPainter& painter, const QRectF& frame) {
    // The first stage may stand outside the region.
    PlaneRegion wider = region_;
    if (step && step->plan.from.size() == 2)
        wider.landmarks.push_back({step->plan.from[0], step->plan.from[1]});
    viewport = {rangeOf(wider, &Position::x), rangeOf(wider, &Position::y)};
    paintAxes(painter, frame, {text(program().variables[0].name), text(program().variables[1].name)}, colours);
    paintShapes(painter);
    paintLabels(painter);
}

} // namespace paretoscope
