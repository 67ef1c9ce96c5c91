#pragma once

#include "core/engines/rational/prover.h"

namespace paretoscope {

/// A program with a row for each of its objectives, which are minimised, and a Prover on it. Its integer variables have
/// whole bounds.
class LimitedProgram {
public:
    using Vector = std::vector<double>;

    /// For rays, every finite bound is zero, and the objectives have no constants.
    LimitedProgram(Program source, Run& run, bool forRays = false);

    /// Holds each objective, with its constant, to this value.
    template <class Solver>
    void limit(Solver& solver, const Vector& corner) const {
        const int first = program.variableCount() + program.rowCount() - static_cast<int>(corner.size());
        for (int k = 0; k < std::ssize(corner); ++k)
            solver.setBounds(first + k, -infinity, corner[k] - program.objectives[k].constant);
    }
    bool hasCrossedBounds() const;
    /// The objectives' values, and the sizes of their terms.
    std::pair<Vector, Vector> valuesOf(const Vector& solution) const;

    const Program program;
    const LinearTask task;
    /// Whether an exact "no solution" could be due to the rounding of its numbers.
    const bool isRounded;
    SimplexBasis basis;
    Prover prover;
};

} // namespace paretoscope
