#include "ui/network/demand_pane.h"

#include "core/kinds/common/paths.h"
#include "core/kinds/demands/demand_flows.h"
#include "core/model/names.h"
#include "ui/network/network_actions.h"
#include "ui/network/network_edits.h"
#include "ui/network/table_pasting.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

namespace paretoscope {

class DemandPane::Table : public DocumentTable {
public:
    explicit Table(Document& document) : DocumentTable(document, nullptr) {}

    void setCells(const std::vector<CellEdit>& edits) override {
        std::map<int, std::map<int, QString>> rows;
        for (const CellEdit& change : edits)
            rows[change.row][change.column] = change.text;
        document().edit(DemandPane::tr("Change Demands"), [&](NetworkEdit& edit) {
            for (const auto& [row, cells] : rows) {
                if (row >= rowCount() && (!cells.contains(origin) || !cells.contains(destination)))
                    fail(Code::badInput, {}, Core::tr("this demand needs both an origin and a destination"));
                const int index = row < rowCount() ? itemAt(row) : static_cast<int>(edit.network.demands.size());
                Demand demand = row < rowCount() ? edit.network.demands[index] : Demand{};
                for (const auto& [column, typed] : cells) {
                    if (column == amount)
                        demand.amount = typed.trimmed().isEmpty() ? Decimal{} : requireNumber(typed);
                    else if (column < amount)
                        (column == origin ? demand.origin : demand.destination) =
                            edit.network.nodeNamed(typed.trimmed().toStdString());
                }
                edit.setDemand(index, demand);
            }
        });
    }

    void clearCells(const std::vector<CellEdit>& cells) override {
        std::set<int, std::greater<>> doomed;
        for (const CellEdit& cleared : cells)
            if (cleared.column < amount)
                doomed.insert(itemAt(cleared.row));
        if (doomed.empty())
            return setCells(cells);
        document().edit(DemandPane::tr("Delete"), [&](NetworkEdit& edit) {
            for (const int index : doomed)
                edit.network.demands.erase(edit.network.demands.begin() + index);
        });
    }

    /// A matrix begins with an empty corner.
    bool pasteWhole(const QString& copied) override {
        const bool isTable = hasHeadings(copied) || (copied.startsWith(u'\t') && copied.trimmed().contains(u'\n'));
        if (isTable)
            pasteTable(document(), copied, true);
        return isTable;
    }

private:
    enum DemandColumn { origin, destination, amount };

    int itemCount() const override {
        return document().network() ? static_cast<int>(document().network()->demands.size()) : -1;
    }

    std::vector<Heading> headings() const override {
        return {{DemandPane::tr("origin"), false, false, {}, Input::typed},
                {DemandPane::tr("destination"), false, false, {}, Input::typed},
                {FrontierWording::heading(
                     {DemandPane::tr("amount").toStdString(), Sense::minimise, document().network()->amountUnit}),
                 true,
                 false,
                 {},
                 Input::typed},
                {DemandPane::tr("paths in the selected solution"), false, true}};
    }

    QVariant cell(int item, int column) const override {
        const Network& network = *document().network();
        const Demand& demand = network.demands[item];
        if (column <= amount)
            return column == amount ? QVariant(demand.amount.toDouble())
                                    : text(network.nodes[column == origin ? demand.origin : demand.destination].name());
        if (!selection() || item >= std::ssize(selection()->paths))
            return {};
        constexpr std::size_t room = 200;
        QStringList ways;
        for (const DemandPath& path : selection()->paths[item]) {
            const QString way = text(describePath(network, demand.origin, path.steps, room));
            ways << (selection()->paths[item].size() == 1
                         ? way
                         : DemandPane::tr("%1: %2").arg(formatNumber(path.amount, 4), way));
        }
        return ways.join(DemandPane::tr("; "));
    }

    bool isMarked(int item) const override {
        return selection() && item < std::ssize(selection()->paths) && selection()->paths[item].size() > 1;
    }
    bool isFaint(int item) const override {
        return !DemandFlows::counts(*document().network(), document().network()->demands[item]);
    }
};

DemandPane::DemandPane(Document& document, NetworkActions& actions)
    : TablePane(tr("Demands"), new Table(document), tr("Only split")) {
    view().copiesHeadings = true;
    view().horizontalHeader()->setStretchLastSection(true);
    const auto* table = static_cast<Table*>(view().model());
    auto* add = new QPushButton(tr("Add"));
    auto* read = new QPushButton(tr("Read…"));
    add->setObjectName("addDemand");
    read->setToolTip(tr("From a table, a matrix, TNTP trips or SNDlib"));
    toolRow().addWidget(add);
    toolRow().addWidget(read);
    connect(add, &QPushButton::clicked, this, [this, table, &actions] {
        clearFilters();
        actions.addDemand();
        view().setCurrentIndex(table->index(table->rowCount() - 1, 0));
        view().setFocus();
    });
    connect(read, &QPushButton::clicked, &actions, &NetworkActions::chooseAndReadDemands);
    const auto showPicked = [this, table, &document] {
        std::set<int> picked;
        for (const QItemSelectionRange& range : view().selectionModel()->selection())
            for (int row = range.top(); row <= std::min(range.bottom(), table->rowCount() - 1); ++row)
                picked.insert(table->itemAt(row));
        if (!std::ranges::equal(picked, document.choosing().marks().demands))
            document.choosing().change([&](Marks& marks) { marks.demands.assign(picked.begin(), picked.end()); });
    };
    connect(view().selectionModel(), &QItemSelectionModel::selectionChanged, this, showPicked);
    connect(table, &QAbstractItemModel::modelReset, this, showPicked);
    connect(&document, &Document::opened, this, &TablePane::clearFilters);
}

} // namespace paretoscope
