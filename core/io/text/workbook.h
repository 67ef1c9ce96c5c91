#pragma once

#include "core/io/text/text_file.h"

namespace paretoscope {

struct Worksheet {
    struct Formula {
        int line = 0;
        std::string cell;
    };

    /// Tab-separated, with a line for each row, and quotes round text but not round numbers. It is named FILE[SHEET].
    TextFile table;
    bool isHidden = false;
    /// Saved without a computed value, in the order of their rows. The table has 0 for them.
    std::vector<Formula> uncomputed{};
    /// For the user, if the sheet is used.
    std::vector<Message> notes{};
};

/// Whether the bytes are a zip archive, as an .xlsx workbook is.
bool isZipped(std::string_view bytes);
/// The sheets that hold anything.
std::vector<Worksheet> sheetsOf(const std::string& name, std::string_view bytes, const std::stop_token& stop);

} // namespace paretoscope
