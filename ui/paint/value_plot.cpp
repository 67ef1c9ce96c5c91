#include "ui/paint/value_plot.h"

#include "ui/common/colours.h"
#include "ui/paint/label_placer.h"
#include "ui/paint/pens.h"
#include "ui/paint/plot_frame.h"

#include <QPainter>

namespace paretoscope {

void ValuePlot::operator()(QPainter& painter, const QRectF& frame, const Colours& colours) const {
    const QRectF bounds = QPolygonF(QList<QPointF>(corners.begin(), corners.end())).boundingRect();
    const auto [low, high] = span.value_or(std::array{bounds.left(), bounds.right()});
    PlotFrame plot{{paddedRange(low, high), paddedRange(bounds.top(), bounds.bottom())}, {}};
    painter.setRenderHint(QPainter::Antialiasing);
    plot.paintAxes(painter, frame, titles, colours);
    const auto band = [&](double from, double to) {
        return QRectF(QPointF(plot.toPixel(from, 0).x(), plot.area.top()),
                      QPointF(plot.toPixel(to, 0).x(), plot.area.bottom()));
    };
    std::vector<QRectF> voids;
    for (const auto& [from, to] :
         {std::pair{low, corners.empty() ? high : bounds.left()}, {corners.empty() ? high : bounds.right(), high}})
        if (band(from, to).width() > 1)
            painter.fillRect(voids.emplace_back(band(from, to)), colours.unexplored());
    if (highlighted)
        painter.fillRect(band((*highlighted)[0], (*highlighted)[1]).adjusted(-1.5, 0, 1.5, 0),
                         Colours::translucent(colours.accent, 0.18F));
    const bool showsMark = mark && *mark >= low && *mark <= high;
    painter.setPen(QPen(colours.accent, 1.3, Qt::DashLine));
    if (showsMark)
        painter.drawLine(band(*mark, *mark).topLeft(), band(*mark, *mark).bottomLeft());

    QPolygonF line;
    for (const QPointF& corner : corners)
        line << plot.toPixel(corner.x(), corner.y());
    painter.setPen(roundPen(colours.efficient, 2.6));
    painter.drawPolyline(line);
    LabelPlacer labels(painter, plot.area, colours.paper);
    constexpr qsizetype mostMarked = 60;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.efficient);
    for (qsizetype corner = 0; line.size() <= mostMarked && corner < line.size(); ++corner) {
        painter.drawEllipse(line[corner], 4, 4);
        labels.reserve({line[corner] - QPointF(4, 4), QSizeF(8, 8)});
        labels.spare({line[corner], line[std::max<qsizetype>(corner - 1, 0)]}, 4);
    }
    for (const QRectF& empty : voids)
        labels.placeOn(empty.center(), beyond, colours.trouble);
    for (qsizetype corner = 0; line.size() <= mostMarked && corner < cornerLabels.size(); ++corner)
        labels.placeBeside(line[corner], 5, cornerLabels[corner], colours.ink);
    if (showsMark)
        labels.placeBeside(band(*mark, *mark).bottomLeft() - QPointF(0, painter.fontMetrics().height()), 2, markLabel,
                           colours.accent);
}

} // namespace paretoscope
