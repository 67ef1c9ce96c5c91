#include "ui/frontier/chart.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>

namespace paretoscope {
namespace {

class PlotItem : public QGraphicsItem {
public:
    PlotItem(const Plot& plot, const QFont& font) : plot_(plot), font_(font) { setZValue(1); }

    QRectF boundingRect() const override { return {0, 0, 1e5, 1e5}; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem*, QWidget*) override {
        painter->setFont(font_);
        plot_.paint(*painter);
    }

private:
    const Plot& plot_;
    const QFont& font_;
};

} // namespace

Chart::Chart(QGraphicsScene& scene, const QFont& font)
    : font_(font), chart_(new QChart), item_(new PlotItem(plot_, font_)) {
    scene.addItem(chart_);
    scene.addItem(item_);
    chart_->legend()->hide();
    chart_->setBackgroundRoundness(0);
    chart_->setBackgroundPen(Qt::NoPen);
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    auto* anchor = new QLineSeries; // axes take their range from a series
    chart_->addSeries(anchor);
    for (Axis* axis : {&x_, &y_}) {
        axis->axis = new QCategoryAxis;
        axis->axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->axis->setTruncateLabels(false);

        axis->axis->setStartValue(-1);
        chart_->addAxis(axis->axis, axis == &x_ ? Qt::AlignBottom : Qt::AlignLeft);
        anchor->attachAxis(axis->axis);
        axis->axis->setRange(0, 1);
    }
    setFont(font);
}

void Chart::setFont(const QFont& font) {
    font_ = font;
    for (QCategoryAxis* axis : {x_.axis, y_.axis}) {
        axis->setLabelsFont(font);
        axis->setTitleFont(font);
    }
    update();
}

void Chart::resize(QSizeF size) {
    size_ = size;
    update();
}

void Chart::setTicks(Axis& axis, Range range, const std::vector<Tick>& ticks) {
    if (axis.range == range && axis.ticks == ticks)
        return;
    axis.range = range;
    axis.ticks = ticks;
    QStringList labels = axis.axis->categoriesLabels();
    while (!labels.empty())
        axis.axis->remove(labels.takeLast());
    for (const Tick& tick : ticks)
        axis.axis->append(tick.label, range.shareOf(tick.value));
}

void Chart::style(QCategoryAxis& axis, int objective, double room) {
    const QFontMetricsF metrics(font_);
    const Objective& named = plot_.answer->frontier().objectives[objective];
    const QString whole = FrontierWording::axisTitle(named);
    const QString title = metrics.horizontalAdvance(whole) > room ? FrontierWording::heading(named) : whole;
    axis.setTitleText(metrics.elidedText(title, Qt::ElideMiddle, room).toHtmlEscaped());
    axis.setTitleBrush(plot_.colours.ink);
    axis.setLabelsBrush(plot_.colours.faintInk);
    axis.setLinePen(QPen(plot_.colours.faintInk, 1));
    axis.setGridLinePen(QPen(plot_.colours.grid, 1));
}

void Chart::update() {
    chart_->setVisible(plot_.answer != nullptr);
    if (plot_.answer && !size_.isEmpty()) {
        const double line = QFontMetricsF(font_).height();
        // Qt Charts needs more room for its titles.
        plot_.layOut(QRectF({}, size_).adjusted(line - 2, 2, 2, 8 - 1.4 * line), font_);
        chart_->setBackgroundBrush(plot_.colours.paper);
        chart_->setGeometry(QRectF({}, size_));
        chart_->setPlotArea(plot_.area);
        setTicks(x_, plot_.viewport.x, plot_.axes.ticks[0]);
        setTicks(y_, plot_.viewport.y, plot_.axes.ticks[1]);
        style(*x_.axis, 0, plot_.area.width() - line);
        style(*y_.axis, 1, plot_.area.height() - line);
        chart_->layout()->invalidate();
        chart_->layout()->activate();
    }
    item_->update();
}

bool canChart(const Answer* answer) {
    return answer && answer->frontier().objectives.size() == 2 && !answer->frontier().points.empty();
}

Viewport exportedViewport(const PlotScene& shown, std::optional<Viewport> zoom) {
    Viewport viewport = fittedViewport(shown);
    for (const auto axis : {&Viewport::x, &Viewport::y})
        if (const Range whole = viewport.*axis; zoom && (!whole.isLog || ((*zoom).*axis).high > whole.low))
            viewport.*axis = {whole.isLog && ((*zoom).*axis).low <= 0 ? whole.low : ((*zoom).*axis).low,
                              ((*zoom).*axis).high, whole.isLog};
    return viewport;
}

Plot plotForPrint(const PlotScene& shown, const Viewport& viewport, QSize size) {
    shown.checkAddedFrontiers();
    Plot plot;
    static_cast<PlotScene&>(plot) = shown;
    plot.viewport = viewport;
    plot.colours = Colours::forPrint(shown.settings.grey);
    plot.layOut(QRectF({}, size).adjusted(2, 0, 0, -2), figureFont(shown.settings));
    return plot;
}

Figure chartFigure(const PlotScene& shown, std::optional<Viewport> viewport, QSize size) {
    const auto plot = std::make_shared<const Plot>(plotForPrint(shown, exportedViewport(shown, viewport), size));
    return {.size = size,
            .paint =
                [plot](QPainter& painter) {
                    painter.setFont(figureFont(plot->settings));
                    plot->paintWithAxes(painter);
                },
            .labels = {plot->labels, plot->area},
            .showsOtherFrontiers = true};
}

} // namespace paretoscope
