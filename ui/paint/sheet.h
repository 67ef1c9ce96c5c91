#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace paretoscope {

/// A small table, for the window and for paper alike. Its first row holds the headings, and its first column names.
struct Sheet {
    struct Cell {
        enum Look : unsigned { plain = 0, faint = 1, marked = 2, bold = 4, troubled = 8 };

        QString text{};
        unsigned look = plain;
        /// The variable that a click on it picks in practice.
        int asEntering = -1;
        int asLeaving = -1;
    };

    QString title{};
    std::vector<std::vector<Cell>> rows{};
    int ruleBefore = -1;           ///< a row with a line above it
    bool onPaperOnly = false;      ///< the window's drawing says the same
    bool readsLeftToRight = false; ///< its cells are words, not figures to line up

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
/// Parts of at most so many rows below the headings, which each part repeats.
std::vector<Sheet> splitByRows(const Sheet& sheet, std::size_t mostRows);

} // namespace paretoscope
