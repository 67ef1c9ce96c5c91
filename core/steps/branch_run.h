#pragma once

#include "core/exact/exact_walk.h"

namespace paretoscope {

/// Branch and bound as it is done by hand: each node's relaxation solved whole and in fractions, and nothing else.
/// Objectives are minimised.
struct BranchRun {
    using Values = std::array<Rational, 2>;
    /// variable ≥ bound, or ≤.
    struct Cut {
        int variable = -1;
        bool isLower = false;
        Rational bound = 0;
    };
    enum class Outcome {
        infeasible,
        pruned,     ///< by the incumbents
        whole,      ///< its relaxation has one best solution, in whole numbers
        fractional, ///< it branches on a variable that is not whole
        between,    ///< all its vertices are whole, but points may lie between them
        tied,       ///< other solutions may share its point, and all are wanted
    };
    struct Node {
        int parent = -1;
        Cut cut{};
        std::vector<ExactFrontier::Vertex> vertices{}; ///< with the program's own variables
        Outcome outcome = Outcome::infeasible;
        int branchedOn = -1;
        Rational below = 0; ///< the children have at most this, and at least one more
        /// What a new point would have to beat: a local nadir point beyond its bound set, or either end's, by index.
        int gap = -1;
    };
    struct Incumbent {
        ExactFrontier::Vertex solution{};
        int foundAt = 0;
        int beatenAt = -1;
    };

    std::vector<Node> nodes; ///< in the order in which they were solved
    std::vector<Incumbent> incumbents;

    /// Those that stand once the node has been solved, best first objective first.
    std::vector<const Incumbent*> incumbentsAfter(int node) const;
    /// From the root down.
    std::vector<Cut> cutsAt(int node) const;
};

} // namespace paretoscope
