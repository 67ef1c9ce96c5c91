#include "ui/paint/legend.h"

#include "ui/common/geometry.h"
#include "ui/paint/point_labels.h"

#include <QFontMetricsF>
#include <QPainter>

namespace paretoscope {
namespace {

void paintSwatch(QPainter& painter, QPointF at, const LegendRow& row, const Colours& colours) {
    if (const auto* marker = std::get_if<Marker>(&row.swatch)) {
        paintPoint(painter, at, markerRadius, *marker, colours);
    } else if (const auto* area = std::get_if<LegendRow::Area>(&row.swatch)) {
        painter.fillRect(QRectF(at - QPointF(7, 6), QSizeF(14, 12)), area->fill);
    } else if (const auto* dot = std::get_if<LegendRow::Dot>(&row.swatch)) {
        paintMarker(painter, at, markerRadius, dot->colour, dot->colour);
    } else if (const auto* stroke = std::get_if<LegendRow::Stroke>(&row.swatch)) {
        for (const int side : {-1, 1}) {
            painter.setPen(QPen(side < 0 ? stroke->left : stroke->right, 2.25, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(at, at + QPointF(8 * side, 0));
        }
    } else if (const auto* layer = std::get_if<ChartLayer>(&row.swatch)) {
        paintMark(painter, at, *layer, colours);
    }
}

} // namespace

Legend::Legend(std::vector<LegendRow> rows, const QFont& font, double room) : rows_(std::move(rows)) {
    const QFontMetricsF metrics(font);
    rowHeight_ = metrics.height() + (rows_.size() > 3 ? 1 : 4);
    for (const LegendRow& row : rows_)
        if (const auto* layer = std::get_if<ChartLayer>(&row.swatch); layer && layer->series && layer->isLine())
            swatchWidth_ = 2 * seriesSwatchReach + 8;
    widths_.reserve(rows_.size());
    for (LegendRow& row : rows_) {
        const QString caveat = row.caveat.isEmpty() ? QString() : QStringLiteral(" (%1)").arg(row.caveat);
        const double left = room - swatchWidth_ - 8 - metrics.horizontalAdvance(caveat);
        row.name = row.name.elided(font, std::max(left, 2 * metrics.height())).followedBy(caveat);
        widths_.push_back(swatchWidth_ + row.name.width(font) + 8);
    }
    arrange(1);
}

void Legend::arrange(std::size_t columns) {
    columnWidths_.assign(columns, 0);
    for (std::size_t row = 0; row < rows_.size(); ++row)
        columnWidths_[row % columns] =
            std::max(columnWidths_[row % columns], widths_[row] + (row % columns + 1 < columns ? columnGap : 0));
    const std::size_t lines = (rows_.size() + columns - 1) / columns;
    box_.setSize(
        {std::accumulate(columnWidths_.begin(), columnWidths_.end(), 0.0), rowHeight_ * static_cast<double>(lines)});
}

bool Legend::placeInside(const FreeSpace& space, Qt::Corner corner) {
    constexpr double margin = 5;
    const QRectF& area = space.frame();
    const QSizeF slack = area.size() - box_.size() - QSizeF(2 * margin, 2 * margin);
    if (slack.width() < 0 || slack.height() < 0)
        return false;
    // Each place is a share of the slack across and down, counted from the favoured corner.
    constexpr int steps = 24;
    std::vector<QPointF> places;
    places.reserve((steps + 1) * (steps + 1));
    for (int across = 0; across <= steps; ++across)
        for (int down = 0; down <= steps; ++down)
            places.emplace_back(1.0 * across / steps, 1.0 * down / steps);
    std::ranges::stable_sort(places, {}, [](QPointF place) {
        const auto isAtSide = [](double share) { return share == 0 || share == 1; };
        return lengthOf(place) + (isAtSide(place.x()) ? 0 : 1) + (isAtSide(place.y()) ? 0 : 0.6);
    });
    const bool fromRight = corner == Qt::TopRightCorner || corner == Qt::BottomRightCorner;
    const bool fromBelow = corner == Qt::BottomLeftCorner || corner == Qt::BottomRightCorner;
    std::optional<QRectF> overGuide;
    for (const QPointF place : places) {
        box_.moveTopLeft(area.topLeft() + QPointF(margin + slack.width() * (fromRight ? 1 - place.x() : place.x()),
                                                  margin + slack.height() * (fromBelow ? 1 - place.y() : place.y())));
        const FreeSpace::Content covered = space.under(box_.adjusted(-4, -4, 4, 4));
        if (covered == FreeSpace::Content::nothing)
            return true;
        if (covered == FreeSpace::Content::guide && !overGuide)
            overGuide = box_;
    }
    box_ = overGuide.value_or(box_);
    return overGuide.has_value();
}

void Legend::placeAbove(const QRectF& frame) {
    std::size_t columns = std::max<std::size_t>(rows_.size(), 1);
    for (arrange(columns); columns > 1 && box_.width() > frame.width() - 8;)
        arrange(--columns);
    box_.moveTopLeft({frame.center().x() - box_.width() / 2, frame.top() + 4});
}

void Legend::centreOver(const QRectF& area, const QRectF& frame) {
    box_.moveLeft(area.center().x() - box_.width() / 2);
    box_.moveLeft(keptWithin(box_, frame.adjusted(4, 0, -4, 0)).left());
}

void Legend::paint(QPainter& painter, const Colours& colours) const {
    if (rows_.empty())
        return;
    painter.setPen(colours.grid);
    painter.setBrush(colours.paper);
    painter.drawRoundedRect(box_, 3, 3);
    QPointF corner = box_.topLeft();
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        const std::size_t column = row % columnWidths_.size();
        if (row > 0 && column == 0)
            corner = {box_.left(), corner.y() + rowHeight_};
        paintSwatch(painter, corner + QPointF(swatchWidth_, rowHeight_) / 2, rows_[row], colours);
        painter.setPen(colours.ink);
        rows_[row].name.paint(painter, {corner + QPointF(swatchWidth_ + 2, 0), QSizeF(widths_[row], rowHeight_)},
                              Qt::AlignLeft);
        corner.rx() += columnWidths_[column];
    }
}

} // namespace paretoscope
