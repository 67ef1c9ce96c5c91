#pragma once

#include "core/model/position.h"

#include <array>
#include <string>

namespace paretoscope {

/// Who uses a street map.
enum class Travel { car, bike, foot };
inline constexpr std::array<std::string_view, 3> travelNames{"car", "bike", "foot"};

inline constexpr std::string_view openStreetMapCredit = "© OpenStreetMap contributors";

struct Town {
    std::string name{};
    Position position{};
    int rank = 0; ///< 0 for a city, and more for smaller places
    bool operator==(const Town&) const = default;
};

/// What a map file holds beside nodes and arcs. No edit changes it, so all versions of a network share one.
struct MapData {
    /// Each runs from one end of an arc to the other; see `Arc::shape`.
    std::vector<Polyline> shapes{};
    std::vector<Polyline> coasts{}; ///< with the water on their right
    std::vector<Polyline> borders{};
    std::vector<Town> towns{}; ///< the largest first
    bool isFromOpenStreetMap = false;
    /// For whom the ways of an OpenStreetMap extract were chosen.
    std::optional<Travel> travel{};
};

} // namespace paretoscope
