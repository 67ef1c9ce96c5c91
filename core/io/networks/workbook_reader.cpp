// Which sheets of a workbook make up the network.

#include "core/io/common/reading.h"
#include "core/io/networks/sheet_preview.h"
#include "core/io/networks/summary_rows.h"
#include "core/io/text/workbook.h"

#include <utility>

namespace paretoscope {
namespace {

/// A title or a row of totals is not read, so it needs no values.
void requireComputed(const Worksheet& sheet, const std::optional<Header>& header) {
    RowReader rows(sheet.table, '\t');
    for (const Worksheet::Formula& formula : sheet.uncomputed) {
        while (rows.line() < formula.line && rows.next()) {
        }
        if (!header || (formula.line >= header->line && !isTotalsRow(sheet.table, *header, rows)))
            fail(Code::badInput, {sheet.table.name, formula.line},
                 Core::tr("the formula in %1 has no value yet; open the workbook in a spreadsheet and save it"),
                 excerpt(formula.cell));
    }
}

void reportPassedOver(const Worksheet& sheet, Reading& reading) {
    const bool matters = couldChangeAnswer(sheet.table, reading);
    const Phrase phrase =
        sheet.isHidden ? Core::tr("this sheet is hidden, so the answer takes no account of it")
        : matters ? Core::tr("the answer takes no account of this sheet; a table of arcs needs the columns from and "
                             "to, a table of nodes the column node and a supply, demand or place")
                  : Core::tr("this sheet holds no arcs, nodes or matrix, and was passed over");
    reading.notes.push_back(makeMessage(matters ? Code::warning : Code::note, {sheet.table.name}, phrase));
}

} // namespace

void readWorkbook(const std::string& name, std::string_view bytes, Reading& reading) {
    const std::vector<Worksheet> sheets = sheetsOf(name, bytes, reading.options.stop);
    if (std::ranges::all_of(sheets, &Worksheet::isHidden))
        fail(Code::badInput, {name},
             sheets.empty() ? Core::tr("the file is empty") : Core::tr("all sheets that hold anything are hidden"));
    std::vector<std::optional<Header>> headers;
    headers.reserve(sheets.size());
    std::vector<SheetChoice> choices;
    for (const Worksheet& sheet : sheets) {
        const auto chosen = reading.options.layout.sheets.find(sheetNameOf(sheet.table));
        const SheetChoice& choice = choices.emplace_back(
            chosen != reading.options.layout.sheets.end()
                ? chosen->second
                : SheetChoice{reading.takesDemands ? SheetChoice::Role::demands : SheetChoice::Role::automatic});
        headers.push_back(sheet.isHidden ? std::nullopt : chosenHeader(sheet.table, choice));
    }
    for (const auto& named : reading.options.layout.sheets)
        if (std::ranges::none_of(sheets,
                                 [&](const Worksheet& sheet) { return sheetNameOf(sheet.table) == named.first; }) &&
            !reading.takesDemands)
            reading.notes.push_back(
                makeMessage(Code::warning, {name}, Core::tr("there is no sheet “%1”"), excerpt(named.first)));
    const bool needsLayout =
        std::ranges::none_of(headers, [](const auto& header) { return header && header->node < 0; });
    bool first = true;
    std::vector<const Worksheet*> passedOver;
    reading.inWorkbook = true;
    for (std::size_t index = 0; index < sheets.size(); ++index) {
        const Worksheet& sheet = sheets[index];
        if (choices[index].role == SheetChoice::Role::nothing) {
            reading.note({sheet.table.name}, Core::tr("this sheet was left out, as was asked"));
            continue;
        }
        if (headers[index] || (needsLayout && !sheet.isHidden && !likeliestHeader(sheet.table).headings.empty() &&
                               (std::exchange(first, false) || reading.options.layout.isMatrix))) {
            requireComputed(sheet, headers[index]);
            reading.notes.insert(reading.notes.end(), sheet.notes.begin(), sheet.notes.end());
            if (headers[index] && reading.options.layout.columns.empty() && !reading.options.layout.isMatrix)
                readTableWith(sheet.table, *headers[index], reading);
            else
                readTable(sheet.table, reading);
        } else {
            passedOver.push_back(&sheet);
        }
    }
    reading.inWorkbook = false;
    for (const Worksheet* sheet : passedOver)
        reportPassedOver(*sheet, reading);
}

} // namespace paretoscope
