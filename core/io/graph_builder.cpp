#include "core/io/graph_builder.h"

#include "core/io/table_cells.h"
#include "core/model/limits.h"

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
        if (value.empty() || (isOneOf(value, {"nan", "none"}) && !isOneOf(name, {"label", "name"})))
            continue;
        if (sameName(name, "label") || (sameName(name, "name") && !labelled))
            node.label = value == id ? std::string_view() : value;
        else if (isOneOf(name, {"supply", "demand"}))
            node.supply = sameName(name, "demand") ? -number(limits::coefficient) : number(limits::coefficient);
        else if (isOneOf(name, {"longitude", "lon", "lng"}) || (sameName(name, "long") && Decimal::parse(value)))
            where[0] = number(360).toDouble();
        else if (isOneOf(name, {"latitude", "lat"}))
            where[1] = number(90).toDouble();
        else if (isOneOf(name, {"x", "y", "-y"}))
            where[sameName(name, "x") ? 2 : 3] = (name == "-y" ? -1 : 1) * number(limits::coefficient).toDouble();
        else if (name == "zone")
            node.passable = value != "true";
        labelled = labelled || sameName(name, "label");
    }
    if (where[0] && where[1]) {
        node.position = Position{*where[0], *where[1]};
        network_.geographic = true;
    } else if (where[2] && where[3]) {
        onPage_.emplace_back(index, Position{*where[2], *where[3]});
    }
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

void GraphBuilder::addEdge(const std::string& source, const std::string& target, std::optional<bool> directed,
                           const Attributes& attributes, int line) {
    if (source.empty() || target.empty())
        fail(Code::badInput, {file_.name, line}, Core::tr("this edge needs both a source and a target"));
    const int tail = reading_.node(source);
    const int arc = reading_.addArc(tail, reading_.node(target), line);
    if (directed)
        network_.arcs[arc].twoWay = !*directed;
    else
        undecided_.push_back(arc);
    for (const auto& [name, value] : attributes)
        if (!trimmed(name).empty())
            network_.columns[columnFor(name)].set(arc, trimmed(value));
    if (reading_.options.stop.stop_requested())
        fail(Code::stopped, {file_.name}, Core::tr("reading was stopped"));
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
    // A place on some program's page is no place on a map.
    for (const auto& [node, position] : onPage_)
        if (!network_.geographic)
            network_.nodes[node].position = position;
}

} // namespace paretoscope
