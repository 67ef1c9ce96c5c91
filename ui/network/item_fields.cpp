#include "ui/network/item_fields.h"

#include "core/model/cell_words.h"
#include "ui/common/kind_look.h"
#include "ui/network/network_edits.h"

namespace paretoscope {
namespace {

struct ItemFields {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ItemFields)
};

/// Empty unless all items have the same.
QString sharedValue(const std::set<int>& items, const std::function<QString(int)>& valueOf) {
    QString first = valueOf(*items.begin());
    return std::ranges::all_of(items, [&](int item) { return valueOf(item) == first; }) ? first : QString();
}

} // namespace

std::vector<int> columnsInPlay(const NetworkView& view) {
    const Network& network = view.scene().network();
    const Question& question = view.document().question();
    std::vector<int> columns = view.scene().labelColumns;
    const bool isFlow = itemValuesOf(kindOf(*view.scene().problem, question)) == ItemValues::flows;
    if (const int capacity = network.findColumn(Network::capacityColumn); isFlow && capacity >= 0)
        columns.push_back(capacity);
    constexpr int mostGuessed = 3;
    for (int column = 0, wanted = columns.empty() ? mostGuessed : 0;
         column < std::min<int>(wanted, std::ssize(network.columns)); ++column)
        columns.push_back(column);
    columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
    std::erase_if(columns, [&](int column) { return !network.columns[column].formula.empty(); });
    return columns;
}

FieldPopup* editArcs(NetworkView& view) {
    Document& document = view.document();
    const std::set<int> arcs = document.picked().arcs;
    const std::vector<int> columns = columnsInPlay(view);
    if (arcs.empty() || columns.empty())
        return nullptr;
    std::vector<FieldPopup::Field> fields;
    for (const int index : columns) {
        const Column& column = document.network()->columns[index];
        fields.push_back({FrontierWording::heading({column.name, Sense::minimise, column.unit}),
                          sharedValue(arcs, [&](int arc) { return typedValue(column, arc); }), column.isNumeric()});
    }
    const auto accept = [&document, arcs, columns](const std::vector<std::optional<QString>>& values) {
        return document.edit(ItemFields::tr("Set Values"), [&](NetworkEdit& edit) {
            for (std::size_t field = 0; field < values.size(); ++field)
                for (const int arc : arcs)
                    if (values[field])
                        setTypedValue(edit.network.columns[columns[field]], arc, *values[field]);
        });
    };
    return new FieldPopup(view, view.painter().shapeOf(*arcs.begin()).at(0.5), fields, accept);
}

FieldPopup* editSites(NetworkView& view) {
    Document& document = view.document();
    const Network& network = *document.network();
    const std::set<int> nodes = document.picked().nodes;
    std::vector<Column> wanted{Column(std::string(Network::capacityColumn), network.amountUnit)};
    if (const std::vector<int> inPlay = columnsInPlay(view); !inPlay.empty() && !network.columns[inPlay[0]].isBound())
        wanted.emplace_back(network.columns[inPlay[0]].name, network.columns[inPlay[0]].unit);
    const auto charge = std::ranges::find_if(network.nodeColumns, namesCharge, &Column::name);
    wanted.emplace_back(charge != network.nodeColumns.end() ? charge->name : "opening");
    std::vector<FieldPopup::Field> fields;
    for (const Column& column : wanted) {
        const int known = network.findNodeColumn(column.name);
        fields.push_back(
            {&column == &wanted.front()  ? ItemFields::tr("capacity")
             : &column == &wanted.back() ? ItemFields::tr("cost of opening")
                                         : ItemFields::tr("%1 a unit").arg(text(column.name)),
             sharedValue(
                 nodes, [&](int node) { return known < 0 ? QString() : typedValue(network.nodeColumns[known], node); }),
             true});
    }
    const auto accept = [&document, nodes, wanted](const std::vector<std::optional<QString>>& values) {
        return document.edit(ItemFields::tr("Set Values"), [&](NetworkEdit& edit) {
            for (std::size_t field = 0; field < values.size(); ++field) {
                for (const int node : values[field] ? nodes : std::set<int>()) {
                    Column& column = edit.columnLike(wanted[field], Owner::nodes);
                    values[field]->isEmpty() ? column.setText(node, {})
                                             : column.setNumber(node, requireNumber(*values[field]));
                }
            }
        });
    };
    return new FieldPopup(view, view.painter().pixelOf(*nodes.begin()) + QPointF(0, 44), fields, accept);
}

FieldPopup* editNodes(NetworkView& view, NodeFields wanted) {
    Document& document = view.document();
    const std::set<int> nodes = document.picked().nodes;
    if (nodes.empty())
        return nullptr;
    const Network& network = *document.network();
    const bool name = wanted != NodeFields::supply && nodes.size() == 1;
    const bool supply = wanted != NodeFields::name || !name;
    const auto supplyOf = [&](int node) {
        return network.nodes[node].supply.mantissa != 0 ? typedNumber(network.nodes[node].supply) : QString();
    };
    std::vector<FieldPopup::Field> fields;
    if (name)
        fields.push_back({ItemFields::tr("name"), text(network.nodes[*nodes.begin()].name())});
    if (supply)
        fields.push_back({ItemFields::tr("supply (− needs)"), sharedValue(nodes, supplyOf), true});
    const auto accept = [&document, nodes, name, supply](const std::vector<std::optional<QString>>& values) {
        return document.edit(
            supply && values.back() ? ItemFields::tr("Set Supply") : ItemFields::tr("Rename"), [&](NetworkEdit& edit) {
                if (name && values.front())
                    edit.renameNode(*nodes.begin(),
                                    values.front()->normalized(QString::NormalizationForm_C).toStdString());
                for (const int node : nodes)
                    if (supply && values.back())
                        edit.setSupply(node, values.back()->isEmpty() ? Decimal{} : requireNumber(*values.back()));
            });
    };
    return new FieldPopup(view, view.painter().pixelOf(*nodes.begin()) + QPointF(0, 44), fields, accept);
}

} // namespace paretoscope
