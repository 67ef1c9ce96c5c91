#pragma once

#include "ui/common/colours.h"
#include "ui/paint/sheet.h"

#include <QFont>
#include <QRectF>

class QPainter;

namespace paretoscope {

/// A sheet at one size of type, for paper and for slides.
class SheetPainter {
public:
    /// Words are cut short in a column that would pass `widestColumn`. One `toWriteIn` is ruled and roomy.
    SheetPainter(Sheet sheet, const QFont& font, double widestColumn, bool toWriteIn = false);

    QSizeF size() const;
    double rowHeight() const { return rowHeight_; }
    const std::vector<double>& widths() const { return widths_; }
    /// From the origin.
    void paint(QPainter& painter, const Colours& colours) const;
    /// Null outside it.
    const Sheet::Cell* cellAt(QPointF place) const;
    const Sheet& sheet() const { return sheet_; }

private:
    Sheet sheet_;
    QFont font_;
    bool isRuled_;
    double rowHeight_;
    std::vector<double> widths_;
};

/// A cell's corner, in the painter's font, with the lines that set it apart.
void paintCorner(QPainter& painter, const QRectF& box, const QString& corner, const Colours& colours);

} // namespace paretoscope
