#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

class Search;

/// A way of solving. The flags' help, the window and the solver know of it only what its row says.
struct Method {
    /// The members of Settings that only some methods read.
    enum Option : unsigned {
        branchingOrder = 1U << 0,
        nodeWeights = 1U << 1, ///< and their rule
        cuts = 1U << 2,
        master = 1U << 3,
        weightedCuts = 1U << 4,
        pivotRule = 1U << 5, ///< for steps in fractions
        part = 1U << 6,      ///< in two objectives
        paretoBranching = 1U << 7,
    };
    /// What its steps are.
    enum class Shows { nothing, labels, spanningTrees, tableaus, weights, masterSweep, masterByWeights, limits, tree };

    std::string_view name;
    Phrase title;
    Phrase summary;
    bool (*accepts)(const ProblemClass&);
    unsigned options;
    Shows shows;
    void (*solve)(const Method& self, const ResolvedQuestion&, const Settings&, Run&);
    /// For an integer problem with two objectives: what it does after the relaxation, which such methods share.
    void (*search)(Search&) = nullptr;

    bool takes(Option option) const { return (options & option) != 0; }
};

std::span<const Method> methods();
/// In any letter case. Null if there is none.
const Method* findMethod(std::string_view name);

} // namespace paretoscope
