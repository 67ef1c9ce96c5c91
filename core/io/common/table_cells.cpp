#include "core/io/common/table_cells.h"

#include "core/model/decimal.h"
#include "core/model/names.h"

#include <algorithm>
#include <functional>

namespace paretoscope {
namespace {

bool takePrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    if (found)
        text = trimmed(text.substr(prefix.size()));
    return found;
}

bool takeSuffix(std::string_view& text, std::string_view suffix) {
    const bool found = text.ends_with(suffix);
    if (found)
        text = trimmed(text.substr(0, text.size() - suffix.size()));
    return found;
}

/// Whether `whole` is digits in groups with `separator` between them. Groups of two are India's.
bool isGrouped(std::string_view whole, char separator) {
    const std::size_t first = whole.find(separator);
    if (first == 0 || first > 3 || whole[0] == '0' || whole.size() < 5 || whole[whole.size() - 4] != separator)
        return false;
    std::size_t run = 0;
    for (const char c : whole.substr(first + 1)) {
        if (c == separator ? run != 3 && (run != 2 || separator != ',') : !isDigit(c))
            return false;
        run = c == separator ? 0 : run + 1;
    }
    return true;
}

DecimalMark markOf(char c) {
    return c == '.' ? DecimalMark::point : DecimalMark::comma;
}

/// An unsigned number whose group separators are already one byte each.
std::optional<CellNumber> parseMarks(std::string text) {
    CellNumber number;
    std::size_t decimalAt = text.find_last_of(".,");
    if (decimalAt != std::string::npos) {
        const char mark = text[decimalAt];
        const bool repeated = text.find(mark) != decimalAt;
        number.mark = markOf(repeated ? static_cast<char>('.' + ',' - mark) : mark);
        number.ambiguous = !repeated && isGrouped(text, mark) && isDigit(text[0]) &&
                           std::all_of(text.begin(), text.begin() + decimalAt, isDigit);
        if (repeated)
            decimalAt = std::string::npos;
        else
            text[decimalAt] = '.';
    }
    std::string whole = text.substr(0, decimalAt);
    if (const std::size_t at = whole.find_first_of("., '"); at != std::string::npos) {
        if (!isGrouped(whole, whole[at]))
            return std::nullopt;
        const std::string fraction = text.substr(whole.size());
        std::erase(whole, char{whole[at]});
        text = whole + fraction;
    }
    const std::optional<Decimal> value =
        text.starts_with('-') || text.starts_with('+') ? std::nullopt : Decimal::parse(text);
    if (!value)
        return std::nullopt;
    number.value = *value;
    return number;
}

} // namespace

std::string_view RowReader::takeQuoted() {
    std::string& text = unquoted_.emplace_back();
    do {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos)
            fail(Code::badInput, place(), Core::tr("a quotation mark opens here and is never closed"));
        text += rest_.substr(1, close); // with the quote, which stays if it is doubled
        rest_.remove_prefix(close + 1);
    } while (rest_.starts_with('"'));
    text.pop_back();
    nextLine_ += static_cast<int>(std::ranges::count(text, '\n'));
    return text;
}

std::string_view RowReader::takeCell() {
    while (rest_.starts_with(' ') || (rest_.starts_with('\t') && delimiter_ != '\t'))
        rest_.remove_prefix(1);
    // ="007" is how a spreadsheet is told to keep text as it is.
    if (rest_.starts_with("=\""))
        rest_.remove_prefix(1);
    const bool quoted = rest_.starts_with('"');
    if (quoted)
        takeQuoted();
    std::size_t end = 0;
    while (end < rest_.size() && rest_[end] != delimiter_ && rest_[end] != '\n')
        ++end;
    const std::string_view plain = rest_.substr(0, end);
    rest_.remove_prefix(end);
    return trimmed(quoted ? unquoted_.back() += plain : plain);
}

bool RowReader::next() {
    cells_.clear();
    while (cells_.empty() && !rest_.empty()) {
        unquoted_.clear();
        line_ = nextLine_;
        for (bool more = true; more;) {
            cells_.push_back(takeCell());
            more = rest_.starts_with(delimiter_);
            rest_.remove_prefix(rest_.empty() ? 0 : 1);
        }
        ++nextLine_;
        while (!cells_.empty() && cells_.back().empty())
            cells_.pop_back();
    }
    return !cells_.empty();
}

bool RowReader::wasQuoted(int index) const {
    // Only the other cells are views of the file itself.
    const char* start = cells_[index].data();
    return std::less<>()(start, file_.text.data()) || std::less<>()(file_.text.data() + file_.text.size(), start);
}

Heading splitHeading(std::string_view text) {
    std::string heading(text);
    std::ranges::replace(heading, '\n', ' ');
    const std::size_t open = heading.ends_with(')')   ? heading.rfind('(')
                             : heading.ends_with(']') ? heading.rfind('[')
                                                      : 0;
    if (open == 0 || open == std::string::npos)
        return {heading, {}};
    return {std::string(trimmed(heading.substr(0, open))),
            std::string(trimmed(heading.substr(open + 1, heading.size() - open - 2)))};
}

std::optional<CellNumber> parseCellNumber(std::string_view cell) {
    // The usual case, kept quick: a plain number that cannot be a group of thousands.
    const std::size_t point = cell.find('.');
    if (point == std::string_view::npos || point + 4 != cell.size())
        if (const std::optional<Decimal> plain = Decimal::parse(cell))
            return CellNumber{*plain, point == std::string_view::npos ? DecimalMark::detect : DecimalMark::point};

    const auto takeMinus = [&] { return takePrefix(cell, "-") || takePrefix(cell, "−"); };
    bool negative = !takePrefix(cell, "+") && takeMinus();
    std::string_view currency;
    for (const std::string_view sign : {"€", "$", "£", "¥"})
        if (currency.empty() && (takePrefix(cell, sign) || takeSuffix(cell, sign)))
            currency = sign;
    negative = negative || (!currency.empty() && takeMinus());
    const bool percent = takeSuffix(cell, "%");
    if (cell.empty() || !(isDigit(cell[0]) || cell[0] == '.' || cell[0] == ','))
        return std::nullopt;
    std::string text(cell);
    for (const std::string_view separator : {"\u00A0", "\u202F", "\u2009", "’"})
        for (std::size_t at = 0; (at = text.find(separator, at)) != std::string::npos;)
            text.replace(at, separator.size(), " ");
    std::optional<CellNumber> number = parseMarks(std::move(text));
    if (number) {
        number->value = {negative ? -number->value.mantissa : number->value.mantissa,
                         number->value.exponent - (percent ? 2 : 0)};
        number->currency = currency;
    }
    return number;
}

} // namespace paretoscope
