#include "ui/export/tikz.h"
#include "ui/steps/handout.h"

#include <QRegularExpression>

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

QString cellText(const Sheet::Cell& cell, bool isName) {
    static const QRegularExpression fraction(QStringLiteral("^([+−] ?)?(\\d+)/(\\d+)( .*)?$"));
    const QRegularExpressionMatch match = isName ? QRegularExpressionMatch() : fraction.match(cell.text);
    const QString plain = match.hasMatch() ? QStringLiteral("%1$\\frac{%2}{%3}$%4")
                                                 .arg(latexText(match.captured(1)), match.captured(2),
                                                      match.captured(3), latexText(match.captured(4)))
                                           : latexText(cell.text);
    return cell.look & Sheet::Cell::bold && !plain.isEmpty() ? QStringLiteral("\\fbox{%1}").arg(plain) : plain;
}

/// Without shading it needs no package.
QString tabular(const Sheet& sheet, bool shaded) {
    QString table = QStringLiteral("\\begin{tabular}[t]{l|%1}\n")
                        .arg(QString(std::max(1, sheet.columnCount() - 1), sheet.readsLeftToRight ? u'l' : u'r'));
    for (int row = 0; row < std::ssize(sheet.rows); ++row) {
        QStringList cells;
        for (const Sheet::Cell& cell : sheet.rows[row])
            cells << QLatin1String(shaded && cell.look & Sheet::Cell::marked ? "\\cellcolor{pivot}" : "") +
                         cellText(cell, row == 0 || cells.empty());
        table +=
            cells.join(u" & ") + QLatin1String(row == 0 || row + 1 == sheet.ruleBefore ? " \\\\ \\hline\n" : " \\\\\n");
    }
    return table + QStringLiteral("\\end{tabular}\n");
}

QString tables(const std::vector<Sheet>& sheets) {
    constexpr double lettersInALine = 92;
    constexpr std::size_t rowsOnAPage = 42;
    QStringList all;
    for (const Sheet& sheet : sheets) {
        for (const Sheet& piece : splitToFit(
                 sheet, [](const QString& cell) { return static_cast<double>(cell.size()) + 2.5; }, lettersInALine)) {
            for (std::size_t first = 1; first == 1 || first < piece.rows.size(); first += rowsOnAPage) {
                Sheet part = piece;
                part.rows.resize(std::min(piece.rows.size(), first + rowsOnAPage));
                part.rows.erase(part.rows.begin() + 1, part.rows.begin() + static_cast<std::ptrdiff_t>(first));
                part.ruleBefore = first == 1 ? piece.ruleBefore : -1;
                all << tabular(part, true);
            }
        }
    }
    return all.empty() ? QString()
                       : QStringLiteral("\\begin{flushleft}\\lineskip=1em\n%1\\end{flushleft}\n")
                             .arg(all.join(u"\\hspace{1.5em}\n"));
}

} // namespace

QString sheetAsLatex(const Sheet& sheet) {
    return tabular(sheet, false);
}

QString handoutAsLatex(const Handout& handout) {
    QString body = QStringLiteral("\\section*{%1}\n%2\n\n")
                       .arg(latexText(handout.title), latexText(handout.introduction.join(u' ')));
    if (!handout.programLines.empty()) {
        body += QStringLiteral("\\begin{flushleft}\\ttfamily\n");
        for (const QString& line : handout.programLines)
            body += QStringLiteral("\\mbox{}%1\\par\n").arg(latexText(line).replace(u' ', QStringLiteral("\\ ")));
        body += QStringLiteral("\\end{flushleft}\n");
    }
    body += tables(handout.problemSheets);
    for (int index = 0; index < std::ssize(handout.pages); ++index)
        body += QStringLiteral("\\subsection*{%1}\n%2%3\n\n")
                    .arg(latexText(handout.headingOf(index)), tables(handout.pages[index].sheets),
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
