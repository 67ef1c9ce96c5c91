#include "ui/map/projection.h"

#include <QtMath>

#include <algorithm>
#include <cmath>

namespace paretoscope {

Projection Projection::fitting(const Network& network) {
    const auto longitudeOf = [&](int node) {
        return std::remainder(network.nodes[node].position.value_or(Position{}).x, turn);
    };
    std::vector<double> longitudes;
    for (int node = 0; network.geographic && node < network.nodeCount(); ++node)
        if (network.nodes[node].position)
            longitudes.push_back(longitudeOf(node));
    if (longitudes.empty())
        return {network.geographic};
    if (const auto [west, east] = std::ranges::minmax(longitudes); east - west < turn / 2)
        return {true, (west + east) / 2};

    // Gap k lies east of the k-th longitude. Each arc goes the shorter way round.
    std::ranges::sort(longitudes);
    std::vector<int> changes(longitudes.size());
    for (const Arc& arc : network.arcs) {
        if (!network.nodes[arc.tail].position || !network.nodes[arc.head].position)
            continue;
        const auto [west, east] = std::minmax({longitudeOf(arc.tail), longitudeOf(arc.head)});
        const int sign = east - west <= turn / 2 ? 1 : -1;
        changes[std::ranges::lower_bound(longitudes, west) - longitudes.begin()] += sign;
        changes[std::ranges::lower_bound(longitudes, east) - longitudes.begin()] -= sign;
    }
    std::optional<std::pair<int, double>> best;
    double cut = 0;
    for (int gap = 0, crossing = 0; gap < std::ssize(longitudes); ++gap) {
        crossing += changes[gap];
        const double width =
            (gap + 1 < std::ssize(longitudes) ? longitudes[gap + 1] : longitudes[0] + turn) - longitudes[gap];
        if (const std::pair rank(crossing, -width); width > 0 && (!best || rank < *best)) {
            best = rank;
            cut = longitudes[gap] + width / 2;
        }
    }
    return {true, std::remainder(cut + turn / 2, turn)};
}

double Projection::pageYOf(double latitude) {
    // The poles themselves are endlessly far away.
    constexpr double furthest = 88;
    return -qRadiansToDegrees(std::asinh(std::tan(qDegreesToRadians(std::clamp(latitude, -furthest, furthest)))));
}

QPointF Projection::toPage(Position position) const {
    return isMap ? QPointF(centre + std::remainder(position.x - centre, turn), pageYOf(position.y))
                 : QPointF(position.x, -position.y);
}

Position Projection::toPosition(QPointF point) const {
    if (!isMap)
        return {point.x(), -point.y()};
    return {std::remainder(point.x(), turn), qRadiansToDegrees(std::atan(std::sinh(qDegreesToRadians(-point.y()))))};
}

double Projection::kmPerUnit(QPointF point) const {
    return qDegreesToRadians(meanEarthRadiusKm) * std::cos(qDegreesToRadians(toPosition(point).y));
}

} // namespace paretoscope
