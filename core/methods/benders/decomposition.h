#pragma once

#include "core/frontier/dichotomy.h"
#include "core/methods/benders/master.h"

namespace paretoscope {

/// What the Benders methods ask of a program that is split: to put the master's proposals to the subproblem, and add
/// the cuts that they break.
class Decomposition {
public:
    using Optimum = WeightedOptimum<double, std::vector<double>>;

    virtual ~Decomposition() = default;

    /// Ordinary Benders for one weighted sum.
    virtual Optimum minimise(Weights weights) = 0;
    /// Tests the master's present solution or ray under all weights. Nothing if that is cut off. Otherwise it is
    /// confirmed, and has no solution only if it is false, for want of weighted cuts, or if solutions are omitted.
    virtual std::optional<Optimum> explore(bool isRay, Weights weights) = 0;
    virtual bool omitsSolutions() const { return false; }
    /// Of the values of a confirmed point, relative to the size of their terms.
    virtual double accuracy() const = 0;
    virtual Master& master() = 0;
};

} // namespace paretoscope
