#include "ui/frontier/plot.h"

#include <QFontMetricsF>

// Where a chart's axes, legend and labels go.

namespace paretoscope {
namespace {

using Content = FreeSpace::Content;

void addLine(FreeSpace& space, const PlotFrame& frame, const std::vector<QPointF>& values, Content content) {
    if (values.empty())
        return;
    QPointF from = values[0];
    QPointF last = frame.toPixel(from.x(), from.y());
    for (const QPointF value : values) {
        if ((frame.toPixel(value.x(), value.y()) - last).manhattanLength() < 2)
            continue;
        for (const QPointF next : frame.wayTo(std::exchange(from, value), value))
            space.add(QLineF(std::exchange(last, next), next), content);
    }
}

double reachOfMark(const ChartLayer& layer) {
    return layer.shape == ChartLayer::Shape::star    ? 11
           : layer.shape == ChartLayer::Shape::rings ? markerRadius + 4
           : layer.series                            ? 7
                                                     : 5;
}

} // namespace

FreeSpace Plot::freeSpace(const std::vector<ChartLayer>& shown) const {
    const Frontier& frontier = answer->frontier();
    FreeSpace space(area);
    QPointF last(-10, -10);
    const auto addPoint = [&](QPointF at, double radius) {
        if ((at - last).manhattanLength() >= 1.5)
            space.addPoint(last = at, radius);
    };
    for (const Point& point : frontier.points)
        addPoint(pixelOf(point), markerRadius + 0.5);
    for (const FrontierLine& line : linesOf(frontier, frontier.pointCount()))
        addLine(space, *this, line.corners, line.isEfficient ? Content::frontierLine : Content::guide);
    for (const FrontierRay& ray : raysOf(frontier))
        addLine(space, *this, {ray.start, endOfRay(ray.start, ray.heading)}, Content::frontierLine);
    for (const ChartLayer& layer : shown) {
        last = {-10, -10};
        const std::vector<QPointF> values = madeFinite(layer.points);
        if (!layer.isLine()) {
            for (const QPointF value : values)
                addPoint(toPixel(value.x(), value.y()), reachOfMark(layer));
        } else if (!step && values == layer.points) {
            // The legend must not jump about before a step's lines, or before a limit that is being dragged.
            addLine(space, *this, values,
                    layer.series || layer.ink == ChartLayer::Ink::trouble ? Content::frontierLine : Content::guide);
        }
    }
    if (step && step->values.from.size() == 2)
        space.addPoint(toPixel(step->values.from[0], step->values.from[1]), markerRadius + 4);
    return space;
}

void Plot::findLabels(const std::vector<ChartLayer>& shown, const QFont& font) {
    labels = labelsOfPoints([this](const std::vector<double>& values) { return toPixel(values[0], values[1]); }, area,
                            std::array{0, 1});
    for (const ChartLayer& layer : shown) {
        const std::vector<QPointF> values = layer.names.empty() ? std::vector<QPointF>() : madeFinite(layer.points);
        for (qsizetype index = 0;
             !layer.isLine() && index < std::min<qsizetype>(layer.names.size(), std::ssize(values)); ++index)
            if (const QPointF at = toPixel(values[index].x(), values[index].y()); area.contains(at))
                labels.push_back(
                    labelOfMark(layer.names[index], {values[index].x(), values[index].y()}, at, reachOfMark(layer)));
    }
    placeMovedLabels(labels, area, font);
}

void Plot::layOut(const QRectF& frame, const QFont& font) {
    const double line = QFontMetricsF(font).height();
    const std::vector<ChartLayer> shown = layers();
    axes.numbers = {numbersOf(0), numbersOf(1)};
    axes.leastColumn = 3.5;
    layOutAxes(axes, frame, font);
    legend = Legend(legendRows(shown, area.width() > 32 * line), font,
                    step ? std::max(0.6 * area.width(), 12 * line) + 32 : frame.width() - 8);
    findLabels(shown, font);
    if (!legend.rows().empty() || !std::ranges::all_of(labels, &StyledText::isEmpty, &PlacedLabel::text)) {
        FreeSpace space = freeSpace(shown);
        for (const PlacedLabel& label : labels)
            space.add(label.box, Content::frontierLine);
        // The frontier never comes into the corner that is worst in both objectives.
        const std::vector<Objective>& objectives = answer->frontier().objectives;
        const bool right = objectives[0].sense == Sense::minimise;
        const Qt::Corner worst = objectives[1].sense == Sense::minimise
                                     ? (right ? Qt::TopRightCorner : Qt::TopLeftCorner)
                                     : (right ? Qt::BottomRightCorner : Qt::BottomLeftCorner);
        if (!legend.rows().empty() && !legend.placeInside(space, worst)) {
            legend.placeAbove(frame);
            layOutAxes(axes, frame.adjusted(0, legend.box().height() + 2, 0, 0), font);
            legend.centreOver(area, frame);
            findLabels(shown, font);
            space = freeSpace(shown);
        }
        space.add(legend.box(), Content::point);
        placeOtherLabels(labels, space, font);
    }
    axes.titles = {axisTitle(0, 0, font, area.width() - line), axisTitle(1, 1, font, area.height() - line)};
}

} // namespace paretoscope
