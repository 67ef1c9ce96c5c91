#pragma once

#include "core/io/common/read_options.h"

#include <deque>

namespace paretoscope {

/// Splits delimited text into rows of trimmed cells, following spreadsheets' rules for quotes.
class RowReader {
public:
    /// A blank as the delimiter stands for any run of blanks.
    RowReader(const TextFile& file, char delimiter) : file_(file), rest_(file.text), delimiter_(delimiter) {}

    /// Moves to the next row that has a cell with something in it.
    bool next();
    /// Without the empty cells at the end. Valid until the next row.
    const std::vector<std::string_view>& cells() const { return cells_; }
    /// Empty for -1 and past the end.
    std::string_view cell(int index) const { return index >= 0 && index < std::ssize(cells_) ? cells_[index] : ""; }
    /// For a cell that is there.
    bool wasQuoted(int index) const;
    std::size_t bytesLeft() const { return rest_.size(); }
    int line() const { return line_; }
    Place place() const { return {file_.name, line_}; }

private:
    std::string_view takeCell();
    std::string_view takeQuoted();

    const TextFile& file_;
    std::string_view rest_;
    char delimiter_;
    std::vector<std::string_view> cells_;
    std::deque<std::string> unquoted_;
    int line_ = 0;
    int nextLine_ = 1;
};

struct Heading {
    std::string name;
    std::string unit;
};

/// "cost (€)" and "cost [€]" are the name cost with the unit €.
Heading splitHeading(std::string_view text);

/// A number as spreadsheets show it: 1,200.50 or 1.200,50 or 1 200,5, with a currency sign or as a percentage.
struct CellNumber {
    /// For an ambiguous cell, with its mark read as the decimal one.
    Decimal value{};
    /// The decimal mark that the cell proves or, if ambiguous, has; `detect` if it tells nothing.
    DecimalMark mark = DecimalMark::detect;
    /// Like 1,200: one mark, and three digits after it.
    bool ambiguous = false;
    std::string_view currency{};

    Decimal valueWith(DecimalMark decimalMark) const {
        return ambiguous && decimalMark != mark ? Decimal{value.mantissa, value.exponent + 3} : value;
    }
};

std::optional<CellNumber> parseCellNumber(std::string_view cell);

} // namespace paretoscope
