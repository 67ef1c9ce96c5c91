#include "core/io/common/unused_data.h"

#include "core/io/common/durations.h"
#include "core/io/common/reading.h"
#include "core/io/common/table_cells.h"
#include "core/model/cell_words.h"

#include <algorithm>

namespace paretoscope {
namespace {

/// "Is_Two-way" is twoway.
std::string flagName(std::string_view heading) {
    std::string name;
    for (const std::string& word : wordsOf(heading))
        name += word == "is" ? "" : word;
    return name;
}

/// The value with which a flag of this name takes an item out of the network.
std::optional<bool> closingValue(std::string_view name) {
    if (isOneOf(name, {"closed", "blocked", "disabled", "off", "inactive", "forbidden"}))
        return true;
    return isOneOf(name, {"open", "active", "enabled", "available", "allowed"}) ? std::optional(false) : std::nullopt;
}

bool closes(std::string_view name, std::string_view value) {
    if (name == "status")
        return closingValue(value).value_or(false);
    const std::optional<bool> closing = closingValue(name);
    return closing && flagIn(value) == closing;
}

/// The value with which a flag of this name says that an arc works both ways.
std::optional<bool> twoWayValue(std::string_view name) {
    if (isOneOf(name, {"twoway", "bothways", "bidirectional", "undirected"}))
        return true;
    return isOneOf(name, {"oneway", "directed"}) ? std::optional(false) : std::nullopt;
}

/// The first arc whose direction is not what the column says, or -1. An opposite arc serves as the way back.
int firstMisdirected(const Network& network, const Column& column, bool twoWay) {
    std::vector<std::pair<int, int>> ends;
    ends.reserve(network.arcs.size());
    for (const Arc& arc : network.arcs)
        ends.emplace_back(arc.tail, arc.head);
    std::ranges::sort(ends);
    for (int index = 0; index < network.arcCount(); ++index) {
        const Arc& arc = network.arcs[index];
        const std::optional<bool> flag = flagIn(column.spelling(index));
        if (flag && (*flag == twoWay) != arc.twoWay && network.isOn(index) &&
            (arc.twoWay || !std::ranges::binary_search(ends, std::pair(arc.head, arc.tail))))
            return index;
    }
    return -1;
}

} // namespace

bool onlyIdentifiesOrDraws(std::string_view name) {
    return hasWord(name, {"id", "osmid", "index", "unnamed", "key", "label", "name", "type", "color", "colour"}) ||
           isOneOf(name, {"x", "y", "z", "lat", "lon", "latitude", "longitude", "r", "g", "b", "size", "zone"});
}

bool UnusedNodeData::isSwitch(std::string_view heading) {
    if (const auto known = areSwitches_.find(heading); known != areSwitches_.end())
        return known->second;
    const std::string name = flagName(heading);
    return areSwitches_.emplace(heading, name == "status" || closingValue(name)).first->second;
}

void UnusedNodeData::add(const std::string& file, int line, std::string_view heading, std::string_view value) {
    if (isSwitch(heading) && !closing_.contains(heading) && closes(flagName(heading), value))
        closing_.emplace(heading, Place{file, line});
}

void UnusedNodeData::report(std::vector<Message>& notes) const {
    for (const auto& [heading, place] : closing_)
        notes.push_back(
            makeMessage(Code::warning, place,
                        Core::tr("the answer takes no account of the nodes’ %1; remove such nodes, or switch them off"),
                        excerpt(heading)));
}

void warnOfUnusedFlags(const Network& network, std::vector<Message>& notes) {
    for (const Column& column : network.columns) {
        const std::string name = flagName(column.name);
        if (const std::optional<bool> twoWay = twoWayValue(name)) {
            if (const int arc = firstMisdirected(network, column, *twoWay); arc >= 0)
                notes.push_back(makeMessage(Code::warning, network.placeOf(arc),
                                            Core::tr("“%1” is not used, and gives %2 another direction than it has; in "
                                                     "a table, a “type” of “undirected” makes an arc two-way"),
                                            excerpt(column.name), excerpt(network.arcName(arc))));
        } else if (name == "status" || closingValue(name)) {
            int arc = 0;
            while (arc < network.arcCount() && !(network.isOn(arc) && closes(name, column.spelling(arc))))
                ++arc;
            if (arc < network.arcCount())
                notes.push_back(
                    makeMessage(Code::warning, network.placeOf(arc),
                                Core::tr("“%1” is not used, so %2 is open; remove such arcs, or switch them off"),
                                excerpt(column.name), excerpt(network.arcName(arc))));
        }
    }
}

bool couldChangeAnswer(const TextFile& sheet, const Reading& reading) {
    constexpr std::size_t longestHeading = 40;
    bool underWeightyHeading = false;
    for (RowReader rows(sheet, '\t'); rows.next();) {
        bool hasNumber = false;
        bool namesNode = false;
        bool isWeighty = false;
        for (const std::string_view cell : rows.cells()) {
            if (parseCellNumber(cell) || parseClock(cell)) {
                hasNumber = true;
            } else if (!cell.empty()) {
                namesNode = namesNode || reading.hasNode(cell);
                const std::string name = cell.size() <= longestHeading ? splitHeading(cell).name : "";
                isWeighty = isWeighty || namesAmount(name) || namesCost(name) || hasWord(name, {"budget"});
            }
        }
        if (hasNumber && (namesNode || isWeighty || underWeightyHeading))
            return true;
        underWeightyHeading = underWeightyHeading || (isWeighty && rows.cells().size() > 1);
    }
    return false;
}

} // namespace paretoscope
