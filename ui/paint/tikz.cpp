#include "ui/paint/tikz.h"

#include <QPaintEngine>
#include <QPainterPath>

#include <cmath>
#include <map>
#include <numbers>

namespace paretoscope {
namespace {

constexpr double pointsPerPixel = 0.75;

QString number(double value) {
    return QString::number(value, 'f', 2);
}

/// TeX cannot count much further than this.
bool isWithinReach(QPointF at) {
    constexpr double farthest = 10'000;
    return std::abs(at.x()) <= farthest && std::abs(at.y()) <= farthest;
}

QString coordinate(QPointF at) {
    return QStringLiteral("(%1,%2)").arg(number(at.x()), number(at.y()));
}

class TikzEngine : public QPaintEngine {
public:
    TikzEngine() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}

    void drawPath(const QPainterPath& path) override { write(path, true); }
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QPolygonF(QList<QPointF>(points, points + count)));
        if (mode != PolylineMode)
            path.closeSubpath();
        write(path, mode != PolylineMode);
    }
    using QPaintEngine::drawPolygon;

    /// Centred where the screen's font has it, since LaTeX's is not quite as wide.
    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        const QTransform& turn = painter()->transform();
        const QPointF middle = turn.map(start + QPointF(item.width() / 2, 0));
        if (!isWithinReach(middle))
            return;
        const QString size = number(QFontInfo(item.font()).pixelSize() * scale() * pointsPerPixel);
        commands +=
            QStringLiteral("\\node[anchor=base, inner sep=0, rotate=%1, text=%2, font=\\fontsize{%3}{%3}\\sffamily%4] "
                           "at %5 {%6};\n")
                .arg(number(std::atan2(-turn.m12(), turn.m11()) * 180 / std::numbers::pi),
                     tikzColour(painter()->pen().color()), size, QLatin1String(item.font().bold() ? "\\bfseries" : ""),
                     coordinate(middle), latexText(item.text()));
    }

    QString commands;

private:
    double scale() const { return std::sqrt(std::abs(painter()->transform().determinant())); }

    void write(const QPainterPath& local, bool fills) {
        const QPainterPath path = painter()->transform().map(local);
        const QRectF bounds = path.controlPointRect();
        if (path.isEmpty() || !isWithinReach(bounds.topLeft()) || !isWithinReach(bounds.bottomRight()))
            return;
        QStringList options;
        const auto paintWith = [&](const char* how, const QColor& colour) {
            options << QStringLiteral("%1=%2, %1 opacity=%3")
                           .arg(QLatin1String(how), tikzColour(colour), number(colour.alphaF() * painter()->opacity()));
        };
        if (fills && painter()->brush().style() != Qt::NoBrush)
            paintWith("fill", painter()->brush().color());
        if (const QPen& pen = painter()->pen(); pen.style() != Qt::NoPen) {
            paintWith("draw", pen.color());
            options << QStringLiteral("line width=%1bp, line join=round")
                           .arg(number(std::max(pen.widthF(), 0.5) * scale() * pointsPerPixel));
            if (pen.style() != Qt::SolidLine || pen.capStyle() == Qt::RoundCap)
                options << QLatin1String(pen.style() == Qt::SolidLine ? "line cap=round"
                                         : pen.style() == Qt::DotLine ? "dotted"
                                                                      : "dashed");
        }
        commands += QStringLiteral("\\path[%1]").arg(options.join(u", "));
        for (int index = 0; index < path.elementCount(); ++index) {
            const QPainterPath::Element part = path.elementAt(index);
            if (part.isCurveTo()) {
                commands += QStringLiteral(" .. controls %1 and %2 .. %3")
                                .arg(coordinate(part), coordinate(path.elementAt(index + 1)),
                                     coordinate(path.elementAt(index + 2)));
                index += 2;
            } else {
                commands += QLatin1String(part.isMoveTo() ? "\n  " : " -- ") + coordinate(part);
            }
        }
        commands += QStringLiteral(";\n");
    }
};

