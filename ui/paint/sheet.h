#pragma once

#include <QStringList>

#include <array>
#include <functional>
#include <optional>
#include <vector>

namespace paretoscope {

/// A small table, for the window and for paper alike. Its first row holds the headings, and its first column names.
struct Sheet {
    struct Cell {
        /// `words` start at the left, and a `blank` is for the student to fill in.
        enum Look : unsigned { plain = 0, faint = 1, marked = 2, bold = 4, troubled = 8, words = 16, blank = 32 };

        QString text{};
        unsigned look = plain;
        /// The variable that a click on it picks in practice.
        int asEntering = -1;
        int asLeaving = -1;
        /// Set apart in the upper left, as a transportation table has its costs.
        QString corner{};
        /// If it follows from the last table: its number, and its multiple of M.
        std::optional<std::array<double, 2>> figure{};

        /// With its corner, for formats that have no place for one.
        QString wholeText() const {
            return corner.isEmpty() ? text : QStringLiteral("[%1] %2").arg(corner, text).trimmed();
        }
    };

    QString title{};
    std::vector<std::vector<Cell>> rows{};
    int ruleBefore = -1;           ///< a row with a line above it
    bool onPaperOnly = false;      ///< the window's drawing says the same
    bool readsLeftToRight = false; ///< its cells are words, not figures to line up

    bool takesAnswers = false;       ///< in practice, it is the one to click or to type in
    int closingColumns = 0;          ///< so many at its right belong to any excerpt
    bool endsWithOperations = false; ///< its last column is the first thing to go where room is short

    bool hasCorners() const;
    bool startsLeft(std::size_t row, std::size_t column) const {
        return column == 0 || readsLeftToRight || (rows[row][column].look & Cell::words) != 0;
    }
    /// Row and column of the pivot, or else of the first marked cell, or else of the first cell.
    std::array<int, 2> focus() const;
    int columnCount() const { return rows.empty() ? 0 : static_cast<int>(rows[0].size()); }
    void add(const QStringList& texts, unsigned look = Cell::plain, int variable = -1) {
        std::vector<Cell>& row = rows.emplace_back();
        for (const QString& cell : texts)
            row.push_back({cell, look, variable, variable});
    }
};

/// Pieces that each fit `room`, by the widths of the columns. Each piece repeats the first column.
std::vector<Sheet> splitToFit(const Sheet& sheet, const std::function<double(const QString&)>& widthOf, double room);
std::vector<double> columnWidths(const Sheet& sheet, const std::function<double(const QString&)>& widthOf);
/// The part round its focus that fits this width and so many rows, with ellipses for the rest.
Sheet excerptOf(Sheet sheet, const std::vector<double>& widths, double ellipsisWidth, double room, int mostRows);
/// Parts of at most so many rows below the headings, which each part repeats.
std::vector<Sheet> splitByRows(const Sheet& sheet, std::size_t mostRows);

} // namespace paretoscope
