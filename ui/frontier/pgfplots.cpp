#include "ui/frontier/pgfplots.h"

#include "ui/common/geometry.h"
#include "ui/paint/frontier_marks.h"
#include "ui/paint/markers.h"
#include "ui/paint/tex_axis.h"
#include "ui/paint/tikz.h"

#include <cmath>
#include <map>

namespace paretoscope {
namespace {

QString number(double value) {
    return QString::number(value, 'g', 12);
}

class PgfWriter {
public:
    PgfWriter(const PlotScene& scene, const Viewport& viewport)
        : scene_(scene), result_(scene.answer->result), colours_(Colours::forPrint(scene.settings.grey)),
          frame_{viewport, QRectF(0, 0, 600, 450)}, axes_{TexAxis(viewport.x), TexAxis(viewport.y)} {}

    QString write() {
        if (!scene_.answer->image.outline.empty())
            addArea(scene_.answer->image.outline, colours_.region());
        if (const std::vector<Position> band = bandOf(frontier_, farCornerOf(frontier_, frame_.viewport));
            !band.empty())
            addArea(band, colours_.unexplored());
        addPointNumbers();
        addLines();
        addMarkers();
        for (const ChartLayer& layer : scene_.layers())
            addLayer(layer);
        if (scene_.selected) {
            const std::vector<double> values = valuesAt(result_, *scene_.selected);
            addPlot(QStringLiteral("only marks, mark=*, mark size=3pt"), colours_.accent, {{values[0], values[1]}});
        }
        return QStringLiteral("% Needs \\usepackage{pgfplots} and \\usepackage[T1]{fontenc}. Points that print as one "
                              "are given once.\n") +
               rescaling() + QStringLiteral("\\begin{tikzpicture}\n\\begin{axis}[\n  ") + options().join(u",\n  ") +
               QStringLiteral("]\n") + body_ + QStringLiteral("\\end{axis}\n\\end{tikzpicture}\n");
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

    QString coordinatesOf(QPointF value) const {
        return axes_[0].coordinateOf(value.x()) + u',' + axes_[1].coordinateOf(value.y());
    }

    QStringList options() const {
        const FigureSettings& settings = scene_.settings;
        const bool right = frontier_.objectives[0].sense == Sense::minimise;
        const bool top = frontier_.objectives[1].sense == Sense::minimise;
        QStringList all{
            QStringLiteral("width=%1in, height=%2in")
                .arg(number(settings.width * settings.inchesPerUnit()),
                     number(settings.height * settings.inchesPerUnit())),
            QStringLiteral("font=\\fontsize{%1}{%2}\\selectfont")
                .arg(number(settings.fontSize), number(1.2 * settings.fontSize)),
            QStringLiteral("grid=major, grid style={color=%1}, axis x line*=bottom, axis y line*=left")
                .arg(tikzColour(colours_.grid)),
            QStringLiteral(
                "scaled ticks=false, xlabel near ticks, ylabel near ticks, legend cell align=left, legend pos=%1 %2")
                .arg(QLatin1String(top ? "north" : "south"), QLatin1String(right ? "east" : "west"))};
        if (!settings.title.empty())
            all << QStringLiteral("title={%1}").arg(latexText(text(settings.title)));
        for (const int k : {0, 1}) {
            const Range range = k == 0 ? frame_.viewport.x : frame_.viewport.y;
            QStringList places;
            QStringList labels;
            for (const Tick& tick : roundTicks(range, 5)) {
                places << axes_[k].coordinateOf(tick.value);
                labels << u'{' + latexText(tick.label) + u'}';
            }
            all << QStringLiteral("%1label={%2},\n  %1mode=%3, %1min=%4, %1max=%5,\n  %1tick={%6}, %1ticklabels={%7}")
                       .arg(nameOf(k), latexText(scene_.axisTitle(k, k)),
                            QLatin1String(axes_[k].isLog() ? "log" : "linear"), axes_[k].coordinateOf(range.low),
                            axes_[k].coordinateOf(range.high), places.join(u','), labels.join(u','));
        }
        return all;
    }

    QPointF pixelOf(QPointF value) const { return frame_.toPixel(value.x(), value.y()); }
    QPointF valueOf(QPointF pixel) const {
        return {frame_.viewport.x.at(pixel.x() / frame_.area.width()),
                frame_.viewport.y.at(1 - pixel.y() / frame_.area.height())};
    }

    /// TeX's memory is small, and so is its range of numbers: what is crowded or far out of sight is left out.
    void addPlot(const QString& style, const QColor& colour, const std::vector<QPointF>& values,
                 const QString& legend = {}) {
        const bool isLine = !style.startsWith(u"only marks");
        const QRectF reach = isLine ? frame_.area.adjusted(-60, -45, 60, 45) : frame_.area;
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
            for (const QPointF to : isLine&& index > 0 ? frame_.wayTo(values[index - 1], values[index])
                                                       : QPolygonF({pixelOf(values[index])})) {
                const std::optional<QLineF> part = clipped({isLine ? from : to, to}, reach);
                if (part && isLine && !reach.contains(from))
                    add(valueOf(part->p1()));
                if (part)
                    add(part->p2() == pixelOf(values[index]) ? values[index] : valueOf(part->p2()));
                from = to;
            }
        }
        if (data.isEmpty())
            return;
        body_ += QStringLiteral("\\addplot[%1, color=%2%3] coordinates {\n%4};\n")
                     .arg(style, tikzColour(colour), QLatin1String(legend.isEmpty() ? ", forget plot" : ""), data);
        if (!legend.isEmpty())
            body_ += QStringLiteral("\\addlegendentry{%1}\n").arg(latexText(legend));
    }

