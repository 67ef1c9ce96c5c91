// GraphML as NetworkX needs it: all edges of one kind, whole numbers as such, and `demand` and `capacity` by those
// names.

#include "core/io/networks/graph_builder.h"
#include "core/io/networks/network_writers.h"
#include "core/model/cell_words.h"
#include "core/question/arc_values.h"

#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace paretoscope {
namespace {

bool fitsLong(Decimal number) {
    return isWhole(number) && std::abs(number.toDouble()) < 1e18;
}

struct EdgeKey {
    bool hasText = false;
    bool hasFractions = false;
    bool hasInfinity = false;
    bool hasGaps = false;

    const char* type() const { return hasText ? "string" : hasFractions || hasInfinity ? "double" : "long"; }
};

/// Such a cell is left out, so that the other cells of its column can be declared as numbers.
bool saysNothing(const Column& column, int arc) {
    return !column.number(arc) &&
           (meansEmpty(column.text(arc)) || (column.isBound() && meansUnlimited(column.text(arc))));
}

EdgeKey keyOf(const Column& column, int arcCount) {
    EdgeKey key;
    for (int arc = 0; arc < arcCount; ++arc) {
        if (const std::optional<Decimal> number = column.number(arc))
            key.hasFractions = key.hasFractions || !fitsLong(*number);
        else if (saysNothing(column, arc))
            key.hasGaps = true;
        else
            (signOfInfinity(column.text(arc)) != 0 ? key.hasInfinity : key.hasText) = true;
    }
    return key;
}

std::string cellOf(const Column& column, const EdgeKey& key, int arc) {
    if (key.hasText)
        return column.spelling(arc);
    if (const std::optional<Decimal> number = column.number(arc))
        return key.hasFractions ? number->toString() : plainSpelling(*number);
    return saysNothing(column, arc) ? "" : signOfInfinity(column.text(arc)) > 0 ? "Infinity" : "-Infinity";
}

void put(pugi::xml_node owner, const std::string& key, const std::string& value) {
    if (value.empty())
        return;
    pugi::xml_node data = owner.append_child("data");
    data.append_attribute("key") = key.c_str();
    data.text() = value.c_str();
}

class GraphMlWriter {
public:
    GraphMlWriter(const Project& project, Writing& writing)
        : network_(switchedOn(project, writing)), writing_(writing), root_(document_.append_child("graphml")),
          isFlow_(network_.forcesFlow() || project.request.question.amount),
          // NetworkX finds flows only in directed graphs.
          undirected_(!isFlow_ && std::ranges::all_of(network_.arcs, &Arc::twoWay)),
          hasTwins_(!undirected_ && std::ranges::any_of(network_.arcs, &Arc::twoWay)),
          wholeSupplies_(std::ranges::all_of(network_.nodes, fitsLong, &Node::supply)) {}

    void write() {
        root_.append_attribute("xmlns") = "http://graphml.graphdrawing.org/xmlns";
        declareKeys();
        graph_ = root_.append_child("graph");
        graph_.append_attribute("edgedefault") = undirected_ ? "undirected" : "directed";
        for (int node = 0; node < network_.nodeCount(); ++node)
            addNode(node);
        for (int arc = 0; arc < network_.arcCount(); ++arc) {
            addEdge(arc, false);
            if (hasTwins_ && network_.arcs[arc].twoWay)
                addEdge(arc, true);
        }
        std::ostringstream out;
        document_.save(out, "  ");
        writing_.text = out.str();
        warnOfOtherTools();
    }

private:
    pugi::xml_node declare(const std::string& id, const char* owner, const std::string& name, const char* type) {
        pugi::xml_node key = root_.append_child("key");
        for (const auto& [attribute, value] :
             {std::pair{"id", id.c_str()}, {"for", owner}, {"attr.name", name.c_str()}, {"attr.type", type}})
            key.append_attribute(attribute) = value;
        return key;
    }

    void declareKeys() {
        declare("label", "node", "label", "string");
        for (const char* amount : {"supply", "demand"})
            declare(amount, "node", amount, wholeSupplies_ ? "long" : "double");
        declare("x", "node", network_.geographic ? "Longitude" : "x", "double");
        declare("y", "node", network_.geographic ? "Latitude" : "y", "double");
        declare("zone", "node", "zone", "boolean");
        for (const Column& column : network_.nodeColumns) {
            nodeKeys_.push_back(keyOf(column, network_.nodeCount()));
            declare(fmt::format("n{}", nodeKeys_.size()), "node", headingOf(column), nodeKeys_.back().type());
        }
        for (const Column& column : network_.columns) {
            const std::string id = fmt::format("e{}", keys_.size());
            keys_.push_back(keyOf(column, network_.arcCount()));
            pugi::xml_node key =
                declare(id, "edge", column.isBound() ? folded(column.name) : headingOf(column), keys_.back().type());
            if (column.isBound() && !column.unit.empty())
                key.append_child("desc").text() = (std::string(unitDescription) + column.unit).c_str();
        }
        if (hasTwins_)
            declare("pair", "edge", std::string(twinAttribute), "long");
    }

