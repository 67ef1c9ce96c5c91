#pragma once

#include <optional>
#include <string_view>

namespace paretoscope {

/// OpenStreetMap's `maxspeed` in km/h: "50", "30 mph", "DE:urban", "walk", or the lowest of "50;70". Nothing where it
/// names no speed, as with "none" and "signals".
std::optional<double> signedSpeed(std::string_view value);

} // namespace paretoscope
