#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

namespace paretoscope {

namespace {

/// Flat cells with room at their sides, so that a number does not run into the text beside it.
class CellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);

        const bool selected = cell.state.testFlag(QStyle::State_Selected);
        painter->fillRect(cell.rect, selected ? cell.palette.highlight() : cell.backgroundBrush);
        // A marked row is told by more than its tint. In a tableau, which has a column of names, bold type does that.
        if (index.column() == 0 && static_cast<const QTableView*>(parent())->verticalHeader()->isHidden() &&
            cell.backgroundBrush.style() != Qt::NoBrush)
            painter->fillRect(cell.rect.x(), cell.rect.y() + 2, 3, cell.rect.height() - 4, cell.palette.text());
        if (cell.features.testFlag(QStyleOptionViewItem::HasCheckIndicator)) {
            QStyle& style = *cell.widget->style();
            cell.rect = style.subElementRect(QStyle::SE_ItemViewItemCheckIndicator, &cell, cell.widget);
            cell.state |= cell.checkState == Qt::Checked ? QStyle::State_On : QStyle::State_Off;
            return style.drawPrimitive(QStyle::PE_IndicatorItemViewItemCheck, &cell, painter, cell.widget);
        }
        painter->setFont(cell.font);
        painter->setPen(cell.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        const QRect inner = cell.rect.adjusted(8, 0, -8, 0);
        painter->drawText(inner, static_cast<int>(cell.displayAlignment) | Qt::TextSingleLine,
                          cell.fontMetrics.elidedText(cell.text, Qt::ElideRight, inner.width()));
    }
};

} // namespace

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* faintLabel(const QString& text, QWidget* parent) {
    QLabel* label = plainLabel(text, parent);
    label->setProperty("faint", true);
    return label;
}

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
}

void leaveUndoToWindow(QLineEdit& field) {
    struct Filter : QObject {
        using QObject::QObject;
        bool eventFilter(QObject* watched, QEvent* event) override {
            if (event->type() != QEvent::ShortcutOverride || static_cast<QLineEdit*>(watched)->isModified())
                return false;
            const auto* key = static_cast<QKeyEvent*>(event);
            return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        }
    };
    field.installEventFilter(new Filter(&field));
}

void styleTable(QTableView& table) {
    table.setFrameShape(QFrame::NoFrame);
    table.setItemDelegate(new CellDelegate(&table));
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.verticalHeader()->hide();
    table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 8);
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setResizeContentsPrecision(60);
}

} // namespace paretoscope
