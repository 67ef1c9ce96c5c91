#include "core/editing/revision.h"

#include "core/model/names.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <map>

namespace paretoscope {
namespace {

/// Pairs off items with the same key, in their order.
template <class Key>
std::vector<int> pairedOff(int presentCount, int revisedCount,
                           const std::function<Key(bool isRevised, int item)>& keyOf) {
    std::multimap<Key, int> waiting;
    for (int item = 0; item < presentCount; ++item)
        waiting.emplace(keyOf(false, item), item);
    std::vector<int> partners(revisedCount, -1);
    for (int item = 0; item < revisedCount; ++item)
        if (const auto [first, end] = waiting.equal_range(keyOf(true, item)); first != end)
            partners[item] = waiting.extract(first).mapped();
    return partners;
}

/// The text column that tells parallel arcs apart in either, if both have it. Failing that, one that names a mode.
std::string keyColumnOf(const Network& present, const Network& revised) {
    for (const Network* network : {&present, &revised})
        for (const Arc& arc : network->arcs)
            if (arc.tagColumn >= 0 && std::min(present.findColumn(network->columns[arc.tagColumn].name),
                                               revised.findColumn(network->columns[arc.tagColumn].name)) >= 0)
                return network->columns[arc.tagColumn].name;
    return std::min(present.findColumn("mode"), revised.findColumn("mode")) >= 0 ? "mode" : "";
}

bool sameCell(const Column& a, int itemOfA, const Column& b, int itemOfB) {
    const std::optional<Decimal> first = a.number(itemOfA);
    const std::optional<Decimal> second = b.number(itemOfB);
    return first && second ? first->toDouble() == second->toDouble() : a.spelling(itemOfA) == b.spelling(itemOfB);
}

std::string shownCell(const Column& column, int item) {
    const std::optional<Decimal> number = column.number(item);
    return number ? toArgument(number->toDouble()) : column.text(item).empty() ? "–" : excerpt(column.text(item));
}

class ChangeList {
public:
    ChangeList(const Network& before, const Network& after, const Matching& matching) {
        compareRows(before, after, Owner::arcs, matching.arcs);
        compareRows(before, after, Owner::nodes, matching.nodes);
        for (int node = 0; node < after.nodeCount(); ++node)
            if (const int own = matching.nodes[node]; own >= 0)
                compareAmounts(after.nodes[node].name(), before.nodes[own].supply, after.nodes[node].supply);
        const auto nameOf = [](const Network& network, int index) {
            return network.nodes[network.demands[index].origin].name() + " ⇢ " +
                   network.nodes[network.demands[index].destination].name();
        };
        for (int index = 0; index < std::ssize(after.demands); ++index)
            if (const int own = matching.demands[index]; own >= 0)
                compareAmounts(nameOf(after, index), before.demands[own].amount, after.demands[index].amount);
        if (!after.demands.empty())
            listComingAndGoing(matching.demands, static_cast<int>(before.demands.size()),
                               [&](bool isNew, int index) { return nameOf(isNew ? after : before, index); });
    }

    std::vector<Message> messages() const {
        constexpr std::size_t mostNamed = 3;
        constexpr std::size_t mostListed = 100;
        std::vector<Message> all{
            lines_.empty()
                ? makeMessage(Code::reloaded, {}, Core::tr("the data were read again, and no row has changed"))
                : makeMessage(
                      Code::reloaded, {},
                      Core::tr("the data were read again; values changed: %1, rows new: %2, rows gone: %3; namely %4"),
                      changed_, added_, removed_,
                      fmt::format("{}{}", fmt::join(std::span(lines_).first(std::min(lines_.size(), mostNamed)), "; "),
                                  lines_.size() > mostNamed ? "; …" : ""))};
        for (const std::string& line : std::span(lines_).first(std::min(lines_.size(), mostListed)))
            all.push_back(makeMessage(Code::note, {}, Core::tr("changed on reloading: %1"), line));
        return all;
    }

private:
    void compareAmounts(const std::string& name, Decimal before, Decimal after) {
        if (before.toDouble() == after.toDouble())
            return;
        ++changed_;
        const double sign = before.mantissa <= 0 && after.mantissa <= 0 ? -1 : 1;
        lines_.push_back(name + ": " + toArgument(sign * before.toDouble() + 0.0) + " ⇒ " +
                         toArgument(sign * after.toDouble() + 0.0));
    }

    void listComingAndGoing(const std::vector<int>& partners, int countBefore,
                            const std::function<std::string(bool isNew, int item)>& nameOf) {
        std::vector<bool> stays(countBefore);
        for (int item = 0; item < std::ssize(partners); ++item) {
            if (partners[item] >= 0)
                stays[partners[item]] = true;
            else
                lines_.push_back("+ " + nameOf(true, item));
        }
        for (int item = 0; item < countBefore; ++item)
            if (!stays[item])
                lines_.push_back("− " + nameOf(false, item));
        added_ += std::ranges::count(partners, -1);
        removed_ += std::ranges::count(stays, false);
    }

