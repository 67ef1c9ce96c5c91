#include "ui/common/geometry.h"
#include "ui/network/network_painter.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {
namespace {

using Stroke = StepOverlay::Stroke;
using Subject = StepOverlay::Subject;

} // namespace

ArcShape NetworkPainter::shapeOf(const FlowLink& link) const {
    if (link.arc >= 0 && scene_.drawing->courseOf(link.arc, network_.arcs[link.arc])) {
        ArcShape shape = shapeOf(link.arc);
        if (link.backward)
            shape.reverse();
        return shape;
    }
    if (link.arc == FlowLink::returnArc)
        return {pixelOf(link.tail), pixelOf(link.head), 5, radius_, false};
    // The two links of a two-way arc part a little, where both are drawn.
    const bool paired = directionOf(link.arc) == 0 && scene_.step->subject == Subject::basis;
    const double lane = scene_.drawing->lanes[link.arc] * (link.backward ? -1.0 : 1.0) + (paired ? 0.3 : 0);
    return {pixelOf(link.tail), pixelOf(link.head), lane, radius_, link.tail == link.head};
}

void NetworkPainter::paintStroke(QPainter& painter, const Stroke& stroke) const {
    const ArcShape shape = shapeOf(stroke.link);
    const bool loop = stroke.link.tail == stroke.link.head;
    const auto paint = [&](const QColor& colour, double width, int direction, Qt::PenStyle style = Qt::SolidLine) {
        paintShape(painter, shape, loop, colour, width, direction, style);
    };
    if (scene_.step->subject == Subject::gates)
        return paint(stroke.leaves ? colours_.trouble : colours_.accent, stroke.leaves ? 2.6 : 4,
                     directionOf(stroke.link.arc), stroke.leaves ? Qt::DotLine : Qt::SolidLine);
    if (scene_.step->subject == Subject::route)
        return paint(stroke.leaves ? colours_.trouble : colours_.accent, stroke.cycle != 0 ? 4 : 2.2, 1,
                     stroke.cycle != 0 ? Qt::SolidLine
                     : stroke.leaves   ? Qt::DotLine
                                       : Qt::DashLine);
    if (stroke.cycle != 0)
        paint(Colours::translucent(colours_.accent, 0.25F), std::max(radius_ + 3, 7.0), 0);
    if (stroke.enters)
        paint(colours_.accent, 3, 1, Qt::DashLine);
    else if (stroke.leaves)
        paint(colours_.trouble, 4.2, 1, Qt::DotLine);
    else if (stroke.style == Stroke::Style::inTree)
        paint(colours_.efficient, 3, 1);
    else
        paint(stroke.style == Stroke::Style::atUpper ? colours_.ink : colours_.arc,
              stroke.style == Stroke::Style::atUpper ? 2.2 : 1.3, 1,
              stroke.style == Stroke::Style::atUpper ? Qt::DotLine : Qt::SolidLine);
    // A chevron says which way the flow is pushed, which need not be the way of the arc.
    if (stroke.cycle != 0 && lengthOf(shape.end - shape.start) > 60) {
        const QPointF at = shape.at(0.2);
        const std::array<QPointF, 3> head = arrowhead(at, unitVector(shape.at(0.21) - at) * stroke.cycle, 6);
        const QPointF wing = (head[1] - head[2]) * 0.9;
        painter.setPen(roundPen(colours_.accent, 2.2));
        painter.drawPolyline(QPolygonF({head[1] + wing, head[0], head[2] - wing}));
    }
}

bool NetworkPainter::labelsBasisWithCosts() const {
    return scene_.step->subject == Subject::basis && scene_.settings.arcLabels == DrawingSettings::ArcLabels::costs &&
           !scene_.labelColumns.empty();
}

