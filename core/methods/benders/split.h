#pragma once

#include "core/model/program.h"

namespace paretoscope {

/// A program's variables divided between master and subproblem, and the independent blocks of the latter.
struct Split {
    static constexpr int master = -1;

    Split(const Program& program, const std::vector<bool>& isMaster);

    std::vector<int> blockOfVariable;
    std::vector<int> blockOfRow; ///< rows in master variables alone belong to the master
    int blockCount = 0;
    std::vector<int> masterVariables;
};

/// Short patterns for just these variables.
std::vector<std::string> patternsFor(const Program& program, const std::vector<bool>& chosen);
/// The integer variables, or a family of like names, or the densest columns: whichever leaves the most blocks.
std::vector<bool> suggestedMaster(const Program& program);

} // namespace paretoscope
