#include "core/io/networks/network_writers.h"

#include "core/model/names.h"

#include <fmt/core.h>

#include <algorithm>

namespace paretoscope {

std::string headingOf(const Column& column) {
    return column.unit.empty() ? column.name : column.name + " (" + column.unit + ")";
}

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

bool isWhole(Decimal number) {
    for (; number.exponent < 0 && number.mantissa % 10 == 0; ++number.exponent)
        number.mantissa /= 10;
    return number.exponent >= 0;
}

std::string plainSpelling(Decimal number) {
    constexpr int mostZeros = 20;
    if (!isWhole(number) || number.exponent > mostZeros)
        return number.toString();
    for (; number.exponent < 0; ++number.exponent)
        number.mantissa /= 10;
    return fmt::format("{}{}", number.mantissa, std::string(number.mantissa == 0 ? 0 : number.exponent, '0'));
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
        return node.label.empty() && !node.position && node.supply.mantissa == 0 && node.passable;
    };
    if (!std::ranges::all_of(network.nodes, isPlain) || std::ranges::count(touched, false) > 0) {
        const bool hasZones = !std::ranges::all_of(network.nodes, &Node::passable);
        const auto addNodeRow = [&](std::vector<std::string> row, const char* zone) {
            if (hasZones)
                row.emplace_back(zone);
            addRow(writing.nodesText, row);
        };
        addNodeRow({"node", "label", "supply", network.geographic ? "lon" : "x", network.geographic ? "lat" : "y"},
                   "zone");
        for (const Node& node : network.nodes)
            addNodeRow({node.id, node.label, node.supply.toString(), node.position ? toArgument(node.position->x) : "",
                        node.position ? toArgument(node.position->y) : ""},
                       node.passable ? "false" : "true");
    }
    writing.loses({{guarded, Core::tr("names that a spreadsheet would run as a formula begin with an added ’")},
                   {overwrites, Core::tr("the attribute “type” now says which arcs work both ways")}});
}

} // namespace paretoscope
