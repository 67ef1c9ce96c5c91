#include "ui/frontier/plot.h"

#include "ui/common/geometry.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/markers.h"
#include "ui/paint/motion.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {
namespace {

/// Draws the parts of a line that lie in a box. SVG would ignore a clip.
class ClippedLine {
public:
    ClippedLine(QPainter& painter, const QRectF& box) : painter_(painter), box_(box) {}
    ~ClippedLine() { flush(); }
    ClippedLine(const ClippedLine&) = delete;
    ClippedLine& operator=(const ClippedLine&) = delete;

    /// Passes over steps too short to see, unless this is the end.
    void add(QPointF next, bool isEnd) {
        if (last_ && !isEnd && (next - *last_).manhattanLength() < 0.5)
            return;
        if (const std::optional<QLineF> part = last_ ? clipped({*last_, next}, box_) : std::nullopt) {
            if (!line_.empty() && line_.back() != part->p1())
                flush();
            if (line_.empty())
                line_ << part->p1();
            line_ << part->p2();
        }
        last_ = next;
    }

private:
    void flush() {
        if (!line_.empty())
            painter_.drawPolyline(std::exchange(line_, {}));
    }

    QPainter& painter_;
    QRectF box_;
    QPolygonF line_;
    std::optional<QPointF> last_;
};

void paintThrough(QPainter& painter, const PlotFrame& frame, const std::vector<QPointF>& values, const QRectF& within) {
    painter.setBrush(Qt::NoBrush);
    ClippedLine line(painter, within);
    const bool bends = frame.viewport.x.isLog || frame.viewport.y.isLog;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (bends && index > 0)
            for (const QPointF at : frame.wayTo(values[index - 1], values[index]))
                line.add(at, false);
        line.add(frame.toPixel(values[index].x(), values[index].y()), index + 1 == values.size());
    }
}

} // namespace

QPointF Plot::pixelOf(const Location& location) const {
    return pixelOf(Point{valuesAt(answer->result, location)});
}

std::optional<Location> Plot::locationNear(QPointF pixel, double reach) const {
    const Frontier& frontier = answer->frontier();
    const auto placeOf = [&](int point) { return pixelOf(frontier.points[point]); };
    return paretoscope::locationNear({frontier.pointCount(), placeOf, frontier.segments}, pixel, reach);
}

void Plot::paintLines(QPainter& painter, int count, const QRectF& within) const {
    const Frontier& frontier = answer->frontier();
    painter.setBrush(Qt::NoBrush);
    for (const FrontierLine& line : linesOf(frontier, count)) {
        painter.setPen(line.isEfficient ? roundPen(colours.ofStretch(line.rank), 2.25)
                                        : QPen(colours.faintInk, 1, Qt::DashLine));
        paintThrough(painter, *this, line.corners, within);
    }
    const bool reachesEnd = count == frontier.pointCount() && !(step && step->hidesTheRest);
    for (const FrontierRay& ray : raysOf(frontier))
        if (ray.leavesLastPoint ? reachesEnd : count > 0)
            paintRay(painter, ray, within);
}

