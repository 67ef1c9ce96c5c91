#include "ui/network/network_tables.h"

#include "core/model/failure.h"
#include "core/model/names.h"
#include "ui/network/network_edits.h"
#include "ui/network/table_pasting.h"

namespace paretoscope {
namespace {

// The ends and the attributes stand together, as they do in a spreadsheet's block.
enum ArcColumn { arcOnColumn, flowColumn, tailColumn, headColumn, firstAttribute };
// A node's attributes come after its supply, and with them comes what it sends.
enum NodeColumn { nodeOnColumn, labelColumn, supplyColumn, xColumn, yColumn, idColumn, sentColumn };

std::string nameIn(const QString& typed) {
    return composed(typed.trimmed().toStdString());
}

bool isTick(const QString& typed) {
    if (!isOneOf(nameIn(typed), {"1", "yes", "true", "x", "0", "no", "false", ""}))
        fail(Code::badInput, {}, Core::tr("“%1” is neither yes nor no"), excerpt(nameIn(typed)));
    return isOneOf(nameIn(typed), {"1", "yes", "true", "x"});
}

/// Made if it is new.
int nodeCalled(NetworkEdit& edit, const QString& typed) {
    if (nameIn(typed).empty())
        fail(Code::badInput, {}, Core::tr("a name cannot be empty"));
    const int known = edit.network.findNode(nameIn(typed));
    return known >= 0 ? known : edit.addNode(std::nullopt, nameIn(typed));
}

} // namespace

void ItemTable::setCells(const std::vector<CellEdit>& edits) {
    std::map<int, std::map<int, QString>> rows;
    for (const CellEdit& change : edits)
        rows[change.row][change.column] = change.text;
    document().edit(edits.size() == 1 ? tr("Change Cell") : tr("Change Cells"), [&](NetworkEdit& edit) {
        edit.rearranges = edit.network.nodes.empty();
        for (const auto& [row, cells] : rows) {
            if (cells.rbegin()->first >= columnCount())
                fail(Code::badInput, {},
                     Core::tr("the block is wider than the table; add attributes first, or copy it with its headings"));
            const int item = row < rowCount() ? itemAt(row) : addItem(edit, cells);
            for (const auto& change : cells) {
                std::optional<Message> failure = failureOf([&] { setCell(edit, item, change.first, change.second); });
                if (failure && edits.size() > 1)
                    failure->place.line = row - rows.begin()->first + 1;
                if (failure)
                    throw Error(*failure);
            }
        }
        placeNodes(edit.network);
    });
}

void ItemTable::clearCells(const std::vector<CellEdit>& cells) {
    Items doomed;
    for (const CellEdit& cleared : cells)
        if (isName(cleared.column))
            (doomed.*kind).insert(itemAt(cleared.row));
    if (doomed.empty())
        return setCells(cells);
    document().edit(tr("Delete"), [&](NetworkEdit& edit) {
        edit.remove(doomed);
        edit.picked = {};
    });
}

bool ItemTable::pasteWhole(const QString& copied) {
    if (hasHeadings(copied))
        pasteTable(document(), copied);
    return hasHeadings(copied);
}

void ItemTable::addRow() {
    document().edit(tr("Add Row"), [this](NetworkEdit& edit) {
        Items added;
        (added.*kind).insert(addItem(edit, {}));
        edit.picked = added;
        placeNodes(edit.network);
    });
}

int ItemTable::attributeAt(int column) const {
    const int attribute = column - (owner() == Owner::arcs ? static_cast<int>(firstAttribute) : xColumn);
    return attribute >= 0 && attribute < std::ssize(attributes()) ? attribute : -1;
}

void ItemTable::addAttributeHeadings(std::vector<Heading>& headings) const {
    for (const Column& column : attributes())
        headings.push_back({FrontierWording::heading({column.name, Sense::minimise, column.unit}), column.isNumeric(),
                            false,
                            column.formula.empty() ? QString() : asRichText(tr("= %1").arg(text(column.formula))),
                            column.formula.empty() ? Input::typed : Input::computed});
}

QVariant ItemTable::attributeCell(int item, int column) const {
    const Column& attribute = attributes()[attributeAt(column)];
    const std::optional<Decimal> number = attribute.number(item);
    if (number && !attribute.formula.empty())
        return QString::number(number->toDouble(), 'g', 7).toDouble();
    return number ? QVariant(number->toDouble()) : text(attribute.text(item));
}

QString ItemTable::typedText(int item, int column) const {
    return attributeAt(column) < 0 ? DocumentTable::typedText(item, column)
                                   : typedValue(attributes()[attributeAt(column)], item);
}

int ArcTable::itemCount() const {
    return document().network() ? document().network()->arcCount() : -1;
}

int ArcTable::nameColumn() const {
    return tailColumn;
}

bool ArcTable::isName(int column) const {
    return column == tailColumn || column == headColumn;
}

std::vector<ArcTable::Heading> ArcTable::headings() const {
    std::vector<Heading> headings{
        {tr("on"), false, false, tr("An arc that is switched off takes no part"), Input::ticked},
        {tr("in use"), true, true, tr("What the selected solution sends along the arc")},
        {tr("from"), false, false, {}, Input::typed},
        {tr("to"), false, false, {}, Input::typed}};
    addAttributeHeadings(headings);
    headings.push_back({tr("two-way"), false, false, {}, Input::ticked});
    return headings;
}

QVariant ArcTable::cell(int index, int column) const {
    const Network& network = *document().network();
    const Arc& arc = network.arcs[index];
    if (isName(column))
        return text(network.nodes[column == tailColumn ? arc.tail : arc.head].name());
    if (column == flowColumn) {
        if (!isMarked(index))
            return {};
        if (document().exploration().answer()->result.kind == Kind::backup)
            return std::abs(selection()->values[index]) == 1 ? tr("primary") : tr("backup");
        return document().exploration().answer()->itemValues == ItemValues::onRoute ? QVariant(tr("yes"))
                                                                                    : selection()->values[index];
    }
    if (attributeAt(column) < 0)
        return (column == arcOnColumn ? arc.enabled : arc.twoWay) ? 1 : 0;
    return attributeCell(index, column);
}

bool ArcTable::isMarked(int arc) const {
    return selection() && selection()->values[arc] != 0;
}

bool ArcTable::isFaint(int arc) const {
    return !document().network()->isOn(arc);
}

int ArcTable::addItem(NetworkEdit& edit, const std::map<int, QString>& cells) const {
    if (cells.empty()) {
        while (edit.network.nodeCount() < 2)
            edit.addNode(std::nullopt);
        return edit.addArc(edit.network.nodeCount() - 2, edit.network.nodeCount() - 1);
    }
    if (!cells.contains(tailColumn) || !cells.contains(headColumn))
        fail(Code::badInput, {},
             Core::tr("the block has more rows than the table; to add arcs it must include both their ends"));
    const int tail = nodeCalled(edit, cells.at(tailColumn));
    return edit.addArc(tail, nodeCalled(edit, cells.at(headColumn)));
}

void ArcTable::setCell(NetworkEdit& edit, int index, int column, const QString& typed) const {
    Arc& arc = edit.network.arcs[index];
    if (isName(column)) {
        int& end = column == tailColumn ? arc.tail : arc.head;
        if (nameIn(typed) != edit.network.nodes[end].name())
            end = nodeCalled(edit, typed);
    } else if (attributeAt(column) >= 0) {
        setTypedValue(edit.network.columns[attributeAt(column)], index, typed);
    } else if (column != flowColumn) {
        (column == arcOnColumn ? arc.enabled : arc.twoWay) = isTick(typed);
    }
}

int NodeTable::itemCount() const {
    return document().network() ? document().network()->nodeCount() : -1;
}

int NodeTable::nameColumn() const {
    return labelColumn;
}

int NodeTable::plainColumn(int column) const {
    const int afterAttributes = xColumn + static_cast<int>(attributes().size());
    return column < xColumn || attributes().empty() ? column
           : column == afterAttributes              ? sentColumn
                                                    : column - afterAttributes - 1 + xColumn;
}

std::vector<NodeTable::Heading> NodeTable::headings() const {
    const Network& network = *document().network();
    std::vector<Heading> all{
        {tr("on"), false, false, tr("A node that is switched off takes no part, and nor do its arcs"), Input::ticked},
        {tr("name"), false, false, {}, Input::typed},
        {FrontierWording::heading({tr("supply").toStdString(), Sense::minimise, network.amountUnit}), true, false,
         tr("What the node sends; negative for what it needs"), Input::typed}};
    addAttributeHeadings(all);
    if (!attributes().empty())
        all.push_back({tr("in use"), true, true, tr("What leaves the node in the selected solution")});
    all.insert(all.end(),
               {{network.geographic ? tr("longitude") : tr("x"), true, false, {}, Input::typed},
                {network.geographic ? tr("latitude") : tr("y"), true, false, {}, Input::typed},
                {tr("id"), false, false, tr("What the file calls the node, if that differs from its name")}});
    return all;
}

QVariant NodeTable::cell(int index, int column) const {
    const Node& node = document().network()->nodes[index];
    if (attributeAt(column) >= 0)
        return attributeCell(index, column);
    switch (column = plainColumn(column)) {
    case sentColumn:
        return selection() && !selection()->outflows.empty() && selection()->outflows[index] > 0
                   ? QVariant(selection()->outflows[index])
                   : QVariant();
    case nodeOnColumn:
        return node.enabled ? 1 : 0;
    case labelColumn:
        return text(node.name());
    case supplyColumn:
        return node.supply.mantissa != 0 ? QVariant(node.supply.toDouble()) : QVariant();
    case idColumn:
        return node.label.empty() ? QString() : text(node.id);
    default:
        return node.position ? QVariant(column == xColumn ? node.position->x : node.position->y) : QVariant();
    }
}

bool NodeTable::isMarked(int node) const {
    return selection() && selection()->touchedNodes[node];
}

bool NodeTable::isFaint(int node) const {
    return !document().network()->nodes[node].enabled;
}

int NodeTable::addItem(NetworkEdit& edit, const std::map<int, QString>& cells) const {
    if (!cells.empty() && !cells.contains(labelColumn))
        fail(Code::badInput, {},
             Core::tr("the block has more rows than the table; to add nodes it must include their names"));
    return edit.addNode(std::nullopt, cells.empty() ? std::string() : nameIn(cells.at(labelColumn)));
}

void NodeTable::setCell(NetworkEdit& edit, int index, int column, const QString& typed) const {
    Node& node = edit.network.nodes[index];
    if (attributeAt(column) >= 0)
        return setTypedValue(edit.network.nodeColumns[attributeAt(column)], index, typed);
    column = plainColumn(column);
    if (column == nodeOnColumn) {
        node.enabled = isTick(typed);
    } else if (column == labelColumn) {
        edit.renameNode(index, nameIn(typed));
    } else if (column == supplyColumn) {
        edit.setSupply(index, typed.trimmed().isEmpty() ? Decimal{} : requireNumber(typed));
    } else if (column < idColumn && !typed.trimmed().isEmpty()) {
        Position position = node.position.value_or(Position{});
        (column == xColumn ? position.x : position.y) = requireNumber(typed).toDouble();
        node.position = position;
    }
}

} // namespace paretoscope
