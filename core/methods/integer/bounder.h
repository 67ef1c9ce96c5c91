#pragma once

#include "core/engines/trees/archive.h"
#include "core/methods/integer/strips.h"

namespace paretoscope {

/// What bounding a node yields, and what its children start from.
struct NodeBound {
    BoundSet beforeCuts;
    BoundSet set;
    /// The relaxation's solutions, to choose a variable by. The children do not keep them.
    std::vector<std::vector<double>> solutions;
    std::vector<BasisStatus> statuses;
    std::vector<std::shared_ptr<const Row>> pool;
    int newCuts = 0;
    int branchOn = -1; ///< a binary variable, to be tried at 1 first; else the tree chooses
};

/// The part of the problem that a node stands for.
struct Subproblem {
    std::vector<double> lower;
    std::vector<double> upper;
    Z limits{infinity, infinity};
    bool isRoot = true;
    const NodeBound* parent = nullptr;
    /// The archive's corners, as they are now, that lie within the limits and that a bound set admits.
    std::function<std::vector<Z>(const BoundSet&)> inPlay;
    /// Narrower limits of rows, the narrowest last.
    std::vector<Strip> strips{};
};

/// Finds lower bound sets, and offers the archive what it meets on the way. One belongs to one thread.
class Bounder {
public:
    virtual ~Bounder() = default;
    /// May throw NumericalTrouble.
    virtual NodeBound bound(const Subproblem& node) = 0;
};

} // namespace paretoscope
