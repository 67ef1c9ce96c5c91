#include "ui/paint/sheet.h"

#include <algorithm>

namespace paretoscope {

std::vector<double> columnWidths(const Sheet& sheet, const std::function<double(const QString&)>& widthOf) {
    std::vector<double> widths(sheet.columnCount());
    for (const std::vector<Sheet::Cell>& row : sheet.rows)
        for (std::size_t column = 0; column < widths.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(row[column].text));
    return widths;
}

std::vector<Sheet> splitToFit(const Sheet& sheet, const std::function<double(const QString&)>& widthOf, double room) {
    const std::vector<double> widths = columnWidths(sheet, widthOf);
    std::vector<Sheet> pieces;
    for (std::size_t first = 1, end = 1; first < widths.size(); first = end) {
        for (double used = widths[0]; end < widths.size() && (end == first || used + widths[end] <= room); ++end)
            used += widths[end];
        Sheet& piece = pieces.emplace_back(sheet);
        for (std::vector<Sheet::Cell>& row : piece.rows) {
            row.resize(end);
            row.erase(row.begin() + 1, row.begin() + static_cast<std::ptrdiff_t>(first));
        }
    }
    return pieces;
}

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

} // namespace paretoscope
