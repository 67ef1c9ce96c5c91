#pragma once

#include "core/io/common/reading.h"
#include "core/io/networks/table_header.h"

namespace paretoscope {

/// Reads numbers, and holds back those like 1,200 until the rest of the file shows which mark is the decimal one.
class NumberSettler {
public:
    NumberSettler(const Header& header, const Reading& reading)
        : header_(header), chosen_(reading.options.decimalMark), inWorkbook_(reading.inWorkbook),
          seen_(header.headings.size()) {}

    /// Whether the number can be used now. If not, it comes back from `settle` with the same `item`.
    bool accept(const CellNumber& number, int column, int item, const RowReader& rows) {
        const bool isSure = !number.ambiguous || (inWorkbook_ && !rows.wasQuoted(column));
        if (isSure)
            seen_[column] |= bitOf(number.mark);
        else
            waiting_.push_back({number.value, number.mark, column, item, rows.line()});
        return isSure;
    }

    template <class Store>
    void settle(const TextFile& file, Store store) const {
        unsigned anywhere = 0;
        for (const unsigned marks : seen_)
            anywhere |= marks;
        for (const Waiting& cell : waiting_) {
            const unsigned marks = seen_[cell.column] != 0 ? seen_[cell.column] : anywhere;
            DecimalMark mark = chosen_;
            // 1.200 is an ordinary decimal unless semicolons or decimal commas hint at another convention.
            const bool ordinary = marks == 0 && cell.mark == DecimalMark::point && header_.delimiter != ';';
            if (mark == DecimalMark::detect && (ordinary || marks == bitOf(DecimalMark::point)))
                mark = DecimalMark::point;
            else if (mark == DecimalMark::detect && marks == bitOf(DecimalMark::comma))
                mark = DecimalMark::comma;
            const CellNumber number{cell.value, cell.mark, true};
            if (mark == DecimalMark::detect)
                fail(
                    Code::ambiguousNumber, {file.name, cell.line},
                    Core::tr("the %1 here could be %2 or %3, and nothing in the file shows which decimal mark it uses"),
                    excerpt(header_.headings[cell.column]), number.valueWith(DecimalMark::point).toDouble(),
                    number.valueWith(DecimalMark::comma).toDouble());
            store(cell.column, cell.item, number.valueWith(mark), cell.line);
        }
    }

private:
    struct Waiting {
        Decimal value;
        DecimalMark mark;
        int column;
        int item;
        int line;
    };

    static unsigned bitOf(DecimalMark mark) {
        return mark == DecimalMark::detect ? 0 : mark == DecimalMark::point ? 1 : 2;
    }

    const Header& header_;
    DecimalMark chosen_;
    bool inWorkbook_;
    std::vector<unsigned> seen_;
    std::vector<Waiting> waiting_;
};

} // namespace paretoscope
