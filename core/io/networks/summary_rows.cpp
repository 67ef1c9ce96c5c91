#include "core/io/networks/summary_rows.h"

#include "core/io/common/durations.h"
#include "core/model/cell_words.h"
#include "core/model/names.h"
#include "core/model/tolerances.h"
#include "core/question/arc_values.h"

#include <cmath>

namespace paretoscope {
namespace {

bool isBlank(std::string_view cell) {
    return cell.empty() || cell == "-" || cell == "–" || cell == "—";
}

bool isBracketed(std::string_view cell) {
    return (cell.starts_with('(') && cell.ends_with(')')) || (cell.starts_with('[') && cell.ends_with(']'));
}

bool isQuantity(std::string_view cell) {
    return parseCellNumber(cell) || parseClock(cell) || signOfInfinity(cell) != 0;
}

/// A few remarks below it do not count.
bool isLast(RowReader rows) {
    constexpr int mostRemarks = 5;
    for (int row = 0; rows.next(); ++row)
        if (rows.cells().size() > 1 || row == mostRemarks)
            return false;
    return true;
}

bool holdsSums(const TextFile& file, const Header& header, const RowReader& totals, DecimalMark mark) {
    const auto valueOf = [mark](std::string_view cell) -> std::optional<Decimal> {
        if (const std::optional<Clock> clock = parseClock(cell))
            return Decimal::fromDouble(clock->seconds);
        const std::optional<CellNumber> number = parseCellNumber(cell);
        return number ? std::optional(number->valueWith(mark)) : std::nullopt;
    };
    std::vector<double> sums(totals.cells().size());
    for (RowReader rows(file, header.delimiter); rows.next() && rows.line() < totals.line();)
        if (rows.line() >= header.line + (header.isData ? 0 : 1) &&
            !(header.isMatrix && sameName(rows.cell(0), "demand")))
            for (int column = 0; column < std::ssize(sums); ++column)
                sums[column] += valueOf(rows.cell(column)).value_or(Decimal{}).toDouble();
    bool any = false;
    for (int column = 0; column < std::ssize(sums); ++column) {
        const std::optional<Decimal> total = valueOf(totals.cell(column));
        // A data frame numbers its rows in a column without a heading.
        if (!total || column >= std::ssize(header.headings) || header.headings[column].empty())
            continue;
        const double lastDigit = total->exponent < 0 ? std::pow(10.0, total->exponent) : 0;
        if (!(std::abs(total->toDouble() - sums[column]) <=
              lastDigit + tolerance::columnTotal * std::abs(sums[column])))
            return false;
        any = true;
    }
    return any;
}

bool holdsSums(const TextFile& file, const Header& header, const RowReader& totals) {
    return holdsSums(file, header, totals, DecimalMark::point) || holdsSums(file, header, totals, DecimalMark::comma);
}

} // namespace

bool namesSummary(std::string_view cell) {
    return cell == "All" || hasWord(cell, {"total", "totals", "subtotal", "sum", "sums", "Σ", "∑", "average", "mean",
                                           "summe", "gesamt", "gesamtergebnis", "ergebnis", "totale", "totaal"});
}

UnitsRow findUnitsRow(const Header& header, RowReader rows) {
    if (header.isData || !rows.next() || rows.cells().size() > header.headings.size())
        return {};
    UnitsRow found{rows.line(), std::vector<std::string>(header.headings.size())};
    const bool namesNothing = header.node >= 0 ? rows.cell(header.node).empty()
                                               : rows.cell(header.tail).empty() && rows.cell(header.head).empty();
    const bool endsAlike = header.node < 0 && rows.cell(header.tail) == rows.cell(header.head);
    for (int column = 0; column < std::ssize(rows.cells()); ++column) {
        const std::string_view cell = rows.cell(column);
        const bool saysNothing = isBlank(cell) || cell == header.headings[column];
        if (isQuantity(cell))
            return {};
        if (column == header.tail || column == header.head || column == header.node) {
            if (!saysNothing && !endsAlike && !isBracketed(cell) &&
                !hasWord(cell, {"unit", "units", "einheit", "id", "name", "text"}))
                return {};
        } else if (!saysNothing && !meansEmpty(cell) && !meansUnlimited(cell)) {
            found.units[column] = isBracketed(cell) ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
        }
    }
    if (namesNothing)
        return found;
    constexpr int rowsToLookAt = 20;
    for (int row = 0; row < rowsToLookAt && rows.next(); ++row)
        for (int column = 0; column < std::ssize(found.units); ++column)
            if (!found.units[column].empty() && isQuantity(rows.cell(column)))
                return found;
    return {};
}

bool isTotalsRow(const TextFile& file, const Header& header, const RowReader& rows) {
    if (header.isMatrix)
        return isOneOf(rows.cell(0), {"total", "totals", "sum"}) && holdsSums(file, header, rows);
    if (header.node >= 0) {
        const std::string_view node = rows.cell(header.node);
        if (isBlank(node) && std::ranges::any_of(rows.cells(), namesSummary))
            return true;
        // Most rows are spared the look at their words.
        constexpr std::size_t longestRemarks = 4096;
        return rows.bytesLeft() < longestRemarks && (isBlank(node) || namesSummary(node)) && isLast(rows) &&
               holdsSums(file, header, rows);
    }
    const std::string_view tail = rows.cell(header.tail);
    const std::string_view head = rows.cell(header.head);
    if (isBlank(tail) && isBlank(head))
        return std::ranges::any_of(rows.cells(), namesSummary) || (isLast(rows) && holdsSums(file, header, rows));
    return isBlank(tail) ? namesSummary(head) : (isBlank(head) || head == tail) && namesSummary(tail);
}

} // namespace paretoscope
