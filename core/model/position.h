#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace paretoscope {

/// y grows upwards. On a geographic network x is the longitude and y the latitude.
struct Position {
    double x = 0;
    double y = 0;
    bool operator==(const Position&) const = default;
};

using Polyline = std::vector<Position>;

inline constexpr double meanEarthRadiusKm = 6371.0088;

double greatCircleKm(Position a, Position b);
double kmAlong(std::span<const Position> line);
bool isOnTheGlobe(Position position);
/// Reads `@LAT,LON`. Nothing for any other text, or for numbers that are no latitude and longitude.
std::optional<Position> parseCoordinates(std::string_view text);

} // namespace paretoscope
