#include "ui/export/tikz.h"
#include "ui/steps/handout.h"

#include <QRegularExpression>

#include <set>

namespace paretoscope {
namespace {

constexpr std::size_t rowsOnAPage = 42;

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

/// Each part has the headings.
std::vector<Sheet> splitByRows(const Sheet& sheet, std::size_t mostRows) {
    Sheet headings = sheet;
    headings.rows.resize(std::min<std::size_t>(sheet.rows.size(), 1));
    std::vector<Sheet> parts;
    for (std::size_t first = 1; first == 1 || first < sheet.rows.size(); first += mostRows) {
        Sheet& part = parts.emplace_back(headings);
        for (std::size_t row = first; row < std::min(sheet.rows.size(), first + mostRows); ++row)
            part.rows.push_back(sheet.rows[row]);
        const int rule = sheet.ruleBefore - static_cast<int>(first) + 1;
        part.ruleBefore = rule > 0 && rule < std::ssize(part.rows) ? rule : -1;
    }
    return parts;
}

QString tables(const std::vector<Sheet>& sheets) {
    constexpr double lettersInALine = 92;
    QStringList all;
    for (const Sheet& sheet : sheets) {
        for (const Sheet& piece : splitToFit(
                 sheet, [](const QString& cell) { return static_cast<double>(cell.size()) + 2.5; }, lettersInALine)) {
            for (const Sheet& part : splitByRows(piece, rowsOnAPage))
                all << tabular(part, true);
        }
    }
    return all.empty() ? QString()
                       : QStringLiteral("\\begin{flushleft}\\lineskip=1em\n%1\\end{flushleft}\n")
                             .arg(all.join(u"\\hspace{1.5em}\n"));
}

} // namespace

QString sheetAsLatex(const Sheet& sheet) {
    // A tabular does not break between pages, and TeX stops at one that is too tall.
    QStringList parts;
    for (const Sheet& part : splitByRows(sheet, rowsOnAPage))
        parts << tabular(part, false);
    return parts.join(u'\n');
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