    void addNode(int index) {
        const Node& node = network_.nodes[index];
        pugi::xml_node element = graph_.append_child("node");
        element.append_attribute("id") = node.id.c_str();
        put(element, "label", node.label);
        if (node.supply.mantissa != 0)
            for (const auto& [key, amount] : {std::pair{"supply", node.supply}, {"demand", -node.supply}})
                put(element, key, wholeSupplies_ ? plainSpelling(amount) : amount.toString());
        put(element, "x", node.position ? toArgument(node.position->x) : "");
        put(element, "y", node.position ? toArgument(node.position->y) : "");
        put(element, "zone", node.passable ? "" : "true");
        for (std::size_t column = 0; column < nodeKeys_.size(); ++column)
            put(element, fmt::format("n{}", column + 1),
                cellOf(network_.nodeColumns[column], nodeKeys_[column], index));
    }

    void addEdge(int index, bool backward) {
        const Arc& arc = network_.arcs[index];
        pugi::xml_node element = graph_.append_child("edge");
        // Without ids, NetworkX would make one edge of parallel ones with the same "key".
        if (needsIds_)
            element.append_attribute("id") = fmt::format("{}{}", backward ? "back" : "arc", index + 1).c_str();
        element.append_attribute("source") = network_.nodes[backward ? arc.head : arc.tail].id.c_str();
        element.append_attribute("target") = network_.nodes[backward ? arc.tail : arc.head].id.c_str();
        for (std::size_t column = 0; column < keys_.size(); ++column)
            put(element, fmt::format("e{}", column), cellOf(network_.columns[column], keys_[column], index));
        if (hasTwins_ && arc.twoWay)
            put(element, "pair", std::to_string(index + 1));
    }

    void warnOfOtherTools() {
        bool hasLower = false;
        const int lower = network_.findColumn(Network::lowerColumn);
        for (int arc = 0; lower >= 0 && arc < network_.arcCount(); ++arc)
            hasLower = hasLower || network_.columns[lower].number(arc).value_or(Decimal{}).mantissa != 0;
        std::vector<std::string> withGaps;
        bool inexact = !wholeSupplies_;
        for (std::size_t index = 0; index < keys_.size(); ++index) {
            const Column& column = network_.columns[index];
            inexact = inexact || (!keys_[index].hasText && (keys_[index].hasFractions || keys_[index].hasInfinity));
            if (keys_[index].hasGaps && !keys_[index].hasText && !column.isBound() && column.hasNumbers())
                withGaps.push_back(column.name);
        }
        if (!withGaps.empty())
            writing_.warn(
                Core::tr(
                    "NetworkX counts a missing value as 0 in a flow and as 1 on a route; values are missing in %1"),
                listOf(withGaps));
        writing_.loses(
            {{hasTwins_, Core::tr("each two-way arc is written as two edges, which Paretoscope reads as one again")},
             {isFlow_ && !network_.nodeColumns.empty(),
              Core::tr("NetworkX takes no account of the nodes’ capacities and costs")},
             {hasLower, Core::tr("NetworkX takes no account of lower bounds")},
             {!std::ranges::all_of(network_.nodes, &Node::passable),
              Core::tr("other programs let routes pass through zones")},
             {isFlow_ && inexact,
              Core::tr("some numbers are not whole, and NetworkX’s flows are only reliable with whole ones")}});
    }

    const Network network_;
    Writing& writing_;
    pugi::xml_document document_;
    pugi::xml_node root_;
    pugi::xml_node graph_;
    const bool isFlow_;
    const bool undirected_;
    const bool hasTwins_;
    const bool wholeSupplies_;
    const bool needsIds_ = network_.findColumn("key") >= 0;
    std::vector<EdgeKey> keys_;
    std::vector<EdgeKey> nodeKeys_;
};

} // namespace

void writeGraphMl(const Project& project, Writing& writing) {
    GraphMlWriter(project, writing).write();
}

} // namespace paretoscope
