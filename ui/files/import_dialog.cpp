#include "ui/files/import_dialog.h"

#include "core/io/common/table_cells.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace paretoscope {

ImportDialog::ImportDialog(const QString& fileName, std::vector<std::vector<std::string>> rows, QWidget* parent)
    : QDialog(parent), rows_(std::move(rows)), table_(new QTableWidget),
      headings_(new QCheckBox(tr("The first row holds &headings"))),
      matrix_(new QCheckBox(tr("It is a &matrix: the costs from each row to each column"))) {
    setWindowTitle(tr("What Do the Columns Hold?"));
    setAttribute(Qt::WA_DeleteOnClose);
    constexpr int mostColumns = 200;
    const int columns = std::min(static_cast<int>(rows_[0].size()), mostColumns);
    table_->setAccessibleName(tr("The first rows"));
    table_->setColumnCount(columns);
    table_->setRowCount(static_cast<int>(rows_.size()) + 1);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->horizontalHeader()->hide();
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setDefaultSectionSize(9 * fontMetrics().height());
    for (int column = 0; column < columns; ++column) {
        QComboBox* role = roles_.emplace_back(new QComboBox);
        role->setObjectName(QStringLiteral("role%1").arg(column));
        role->setAccessibleName(tr("Meaning of column %1").arg(column + 1));
        for (const auto& [title, name] : {std::pair{tr("an attribute"), ""},
                                          {tr("from node"), "from"},
                                          {tr("to node"), "to"},
                                          {tr("capacity"), "capacity"},
                                          {tr("lower bound"), "lower"}})
            role->addItem(title, QLatin1String(name).toString());
        role->setCurrentIndex(column < 2 ? column + 1 : 0);
        connect(role, &QComboBox::activated, this, [this, role](int chosen) {
            for (QComboBox* other : roles_)
                if (other != role && other->currentIndex() == chosen)
                    other->setCurrentIndex(0);
            refresh();
        });
        table_->setCellWidget(0, column, role);
        for (int row = 0; row < std::ssize(rows_); ++row)
            table_->setItem(
                row + 1, column,
                new QTableWidgetItem(column < std::ssize(rows_[row]) ? text(rows_[row][column]) : QString()));
    }
    headings_->setObjectName("hasHeadings");
    headings_->setChecked(
        std::ranges::none_of(rows_[0], [](const std::string& cell) { return parseCellNumber(cell).has_value(); }));
    matrix_->setObjectName("isMatrix");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    (open_ = buttons->button(QDialogButtonBox::Open))->setObjectName("import");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QLabel* request = plainLabel(
        tr("%1 has no columns headed “from” and “to”. Say which columns hold the two ends of each arc.").arg(fileName));
    request->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    for (QWidget* part : QList<QWidget*>{request, table_, headings_, matrix_, buttons})
        layout->addWidget(part);
    for (const QCheckBox* box : {headings_, matrix_})
        connect(box, &QCheckBox::toggled, this, &ImportDialog::refresh);
    resize(760, 440);
    refresh();
}

TableLayout ImportDialog::chosenLayout() const {
    TableLayout layout{{}, headings_->isChecked(), matrix_->isChecked()};
    for (std::size_t column = 0; column < roles_.size() && !layout.isMatrix; ++column)
        if (roles_[column]->currentIndex() > 0)
            layout.columns[roles_[column]->currentData().toString().toStdString()] =
                layout.hasHeadings && !rows_[0][column].empty() ? rows_[0][column] : std::to_string(column + 1);
    return layout;
}

void ImportDialog::refresh() {
    const TableLayout layout = chosenLayout();
    QFont first = font();
    first.setBold(layout.hasHeadings || layout.isMatrix);
    for (int column = 0; column < table_->columnCount(); ++column)
        table_->item(1, column)->setFont(first);
    table_->setRowHidden(0, layout.isMatrix);
    headings_->setEnabled(!layout.isMatrix);
    open_->setEnabled(layout.isMatrix || (layout.columns.contains("from") && layout.columns.contains("to")));
}

} // namespace paretoscope
