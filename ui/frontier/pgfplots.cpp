#include "ui/frontier/pgfplots.h"

#include "ui/common/geometry.h"
#include "ui/frontier/chart.h"
#include "ui/frontier/pgfplots_styles.h"
#include "ui/paint/tex_axis.h"
#include "ui/paint/tikz.h"

#include <cmath>
#include <map>

namespace paretoscope {
namespace {

QString number(double value) {
    return QString::number(value, 'g', 12);
}

/// Writes out the layout that the other formats paint.
class PgfWriter {
public:
    PgfWriter(const PlotScene& scene, const Viewport& viewport)
        : page_(scene.settings), plot_(plotForPrint(scene, viewport, page_.picture)),
          styles_(plot_.settings.fontSize / figureFontPixels, plot_.colours), axes_{TexAxis(viewport.x),
                                                                                    TexAxis(viewport.y)} {}

    QString write() {
        if (!plot_.answer->image.outline.empty())
            addArea(plot_.visiblePart(plot_.answer->image.outline), colours_.region());
        for (const QPolygonF& outline : plot_.step ? std::vector<QPolygonF>() : plot_.unexploredAreas())
            addArea(outline, colours_.unexplored());
        const std::vector<ChartLayer> layers = plot_.layers();
        addLayers(layers, true);
        addLines();
        addMarkers();
        addLabels();
        addLayers(layers, false);
        addSelection();
        for (const LegendRow& row : plot_.legend.rows())
            body_ += QStringLiteral("\\addlegendimage{legend image code/.code={%1}}\n\\addlegendentry{%2}\n")
                         .arg(styles_.swatch(row, plot_.legend.swatchWidth()), row.name.latex());
        return QStringLiteral("% Needs \\usepackage{pgfplots} and \\usepackage[T1]{fontenc}. Points that print as one "
                              "are given once.\n") +
               rescaling() + QStringLiteral("\\begin{tikzpicture}\n") + styles_.declarations() + wholePage() +
               QStringLiteral("\\begin{axis}[\n  ") + options().join(u",\n  ") + QStringLiteral("]\n") + body_ +
               QStringLiteral("\\end{axis}\n\\end{tikzpicture}\n");
    }

private:
    static QString nameOf(int axis) { return axis == 0 ? QStringLiteral("x") : QStringLiteral("y"); }

    QString rescaling() const {
        QString comment;
        for (const int k : {0, 1})
            if (const QString formula = axes_[k].formula(nameOf(k)); !formula.isEmpty())
                comment += QStringLiteral("% To suit TeX's arithmetic, a coordinate ") + nameOf(k) +
                           QStringLiteral(" stands for the value ") + formula + QStringLiteral(".\n");
        return comment;
    }

    /// The axis has its lower left corner at the picture's origin.
    QString wholePage() const {
        return QStringLiteral("\\path (%1,%2) rectangle +(%3in,%4in);\n")
            .arg(styles_.length(-area_.left()), styles_.length(area_.bottom() - page_.picture.height()),
                 number(page_.inches.width()), number(page_.inches.height()));
    }

    QString coordinatesOf(QPointF value) const {
        return axes_[0].coordinateOf(value.x()) + u',' + axes_[1].coordinateOf(value.y());
    }

    /// As shares of the axes' lengths.
    QString placeOf(QPointF pixel) const {
        return QStringLiteral("{(%1,%2)}")
            .arg((pixel.x() - area_.left()) / area_.width(), 0, 'f', 4)
            .arg((area_.bottom() - pixel.y()) / area_.height(), 0, 'f', 4);
    }

    /// LaTeX's font is not as wide as the layout's, so the legend is held by the side that is nearest to the frame.
    QString legendOptions() const {
        const Legend& legend = plot_.legend;
        const QRectF& box = legend.box();
        const bool isAbove = box.bottom() <= area_.top();
        const bool right = box.center().x() > area_.center().x();
        const bool top = !isAbove && box.center().y() < area_.center().y();
        return QStringLiteral(
                   "legend cell align=left, legend columns=%1,\n  legend style={at=%2, anchor=%3%4, draw=%5, "
                   "rounded corners=%6, inner sep=0pt,\n    nodes={inner xsep=%6, inner ysep=0pt, text height=%7, text "
                   "depth=%8},\n    /tikz/every even column/.append style={column sep=%9}}")
            .arg(QString::number(legend.columnCount()),
                 placeOf({isAbove ? box.center().x()
                          : right ? box.right()
                                  : box.left(),
                          top ? box.top() : box.bottom()}),
                 QLatin1String(top ? "north" : "south"),
                 QLatin1String(isAbove ? ""
                               : right ? " east"
                                       : " west"),
                 tikzColour(colours_.grid), styles_.length(3), styles_.length(legend.rowHeight() / 2 + 4.5),
                 styles_.length(legend.rowHeight() / 2 - 4.5), styles_.length(Legend::columnGap));
    }

