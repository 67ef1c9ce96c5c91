#include "core/io/networks/node_data.h"

#include "core/model/cell_words.h"
#include "core/model/names.h"
#include "core/question/arc_values.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace paretoscope {

Decimal netSupply(Decimal supply, Decimal demand, const std::string& file, int line, const std::string& node) {
    if (supply.mantissa == 0)
        return demand.mantissa == 0 ? Decimal{} : -demand;
    if (demand.mantissa == 0 || supply.toDouble() == -demand.toDouble())
        return supply;
    if (supply.mantissa < 0 || demand.mantissa < 0)
        fail(Code::badInput, {file, line},
             Core::tr("%1 has the supply %2 and the demand %3, which disagree; keep one of them"), excerpt(node),
             supply.toString(), demand.toString());
    const ScaledIntegers both = scaleToIntegers(std::array{supply, demand});
    const Int128 net = both.values[0] - both.values[1];
    return both.largest <= std::numeric_limits<std::int64_t>::max()
               ? Decimal{static_cast<std::int64_t>(net), both.exponent}
               : Decimal::fromDouble(scaledToDouble(net, both.exponent));
}

bool namesDegrees(std::string_view coordinateSystem) {
    const std::string system = folded(coordinateSystem);
    const auto mentions = [&](std::string_view part) { return system.find(part) != std::string::npos; };
    // A projection's description also names the system that it starts from.
    return !mentions("projc") &&
           (std::ranges::any_of(std::array{"4326", "4269", "4258", "4283", "crs84", "longlat", "latlong"}, mentions) ||
            isOneOf(trimmed(system), {"wgs84", "wgs 84"}));
}

bool allInDegrees(const Network& network) {
    return std::ranges::all_of(network.nodes, [](const Node& node) {
        return !node.position || (std::abs(node.position->x) <= 180 && std::abs(node.position->y) <= 90);
    });
}

void ZoneMarks::add(int node, std::string_view value) {
    if (value.empty())
        return;
    const std::optional<bool> flag = flagIn(value);
    namesDistricts_ = namesDistricts_ || (!flag && !meansEmpty(value));
    if (flag.value_or(false))
        (Decimal::parse(value) ? ones_ : inWords_).push_back(node);
}

void ZoneMarks::apply(Network& network, Reading& reading, const std::string& file, Code doubt) const {
    for (const int node : inWords_)
        network.nodes[node].passable = false;
    if (ones_.empty() || namesDistricts_)
        return;
    for (const int node : ones_)
        network.nodes[node].passable = false;
    reading.notes.push_back(makeMessage(
        doubt, {file},
        Core::tr("nothing passes through a node whose zone is 1; if that numbers a district, rename “zone”")));
}

} // namespace paretoscope
