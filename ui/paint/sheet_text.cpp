#include "ui/paint/sheet_text.h"

#include "core/io/common/writing.h"
#include "ui/common/block_table.h"
#include "ui/common/wording.h"

namespace paretoscope {

QString sheetAsCells(const Sheet& sheet) {
    QString block;
    for (const std::vector<Sheet::Cell>& row : sheet.rows)
        for (const Sheet::Cell& cell : row)
            block += spreadsheetCell(parseTypedNumber(cell.text) ? QString(cell.text).replace(u'−', u'-')
                                                                 : cell.wholeText()) +
                     (&cell == &row.back() ? u'\n' : u'\t');
    return block;
}

std::string sheetAsCsv(const Sheet& sheet) {
    // Without a byte-order mark, a spreadsheet would misread names such as Łódź.
    std::string table = "\xEF\xBB\xBF";
    for (const std::vector<Sheet::Cell>& row : sheet.rows)
        for (const Sheet::Cell& cell : row)
            table += csvText(cell.wholeText().toStdString()) + (&cell == &row.back() ? '\n' : ',');
    return table;
}

QString sheetAsHtml(const Sheet& sheet) {
    QString html = QStringLiteral("<table>\n");
    for (const std::vector<Sheet::Cell>& row : sheet.rows) {
        html += QLatin1String(row[0].look & Sheet::Cell::marked ? "<tr class=\"marked\">"
                              : row[0].look & Sheet::Cell::bold ? "<tr class=\"bold\">"
                                                                : "<tr>");
        for (const Sheet::Cell& cell : row)
            html +=
                (&row == sheet.rows.data() ? QStringLiteral("<th%1>%2</th>") : QStringLiteral("<td%1>%2</td>"))
                    .arg(QLatin1String(&cell != row.data() && (cell.look & Sheet::Cell::words) != 0 ? " class=\"words\""
                                                                                                    : ""),
                         cell.text.toHtmlEscaped());
        html += QStringLiteral("</tr>\n");
    }
    return html + QStringLiteral("</table>\n");
}

QString markdownText(const QString& plain) {
    QString safe;
    for (const QChar letter : plain.simplified())
        safe += QStringView(u"\\`*_[]<>|#&~$").contains(letter) ? QString(u'\\') + letter : QString(letter);
    return safe;
}

QString sheetAsMarkdown(const Sheet& sheet) {
    QString table;
    for (const std::vector<Sheet::Cell>& row : sheet.rows) {
        const bool heading = &row == sheet.rows.data();
        const bool rowIsMarked = row[0].look & Sheet::Cell::marked;
        for (const Sheet::Cell& cell : row) {
            // Markdown has no shading, so the pivot and the names of its row and column are bold.
            const bool bold =
                !cell.text.isEmpty() && (cell.look & Sheet::Cell::bold || (rowIsMarked && &cell == row.data()));
            const QString arrow = heading && cell.look & Sheet::Cell::marked ? QStringLiteral(" ↓") : QString();
            table += (bold ? QStringLiteral("| **%1** ") : QStringLiteral("| %1 "))
                         .arg(markdownText(cell.wholeText()) + arrow);
        }
        table += QStringLiteral("|\n");
        if (heading)
            table +=
                QStringLiteral("|:--") +
                QLatin1String(sheet.readsLeftToRight ? "|:--" : "|--:").toString().repeated(sheet.columnCount() - 1) +
                QStringLiteral("|\n");
    }
    return table;
}

} // namespace paretoscope
