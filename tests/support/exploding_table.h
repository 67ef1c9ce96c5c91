#pragma once

#include <string>

namespace paretoscope::testing {

/// A CSV table in which all 2⁴⁰ routes from n0 to n40 are efficient: their values are (i, 2⁴⁰ − 1 − i).
inline std::string explodingTable() {
    std::string table = "from,to,a,b\n";
    for (int stage = 0; stage < 40; ++stage) {
        const std::string ends = "n" + std::to_string(stage) + ",n" + std::to_string(stage + 1);
        const std::string cost = std::to_string(1LL << stage);
        table.append(ends).append(",").append(cost).append(",0\n");
        table.append(ends).append(",0,").append(cost).append("\n");
    }
    return table;
}

} // namespace paretoscope::testing
