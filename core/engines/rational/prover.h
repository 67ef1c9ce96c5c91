#pragma once

#include "core/engines/rational/rational_simplex.h"

namespace paretoscope {

/// Minimises weighted sums of a task's objectives, and takes nothing on trust. Floating point goes first; its answer
/// stands only if a dual bound bears it out, and otherwise the simplex goes on in fractions.
class Prover {
public:
    using Outcome = WeightedOutcome::Kind;

    /// It works on the basis, with whatever bounds and rows that has at the time.
    Prover(const LinearTask& task, SimplexBasis& basis, Run& run);

    struct Answer {
        Outcome outcome = Outcome::infeasible;
        /// By column. After a ray it is feasible too.
        std::vector<double> solution{};
        /// No solution has a lower weighted sum, the objectives' constants aside.
        double least = infinity;
        /// The objectives, with their constants, if fractions were used; always for a ray.
        std::vector<Rational> exactValues{};
        /// What a ray does to the objectives.
        std::vector<Rational> ray{};
        std::vector<int> conflictingRows{};

        bool isExact() const { return !exactValues.empty(); }
    };

    /// Throws NumericalTrouble only if floating point fails and the fractions grow too long.
    Answer minimise(std::span<const Rational> weights);
    Answer minimise(std::span<const double> weights);
    /// Minimises one objective, which a row holds to `limit`. Whether it can get that low is decided exactly.
    Answer minimiseWithin(std::size_t objective, double limit);
    /// In fractions, from the present basis.
    Answer minimiseExactly(std::span<const Rational> weights);
    /// Among the optima of the last answer, which was exact, one that is best for other costs, by column.
    Answer breakTies(std::span<const double> costs);

    /// How near its bound an answer from floating point is, relative to the size of its terms.
    double accuracy() const { return fractionsAreTooLong_ ? tolerance::loosestProof : tolerance::proof; }

    /// Whether fractions cost so little on this program that they should always have the last word.
    static bool isSmall(const Program& program);
    bool alwaysExact = false;

private:
    std::optional<Answer> inFloatingPoint(std::span<const double> weights);
    Answer answerTo(const std::vector<Rational>& costs);

    const LinearTask& task_;
    SimplexBasis& basis_;
    Run& run_;
    std::vector<std::vector<double>> scaledCosts_; ///< by objective and column
    std::vector<double> costUnits_;
    std::vector<RationalLine> exactCosts_;
    RationalSimplex exact_;
    bool fractionsAreTooLong_ = false;
};

} // namespace paretoscope
