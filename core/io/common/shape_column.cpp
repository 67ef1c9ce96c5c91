#include "core/io/common/shape_column.h"

#include "core/io/common/reading.h"
#include "core/io/text/line_reader.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/streets.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

constexpr std::string_view shapeColumn = "geometry";

/// Reads `LINESTRING (1 2, 3 4)`, with or without heights. Empty for anything else.
Polyline parseLineString(std::string_view text) {
    constexpr std::string_view keyword = "LINESTRING";
    const std::size_t open = text.find('(');
    if (!sameName(text.substr(0, keyword.size()), keyword) || open == std::string_view::npos || !text.ends_with(')'))
        return {};
    Polyline line;
    std::vector<std::string_view> numbers;
    for (std::size_t start = open + 1, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find(',', start), text.size() - 1);
        splitAtBlanks(text.substr(start, end - start), numbers);
        const std::optional<Decimal> x = numbers.size() < 2 ? std::nullopt : Decimal::parse(numbers[0]);
        const std::optional<Decimal> y = x ? Decimal::parse(numbers[1]) : std::nullopt;
        if (!y || !(std::abs(x->toDouble()) + std::abs(y->toDouble()) < limits::coefficient))
            return {};
        line.push_back({x->toDouble(), y->toDouble()});
    }
    return line;
}

/// Turns the line round if it runs from the head to the tail.
bool fitsArc(Polyline& line, const Network& network, const Arc& arc) {
    const auto isAt = [&](Position point, int node) {
        const std::optional<Position>& own = network.nodes[node].position;
        const double slack = network.geographic ? 1e-4 : 1e-5 * (std::abs(point.x) + std::abs(point.y));
        return own && std::abs(own->x - point.x) + std::abs(own->y - point.y) <= slack;
    };
    if (line.size() >= 2 && !isAt(line.front(), arc.tail))
        std::ranges::reverse(line);
    return line.size() >= 2 && isAt(line.front(), arc.tail) && isAt(line.back(), arc.head) &&
           (!network.geographic || std::ranges::all_of(line, isOnTheGlobe));
}

} // namespace

void takeShapeColumn(Network& network, Reading& reading) {
    const auto column = std::ranges::find_if(network.columns, [](const Column& own) {
        return isOneOf(own.name, {shapeColumn, "geom", "wkt"}) && !own.isNumeric();
    });
    if (column == network.columns.end())
        return;
    std::vector<Polyline> lines(network.arcs.size());
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        lines[arc] = parseLineString(column->text(arc));
        if (!column->spelling(arc).empty() && !fitsArc(lines[arc], network, network.arcs[arc]))
            return reading.note(network.placeOf(arc),
                                Core::tr("this %1 is no line between the arc’s ends, so all arcs are drawn straight"),
                                excerpt(column->name));
    }
    network.columns.erase(column);
    for (int arc = 0; arc < network.arcCount(); ++arc)
        if (!lines[arc].empty())
            reading.setShape(arc, std::move(lines[arc]));
}

void addShapeColumn(Network& network) {
    Column column{std::string(shapeColumn)};
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        std::string points;
        for (const Position& point : hasShape(network, arc) ? courseOf(network, arc) : Polyline())
            points += fmt::format("{}{} {}", points.empty() ? "" : ", ", point.x, point.y);
        if (!points.empty())
            column.setText(arc, "LINESTRING (" + points + ")");
    }
    if (!column.isNumeric() && network.findColumn(shapeColumn) < 0)
        network.columns.push_back(std::move(column));
}

} // namespace paretoscope
