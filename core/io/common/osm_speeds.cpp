#include "core/io/common/osm_speeds.h"

#include "core/model/decimal.h"
#include "core/model/names.h"

#include <algorithm>
#include <array>

namespace paretoscope {
namespace {

constexpr double kmPerMile = 1.609344;
constexpr double kmPerNauticalMile = 1.852;

std::optional<double> speedOfZone(std::string_view zone) {
    if (isOneOf(zone, {"walk", "living_street"}))
        return 7;
    if (zone == "urban")
        return 50;
    if (isOneOf(zone, {"nsl_single", "nsl_dual"}))
        return (zone == "nsl_single" ? 60 : 70) * kmPerMile;
    return std::nullopt;
}

std::optional<double> singleSpeed(std::string_view value) {
    const std::string_view plain = trimmed(value.substr(value.rfind(':') + 1));
    const std::string_view digits = plain.starts_with("zone") ? plain.substr(4) : plain;
    const std::size_t end = std::min(digits.find_first_not_of("0123456789."), digits.size());
    const std::optional<Decimal> number = Decimal::parse(digits.substr(0, end));
    if (!number)
        return speedOfZone(plain);
    const std::string_view unit = trimmed(digits.substr(end));
    const double factor = isOneOf(unit, {"", "km/h", "kmh", "kph"}) ? 1
                          : sameName(unit, "mph")                   ? kmPerMile
                          : sameName(unit, "knots")                 ? kmPerNauticalMile
                                                                    : 0;
    const double speed = number->toDouble() * factor;
    return speed >= 1 && speed <= 400 ? std::optional(speed) : std::nullopt;
}

} // namespace

std::optional<double> signedSpeed(std::string_view value) {
    std::optional<double> lowest;
    for (std::size_t start = 0, end = 0; start < value.size(); start = end + 1) {
        end = std::min(value.find_first_of(";|", start), value.size());
        if (const std::optional<double> speed = singleSpeed(value.substr(start, end - start)))
            lowest = std::min(lowest.value_or(*speed), *speed);
    }
    return lowest;
}

} // namespace paretoscope
