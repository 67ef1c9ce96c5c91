#include "ui/export/figure.h"

#include "core/io/text/atomic_write.h"
#include "ui/common/colours.h"
#include "ui/common/wording.h"
#include "ui/export/tikz.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace paretoscope {
namespace {

constexpr int screenDpi = 96;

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
    return (figure.latex ? figure.latex() : paintedInTikz(figure.size, figure.paint)).toUtf8();
}

auto writerFor(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    for (const auto& [known, writer] :
         {std::pair{u"png", &asPng}, {u"svg", &figureAsSvg}, {u"pdf", &asPdf}, {u"tex", &asLatex}})
        if (extension == known)
            return writer;
    fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .png, .svg, .pdf or .tex"));
}

} // namespace

Figure styledFigure(const FigureSource& source, const FigureSettings& settings) {
    settings.check();
    const QSizeF inches = QSizeF(settings.width, settings.height) * settings.inchesPerUnit();
    const double scale = settings.fontSize * screenDpi / 72 / figureFontPixels;
    const QSize room = (inches * screenDpi / scale).toSize();
    const int titleRoom = settings.title.empty() ? 0 : 2 * figureFontPixels;
    const Figure inner = source.make(settings, room - QSize(0, titleRoom));
    const auto paint = [=](QPainter& painter) {
        painter.scale(scale, scale);
        QFont font;
        font.setPixelSize(figureFontPixels);
        if (titleRoom > 0) {
            QFont bold = font;
            bold.setBold(true);
            painter.setFont(bold);
            painter.setPen(Colours::forPrint(settings.grey).ink);
            painter.drawText(QRectF(0, 4, room.width(), titleRoom - 4), Qt::AlignCenter,
                             QFontMetricsF(bold).elidedText(text(settings.title), Qt::ElideRight, room.width() - 8));
        }
        painter.setFont(font);
        painter.translate(0, titleRoom);
        inner.paint(painter);
    };
    return {(inches * screenDpi).toSize(), paint, inner.latex, settings.dpi, (inches * settings.dpi).toSize()};
}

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

void checkFigurePath(const QString& path) {
    writerFor(path);
}

void saveFigure(const Figure& figure, const QString& path) {
    saveBytes(writerFor(path)(figure), path);
}

void saveBytes(const QByteArray& bytes, const QString& path) {
    writeAtomically(QFile::encodeName(path).toStdString(), {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

} // namespace paretoscope
