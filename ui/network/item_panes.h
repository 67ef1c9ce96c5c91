#pragma once

#include "ui/controls/table_pane.h"
#include "ui/network/network_tables.h"

class QMenu;

namespace paretoscope {

class NetworkActions;

/// A table of arcs or nodes whose selected rows are the document's picked items.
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

    ItemTable& table_;
    Document& document_;
    bool syncing_ = false;
};

/// The arcs, with the commands that add, rename and remove attributes.
class ArcPane : public ItemPane {
    Q_OBJECT

public:
    ArcPane(Document& document, NetworkActions& actions);

private:
    void fillMenu(QMenu& menu, int attribute);
    /// -1 for a new one.
    void askAbout(int attribute);

    Document& document_;
};

} // namespace paretoscope
