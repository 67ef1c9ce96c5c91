#include "core/io/writing.h"
#include "core/model/arc_values.h"
#include "core/model/limits.h"
#include "core/model/names.h"

#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <sstream>

namespace paretoscope {
namespace {

std::string headingOf(const Column& column) {
    return column.unit.empty() ? column.name : column.name + " (" + column.unit + ")";
}

/// No other format knows items that are switched off, and writing them as present would change the answer.
Network switchedOn(const Project& project, Writing& writing) {
    const auto& network = std::get<Network>(project.problem);
    if (std::ranges::all_of(network.nodes, &Node::enabled) && std::ranges::all_of(network.arcs, &Arc::enabled))
        return network;
    writing.warn(Core::tr("nodes and arcs that are switched off are left out"));
    Network kept;
    kept.geographic = network.geographic;
    std::vector<int> numberOf;
    for (const Node& node : network.nodes) {
        numberOf.push_back(kept.nodeCount());
        if (node.enabled)
            kept.nodes.push_back(node);
    }
    for (const Column& column : network.columns)
        kept.columns.emplace_back(column.name, column.unit);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (!network.isOn(arc))
            continue;
        for (std::size_t index = 0; index < kept.columns.size(); ++index)
            kept.columns[index].copyCell(kept.arcCount(), network.columns[index], arc);
        kept.arcs.push_back(
            {numberOf[network.arcs[arc].tail], numberOf[network.arcs[arc].head], network.arcs[arc].twoWay});
    }
    return kept;
}

} // namespace

std::string csvText(std::string text) {
    // A spreadsheet would run it as a formula.
    if (!text.empty() && std::string_view("=+-@\t").find(text[0]) != std::string_view::npos)
        text.insert(0, "'");
    if (text.find_first_of(",;\"\n") == std::string::npos)
        return text;
    std::string cell = "\"";
    for (const char c : text)
        cell += c == '"' ? std::string("\"\"") : std::string(1, c);
    return cell + '"';
}

void writeTables(const Project& project, Writing& writing) {
    const Network network = switchedOn(project, writing);
    const char delimiter = writing.extension == ".tsv" ? '\t' : ',';
    const int type = network.findColumn("type");
    const bool addsType = type < 0 && std::ranges::any_of(network.arcs, &Arc::twoWay);
    bool guarded = false;
    const auto addRow = [&](std::string& text, const std::vector<std::string>& cells) {
        for (const std::string& cell : cells) {
            const std::string safe = Decimal::parse(cell) ? cell : csvText(cell);
            guarded = guarded || (safe.substr(0, 2).find('\'') != std::string::npos && !cell.starts_with('\''));
            text += (cell.find('\t') != std::string::npos && !safe.starts_with('"') ? '"' + safe + '"' : safe) +
                    (&cell == &cells.back() ? '\n' : delimiter);
        }
    };
    std::vector<std::string> cells{"from", "to"};
    std::ranges::transform(network.columns, std::back_inserter(cells), headingOf);
    if (addsType)
        cells.emplace_back("type");
    addRow(writing.text, cells);
    std::vector<bool> touched(network.nodes.size());
    bool overwrites = false;
    for (int index = 0; index < network.arcCount(); ++index) {
        const Arc& arc = network.arcs[index];
        touched[arc.tail] = touched[arc.head] = true;
        cells = {network.nodes[arc.tail].id, network.nodes[arc.head].id};
        for (const Column& column : network.columns)
            cells.push_back(column.spelling(index));
        if (addsType) {
            cells.emplace_back(arc.twoWay ? "undirected" : "directed");
        } else if (type >= 0 && arc.twoWay != isOneOf(cells[2 + type], {"undirected", "mutual"})) {
            overwrites = overwrites || !isOneOf(cells[2 + type], {"", "directed", "undirected", "mutual"});
            cells[2 + type] = arc.twoWay ? "undirected" : "directed";
        }
        addRow(writing.text, cells);
    }
    const auto isPlain = [](const Node& node) {
        return node.label.empty() && !node.position && node.supply.mantissa == 0;
    };
    if (!std::ranges::all_of(network.nodes, isPlain) || std::ranges::count(touched, false) > 0) {
        addRow(writing.nodesText,
               {"node", "label", "supply", network.geographic ? "lon" : "x", network.geographic ? "lat" : "y"});
        for (const Node& node : network.nodes)
            addRow(writing.nodesText,
                   {node.id, node.label, node.supply.toString(), node.position ? toArgument(node.position->x) : "",
                    node.position ? toArgument(node.position->y) : ""});
    }
    writing.loses({{guarded, Core::tr("names that a spreadsheet would run as a formula begin with an added ’")},
                   {overwrites, Core::tr("the attribute “type” now says which arcs work both ways")},
                   {!std::ranges::all_of(network.nodes, &Node::passable),
                    Core::tr("zones are written as ordinary nodes, which routes may pass through")}});
}

