#pragma once

#include "core/io/text/xml.h"

#include <vector>

namespace paretoscope {

/// Spells a workbook's numbers by what their styles make of them: a plain number, a time or a date.
class CellFormats {
public:
    CellFormats() = default;
    CellFormats(pugi::xml_node styleSheet, bool countsFrom1904);

    /// `stored` is a number. A time becomes H:MM:SS, and a date YYYY-MM-DD.
    std::string spelling(std::string_view stored, std::size_t style) const;
    /// pandas saves a duration as days, in the style of a whole number. Only its odd fraction gives it away.
    bool mayBeDays(std::string_view stored, std::size_t style) const;

private:
    enum class Kind { number, whole, time, date };

    static Kind kindOf(std::string_view code);
    static Kind builtInKind(int id);

    std::vector<Kind> kinds_;
    bool countsFrom1904_ = false;
};

/// A workbook's text with each _x000D_ or the like as its character, and a blank for each line break.
std::string unescapedCellText(std::string_view text);

} // namespace paretoscope
