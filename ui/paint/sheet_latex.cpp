#include "ui/paint/sheet_text.h"
#include "ui/paint/tikz.h"

#include <QRegularExpression>

namespace paretoscope {
namespace {

constexpr std::size_t rowsOnAPage = 42;

QString withFractions(const QString& plain) {
    static const QRegularExpression fraction(QStringLiteral(R"((?<![^ (−+])(\d+)/(\d+)(?![^ ),]))"));
    QString set;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : fraction.globalMatch(plain)) {
        set += latexText(plain.mid(done, match.capturedStart() - done)) +
               QStringLiteral("$\\frac{%1}{%2}$").arg(match.captured(1), match.captured(2));
        done = match.capturedEnd();
    }
    return set + latexText(plain.mid(done));
}

QString cellText(const Sheet::Cell& cell, bool isName) {
    QString plain = isName ? latexText(cell.text) : withFractions(cell.text);
    if (cell.look & Sheet::Cell::bold && !plain.isEmpty())
        plain = QStringLiteral("\\fbox{%1}").arg(plain);
    return cell.corner.isEmpty() ? plain
                                 : QStringLiteral("\\raisebox{1ex}{\\scriptsize\\underline{%1}}\\hfill\\quad %2")
                                       .arg(withFractions(cell.corner), plain);
}

enum class Finish { bare, shaded, toWriteIn };

/// A bare one needs no package.
QString tabular(const Sheet& sheet, Finish finish) {
    const bool isRuled = finish == Finish::toWriteIn || sheet.hasCorners();
    const double width = 16.8 / sheet.columnCount() - 0.45;
    QString columns;
    for (int column = 0; column < sheet.columnCount(); ++column) {
        columns += finish == Finish::toWriteIn ? QStringLiteral("p{%1cm}").arg(width, 0, 'f', 2)
                                               : QString(sheet.startsLeft(0, column) ? u'l' : u'r');
        columns += QLatin1String(isRuled || column == 0 ? "|" : "");
    }
    QString table = QStringLiteral("\\begin{tabular}[t]{%1}\n").arg(columns);
    for (int row = 0; row < std::ssize(sheet.rows); ++row) {
        QStringList cells;
        for (const Sheet::Cell& cell : sheet.rows[row])
            cells << QLatin1String(finish == Finish::shaded && cell.look & Sheet::Cell::marked ? "\\cellcolor{pivot}"
                                                                                               : "") +
                         cellText(cell, row == 0 || cells.empty());
        table += QLatin1String(isRuled && row > 0 ? "\\rule{0pt}{0.65cm}" : "") + cells.join(u" & ");
        table += QLatin1String(isRuled || row == 0 || row + 1 == sheet.ruleBefore ? " \\\\ \\hline\n" : " \\\\\n");
    }
    return table + QStringLiteral("\\end{tabular}\n");
}

} // namespace

QString sheetAsShadedLatex(const Sheet& sheet) {
    return tabular(sheet, Finish::shaded);
}

QString sheetAsLatex(const Sheet& sheet) {
    // A tabular does not break between pages, and TeX stops at one that is too tall.
    QStringList parts;
    for (const Sheet& part : splitByRows(sheet, rowsOnAPage))
        parts << tabular(part, Finish::bare);
    return parts.join(u'\n');
}

QString sheetsAsShadedLatex(const std::vector<Sheet>& sheets, bool toWriteIn) {
    constexpr double lettersInALine = 92;
    QStringList all;
    for (const Sheet& sheet : sheets) {
        for (const Sheet& piece :
             sheet.columnCount() == 1
                 ? std::vector{sheet}
                 : splitToFit(
                       sheet, [](const QString& cell) { return static_cast<double>(cell.size()) + 2.5; },
                       lettersInALine)) {
            for (const Sheet& part : splitByRows(piece, toWriteIn ? rowsOnAPage / 2 : rowsOnAPage))
                all << tabular(part, toWriteIn ? Finish::toWriteIn : Finish::shaded);
        }
    }
    return all.empty() ? QString()
                       : QStringLiteral("\\begin{flushleft}\\lineskip=1em\n%1\\end{flushleft}\n")
                             .arg(all.join(u"\\hspace{1.5em}\n"));
}

} // namespace paretoscope
