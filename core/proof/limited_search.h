#pragma once

#include "core/engines/common/engine.h"
#include "core/engines/rational/prover.h"

namespace paretoscope {

/// Minimises one cost after another over an integer or mixed program, under limits on its last rows: by an engine where
/// that is trusted, and otherwise by a plain tree with proven bounds. Anything here may throw NumericalTrouble.
class LimitedSearch {
public:
    using Vector = std::vector<double>;

    /// A solution that holds only to a tolerance can be better than any true one, beside a penalty by far.
    enum class Amounts { toTolerance, inFractions };

    /// The program must outlive it.
    LimitedSearch(const Program& program, bool trustsEngine, Amounts amounts, Run& run);

    struct Outcome {
        /// No solution costs less. It goes no higher than the cutoff.
        double bound = -infinity;
        /// The best one found below the cutoff, with whole numbers and proven amounts; or empty.
        Vector solution{};
    };
    /// It may stop once its solution is within `gap` of the bound.
    Outcome minimise(const Vector& costs, const Vector& limits, double cutoff, double gap);

    /// The best amounts beside the whole numbers nearest to these values. Empty if there are none.
    Vector complete(const Vector& values, const Vector& costs, const Vector& limits);

private:
    class Tree;

    template <class Solver>
    void limit(Solver& solver, const Vector& limits) const {
        const int first = program_.variableCount() + program_.rowCount() - static_cast<int>(limits.size());
        for (int k = 0; k < std::ssize(limits); ++k)
            solver.setBounds(first + k, -infinity, limits[k]);
    }
    std::optional<Outcome> askEngine(const Vector& costs, const Vector& limits, double cutoff, double gap);

    const Program& program_;
    const bool trustsEngine_;
    const Amounts amounts_;
    Run& run_;
    std::unique_ptr<Engine> engine_;
    SimplexBasis basis_;
};

} // namespace paretoscope
