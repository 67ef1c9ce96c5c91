#pragma once

#include "core/model/network.h"
#include "core/question/question.h"

#include <set>

namespace paretoscope {

/// Some nodes and arcs of a network, by index.
struct Items {
    std::set<int> nodes{};
    std::set<int> arcs{};

    bool empty() const { return nodes.empty() && arcs.empty(); }
    bool operator==(const Items&) const = default;
};

/// The items, the arcs between the nodes among them, and the ends of those arcs, as a network of their own.
Network partOf(const Network& network, Items items);

/// The changes to a network that have to keep its names distinct, or its question in step. Refusals throw Error.
class NetworkEditor {
public:
    NetworkEditor(Network& edited, Question& asked) : network(edited), question(asked) {}

    /// Without a name it gets the first free one of A, B, C…
    int addNode(std::optional<Position> position, const std::string& name = {});
    /// Its quantities start at 1, so that there is something to solve at once.
    int addArc(int tail, int head);
    /// A node takes its arcs with it.
    void remove(const Items& items);
    void renameNode(int index, const std::string& name);

    void setSupply(int node, Decimal supply);

    void setDemand(int index, Demand demand);
    int addColumn(const std::string& name, const std::string& unit, Owner owner = Owner::arcs);
    /// The question and the formulas follow.
    void renameColumn(int column, const std::string& name, const std::string& unit, Owner owner = Owner::arcs);
    /// Without a formula, the column keeps the values that the last one gave.
    void setFormula(int column, const std::string& formula, Owner owner);
    void removeColumn(int column, Owner owner = Owner::arcs);

    enum class SameName { isSameNode, isCopy };
    /// Adds another network's nodes, arcs and demands, and any columns that are new.
    Items insert(const Network& part, SameName sameName);

    /// The column with the other's name, made like it if it is new.
    Column& columnLike(const Column& other, Owner owner);

    /// Call it after the changes: computes the formulas, and guesses ends where there are none, nor any supplies or
    /// demands. An end that is deleted stays open.
    void mendQuestion();

    Network& network;
    Question& question;

private:
    void requireFreeColumnName(const std::string& name, int except, Owner owner) const;
    /// The ends, the waypoints and the nodes to avoid.
    std::vector<std::string*> nodeNamesAsked();

    bool addedArcs_ = false;
};

} // namespace paretoscope
