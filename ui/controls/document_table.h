#pragma once

#include "ui/common/block_table.h"
#include "ui/document/document.h"

namespace paretoscope {

/// A table of the document's items, which sorts and filters itself and marks the rows that the selected solution
/// involves. It sorts by keys that it makes once, which is far quicker than a proxy model on large problems.
class DocumentTable : public BlockModel {
    Q_OBJECT

public:
    DocumentTable(Document& document, QObject* parent);

    int rowCount(const QModelIndex& = {}) const override { return static_cast<int>(items_.size()); }
    int columnCount(const QModelIndex& = {}) const override { return static_cast<int>(headings_.size()); }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    void setCells(const std::vector<CellEdit>&) override {}
    /// Column -1 is the file's order.
    void sort(int column, Qt::SortOrder order) override;

    /// Keeps the rows with this text in some cell; and, if asked, only the marked ones.
    void setFilter(const QString& text, bool markedOnly);
    int itemAt(int row) const { return items_[row]; }

protected:
    /// A `computed` column is data, but follows from others.
    enum class Input { none, typed, ticked, computed };

    struct Heading {
        QString title;
        bool numeric = false;
        bool followsSelection = false;
        QString toolTip{};
        Input input = Input::none;
        bool operator==(const Heading&) const = default;
    };

    /// -1 if the document holds no problem of this kind.
    virtual int itemCount() const = 0;
    virtual std::vector<Heading> headings() const = 0;
    /// A double, a QString, or nothing; 1 or 0 for a tick.
    virtual QVariant cell(int item, int column) const = 0;
    /// For editing and copying: every digit, and no thousands separators.
    virtual QString typedText(int item, int column) const;
    virtual bool isMarked(int item) const = 0;
    virtual bool isFaint(int) const { return false; }

    /// Call it when the items or the headings may have changed.
    void reload();
    Document& document() const { return document_; }
    const Selection* selection() const { return document_.exploration().currentSolution(); }

private:
    void followSelection();
    std::vector<int> chooseItems() const;
    bool matches(int item) const;

    Document& document_;
    std::vector<Heading> headings_;
    std::vector<int> items_;
    int listedAmong_ = -1; ///< the number of items when those were chosen
    QString filter_;
    bool markedOnly_ = false;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace paretoscope
