#include "core/editing/network_editor.h"

#include "core/editing/guess.h"
#include "core/model/failure.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/question/column_formula.h"
#include "core/question/network_objective.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace paretoscope {
namespace {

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

/// Enough of a network to find its objectives in.
Problem headingsOf(const Network& network) {
    return filtered(network, std::vector<bool>(network.nodes.size()), std::vector<bool>(network.arcs.size()));
}

/// The formula with another name wherever it mentions the column.
std::string withName(const Network& network, std::string formula, ColumnFormula::Use use,
                     int ColumnFormula::Mention::*which, int column, const std::string& name) {
    std::vector<ColumnFormula::Mention> mentions = ColumnFormula(network, formula, use).mentions();
    std::ranges::reverse(mentions);
    for (const ColumnFormula::Mention& mention : mentions)
        if (mention.*which == column)
            formula.replace(mention.span.begin, mention.span.end - mention.span.begin, name);
    return formula;
}

ColumnFormula::Use useFor(Owner owner) {
    return owner == Owner::arcs ? ColumnFormula::Use::arcAttribute : ColumnFormula::Use::nodeAttribute;
}

} // namespace

Network partOf(const Network& network, Items items) {
    for (int arc = 0; arc < network.arcCount(); ++arc)
        if (items.nodes.contains(network.arcs[arc].tail) && items.nodes.contains(network.arcs[arc].head))
            items.arcs.insert(arc);
    for (const int arc : items.arcs)
        items.nodes.insert({network.arcs[arc].tail, network.arcs[arc].head});
    Network part =
        filtered(network, marks(items.nodes, network.nodes.size(), true), marks(items.arcs, network.arcs.size(), true));
    part.demands.clear();
    return part;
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
        if (column.isNumeric() && !column.isBound() && column.formula.empty())
            column.setNumber(network.arcCount() - 1, {1, 0});
    return network.arcCount() - 1;
}

std::vector<std::string*> NetworkEditor::nodeNamesAsked() {
    std::vector<std::string*> names{&question.from, &question.to};
    for (std::vector<std::string>* list : {&question.via, &question.avoid})
        for (std::string& name : *list)
            names.push_back(&name);
    return names;
}

void NetworkEditor::remove(const Items& items) {
    for (std::string* name : nodeNamesAsked())
        if (items.nodes.contains(network.findNode(trimmed(*name))))
            name->clear();
    std::erase(question.via, std::string());
    std::erase(question.avoid, std::string());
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
    for (std::string* asked : nodeNamesAsked())
        if (network.findNode(trimmed(*asked)) == index)
            *asked = name;
    (node.label.empty() ? node.id : node.label) = name;
}

void NetworkEditor::setSupply(int node, Decimal supply) {
    if (std::abs(supply.toDouble()) >= limits::coefficient)
        fail(Code::limit, {}, Core::tr("the coefficient %1 reaches the limit of 1e20"), supply.toString());
    network.nodes[node].supply = supply;
}

void NetworkEditor::setDemand(int index, Demand demand) {
    if (demand.amount.mantissa < 0 || demand.amount.toDouble() >= limits::coefficient)
        fail(Code::badInput, {}, Core::tr("the amount is %1; it must be from 0 up to the limit of 1e20"),
             demand.amount.toString());
    network.demands.resize(std::max<std::size_t>(network.demands.size(), index + 1));
    network.demands[index] = demand;
}

void NetworkEditor::requireFreeColumnName(const std::string& name, int except, Owner owner) const {
    if (name.empty())
        fail(Code::badInput, {}, Core::tr("a name cannot be empty"));
    if (const int known = findColumn(network.columnsOf(owner), name); known >= 0 && known != except)
        fail(Code::badInput, {}, Core::tr("the name “%1” is taken"), excerpt(name));
}

int NetworkEditor::addColumn(const std::string& name, const std::string& unit, Owner owner) {
    requireFreeColumnName(name, -1, owner);
    network.columnsOf(owner).emplace_back(name, unit);
    return static_cast<int>(network.columnsOf(owner).size()) - 1;
}

