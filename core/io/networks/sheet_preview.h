#pragma once

#include "core/io/text/text_file.h"
#include "core/model/source.h"

#include <stop_token>

namespace paretoscope {

/// One sheet of a workbook, as it would be read.
struct SheetPreview {
    /// Works out the rest anew. The role may not be `automatic`.
    void choose(const SheetChoice& chosen);

    std::string name{};
    SheetChoice choice{};
    /// Its first rows, from the headings on, and what each column is taken for. A matrix has no such roles.
    std::vector<std::vector<std::string>> rows{};
    std::vector<std::string> roles{};
    int rowCount = 0; ///< below the headings
    TextFile table{};
};

/// The sheets that are not hidden, each with the role that reading would give it. Empty for any other file.
std::vector<SheetPreview> previewWorkbook(const std::string& path, const TableLayout& layout,
                                          const std::stop_token& stop = {});

/// Of a table that is named FILE[SHEET].
std::string sheetNameOf(const TextFile& table);

} // namespace paretoscope
