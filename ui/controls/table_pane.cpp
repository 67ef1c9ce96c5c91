#include "ui/controls/table_pane.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QShortcut>

namespace paretoscope {

TablePane::TablePane(const QString& title, DocumentTable* model, const QString& markedOnly)
    : view_(new BlockView), toolRow_(new QHBoxLayout), filter_(new QLineEdit), markedOnly_(new QCheckBox(markedOnly)) {
    model->setParent(this);
    view_->setModel(model);
    view_->setAccessibleName(title);
    styleTable(*view_);
    view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    view_->horizontalHeader()->setSortIndicatorClearable(true);
    view_->setSortingEnabled(true);
    view_->horizontalHeader()->setSortIndicatorShown(false); // it would cover a heading's end; the model adds its own
    const auto sortByCurrentColumn = [this] {
        const QHeaderView& header = *view_->horizontalHeader();
        const int column = view_->currentIndex().column();
        const bool rises = header.sortIndicatorSection() == column && header.sortIndicatorOrder() == Qt::AscendingOrder;
        const QModelIndex before = view_->currentIndex();
        view_->sortByColumn(column, rises ? Qt::DescendingOrder : Qt::AscendingOrder);
        view_->setCurrentIndex(view_->model()->index(before.row(), column));
    };
    new QShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_O, view_, view_, sortByCurrentColumn, Qt::WidgetShortcut);
    filter_->setPlaceholderText(tr("Filter"));
    filter_->setAccessibleName(tr("Filter for %1").arg(title));
    filter_->setClearButtonEnabled(true);

    toolRow_->setContentsMargins(6, 6, 6, 4);
    toolRow_->setSpacing(8);
    toolRow_->addWidget(filter_, 1);
    toolRow_->addWidget(markedOnly_);
    if (markedOnly.isEmpty())
        markedOnly_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(toolRow_);
    layout->addWidget(view_, 1);

    const auto applyFilters = [this, model] { model->setFilter(filter_->text(), markedOnly_->isChecked()); };
    connect(filter_, &QLineEdit::textChanged, this, applyFilters);
    connect(markedOnly_, &QCheckBox::toggled, this, applyFilters);
    connect(model, &QAbstractItemModel::modelReset, this, &TablePane::fitColumns);
    connect(model, &QAbstractItemModel::dataChanged, this, &TablePane::fitColumns);
}

void TablePane::clearFilters() {
    filter_->clear();
    markedOnly_->setChecked(false);
    view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);

    fitted_ = false;
    fitColumns();
}

/// Columns widen as their contents need, and never narrow, so that they do not jump about with the selection.
void TablePane::fitColumns() {
    if (!isVisible())
        return;
    constexpr int widest = 260;
    const QAbstractItemModel& model = *view_->model();
    const int first = std::max(0, view_->rowAt(0));
    const int last = std::min(model.rowCount(), first + 30);
    for (int column = 0; column < model.columnCount(); ++column) {
        int width = view_->horizontalHeader()->sectionSizeHint(column) + 14;
        for (int row = first; row < last; ++row)
            width = std::max(width, fontMetrics().horizontalAdvance(model.index(row, column).data().toString()) + 20);
        view_->setColumnWidth(column, std::max(std::min(width, widest), fitted_ ? view_->columnWidth(column) : 0));
    }
    fitted_ = true;
}

void TablePane::showEvent(QShowEvent*) {
    fitColumns();
}

} // namespace paretoscope