class TikzDevice : public QPaintDevice {
public:
    explicit TikzDevice(QSize size) : size_(size) {}
    QPaintEngine* paintEngine() const override { return &engine; }

    mutable TikzEngine engine;

private:
    int metric(PaintDeviceMetric which) const override {
        if (which == PdmDevicePixelRatio || which == PdmDevicePixelRatioScaled)
            return which == PdmDevicePixelRatio ? 1 : qRound(devicePixelRatioFScale());
        return which == PdmWidth ? size_.width() : which == PdmHeight ? size_.height() : which == PdmDepth ? 32 : 96;
    }

    QSize size_;
};

} // namespace

QString latexText(const QString& plain) {
    static const std::map<char32_t, const char*> commands{{U'\\', "\\textbackslash{}"},
                                                          {U'~', "\\textasciitilde{}"},
                                                          {U'^', "\\textasciicircum{}"},
                                                          {U'<', "\\textless{}"},
                                                          {U'>', "\\textgreater{}"},
                                                          {U'|', "\\textbar{}"},
                                                          {U'[', "{[}"},
                                                          {U'*', "{*}"},
                                                          {U'"', "\\textquotedbl{}"},
                                                          {U'λ', "$\\lambda$"},
                                                          {U'θ', "$\\theta$"},
                                                          {U'−', "$-$"},
                                                          {U'ε', "$\\varepsilon$"},
                                                          {U'₁', "$_1$"},
                                                          {U'₂', "$_2$"},
                                                          {U'′', "$'$"},
                                                          {U'÷', "$\\div$"},
                                                          {U'×', "$\\times$"},
                                                          {U'⁻', "$^-$"},
                                                          {U'¹', "$^1$"},
                                                          {U'⋮', "$\\vdots$"},
                                                          {U'π', "$\\pi$"},
                                                          {U'·', "$\\cdot$"},
                                                          {U'★', "$\\star$"},
                                                          {U'◇', "$\\diamond$"},
                                                          {U']', "{]}"},
                                                          {U'≤', "$\\le$"},
                                                          {U'≥', "$\\ge$"},
                                                          {U'→', "$\\to$"},
                                                          {U'↔', "$\\leftrightarrow$"},
                                                          {U'∞', "$\\infty$"},
                                                          {U'…', "\\dots{}"},
                                                          {U'—', "---"},
                                                          {U'“', "``"},
                                                          {U'”', "''"},
                                                          {U'’', "'"},
                                                          {U'€', "\\texteuro{}"}};
    QString safe;
    for (const char32_t letter : plain.toStdU32String()) {
        if (const auto command = commands.find(letter); command != commands.end())
            safe += QLatin1String(command->second);
        else if (std::u32string_view(U"#$%&_{}").find(letter) != std::u32string_view::npos)
            safe += QString(u'\\') + QChar(letter);
        else
            safe += QChar::isSpace(letter) || letter < U' ' ? QString(u' ') : QString::fromUcs4(&letter, 1);
    }
    return safe;
}

QString tikzColour(const QColor& colour) {
    return QStringLiteral("{rgb,255:red,%1;green,%2;blue,%3}").arg(colour.red()).arg(colour.green()).arg(colour.blue());
}

QString paintedInTikz(QSize size, const std::function<void(QPainter&)>& paint) {
    TikzDevice device(size);
    QPainter painter(&device);
    paint(painter);
    painter.end();
    return QStringLiteral("% Needs \\usepackage{tikz} and \\usepackage[T1]{fontenc}.\n\\begin{tikzpicture}[x=0.75bp, "
                          "y=-0.75bp]\n\\useasboundingbox (0,0) rectangle (") +
           QStringLiteral("%1,%2);\n").arg(size.width()).arg(size.height()) + device.engine.commands +
           QStringLiteral("\\end{tikzpicture}\n");
}

} // namespace paretoscope
