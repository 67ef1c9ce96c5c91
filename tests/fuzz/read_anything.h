#pragma once

#include "core/decide/families.h"
#include "core/io/formats.h"
#include "core/io/mathprog/parameters.h"
#include "core/io/results/result_reader.h"
#include "core/model/limits.h"
#include "tests/fuzz/zip_checksums.h"

namespace paretoscope::testing {

/// Reads the bytes as a file with this extension; `json` is a result, and `table` one that a model reads. False if they
/// are refused with a message, as bad input must be.
inline bool readAnything(const std::string& extension, const std::string& bytes) {
    try {
        const ReadOptions brief{.model = {.timeLimit = 0.5, .memoryLimit = 50 * megabyte}};
        if (extension == "mod" || extension == "table") {
            const char* model = R"(set P; param room{P}; table t IN "CSV" "table.csv": P <- [plant], room ~ tonnes;
                                   var x{p in P} <= room[p]; maximize z: sum{p in P} x[p];)";
            const LoadedProblem loaded =
                readContents({{"input.mod", extension == "mod" ? bytes : model},
                              {"table.csv", extension == "mod" ? "plant,tonnes\nKöln,4\nBad Ems,5\n" : bytes}},
                             brief);
            if (const auto* program = std::get_if<Program>(&loaded.problem); program && program->model) {
                familiesOf(*program);
                mathprog::scalarsOf(*program->model);
            }
            return true;
        }
        if (extension != "json") {
            readContents({{"input." + extension, extension == "xlsx" ? withChecksumsMended(bytes) : bytes}}, brief);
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
