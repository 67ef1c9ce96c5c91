#pragma once

#include "core/engines/trees/integer_task.h"

namespace paretoscope {

/// A lower bound set: a convex chain, by rising first objective, on or above which all solutions lie. It runs on
/// upwards from its first vertex and rightwards from its last.
struct BoundSet {
    std::vector<Z> vertices; ///< none if there is no solution
    Z noise{};               ///< that working them out may have left in them

    /// Whether a solution could be at least as good as `corner`, which may be infinite: whether that lies on or above
    /// every segment, give or take the margin.
    bool admits(Z corner, Z margin) const;
    /// Adds the knowledge that weights · z ≥ least.
    void raise(Z weights, double least);
    void raise(const BoundSet& other);
    /// Allows for the rounding of numbers as large as the present vertices.
    void noteNoise();
    /// The weights, summing to 1, for which the segment after a vertex is level.
    Z normalAfter(std::size_t vertex) const { return normalBetween(vertices[vertex], vertices[vertex + 1]); }

    static Z normalBetween(Z left, Z right);
};

} // namespace paretoscope
