#pragma once

#include "core/methods/integer/bounder.h"

namespace paretoscope {

struct BoundPlan {
    bool coverCuts = false;
    bool solverCuts = false;
    /// The root's bound set is the hull of its integer points, by the general engine.
    bool solvesRoot = false;
    int weights = 0;
    Branching::WeightRule weightRule = Branching::WeightRule::dichotomic;
    /// Only the first objective is minimised; the second is just limited.
    bool firstOnly = false;
    /// If it is not null, it is set once a cut has been added.
    std::atomic<bool>* hasCut = nullptr;
};

/// Bounds by the LP relaxation, with the parametric simplex restarted from the parent's basis.
std::unique_ptr<Bounder> linearBounder(const IntegerTask& task, Archive& archive, const BoundPlan& plan, Run& run);

} // namespace paretoscope
