#include "ui/controls/sheet_view.h"

#include "ui/common/block_table.h"
#include "ui/common/colours.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/paint/sheet_painter.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QTimer>

namespace paretoscope {

namespace {

/// Painted as cells are: a style sheet would override the model's colours.
class FlatHeader : public QHeaderView {
public:
    explicit FlatHeader(Qt::Orientation orientation) : QHeaderView(orientation) { setSectionsClickable(true); }

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override {
        const Colours colours = Colours::of(QApplication::palette());
        const auto datum = [&](int role) { return model()->headerData(section, orientation(), role); };
        painter->fillRect(box, datum(Qt::BackgroundRole).isValid() ? datum(Qt::BackgroundRole).value<QColor>()
                                                                   : colours.paper);
        painter->setPen(colours.faintInk);
        painter->setFont(font());
        painter->drawText(
            box.adjusted(8, 0, -8, 0), datum(Qt::TextAlignmentRole).toInt(),
            fontMetrics().elidedText(datum(Qt::DisplayRole).toString(), Qt::ElideMiddle, box.width() - 16));
    }
};

} // namespace

/// The sheet's first row and first column are the view's headers, so that they stay in sight.
class SheetView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void show(Sheet next) {
        const bool sameShape =
            next.rows.size() == sheet.rows.size() && next.columnCount() == sheet.columnCount() && rowCount() > 0;
        if (!sameShape)
            beginResetModel();
        sheet = std::move(next);
        if (!sameShape)
            return endResetModel();
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }

    int rowCount(const QModelIndex& = {}) const override {
        return std::max(0, static_cast<int>(sheet.rows.size()) - 1);
    }
    int columnCount(const QModelIndex& = {}) const override { return std::max(0, sheet.columnCount() - 1); }
    QVariant data(const QModelIndex& at, int role) const override {
        return describe(at.row() + 1, at.column() + 1, role);
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (section >= (orientation == Qt::Horizontal ? columnCount() : rowCount()))
            return {};
        return orientation == Qt::Horizontal ? describe(0, section + 1, role) : describe(section + 1, 0, role);
    }

    Qt::ItemFlags flags(const QModelIndex& at) const override {
        const bool isBlank = at.isValid() && sheet.rows[at.row() + 1][at.column() + 1].look & Sheet::Cell::blank;
        return QAbstractTableModel::flags(at) | (isBlank ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }
    bool setData(const QModelIndex& at, const QVariant& value, int) override {
        // Once the editor has closed, since the answer brings another sheet.
        auto* view = static_cast<SheetView*>(QObject::parent());
        if (const QString typed = value.toString().trimmed(); !typed.isEmpty())
            QTimer::singleShot(0, view, [=] { emit view->cellTyped(at.row() + 1, at.column() + 1, typed); });
        return true;
    }

    Sheet sheet;

private:
    QVariant describe(int row, int column, int role) const {
        const Sheet::Cell& cell = sheet.rows[row][column];
        const Colours colours = Colours::of(QApplication::palette());
        QFont bold;
        bold.setBold(true);
        switch (role) {
        case Qt::DisplayRole:
            return cell.text;
        case Qt::ToolTipRole:
            return cell.text.size() > 16 ? asRichText(cell.text) : QVariant();
        case Qt::TextAlignmentRole:
            return static_cast<int>((sheet.startsLeft(row, column) ? Qt::AlignLeft : Qt::AlignRight) |
                                    (cell.corner.isEmpty() ? Qt::AlignVCenter : Qt::AlignBottom));
        case Qt::BackgroundRole:
            return cell.look & Sheet::Cell::marked ? colours.accentWash : QVariant();
        case Qt::ForegroundRole:
            return cell.look & Sheet::Cell::troubled ? colours.trouble
                   : cell.look & Sheet::Cell::faint  ? colours.faintInk
                                                     : QVariant();
        case Qt::FontRole:
            return cell.look & Sheet::Cell::bold ? bold : QVariant();
        default:
            return {};
        }
    }
};

SheetView::SheetView(QWidget* parent) : QTableView(parent), model_(new Model(this)) {
    setHorizontalHeader(new FlatHeader(Qt::Horizontal));
    setVerticalHeader(new FlatHeader(Qt::Vertical));
    setModel(model_);
    styleTable(*this);
    verticalHeader()->show();
    setCornerButtonEnabled(false);
    corner_ = faintLabel({}, this);
    corner_->setObjectName("corner");
    corner_->setIndent(8);
    setSelectionMode(NoSelection);
    setEditTriggers(AnyKeyPressed | DoubleClicked | EditKeyPressed);
    setVerticalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Expanding);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(8);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& at) { choose(at.row() + 1, at.column() + 1); });
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) { choose(0, column + 1); });
    connect(verticalHeader(), &QHeaderView::sectionClicked, this, [this](int row) { choose(row + 1, 0); });
}

const Sheet& SheetView::sheet() const {
    return model_->sheet;
}

void SheetView::choose(int row, int column) {
    if (clickable_)
        emit cellChosen(Sheet::Cell(sheet().rows[row][column]));
}