std::vector<NetworkPainter::LegendRow> NetworkPainter::stepLegend() const {
    const StepOverlay& step = *scene_.step;
    std::vector<LegendRow> rows;
    const auto addIf = [&](auto holds, const QString& label, const QPen& pen) {
        if (std::ranges::any_of(step.strokes, holds))
            rows.push_back({label, {pen}});
    };
    const auto styled = [](Stroke::Style style) {
        return [style](const Stroke& stroke) { return stroke.style == style; };
    };
    const auto onCycle = [](const Stroke& stroke) { return stroke.cycle != 0; };
    if (step.subject == Subject::gates) {
        addIf(styled(Stroke::Style::inTree), tr("open"), roundPen(colours_.accent, 4));
        addIf(&Stroke::leaves, tr("closed"), roundPen(colours_.trouble, 2.6, Qt::DotLine));
        rows.push_back({tr("undecided"), {roundPen(colours_.arc, 1.3)}});
        return rows;
    }
    const bool isRoute = step.subject == Subject::route;
    if (isRoute) {
        addIf(onCycle, tr("the label’s route"), roundPen(colours_.accent, 4));
    } else {
        addIf(styled(Stroke::Style::inTree), tr("tree"), roundPen(colours_.efficient, 3));
        addIf(styled(Stroke::Style::atLower), tr("at lower"), roundPen(colours_.arc, 1.3));
        addIf(styled(Stroke::Style::atUpper), tr("at upper"), roundPen(colours_.ink, 2.2, Qt::DotLine));
        addIf(onCycle, tr("cycle"), roundPen(Colours::translucent(colours_.accent, 0.25F), 9));
    }
    addIf(&Stroke::enters, isRoute ? tr("new") : tr("enters"), roundPen(colours_.accent, 2.2, Qt::DashLine));
    addIf(&Stroke::leaves, isRoute ? tr("dominated") : tr("leaves"),
          roundPen(colours_.trouble, isRoute ? 3 : 4.2, Qt::DotLine));
    if (std::ranges::any_of(step.strokes, &Stroke::outOfBounds))
        rows.push_back({tr("! out of bounds"), {}});
    if (!step.nodeNotes.empty())
        rows.push_back({tr("by the nodes: %1").arg(step.nodeNoteMeaning), {}});
    if (labelsBasisWithCosts())
        addLabelLegend(rows);
    return rows;
}

void NetworkPainter::paintStep(QPainter& painter, const std::vector<int>& nodes, NetworkLabels& labels) const {
    const StepOverlay& step = *scene_.step;
    const auto matters = [](const Stroke& stroke) { return stroke.cycle != 0 || stroke.enters || stroke.leaves; };
    std::vector<bool> involved(network_.nodes.size());
    for (const bool onTop : {false, true})
        for (const Stroke& stroke : step.strokes)
            if (matters(stroke) == onTop)
                paintStroke(painter, stroke);
    // A stroke that is drawn beside its arc is a link of its own.
    const auto idOf = [&](const Stroke& stroke) {
        return step.drawsEveryArc || stroke.link.arc < 0
                   ? network_.arcCount() + static_cast<int>(&stroke - step.strokes.data())
                   : stroke.link.arc;
    };
    for (const Stroke& stroke : step.strokes) {
        labels.addLink(idOf(stroke), shapeOf(stroke.link).asPolyline(), 3, false);
        if (stroke.cycle != 0)
            involved[stroke.link.tail] = involved[stroke.link.head] = true;
    }
    paintNodes(painter, nodes, involved, labels);

    constexpr double leastSpacing = 28;
    constexpr std::size_t mostNamed = 500;
    if (spacing_ < leastSpacing || nodes.size() > mostNamed)
        return;
    for (int arc = 0; !step.drawsEveryArc && arc < network_.arcCount(); ++arc)
        if (isVisible(arc))
            labels.addLink(arc, shapeOf(arc).asPolyline(), 1.5, false);
    for (const bool onTop : {true, false}) {
        for (const Stroke& stroke : step.strokes)
            if (matters(stroke) == onTop && !stroke.label.isEmpty())
                labels.placeOnLink(idOf(stroke), shapeOf(stroke.link),
                                   stroke.outOfBounds ? tr("%1 !").arg(stroke.label) : stroke.label,
                                   stroke.outOfBounds ? colours_.trouble : colours_.ink);
        for (const int node : nodes) {
            const auto note = step.nodeNotes.find(node);
            const QString name = text(network_.nodes[node].name()).simplified();
            if (involved[node] == onTop &&
                (note == step.nodeNotes.end() ||
                 !labels.placeAtNode(pixelOf(node), radius_ + 1, name + u' ' + note->second, colours_.ink)))
                labels.placeAtNode(pixelOf(node), radius_ + 1, name, colours_.faintInk);
        }
    }
    for (const Stroke& stroke : step.strokes)
        if (labelsBasisWithCosts() && stroke.link.arc >= 0)
            labels.placeOnLink(idOf(stroke), shapeOf(stroke.link), valueLabel(stroke.link.arc), colours_.faintInk);
    for (int arc = 0; step.subject != Subject::basis && spacing_ >= 3 * leastSpacing && arc < network_.arcCount();
         ++arc)
        if (isVisible(arc) && !scene_.labelColumns.empty())
            labels.placeOnLink(arc, shapeOf(arc), valueLabel(arc), colours_.faintInk);
}

} // namespace paretoscope
