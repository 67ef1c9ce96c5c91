#include "ui/export/slide_deck.h"

#include "ui/export/figure_formats.h"
#include "ui/export/latex_document.h"
#include "ui/export/output_file.h"
#include "ui/export/step_pictures.h"
#include "ui/paint/sheet_text.h"
#include "ui/paint/tikz.h"

#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>

namespace paretoscope {
namespace {

const QSize slideSize(Slide::usualWidth, Slide::height);

QString beamerFrame(const Slide::Content& content) {
    const Page& page = content.page;
    const auto drawn = [](const Picture& picture, QSize size) { return figureAsTikz(figureOf(picture, size)); };
    const std::vector<Picture> pictures = picturesOf(content.answer, content.question, page);
    QStringList left;
    if (page.diagram.diagram && page.diagram.diagram->isLabelled())
        left << drawn(diagramPicture(page.diagram), {380, 270});
    for (const Sheet& sheet : left.empty() ? page.sheets : std::vector<Sheet>()) {
        constexpr double mostLetters = 130;
        constexpr int mostRows = 18;
        if (!sheet.onPaperOnly)
            left << sheetAsShadedLatex(excerptOf(
                sheet, columnWidths(sheet, [](const QString& cell) { return static_cast<double>(cell.size()) + 2.5; }),
                3, mostLetters, mostRows));
    }
    QStringList right;
    for (const Picture& picture : std::span(pictures).first(std::min<std::size_t>(pictures.size(), 2)))
        right << drawn(picture, pictures.size() > 1 ? QSize(330, 180) : QSize(330, 300));
    const auto column = [](const QStringList& parts, const char* share) {
        return parts.empty() ? QString()
                             : QStringLiteral("\\begin{column}{%1\\textwidth}\\fit{%\n%2}\\end{column}\n")
                                   .arg(QLatin1String(share), parts.join(u"\\\\\\noalign{\\medskip}\n"));
    };
    return QStringLiteral("\\begin{frame}{%1}\n\\begin{columns}[c,onlytextwidth]\n%2%3\\end{columns}\n\\medskip\n%"
                          "4\n\\end{frame}\n\n")
        .arg(latexText(content.position), column(left, right.empty() ? "1" : "0.6"),
             column(right, left.empty() ? "1" : "0.38"), latexText(page.mainReason()));
}

} // namespace

SlideDeck::SlideDeck(const std::shared_ptr<const Answer>& answer, const Request& request, QString name,
                     const PageStyle& style)
    : title(std::move(name)) {
    const std::unique_ptr<Lesson> lesson = Lesson::of(answer, request);
    if (!lesson)
        fail(Code::badQuestion, {}, Core::tr("this run has no steps to show"));
    if (lesson->pageCount() > mostSlides)
        fail(Code::limit, {}, Core::tr("this run has %1 steps, and the limit for slides is %2"), lesson->pageCount(),
             mostSlides);
    lesson->style = style;
    const Slide::Format format = Slide::formatOf(*lesson, Slide::usualWidth);
    for (int index = 0; index < lesson->pageCount(); ++index) {
        Page page = lesson->page(index);
        page.overlay.page = index;
        const QString position =
            tr("Step %1 of %2 · %3").arg(QString::number(index + 1), QString::number(lesson->pageCount()), page.stage);
        slides.emplace_back(Slide::Content{answer, request.question, title, position, std::move(page)},
                            Slide::usualWidth, format);
    }
}

void SlideDeck::checkPath(const QString& path) {
    if (!hasExtension(path, {u"pdf", u"tex", u"html"}))
        fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .pdf, .tex or .html"));
}

void SlideDeck::save(const QString& path) const {
    checkPath(path);
    const QString suffix = extensionOf(path);
    saveBytes(suffix == u"pdf" ? asPdf() : suffix == u"html" ? asHtml() : asBeamer().toUtf8(), path);
}

QByteArray SlideDeck::asPdf() const {
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&out);
    pdf.setTitle(title);
    pdf.setCreator(QStringLiteral("Paretoscope"));
    pdf.setResolution(screenDpi);
    pdf.setPageSize(QPageSize(QSizeF(slideSize) / screenDpi, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    for (const Slide& slide : slides) {
        if (&slide != slides.data())
            pdf.newPage();
        slide.paint(painter);
    }
    painter.end();
    return out.data();
}

QByteArray SlideDeck::asHtml() const {
    QString sections;
    for (const Slide& slide : slides) {
        const QString svg =
            QString::fromUtf8(figureAsSvg({slideSize, [&slide](QPainter& painter) { slide.paint(painter); }}));
        const Slide::Content& content = slide.content();
        sections +=
            QStringLiteral("<section role=\"img\" aria-label=\"%1\">%2</section>\n")
                .arg((content.position + QStringLiteral(". ") + content.page.sentences.join(u' ')).toHtmlEscaped(),
                     svg.mid(svg.indexOf(u"<svg")).remove(QStringLiteral("<title>Paretoscope</title>")));
    }
    return QStringLiteral(R"(<!DOCTYPE html>
<html lang="%1">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%2</title>
<style>
body { margin: 0; background: white; }
svg { display: block; width: 100vw; height: 100vh; }
@media screen {
  .stepped section { position: fixed; inset: 0; opacity: 0; visibility: hidden; transition: opacity .3s ease, visibility .3s; }
  .stepped section.shown { opacity: 1; visibility: visible; }
}
</style>
<body>
%3<script>
const slides = [...document.querySelectorAll("section")];
let shown = 0;
function show(index) {
  shown = Math.max(0, Math.min(index, slides.length - 1));
  slides.forEach((slide, at) => slide.classList.toggle("shown", at === shown));
}
const moves = {ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1, End: slides.length,
               ArrowLeft: -1, ArrowUp: -1, PageUp: -1, Home: -slides.length};
addEventListener("keydown", event => show(shown + (moves[event.key] || 0)));
addEventListener("click", event => show(shown + (event.clientX < innerWidth / 3 ? -1 : 1)));
document.body.className = "stepped";
show(0);
</script>
</body>
</html>
)")
        .arg(QLocale().bcp47Name(), title.toHtmlEscaped(), sections)
        .toUtf8();
}

QString SlideDeck::asBeamer() const {
    QString body;
    for (const Slide& slide : slides)
        body += beamerFrame(slide.content());
    return latexDocument(QStringLiteral("\\documentclass[aspectratio=169,xcolor=table]{beamer}\n"),
                         QStringLiteral(R"(\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=6mm,text margin right=6mm}
\renewcommand{\arraystretch}{1.4}
\title{%1}
\newsavebox{\fitted}
\newcommand{\fit}[1]{\sbox{\fitted}{\begin{tabular}[b]{@{}l@{}}#1\end{tabular}}%
  \ifdim\wd\fitted>\linewidth\sbox{\fitted}{\resizebox{\linewidth}{!}{\usebox{\fitted}}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted\relax>0.64\textheight\sbox{\fitted}{\resizebox*{!}{0.64\textheight}{\usebox{\fitted}}}\fi
  \centering\usebox{\fitted}\par}
)")
                             .arg(latexText(title)),
                         body);
}

} // namespace paretoscope
