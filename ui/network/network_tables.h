#pragma once

#include "ui/controls/document_table.h"

#include <map>

namespace paretoscope {

/// What the tables of arcs and of nodes share: each row is an item that can be picked, added and removed.
class ItemTable : public DocumentTable {
    Q_OBJECT

public:
    ItemTable(Document& document, std::set<int> Items::*items) : DocumentTable(document, nullptr), kind(items) {}

    void setCells(const std::vector<CellEdit>& edits) final;
    /// Clearing a cell that says which item this is removes the item.
    void clearCells(const std::vector<CellEdit>& cells) final;
    bool pasteWhole(const QString& copied) final;
    void addRow();
    /// The first column that says which item a row is.
    virtual int nameColumn() const = 0;

    Owner owner() const { return kind == &Items::arcs ? Owner::arcs : Owner::nodes; }
    /// The network's column that a column of the table shows, or -1.
    int attributeAt(int column) const;

    std::set<int> Items::*const kind;

protected:
    const std::vector<Column>& attributes() const { return document().network()->columnsOf(owner()); }
    void addAttributeHeadings(std::vector<Heading>& headings) const;
    QVariant attributeCell(int item, int column) const;
    QString typedText(int item, int column) const final;
    virtual bool isName(int column) const { return column == nameColumn(); }
    /// For a pasted row, whose cells are set next; or with none, for the Add button.
    virtual int addItem(NetworkEdit& edit, const std::map<int, QString>& cells) const = 0;
    virtual void setCell(NetworkEdit& edit, int item, int column, const QString& typed) const = 0;
};

class ArcTable : public ItemTable {
    Q_OBJECT

public:
    explicit ArcTable(Document& document) : ItemTable(document, &Items::arcs) {}

    int nameColumn() const override;

protected:
    int itemCount() const override;
    std::vector<Heading> headings() const override;
    QVariant cell(int index, int column) const override;

    bool isMarked(int arc) const override;
    bool isFaint(int arc) const override;
    bool isName(int column) const override;
    int addItem(NetworkEdit& edit, const std::map<int, QString>& cells) const override;
    void setCell(NetworkEdit& edit, int index, int column, const QString& typed) const override;
};

class NodeTable : public ItemTable {
    Q_OBJECT

public:
    explicit NodeTable(Document& document) : ItemTable(document, &Items::nodes) {}

    int nameColumn() const override;

protected:
    int itemCount() const override;
    std::vector<Heading> headings() const override;
    QVariant cell(int index, int column) const override;
    bool isMarked(int node) const override;
    bool isFaint(int node) const override;
    int addItem(NetworkEdit& edit, const std::map<int, QString>& cells) const override;
    void setCell(NetworkEdit& edit, int index, int column, const QString& typed) const override;

private:
    /// As if the table had no attributes, and no column for what is sent.
    int plainColumn(int column) const;
};

} // namespace paretoscope
