#include "core/io/maps/osm_rules.h"

#include "core/io/common/osm_speeds.h"
#include "core/model/names.h"

#include <algorithm>

namespace paretoscope {
namespace {

struct RoadClass {
    std::string_view highway;
    double carSpeed = 0;     ///< in km/h, where no sign says otherwise
    std::string_view openTo; ///< unless its tags say otherwise: c for cars, b for bikes, f for walkers
};

constexpr std::array roadClasses{
    RoadClass{"motorway", 110, "c"},       RoadClass{"motorway_link", 60, "c"},
    RoadClass{"trunk", 90, "cbf"},         RoadClass{"trunk_link", 50, "cbf"},
    RoadClass{"primary", 70, "cbf"},       RoadClass{"primary_link", 40, "cbf"},
    RoadClass{"secondary", 60, "cbf"},     RoadClass{"secondary_link", 40, "cbf"},
    RoadClass{"tertiary", 50, "cbf"},      RoadClass{"tertiary_link", 30, "cbf"},
    RoadClass{"unclassified", 40, "cbf"},  RoadClass{"residential", 30, "cbf"},
    RoadClass{"road", 30, "cbf"},          RoadClass{"service", 15, "cbf"},
    RoadClass{"living_street", 10, "cbf"}, RoadClass{"track", 15, "bf"},
    RoadClass{"path", 10, "bf"},           RoadClass{"cycleway", 10, "bf"},
    RoadClass{"footway", 10, "f"},         RoadClass{"pedestrian", 10, "f"},
    RoadClass{"bridleway", 10, "f"},       RoadClass{"steps", 10, "f"},
    RoadClass{"corridor", 10, "f"},        RoadClass{"platform", 10, "f"},
    RoadClass{"elevator", 10, "f"},        RoadClass{"busway", 30, ""},
};
constexpr double cyclingSpeed = 15;
constexpr double walkingSpeed = 5;

/// From the most particular to the most general.
std::span<const std::string_view> accessKeysOf(Travel travel) {
    static constexpr std::array<std::string_view, 4> car{"motorcar", "motor_vehicle", "vehicle", "access"};
    static constexpr std::array<std::string_view, 3> bike{"bicycle", "vehicle", "access"};
    static constexpr std::array<std::string_view, 2> foot{"foot", "access"};
    if (travel == Travel::car)
        return car;
    return travel == Travel::bike ? std::span<const std::string_view>(bike) : foot;
}

std::optional<bool> allowance(std::string_view value) {
    std::optional<bool> allowed;
    for (std::size_t start = 0, end = 0; start < value.size(); start = end + 1) {
        end = std::min(value.find(';', start), value.size());
        const std::string_view word = trimmed(value.substr(start, end - start));
        if (isOneOf(word, {"yes", "designated", "permissive", "destination", "customers", "official", "discouraged"}))
            return true;
        if (isOneOf(word, {"no", "private", "agricultural", "forestry", "delivery", "emergency", "military", "permit",
                           "psv", "bus", "dismount", "use_sidepath"}))
            allowed = false;
    }
    return allowed;
}

/// A general `access=yes` does not open a footway to cars, so that is left to `isUsual`.
bool mayUse(const OsmTags& tags, Travel travel, bool isUsual, std::string_view direction = {}) {
    for (const std::string_view key : accessKeysOf(travel))
        for (const std::string_view suffix : {direction, std::string_view()})
            if (const std::optional<bool> allowed = allowance(tags[std::string(key).append(suffix)]))
                return *allowed && (isUsual || key != "access");
    return isUsual;
}

bool isUsualFor(const RoadClass& road, const OsmTags& way, Travel travel) {
    if (road.openTo.find(travelNames[static_cast<int>(travel)][0]) == std::string_view::npos)
        return false;
    if (travel == Travel::car)
        return way["service"] != "emergency_access";
    return way["motorroad"] != "yes" &&
           (travel == Travel::foot || isOneOf(way["sac_scale"], {"", "strolling", "hiking"}));
}

/// 1 for along the way only, -1 for against it only, and 0 for both.
std::optional<int> directionIn(std::string_view value) {
    if (isOneOf(value, {"yes", "true", "1"}))
        return 1;
    if (isOneOf(value, {"-1", "reverse"}))
        return -1;
    return isOneOf(value, {"no", "false", "0", "alternating"}) ? std::optional(0) : std::nullopt;
}

int directionOf(const OsmTags& way, Travel travel) {
    if (travel == Travel::foot)
        return directionIn(way["oneway:foot"]).value_or(0);
    for (const std::string_view key : accessKeysOf(travel))
        if (const std::optional<int> own = directionIn(way["oneway:" + std::string(key)]))
            return *own;
    for (const char* key : {"cycleway", "cycleway:left", "cycleway:right", "cycleway:both"})
        if (travel == Travel::bike && way[key].starts_with("opposite"))
            return 0;
    const bool isImplied = way["highway"] == "motorway" || isOneOf(way["junction"], {"roundabout", "circular"});
    return directionIn(way["oneway"]).value_or(isImplied ? 1 : 0);
}

} // namespace

std::string_view OsmTags::operator[](std::string_view key) const {
    for (const auto& [own, value] : pairs_)
        if (own == key)
            return value;
    return {};
}

Passage passageOf(const OsmTags& way, Travel travel) {
    const auto* road = std::ranges::find(roadClasses, way["highway"], &RoadClass::highway);
    if (road == roadClasses.end())
        return {};
    const bool isUsual = isUsualFor(*road, way, travel);
    // A reversible road changes its direction with the hour, which is not known here.
    if ((travel != Travel::foot && way["oneway"] == "reversible") || (travel == Travel::car && way["area"] == "yes"))
        return {};

    Passage passage;
    const int direction = directionOf(way, travel);
    for (const int side : {0, 1}) {
        if (direction == (side == 0 ? -1 : 1) || !mayUse(way, travel, isUsual, side == 0 ? ":forward" : ":backward"))
            continue;
        std::optional<double> sign = signedSpeed(way[side == 0 ? "maxspeed:forward" : "maxspeed:backward"]);
        sign = sign ? sign : signedSpeed(way["maxspeed"]);
        passage.isSigned = passage.isSigned || sign;
        passage.speeds[side] = travel == Travel::car    ? sign.value_or(road->carSpeed)
                               : travel == Travel::bike ? std::min(sign.value_or(cyclingSpeed), cyclingSpeed)
                                                        : walkingSpeed;
    }
    return passage;
}

bool isBarrier(const OsmTags& node, Travel travel) {
    const std::string_view barrier = node["barrier"];
    if (barrier.empty())
        return false;
    const bool stopsBikes = isOneOf(barrier, {"stile", "turnstile", "kissing_gate", "full-height_turnstile"});
    const bool stopsCars =
        stopsBikes || isOneOf(barrier, {"bollard", "block", "cycle_barrier", "motorcycle_barrier", "chain",
                                        "jersey_barrier", "bus_trap", "sump_buster", "log"});
    const bool stops = isOneOf(barrier, {"wall", "fence"}) || node["locked"] == "yes" ||
                       (travel == Travel::car ? stopsCars : travel == Travel::bike && stopsBikes);
    return !mayUse(node, travel, !stops);
}

std::optional<int> townRankOf(const OsmTags& node) {
    constexpr std::array<std::string_view, 5> kinds{"city", "town", "village", "suburb", "hamlet"};
    const auto* kind = std::ranges::find(kinds, node["place"]);
    return kind == kinds.end() || node["name"].empty() ? std::nullopt
                                                       : std::optional(static_cast<int>(kind - kinds.begin()));
}

} // namespace paretoscope
