#include "ui/paint/sheet_text.h"
#include "ui/paint/tikz.h"

#include <QRegularExpression>

namespace paretoscope {
namespace {

constexpr std::size_t rowsOnAPage = 42;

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

} // namespace

QString sheetAsLatex(const Sheet& sheet) {
    // A tabular does not break between pages, and TeX stops at one that is too tall.
    QStringList parts;
    for (const Sheet& part : splitByRows(sheet, rowsOnAPage))
        parts << tabular(part, false);
    return parts.join(u'\n');
}

QString sheetsAsShadedLatex(const std::vector<Sheet>& sheets) {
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

} // namespace paretoscope
