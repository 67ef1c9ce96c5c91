#include "core/io/projects/project_fields.h"
#include "core/model/failure.h"
#include "core/model/names.h"
#include "core/question/network_objective.h"

namespace paretoscope {
namespace {

class NetworkReader : ProjectFields {
public:
    using ProjectFields::ProjectFields;

    Network readNetwork(const JsonValue& json) {
        allow(json, {"geographic", "amount_unit", "attributes", "node_attributes", "nodes", "arcs", "demands",
                     "laid_out", "map"});
        Network network;
        network.geographic = flag(json, "geographic");
        network.amountUnit = text(json, "amount_unit");
        network.files = {file_.name};
        network.isLaidOut = flag(json, "laid_out");
        MapData map = json.find("map") ? readMap(*json.find("map")) : MapData();
        const NameIndex ofArcs = readAttributes(json, "attributes", network.columns);
        const NameIndex ofNodes = readAttributes(json, "node_attributes", network.nodeColumns);
        for (const JsonValue& node : items(json, "nodes")) {
            network.nodes.push_back(readNode(node));
            network.nodeLines.emplace_back(0, node.line);
            if (nodeIds_.add(network.nodes.back().id) < network.nodeCount() - 1)
                complain(node, Core::tr("“%1” is given twice"), excerpt(network.nodes.back().id));
            readValues(node, ofNodes, network.nodeColumns, network.nodeCount() - 1);
        }
        for (const JsonValue& arc : items(json, "arcs")) {
            allow(arc, {"from", "to", "two_way", "off", "values", "bends"});
            network.arcs.push_back(
                {endOf(arc, "from"), endOf(arc, "to"), flag(arc, "two_way"), 0, arc.line, !flag(arc, "off")});
            readValues(arc, ofArcs, network.columns, network.arcCount() - 1);
            if (const JsonValue* bends = arc.find("bends"))
                readBends(*bends, network, map);
        }
        if (json.find("map") || !map.shapes.empty())
            network.map = std::make_shared<const MapData>(std::move(map));
        for (const JsonValue& demand : items(json, "demands")) {
            allow(demand, {"from", "to", "amount"});
            const Decimal amount = modest(required(demand, "amount"));
            if (amount.mantissa < 0)
                complain(demand, Core::tr("the amount is %1; it must be from 0 up to the limit of 1e20"),
                         amount.toString());
            network.demands.push_back({endOf(demand, "from"), endOf(demand, "to"), amount});
        }
        if (std::optional<Message> fault = failureOf([&] { deriveData(network); })) {
            fault->place = {file_.name, json.line};
            throw Error(*fault);
        }
        return network;
    }

private:
    Polyline readPolyline(const JsonValue& json) const {
        Polyline line(ofType(json, Type::array).children.size());
        std::ranges::transform(json.children, line.begin(),
                               [this](const JsonValue& point) { return readPosition(point); });
        return line;
    }

    MapData readMap(const JsonValue& json) const {
        allow(json, {"openstreetmap", "travel", "towns", "coasts", "borders"});
        MapData map{.isFromOpenStreetMap = flag(json, "openstreetmap")};
        if (json.find("travel"))
            map.travel = static_cast<Travel>(choice(json, "travel", travelNames));
        for (const JsonValue& town : items(json, "towns")) {
            allow(town, {"name", "at", "rank"});
            map.towns.push_back({name(town, "name"), readPosition(required(town, "at")),
                                 static_cast<int>(std::clamp(finite(required(town, "rank")), 0.0, 9.0))});
        }
        for (const auto& [key, lines] : {std::pair{"coasts", &map.coasts}, {"borders", &map.borders}})
            for (const JsonValue& line : items(json, key))
                lines->push_back(readPolyline(line));
        return map;
    }

    /// Of the last arc.
    void readBends(const JsonValue& json, Network& network, MapData& map) const {
        Arc& arc = network.arcs.back();
        const std::optional<Position>& tail = network.nodes[arc.tail].position;
        const std::optional<Position>& head = network.nodes[arc.head].position;
        if (!tail || !head)
            return complain(json, Core::tr("an arc with bends needs a position at both its ends"));
        arc.shape = static_cast<int>(map.shapes.size());
        Polyline& shape = map.shapes.emplace_back(readPolyline(json));
        shape.insert(shape.begin(), *tail);
        shape.push_back(*head);
    }

    Node readNode(const JsonValue& json) const {
        allow(json, {"id", "label", "x", "y", "supply", "zone", "off", "values"});
        Node node{name(json, "id"), text(json, "label"), {}, {}, !flag(json, "zone"), !flag(json, "off")};
        if (json.find("x") || json.find("y"))
            node.position = Position{modest(required(json, "x")).toDouble(), modest(required(json, "y")).toDouble()};
        if (const JsonValue* supply = json.find("supply"))
            node.supply = modest(*supply);
        return node;
    }

    int endOf(const JsonValue& json, std::string_view key) const {
        const int node = nodeIds_.find(name(json, key));
        if (node < 0)
            complain(json, Core::tr("“%1” is not the id of any node"), excerpt(name(json, key)));
        return node;
    }

    NameIndex readAttributes(const JsonValue& json, std::string_view key, std::vector<Column>& columns) const {
        NameIndex names;
        for (const JsonValue& attribute : items(json, key)) {
            allow(attribute, {"name", "unit", "formula", "heading"});
            if (names.add(folded(name(attribute, "name"))) < std::ssize(columns))
                complain(attribute, Core::tr("“%1” is given twice"), excerpt(name(attribute, "name")));
            columns.emplace_back(name(attribute, "name"), text(attribute, "unit")).formula = text(attribute, "formula");
            columns.back().heading = text(attribute, "heading");
        }
        return names;
    }

    void readValues(const JsonValue& json, const NameIndex& names, std::vector<Column>& columns, int item) const {
        if (!json.find("values"))
            return;
        for (const JsonValue& value : ofType(*json.find("values"), Type::object).children) {
            const int column = names.find(folded(value.key));
            if (column < 0)
                complain(value, Core::tr("“%1” is not listed under attributes"), excerpt(value.key));
            if (value.type != Type::null)
                columns[column].set(item, value.type == Type::string ? value.text : ofType(value, Type::number).text);
        }
    }

    NameIndex nodeIds_;
};

} // namespace

Network readProjectNetwork(const TextFile& file, const JsonValue& json) {
    return NetworkReader(file).readNetwork(json);
}

} // namespace paretoscope
