#include "core/decide/comparison.h"
#include "ui/common/geometry.h"
#include "ui/frontier/many_picture.h"
#include "ui/paint/frontier_marks.h"
#include "ui/paint/markers.h"
#include "ui/paint/pens.h"

#include <QPainter>

// The view with an axis for each objective, on which limits can be dragged.
namespace paretoscope {

void ManyPicture::paintParallel(QPainter& painter, const QRectF& frame) {
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const int count = frontier.objectiveCount();
    const double side = std::min(frame.width() / (2 * count), 4.5 * line);
    const double pitch = (frame.width() - 2 * side) / (count - 1);
    double longestName = 0;
    for (const Objective& objective : frontier.objectives)
        longestName = std::max(longestName, metrics.horizontalAdvance(FrontierWording::goal(objective)));
    const bool turnsNames = pitch - 6 < std::min(longestName, 6 * line);
    const double nameRoom = turnsNames ? std::min(longestName, frame.height() / 3) : line;
    const QRectF area = area_ = frame.adjusted(side, 8, -side, -nameRoom - 10);
    const auto lineOf = [&](const std::vector<double>& values) {
        QPolygonF places;
        for (int k = 0; k < count; ++k)
            places << placeOnAxis(k, values[k]);
        return places;
    };
    constexpr int mostSmooth = 1500;
    painter.setRenderHint(QPainter::Antialiasing, frontier.pointCount() <= mostSmooth);
    for (int point = 0; point < frontier.pointCount(); ++point) {
        painter.setOpacity(opacityOf(point) * std::clamp(5 / std::sqrt(frontier.pointCount()), 0.1, 0.9));
        painter.setPen(QPen(colours.efficient, frontier.pointCount() < 60 ? 1.5 : 1,
                            frontier.points[point].proven ? Qt::SolidLine : Qt::DotLine));
        painter.drawPolyline(shapes_[point] = lineOf(frontier.points[point].values));
    }
    painter.setOpacity(1);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto highlight = [&](const std::vector<double>& values, const QPen& pen) {
        painter.setPen(pen);
        painter.drawPolyline(lineOf(values));
    };
    for (const OtherFrontier& other : otherFrontiers()) {
        const ChartLayer marker = other.look(ChartLayer::Shape::diamonds);
        QPen pen = penOf(other.look(ChartLayer::Shape::dashes), colours);
        pen.setWidthF(1);
        pen.setColor(Colours::translucent(pen.color(), 0.7F));
        for (const std::vector<double>& point : other.points) {
            highlight(point, pen);
            // Between the axes, where no tick's label lies over it.
            const QPolygonF corners = lineOf(point);
            if (other.points.size() <= 60)
                paintMark(painter, (3 * corners[0] + corners[1]) / 4, marker, colours);
        }
    }
    for (std::size_t rank = 0; !step && rank < marks.users.size(); ++rank)
        highlight(frontier.points[marks.users[rank]].values,
                  QPen(Colours::translucent(colours.ink, static_cast<float>(opacityOf(marks.users[rank]))), 1));

    for (const Bookmark& bookmark : marks.notebook->bookmarks) {
        if (const std::optional<std::vector<double>> values =
                step ? std::nullopt : valuesOf(bookmark, frontier.objectives)) {
            highlight(*values, roundPen(colours.ofBookmark(&bookmark - marks.notebook->bookmarks.data()), 2));
            labels_.all.push_back(
                labelOfMark(text(bookmark.name), *values, (lineOf(*values)[0] + lineOf(*values)[1]) / 2, 2));
        }
    }
    if (result.best && !step)
        highlight(result.best->values, roundPen(colours.number, 2.5, Qt::DashLine));
    if (hovered)
        highlight(frontier.points[*hovered].values, roundPen(colours.accent, 1.5));
    if (step ? step->values.from.size() == frontier.objectives.size() : selected.has_value())
        for (const QPen& pen : {roundPen(colours.paper, 9), roundPen(colours.ink, 5.5), roundPen(colours.accent, 3)})
            highlight(step ? step->values.from : paretoscope::valuesAt(result, *selected), pen);
    paintParallelTicks(painter, frame);
    for (int k = 0; k < count; ++k)
        paintParallelAxis(painter, k, frame, turnsNames);
    paintPointLabels(painter, area, {});
}

QPointF ManyPicture::placeOnAxis(int objective, double value) const {
    return {area_.left() + objective * area_.width() / (answer->frontier().objectiveCount() - 1),
            area_.bottom() - std::clamp(rangeOf(objective).shareOf(value), 0.0, 1.0) * area_.height()};
}

/// Beside their axes, on them, or turned along them: whichever first keeps them apart.
void ManyPicture::paintParallelTicks(QPainter& painter, const QRectF& frame) const {
    const int count = answer->frontier().objectiveCount();
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const double side = area_.left() - frame.left();
    const double pitch = area_.width() / (count - 1);
    const auto ticksEvery = [&](int k, double gap) { return ticksOf(k, static_cast<int>(area_.height() / gap)); };
    double widest = 0;
    for (int k = 0; k < count; ++k)
        widest = std::max(widest, widestLabel(ticksEvery(k, 3 * line), metrics) + 7);
    const bool isBeside = widest < side;
    const bool isTurned = widest > pitch;
    painter.setPen(QPen(colours.faintInk, 1));
    for (int k = 0; k < count; ++k) {
        painter.drawLine(placeOnAxis(k, -infinity), placeOnAxis(k, infinity));
        for (const Tick& tick : ticksEvery(k, isTurned ? line + widest : 3 * line)) {
            const QPointF at = placeOnAxis(k, tick.value);
            const double width = metrics.horizontalAdvance(tick.label) + 4;
            const double besideAxis = k + 1 < count ? at.x() - width - 3 : at.x() + 3;
            const double onAxis = std::min(std::max(at.x() - width / 2, frame.left()), frame.right() - width);
            const QRectF box = isTurned ? QRectF(at.x() - line / 2, at.y() - width / 2, line, width)
                                        : QRectF(isBeside ? besideAxis : onAxis, at.y() - line / 2, width, line);
            if (!isBeside && (line > pitch || box.top() < frame.top() || box.bottom() > area_.bottom()))
                continue;
            painter.fillRect(box, Colours::translucent(colours.paper, 0.8F));
            if (isBeside)
                painter.drawLine(at - QPointF(2, 0), at + QPointF(2, 0));
            if (isTurned)
                drawTurned(painter, box, Qt::AlignCenter, tick.label);
            else
                painter.drawText(box, Qt::AlignCenter, tick.label);
        }
    }
}

void ManyPicture::paintParallelAxis(QPainter& painter, int objective, const QRectF& frame, bool turnsName) {
    const Frontier& frontier = answer->frontier();
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const double side = area_.left() - frame.left();
    const double pitch = area_.width() / (frontier.objectiveCount() - 1);
    const double x = area_.left() + objective * pitch;
    const auto heightOf = [&](double value) { return placeOnAxis(objective, value).y(); };
    const QRectF below(QPointF(x - line / 2, area_.bottom() + 6), QPointF(x + line / 2, frame.bottom()));
    const QString title = metrics.elidedText(FrontierWording::goal(frontier.objectives[objective]), Qt::ElideMiddle,
                                             turnsName ? below.height() : std::min(pitch - 6, side + pitch / 2 - 3));
    const double width = metrics.horizontalAdvance(title);
    painter.setPen(colours.ink);
    if (turnsName)
        drawTurned(painter, below, Qt::AlignRight | Qt::AlignVCenter, title);
    else
        painter.drawText(QPointF(std::clamp(x - width / 2, frame.left(), frame.right() - width),
                                 area_.bottom() + 5 + metrics.ascent()),
                         title);

    // Without a limit, its handle rests at the worst end.
    const bool hasLimit = objective < std::ssize(marks.limits) && marks.limits[objective];
    const double worst = heightOf(signOf(frontier.objectives[objective].sense) * infinity);
    handles_ << QPointF(x, hasLimit ? heightOf(*marks.limits[objective]) : worst);
    if (hasLimit)
        painter.fillRect(QRectF(QPointF(x - 2, worst), handles_.back() + QPointF(2, 0)).normalized(),
                         Colours::translucent(colours.accent, 0.35F));
    if (hasLimit || showsHandles) {
        painter.setPen(roundPen(hasLimit ? colours.accent : colours.faintInk, 4));
        painter.drawLine(handles_.back() - QPointF(6, 0), handles_.back() + QPointF(6, 0));
    }
}

std::optional<int> ManyPicture::limitHandleAt(QPointF pixel) const {
    const auto near = std::ranges::find_if(handles_, [=](QPointF handle) { return lengthOf(handle - pixel) <= 9; });
    return near == handles_.end() ? std::nullopt : std::optional(static_cast<int>(near - handles_.begin()));
}

double ManyPicture::valueOnAxis(int objective, double y) const {
    return rangeOf(objective).at((area_.bottom() - y) / area_.height());
}

} // namespace paretoscope
