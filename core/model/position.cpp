#include "core/model/position.h"

#include "core/model/decimal.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace paretoscope {

double greatCircleKm(Position a, Position b) {
    constexpr double radians = std::numbers::pi / 180;
    const double north = std::sin((b.y - a.y) * radians / 2);
    const double east = std::sin((b.x - a.x) * radians / 2);
    const double haversine = north * north + std::cos(a.y * radians) * std::cos(b.y * radians) * east * east;
    return 2 * meanEarthRadiusKm * std::asin(std::sqrt(std::min(1.0, haversine)));
}

double kmAlong(std::span<const Position> line) {
    double km = 0;
    for (std::size_t next = 1; next < line.size(); ++next)
        km += greatCircleKm(line[next - 1], line[next]);
    return km;
}

bool isOnTheGlobe(Position position) {
    // Maps of the Pacific count longitudes on to 360.
    return std::abs(position.x) <= 360 && std::abs(position.y) <= 90;
}

std::optional<Position> parseCoordinates(std::string_view text) {
    const std::size_t comma = text.find(',');
    if (!text.starts_with('@') || comma == std::string_view::npos)
        return std::nullopt;
    const std::optional<Decimal> latitude = Decimal::parse(trimmed(text.substr(1, comma - 1)));
    const std::optional<Decimal> longitude = Decimal::parse(trimmed(text.substr(comma + 1)));
    if (!latitude || !longitude)
        return std::nullopt;
    const Position position{longitude->toDouble(), latitude->toDouble()};
    return isOnTheGlobe(position) ? std::optional(position) : std::nullopt;
}

} // namespace paretoscope
