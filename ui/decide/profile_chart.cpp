#include "ui/decide/profile_chart.h"

#include "ui/paint/frontier_marks.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/pens.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace paretoscope {

ProfileChart::ProfileChart(Exploration& exploration, QWidget* parent) : QWidget(parent), exploration_(exploration) {
    setAccessibleName(tr("Values along the frontier"));
    connect(&exploration, &Exploration::selectionChanged, this, qOverload<>(&QWidget::update));
}

void ProfileChart::present(QString title, std::vector<Series> series) {
    title_ = std::move(title);
    series_ = std::move(series);
    std::erase_if(series_, [](const Series& one) { return one.points.empty(); });
    std::array<Range, 2> extent{Range{infinity, -infinity}, Range{infinity, -infinity}};
    for (const Series& one : series_)
        for (const std::array<double, 2>& point : one.points)
            for (const int k : {0, 1})
                extent[k] = {std::min(extent[k].low, point[k]), std::max(extent[k].high, point[k])};
    frame_.viewport = {paddedRange(extent[0].low, extent[0].high), paddedRange(extent[1].low, extent[1].high)};
    update();
}

void ProfileChart::paintEvent(QPaintEvent*) {
    const Answer* answer = exploration_.current();
    if (!answer || series_.empty())
        return;
    const Colours colours = Colours::of(QApplication::palette());
    QPainter painter(this);
    frame_.paintAxes(painter, rect(), {FrontierWording::heading(answer->frontier().objectives[0]), title_}, colours);
    painter.setRenderHint(QPainter::Antialiasing);
    if (const Selection* selection = exploration_.currentSelection()) {
        const double x = frame_.toPixel(valuesAt(answer->result, selection->location)[0], 0).x();
        painter.setPen(QPen(colours.accent, 1.5));
        painter.drawLine(QLineF(x, frame_.area.top(), x, frame_.area.bottom()));
    }
    const std::array inks{colours.efficient, colours.number, colours.trouble, colours.faintInk};
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    std::vector<QPolygonF> lines(series_.size());
    for (std::size_t index = 0; index < series_.size(); ++index) {
        const QColor& ink = inks[index % inks.size()];
        QPolygonF dots;
        painter.setPen(roundPen(ink, 2, styles[index % styles.size()]));
        for (QPolygonF& run : splitAtGaps(answer->frontier(), series_[index].points)) {
            for (QPointF& at : run)
                at = frame_.toPixel(at.x(), at.y());
            if (run.size() > 1)
                painter.drawPolyline(run);
            else
                dots << run;
            lines[index] << run;
        }
        painter.setPen(roundPen(ink, 7));
        painter.drawPoints(dots);
    }
    LabelPlacer labels(painter, frame_.area, colours.paper);
    for (std::size_t index = 0; index < series_.size(); ++index) {
        QPolygonF highest = lines[index];
        std::ranges::stable_sort(highest, {}, &QPointF::y);
        for (qsizetype tried = 0; !series_[index].name.isEmpty() && tried < std::min<qsizetype>(highest.size(), 30);
             ++tried)
            if (labels.placeBeside(highest[tried], 3, series_[index].name, inks[index % inks.size()]))
                break;
    }
}

void ProfileChart::mouseMoveEvent(QMouseEvent* event) {
    const Answer* answer = exploration_.current();
    if (!answer || series_.empty())
        return;
    const Frontier& frontier = answer->frontier();
    const auto placeOf = [&](int point) { return QPointF(frame_.toPixel(frontier.points[point].values[0], 0).x(), 0); };
    if (const std::optional<Location> location =
            locationNear({frontier.pointCount(), placeOf, frontier.segments, 4}, {event->position().x(), 0}, infinity))
        exploration_.select(*location);
}

} // namespace paretoscope