void Plot::paintRay(QPainter& painter, const FrontierRay& ray, const QRectF& within) const {
    const QPointF end = endOfRay(ray.start, ray.heading);
    const QPointF tip = toPixel(end.x(), end.y());
    const QPointF behind = end - (end - ray.start) * 1e-3;
    painter.setPen(QPen(colours.efficient, 2.25, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    paintThrough(painter, *this, {ray.start, end},
                 within.intersected(area.adjusted(0.02 * area.width(), 0.02 * area.height(), -0.02 * area.width(),
                                                  -0.02 * area.height())));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.efficient);
    if (within.contains(tip))
        painter.drawPolygon(arrowhead(tip, unitVector(tip - toPixel(behind.x(), behind.y())), 12).data(), 3);
}

void Plot::paintFrontier(QPainter& painter) const {
    const Frontier& frontier = answer->frontier();
    QRectF within = area;
    for (int k = 0; k < std::ssize(marks.limits); ++k) {
        if (!marks.limits[k])
            continue;
        // A hair wider, so that a point at the limit counts as within.
        const QPointF at = toPixel(*marks.limits[k], *marks.limits[k]);
        const bool low = frontier.objectives[k].sense == Sense::minimise;
        if (k == 0)
            low ? within.setRight(std::min(within.right(), at.x() + 1e-6))
                : within.setLeft(std::max(within.left(), at.x() - 1e-6));
        else
            low ? within.setTop(std::max(within.top(), at.y() - 1e-6))
                : within.setBottom(std::min(within.bottom(), at.y() + 1e-6));
    }
    const double opacity = painter.opacity();
    for (const bool faded : {true, false}) {
        if (faded ? !limitsAnything(marks.limits) : !within.isValid())
            continue;
        painter.setOpacity(faded ? 0.22 * opacity : opacity);
        paintLines(painter, frontier.pointCount(), faded ? area : within);
        paintMarkers(painter, frontier.pointCount(), faded ? area : within);
    }
    painter.setOpacity(opacity);
}

Plot::MarkedPoints Plot::markedPoints(int count) const {
    const Frontier& frontier = answer->frontier();
    std::vector<int> visible;
    for (int point = 0; point < count; ++point)
        if (area.contains(pixelOf(frontier.points[point])))
            visible.push_back(point);
    if (!answer->stretches.empty())
        std::erase_if(visible, [ends = stretchEndsOf(frontier)](int point) { return !ends[point]; });
    // Crowded corners would only thicken the line.
    const double room = (area.width() + area.height()) / static_cast<double>(visible.size() + 1);
    if (room < 5 && !frontier.segments.empty())
        std::erase_if(visible, [isolated = isolatedPointsOf(frontier)](int point) { return !isolated[point]; });
    return {std::move(visible), std::clamp(room / 4, answer->stretches.empty() ? 2.0 : 2.6,
                                           frontier.isContinuous || !frontier.segments.empty() ? 3.5 : markerRadius)};
}

void Plot::paintMarkers(QPainter& painter, int count, const QRectF& within) const {
    const Result& result = answer->result;
    const MarkedPoints marked = markedPoints(count);
    constexpr std::array order{Marker::unproven, Marker::hollow, Marker::filled, Marker::open};
    std::array<std::vector<QPointF>, order.size()> places;
    for (const int index : marked.points) {
        const Point& point = result.frontier.points[index];
        std::vector<QPointF>& alike = places[std::ranges::find(order, markerOf(result, point)) - order.begin()];
        if (const QPointF at = pixelOf(point);
            (alike.empty() || (at - alike.back()).manhattanLength() >= 1.5) && within.contains(at))
            alike.push_back(at);
    }
    for (std::size_t rank = 0; rank < order.size(); ++rank)
        for (const QPointF at : places[rank])
            paintPoint(painter, at, marked.radius, order[rank], colours);
}

std::vector<QPolygonF> Plot::unexploredAreas() const {
    const Frontier& frontier = answer->frontier();
    const Position far = farCornerOf(frontier, viewport);
    std::vector<QPolygonF> areas;
    if (const std::vector<Position> band = bandOf(frontier, far); !band.empty())
        areas.push_back(visiblePart(band));
    if (frontier.outerBound.relaxation.empty())
        return areas;
    // Nothing lies beyond the relaxation's frontier.
    std::vector<Position> possible{
        {far.x, frontier.outerBound.relaxation.back()[1]}, far, {frontier.outerBound.relaxation.front()[0], far.y}};
    for (const auto& [x, y] : frontier.outerBound.relaxation)
        possible.push_back({x, y});
    for (const Box& box : frontier.outerBound.unexplored) {
        const auto shared = [&](int k, Range range) {
            return Range{std::max(range.low, std::min(box.best[k], box.worst[k])),
                         std::min(range.high, std::max(box.best[k], box.worst[k]))};
        };
        const Viewport part{shared(0, viewport.x), shared(1, viewport.y)};
        if (part.x.span() > 0 && part.y.span() > 0)
            areas.push_back(
                PlotFrame{part, {toPixel(part.x.low, part.y.high), toPixel(part.x.high, part.y.low)}}.visiblePart(
                    possible));
    }
    return areas;
}

void Plot::paintSelectedStretch(QPainter& painter) const {
    if (!selected || answer->stretches.empty())
        return;
    const Stretch& stretch = stretchAt(answer->stretches, selected->point);
    std::vector<QPointF> corners;
    for (int point = stretch.first; point <= stretch.last; ++point)
        corners.push_back(pointOf(answer->frontier().points[point].values));
    painter.setPen(roundPen(Colours::translucent(colours.accent, 0.3F), 9));
    paintThrough(painter, *this, corners, area);
}

void Plot::paintLayer(QPainter& painter, const ChartLayer& layer) const {
    const std::vector<QPointF> values = madeFinite(layer.points);
    painter.setPen(penOf(layer, colours));
    if (layer.isLine())
        return paintThrough(painter, *this, values, area);
    QPointF last(-10, -10);
    for (qsizetype index = 0; index < std::ssize(values); ++index) {
        const QPointF here = toPixel(values[index].x(), values[index].y());
        if (!area.contains(here) || (index >= layer.names.size() && (here - last).manhattanLength() < 3))
            continue;
        paintMark(painter, last = here, layer, colours);
    }
}

void Plot::paintCallout(QPainter& painter, const Location& location) const {
    const QPointF at = pixelOf(location);
    paintMarker(painter, at, markerRadius + 4, colours.accent, Qt::transparent);
    const FrontierWording& wording = answer->wording;
    const QString words =
        (QStringList(wording.values(answer->result, location)) + wording.nextStep(answer->result, location))
            .join(u'\n');
    const QMarginsF padding(8, 5, 8, 5);
    QRectF box = painter.boundingRect(area - padding, Qt::TextWordWrap, words) + padding;
    // It opens towards the empty side of the frontier.
    const bool right = answer->frontier().objectives[0].sense == Sense::minimise;
    const bool above = answer->frontier().objectives[1].sense == Sense::minimise;
    constexpr double gap = 14;
    const double left = right ? at.x() + gap : at.x() - gap - box.width();
    box.moveLeft(std::max(area.left(), std::min(left, area.right() - box.width())));
    const bool fitsAbove = at.y() - gap - box.height() >= area.top();
    const bool fitsBelow = at.y() + gap + box.height() <= area.bottom();
    box.moveTop((above ? fitsAbove : !fitsBelow) ? at.y() - gap - box.height() : at.y() + gap);
    painter.setPen(colours.arc);
    painter.setBrush(colours.paper);
    painter.drawRoundedRect(box, 5, 5);
    painter.setPen(colours.ink);
    painter.drawText(box - padding, Qt::TextWordWrap, words);
}

void Plot::paintStep(QPainter& painter) const {
    for (const bool ahead : {true, false}) {
        const int count = ahead ? (step->hidesTheRest ? 0 : answer->frontier().pointCount()) : step->pointsReached;
        painter.setOpacity(ahead ? 0.22 : 1);
        paintLines(painter, count, area);
        paintMarkers(painter, count, area);
    }
    const StepOverlay::Motion& values = step->values;
    if (values.from.size() == 2)
        paintMotion(painter, area, toPixel(values.from[0], values.from[1]),
                    values.to.empty() ? std::nullopt : std::optional(toPixel(values.to[0], values.to[1])), values.isRay,
                    colours);
    if (values.from.size() != 2 || step->caveat.isEmpty())
        return;
    LabelPlacer placer(painter, area, colours.paper);
    placer.reserve(legend.box());
    placer.placeBeside(toPixel(values.from[0], values.from[1]), 8, step->caveat, colours.trouble);
}

void Plot::paintWithAxes(QPainter& painter) const {
    paintAxes(painter, axes, colours);
    painter.setPen(colours.faintInk);
    for (const Tick& tick : axes.ticks[0]) {
        const double x = toPixel(tick.value, 0).x();
        painter.drawLine(QLineF(x, area.bottom(), x, area.bottom() + 4));
    }
    for (const Tick& tick : axes.ticks[1]) {
        const double y = toPixel(0, tick.value).y();
        painter.drawLine(QLineF(area.left() - 4, y, area.left(), y));
    }
    paint(painter);
}

void Plot::paint(QPainter& painter) const {
    if (!answer)
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(stale ? 0.3 : 1);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.region());
    if (!answer->image.outline.empty())
        painter.drawPolygon(visiblePart(answer->image.outline));
    if (!step) {
        painter.setBrush(colours.unexplored());
        for (const QPolygonF& outline : unexploredAreas())
            painter.drawPolygon(outline);
        paintSelectedStretch(painter);
    }
    const std::vector<ChartLayer> shown = layers();
    for (const ChartLayer& layer : shown)
        if (layer.isLine())
            paintLayer(painter, layer);
    // Over the lines, which would strike out its words, but never over a point.
    painter.setOpacity(1);
    legend.paint(painter, colours);
    painter.setOpacity(stale ? 0.3 : 1);
    step ? paintStep(painter) : paintFrontier(painter);
    paintLabels(painter, labels, colours);
    for (const ChartLayer& layer : shown)
        if (!layer.isLine())
            paintLayer(painter, layer);
    if (selected && !step && area.contains(pixelOf(*selected)))
        paintSelected(painter, pixelOf(*selected), colours, markerAt(answer->result, *selected));
    if (hovered && !stale && !(step && step->hidesTheRest) && area.contains(pixelOf(*hovered)))
        paintCallout(painter, *hovered);
    painter.restore();
}

} // namespace paretoscope
