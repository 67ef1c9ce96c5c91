#include "ui/paint/sheet.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {

namespace {

/// Which lines to keep: the fixed ones, and a run round the focus as far as there is room.
std::vector<bool> linesToKeep(const std::vector<double>& sizes, int leading, int closing, int focus, double room,
                              double ellipsis) {
    const int count = static_cast<int>(sizes.size());
    std::vector<bool> kept(count, true);
    double used = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    for (int first = leading, last = count - closing - 1;
         first < last && used + ellipsis * ((first > leading ? 1 : 0) + (last < count - closing - 1 ? 1 : 0)) > room;) {
        const int furthest = last - focus >= focus - first ? last-- : first++;
        kept[furthest] = false;
        used -= sizes[furthest];
    }
    return kept;
}

template <class Line>
std::vector<Line> keptOf(const std::vector<Line>& lines, const std::vector<bool>& kept, const Line& ellipsis) {
    std::vector<Line> shown;
    for (std::size_t line = 0; line < lines.size(); ++line)
        if (kept[line] || kept[line - 1])
            shown.push_back(kept[line] ? lines[line] : ellipsis);
    return shown;
}

} // namespace

bool Sheet::hasCorners() const {
    return std::ranges::any_of(rows, [](const std::vector<Cell>& row) {
        return std::ranges::any_of(row, [](const Cell& cell) { return !cell.corner.isEmpty(); });
    });
}

std::array<int, 2> Sheet::focus() const {
    for (const unsigned wanted : {Cell::blank, Cell::bold, Cell::marked})
        for (int row = 1; row < std::ssize(rows); ++row)
            for (int column = 1; column < columnCount(); ++column)
                if (rows[row][column].look & wanted)
                    return {row, column};
    return {1, 1};
}

Sheet excerptOf(Sheet sheet, const std::vector<double>& widths, double ellipsisWidth, double room, int mostRows) {
    const auto [focusRow, focusColumn] = sheet.focus();
    const int count = static_cast<int>(sheet.rows.size());
    // The objectives' rows are the few on one side of the rule.
    const bool ruleIsHigh = sheet.ruleBefore < count - sheet.ruleBefore;
    const int closingRows = ruleIsHigh ? 0 : count - sheet.ruleBefore;
    const std::vector<bool> columns = linesToKeep(widths, 1, sheet.closingColumns, focusColumn, room, ellipsisWidth);
    const std::vector<bool> rows =
        linesToKeep(std::vector<double>(count, 1), ruleIsHigh ? std::max(sheet.ruleBefore, 1) : 1, closingRows,
                    focusRow, mostRows, 1);
    sheet.rows = keptOf(sheet.rows, rows, std::vector<Sheet::Cell>(widths.size(), {QStringLiteral("⋮")}));
    for (std::vector<Sheet::Cell>& row : sheet.rows)
        row = keptOf(row, columns, {QStringLiteral("…")});
    if (!ruleIsHigh)
        sheet.ruleBefore = static_cast<int>(sheet.rows.size()) - closingRows;
    return sheet;
}

std::vector<double> columnWidths(const Sheet& sheet, const std::function<double(const QString&)>& widthOf) {
    std::vector<double> widths(sheet.columnCount());
    for (const std::vector<Sheet::Cell>& row : sheet.rows)
        for (std::size_t column = 0; column < widths.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(row[column].wholeText()));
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
