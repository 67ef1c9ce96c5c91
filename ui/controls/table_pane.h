#pragma once

#include "ui/controls/document_table.h"

#include <QWidget>

class QCheckBox;
class QHBoxLayout;
class QLineEdit;

namespace paretoscope {

/// A document's table under a row with its filters.
class TablePane : public QWidget {
    Q_OBJECT

public:
    /// Takes the model. `markedOnly`, if not empty, labels a switch that hides the rows the solution leaves alone.
    TablePane(const QString& title, DocumentTable* model, const QString& markedOnly);

    BlockView& view() const { return *view_; }
    /// For further buttons.
    QHBoxLayout& toolRow() const { return *toolRow_; }
    void clearFilters();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fitColumns();

    BlockView* view_;
    QHBoxLayout* toolRow_;
    QLineEdit* filter_;
    QCheckBox* markedOnly_;
    bool fitted_ = false;
};

} // namespace paretoscope
