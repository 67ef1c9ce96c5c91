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

    int addColumn(const std::string& name, const std::string& unit);
    void renameColumn(int column, const std::string& name, const std::string& unit);
    void removeColumn(int column);

    enum class SameName { isSameNode, isCopy };
    /// Adds another network's nodes and arcs, and any columns that are new.
    Items insert(const Network& part, SameName sameName);

    /// Call it after the changes: guesses ends where there are none, nor any supplies. One that is deleted stays open.
    void mendQuestion();

    Network& network;
    Question& question;

private:
    void requireFreeColumnName(const std::string& name, int except) const;

    bool addedArcs_ = false;
};

} // namespace paretoscope
