#pragma once

#include <QAbstractTableModel>
#include <QTableView>

namespace paretoscope {

struct CellEdit {
    int row = 0;
    int column = 0;
    QString text;
};

/// A table that takes a change to many cells as one step.
class BlockModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    /// A row past the last asks for a new one. Cells that cannot be edited are among them only if pasted over.
    virtual void setCells(const std::vector<CellEdit>& edits) = 0;
    /// For the Delete key.
    virtual void clearCells(const std::vector<CellEdit>& cells) { setCells(cells); }
    /// Offers pasted text before it is taken as cells. True if that has dealt with it.
    virtual bool pasteWhole(const QString&) { return false; }
};

/// Edits like a spreadsheet: what is typed goes into all selected cells, and blocks are copied, pasted and cleared.
class BlockView : public QTableView {
public:
    explicit BlockView(QWidget* parent = nullptr);

    /// Where a block goes while no cell is current.
    int firstPasteColumn = 0;
    /// Whether a copy of whole rows or columns begins with the headings.
    bool copiesHeadings = false;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    BlockModel& blocks() const { return *static_cast<BlockModel*>(model()); }
    std::vector<CellEdit> selectedCells(const QString& text) const;
    QString headingOf(int column) const;
    void copy() const;
    void paste();
};

/// The cell as a spreadsheet takes it between tabs: quoted where need be, and never as a formula.
QString spreadsheetCell(QString cell);
/// The rows and cells of text copied from a spreadsheet.
QList<QStringList> parseBlock(const QString& copied);

} // namespace paretoscope
