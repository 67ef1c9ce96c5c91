#pragma once

#include "core/io/formats.h"
#include "core/io/results/result_reader.h"
#include "tests/fuzz/zip_checksums.h"

namespace paretoscope::testing {

/// Reads the bytes as a file with this extension; `json` is a result. False if they are refused with a message, as bad
/// input must be.
inline bool readAnything(const std::string& extension, const std::string& bytes) {
    try {
        if (extension != "json") {
            readContents({{"input." + extension, extension == "xlsx" ? withChecksumsMended(bytes) : bytes}});
            return true;
        }
        static const Problem network = readContents({{"a.csv", "from,to,cost,time\na,b,1,2\nb,c,2,1\n"}}).problem;
        std::vector<Message> notes;
        const ResultFile result(decodeText("result.json", bytes, notes));
        result.claims(network, {.from = "a",
                                .to = "c",
                                .amount = bytes.find("flows") == std::string::npos ? std::nullopt
                                                                                   : std::optional(Decimal{1, 0})});
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace paretoscope::testing