    QStringList options() const {
        const FigureSettings& settings = plot_.settings;
        const QString font =
            QStringLiteral("\\fontsize{%1}{%2}\\selectfont%3")
                .arg(number(settings.fontSize), number(1.2 * settings.fontSize), latexFamily(settings));
        QStringList all{
            QStringLiteral("scale only axis, width=%1, height=%2, clip mode=individual")
                .arg(styles_.length(area_.width()), styles_.length(area_.height())),
            QStringLiteral("font=") + font,
            QStringLiteral("grid=major, grid style={color=%1}, axis x line*=bottom, axis y line*=left")
                .arg(tikzColour(colours_.grid)),
            QStringLiteral(
                "tick align=outside, major tick length=%1, scaled ticks=false, xlabel near ticks, ylabel near ticks,\n"
                "  label style={inner sep=%2}, tick label style={inner sep=%2}")
                .arg(styles_.length(4), styles_.length(3))};
        if (!plot_.legend.rows().empty())
            all << legendOptions();
        if (!settings.title.empty())
            all << QStringLiteral("title={%1},\n  every axis title/.style={at=%2, anchor=center, inner sep=0pt, "
                                  "font=%3\\bfseries\\boldmath}")
                       .arg(plot_.typed(text(settings.title)).latex(),
                            placeOf({page_.picture.width() / 2.0, 2 - page_.titleHeight / 2.0}), font);
        for (const int k : {0, 1}) {
            const Range range = k == 0 ? plot_.viewport.x : plot_.viewport.y;
            QStringList places;
            QStringList labels;
            for (const Tick& tick : plot_.axes.ticks[k]) {
                places << axes_[k].coordinateOf(tick.value);
                labels << u'{' + latexText(tick.label) + u'}';
            }
            all << QStringLiteral("%1label={%2},\n  %1mode=%3, %1min=%4, %1max=%5,\n  %1tick=%6, %1ticklabels={%7}")
                       .arg(nameOf(k), plot_.axes.titles[k].latex(), QLatin1String(axes_[k].isLog() ? "log" : "linear"),
                            axes_[k].coordinateOf(range.low), axes_[k].coordinateOf(range.high),
                            places.empty() ? QStringLiteral("\\empty") : u'{' + places.join(u',') + u'}',
                            // TeX strips the braces of a lone label, whose comma would then split it.
                            labels.join(u',') + QLatin1String(labels.size() == 1 ? ",{}" : ""));
        }
        return all;
    }

    QPointF pixelOf(QPointF value) const { return plot_.toPixel(value.x(), value.y()); }
    QPointF valueOf(QPointF pixel) const {
        return {plot_.viewport.x.at((pixel.x() - area_.left()) / area_.width()),
                plot_.viewport.y.at((area_.bottom() - pixel.y()) / area_.height())};
    }

    /// TeX's memory is small, and so is its range of numbers: what is crowded or far out of sight is left out.
    void addPlot(const QString& style, const std::vector<QPointF>& values) {
        const bool isLine = !style.startsWith(u"only marks");
        const QRectF reach = isLine ? area_.adjusted(-60, -45, 60, 45) : area_;
        QString data;
        std::optional<QPointF> last;
        const auto add = [&](QPointF value) {
            if (!last || (pixelOf(value) - *last).manhattanLength() >= (isLine ? 0.5 : 1.5) ||
                (isLine && pixelOf(value) == pixelOf(values.back()))) {
                last = pixelOf(value);
                data += QStringLiteral("  (%1)\n").arg(coordinatesOf(value));
            }
        };
        for (std::size_t index = 0; index < values.size(); ++index) {
            QPointF from = pixelOf(values[index > 0 ? index - 1 : 0]);
            for (const QPointF to : isLine&& index > 0 ? plot_.wayTo(values[index - 1], values[index])
                                                       : QPolygonF({pixelOf(values[index])})) {
                const std::optional<QLineF> part = clipped({isLine ? from : to, to}, reach);
                if (part && isLine && !reach.contains(from))
                    add(valueOf(part->p1()));
                if (part)
                    add(part->p2() == pixelOf(values[index]) ? values[index] : valueOf(part->p2()));
                from = to;
            }
        }
        if (!data.isEmpty())
            body_ += QStringLiteral("\\addplot[%1, forget plot] coordinates {\n%2};\n").arg(style, data);
    }

