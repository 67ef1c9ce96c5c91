#pragma once

#include "ui/controls/document_table.h"

namespace paretoscope {

/// The variables with their values in the selected solution; those that are not zero are marked.
class VariableTable : public DocumentTable {
    Q_OBJECT

public:
    explicit VariableTable(Document& document, QObject* parent = nullptr) : DocumentTable(document, parent) {}

protected:
    int itemCount() const override;
    std::vector<Heading> headings() const override;
    QVariant cell(int index, int column) const override;
    bool isMarked(int variable) const override;
};

/// The constraints with what the selected solution leaves of them; the binding ones are marked.
class ConstraintTable : public DocumentTable {
    Q_OBJECT

public:
    explicit ConstraintTable(Document& document, QObject* parent = nullptr) : DocumentTable(document, parent) {}

protected:
    int itemCount() const override;
    std::vector<Heading> headings() const override;
    QVariant cell(int index, int column) const override;
    bool isMarked(int row) const override;
};

} // namespace paretoscope
