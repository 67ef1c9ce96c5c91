#pragma once

#include "ui/paint/free_space.h"
#include "ui/paint/markers.h"
#include "ui/paint/styled_text.h"

#include <variant>

namespace paretoscope {

struct LegendRow {
    struct Area {
        QColor fill;
    };
    struct Dot {
        QColor colour;
    };
    /// A piece of the frontier's own line, whose halves may differ.
    struct Stroke {
        QColor left;
        QColor right;
    };

    StyledText name{};
    std::variant<std::monostate, Marker, Area, Dot, Stroke, ChartLayer> swatch{};
    /// Follows the name in brackets, and is never shortened.
    QString caveat{};
};

/// The key to a chart. Painting and pgfplots both go by it, so they agree in its rows, their order and its place.
class Legend {
public:
    static constexpr double columnGap = 10;

    Legend() = default;
    /// In one column, which is to be no wider than `room`.
    Legend(std::vector<LegendRow> rows, const QFont& font, double room);

    /// Finds a place that covers no point, as near to a corner as can be, and best to `corner`. False if there is none.
    bool placeInside(const FreeSpace& space, Qt::Corner corner);
    /// At the top of the frame, in as many columns as fit, which are filled row by row.
    void placeAbove(const QRectF& frame);
    /// Moves it sideways, towards the middle of the area.
    void centreOver(const QRectF& area, const QRectF& frame);
    void paint(QPainter& painter, const Colours& colours) const;

    /// With their caveats in their names.
    const std::vector<LegendRow>& rows() const { return rows_; }
    const QRectF& box() const { return box_; }
    int columnCount() const { return static_cast<int>(columnWidths_.size()); }
    double rowHeight() const { return rowHeight_; }
    double swatchWidth() const { return swatchWidth_; }

private:
    void arrange(std::size_t columns);

    std::vector<LegendRow> rows_;
    std::vector<double> widths_;
    std::vector<double> columnWidths_;
    double rowHeight_ = 0;
    double swatchWidth_ = 24;
    QRectF box_;
};

} // namespace paretoscope
