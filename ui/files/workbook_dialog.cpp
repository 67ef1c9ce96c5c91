#include "ui/files/workbook_dialog.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QListWidget>
#include <QPushButton>
#include <QTableWidget>

namespace paretoscope {
namespace {

using SheetRole = SheetChoice::Role;

/// In the order of the roles, without the automatic one.
QStringList sheetRoleTitles() {
    return {WorkbookDialog::tr("arcs (lanes or links)"), WorkbookDialog::tr("nodes (sites or places)"),
            WorkbookDialog::tr("demands between nodes"), WorkbookDialog::tr("a matrix of costs"),
            WorkbookDialog::tr("nothing to read")};
}

std::vector<std::pair<std::string, QString>> columnRolesFor(SheetRole role) {

    if (role == SheetRole::demands)
        return {{"from", WorkbookDialog::tr("origin")},
                {"to", WorkbookDialog::tr("destination")},
                {"amount", WorkbookDialog::tr("amount")},
                {"nothing", WorkbookDialog::tr("not read")}};
    std::vector<std::pair<std::string, QString>> roles;
    if (role == SheetRole::arcs)
        roles = {{"from", WorkbookDialog::tr("from node")},
                 {"to", WorkbookDialog::tr("to node")},
                 {"lower", WorkbookDialog::tr("lower bound")}};
    else
        roles = {{"node", WorkbookDialog::tr("node")},
                 {"label", WorkbookDialog::tr("label")},
                 {"supply", WorkbookDialog::tr("supply")},
                 {"demand", WorkbookDialog::tr("demand")},
                 {"lat", WorkbookDialog::tr("latitude")},
                 {"lon", WorkbookDialog::tr("longitude")},
                 {"x", QStringLiteral("x")},
                 {"y", QStringLiteral("y")},
                 {"zone", WorkbookDialog::tr("zone")}};
    roles.insert(roles.end(), {{"capacity", WorkbookDialog::tr("capacity")},
                               {"attribute", WorkbookDialog::tr("attribute")},
                               {"nothing", WorkbookDialog::tr("not read")}});
    return roles;
}

} // namespace

WorkbookDialog::WorkbookDialog(const QString& fileName, std::vector<SheetPreview> sheets, QWidget* parent)
    : QDialog(parent), sheets_(std::move(sheets)), list_(new QListWidget), role_(new QComboBox),
      table_(new QTableWidget), meaning_(faintLabel()) {
    setWindowTitle(tr("What the Sheets Hold"));
    setAttribute(Qt::WA_DeleteOnClose);
    for (const SheetPreview& sheet : sheets_) {
        found_.push_back(sheet.choice);
        list_->addItem(QString());
    }
    list_->setObjectName("sheets");
    list_->setAccessibleName(tr("Sheets"));
    list_->setFixedWidth(30 * fontMetrics().horizontalAdvance(u'n'));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSpacing(3);
    role_->setObjectName("sheetRole");
    role_->addItems(sheetRoleTitles());
    table_->setAccessibleName(tr("The first rows"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->horizontalHeader()->hide();
    table_->verticalHeader()->hide();
    meaning_->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Open)->setObjectName("import");
    buttons->button(QDialogButtonBox::Open)->setDefault(true);
    QLabel* holds = plainLabel(tr("This sheet &holds"));
    holds->setBuddy(role_);

    auto* grid = new QGridLayout(this);
    grid->addWidget(plainLabel(tr("%1 will be read like this. Change whatever is not as you meant it.").arg(fileName)),
                    0, 0, 1, 4);
    grid->addWidget(list_, 1, 0, 3, 1);
    grid->addWidget(holds, 1, 1);
    grid->addWidget(role_, 1, 2);
    grid->addWidget(table_, 2, 1, 1, 3);
    grid->addWidget(meaning_, 3, 1, 1, 3);
    grid->addWidget(buttons, 4, 0, 1, 4);
    grid->setColumnStretch(3, 1);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &QListWidget::currentRowChanged, this, &WorkbookDialog::showSheet);
    connect(role_, &QComboBox::activated, this, [this](int index) {
        current().choose({static_cast<SheetRole>(index + 1)});
        showSheet();
    });
    resize(1100, 480);
    list_->setCurrentRow(0);
}

SheetPreview& WorkbookDialog::current() {
    return sheets_[std::max(list_->currentRow(), 0)];
}

std::map<std::string, SheetChoice> WorkbookDialog::changedChoices() const {
    std::map<std::string, SheetChoice> choices;
    for (std::size_t index = 0; index < sheets_.size(); ++index)
        if (sheets_[index].choice != found_[index])
            choices[sheets_[index].name] = sheets_[index].choice;
    return choices;
}

void WorkbookDialog::addRoleBox(int column) {
    auto* box = new QComboBox;
    box->setObjectName(QStringLiteral("role%1").arg(column));
    box->setAccessibleName(tr("Meaning of column %1").arg(column + 1));
    for (const auto& [role, title] : columnRolesFor(current().choice.role))
        box->addItem(title, text(role));
    box->setCurrentIndex(box->findData(text(current().roles[column])));
    table_->setCellWidget(0, column, box);
    table_->setColumnWidth(column, std::max(table_->columnWidth(column), box->sizeHint().width()));
    const auto take = [this, column](const std::string& role) {
        SheetChoice choice = current().choice;
        if (role != "attribute" && role != "nothing")
            std::erase_if(choice.columns, [&](const auto& other) { return other.second == role; });
        choice.columns[current().rows[0][column]] = role;
        current().choose(choice);
        showSheet();
    };
    // Afterwards, since the box itself is replaced.
    connect(box, &QComboBox::activated, this, [this, box, take] {
        QMetaObject::invokeMethod(
            this, [take, role = box->currentData().toString().toStdString()] { take(role); }, Qt::QueuedConnection);
    });
}

void WorkbookDialog::showSheet() {
    const auto titleOf = [](const SheetPreview& sheet) {
        return sheetRoleTitles().at(static_cast<int>(sheet.choice.role) - 1);
    };
    for (int index = 0; index < list_->count(); ++index)
        list_->item(index)->setText(tr("%1, rows: %L2\n    %3")
                                        .arg(text(sheets_[index].name))
                                        .arg(std::max(sheets_[index].rowCount, 0))
                                        .arg(titleOf(sheets_[index])));
    const SheetPreview& sheet = current();
    role_->setCurrentIndex(static_cast<int>(sheet.choice.role) - 1);
    constexpr int mostColumns = 200;
    const int columns = std::min(sheet.rows.empty() ? 0 : static_cast<int>(sheet.rows[0].size()), mostColumns);
    table_->clear();
    table_->setRowCount(0);
    table_->setRowCount(static_cast<int>(sheet.rows.size()) + 1);
    table_->setColumnCount(columns);
    QFont bold = font();
    bold.setBold(true);
    for (int row = 0; row < std::ssize(sheet.rows); ++row) {
        for (int column = 0; column < std::min<int>(columns, std::ssize(sheet.rows[row])); ++column) {
            const std::optional<Decimal> number = row > 0 ? Decimal::parse(sheet.rows[row][column]) : std::nullopt;
            auto* item =
                new QTableWidgetItem(number ? formatNumber(number->toDouble(), 12) : text(sheet.rows[row][column]));
            item->setFont(row == 0 ? bold : font());
            table_->setItem(row + 1, column, item);
        }
    }
    table_->resizeColumnsToContents();
    table_->setRowHidden(0, sheet.roles.empty());
    for (int column = 0; column < std::min<int>(columns, std::ssize(sheet.roles)); ++column)
        addRoleBox(column);
    meaning_->setText(
        sheet.choice.role == SheetRole::nodes  ? tr("A capacity limits what leaves the node. An attribute can go into "
                                                     "an objective, such as a fixed cost of opening.")
        : sheet.choice.role == SheetRole::arcs ? tr("An attribute with numbers can be an objective. One with words "
                                                    "tells arcs between the same nodes apart.")
        : sheet.choice.role == SheetRole::demands
            ? tr("Each amount goes from its origin to its destination, and all share the capacities.")
        : sheet.choice.role == SheetRole::costs ? tr("Each cell is an arc from its row to its column.")
                                                : tr("If this sheet is part of the network, say above what it holds."));
}

} // namespace paretoscope
