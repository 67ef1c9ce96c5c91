#include "core/io/networks/network_writers.h"

#include "core/model/names.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

namespace paretoscope {

std::string headingOf(const Column& column) {
    return column.unit.empty() ? column.name : column.name + " (" + column.unit + ")";
}

Network switchedOn(const Project& project, Writing& writing) {
    const auto& network = std::get<Network>(project.problem);
    if (std::ranges::all_of(network.nodes, &Node::enabled) && std::ranges::all_of(network.arcs, &Arc::enabled))
        return network;
    writing.warn(Core::tr("nodes and arcs that are switched off are left out"));
    std::vector<bool> nodes(network.nodes.size());
    std::vector<bool> arcs(network.arcs.size());
    std::transform(network.nodes.begin(), network.nodes.end(), nodes.begin(), std::mem_fn(&Node::enabled));
    std::transform(network.arcs.begin(), network.arcs.end(), arcs.begin(), std::mem_fn(&Arc::enabled));
    return filtered(network, nodes, arcs);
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
    const auto inAmounts = [&](const char* name) { return headingOf(Column(name, network.amountUnit)); };
    if (!std::ranges::all_of(network.nodes, isPlain) || std::ranges::count(touched, false) > 0 ||
        !network.nodeColumns.empty()) {
        const bool hasZones = !std::ranges::all_of(network.nodes, &Node::passable);
        cells = {"node", "label", inAmounts("supply"), network.geographic ? "lon" : "x",
                 network.geographic ? "lat" : "y"};
        cells.insert(cells.end(), hasZones ? 1 : 0, "zone");
        std::ranges::transform(network.nodeColumns, std::back_inserter(cells), headingOf);
        addRow(writing.nodesText, cells);
        for (int index = 0; index < network.nodeCount(); ++index) {
            const Node& node = network.nodes[index];
            cells = {node.id, node.label, node.supply.toString(), node.position ? toArgument(node.position->x) : "",
                     node.position ? toArgument(node.position->y) : ""};
            cells.insert(cells.end(), hasZones ? 1 : 0, node.passable ? "false" : "true");
            for (const Column& column : network.nodeColumns)
                cells.push_back(column.spelling(index));
            addRow(writing.nodesText, cells);
        }
    }
    if (!network.demands.empty())
        addRow(writing.demandsText, {"origin", "destination", inAmounts("amount")});
    for (const Demand& demand : network.demands)
        addRow(writing.demandsText,
               {network.nodes[demand.origin].id, network.nodes[demand.destination].id, demand.amount.toString()});
    writing.loses({{guarded, Core::tr("names that a spreadsheet would run as a formula begin with an added ’")},
                   {overwrites, Core::tr("the attribute “type” now says which arcs work both ways")}});
}

} // namespace paretoscope
