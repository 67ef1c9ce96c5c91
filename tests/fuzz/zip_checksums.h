#pragma once

#include <zlib.h>

#include <cstdint>
#include <string>

namespace paretoscope::testing {

/// The archive with the right checksum for each uncompressed part. Without this, a changed part is refused as damaged
/// and never reaches the reader under test.
inline std::string withChecksumsMended(std::string zip) {
    const auto number = [&](std::size_t at, int width) {
        std::size_t value = 0;
        while (width-- > 0)
            value = value << 8U | static_cast<std::uint8_t>(zip[at + width]);
        return value;
    };
    constexpr std::size_t entrySize = 46;
    constexpr std::size_t headerSize = 30;
    for (std::size_t entry = zip.find("PK\1\2"); entry != std::string::npos && entry + entrySize <= zip.size();
         entry = zip.find("PK\1\2", entry + 1)) {
        const bool compressed = number(entry + 10, 2) != 0;
        const std::size_t size = number(entry + 24, 4);
        const std::size_t header = number(entry + 42, 4);
        if (compressed || header + headerSize > zip.size())
            continue;
        const std::size_t part = header + headerSize + number(header + 26, 2) + number(header + 28, 2);
        if (part + size > zip.size())
            continue;
        const uLong checksum = crc32_z(0, reinterpret_cast<const Bytef*>(zip.data() + part), size);
        for (std::size_t byte = 0; byte < 4; ++byte)
            zip[entry + 16 + byte] = zip[header + 14 + byte] = static_cast<char>(checksum >> (8 * byte));
    }
    return zip;
}

} // namespace paretoscope::testing
