#pragma once

#include <algorithm>
#include <string>

namespace paretoscope {

/// A name must not be able to move the cursor or start a new row.
inline std::string printable(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < 0x20 || c == 0x7F; }, ' ');
    return text;
}

inline std::size_t printedWidth(const std::string& text) {
    return std::ranges::count_if(text, [](unsigned char c) { return (c & 0xC0U) != 0x80; });
}

} // namespace paretoscope
