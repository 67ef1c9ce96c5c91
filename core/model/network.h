#pragma once

#include "core/model/decimal.h"
#include "core/model/map_data.h"
#include "core/model/message.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace paretoscope {

struct Node {
    std::string id{};
    std::string label{};
    std::optional<Position> position{};
    Decimal supply{};     ///< negative for a demand
    bool passable = true; ///< false for a traffic zone, where trips only start or end

    bool enabled = true; ///< switched off, it takes no part, and nor do its arcs or its supply

    const std::string& name() const { return label.empty() ? id : label; }
    bool operator==(const Node&) const = default;
};

struct Arc {
    int tail = 0;
    int head = 0;
    bool twoWay = false;
    int file = 0; ///< index into Network::files
    int line = 0;
    bool enabled = true;
    /// The column whose text tells it from other arcs between the same nodes, or -1. `tagParallelArcs` sets it.
    int tagColumn = -1;
    int shape = -1; ///< index into MapData::shapes

    int otherEnd(int node) const { return node == tail ? head : tail; }
    bool operator==(const Arc&) const = default;
};

/// An amount that has to go from one node to another.
struct Demand {
    int origin = 0;
    int destination = 0;
    Decimal amount{};

    bool operator==(const Demand&) const = default;
};

/// One attribute of the arcs, or of the nodes. A cell is a number, some text, or empty.
class Column {
public:
    Column() = default;
    explicit Column(std::string columnName, std::string columnUnit = {})
        : name(std::move(columnName)), unit(std::move(columnUnit)) {}

    std::optional<Decimal> number(int arc) const;
    /// Empty unless the cell holds something other than a number.
    std::string_view text(int arc) const;
    void setNumber(int arc, Decimal value);
    void setText(int arc, std::string_view value);

    /// A number if `value` spells one, else text.
    void set(int arc, std::string_view value);
    void copyCell(int arc, const Column& source, int sourceArc);
    /// The cell as it would be typed.
    std::string spelling(int arc) const;

    /// Whether it holds quantities rather than names: no fewer numbers than texts.
    bool isNumeric() const;
    bool hasNumbers() const;
    /// `lower` and `capacity` limit a flow; they are not costs.
    bool isBound() const;

    bool operator==(const Column&) const = default;

    std::string name;
    std::string unit;
    /// If there is one, `deriveData` computes the cells from the other columns.
    std::string formula;
    /// Its name before it was renamed, under which revised data may still have it. Otherwise empty.
    std::string heading;

    /// The same without any cells.
    Column withoutCells() const;

private:
    // Two arrays take 10 bytes a cell where a Decimal takes 16. Cells past their end are empty.
    std::vector<std::int64_t> mantissas_;
    std::vector<std::int16_t> exponents_;
    std::vector<std::string> texts_;
};

/// In any letter case; -1 if there is none.
int findColumn(const std::vector<Column>& columns, std::string_view name);

/// Whose attribute a column is.
enum class Owner { arcs, nodes };

struct Network {
    static constexpr std::string_view lowerColumn = "lower";
    static constexpr std::string_view capacityColumn = "capacity";

    std::vector<Node> nodes;
    std::vector<Arc> arcs;
    std::vector<Column> columns;
    bool geographic = false;
    std::vector<std::string> files;
    std::vector<Column> nodeColumns{};
    std::vector<Demand> demands{};
    std::string amountUnit{}; ///< of supplies and demands
    /// By node, as far as it is known: the index into `files` and the line of its row.
    std::vector<std::pair<int, int>> nodeLines{};
    std::shared_ptr<const MapData> map{}; ///< null unless it was read from a map
    /// The positions come from an automatic layout, and say nothing of where the nodes are.
    bool isLaidOut = false;

    int nodeCount() const { return static_cast<int>(nodes.size()); }
    int arcCount() const { return static_cast<int>(arcs.size()); }

    /// In any letter case; -1 if there is none.
    int findColumn(std::string_view name) const { return paretoscope::findColumn(columns, name); }
    int findNodeColumn(std::string_view name) const { return paretoscope::findColumn(nodeColumns, name); }
    std::vector<Column>& columnsOf(Owner owner) { return owner == Owner::arcs ? columns : nodeColumns; }
    const std::vector<Column>& columnsOf(Owner owner) const { return owner == Owner::arcs ? columns : nodeColumns; }
    int countOf(Owner owner) const { return owner == Owner::arcs ? arcCount() : nodeCount(); }
    /// By label, else by id, else by either in another letter case; -1 unless exactly one node has that name. On a map,
    /// `@LAT,LON` and the name of a town stand for the nearest node.
    int findNode(std::string_view name) const;
    /// The same, failing with a suggestion.
    int nodeNamed(std::string_view name) const;
    /// The arc and both its ends are switched on.
    bool isOn(int arc) const {
        return arcs[arc].enabled && nodes[arcs[arc].tail].enabled && nodes[arcs[arc].head].enabled;
    }
    /// Supplies or lower bounds force some flow even when no ends are given.
    bool forcesFlow() const;

    std::string arcName(int arc) const;
    /// What ends the name of one of several arcs between the same nodes, such as " (rail)". Otherwise empty.
    std::string tagOf(int arc) const;
    Place placeOf(int arc) const;
    Place placeOfNode(int node) const;
};

/// The nodes that are kept, with the kept arcs and the demands between them.
Network filtered(const Network& network, const std::vector<bool>& keepNode, const std::vector<bool>& keepArc);

/// Gives the arcs that share their ends the text column that tells most of them apart.
void tagParallelArcs(Network& network);

} // namespace paretoscope