void SheetView::setSheet(Sheet next, bool clickable) {
    clickable_ = clickable;
    setAccessibleName(next.title);
    setToolTip(asRichText(next.title));
    setFocusPolicy(clickable ? Qt::StrongFocus : Qt::TabFocus);
    viewport()->setCursor(clickable ? Qt::PointingHandCursor : Qt::ArrowCursor);
    model_->show(std::move(next));
    fit();
    // Once the layout has given the view its size.
    QTimer::singleShot(0, this, &SheetView::revealMarks);
}

void SheetView::setZoom(double zoom) {
    if (std::exchange(zoom_, zoom) == zoom)
        return;
    QFont type = QApplication::font();
    type.setPixelSize(qRound(zoom * QFontInfo(type).pixelSize()));
    // Under a style sheet, children inherit no font.
    for (QWidget* part : QList<QWidget*>{horizontalHeader(), verticalHeader(), corner_, viewport(), this})
        part->setFont(zoom == 1 ? QApplication::font() : type);
}

void SheetView::revealMarks() {
    const auto [row, column] = sheet().focus();
    const QModelIndex notable = model_->index(row - 1, column - 1);
    scrollTo(notable);
    // The rows may have changed places under the keyboard's cursor.
    if (clickable_ && notable.isValid() && state() != EditingState &&
        sheet().rows[row][column].look & (Sheet::Cell::blank | Sheet::Cell::marked))
        setCurrentIndex(notable);
    else if (clickable_ && !currentIndex().isValid())
        setCurrentIndex(model_->index(0, 0));
}

void SheetView::fit() {
    const QFontMetrics metrics = fontMetrics();
    const bool hasCorners = sheet().hasCorners();
    verticalHeader()->setDefaultSectionSize(metrics.height() * (hasCorners ? 2 : 1) + 5);
    horizontalHeader()->setFixedHeight(metrics.height() + 5);
    for (int column = 0; column < sheet().columnCount(); ++column) {
        int width = (hasCorners ? 3 : 2) * metrics.height() - 6;
        for (const std::vector<Sheet::Cell>& row : sheet().rows)
            width = std::max(width, std::max(metrics.horizontalAdvance(row[column].text),
                                             metrics.horizontalAdvance(row[column].corner)) *
                                        (row[column].look & Sheet::Cell::bold ? 8 : 7) / 7);
        // Words may be cut short; a figure never is.
        width = (column == 0 || sheet().readsLeftToRight
                     ? std::min(width, (sheet().columnCount() == 2 ? 30 : 16) * metrics.height())
                     : width) +
                19;
        if (column > 0) {
            setColumnWidth(column - 1, width);
        } else {
            verticalHeader()->setFixedWidth(width);
            corner_->setGeometry(0, 0, width, metrics.height() + 5);
            corner_->setText(sheet().rows[0][0].text);
        }
    }
    updateGeometries();
    updateGeometry();
}

QSize SheetView::sizeHint() const {
    return {verticalHeader()->width() + horizontalHeader()->length() + verticalScrollBar()->sizeHint().width() + 2,
            horizontalHeader()->height() + verticalHeader()->length() + horizontalScrollBar()->sizeHint().height() + 2};
}

void SheetView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange && corner_)
        fit();
}

/// Round the cells with corners, and round the blanks.
void SheetView::paintRules(QPainter& painter) const {
    const Colours colours = Colours::of(QApplication::palette());
    for (int row = 0; row < model_->rowCount(); ++row) {
        for (int column = 0; column < model_->columnCount(); ++column) {
            const Sheet::Cell& cell = sheet().rows[row + 1][column + 1];
            if (cell.corner.isEmpty() && !(cell.look & Sheet::Cell::blank))
                continue;
            const QRect box = visualRect(model_->index(row, column));
            painter.setPen(colours.arc);
            painter.drawRect(cell.corner.isEmpty() ? box.adjusted(2, 2, -3, -3) : box);
            paintCorner(painter, box, cell.corner, colours);
        }
    }
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    const Colours colours = Colours::of(QApplication::palette());
    QPainter painter(viewport());
    paintRules(painter);
    painter.setPen(colours.arc);
    if (const int row = sheet().ruleBefore - 1; row > 0 && row < model_->rowCount())
        painter.drawLine(0, rowViewportPosition(row), horizontalHeader()->length() - horizontalOffset(),
                         rowViewportPosition(row));
    painter.setPen(colours.efficient);
    if (hasFocus() && currentIndex().isValid())
        painter.drawRect(visualRect(currentIndex()).adjusted(0, 0, -1, -1));
}

void SheetView::copy() const {
    QString block;
    for (const std::vector<Sheet::Cell>& row : sheet().rows)
        for (const Sheet::Cell& cell : row)
            block += spreadsheetCell(cell.wholeText()) + (&cell == &row.back() ? u'\n' : u'\t');
    QApplication::clipboard()->setText(block);
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copy();
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space) &&
             currentIndex().isValid() && state() != EditingState)
        choose(currentIndex().row() + 1, currentIndex().column() + 1);
    else
        QTableView::keyPressEvent(event);
    viewport()->update();
}

} // namespace paretoscope
