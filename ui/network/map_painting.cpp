#include "core/kinds/common/paths.h"
#include "core/model/streets.h"
#include "ui/common/geometry.h"
#include "ui/network/network_painter.h"
#include "ui/paint/pens.h"

#include <QPainter>
#include <QPainterPath>

// What a drawing has only as a map or over a picture: its ground, streets, pins and place names.
namespace paretoscope {

void NetworkPainter::paintGround(QPainter& painter) const {
    painter.fillRect(frame_, colours_.paper);
    if (network_.geographic && scene_.settings.showsCoasts)
        baseMap().paint(painter, network_.map.get());
    const QRectF whole = camera_.toPixels(scene_.pictureRegion);
    const QRectF shown = whole & frame_;
    if (scene_.picture.isNull() || shown.isEmpty())
        return;
    const QTransform toImage =
        QTransform::fromTranslate(-whole.left(), -whole.top()) *
        QTransform::fromScale(scene_.picture.width() / whole.width(), scene_.picture.height() / whole.height());
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(shown, scene_.picture, toImage.mapRect(shown));
    // A veil, so that the drawing stands out from it.
    painter.fillRect(shown, Colours::translucent(colours_.paper, Colours::isDark(colours_.paper) ? 0.78F : 0.5F));
}

void NetworkPainter::paintStreets(QPainter& painter, const std::vector<int>& arcs) const {
    for (const bool isMain : {false, true}) {
        std::vector<int> ofClass;
        std::ranges::copy_if(arcs, std::back_inserter(ofClass),
                             [&](int arc) { return scene_.drawing->mainRoads[arc] == isMain; });
        const bool isNear = arcs.size() <= mostSmoothArcs / 2;
        paintArcs(painter, ofClass, isMain ? colours_.faded(colours_.faintInk, isNear ? 0.55F : 0.75F) : colours_.arc,
                  isMain && isNear ? 2 : 1);
    }
}

QPolygonF NetworkPainter::lineAlong(std::span<const Entry> steps) const {
    QPolygonF line;
    for (const Entry& step : steps) {
        const Arc& ends = network_.arcs[step.index];
        const QPolygonF* course = scene_.drawing->courseOf(step.index, ends);
        const qsizetype first = line.size();
        line << (course ? *course : QPolygonF({scene_.drawing->points[ends.tail], scene_.drawing->points[ends.head]}));
        if (step.value < 0)
            std::reverse(line.begin() + first, line.end());
    }
    return camera_.toPixels(line);
}

bool NetworkPainter::hasPins() const {
    return network_.geographic && !scene_.bare && !scene_.step;
}

int NetworkPainter::pinAt(QPointF pixel) const {
    for (const int end : {scene_.target, scene_.source})
        if (hasPins() && end >= 0 && lengthOf(headOfPin(end) - pixel) <= pinRadius + 3)
            return end;
    return -1;
}

void NetworkPainter::paintPins(QPainter& painter, NetworkLabels& labels) const {
    for (const int end : {scene_.source, scene_.target}) {
        if (!hasPins() || end < 0 || !frame_.contains(pixelOf(end)))
            continue;
        const QRectF head(headOfPin(end) - QPointF(pinRadius, pinRadius), QSizeF(2 * pinRadius, 2 * pinRadius));
        QPainterPath pin(pixelOf(end) - QPointF(0, 2));
        pin.arcTo(head, -32, 244);
        pin.closeSubpath();
        painter.setPen(QPen(colours_.paper, 1));
        painter.setBrush(colours_.ink);
        painter.drawPath(pin);
        painter.save();
        QFont font = painter.font();
        font.setPixelSize(12);
        font.setBold(true);
        painter.setFont(font);
        painter.drawText(head, Qt::AlignCenter,
                         end == scene_.source ? tr("A", "on the pin of a route’s start")
                                              : tr("B", "on the pin of a route’s end"));
        painter.restore();
        labels.reserve(pin.boundingRect());
        labels.addNode(head.center(), pinRadius);
    }
}

void NetworkPainter::namePlaces(NetworkLabels& labels) const {
    constexpr std::size_t mostTowns = 9;
    constexpr std::size_t mostStreets = 6;
    constexpr double shortestNamed = 60;
    std::size_t named = 0;
    const auto nameTowns = [&](int fromRank, int toRank) {
        for (const Town& town : network_.map->towns) {
            const QPointF at = camera_.toPixel(scene_.drawing->toPage(town.position));
            if (named < mostTowns && town.rank >= fromRank && town.rank <= toRank && frame_.contains(at) &&
                std::ranges::count(scene_.endNames, text(town.name)) == 0)
                named += labels.placeNear(at, text(town.name), colours_.faintInk, town.rank <= 1 ? 3 : 14) ? 1 : 0;
        }
    };
    nameTowns(0, 1);

    // The longest in view first, and each street once.
    std::vector<std::tuple<double, std::string_view, QPolygonF>> legs;
    if (const int column = streetColumnOf(network_); column >= 0)
        for (const StreetLeg& leg : streetLegsOf(network_.columns[column], scene_.route))
            for (const QPolygonF& run :
                 leg.street.empty() ? std::vector<QPolygonF>() : runsWithin(lineAlong(leg.steps), frame_))
                legs.emplace_back(ArcShape(run).length(), leg.street, run);
    std::ranges::sort(legs, std::greater(), [](const auto& leg) { return std::get<0>(leg); });
    std::set<std::string_view> streets;
    for (const auto& [length, street, run] : legs)
        for (const double share : {0.5, 0.3, 0.7})
            if (length >= shortestNamed && streets.size() < mostStreets && !streets.contains(street) &&
                std::ranges::count(scene_.endNames, text(street)) == 0 &&
                labels.placeNear(ArcShape(run).at(share), text(street), colours_.accent, 5))
                streets.insert(street);
    nameTowns(2, std::numeric_limits<int>::max());
}

void NetworkPainter::paintUnplaced(QPainter& painter, QPointF at, double radius) const {
    const double reach = 1.25 * radius;
    painter.drawPolygon(
        QPolygonF({at + QPointF(reach, 0), at + QPointF(0, reach), at - QPointF(reach, 0), at - QPointF(0, reach)}));
}

void NetworkPainter::addMapLegend(std::vector<LegendRow>& rows) const {
    if (network_.isLaidOut && scene_.picture.isNull())
        rows.push_back({tr("automatic layout, not real positions")});
    // In such a crowd a pin may have no place for its name.
    if (hasPins() && scene_.source >= 0 && scene_.target >= 0 && spacing_ < spacingForNames &&
        !scene_.drawing->isStreetMap() && scene_.hasLegend)
        rows.push_back({tr("A: %1, B: %2").arg(nodeLabel(scene_.source), nodeLabel(scene_.target))});
    if (network_.geographic) {
        if (!std::ranges::all_of(network_.nodes, [](const Node& node) { return node.position.has_value(); }))
            rows.push_back({tr("position guessed"), {}, LegendRow::Symbol::unplaced});
        const ScaleBar bar = baseMap().scaleBar();
        rows.push_back({bar.label, {}, LegendRow::Symbol::scale, bar.pixels});
    }
    if (!creditOf(network_).empty())
        rows.push_back({tr("© OpenStreetMap contributors")});
}

} // namespace paretoscope
