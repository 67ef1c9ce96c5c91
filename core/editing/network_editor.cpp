#include "core/editing/network_editor.h"

#include "core/editing/guess.h"
#include "core/model/limits.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace paretoscope {
namespace {

/// The nodes that are kept, and the kept arcs between them.
Network filtered(const Network& network, const std::vector<bool>& keepNode, const std::vector<bool>& keepArc) {
    Network result{{}, {}, {}, network.geographic, network.files};
    std::vector<int> index(network.nodes.size(), -1);
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (keepNode[node]) {
            index[node] = result.nodeCount();
            result.nodes.push_back(network.nodes[node]);
        }
    }
    for (const Column& column : network.columns)
        result.columns.emplace_back(column.name, column.unit);
    for (int from = 0; from < network.arcCount(); ++from) {
        Arc arc = network.arcs[from];
        arc.tail = index[arc.tail];
        arc.head = index[arc.head];
        if (!keepArc[from] || arc.tail < 0 || arc.head < 0)
            continue;
        for (std::size_t k = 0; k < network.columns.size(); ++k)
            result.columns[k].copyCell(result.arcCount(), network.columns[k], from);
        result.arcs.push_back(arc);
    }
    return result;
}

std::vector<bool> marks(const std::set<int>& members, std::size_t size, bool member) {
    std::vector<bool> result(size, !member);
    for (const int index : members)
        result[index] = member;
    return result;
}

/// A to Z, then AA, AB…
std::string lettersFor(int number) {
    std::string letters;
    for (; number >= 0; number = number / 26 - 1)
        letters.insert(letters.begin(), static_cast<char>('A' + number % 26));
    return letters;
}

NameIndex takenNames(const Network& network) {
    NameIndex taken;
    for (const Node& node : network.nodes) {
        taken.add(folded(node.id));
        taken.add(folded(node.name()));
    }
    return taken;
}

/// What the objective says of its column: "min:cost" and "max:product(cost)" both name cost.
std::optional<Objective> objectiveOn(const Network& network, const std::string& spelling) {
    Network headings;
    for (const Column& column : network.columns)
        headings.columns.emplace_back(column.name, column.unit);
    return findObjective(headings, spelling);
}

} // namespace

Network partOf(const Network& network, Items items) {
    for (int arc = 0; arc < network.arcCount(); ++arc)
        if (items.nodes.contains(network.arcs[arc].tail) && items.nodes.contains(network.arcs[arc].head))
            items.arcs.insert(arc);
    for (const int arc : items.arcs)
        items.nodes.insert({network.arcs[arc].tail, network.arcs[arc].head});
    return filtered(network, marks(items.nodes, network.nodes.size(), true),
                    marks(items.arcs, network.arcs.size(), true));
}

int NetworkEditor::addNode(std::optional<Position> position, const std::string& name) {
    std::string id = name;
    if (id.empty()) {
        const NameIndex taken = takenNames(network);
        for (int number = 0; id.empty() || taken.find(folded(id)) >= 0; ++number)
            id = lettersFor(number);
    } else if (std::ranges::any_of(network.nodes,
                                   [&](const Node& node) { return node.id == name || node.label == name; })) {
        fail(Code::badInput, {}, Core::tr("the name “%1” is taken"), excerpt(name));
    }
    network.nodes.push_back({id, {}, position});
    return network.nodeCount() - 1;
}

int NetworkEditor::addArc(int tail, int head) {
    const bool twoWay = !network.arcs.empty() && std::ranges::all_of(network.arcs, &Arc::twoWay);
    network.arcs.push_back({tail, head, twoWay});
    addedArcs_ = true;
    for (Column& column : network.columns)
        if (column.isNumeric() && !column.isBound())
            column.setNumber(network.arcCount() - 1, {1, 0});
    return network.arcCount() - 1;
}

void NetworkEditor::remove(const Items& items) {
    for (std::string* end : {&question.from, &question.to})
        if (items.nodes.contains(network.findNode(*end)))
            end->clear();
    network = filtered(network, marks(items.nodes, network.nodes.size(), false),
                       marks(items.arcs, network.arcs.size(), false));
}

