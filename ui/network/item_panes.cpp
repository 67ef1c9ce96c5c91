#include "ui/network/item_panes.h"

#include "core/model/names.h"
#include "ui/common/widgets.h"
#include "ui/controls/attribute_dialog.h"
#include "ui/network/network_actions.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScopedValueRollback>

namespace paretoscope {

ItemPane::ItemPane(const QString& title, const QString& addTitle, ItemTable* table, Document& document,
                   NetworkActions& actions)
    : TablePane(title, table, tr("Only those in use")), table_(*table), document_(document) {
    view().firstPasteColumn = table->nameColumn();
    view().setContextMenuPolicy(Qt::CustomContextMenu);
    auto* add = new QPushButton(addTitle);
    toolRow().addWidget(add);
    view().copiesHeadings = true;
    addAttributeMenus();
    connect(add, &QPushButton::clicked, this, [this] {
        clearFilters();
        table_.addRow();
        view().setCurrentIndex(table_.index(table_.rowCount() - 1, table_.nameColumn()));
        view().setFocus();
    });
    connect(&view(), &QWidget::customContextMenuRequested, this, [this, &actions](QPoint at) {
        if (!document_.picked().empty())
            actions.popUp(view().viewport()->mapToGlobal(at));
    });
    connect(view().selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!syncing_) {
            const QScopedValueRollback guard(syncing_, true);
            document_.setPicked(selectedItems());
        }
    });
    connect(&document, &Document::pickedChanged, this, &ItemPane::showPicked);
    connect(&document, &Document::opened, this, &TablePane::clearFilters);
}

Items ItemPane::selectedItems() const {
    Items items;
    for (const QItemSelectionRange& range : view().selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            (items.*table_.kind).insert(table_.itemAt(row));
    return items;
}

void ItemPane::showPicked() {
    const std::set<int>& picked = document_.picked().*table_.kind;
    if (syncing_ || !isVisible() || selectedItems().*table_.kind == picked)
        return;
    const QScopedValueRollback guard(syncing_, true);
    QItemSelection rows;
    for (int row = 0; row < table_.rowCount(); ++row) {
        const int first = row;
        while (row < table_.rowCount() && picked.contains(table_.itemAt(row)))
            ++row;
        if (row > first)
            rows.select(table_.index(first, table_.nameColumn()), table_.index(row - 1, table_.nameColumn()));
    }
    view().selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty()) {
        view().selectionModel()->setCurrentIndex(rows[0].topLeft(), QItemSelectionModel::NoUpdate);
        view().scrollTo(rows[0].topLeft());
    }
}

void ItemPane::showEvent(QShowEvent* event) {
    TablePane::showEvent(event);
    showPicked();
}

void ItemPane::addAttributeMenus() {
    auto* button = new QPushButton(tr("Attributes"));
    auto* all = new QMenu(button);
    button->setMenu(all);
    toolRow().addWidget(button);
    connect(all, &QMenu::aboutToShow, this, [this, all] {
        qDeleteAll(all->findChildren<QMenu*>());
        all->clear();
        fillMenu(*all, -1);
        all->addSeparator();
        const std::vector<Column>& columns = document_.network()->columnsOf(table_.owner());
        for (int attribute = 0; attribute < std::ssize(columns); ++attribute)
            fillMenu(*all->addMenu(text(columns[attribute].name).replace(u'&', QStringLiteral("&&"))), attribute);
    });
    QHeaderView* header = view().horizontalHeader();
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QWidget::customContextMenuRequested, this, [=, this](QPoint at) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        if (const int attribute = table_.attributeAt(header->logicalIndexAt(at)); attribute >= 0)
            fillMenu(*menu, attribute);
        fillMenu(*menu, -1);
        menu->popup(header->mapToGlobal(at));
    });
}

void ItemPane::fillMenu(QMenu& menu, int attribute) {
    menu.addAction(attribute < 0 ? tr("&Add Attribute…") : tr("&Name, Unit and Formula…"), this,
                   [this, attribute] { (new AttributeDialog(document_, table_.owner(), attribute, this))->open(); });
    if (attribute >= 0)
        menu.addAction(tr("&Remove Attribute"), this, [this, attribute] {
            document_.edit(tr("Remove Attribute"),
                           [&](NetworkEdit& edit) { edit.removeColumn(attribute, table_.owner()); });
        });
    connect(&document_, &Document::opened, &menu, &QMenu::close, Qt::UniqueConnection);
}

} // namespace paretoscope
