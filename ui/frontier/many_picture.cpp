#include "ui/frontier/many_picture.h"

#include "core/decide/comparison.h"
#include "ui/common/geometry.h"
#include "ui/paint/frontier_marks.h"
#include "ui/paint/markers.h"
#include "ui/paint/pens.h"

#include <QPainter>

#include <numeric>

namespace paretoscope {
namespace {

/// From dark violet through teal to yellow, as viridis does: lightness alone tells the order.
QColor shadeAt(double share, bool grey, const QColor& paper) {
    constexpr std::array<std::array<double, 3>, 5> stops{
        {{68, 1, 84}, {59, 82, 139}, {33, 145, 140}, {94, 201, 98}, {253, 231, 37}}};
    const double darkest = Colours::isDark(paper) ? 0.3 : 0;
    const double at = std::lerp(darkest, 1.0, std::clamp(share, 0.0, 0.9999)) * (stops.size() - 1);
    const auto below = static_cast<std::size_t>(at);
    const auto part = [&](int channel) {
        return qRound(std::lerp(stops[below][channel], stops[below + 1][channel], at - std::floor(at)));
    };
    const int level = qGray(part(0), part(1), part(2));
    return grey ? QColor(level, level, level) : QColor(part(0), part(1), part(2));
}

} // namespace

bool hasManyObjectives(const Answer* answer) {
    return answer && answer->frontier().objectiveCount() > 2 && !answer->frontier().points.empty();
}

QColor ManyPicture::shadeOf(int point, int objective) const {
    return shadeAt(rangeOf(objective).shareOf(answer->frontier().points[point].values[objective]), settings.grey,
                   colours.paper);
}

double ManyPicture::opacityOf(int point) const {
    const Point& own = answer->frontier().points[point];
    return (step ? own.step > step->page : !isWithin(answer->frontier(), own.values, marks.limits)) ? 0.15 : 1;
}

void ManyPicture::paintPoints(QPainter& painter, const std::vector<int>& order, const Place& placeOf, int shadedBy,
                              const QRectF& frame) {
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    const double radius = std::clamp(60 / std::sqrt(frontier.pointCount()), 2.0, 5.0);
    for (const int point : order) {
        const QPointF at = placeOf(frontier.points[point].values);
        shapes_[point] = {at};
        painter.setOpacity(opacityOf(point));
        painter.setPen(radius > 3 ? QPen(colours.faintInk, 0.6) : QPen(Qt::NoPen));
        painter.setBrush(shadeOf(point, shadedBy));
        if (frontier.points[point].proven)
            painter.drawEllipse(at, radius, radius);
        else
            paintUnproven(painter, at, radius);
    }
    painter.setOpacity(1);
    if (!step)
        paintMarks(painter, placeOf, frame);
    if (hovered)
        paintMarker(painter, shapes_[*hovered][0], markerRadius + 4, colours.accent, Qt::transparent);
    if (step && step->values.from.size() == frontier.objectives.size())
        paintMarker(painter, placeOf(step->values.from), markerRadius + 4, colours.accent, Qt::transparent);
    else if (selected && !step)
        paintSelected(painter, placeOf(paretoscope::valuesAt(result, *selected)), colours, markerAt(result, *selected));
}

void ManyPicture::paintPointLabels(QPainter& painter, const QRectF& frame, const QPolygonF& points) {
    labels_.frame = frame;
    if (std::ranges::all_of(labels_.all, &StyledText::isEmpty, &PlacedLabel::text))
        return;
    FreeSpace space(frame);
    for (const QPointF at : points)
        space.addPoint(at, markerRadius + 0.5);
    placeMovedLabels(labels_.all, frame, painter.font());
    placeOtherLabels(labels_.all, space, painter.font());
    paintLabels(painter, labels_.all, colours);
}

void ManyPicture::paintMarks(QPainter& painter, const Place& placeOf, const QRectF& frame) {
    using Shape = ChartLayer::Shape;
    using Ink = ChartLayer::Ink;
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    labels_.all =
        labelsOfPoints(placeOf, frame, view == View::scatter ? std::vector{axes[0], axes[1]} : std::vector{0, 1, 2});
    QPolygonF taken;
    for (const QPolygonF& shape : shapes_)
        taken << shape;
    const auto mark = [&](const std::vector<double>& values, Shape shape, Ink ink, const QString& name = {},
                          std::optional<std::size_t> bookmark = {}) {
        const QPointF at = placeOf(values);
        if (!std::isfinite(at.x() + at.y()))
            return;
        paintMark(painter, at, {.shape = shape, .ink = ink, .bookmark = bookmark}, colours);
        taken << at;
        if (!name.isEmpty())
            labels_.all.push_back(labelOfMark(name, values, at, markerRadius + 4));
    };
    for (const OtherFrontier& other : otherFrontiers()) {
        const ChartLayer look = other.look(Shape::diamonds);
        for (const std::vector<double>& point : other.points)
            paintMark(painter, taken.emplace_back(placeOf(point)), look, colours);
    }
    for (const int point : marks.users)
        mark(frontier.points[point].values, Shape::rings, Ink::faint);
    for (const Bookmark& bookmark : marks.notebook->bookmarks)
        if (const std::optional<std::vector<double>> values = valuesOf(bookmark, frontier.objectives))
            mark(*values, Shape::rings, Ink::other, text(bookmark.name), &bookmark - marks.notebook->bookmarks.data());
    if (result.best)
        mark(result.best->values, Shape::star, Ink::other);
    for (const bool best : {true, false})
        if (marks.showsExtremes)
            mark(extremeOf(result.frontier, best), Shape::crosses, Ink::faint, best ? tr("ideal") : tr("nadir"));
    if (!marks.target.empty())
        mark(marks.target, Shape::crosses, Ink::accent, tr("target"));
    paintPointLabels(painter, frame, taken);
}

/// They are only directions, so they start from the selected point.
void ManyPicture::paintRays(QPainter& painter, const Place& placeOf, const QRectF& area) const {
    const Frontier& frontier = answer->frontier();
    for (const std::vector<double>& ray : frontier.rays) {
        std::vector<double> values = frontier.points[selected ? selected->point : 0].values;
        const QPointF start = placeOf(values);
        double length = infinity;
        for (int k = 0; k < frontier.objectiveCount(); ++k)
            length = std::min(length, 0.2 * rangeOf(k).span() / std::abs(ray[k]));
        for (std::size_t k = 0; k < values.size(); ++k)
            values[k] += length * ray[k];
        if (const std::optional<QLineF> part = clipped({start, placeOf(values)}, area); part && part->length() > 8) {
            painter.setPen(QPen(colours.faintInk, 1, Qt::DashLine));
            painter.drawLine(*part);
            painter.setPen(Qt::NoPen);
            painter.setBrush(colours.faintInk);
            painter.drawPolygon(arrowhead(part->p2(), unitVector(part->p2() - part->p1()), 7).data(), 3);
        }
    }
}

void ManyPicture::drawTurned(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& words) {
    painter.save();
    painter.rotate(-90);
    painter.drawText(QRectF(-box.bottom(), box.left(), box.height(), box.width()), static_cast<int>(alignment), words);
    painter.restore();
}

void ManyPicture::paintShadeBar(QPainter& painter, const QRectF& bar) const {
    constexpr int bands = 40;
    for (int band = 0; band < bands; ++band)
        painter.fillRect(QRectF(bar.left(), bar.bottom() - bar.height() * (band + 1) / bands, bar.width(),
                                bar.height() / bands + (band > 0 ? 0.7 : 0)),
                         shadeAt((band + 0.5) / bands, settings.grey, colours.paper));
    const QFontMetricsF metrics(painter.font());
    const Range range = rangeOf(axes[2]);
    const std::vector<Tick> ticks = ticksOf(axes[2], static_cast<int>(bar.height() / (2.4 * metrics.height())));
    painter.setPen(colours.faintInk);
    for (const Tick& tick : ticks)
        painter.drawText(
            QPointF(bar.right() + 4, bar.bottom() - range.shareOf(tick.value) * bar.height() + metrics.capHeight() / 2),
            tick.label);
    painter.setPen(colours.ink);
    drawTurned(painter, {bar.right() + 8 + widestLabel(ticks, metrics), bar.top(), metrics.height(), bar.height()},
               Qt::AlignCenter,
               metrics.elidedText(FrontierWording::axisTitle(answer->frontier().objectives[axes[2]]), Qt::ElideMiddle,
                                  bar.height()));
}

void ManyPicture::paintScatter(QPainter& painter, const QRectF& frame) {
    const Frontier& frontier = answer->frontier();
    const QFontMetricsF metrics(painter.font());
    const double barRoom =
        widestLabel(ticksOf(axes[2], static_cast<int>(frame.height() / (2.4 * metrics.height()))), metrics) +
        metrics.height() + 26;
    PlotFrame plane{{rangeOf(axes[0]), rangeOf(axes[1])}, {}};
    PlotAxes sides{.numbers = {numbersOf(axes[0]), numbersOf(axes[1])}};
    plane.layOutAxes(sides, frame.adjusted(0, 0, -barRoom, 0), painter.font());
    sides.titles = {axisTitle(0, axes[0], painter.font(), plane.area.width()),
                    axisTitle(1, axes[1], painter.font(), plane.area.height())};
    plane.paintAxes(painter, sides, colours);
    area_ = plane.area;
    paintShadeBar(painter, {frame.right() - barRoom, plane.area.top(), 12, plane.area.height()});
    painter.setRenderHint(QPainter::Antialiasing);
    const Place placeOf = [&](const std::vector<double>& values) {
        return plane.toPixel(values[axes[0]], values[axes[1]]);
    };
    std::vector<int> order(frontier.points.size());
    std::iota(order.begin(), order.end(), 0);
    paintRays(painter, placeOf, plane.area);
    paintPoints(painter, order, placeOf, axes[2], area_);
}

/// What must not get lost when the picture stands alone.
void ManyPicture::paintNote(QPainter& painter, const QRectF& frame) const {
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    QStringList notes;
    if (lacksPoints(result.status) || limitsAnything(result.limits) || result.isOneChosenPoint())
        notes << FrontierWording::summary(result);
    if (view == View::space)
        notes << tr("lighter: more %1").arg(text(frontier.objectives[2].name));
    if (!frontier.rays.empty())
        notes << tr("Directions in which it runs on without end: %L1").arg(frontier.rays.size());
    for (int k = 0; k < std::ssize(marks.limits) && !step; ++k)
        if (marks.limits[k])
            notes << limitWords(k);
    if (!marks.users.empty() && !step && view != View::weights)
        notes << (view == View::parallel ? tr("dark: %1") : tr("ringed: %1")).arg(marks.usersLabel);

    if (result.best && !step && view != View::weights)
        notes << (view == View::parallel ? tr("dashed: best %1") : tr("★ best %1")).arg(text(result.best->name));
    painter.setPen(colours.faintInk);
    painter.drawText(frame, Qt::AlignCenter,
                     QFontMetricsF(painter.font()).elidedText(notes.join(tr(" · ")), Qt::ElideRight, frame.width()));
}

double ManyPicture::paintLegend(QPainter& painter, const QRectF& frame) const {
    if (view == View::weights)
        return 0;
    const bool hasLines = view == View::parallel;
    std::vector<LegendRow> rows;
    if (std::optional<LegendRow> own = ownLegendRow()) {
        own->swatch = LegendRow::Dot{shadeAt(0.5, settings.grey, colours.paper)};
        if (hasLines)
            own->swatch = LegendRow::Stroke{colours.efficient, colours.efficient};
        rows.push_back(std::move(*own));
    }
    for (const OtherFrontier& other : otherFrontiers())
        if (std::optional<LegendRow> row =
                legendRowOf(other.look(hasLines ? ChartLayer::Shape::dashes : ChartLayer::Shape::diamonds)))
            rows.push_back(std::move(*row));
    if (rows.empty())
        return 0;
    Legend legend(std::move(rows), painter.font(), frame.width() - 8);
    legend.placeAbove(frame);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    legend.paint(painter, colours);
    painter.restore();
    return legend.box().bottom() - frame.top();
}

void ManyPicture::findRanges() {
    const Frontier& frontier = answer->frontier();
    const std::vector<OtherFrontier> others = otherFrontiers();
    ranges_.clear();
    for (int k = 0; k < frontier.objectiveCount(); ++k) {
        auto [low, high] = extentOf(frontier, k);
        for (const OtherFrontier& other : others) {
            for (const std::vector<double>& point : other.points) {
                low = std::min(low, point[k]);
                high = std::max(high, point[k]);
            }
        }
        ranges_.push_back(paddedRange(
            low, high, view == View::scatter && (k == axes[0] ? settings.logX : k == axes[1] && settings.logY)));
    }
}

void ManyPicture::paint(QPainter& painter, const QRectF& frame) {
    shapes_.assign(answer->frontier().points.size(), {});
    handles_.clear();
    labels_ = {};
    findRanges();
    painter.save();
    // The room stays even while there is no note, or the picture would jump under a limit that is being dragged.
    const double noteRoom = painter.fontMetrics().height() + 2;
    paintNote(painter, {frame.topLeft(), QSizeF(frame.width(), noteRoom)});
    constexpr std::array painters{&ManyPicture::paintScatter, &ManyPicture::paintParallel, &ManyPicture::paintSpace,
                                  &ManyPicture::paintTriangle};
    const double legendRoom = paintLegend(painter, frame.adjusted(0, noteRoom, 0, 0));
    (this->*painters[static_cast<std::size_t>(view)])(painter, frame.adjusted(0, noteRoom + legendRoom, 0, 0));
    painter.restore();
}

std::optional<int> ManyPicture::pointNear(QPointF pixel, double reach) const {
    std::optional<int> nearest;
    for (int point = 0; point < std::ssize(shapes_); ++point) {
        const QPolygonF& shape = shapes_[point];
        if (view == View::weights && shape.containsPoint(pixel, Qt::OddEvenFill))
            return point;
        for (qsizetype corner = 0; view != View::weights && corner < shape.size(); ++corner) {
            const QLineF edge(shape[corner], shape[std::min(corner + 1, shape.size() - 1)]);
            if (const double distance = distanceToSegment(edge, pixel); distance < reach) {
                reach = distance;
                nearest = point;
            }
        }
    }
    return nearest;
}

QPointF ManyPicture::pixelOf(int point) const {
    const QPolygonF& shape = shapes_[point];
    return view == View::parallel ? (2 * shape[0] + shape[1]) / 3 : middleOf(shape);
}

std::vector<double> ManyPicture::valuesAt(QPointF pixel) const {
    if (view != View::scatter || shapes_.empty())
        return {};
    std::vector<double> values(ranges_.size(), std::nan(""));
    values[axes[0]] = rangeOf(axes[0]).at((pixel.x() - area_.left()) / area_.width());
    values[axes[1]] = valueOnAxis(axes[1], pixel.y());
    return values;
}

void ManyPicture::forgetLayout() {
    hovered.reset();
    shapes_.clear();
    handles_.clear();
}

Figure ManyPicture::figure(QSize size) const {
    if (view != View::weights)
        checkAddedFrontiers();
    ManyPicture copy = *this;
    copy.colours = Colours::forPrint(settings.grey);
    copy.hovered.reset();
    copy.showsHandles = false;
    const QRectF frame = QRectF({}, size).adjusted(8, 0, -8, -8);
    // Only painting places the labels. This also fails now, rather than while the file is written.
    QImage nowhere(1, 1, QImage::Format_RGB32);
    QPainter trial(&nowhere);
    trial.setFont(figureFont(settings));
    copy.paint(trial, frame);
    return {.size = size,
            .paint = [copy, frame](QPainter& painter) { ManyPicture(copy).paint(painter, frame); },
            .labels = copy.labels_,
            .showsOtherFrontiers = view != View::weights};
}

} // namespace paretoscope
