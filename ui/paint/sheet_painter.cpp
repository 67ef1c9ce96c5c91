#include "ui/paint/sheet_painter.h"

#include <QPainter>

#include <algorithm>
#include <numeric>

namespace paretoscope {

void paintCorner(QPainter& painter, const QRectF& box, const QString& corner, const Colours& colours) {
    if (corner.isEmpty())
        return;
    const QFontMetricsF metrics(painter.font());
    const QRectF own(box.topLeft(),
                     QSizeF(metrics.horizontalAdvance(corner) + 0.5 * metrics.height(), metrics.height()));
    painter.setPen(QPen(colours.arc, metrics.height() / 24));
    painter.drawPolyline(QPolygonF({own.topRight(), own.bottomRight(), own.bottomLeft()}));
    painter.setPen(colours.faintInk);
    painter.drawText(own, Qt::AlignCenter | Qt::TextDontClip, corner);
}

SheetPainter::SheetPainter(Sheet sheet, const QFont& font, double widestColumn, bool toWriteIn)
    : sheet_(std::move(sheet)), font_(font), isRuled_(toWriteIn || sheet_.hasCorners()), widths_(sheet_.columnCount()) {
    QFont bold = font;
    bold.setBold(true);
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    rowHeight_ = line * (sheet_.hasCorners() ? 2.2 : toWriteIn ? 1.9 : 1.3);
    const double least = toWriteIn ? widestColumn : 1.8 * line;
    for (const std::vector<Sheet::Cell>& row : sheet_.rows) {
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            const Sheet::Cell& cell = row[column];
            const double wide =
                (cell.look & Sheet::Cell::bold ? QFontMetricsF(bold) : metrics).horizontalAdvance(cell.text);
            const double cornered =
                cell.corner.isEmpty() ? 0 : std::max(metrics.horizontalAdvance(cell.corner), 2 * line);
            widths_[column] = std::clamp(std::max(wide, cornered) + line * (cell.look & Sheet::Cell::words ? 1.2 : 0.8),
                                         std::max(widths_[column], least), std::max(widestColumn, least));
        }
    }
}

QSizeF SheetPainter::size() const {
    return {std::accumulate(widths_.begin(), widths_.end(), 0.0), rowHeight_ * static_cast<double>(sheet_.rows.size())};
}

const Sheet::Cell* SheetPainter::cellAt(QPointF place) const {
    if (place.x() < 0 || place.y() < 0 || place.y() >= size().height())
        return nullptr;
    for (std::size_t column = 0; column < widths_.size(); ++column)
        if ((place.rx() -= widths_[column]) < 0)
            return &sheet_.rows[static_cast<std::size_t>(place.y() / rowHeight_)][column];
    return nullptr;
}

void SheetPainter::paint(QPainter& painter, const Colours& colours) const {
    using Cell = Sheet::Cell;
    const double line = QFontMetricsF(font_).height();
    for (std::size_t row = 0; row < sheet_.rows.size(); ++row) {
        QRectF box(0, rowHeight_ * static_cast<double>(row), 0, rowHeight_);
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            const Cell& cell = sheet_.rows[row][column];
            box.setWidth(widths_[column]);
            painter.setPen(isRuled_ || cell.look & Cell::blank ? QPen(colours.arc, line / 24) : QPen(Qt::NoPen));
            painter.setBrush(cell.look & Cell::marked ? QBrush(colours.accentWash) : QBrush());
            if (painter.pen().style() != Qt::NoPen || cell.look & Cell::marked)
                painter.drawRect(box);
            QFont font = font_;
            painter.setFont(font);
            paintCorner(painter, box, cell.corner, colours);
            if (cell.look & Cell::bold && cell.look & Cell::marked && !isRuled_) {
                painter.setPen(QPen(colours.accent, line / 12));
                painter.drawRoundedRect(box.adjusted(line / 12, line / 12, -line / 12, -line / 12), line / 5, line / 5);
            }
            font.setBold(cell.look & Cell::bold);
            painter.setFont(font);
            painter.setPen(cell.look & Cell::troubled ? colours.trouble
                           : cell.look & Cell::faint  ? colours.faintInk
                                                      : colours.ink);
            const QRectF room = box.adjusted(line * (cell.look & Cell::words ? 0.8 : 0.4),
                                             cell.corner.isEmpty() ? 0 : 0.9 * line, -0.4 * line, 0);
            painter.drawText(room,
                             (sheet_.startsLeft(row, column) ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter |
                                 Qt::TextDontClip,
                             QFontMetricsF(font).elidedText(cell.text, Qt::ElideRight, room.width() + 0.3 * line));
            box.moveLeft(box.right());
        }
        painter.setPen(QPen(colours.faintInk, line / 16));
        if (row == 1 || static_cast<int>(row) == sheet_.ruleBefore)
            painter.drawLine(QLineF(0, box.top(), box.left(), box.top()));
    }
}

} // namespace paretoscope
