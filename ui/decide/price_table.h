#pragma once

#include "core/sensitivity/prices.h"
#include "ui/controls/document_table.h"

namespace paretoscope {

/// The rows or the variables with their prices; for a flow, the nodes or the arcs. Those with a price are marked.
class PriceTable : public DocumentTable {
    Q_OBJECT
public:
    explicit PriceTable(Document& document, QObject* parent = nullptr) : DocumentTable(document, parent) {}

    /// The prices belong to the answer, and may be null.
    void present(std::shared_ptr<const Answer> answer, std::shared_ptr<const Prices> prices, bool ofRows);
    const Prices::Item& item(int index) const { return (ofRows_ ? prices_->rows : prices_->variables)[index]; }
    QString nameOf(int index) const;
    /// What the item's figures mean, in a sentence or two.
    QString meaningOf(int index) const;

protected:
    int itemCount() const override {
        return prices_ ? static_cast<int>((ofRows_ ? prices_->rows : prices_->variables).size()) : -1;
    }
    std::vector<Heading> headings() const override;
    QVariant cell(int index, int column) const override;
    bool isMarked(int index) const override { return item(index).weighted != 0; }

private:
    bool isFlow() const { return answer_->result.kind == Kind::flow; }
    /// "profit +3 and waste +1"
    QString changes(const Prices::Item& own) const;

    std::shared_ptr<const Answer> answer_;
    std::shared_ptr<const Prices> prices_;
    bool ofRows_ = true;
};

} // namespace paretoscope
