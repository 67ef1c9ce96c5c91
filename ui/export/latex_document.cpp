#include "ui/export/latex_document.h"

#include "ui/paint/tikz.h"

#include <QPainter>

#include <set>

namespace paretoscope {
namespace {

/// pdfLaTeX stops at letters that its fonts lack. They get their code instead, and keep their shape in XeLaTeX and
/// LuaLaTeX.
QString standIns(const QString& body) {
    constexpr std::u32string_view gapsInLatin = U"ĦħĸĿŀŉŦŧſ";
    std::set<char32_t> missing;
    for (const char32_t letter : body.toStdU32String())
        if (letter > U'ž' || (letter >= 0x7f && letter < 0xa0) || gapsInLatin.find(letter) != std::u32string_view::npos)
            missing.insert(letter);
    QString lines;
    for (const char32_t letter : missing)
        lines += QStringLiteral("\\DeclareUnicodeCharacter{%1}{{[}U+%1]}\n")
                     .arg(QString::number(letter, 16).toUpper().rightJustified(4, u'0'));
    return lines;
}

} // namespace

QString latexDocument(const QString& documentClass, const QString& preamble, const QString& body) {
    return documentClass + QStringLiteral(R"(\usepackage{iftex}
\ifPDFTeX
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
%1\fi
\usepackage{amsmath,%2,colortbl}
\definecolor{pivot}{rgb}{0.99,0.91,0.85}
\renewcommand{\arraystretch}{1.25}
%3\begin{document}
%4\end{document}
)")
                               .arg(standIns(preamble + body),
                                    QLatin1String(body.contains(u"\\begin{tikzpicture}") ? "tikz" : "color"), preamble,
                                    body);
}

QString figureAsTikz(const Figure& figure) {
    const QString picture = paintedInTikz(figure.size, [&](QPainter& painter) {
        QFont font;
        font.setPixelSize(12);
        painter.setFont(font);
        figure.paint(painter);
    });
    return picture.mid(picture.indexOf(u"\\begin"));
}

} // namespace paretoscope
