#include "ui/frontier/chart.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QPicture>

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

void Chart::setTicks(Axis& axis, Range range, int most) {
    if (axis.range == range && axis.mostTicks == most)
        return;
    axis.range = range;
    axis.mostTicks = most;
    QStringList labels = axis.axis->categoriesLabels();
    while (!labels.empty())
        axis.axis->remove(labels.takeLast());
    for (const Tick& tick : roundTicks(range, most))
        axis.axis->append(tick.label, range.shareOf(tick.value));
}

void Chart::style(QCategoryAxis& axis, const QString& title, double room) {
    axis.setTitleText(QFontMetricsF(font_).elidedText(title, Qt::ElideMiddle, room).toHtmlEscaped());
    axis.setTitleBrush(plot_.colours.ink);
    axis.setLabelsBrush(plot_.colours.faintInk);
    axis.setLinePen(QPen(plot_.colours.faintInk, 1));
    axis.setGridLinePen(QPen(plot_.colours.grid, 1));
}

void Chart::update() {
    chart_->setVisible(plot_.answer != nullptr);
    if (plot_.answer && !size_.isEmpty()) {
        const QFontMetricsF metrics(font_);
        const double line = metrics.height();
        const Viewport& viewport = plot_.viewport;
        const double height = std::max(line, size_.height() - 3.4 * line - 16);
        const int rows = static_cast<int>(height / (2.4 * line));
        const double left = widestLabel(roundTicks(viewport.y, rows), metrics) + 2 * line + 14;
        const double labelWidth = widestLabel(roundTicks(viewport.x, 10), metrics);
        const double width = std::max(line, size_.width() - left - labelWidth / 2 - 8);
        plot_.area = QRectF(std::round(left), 12, std::round(width), std::round(height));
        chart_->setBackgroundBrush(plot_.colours.paper);
        chart_->setGeometry(QRectF({}, size_));
        chart_->setPlotArea(plot_.area);
        setTicks(x_, viewport.x, static_cast<int>(width / std::max(labelWidth + line, 3.5 * line)));
        setTicks(y_, viewport.y, rows);
        const auto titleOf = [&](int k, double room) {
            const Objective& objective = plot_.answer->frontier().objectives[k];
            const QString title = plot_.axisTitle(k, k);
            const bool shortens =
                metrics.horizontalAdvance(title) > room && title == FrontierWording::axisTitle(objective);
            return shortens ? FrontierWording::heading(objective) : title;
        };
        style(*x_.axis, titleOf(0, width - line), width - line);
        style(*y_.axis, titleOf(1, height - line), height - line);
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

Figure chartFigure(const PlotScene& shown, std::optional<Viewport> viewport, QSize size) {
    QFont font;
    font.setPixelSize(figureFontPixels);
    QGraphicsScene scene(QRectF({}, size));
    Chart chart(scene, font);
    static_cast<PlotScene&>(chart.plot()) = shown;
    chart.plot().viewport = exportedViewport(shown, viewport);
    chart.plot().colours = Colours::forPrint(shown.settings.grey);
    chart.resize(size);

    // A scene belongs to the window's thread. A recording of it does not.
    QPicture picture;
    QPainter recorder(&picture);
    recorder.setRenderHint(QPainter::Antialiasing);
    scene.render(&recorder, scene.sceneRect(), scene.sceneRect());
    recorder.end();
    return {size, [picture](QPainter& painter) {
                // Replaying scales by the ratio of the two resolutions; the figure is meant in pixels.
                painter.scale(1.0 * picture.logicalDpiX() / painter.device()->logicalDpiX(),
                              1.0 * picture.logicalDpiY() / painter.device()->logicalDpiY());
                painter.drawPicture(0, 0, picture);
            }};
}

} // namespace paretoscope
