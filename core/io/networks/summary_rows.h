#pragma once

#include "core/io/networks/table_header.h"

namespace paretoscope {

/// The row under the headings, where it gives their units.
struct UnitsRow {
    int line = 0; ///< 0 if there is none
    std::vector<std::string> units{};
};

/// `rows` stands on the headings.
UnitsRow findUnitsRow(const Header& header, RowReader rows);

/// Whether it has a word such as total or average.
bool namesSummary(std::string_view cell);

/// Whether the row sums up others. Where it could also be a node, its numbers must be the sums.
bool isTotalsRow(const TextFile& file, const Header& header, const RowReader& rows);

} // namespace paretoscope
