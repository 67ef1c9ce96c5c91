#include "core/model/network.h"

#include "core/model/cell_words.h"
#include "core/model/names.h"
#include "core/model/streets.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <set>
#include <span>

namespace paretoscope {
namespace {

constexpr std::int16_t noNumber = std::numeric_limits<std::int16_t>::min();

std::vector<int> nodesCalled(const Network& network, std::string_view name) {
    const std::vector<Node>& nodes = network.nodes;
    const std::function<bool(const Node&)> rules[] = {
        [&](const Node& node) { return node.label == name; }, [&](const Node& node) { return node.id == name; },
        [&](const Node& node) { return sameName(node.label, name) || sameName(node.id, name); }};
    std::vector<int> found;
    for (const auto& matches : rules) {
        if (name.empty() || !found.empty())
            break;
        for (int node = 0; node < std::ssize(nodes); ++node)
            if (matches(nodes[node]))
                found.push_back(node);
    }
    if (const std::optional<Position> location = found.empty() ? locationNamed(network, name) : std::nullopt)
        if (const int nearest = nearestNode(network, *location); nearest >= 0)
            found.push_back(nearest);
    return found;
}

} // namespace

std::optional<Decimal> Column::number(int arc) const {
    if (arc >= std::ssize(exponents_) || exponents_[arc] == noNumber)
        return std::nullopt;
    return Decimal{mantissas_[arc], exponents_[arc]};
}

std::string_view Column::text(int arc) const {
    return arc < std::ssize(texts_) ? std::string_view(texts_[arc]) : std::string_view();
}

void Column::setNumber(int arc, Decimal value) {
    while (arc >= std::ssize(exponents_)) {
        mantissas_.push_back(0);
        exponents_.push_back(noNumber);
    }
    mantissas_[arc] = value.mantissa;
    exponents_[arc] = static_cast<std::int16_t>(value.exponent);
    if (arc < std::ssize(texts_))
        texts_[arc].clear();
}

void Column::setText(int arc, std::string_view value) {
    if (arc < std::ssize(exponents_))
        exponents_[arc] = noNumber;
    if (arc >= std::ssize(texts_) && !value.empty())
        texts_.resize(arc + 1);
    if (arc < std::ssize(texts_))
        texts_[arc] = value;
}

bool Column::isNumeric() const {
    const auto numbers = std::ranges::count_if(exponents_, [](std::int16_t exponent) { return exponent != noNumber; });
    return numbers >= std::ranges::count_if(texts_, [](const std::string& cell) {
               return !cell.empty() && signOfInfinity(cell) == 0 && !meansNotANumber(cell);
           });
}

bool Column::hasNumbers() const {
    return std::ranges::any_of(exponents_, [](std::int16_t exponent) { return exponent != noNumber; });
}

void Column::set(int arc, std::string_view value) {
    if (const std::optional<Decimal> parsed = Decimal::parse(value))
        setNumber(arc, *parsed);
    else
        setText(arc, value);
}

void Column::copyCell(int arc, const Column& source, int sourceArc) {
    if (const std::optional<Decimal> value = source.number(sourceArc))
        setNumber(arc, *value);
    else
        setText(arc, source.text(sourceArc));
}

std::string Column::spelling(int arc) const {
    const std::optional<Decimal> value = number(arc);
    return value ? value->toString() : std::string(text(arc));
}

bool Column::isBound() const {
    return isOneOf(name, {Network::lowerColumn, Network::capacityColumn});
}

Column Column::withoutCells() const {
    Column empty(name, unit);
    empty.formula = formula;
    empty.heading = heading;
    return empty;
}

int findColumn(const std::vector<Column>& columns, std::string_view name) {
    const auto found = std::ranges::find_if(columns, [&](const Column& column) { return sameName(column.name, name); });
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

int Network::findNode(std::string_view name) const {
    const std::vector<int> found = nodesCalled(*this, composed(std::string(name)));
    return found.size() == 1 ? found[0] : -1;
}

int Network::nodeNamed(std::string_view name) const {
    const std::vector<int> found = nodesCalled(*this, composed(std::string(name)));
    if (found.size() == 1)
        return found[0];
    if (!found.empty()) {
        std::vector<std::string> ids(found.size());
        std::ranges::transform(found, ids.begin(), [&](int node) { return nodes[node].id; });
        fail(Code::badQuestion, {}, Core::tr("several nodes are called “%1”; name one by its id: %2"), excerpt(name),
             listOf(ids));
    }
    if (name.starts_with('@'))
        fail(Code::badQuestion, {},
             geographic ? Core::tr("“%1” should be a latitude and then a longitude, as in @48.137,11.575")
                        : Core::tr("“%1” needs the nodes’ latitude and longitude, which this network lacks"),
             excerpt(name));
    if (map && map->travel && std::ranges::all_of(name, isDigit))
        fail(Code::badQuestion, {},
             Core::tr("the node %1 is no junction of the ways that are open to this traveller; name a junction, a town "
                      "or @LAT,LON"),
             excerpt(name));
    refuseVaguePlace(*this, name);
    std::vector<std::string> names;
    names.reserve(nodes.size());
    if (map)
        for (const Town& town : map->towns)
            names.push_back(town.name);
    for (const Node& node : nodes)
        names.push_back(node.name());
    if (const std::string near = closestName(name, names); !near.empty())
        fail(Code::badQuestion, {}, Core::tr("there is no node “%1”; did you mean “%2”?"), excerpt(name),
             excerpt(near));
    fail(Code::badQuestion, {}, Core::tr("there is no node “%1”; the nodes are %2"), excerpt(name), listOf(names));
}

bool Network::forcesFlow() const {
    if (std::ranges::any_of(nodes, [](const Node& node) { return node.supply.mantissa != 0; }))
        return true;
    const int lower = findColumn(lowerColumn);
    for (int arc = 0; lower >= 0 && arc < arcCount(); ++arc)
        if (columns[lower].number(arc).value_or(Decimal{}).mantissa != 0)
            return true;
    return false;
}

std::string Network::arcName(int arc) const {
    return nodes[arcs[arc].tail].name() + (arcs[arc].twoWay ? " ↔ " : " → ") + nodes[arcs[arc].head].name() +
           tagOf(arc);
}

std::string Network::tagOf(int arc) const {
    const int column = arcs[arc].tagColumn;
    const std::string_view tag = column >= 0 && column < std::ssize(columns) ? columns[column].text(arc) : "";
    return tag.empty() ? std::string() : " (" + std::string(tag) + ")";
}

Place Network::placeOfNode(int node) const {
    const auto [file, line] = node < std::ssize(nodeLines) ? nodeLines[node] : std::pair(0, 0);
    return line > 0 && file < std::ssize(files) ? Place{files[file], line} : Place{};
}

Place Network::placeOf(int arc) const {
    return arcs[arc].line > 0 && arcs[arc].file < std::ssize(files) ? Place{files[arcs[arc].file], arcs[arc].line}
                                                                    : Place{};
}

Network filtered(const Network& network, const std::vector<bool>& keepNode, const std::vector<bool>& keepArc) {
    Network result{.nodes = {},
                   .arcs = {},
                   .columns = {},
                   .geographic = network.geographic,
                   .files = network.files,
                   .amountUnit = network.amountUnit,
                   .map = network.map,
                   .isLaidOut = network.isLaidOut};
    for (const Owner owner : {Owner::arcs, Owner::nodes})
        for (const Column& column : network.columnsOf(owner))
            result.columnsOf(owner).push_back(column.withoutCells());
    const auto copyCells = [&](Owner owner, int item) {
        for (std::size_t k = 0; k < network.columnsOf(owner).size(); ++k)
            result.columnsOf(owner)[k].copyCell(result.countOf(owner), network.columnsOf(owner)[k], item);
    };
    std::vector<int> index(network.nodes.size(), -1);
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (!keepNode[node])
            continue;
        index[node] = result.nodeCount();
        copyCells(Owner::nodes, node);
        result.nodes.push_back(network.nodes[node]);
    }
    for (int from = 0; from < network.arcCount(); ++from) {
        Arc arc = network.arcs[from];
        arc.tail = index[arc.tail];
        arc.head = index[arc.head];
        if (!keepArc[from] || arc.tail < 0 || arc.head < 0)
            continue;
        copyCells(Owner::arcs, from);
        result.arcs.push_back(arc);
    }
    for (const Demand& demand : network.demands)
        if (keepNode[demand.origin] && keepNode[demand.destination])
            result.demands.push_back({index[demand.origin], index[demand.destination], demand.amount});
    return result;
}

void tagParallelArcs(Network& network) {
    for (Arc& arc : network.arcs)
        arc.tagColumn = -1;
    if (std::ranges::all_of(network.columns, &Column::isNumeric))
        return;
    const auto endsOf = [&](int index) {
        const Arc& arc = network.arcs[index];
        return arc.twoWay && arc.head < arc.tail ? std::pair(arc.head, arc.tail) : std::pair(arc.tail, arc.head);
    };
    std::vector<int> order(network.arcs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, endsOf);
    std::vector<std::span<const int>> groups;
    for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
        while (end < order.size() && endsOf(order[end]) == endsOf(order[first]))
            ++end;
        if (end - first > 1)
            groups.push_back(std::span(order).subspan(first, end - first));
    }

    // A remark or a shape would make no name.
    constexpr std::size_t longestTag = 30;
    const auto toldApart = [&](int column, std::span<const int> group) {
        std::set<std::string_view> texts;
        for (const int arc : group)
            texts.insert(network.columns[column].text(arc));
        const bool fit = std::ranges::all_of(texts, [](std::string_view text) { return text.size() <= longestTag; });
        return fit ? texts.size() - 1 : 0;
    };
    int best = -1;
    std::size_t most = 0;
    for (int column = 0; column < std::ssize(network.columns); ++column) {
        std::size_t count = 0;
        if (!network.columns[column].isNumeric())
            for (const std::span<const int> group : groups)
                count += toldApart(column, group);
        best = count > most ? column : best;
        most = std::max(most, count);
    }
    for (const std::span<const int> group : groups)
        if (best >= 0 && toldApart(best, group) > 0)
            for (const int arc : group)
                network.arcs[arc].tagColumn = best;
}

} // namespace paretoscope