Column& NetworkEditor::columnLike(const Column& other, Owner owner) {
    const int known = findColumn(network.columnsOf(owner), other.name);
    return network.columnsOf(owner)[known >= 0 ? known : addColumn(other.name, other.unit, owner)];
}

void NetworkEditor::renameColumn(int column, const std::string& name, const std::string& unit, Owner owner) {
    using Mention = ColumnFormula::Mention;
    requireFreeColumnName(name, column, owner);
    const Problem headings = headingsOf(network);
    const auto& before = std::get<Network>(headings);
    std::vector<Column>& columns = network.columnsOf(owner);
    for (Column& other : columns)
        if (!other.formula.empty())
            other.formula = withName(before, other.formula, useFor(owner), &Mention::column, column, name);
    // Where the arcs have the old name too, the question stays with theirs.
    const bool isAsked = owner == Owner::arcs || network.findColumn(columns[column].name) < 0;
    if (columns[column].heading.empty() && columns[column].formula.empty() && !sameName(columns[column].name, name))
        columns[column].heading = columns[column].name;
    columns[column].name = name;
    columns[column].unit = unit;
    for (std::string& spelling : question.objectives) {
        std::optional<Objective> objective = isAsked ? findObjective(headings, spelling) : std::nullopt;
        if (!objective || !columnsUsed(before, *objective, owner).contains(column))
            continue;
        const Sense sense = objective->sense;
        if (objective->formula.empty()) {
            objective =
                (owner == Owner::arcs ? objectiveOnColumn : objectiveOnNodeColumn)(network, column, objective->measure);
        } else {
            const bool isNamed = objective->name != objective->formula;
            objective->formula = withName(before, objective->formula, ColumnFormula::Use::objective,
                                          owner == Owner::arcs ? &Mention::column : &Mention::nodeColumn, column, name);
            objective->name = isNamed ? objective->name : objective->formula;
        }
        objective->sense = sense;
        spelling = objective->spelling();
    }
}

void NetworkEditor::setFormula(int column, const std::string& formula, Owner owner) {
    network.columnsOf(owner)[column].formula = formula;
    deriveData(network);
}

void NetworkEditor::removeColumn(int column, Owner owner) {
    std::vector<Column>& columns = network.columnsOf(owner);
    for (const Column& other : columns)
        if (!other.formula.empty() &&
            std::ranges::count(ColumnFormula(network, other.formula, useFor(owner)).mentions(), column,
                               &ColumnFormula::Mention::column) > 0)
            fail(Code::badInput, {}, Core::tr("the formula of %1 needs %2"), excerpt(other.name),
                 excerpt(columns[column].name));
    const Problem before = headingsOf(network);
    columns.erase(columns.begin() + column);
    const Problem problem = network;
    const std::size_t wanted = question.objectives.size();
    std::erase_if(question.objectives, [&](const std::string& spelling) {
        return findObjective(before, spelling) && !findObjective(problem, spelling);
    });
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
        Column& target = columnLike(column, Owner::arcs);
        if (firstArc == 0 && target.unit.empty())
            target.unit = column.unit;
        for (int arc = 0; arc < part.arcCount(); ++arc)
            target.copyCell(firstArc + arc, column, arc);
    }
    for (const Column& column : part.nodeColumns) {
        Column& target = columnLike(column, Owner::nodes);
        for (int node = 0; node < part.nodeCount(); ++node)
            if (added.nodes.contains(index[node]))
                target.copyCell(index[node], column, node);
    }
    for (const Demand& demand : part.demands)
        network.demands.push_back({index[demand.origin], index[demand.destination], demand.amount});
    network.amountUnit = network.amountUnit.empty() ? part.amountUnit : network.amountUnit;
    return added;
}

void NetworkEditor::mendQuestion() {
    deriveData(network);
    const bool lacksEnd = question.from.empty() || question.to.empty();
    if (question.endsFollowEdits && (addedArcs_ || lacksEnd))
        question.from = question.to = {};
    if (question.from.empty() && question.to.empty() && wantsEnds(network, question))
        std::tie(question.from, question.to) = guessEnds(network, question.undirected);
}

} // namespace paretoscope
