#pragma once

#include "core/decide/families.h"
#include "ui/controls/document_table.h"

namespace paretoscope {

/// The name of an axis, for a heading.
QString titleOf(const Family& family, int axis);

/// One indexed variable in the selected solution, with its last subscript across and the others down.
class FamilyTable : public DocumentTable {
    Q_OBJECT

public:
    explicit FamilyTable(Document& document, QObject* parent = nullptr) : DocumentTable(document, parent) {}

    /// `family` is of `problem`, and the table has values only while that is the document's. Null for none.
    void show(std::shared_ptr<const Problem> problem, std::shared_ptr<const Family> family);
    QVariant data(const QModelIndex& index, int role) const override;

protected:
    int itemCount() const override { return family_ ? static_cast<int>(grid_.lines.size()) : -1; }
    std::vector<Heading> headings() const override;
    QVariant cell(int line, int column) const override;
    bool isMarked(int line) const override;

private:
    const Selection* ownSelection() const { return problem_ == document().problem() ? selection() : nullptr; }

    std::shared_ptr<const Problem> problem_;
    std::shared_ptr<const Family> family_;
    FamilyGrid grid_;
};

} // namespace paretoscope