void writeDimacs(const Project& project, Writing& writing) {
    const Network network = switchedOn(project, writing);
    const bool isFlow = writing.extension == ".min";
    std::vector<const Column*> costs;
    std::vector<std::string> names;
    std::vector<std::string> dropped;
    for (const Column& column : network.columns) {
        bool complete = !column.isBound() && costs.size() < limits::objectives;
        for (int arc = 0; complete && arc < network.arcCount(); ++arc)
            complete = column.number(arc).has_value();
        if (complete)
            costs.push_back(&column);
        if (!column.isBound() || (!isFlow && column.hasNumbers()))
            (complete ? names : dropped).push_back(column.name);
    }
    if (costs.empty())
        fail(Code::unsupported, {}, Core::tr("DIMACS needs an attribute with a number on every arc"));
    const auto twoWay = std::ranges::count(network.arcs, true, &Arc::twoWay);
    std::string& text = writing.text =
        fmt::format("p {} {} {}\n", isFlow ? "min" : "sp", network.nodeCount(), network.arcCount() + twoWay);
    bool renumbers = false;
    for (int node = 0; node < network.nodeCount(); ++node) {
        renumbers = renumbers || network.nodes[node].name() != std::to_string(node + 1);
        if (isFlow && network.nodes[node].supply.mantissa != 0)
            text += fmt::format("n {} {}\n", node + 1, network.nodes[node].supply.toString());
    }
    const int lower = network.findColumn(Network::lowerColumn);
    const int capacity = network.findColumn(Network::capacityColumn);
    for (int index = 0; index < network.arcCount(); ++index) {
        std::string values = !isFlow
                                 ? ""
                                 : fmt::format(" {} {}", boundOf(network, lower, index).value_or(Decimal{}).toString(),
                                               boundOf(network, capacity, index).value_or(Decimal{-1, 0}).toString());
        for (const Column* column : costs)
            values += " " + column->spelling(index);
        const Arc& arc = network.arcs[index];
        text += fmt::format("a {} {}{}\n", arc.tail + 1, arc.head + 1, values);
        if (arc.twoWay)
            text += fmt::format("a {} {}{}\n", arc.head + 1, arc.tail + 1, values);
    }
    if (!std::ranges::all_of(names, [](const std::string& name) { return name.starts_with("cost"); }))
        writing.warn(Core::tr("DIMACS has no names: cost1, cost2 and so on are %1"), listOf(names, limits::objectives));
    if (!dropped.empty())
        writing.warn(Core::tr("these attributes are left out: %1"), listOf(dropped));
    writing.loses(
        {{renumbers, Core::tr("the nodes are numbered from 1, in their order")},
         {twoWay > 0, Core::tr("each two-way arc is written as two arcs")},
         {!isFlow && std::ranges::any_of(network.nodes, [](const Node& node) { return node.supply.mantissa != 0; }),
          Core::tr("supplies are left out; a .min file holds them")},
         {std::ranges::any_of(network.nodes, [](const Node& node) { return node.position.has_value(); }),
          Core::tr("positions are left out")},
         {!std::ranges::all_of(network.nodes, &Node::passable),
          Core::tr("zones are written as ordinary nodes, which routes may pass through")}});
}

void writeGraphMl(const Project& project, Writing& writing) {
    const Network network = switchedOn(project, writing);
    pugi::xml_document document;
    pugi::xml_node root = document.append_child("graphml");
    root.append_attribute("xmlns") = "http://graphml.graphdrawing.org/xmlns";
    const auto declare = [&](const std::string& id, const char* owner, const std::string& name, const char* type) {
        pugi::xml_node key = root.append_child("key");
        for (const auto& [attribute, value] :
             {std::pair{"id", id.c_str()}, {"for", owner}, {"attr.name", name.c_str()}, {"attr.type", type}})
            key.append_attribute(attribute) = value;
    };
    const auto put = [](pugi::xml_node owner, const std::string& key, const std::string& value) {
        if (value.empty())
            return;
        pugi::xml_node data = owner.append_child("data");
        data.append_attribute("key") = key.c_str();
        data.text() = value.c_str();
    };
    declare("label", "node", "label", "string");
    declare("supply", "node", "supply", "double");
    declare("x", "node", network.geographic ? "Longitude" : "x", "double");
    declare("y", "node", network.geographic ? "Latitude" : "y", "double");
    declare("zone", "node", "zone", "boolean");
    for (std::size_t index = 0; index < network.columns.size(); ++index) {
        bool hasText = false;
        for (int arc = 0; arc < network.arcCount(); ++arc)
            hasText = hasText || !network.columns[index].text(arc).empty();
        declare(fmt::format("e{}", index), "edge", headingOf(network.columns[index]), hasText ? "string" : "double");
    }
    const bool undirected = std::ranges::all_of(network.arcs, &Arc::twoWay);
    pugi::xml_node graph = root.append_child("graph");
    graph.append_attribute("edgedefault") = undirected ? "undirected" : "directed";
    for (const Node& node : network.nodes) {
        pugi::xml_node element = graph.append_child("node");
        element.append_attribute("id") = node.id.c_str();
        put(element, "label", node.label);
        put(element, "supply", node.supply.mantissa != 0 ? node.supply.toString() : "");
        put(element, "x", node.position ? toArgument(node.position->x) : "");
        put(element, "y", node.position ? toArgument(node.position->y) : "");
        put(element, "zone", node.passable ? "" : "true");
    }
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        pugi::xml_node element = graph.append_child("edge");
        element.append_attribute("source") = network.nodes[network.arcs[arc].tail].id.c_str();
        element.append_attribute("target") = network.nodes[network.arcs[arc].head].id.c_str();
        if (network.arcs[arc].twoWay && !undirected)
            element.append_attribute("directed") = "false";
        for (std::size_t index = 0; index < network.columns.size(); ++index)
            put(element, fmt::format("e{}", index), network.columns[index].spelling(arc));
    }
    std::ostringstream out;
    document.save(out, "  ");
    writing.text = out.str();
}

} // namespace paretoscope