void NetworkEditor::renameNode(int index, const std::string& name) {
    Node& node = network.nodes[index];
    if (name == node.name())
        return;
    if (name.empty())
        fail(Code::badInput, {}, Core::tr("a name cannot be empty"));
    if (std::ranges::any_of(network.nodes, [&](const Node& other) {
            return &other != &node && (other.id == name || other.label == name);
        }))
        fail(Code::badInput, {}, Core::tr("the name “%1” is taken"), excerpt(name));
    for (std::string* end : {&question.from, &question.to})
        if (network.findNode(*end) == index)
            *end = name;
    (node.label.empty() ? node.id : node.label) = name;
}

void NetworkEditor::setSupply(int node, Decimal supply) {
    if (std::abs(supply.toDouble()) >= limits::coefficient)
        fail(Code::limit, {}, Core::tr("the coefficient %1 reaches the limit of 1e20"), supply.toString());
    network.nodes[node].supply = supply;
}

void NetworkEditor::requireFreeColumnName(const std::string& name, int except) const {
    if (name.empty())
        fail(Code::badInput, {}, Core::tr("a name cannot be empty"));
    if (const int known = network.findColumn(name); known >= 0 && known != except)
        fail(Code::badInput, {}, Core::tr("the name “%1” is taken"), excerpt(name));
}

int NetworkEditor::addColumn(const std::string& name, const std::string& unit) {
    requireFreeColumnName(name, -1);
    network.columns.emplace_back(name, unit);
    return static_cast<int>(network.columns.size()) - 1;
}

void NetworkEditor::renameColumn(int column, const std::string& name, const std::string& unit) {
    requireFreeColumnName(name, column);
    std::vector<std::optional<Objective>> before;
    before.reserve(question.objectives.size());
    for (const std::string& spelling : question.objectives)
        before.push_back(objectiveOn(network, spelling));
    network.columns[column].name = name;
    network.columns[column].unit = unit;
    for (std::size_t k = 0; k < before.size(); ++k) {
        if (before[k] && before[k]->index == column) {
            Objective renamed = objectiveOnColumn(network, column, before[k]->measure);
            renamed.sense = before[k]->sense;
            question.objectives[k] = renamed.spelling();
        }
    }
}

void NetworkEditor::removeColumn(int column) {
    const std::size_t wanted = question.objectives.size();
    std::erase_if(question.objectives, [&](const std::string& spelling) {
        return objectiveOn(network, spelling).value_or(Objective{}).index == column;
    });
    network.columns.erase(network.columns.begin() + column);
    const Problem problem = network;
    fillObjectives(problem, question, kindOf(problem, question), wanted);
}

Items NetworkEditor::insert(const Network& part, SameName sameName) {
    Items added;
    NameIndex taken = takenNames(network);
    std::vector<int> index;
    for (Node node : part.nodes) {
        const bool clashes = taken.find(folded(node.name())) >= 0;
        if (const int known = clashes && sameName == SameName::isSameNode ? network.findNode(node.name()) : -1;
            known >= 0) {
            index.push_back(known);
            continue;
        }
        const std::string stem = node.name();
        node.id = stem;
        node.label.clear();
        for (int copy = 2; taken.find(folded(node.id)) >= 0; ++copy)
            node.id = stem + " " + std::to_string(copy);
        taken.add(folded(node.id));
        index.push_back(network.nodeCount());
        added.nodes.insert(network.nodeCount());
        network.nodes.push_back(std::move(node));
    }
    const int firstArc = network.arcCount();
    addedArcs_ = addedArcs_ || !part.arcs.empty();
    for (const Arc& arc : part.arcs) {
        added.arcs.insert(network.arcCount());
        network.arcs.push_back({index[arc.tail], index[arc.head], arc.twoWay, 0, 0, arc.enabled});
    }
    for (const Column& column : part.columns) {
        const int known = network.findColumn(column.name);
        Column& target = network.columns[known >= 0 ? known : addColumn(column.name, column.unit)];
        if (known >= 0 && firstArc == 0 && target.unit.empty())
            target.unit = column.unit;
        for (int arc = 0; arc < part.arcCount(); ++arc)
            target.copyCell(firstArc + arc, column, arc);
    }
    return added;
}

void NetworkEditor::mendQuestion() {
    const bool lacksEnd = question.from.empty() || question.to.empty();
    if (question.endsFollowEdits && (addedArcs_ || lacksEnd))
        question.from = question.to = {};
    if (question.from.empty() && question.to.empty() && wantsEnds(network, question))
        std::tie(question.from, question.to) = guessEnds(network, question.undirected);
}

} // namespace paretoscope
