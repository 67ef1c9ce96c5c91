#pragma once

#include "ui/controls/table_pane.h"
#include "ui/network/network_tables.h"

class QMenu;

namespace paretoscope {

class NetworkActions;

/// A table of arcs or nodes whose selected rows are the document's picked items, with the commands for their
/// attributes.
class ItemPane : public TablePane {
    Q_OBJECT

public:
    ItemPane(const QString& title, const QString& addTitle, ItemTable* table, Document& document,
             NetworkActions& actions);

protected:
    void showEvent(QShowEvent* event) override;

private:
    Items selectedItems() const;
    void showPicked();
    void addAttributeMenus();
    /// -1 for a new one.
    void fillMenu(QMenu& menu, int attribute);

    ItemTable& table_;
    Document& document_;
    bool syncing_ = false;
};

} // namespace paretoscope
