#include "ui/export/handout.h"
#include "ui/paint/sheet_text.h"
#include "ui/paint/tikz.h"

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

QString handoutAsLatex(const Handout& handout) {
    QString body = QStringLiteral("\\section*{%1}\n%2\n\n")
                       .arg(latexText(handout.title), latexText(handout.introduction.join(u' ')));
    if (!handout.programLines.empty()) {
        body += QStringLiteral("\\begin{flushleft}\\ttfamily\n");
        for (const QString& line : handout.programLines)
            body += QStringLiteral("\\mbox{}%1\\par\n").arg(latexText(line).replace(u' ', QStringLiteral("\\ ")));
        body += QStringLiteral("\\end{flushleft}\n");
    }
    body += sheetsAsShadedLatex(handout.problemSheets);
    for (int index = 0; index < std::ssize(handout.pages); ++index)
        body += QStringLiteral("\\subsection*{%1}\n%2%3\n\n")
                    .arg(latexText(handout.headingOf(index)), sheetsAsShadedLatex(handout.pages[index].sheets),
                         latexText(handout.pages[index].sentences.join(u' ')));
    return QStringLiteral(R"(\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{iftex}
\ifPDFTeX
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
%1\fi
\usepackage{amsmath,color,colortbl}
\definecolor{pivot}{rgb}{0.99,0.91,0.85}
\renewcommand{\arraystretch}{1.25}
\setlength{\parindent}{0pt}
\begin{document}
%2\end{document}
)")
        .arg(standIns(body), body);
}

} // namespace paretoscope