    void addArea(const std::vector<Position>& outline, const QColor& colour) {
        std::vector<QPointF> corners;
        for (const QPointF pixel : frame_.visiblePart(outline))
            corners.push_back(valueOf(pixel));
        addPlot(QStringLiteral("draw opacity=0, fill, fill opacity=%1").arg(number(colour.alphaF())), colour, corners);
    }

    void addName(QPointF value, const QString& name) {
        if (frame_.area.contains(pixelOf(value)))
            body_ += QStringLiteral("\\node[above right, inner sep=2pt] at (axis cs:%1) {%2};\n")
                         .arg(coordinatesOf(value), latexText(name));
    }

    void addNote(const QString& note) {
        body_ += QStringLiteral("\\addlegendimage{empty legend}\n\\addlegendentry{%1}\n").arg(latexText(note));
    }

    void addPointNumbers() {
        if (scene_.settings.pointLabels && frontier_.pointCount() <= 60)
            for (int point = 0; point < frontier_.pointCount(); ++point)
                addName(pointOf(frontier_.points[point].values), QString::number(point + 1));
    }

    void addLines() {
        for (const FrontierLine& line : linesOf(frontier_, frontier_.pointCount()))
            addPlot(QLatin1String(line.isEfficient ? "thick" : "dashed, thin"),
                    line.isEfficient ? colours_.ofStretch(line.rank) : colours_.faintInk, line.corners);
        for (const FrontierRay& ray : raysOf(frontier_))
            addPlot(QStringLiteral("thick, -latex"), colours_.efficient,
                    {ray.start, frame_.endOfRay(ray.start, ray.heading)});
    }

    void addMarkers() {
        const bool complete = result_.status == Status::complete;
        // Crowded corners would only thicken the line.
        const bool isCrowded = complete && frontier_.pointCount() > 200;
        const bool isMixed = !scene_.answer->stretches.empty();
        const std::vector<bool> marked = isMixed ? stretchEndsOf(frontier_) : isolatedPointsOf(frontier_);
        std::map<Marker, std::vector<QPointF>> within;
        std::vector<QPointF> beyondLimits;
        for (int index = 0; index < frontier_.pointCount(); ++index)
            if (const Point& point = frontier_.points[index]; (!isCrowded && !isMixed) || marked[index])
                (isWithin(frontier_, point.values, scene_.marks.limits) ? within[markerOf(result_, point)]
                                                                        : beyondLimits)
                    .push_back(pointOf(point.values));
        const bool explains = scene_.settings.legend && within.contains(Marker::hollow);
        addPlot(QStringLiteral("only marks, mark=*, mark size=1.6pt"), colours_.efficient, within[Marker::filled],
                explains ? Plot::tr("supported") : QString());
        addPlot(QStringLiteral("only marks, mark=*, mark size=1.6pt, mark options={fill=white}"), colours_.efficient,
                within[Marker::hollow], explains ? Plot::tr("unsupported") : QString());
        addPlot(QStringLiteral("only marks, mark=*, mark size=1.6pt, mark options={fill=white}"), colours_.efficient,
                within[Marker::open], scene_.settings.legend ? Plot::tr("open end") : QString());
        addPlot(QStringLiteral("only marks, mark=triangle"), colours_.faintInk, within[Marker::unproven],
                Plot::tr("may yet be beaten"));
        addPlot(QStringLiteral("only marks, mark=*, mark size=1.6pt, opacity=0.25"), colours_.efficient, beyondLimits);
        // What says that the frontier is not the whole truth stays, even without a legend.
        if (!complete)
            addNote(caveatOf(result_));
        if (limitsAnything(result_.limits))
            addNote(Plot::tr("solved only within limits"));
        if (result_.isLexicographic)
            addNote(FrontierWording::tr("the best point in each objective in turn"));
    }

    void addLayer(const ChartLayer& layer) {
        // In the order of ChartLayer::Shape.
        constexpr std::array styles{"thick",
                                    "dashed",
                                    "only marks, mark=*, mark size=1.2pt",
                                    "only marks, mark=x",
                                    "only marks, mark=o, mark size=3.5pt",
                                    "only marks, mark=diamond, mark size=3pt",
                                    "only marks, mark=star, mark size=4pt"};
        const std::vector<QPointF> values = frame_.madeFinite(layer.points);
        addPlot(QLatin1String(styles[static_cast<std::size_t>(layer.shape)]), penOf(layer, colours_).color(), values,
                scene_.settings.legend || layer.ink == ChartLayer::Ink::trouble ? layer.label : QString());
        for (qsizetype index = 0; index < layer.names.size(); ++index)
            addName(values[index], layer.names[index]);
    }

    const PlotScene& scene_;
    const Result& result_;
    const Frontier& frontier_ = result_.frontier;
    Colours colours_;
    PlotFrame frame_;
    std::array<TexAxis, 2> axes_;
    QString body_;
};

} // namespace

QString asPgfplots(const PlotScene& scene, const Viewport& viewport) {
    return PgfWriter(scene, viewport).write();
}

} // namespace paretoscope
