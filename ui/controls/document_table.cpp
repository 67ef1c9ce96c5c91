#include "ui/controls/document_table.h"

#include "ui/common/colours.h"

#include <QApplication>
#include <QPalette>

#include <algorithm>
#include <cmath>

namespace paretoscope {

DocumentTable::DocumentTable(Document& document, QObject* parent) : BlockModel(parent), document_(document) {
    connect(&document, &Document::opened, this, [this] {
        sortColumn_ = -1;
        reload();
    });
    connect(&document, &Document::edited, this, [this] {
        // As in a spreadsheet, a row that is being edited does not run away from under the cursor.
        if (!items_.empty() && itemCount() == listedAmong_ && headings() == headings_)
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        else
            reload();
    });
    connect(&document.exploration(), &Exploration::selectionChanged, this, &DocumentTable::followSelection);
}

QVariant DocumentTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const Heading& heading = headings_[section];
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((heading.numeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    if (role == Qt::EditRole && (heading.input == Input::typed || heading.input == Input::computed))
        return heading.title;
    if (role == Qt::ToolTipRole && !heading.toolTip.isEmpty())
        return heading.toolTip;
    const QString arrow = section != sortColumn_ ? QString() : sortOrder_ == Qt::AscendingOrder ? tr(" ▴") : tr(" ▾");
    return role == Qt::DisplayRole ? heading.title + arrow : QVariant();
}

QVariant DocumentTable::data(const QModelIndex& index, int role) const {
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    // Another table may be told of an edit first, and make this one's view look before it has been told.
    if (itemAt(index.row()) >= itemCount())
        return {};
    if (role == Qt::EditRole)
        return typedText(itemAt(index.row()), index.column());
    if (role == Qt::ForegroundRole &&
        (isFaint(itemAt(index.row())) || headings_[index.column()].input == Input::computed))
        return Colours::of(QApplication::palette()).faintInk;
    if (role == Qt::BackgroundRole && isMarked(itemAt(index.row())))
        return Colours::of(QApplication::palette()).accentWash;
    const bool ticked = headings_[index.column()].input == Input::ticked;
    if (role == Qt::CheckStateRole && ticked)
        return cell(itemAt(index.row()), index.column()).toBool() ? Qt::Checked : Qt::Unchecked;
    if (role != Qt::DisplayRole || ticked)
        return {};
    const QVariant value = cell(itemAt(index.row()), index.column());
    return value.typeId() == QMetaType::Double
               ? formatNumber(value.toDouble(), headings_[index.column()].followsSelection ? 7 : 15)
               : value;
}

Qt::ItemFlags DocumentTable::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    const Input input = headings_[index.column()].input;
    return BlockModel::flags(index) | (input == Input::typed    ? Qt::ItemIsEditable
                                       : input == Input::ticked ? Qt::ItemIsUserCheckable
                                                                : Qt::NoItemFlags);
}

QString DocumentTable::typedText(int item, int column) const {
    const QVariant value = cell(item, column);
    return value.typeId() == QMetaType::Double && std::isfinite(value.toDouble())
               ? typedNumber(Decimal::fromDouble(value.toDouble()))
               : value.toString();
}

bool DocumentTable::matches(int item) const {
    const bool mayBeNumber = filter_.front().isDigit() || filter_.front() == u'-';
    for (int column = 0; column < columnCount(); ++column)
        if ((mayBeNumber || !headings_[column].numeric) && headings_[column].input != Input::ticked &&
            cell(item, column).toString().contains(filter_, Qt::CaseInsensitive))
            return true;
    return false;
}

std::vector<int> DocumentTable::chooseItems() const {
    std::vector<int> items;
    for (int item = 0, count = itemCount(); item < count; ++item)
        if ((!markedOnly_ || isMarked(item)) && (filter_.isEmpty() || matches(item)))
            items.push_back(item);
    if (sortColumn_ < 0 || sortColumn_ >= columnCount())
        return items;
    // Numbers first, also names that are numbers; then other names; empty cells last.
    std::vector<std::tuple<int, double, QString>> keys(std::max(itemCount(), 0));
    for (const int item : items) {
        const QVariant value = cell(item, sortColumn_);
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        const QString name = isNumber ? QString() : value.toString().toCaseFolded();
        isNumber = isNumber && !std::isnan(number);
        keys[item] = {isNumber                           ? 0
                      : !name.isEmpty()                  ? 1
                      : sortOrder_ == Qt::AscendingOrder ? 2
                                                         : -1,
                      isNumber ? number : 0, name};
    }
    std::ranges::stable_sort(
        items, [&](int a, int b) { return sortOrder_ == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a]; });
    return items;
}

void DocumentTable::reload() {
    listedAmong_ = itemCount();
    std::vector<Heading> next = itemCount() >= 0 ? headings() : std::vector<Heading>();
    if (next == headings_) {
        // The same rows keep the view's scroll position and selection.
        if (std::vector<int> items = chooseItems(); items == items_) {
            if (!items_.empty())
                emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
            return;
        }
    }
    beginResetModel();
    headings_ = std::move(next);
    items_ = chooseItems();
    endResetModel();
}

void DocumentTable::followSelection() {
    const bool orderFollows =
        sortColumn_ >= 0 && sortColumn_ < columnCount() && headings_[sortColumn_].followsSelection;
    if (markedOnly_ || orderFollows || (itemCount() >= 0 && headings() != headings_))
        reload();
    else if (!items_.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void DocumentTable::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    reload();
    if (columnCount() > 0)
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

void DocumentTable::setFilter(const QString& text, bool markedOnly) {
    filter_ = text.trimmed();
    markedOnly_ = markedOnly;
    reload();
}

} // namespace paretoscope
