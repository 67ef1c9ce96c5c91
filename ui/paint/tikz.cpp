#include "ui/paint/tikz.h"

#include "core/model/label_markup.h"
#include "ui/common/wording.h"

#include <QPaintEngine>
#include <QPainter>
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
        writeText(start + QPointF(item.width() / 2, 0), true, item.font(), latexText(item.text()));
    }

    void writeText(QPointF place, bool isCentred, const QFont& font, const QString& latex) {
        const QTransform& turn = painter()->transform();
        if (!isWithinReach(turn.map(place)))
            return;
        const QString size = number(QFontInfo(font).pixelSize() * scale() * pointsPerPixel);
        commands += QStringLiteral("\\node[anchor=%1, inner sep=0, rotate=%2, text=%3, font=\\fontsize{%4}{%4}%5%6] "
                                   "at %7 {%8};\n")
                        .arg(QLatin1String(isCentred ? "base" : "base west"),
                             number(std::atan2(-turn.m12(), turn.m11()) * 180 / std::numbers::pi),
                             tikzColour(painter()->pen().color()), size, family,
                             QLatin1String(font.bold() ? "\\bfseries" : ""), coordinate(turn.map(place)), latex);
    }

    QString family = QStringLiteral("\\sffamily");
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
            if (pen.style() == Qt::CustomDashLine)
                options.back() += tikzDashes(pen, scale() * pointsPerPixel);
            else if (pen.style() != Qt::SolidLine || pen.capStyle() == Qt::RoundCap)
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

/// For what pdflatex cannot read as it is: Greek, signs, and raised or lowered characters. Otherwise empty.
QString inMathematics(const QString& letter) {
    const std::span<const TexSymbol> symbols = texSymbols();
    const std::string bytes = letter.toStdString();
    if (const auto symbol = std::ranges::find(symbols, bytes, &TexSymbol::character); symbol != symbols.end())
        return u'\\' + text(symbol->command);
    // These look like Latin letters, so TeX has no commands for them.
    if (const qsizetype place = QStringView(u"ΑΒΕΖΗΙΚΜΝΟΡΤΧο").indexOf(letter); place >= 0)
        return QStringLiteral("\\mathrm{%1}").arg(QStringView(u"ABEZHIKMNOPTXo")[place]);
    const QChar first = letter[0];
    const QString base = first.decomposition().left(1);
    if (first.decompositionTag() == QChar::Sub || first.decompositionTag() == QChar::Super) {
        const QString inner = base == u"−"               ? QStringLiteral("-")
                              : base[0].unicode() < 0x80 ? base
                                                         : inMathematics(base);
        const bool isScript = first.decomposition().size() == 1 && !inner.isEmpty() && first != u'º' && first != u'ª';
        return isScript ? QStringLiteral("{}%1{\\mathrm{%2}}")
                              .arg(QLatin1String(first.decompositionTag() == QChar::Sub ? "_" : "^"), inner)
                        : QString();
    }
    return !base.isEmpty() && base[0].script() == QChar::Script_Greek ? inMathematics(base) : QString();
}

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

                                                          {U'−', "$-$"},
                                                          {U'∆', "$\\Delta$"},
                                                          {U'′', "$'$"},
                                                          {U'÷', "$\\div$"},

                                                          {U'⋮', "$\\vdots$"},

                                                          {U'★', "$\\star$"},
                                                          {U'◇', "$\\diamond$"},
                                                          {U']', "{]}"},

                                                          {U'↔', "$\\leftrightarrow$"},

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
        else if (const QString formula = letter < 0x80 ? QString() : inMathematics(QString::fromUcs4(&letter, 1));
                 !formula.isEmpty())
            safe += u'$' + formula + u'$';
        else
            safe += QChar::isSpace(letter) || letter < U' ' ? QString(u' ') : QString::fromUcs4(&letter, 1);
    }
    return safe;
}

QString tikzColour(const QColor& colour) {
    return QStringLiteral("{rgb,255:red,%1;green,%2;blue,%3}").arg(colour.red()).arg(colour.green()).arg(colour.blue());
}

QString tikzDashes(const QPen& pen, double pixel) {
    QString pattern;
    const QList<qreal> lengths = pen.dashPattern();
    for (qsizetype index = 0; index < lengths.size(); ++index)
        pattern += QLatin1String(index % 2 == 0 ? " on " : " off ") + number(lengths[index] * pen.widthF() * pixel) +
                   QStringLiteral("bp");
    return pattern.isEmpty() ? pattern : QStringLiteral(", dash pattern=") + pattern.trimmed();
}

bool writeLatexOn(QPainter& painter, QPointF at, bool isCentred, const std::function<QString()>& latex) {
    auto* engine = dynamic_cast<TikzEngine*>(painter.paintEngine());
    if (engine)
        engine->writeText(at, isCentred, painter.font(), latex());
    return engine != nullptr;
}

QString paintedInTikz(QSize size, const std::function<void(QPainter&)>& paint, const QString& family) {
    TikzDevice device(size);
    if (!family.isEmpty())
        device.engine.family = family;
    QPainter painter(&device);
    paint(painter);
    painter.end();
    return QStringLiteral("% Needs \\usepackage{tikz} and \\usepackage[T1]{fontenc}.\n\\begin{tikzpicture}[x=0.75bp, "
                          "y=-0.75bp]\n\\useasboundingbox (0,0) rectangle (") +
           QStringLiteral("%1,%2);\n").arg(size.width()).arg(size.height()) + device.engine.commands +
           QStringLiteral("\\end{tikzpicture}\n");
}

} // namespace paretoscope
