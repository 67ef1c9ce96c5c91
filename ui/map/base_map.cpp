#include "ui/map/base_map.h"

#include "ui/common/geometry.h"
#include "ui/common/wording.h"
#include "ui/map/world.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

namespace paretoscope {

namespace {

/// Joins the pieces that follow on from each other.
std::vector<Polyline> chainsOf(const std::vector<Polyline>& pieces) {
    std::map<std::pair<double, double>, Polyline> byStart;
    for (const Polyline& piece : pieces)
        if (!piece.empty())
            byStart[{piece[0].x, piece[0].y}] = piece;
    std::vector<Polyline> chains;
    for (auto own = byStart.begin(); own != byStart.end(); ++own) {
        Polyline& chain = own->second;
        for (auto next = own; (next = byStart.find({chain.back().x, chain.back().y})) != byStart.end() && next != own;
             byStart.erase(next))
            chain.insert(chain.end(), next->second.begin() + 1, next->second.end());
    }
    chains.reserve(byStart.size());
    for (auto& [start, chain] : byStart)
        chains.push_back(std::move(chain));
    return chains;
}

} // namespace

QPolygonF BaseMap::pixelsOf(const Polyline& line) const {
    QPolygonF points(std::ssize(line));
    std::ranges::transform(line, points.begin(), [this](Position position) { return projection.toPage(position); });
    return camera.toPixels(points);
}

/// An extract has only a stretch of the coast. Where that is one line, beside any islands, the sea lies all to its
/// right. Otherwise there is no telling how the stretches join.
void BaseMap::paintOwnSea(QPainter& painter, const std::vector<Polyline>& coasts) const {
    std::vector<Polyline> chains = chainsOf(coasts);
    const auto islands = std::partition(chains.begin(), chains.end(),
                                        [](const Polyline& chain) { return chain.front() != chain.back(); });
    if (islands - chains.begin() > 1)
        return;
    painter.setPen(Qt::NoPen);
    if (islands != chains.begin()) {
        QPolygonF sea = pixelsOf(chains[0]);
        const QPointF along = unitVector(sea.back() - sea.front()) *
                              (lengthOf(sea.front() - frame.center()) + lengthOf(sea.back() - frame.center()) +
                               frame.width() + frame.height());
        const QPointF right(-along.y(), along.x());
        sea << QPolygonF(
            {sea.back() + along, sea.back() + along + right, sea.front() - along + right, sea.front() - along});
        painter.setBrush(colours.sea());
        painter.drawPolygon(areaWithin(sea, frame));
    }
    painter.setBrush(colours.paper);
    for (const Polyline& island : std::span(islands, chains.end()))
        painter.drawPolygon(areaWithin(pixelsOf(island), frame));
}

void BaseMap::paintLine(QPainter& painter, const QPolygonF& pixels, const QColor& colour, double width) const {
    painter.setPen(QPen(colour, width));
    for (const QPolygonF& run : runsWithin(pixels, frame))
        painter.drawPolyline(run);
}

void BaseMap::paintWorld(QPainter& painter, float strength, bool withBorders) const {
    constexpr double smallestShown = 2.5;
    constexpr double mostPixelsOff = 0.6;
    const int leastLevel =
        std::min(static_cast<int>(std::floor(std::log2(mostPixelsOff / camera.scale / WorldLine::finestDetail))),
                 WorldLine::levels - 1);
    const QRectF region = camera.regionIn(frame);
    const QColor sea = colours.faded(colours.sea(), strength);
    painter.fillRect(frame, sea);
    for (const WorldLine& line : worldLines()) {
        const bool isBorder = line.kind == WorldLine::Kind::border;
        if (isBorder ? !withBorders : (line.bounds.width() + line.bounds.height()) * camera.scale < smallestShown)
            continue;
        for (const double shift :
             {-2 * Projection::turn, -Projection::turn, 0.0, Projection::turn, 2 * Projection::turn}) {
            if (!touches(line.bounds.translated(shift, 0), region))
                continue;
            QPolygonF pixels;
            for (const WorldLine::Corner& corner : line.corners)
                if (corner.level >= leastLevel)
                    pixels << camera.toPixel({corner.x + shift, corner.y});
            if (const QPolygonF area = isBorder ? QPolygonF() : areaWithin(pixels, frame); area.size() > 2) {
                // The coast's own line smooths the edge, at a fraction of the cost.
                painter.setRenderHint(QPainter::Antialiasing, false);
                painter.setPen(Qt::NoPen);
                painter.setBrush(line.kind == WorldLine::Kind::land ? colours.paper : sea);
                painter.drawPolygon(area);
            }
            painter.setRenderHint(QPainter::Antialiasing);
            paintLine(painter, pixels, colours.faded(colours.arc, (isBorder ? 0.4F : 0.5F) * strength), 1);
        }
    }
}

void BaseMap::paint(QPainter& painter, const MapData* own) const {
    // The world's lines are out by up to a kilometre, which would put a harbour's streets into the sea.
    constexpr double fadesFromKm = 0.08;
    constexpr double goneAtKm = 0.03;
    constexpr double ownFromKm = 0.2;
    const double kmPerPixel = kmPerPixelAt(frame.center());
    const bool showsOwn = own && kmPerPixel < ownFromKm;
    if (kmPerPixel > goneAtKm)
        paintWorld(painter, static_cast<float>(std::min((kmPerPixel - goneAtKm) / (fadesFromKm - goneAtKm), 1.0)),
                   !showsOwn || own->borders.empty());
    if (!showsOwn)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    if (kmPerPixel <= goneAtKm) {
        paintOwnSea(painter, own->coasts);
        for (const Polyline& coast : own->coasts)
            paintLine(painter, pixelsOf(coast), colours.faded(colours.arc, 0.5F), 1);
    }
    for (const Polyline& border : own->borders)
        paintLine(painter, pixelsOf(border), colours.faded(colours.arc, 0.3F), 2.5);
}

ScaleBar BaseMap::scaleBar() const {
    constexpr double longestPixels = 90;
    constexpr double mostEvenRatio = 1.15;
    const double kmPerPixel = std::max(kmPerPixelAt(frame.center()), 1e-9);
    const double power = std::pow(10.0, std::floor(std::log10(longestPixels * kmPerPixel)));
    const double leading = longestPixels * kmPerPixel / power;
    const double km = power * (leading < 2 ? 1 : leading < 5 ? 2 : 5);
    QString label = km < 1 ? tr("%1 m").arg(formatNumber(1000 * km)) : tr("%1 km").arg(formatNumber(km));
    const auto [least, most] =
        std::minmax({kmPerPixel, kmPerPixelAt(frame.topLeft()), kmPerPixelAt(frame.bottomLeft())});
    if (const double latitude = projection.toPosition(camera.toPage(frame.center())).y; most > mostEvenRatio * least)
        label = (latitude < 0 ? tr("%1 at %2° S") : tr("%1 at %2° N")).arg(label, formatFixed(std::abs(latitude), 0));
    return {km / kmPerPixel, label};
}

} // namespace paretoscope