    void addArea(const QPolygonF& outline, const QColor& colour) {
        std::vector<QPointF> corners(outline.size());
        std::ranges::transform(outline, corners.begin(), [this](QPointF pixel) { return valueOf(pixel); });
        addPlot(PgfStyles::area(colour), corners);
    }

    void addLabels() {
        for (const PlacedLabel& label : plot_.labels) {
            if (label.box.isNull())
                continue;
            const QString point = QStringLiteral("axis cs:") + coordinatesOf(valueOf(label.anchor));
            const QPointF offset = label.box.center() - label.anchor;
            const std::optional<QLineF> leader = label.leader(figureFontPixels);
            // Beside its point, a label is held by its near side, since LaTeX's font has other widths.
            const double side = leader || std::abs(offset.x()) < label.box.width() / 2 - 0.5 ? 0
                                : offset.x() > 0                                             ? 1
                                                                                             : -1;
            body_ +=
                QStringLiteral("\\node[%1, inner sep=%2, fill=white, fill opacity=0.85, text opacity=1, xshift=%3, "
                               "yshift=%4] (label) at (%5) {%6};\n")
                    .arg(QLatin1String(side == 0  ? "anchor=center"
                                       : side > 0 ? "anchor=west"
                                                  : "anchor=east"),
                         styles_.length(2), styles_.length(offset.x() - side * label.box.width() / 2),
                         styles_.length(-offset.y()), point, label.text.latex());
            if (leader)
                body_ += QStringLiteral("\\draw[%1, shorten <=%2] (%3) -- (label);\n")
                             .arg(styles_.line(QPen(colours_.faintInk, 0.9)), styles_.length(label.radius + 2), point);
        }
    }

    int pointsOnShow() const {
        return plot_.step && plot_.step->hidesTheRest ? plot_.step->pointsReached : frontier_.pointCount();
    }

    void addLines() {
        for (const FrontierLine& line : linesOf(frontier_, pointsOnShow()))
            addPlot(styles_.line(line.isEfficient ? QPen(colours_.ofStretch(line.rank), 2.25)
                                                  : QPen(colours_.faintInk, 1, Qt::DashLine)),
                    line.corners);
        for (const FrontierRay& ray : raysOf(frontier_))
            addPlot(styles_.line(QPen(colours_.efficient, 2.25)) + QStringLiteral(", -latex"),
                    {ray.start, plot_.endOfRay(ray.start, ray.heading)});
    }

    void addMarkers() {
        const Plot::MarkedPoints marked = plot_.markedPoints(pointsOnShow());
        std::map<std::pair<bool, Marker>, std::vector<QPointF>> groups;
        for (const int index : marked.points) {
            const Point& point = frontier_.points[index];
            const bool isClear =
                plot_.step ? index < plot_.step->pointsReached : isWithin(frontier_, point.values, plot_.marks.limits);
            groups[{isClear, markerOf(plot_.answer->result, point)}].push_back(pointOf(point.values));
        }
        for (const auto& [kind, points] : groups)
            addPlot(styles_.point(kind.second, marked.radius) + QLatin1String(kind.first ? "" : ", opacity=0.25"),
                    points);
    }

    void addLayers(const std::vector<ChartLayer>& layers, bool lines) {
        for (const ChartLayer& layer : layers)
            if (layer.isLine() == lines && !layer.points.empty())
                addPlot(lines ? styles_.line(penOf(layer, colours_)) : styles_.mark(layer),
                        plot_.madeFinite(layer.points));
    }

    void addSelection() {
        const std::vector<double> values = plot_.step       ? plot_.step->values.from
                                           : plot_.selected ? valuesAt(plot_.answer->result, *plot_.selected)
                                                            : std::vector<double>();
        if (values.size() != 2)
            return;
        addPlot(styles_.circle(markerRadius + 4, colours_.accent, colours_.paper), {pointOf(values)});
        addPlot(styles_.circle(markerRadius, colours_.accent, colours_.accent), {pointOf(values)});
    }

    FigurePage page_;
    Plot plot_;
    const Frontier& frontier_ = plot_.answer->frontier();
    const Colours& colours_ = plot_.colours;
    const QRectF& area_ = plot_.area;
    PgfStyles styles_;
    std::array<TexAxis, 2> axes_;
    QString body_;
};

} // namespace

QString asPgfplots(const PlotScene& scene, const Viewport& viewport) {
    return PgfWriter(scene, viewport).write();
}

} // namespace paretoscope
