#pragma once

#include "core/frontier/curve.h"

namespace paretoscope {

/// A problem with one objective for an engine: the least weighted sum within limits on both objectives.
struct SearchBox {
    Z weights{};
    Z limits{infinity, infinity};
    double cutoff = infinity; ///< no solution of this sum or more is wanted
    Interval places{};

    /// The floor, with the knowledge that no solution within the limits has a sum below `least`.
    Curve raise(const Curve& floor, double least, const Diagonal& diagonal) const;
};

/// The ε-constraint problem of the target's step at the pocket's deepest place, if that lies on one. It finds a point
/// and rules out all before it in one solve, where a weighted sum takes two; but it narrows the gap only from one side.
std::optional<SearchBox> stepBoxFor(const Pocket& pocket, const Curve& target, const Diagonal& diagonal);

/// The widest box in the pocket whose solving is sure to do something at its deepest place: either a solution turns
/// up below the target, or the floor rises there.
SearchBox boxFor(const Pocket& pocket, const Curve& target, const Curve& floor, const Diagonal& diagonal);

} // namespace paretoscope
