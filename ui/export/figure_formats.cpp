#include "ui/export/figure_formats.h"

#include "core/model/message.h"
#include "ui/export/output_file.h"
#include "ui/paint/tikz.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace paretoscope {
namespace {

void paintOn(QPaintDevice& device, const Figure& figure, double magnification = 1) {
    QPainter painter(&device);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.scale(magnification, magnification);
    figure.paint(painter);
}

QByteArray asPng(const Figure& figure) {
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    figureAsImage(figure).save(&out, "PNG");
    return out.data();
}

QByteArray asPdf(const Figure& figure) {
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&out);
    pdf.setCreator(QStringLiteral("Paretoscope"));
    pdf.setResolution(screenDpi);
    pdf.setPageSize(QPageSize(QSizeF(figure.size) / screenDpi, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintOn(pdf, figure);
    return out.data();
}

QByteArray asLatex(const Figure& figure) {
    constexpr int mostInches = 100;
    if (std::max(figure.size.width(), figure.size.height()) > mostInches * screenDpi)
        fail(Code::limit, {}, Core::tr("LaTeX cannot draw a figure of over %1 inches a side; lower its size"),
             mostInches);
    return (figure.latex ? figure.latex() : paintedInTikz(figure.size, figure.paint, figure.latexFamily)).toUtf8();
}

auto writerFor(const QString& path) {
    const QString extension = extensionOf(path);
    for (const auto& [known, writer] :
         {std::pair{u"png", &asPng}, {u"svg", &figureAsSvg}, {u"pdf", &asPdf}, {u"tex", &asLatex}})
        if (extension == known)
            return writer;
    fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .png, .svg, .pdf or .tex"));
}

} // namespace

QImage figureAsImage(const Figure& figure) {
    QImage image(figure.pixels.isValid() ? figure.pixels : figure.size * (figure.dpi / screenDpi),
                 QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    const auto setResolution = [&](double dpi) {
        image.setDotsPerMeterX(qRound(dpi / 0.0254));
        image.setDotsPerMeterY(qRound(dpi / 0.0254));
    };
    setResolution(screenDpi);
    paintOn(image, figure, figure.dpi / screenDpi);
    setResolution(figure.dpi);
    return image;
}

QByteArray figureAsSvg(const Figure& figure) {
    QBuffer out;
    QSvgGenerator svg;
    svg.setOutputDevice(&out);
    svg.setResolution(screenDpi);
    svg.setSize(figure.size);
    svg.setViewBox(QRect({}, figure.size));
    svg.setTitle(QStringLiteral("Paretoscope"));
    svg.setDescription({});
    paintOn(svg, figure);
    // XML cannot hold control characters, even escaped.
    QByteArray bytes = out.data();
    std::ranges::replace_if(
        bytes, [](unsigned char c) { return c < ' ' && c != '\n'; }, ' ');
    return bytes;
}

std::vector<Message> notesOnLatex(const FigureSettings& settings) {
    std::vector<Message> notes;
    const auto check = [&](const std::string& label) {
        if (settings.labelStyle == LabelStyle::latex && !isSoundLatex(label))
            notes.push_back(makeMessage(Code::note, {},
                                        Core::tr("LaTeX would stop at “%1”, so that label is written as text"),
                                        excerpt(label)));
    };
    for (const std::string& label : {settings.title, settings.xLabel, settings.yLabel, settings.frontierName})
        check(label);
    for (const PointLabel& label : settings.ownLabels)
        check(label.text);
    for (const Baseline& added : settings.addedFrontiers)
        check(added.name);
    for (const BaselineChoice& choice : settings.baselineChoices)
        check(choice.name);
    return notes;
}

void checkFigurePath(const QString& path) {
    writerFor(path);
}

void saveFigure(const Figure& figure, const QString& path) {
    saveBytes(writerFor(path)(figure), path);
}

} // namespace paretoscope
