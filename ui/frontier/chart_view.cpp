#include "ui/frontier/chart_view.h"

#include "ui/common/arrow_keys.h"

#include <QApplication>
#include <QMouseEvent>

#include <cmath>

namespace paretoscope {
namespace {

constexpr double hoverReach = 14;
constexpr double clickReach = 60;

Range zoomed(Range range, double share, double factor) {
    const double fixed = range.at(share);
    // Any narrower, and doubles could not tell the ticks apart.
    const double span = std::max(range.span() / factor, std::min(range.span(), 1e-11 * std::abs(fixed) + 1e-200));
    return {fixed - share * span, fixed + (1 - share) * span};
}

Range shifted(Range range, double share) {
    return {range.at(share), range.at(1 + share)};
}

/// Along the segments, by a tenth of one forwards or backwards.
Location slidBy(const Frontier& frontier, const Location& from, int step) {
    const int tenths = qRound(10 * from.along + step);
    if (tenths < 0) {
        const auto before = std::ranges::find(frontier.segments, from.point, &Segment::to);
        return before == frontier.segments.end() ? Location{from.point} : Location{before->from, 0.9};
    }
    const Segment* segment = frontier.segmentFrom(from.point);
    return segment && tenths >= 10 ? Location{segment->to, tenths % 10 / 10.0} : Location{from.point, tenths / 10.0};
}

} // namespace

ChartView::ChartView(Exploration& exploration, Choosing& choosing, QWidget* parent)
    : QGraphicsView(parent), exploration_(exploration), choosing_(choosing), chart_(scene_, font()) {
    setScene(&scene_);
    setAccessibleName(tr("Frontier chart"));
    setFrameShape(QFrame::NoFrame);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAcceptDrops(false);
    setMinimumSize(260, 170);
    viewport()->setMouseTracking(true);
    connect(&choosing, &Choosing::changed, this, &ChartView::showAnswer); // each new answer changes the marks too
    connect(&exploration, &Exploration::overlayChanged, this, [this] {
        chart_.plot().step = exploration_.overlay();
        if (plot().answer && !zoom_ && fittedViewport(plot()) != plot().viewport)
            setZoom(zoom_);
        else
            chart_.update();
    });
    connect(&exploration, &Exploration::selectionChanged, this, &ChartView::showSelection);
}

ChartView::~ChartView() {
    setScene(nullptr);
}

void ChartView::showAnswer() {
    Plot& plot = chart_.plot();
    const std::shared_ptr<const Answer> next = canChart(exploration_.answer().get()) ? exploration_.answer() : nullptr;
    const auto subject = [](const Result& result) {
        return std::tie(result.frontier.objectives, result.kind, result.source, result.target);
    };
    const bool sameSubject = next && plot.answer && subject(next->result) == subject(plot.answer->result);
    if (next != plot.answer)
        plot.hovered = plot.selected = std::nullopt;
    plot.answer = next;
    plot.marks = choosing_.marks();
    plot.settings.labelStyle = plot.marks.notebook->figure.labelStyle;
    plot.stale = exploration_.isStale();
    plot.colours = Colours::of(QApplication::palette());
    setZoom(sameSubject ? zoom_ : std::nullopt);
}

std::optional<int> ChartView::limitAt(QPointF pixel) const {
    const QRectF& area = plot().area;
    const double axisRoom = 1.5 * fontMetrics().height();
    for (int k = 0; k < std::ssize(plot().marks.limits) && !plot().step; ++k) {
        const std::optional<double> limit = plot().marks.limits[k];
        const QPointF off = limit ? plot().toPixel(*limit, *limit) - pixel : QPointF(infinity, infinity);
        const QRectF axis = k == 0 ? QRectF(area.left(), area.bottom() + 2, area.width(), axisRoom)
                                   : QRectF(area.left() - 2 - 2 * axisRoom, area.top(), 2 * axisRoom, area.height());
        if (axis.contains(pixel) || (area.contains(pixel) && std::abs(k == 0 ? off.x() : off.y()) <= 4))
            return k;
    }
    return std::nullopt;
}

std::vector<double> ChartView::valuesAt(QPointF pixel) const {
    const QRectF& area = plot().area;
    return {plot().viewport.x.at((pixel.x() - area.left()) / area.width()),
            plot().viewport.y.at((area.bottom() - pixel.y()) / area.height())};
}

void ChartView::showSelection() {
    Plot& plot = chart_.plot();
    const std::optional<Selection>& selection = exploration_.selection();
    const std::optional<Location> before = plot.selected;
    plot.selected = plot.answer && selection ? std::optional(selection->location) : std::nullopt;
    // A selection made elsewhere is followed, so that it never sits out of sight.
    if (zoom_ && before && plot.selected && before != plot.selected && drag_ == Drag::none &&
        !plot.area.contains(plot.pixelOf(*plot.selected))) {
        const std::vector<double> values = paretoscope::valuesAt(plot.answer->result, *plot.selected);
        setZoom(Viewport{shifted(zoom_->x, zoom_->x.shareOf(values[0]) - 0.5),
                         shifted(zoom_->y, zoom_->y.shareOf(values[1]) - 0.5)});
    }
    viewport()->update();
}

void ChartView::setZoom(std::optional<Viewport> zoom) {
    Plot& plot = chart_.plot();
    zoom_ = zoom;
    if (plot.answer) {
        const Viewport whole = fittedViewport(plot);
        const bool runsOn = !plot.answer->frontier().rayBefore.empty() || !plot.answer->frontier().rayAfter.empty();
        if (zoom_ && zoom_->x.span() > (runsOn ? 1e6 : 0.999) * whole.x.span())
            zoom_.reset();
        plot.viewport = zoom_.value_or(whole);
    }
    chart_.update();
    emit zoomChanged();
}

void ChartView::zoomAt(QPointF pixel, double factor) {
    const Plot& plot = chart_.plot();
    if (plot.answer)
        setZoom(Viewport{zoomed(plot.viewport.x, (pixel.x() - plot.area.left()) / plot.area.width(), factor),
                         zoomed(plot.viewport.y, (plot.area.bottom() - pixel.y()) / plot.area.height(), factor)});
}

void ChartView::zoomBy(double factor) {
    const bool onSelection = plot().selected && plot().area.contains(plot().pixelOf(*plot().selected));
    zoomAt(onSelection ? plot().pixelOf(*plot().selected) : plot().area.center(), factor);
}

void ChartView::fit() {
    setZoom(std::nullopt);
}

void ChartView::hover(const std::optional<Location>& location) {
    viewport()->setCursor(location ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (std::exchange(chart_.plot().hovered, location) != location)
        viewport()->update();
}

void ChartView::resizeEvent(QResizeEvent* event) {
    scene_.setSceneRect(viewport()->rect());
    chart_.resize(viewport()->size());
    QGraphicsView::resizeEvent(event);
}

void ChartView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        chart_.setFont(font());
    if (event->type() == QEvent::PaletteChange)
        showAnswer();
    QGraphicsView::changeEvent(event);
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (!plot().answer)
        return;
    dragFrom_ = event->position();
    if (plot().marks.aims)
        return choosing_.aimAt(valuesAt(dragFrom_));
    if (const std::optional<int> objective = limitAt(dragFrom_); objective && !plot().locationNear(dragFrom_, 5)) {
        drag_ = Drag::limiting;
        limited_ = *objective;
        return;
    }
    const std::optional<Location> location =
        event->button() == Qt::LeftButton ? plot().locationNear(dragFrom_, hoverReach) : std::nullopt;
    drag_ = location ? Drag::sliding : Drag::pressed;
    if (location)
        exploration_.select(*location);
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    if (!plot().answer)
        return;
    if (drag_ == Drag::limiting) {
        const double value = valuesAt(event->position())[limited_];
        return choosing_.dragLimit(limited_, value,
                                   std::abs(valuesAt(event->position() + QPointF(4, 4))[limited_] - value));
    }
    if (const std::optional<int> objective = limitAt(event->position());
        drag_ == Drag::none && (plot().marks.aims || (objective && !plot().locationNear(event->position(), 5)))) {
        hover(std::nullopt);
        return viewport()->setCursor(plot().marks.aims ? Qt::CrossCursor
                                     : objective == 0  ? Qt::SplitHCursor
                                                       : Qt::SplitVCursor);
    }
    const QPointF moved = event->position() - dragFrom_;
    if (drag_ == Drag::pressed && zoom_ && moved.manhattanLength() >= QApplication::startDragDistance())
        drag_ = Drag::panning;
    if (drag_ == Drag::panning && zoom_) {
        dragFrom_ = event->position();
        setZoom(Viewport{shifted(zoom_->x, -moved.x() / plot().area.width()),
                         shifted(zoom_->y, moved.y() / plot().area.height())});
        return;
    }
    hover(plot().locationNear(event->position(), drag_ == Drag::sliding ? infinity : hoverReach));
    if (drag_ == Drag::sliding && plot().hovered)
        exploration_.select(*plot().hovered);
}

void ChartView::mouseReleaseEvent(QMouseEvent* event) {
    if (drag_ == Drag::pressed && plot().answer && event->button() == Qt::LeftButton)
        if (const std::optional<Location> location = plot().locationNear(event->position(), clickReach))
            exploration_.select(*location);
    drag_ = Drag::none;
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (plot().answer && plot().locationNear(event->position(), hoverReach))
        mousePressEvent(event);
    else
        fit();
}

void ChartView::leaveEvent(QEvent*) {
    hover(std::nullopt);
}

void ChartView::wheelEvent(QWheelEvent* event) {
    hover(std::nullopt);
    zoomAt(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const std::optional<QPointF> pan = arrowWith(Qt::ShiftModifier, *event);
    const std::optional<QPointF> slide = arrowWith(Qt::ControlModifier, *event);
    if (pan && zoom_) {
        setZoom(Viewport{shifted(zoom_->x, 0.1 * pan->x()), shifted(zoom_->y, -0.1 * pan->y())});
    } else if (slide && plot().selected && !plot().answer->frontier().segments.empty()) {
        const double onwards = slide->y() + slide->x() * signOf(plot().answer->frontier().objectives[0].sense);
        exploration_.select(slidBy(plot().answer->frontier(), *plot().selected, qRound(onwards)));
    } else if (exploration_.moveSelectionByKey(event->key())) {
        hover(std::nullopt);
    } else {
        event->ignore();
    }
}

} // namespace paretoscope