    void compareRows(const Network& before, const Network& after, Owner owner, const std::vector<int>& partners) {
        const auto nameOf = [&](bool isNew, int item) {
            const Network& network = isNew ? after : before;
            return owner == Owner::arcs ? network.arcName(item) : network.nodes[item].name();
        };
        for (const Column& now : after.columnsOf(owner)) {
            const int known = findColumn(before.columnsOf(owner), now.name);
            const Column& earlier = known >= 0 ? before.columnsOf(owner)[known] : noColumn_;
            for (int item = 0; item < std::ssize(partners); ++item) {
                if (partners[item] < 0 || sameCell(earlier, partners[item], now, item))
                    continue;
                ++changed_;
                lines_.push_back(nameOf(true, item) + ": " + now.name + " " + shownCell(earlier, partners[item]) +
                                 " ⇒ " + shownCell(now, item));
            }
        }
        listComingAndGoing(partners, before.countOf(owner), nameOf);
    }

    const Column noColumn_;
    std::vector<std::string> lines_;
    std::ptrdiff_t changed_ = 0;
    std::ptrdiff_t added_ = 0;
    std::ptrdiff_t removed_ = 0;
};

/// Renames the columns that have been renamed in the present network.
void followRenamings(const Network& present, Network& revised) {
    for (const Owner owner : {Owner::arcs, Owner::nodes}) {
        std::vector<Column>& columns = revised.columnsOf(owner);
        for (const Column& own : present.columnsOf(owner)) {
            const int known = own.heading.empty() ? -1 : findColumn(columns, own.heading);
            if (known < 0 || findColumn(columns, own.name) >= 0)
                continue;
            columns[known].name = own.name;
            columns[known].heading = own.heading;
        }
    }
}

/// Returns the names of those that are no formulas.
std::vector<std::string> keepOwnColumns(const Network& present, Network& revised, Owner owner,
                                        const std::vector<int>& partners) {
    std::vector<std::string> kept;
    for (const Column& column : present.columnsOf(owner)) {
        if (const int known = findColumn(revised.columnsOf(owner), column.name); known >= 0) {
            Column& same = revised.columnsOf(owner)[known];
            same.formula = column.formula;
            same.unit = same.unit.empty() ? column.unit : same.unit;
            continue;
        }
        Column& copy = revised.columnsOf(owner).emplace_back(column.withoutCells());
        for (int item = 0; item < std::ssize(partners); ++item)
            if (partners[item] >= 0)
                copy.copyCell(item, column, partners[item]);
        if (column.formula.empty())
            kept.push_back(column.name);
    }
    return kept;
}

} // namespace

Matching::Matching(const Network& present, const Network& revised) {
    NameIndex ids;
    std::map<std::string, int> byName;
    for (const Node& node : present.nodes)
        byName.emplace(folded(node.name()), ids.add(node.id));
    std::vector<bool> isTaken(present.nodes.size());
    for (const Node& node : revised.nodes)
        if (nodes.emplace_back(ids.find(node.id)) >= 0)
            isTaken[nodes.back()] = true;
    for (int node = 0; node < revised.nodeCount(); ++node) {
        if (const auto named = byName.find(folded(revised.nodes[node].name()));
            nodes[node] < 0 && named != byName.end() && !isTaken[named->second]) {
            nodes[node] = named->second;
            isTaken[named->second] = true;
        }
    }

    const auto endsOf = [&](bool isRevised, int from, int to) {
        return isRevised ? std::pair(nodes[from], nodes[to]) : std::pair(from, to);
    };
    const std::string key = keyColumnOf(present, revised);
    const std::array keyColumns{present.findColumn(key), revised.findColumn(key)};
    const bool allTwoWay = std::ranges::all_of(present.arcs, &Arc::twoWay);
    arcs = pairedOff<std::tuple<int, int, std::string>>(
        present.arcCount(), revised.arcCount(), [&](bool isRevised, int index) {
            const Network& network = isRevised ? revised : present;
            const auto [tail, head] = endsOf(isRevised, network.arcs[index].tail, network.arcs[index].head);
            const bool turns = allTwoWay && head < tail;
            const int column = keyColumns[isRevised ? 1 : 0];
            return std::tuple(turns ? head : tail, turns ? tail : head,
                              column < 0 ? "" : folded(network.columns[column].spelling(index)));
        });
    demands = pairedOff<std::pair<int, int>>(static_cast<int>(present.demands.size()),
                                             static_cast<int>(revised.demands.size()), [&](bool isRevised, int index) {
                                                 const Demand& demand = (isRevised ? revised : present).demands[index];
                                                 return endsOf(isRevised, demand.origin, demand.destination);
                                             });
}

RowCounts::RowCounts(const Network& present, const Network& part) {
    const Matching matching(present, part);
    const std::vector<int>& rows = !part.arcs.empty()      ? matching.arcs
                                   : !part.demands.empty() ? matching.demands
                                                           : matching.nodes;
    all = std::ssize(rows);
    known = all - std::ranges::count(rows, -1);
}

Items updateRows(NetworkEditor& edit, Network part) {
    Network& network = edit.network;
    followRenamings(network, part);
    const Matching matching(network, part);
    Items touched;
    for (const Owner owner : {Owner::arcs, Owner::nodes}) {
        const std::vector<int>& partners = owner == Owner::arcs ? matching.arcs : matching.nodes;
        for (const Column& column : part.columnsOf(owner)) {
            Column& target = edit.columnLike(column, owner);
            if (!column.unit.empty() && !target.unit.empty() && column.unit != target.unit)
                fail(Code::badInput, {}, Core::tr("%1 is in %2 here but in %3 in the network"), excerpt(column.name),
                     excerpt(column.unit), excerpt(target.unit));
            for (int item = 0; item < std::ssize(partners) && target.formula.empty(); ++item) {
                if (partners[item] < 0 || sameCell(target, partners[item], column, item))
                    continue;
                target.copyCell(partners[item], column, item);
                (owner == Owner::arcs ? touched.arcs : touched.nodes).insert(partners[item]);
            }
        }
    }
    // A table without any supplies or places says nothing of them.
    const bool hasSupplies =
        std::ranges::any_of(part.nodes, [](const Node& node) { return node.supply.mantissa != 0; });
    for (int node = 0; node < part.nodeCount(); ++node) {
        if (matching.nodes[node] < 0)
            continue;
        Node& own = network.nodes[matching.nodes[node]];
        if (hasSupplies && own.supply.toDouble() != part.nodes[node].supply.toDouble()) {
            own.supply = part.nodes[node].supply;
            touched.nodes.insert(matching.nodes[node]);
        }
        if (part.nodes[node].position && part.geographic == network.geographic)
            own.position = part.nodes[node].position;
    }

    std::vector<bool> isNew(part.arcs.size());
    std::transform(matching.arcs.begin(), matching.arcs.end(), isNew.begin(), [](int partner) { return partner < 0; });
    Network rest = filtered(part, std::vector<bool>(part.nodes.size(), true), isNew);
    rest.demands.clear();
    for (std::size_t index = 0; index < part.demands.size(); ++index) {
        if (matching.demands[index] >= 0)
            network.demands[matching.demands[index]].amount = part.demands[index].amount;
        else
            rest.demands.push_back(part.demands[index]);
    }
    Items added = edit.insert(rest, NetworkEditor::SameName::isSameNode);
    touched.nodes.merge(added.nodes);
    touched.arcs.merge(added.arcs);
    return touched;
}

std::vector<Message> reloadNetwork(NetworkEditor& edit, Network revised) {
    const Network& present = edit.network;
    followRenamings(present, revised);
    const Matching matching(present, revised);
    std::vector<Message> messages = ChangeList(present, revised, matching).messages();
    std::vector<std::string> kept = keepOwnColumns(present, revised, Owner::arcs, matching.arcs);
    std::ranges::move(keepOwnColumns(present, revised, Owner::nodes, matching.nodes), std::back_inserter(kept));
    if (!kept.empty())
        messages.push_back(makeMessage(
            Code::warning, {}, Core::tr("these attributes are not in the files, and keep the values that they had: %1"),
            listOf(kept)));
    std::vector<int> placeNow(present.nodes.size(), -1);
    const bool takesMap = revised.geographic;
    for (int node = 0; node < revised.nodeCount(); ++node) {
        if (matching.nodes[node] < 0)
            continue;
        const Node& before = present.nodes[matching.nodes[node]];
        placeNow[matching.nodes[node]] = node;
        revised.nodes[node].enabled = before.enabled;
        if (!takesMap || (present.geographic && !revised.nodes[node].position))
            revised.nodes[node].position = before.position;
    }
    revised.geographic = takesMap || present.geographic;
    revised.isLaidOut = present.isLaidOut && !takesMap;
    for (int arc = 0; arc < revised.arcCount(); ++arc)
        revised.arcs[arc].enabled = matching.arcs[arc] < 0 || present.arcs[matching.arcs[arc]].enabled;
    if (revised.demands.empty() && !present.demands.empty()) {
        for (const Demand& demand : present.demands)
            if (std::min(placeNow[demand.origin], placeNow[demand.destination]) >= 0)
                revised.demands.push_back({placeNow[demand.origin], placeNow[demand.destination], demand.amount});
        messages.push_back(
            makeMessage(Code::warning, {},
                        Core::tr("the files hold no demands; %1 of the project’s %2 still have their nodes, and stay"),
                        revised.demands.size(), present.demands.size()));
    }
    edit.network = std::move(revised);
    return messages;
}

} // namespace paretoscope
