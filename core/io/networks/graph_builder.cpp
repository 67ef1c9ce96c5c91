#include "core/io/networks/graph_builder.h"

#include "core/io/common/table_cells.h"
#include "core/io/networks/osmnx.h"
#include "core/model/limits.h"
#include "core/question/arc_values.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

void GraphBuilder::addNode(const std::string& id, const Attributes& attributes, int line) {
    const Place place{file_.name, line};
    if (id.empty())
        fail(Code::badInput, place, Core::tr("this node has no id"));
    const int index = reading_.node(id);
    declared_.resize(network_.nodes.size());
    if (declared_[index])
        fail(Code::badInput, place, Core::tr("the node %1 is declared twice"), excerpt(id));
    declared_[index] = true;
    Node& node = network_.nodes[index];
    std::array<std::optional<double>, 4> where; // longitude, latitude, x, y
    bool labelled = false;
    Decimal supply;
    Decimal demand;
    std::string_view zone;
    for (const auto& [name, spelling] : attributes) {
        const std::string_view value = trimmed(spelling);
        const auto number = [&, &what = name](double limit) {
            const std::optional<Decimal> parsed = Decimal::parse(value);
            if (!parsed || !(std::abs(parsed->toDouble()) <= limit))
                fail(Code::badInput, place,
                     Core::tr("the %1 of %2 is “%3”, which is not a number within the limit of %4"), excerpt(what),
                     excerpt(id), excerpt(value), limit);
            return *parsed;
        };
        if (value.empty() || ((meansEmpty(value) || sameName(value, "none")) && !isOneOf(name, {"label", "name"})))
            continue;
        if (sameName(name, "label") || (sameName(name, "name") && !labelled))
            node.label = value == id ? std::string_view() : value;
        else if (const std::string bare = name.ends_with(')') || name.ends_with(']') ? splitHeading(name).name : name;
                 isOneOf(bare, {"supply", "demand"}))
            (sameName(bare, "demand") ? demand : supply) = number(limits::coefficient);
        else if (isOneOf(name, {"longitude", "lon", "lng"}) || (sameName(name, "long") && Decimal::parse(value)))
            where[0] = number(360).toDouble();
        else if (isOneOf(name, {"latitude", "lat"}))
            where[1] = number(90).toDouble();
        else if (isOneOf(name, {"x", "y", "-y"}))
            where[sameName(name, "x") ? 2 : 3] = (name == "-y" ? -1 : 1) * number(limits::coefficient).toDouble();
        else if (sameName(name, "zone"))
            zone = value;
        else
            addNodeAttribute(index, name, value, line);
        labelled = labelled || sameName(name, "label");
    }
    if (supply.mantissa != 0 || demand.mantissa != 0)
        node.supply = netSupply(supply, demand, file_.name, line, id);
    zones_.add(index, zone);
    if (where[0] && where[1]) {
        node.position = Position{*where[0], *where[1]};
        network_.geographic = true;
    } else if (where[2] && where[3]) {
        onPage_.emplace_back(index, Position{*where[2], *where[3]});
    }
}

/// A graph's nodes often carry a drawing program's styles, so only what could count becomes an attribute.
void GraphBuilder::addNodeAttribute(int node, const std::string& heading, std::string_view value, int line) {
    reading_.unusedNodeData.add(file_.name, 0, heading, value);
    const Heading parts = splitHeading(heading);
    const std::string name = sameName(parts.name, "throughput") ? std::string(Network::capacityColumn) : parts.name;
    if (trimmed(name).empty() || onlyIdentifiesOrDraws(name) ||
        (!Decimal::parse(value) && !namesAmount(name) && !namesCost(name)))
        return;
    network_.nodeColumns[reading_.column(name, parts.unit, Owner::nodes)].set(node, value);
    network_.nodeLines.resize(network_.nodes.size());
    network_.nodeLines[node] = {static_cast<int>(network_.files.size()) - 1, line};
}

int GraphBuilder::columnFor(const std::string& heading) {
    const auto known = static_cast<std::size_t>(headings_.add(heading));
    if (known == columns_.size()) {
        const Heading parts = splitHeading(heading);
        int column = reading_.column(parts.name, parts.unit);
        if (std::ranges::count(columns_, column) > 0) {
            const std::string name = parts.name + "_" + std::to_string(known + 1);
            reading_.note({file_.name}, Core::tr("the attribute “%1” has nearly another’s name, so it is called “%2”"),
                          excerpt(heading), excerpt(name));
            column = reading_.column(name, parts.unit);
        }
        columns_.push_back(column);
    }
    return columns_[known];
}

bool GraphBuilder::joinsItsTwin(int tail, int head, const Attributes& attributes) {
    const auto mark = std::ranges::find(attributes, twinAttribute, &Attributes::value_type::first);
    if (mark == attributes.end())
        return false;
    const auto [twin, isNew] = twins_.try_emplace(mark->second, network_.arcCount(), attributes);
    if (isNew)
        return false;
    // Another program may have changed one of the two.
    Arc& first = network_.arcs[twin->second.first];
    if (first.tail != head || first.head != tail || !std::ranges::is_permutation(twin->second.second, attributes))
        return false;
    first.twoWay = true;
    twins_.erase(twin);
    return true;
}

void GraphBuilder::addEdge(const std::string& source, const std::string& target, std::optional<bool> directed,
                           const Attributes& attributes, int line) {
    if (source.empty() || target.empty())
        fail(Code::badInput, {file_.name, line}, Core::tr("this edge needs both a source and a target"));
    const int tail = reading_.node(source);
    const int head = reading_.node(target);
    if (directed.value_or(false) && joinsItsTwin(tail, head, attributes))
        return;
    const int arc = reading_.addArc(tail, head, line);
    if (directed)
        network_.arcs[arc].twoWay = !*directed;
    else
        undecided_.push_back(arc);
    for (const auto& [name, value] : attributes)
        if (!trimmed(name).empty() && name != twinAttribute)
            network_.columns[columnFor(name)].set(
                arc, value == "None" && !isOneOf(name, {"label", "name"}) ? "" : trimmed(value));
    reading_.checkStop(file_.name);
}

void GraphBuilder::addAttribute(std::string_view name, std::string_view value) {
    saysOsmnx_ = saysOsmnx_ || (name == "created_with" && value.starts_with("OSMnx"));
    if (sameName(name, "crs"))
        saysDegrees_ = namesDegrees(value);
}

void GraphBuilder::finish(bool directed) {
    declared_.resize(network_.nodes.size());
    for (int arc = firstArc_; arc < network_.arcCount(); ++arc)
        for (const int end : {network_.arcs[arc].tail, network_.arcs[arc].head})
            if (!declared_[end])
                fail(Code::badInput, network_.placeOf(arc),
                     Core::tr("this edge names the node %1, which is not declared"), excerpt(network_.nodes[end].id));
    if (network_.arcCount() == firstArc_)
        fail(Code::badInput, {file_.name}, Core::tr("the graph has no edges"));
    for (const int arc : undecided_)
        network_.arcs[arc].twoWay = !directed;
    finishNodes();
    if (saysOsmnx_ || (network_.findColumn("osmid") >= 0 && network_.findColumn("highway") >= 0))
        tidyOsmnxValues(network_, firstArc_, reading_);
    // A place on some program's page is no place on a map.
    for (const auto& [node, position] : onPage_)
        if (!network_.geographic)
            network_.nodes[node].position = position;
    if (saysDegrees_ && !onPage_.empty() && allInDegrees(network_))
        network_.geographic = true;
}

} // namespace paretoscope
