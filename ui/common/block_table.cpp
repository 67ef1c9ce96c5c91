#include "ui/common/block_table.h"

#include "ui/common/wording.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QLineEdit>

#include <map>
#include <set>

namespace paretoscope {
namespace {

bool looksLikeFormula(const QString& cell) {
    return !cell.isEmpty() && QStringView(u"=+-@").contains(cell[0]);
}

/// The quoted cell that starts at `at`, which moves past it. Quotes that do not enclose a whole cell are just text.
QString takeQuoted(const QString& block, qsizetype& at) {
    QString cell;
    for (qsizetype next = at + 1; block[at] == u'"' && next + 1 < block.size(); ++next) {
        if (block[next] == u'"' && block[++next] != u'"') {
            if (block[next] != u'\t' && block[next] != u'\n')
                break;
            at = next;
            return cell;
        }
        cell += block[next];
    }
    return {};
}

} // namespace

QString spreadsheetCell(QString cell) {
    if (looksLikeFormula(cell) && !parseTypedNumber(cell))
        cell.prepend(u'\'');
    if (cell.contains(u'\t') || cell.contains(u'\n') || cell.startsWith(u'"'))
        return u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return cell;
}

QList<QStringList> parseBlock(const QString& copied) {
    QString rest = QString(copied).replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n');
    if (!rest.endsWith(u'\n'))
        rest += u'\n';
    QList<QStringList> rows;
    QStringList row;
    for (qsizetype at = 0; at < rest.size(); ++at) {
        QString cell = takeQuoted(rest, at);
        for (; rest[at] != u'\t' && rest[at] != u'\n'; ++at)
            cell += rest[at];
        row << (cell.startsWith(u'\'') && looksLikeFormula(cell.mid(1)) ? cell.mid(1) : cell.trimmed());
        if (rest[at] == u'\n')
            rows << std::exchange(row, {});
    }
    return rows;
}

bool BlockModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const QString tick = value.toInt() == Qt::Checked ? QStringLiteral("1") : QStringLiteral("0");
    setCells({{index.row(), index.column(), role == Qt::CheckStateRole ? tick : value.toString()}});
    return true;
}

BlockView::BlockView(QWidget* parent) : QTableView(parent) {
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
}

std::vector<CellEdit> BlockView::selectedCells(const QString& text) const {
    std::vector<CellEdit> cells;
    for (const QModelIndex& index : selectedIndexes())
        if (index.flags().testFlag(Qt::ItemIsEditable))
            cells.push_back({index.row(), index.column(), text});
    return cells;
}

void BlockView::commitData(QWidget* editor) {
    auto* line = qobject_cast<QLineEdit*>(editor);
    if (!line || !line->isModified())
        return;
    line->setModified(false);
    if (selectedIndexes().size() > 1 && indexWidget(currentIndex()) == editor)
        blocks().setCells(selectedCells(line->text()));
    else
        QTableView::commitData(editor);
}

void BlockView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const bool movesDown = hint == QAbstractItemDelegate::SubmitModelCache && selectedIndexes().size() <= 1;
    QTableView::closeEditor(editor, hint);
    if (const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1); movesDown && below.isValid())
        setCurrentIndex(below);
}

QString BlockView::headingOf(int column) const {
    return model()->headerData(column, Qt::Horizontal, Qt::EditRole).toString();
}

void BlockView::copy() const {
    std::map<int, std::map<int, QString>> cells;
    std::set<int> columns;
    for (const QModelIndex& index : selectedIndexes()) {
        cells[index.row()][index.column()] = spreadsheetCell(index.data(Qt::EditRole).toString());
        columns.insert(index.column());
    }
    QString block;
    const bool hasWholeRows = std::ssize(columns) == model()->columnCount();
    if (copiesHeadings && columns.size() > 1 && (hasWholeRows || std::ssize(cells) == model()->rowCount())) {
        // Ticks and results would come back as attributes if the table were pasted again.
        std::erase_if(columns, [&](int column) { return headingOf(column).isEmpty(); });
        for (const int column : columns)
            block += spreadsheetCell(headingOf(column)) + (column == *columns.rbegin() ? u'\n' : u'\t');
    }
    for (auto& [row, byColumn] : cells)
        for (const int column : columns)
            block += byColumn[column] + (column == *columns.rbegin() ? u'\n' : u'\t');
    if (!block.isEmpty())
        QApplication::clipboard()->setText(block);
}

void BlockView::paste() {
    const QString copied = QApplication::clipboard()->text();
    if (copied.isEmpty() || blocks().pasteWhole(copied))
        return;
    QList<QStringList> block = parseBlock(copied);
    const QModelIndexList selected = selectedIndexes();
    if (block.size() == 1 && block[0].size() == 1 && !selected.empty())
        return blocks().setCells(selectedCells(block[0][0]));
    const QModelIndex corner = selected.empty() ? QModelIndex() : *std::ranges::min_element(selected, std::less());
    const int top = corner.isValid() ? corner.row() : model()->rowCount();
    const int left = corner.isValid() ? corner.column() : firstPasteColumn;
    if (copiesHeadings && block.size() > 1 && block[0].size() > 1 && block[0][0] == headingOf(left) &&
        block[0][1] == headingOf(left + 1))
        block.removeFirst();
    std::vector<CellEdit> edits;
    for (int row = 0; row < block.size(); ++row)
        for (int column = 0; column < block[row].size(); ++column)
            edits.push_back({top + row, left + column, block[row][column]});
    blocks().setCells(edits);
}

void BlockView::keyPressEvent(QKeyEvent* event) {
    const bool cut = event->matches(QKeySequence::Cut);
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (cut || event->matches(QKeySequence::Copy))
        copy();
    if (cut || event->matches(QKeySequence::Delete) || event->key() == Qt::Key_Backspace)
        blocks().clearCells(selectedCells({}));
    else if (event->matches(QKeySequence::Paste))
        paste();
    else if (enter && state() != EditingState && currentIndex().flags().testFlag(Qt::ItemIsEditable))
        edit(currentIndex());
    else if (event->key() == Qt::Key_Escape)
        clearSelection();
    else if (!event->matches(QKeySequence::Copy))
        QTableView::keyPressEvent(event);
}

} // namespace paretoscope
