#include "core/io/common/writing.h"

namespace paretoscope {

std::string csvText(std::string text) {
    // A spreadsheet would run it as a formula.
    if (!text.empty() && std::string_view("=+-@\t").find(text[0]) != std::string_view::npos)
        text.insert(0, "'");
    if (text.find_first_of(",;\"\n") == std::string::npos)
        return text;
    std::string cell = "\"";
    for (const char c : text)
        cell += c == '"' ? std::string("\"\"") : std::string(1, c);
    return cell + '"';
}

} // namespace paretoscope
