#include "core/io/networks/osmnx.h"

#include "core/io/common/osm_speeds.h"
#include "core/model/names.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretoscope {
namespace {

/// The items of ['a', "b's", 3], without their quotes and in order, since OSMnx's own order is that of a set.
std::vector<std::string> itemsOfList(std::string_view list) {
    std::vector<std::string> items(1);
    char quote = 0;
    for (std::size_t at = 1; at + 1 < list.size(); ++at) {
        const char c = list[at];
        if (quote != 0 && c == '\\')
            items.back() += list[++at];
        else if (quote != 0 ? c == quote : c == '\'' || c == '"')
            quote = quote != 0 ? '\0' : c;
        else if (quote == 0 && c == ',')
            items.emplace_back();
        else if (quote != 0 || c != ' ')
            items.back() += c;
    }
    std::erase_if(items, [](const std::string& item) { return isOneOf(item, {"", "nan", "None"}); });
    std::ranges::sort(items);
    return items;
}

/// Returns whether several numbers had to become one.
bool tidyCell(Column& column, int arc) {
    const bool isSpeed = column.name == "maxspeed";
    const std::string cell = column.spelling(arc);
    const bool isList = cell.starts_with('[') && cell.ends_with(']');
    if (!isList && (!isSpeed || cell.empty()))
        return false;
    const std::vector<std::string> items = isList ? itemsOfList(cell) : std::vector{cell};
    std::vector<Decimal> numbers;
    for (const std::string& item : items) {
        if (const std::optional<double> speed = isSpeed ? signedSpeed(item) : std::nullopt)
            numbers.push_back(*Decimal::parse(fmt::format("{:.6g}", *speed)));
        else if (const std::optional<Decimal> number = Decimal::parse(item))
            numbers.push_back(*number);
    }
    const bool isQuantity =
        !numbers.empty() && numbers.size() == items.size() && !isOneOf(column.name, {"osmid", "ref", "name"});
    if (isQuantity)
        column.setNumber(arc, std::ranges::min(numbers, {}, &Decimal::toDouble));
    else
        column.setText(arc, fmt::format("{}", fmt::join(items, "; ")));
    return isQuantity && numbers.size() > 1;
}

} // namespace

void tidyOsmnxValues(Network& network, int firstArc, Reading& reading) {
    reading.map().isFromOpenStreetMap = true;
    for (Column& column : network.columns) {
        int merged = 0;
        for (int arc = firstArc; arc < network.arcCount(); ++arc)
            merged += tidyCell(column, arc) ? 1 : 0;
        if (merged > 0)
            reading.note({network.files.back()},
                         Core::tr("arcs that list several values of %1, of which the smallest counts: %2"),
                         excerpt(column.name), merged);
        if (column.name == "maxspeed" && column.unit.empty())
            column.unit = "km/h";
    }
}

} // namespace paretoscope
