#include "core/io/networks/sheet_preview.h"

#include "core/io/common/table_cells.h"
#include "core/io/networks/table_header.h"
#include "core/io/text/workbook.h"

#include <algorithm>

namespace paretoscope {

void SheetPreview::choose(const SheetChoice& chosen) {
    choice = chosen;
    const std::optional<Header> header = chosenHeader(table, choice);
    const int first = header ? header->line : likeliestHeader(table).line;
    constexpr std::size_t mostRows = 12;
    rows.clear();
    rowCount = -1;
    for (RowReader cells(table, '\t'); cells.next();) {
        rowCount += cells.line() >= first ? 1 : 0;
        if (cells.line() >= first && rows.size() < mostRows)
            rows.emplace_back(cells.cells().begin(), cells.cells().end());
    }
    roles.clear();
    for (int column = 0; header && !header->isMatrix && column < std::ssize(header->headings); ++column)
        roles.push_back(roleOfColumn(*header, column));
}

std::vector<SheetPreview> previewWorkbook(const std::string& path, const TableLayout& layout,
                                          const std::stop_token& stop) {
    using Role = SheetChoice::Role;
    const std::string bytes = readBytes(path, stop);
    if (!isZipped(bytes))
        return {};
    std::vector<SheetPreview> previews;
    for (Worksheet& sheet : sheetsOf(path, bytes, stop))
        if (!sheet.isHidden)
            previews.push_back({.name = sheetNameOf(sheet.table), .table = std::move(sheet.table)});
    const bool hasArcs = std::ranges::any_of(previews, [](const SheetPreview& sheet) {
        const std::optional<Header> header = findHeader(sheet.table, {});
        return header && header->node < 0 && !mayBeDemands(sheet.table, *header);
    });
    for (SheetPreview& sheet : previews) {
        const std::optional<Header> header = findHeader(sheet.table, {});
        const Role found = !header                                         ? Role::nothing
                           : header->node >= 0                             ? Role::nodes
                           : hasArcs && mayBeDemands(sheet.table, *header) ? Role::demands
                           : header->isMatrix                              ? Role::costs
                                                                           : Role::arcs;
        const auto chosen = layout.sheets.find(sheet.name);
        sheet.choose(chosen != layout.sheets.end() && chosen->second.role != Role::automatic ? chosen->second
                                                                                             : SheetChoice{found});
    }
    return previews;
}

std::string sheetNameOf(const TextFile& table) {
    // A spreadsheet allows no brackets in a sheet's name.
    const std::size_t open = table.name.rfind('[');
    return table.name.substr(open + 1, table.name.size() - open - 2);
}

} // namespace paretoscope
