#pragma once

#include "core/exact/exact_basis.h"
#include "core/question/settings.h"

namespace paretoscope {

/// What the next pivot is for.
enum class Aim {
    shortfall,  ///< to lower the sum by which variables miss their bounds
    artificial, ///< to lower the sum of the artificial variables
    dual,       ///< to bring a variable back within its bounds, and keep the reduced costs optimal
    phaseTwo,   ///< no pivot: phase 1 is over
    weighted,   ///< to lower λ·z1 + (1−λ)·z2 at the present λ
    second,     ///< to lower z2 at the least price in z1
};

/// A non-basic variable and the way it would move.
struct Entering {
    int variable = 0;
    int direction = 1;
    std::array<Rational, 2> rates{}; ///< of the objectives, for each unit moved
    /// What a unit gains towards the aim; for `Aim::second` the critical λ. It serves the aim if this is positive.
    /// For `Aim::dual` it is the ratio, of which the least is best.
    Rational score = 0;
    Rational scoreBesideM = 0; ///< under big-M, the gain that breaks ties
};

/// A bound that the move would run into.
struct Block {
    int variable = 0;
    bool atUpper = false;
    Rational room = 0;
    Rational rate = 1;

    Rational ratio() const { return room / rate; }
};

/// An entering variable with its ratio test.
struct Move : Entering {
    std::vector<Rational> column{};
    /// The smallest ratio first; of ties the variable's own bound, then the lowest variable. None for a ray.
    std::vector<Block> blocks{};

    bool isRay() const { return blocks.empty(); }
    Rational amount() const { return blocks.front().ratio(); }
    /// Null if that variable does not block.
    const Block* blockBy(int blocker) const;
};

/// All that can be read from one basis, and what the method makes of it. For a problem of teaching size, the
/// solver, the player and the practice all go by this, so what is explained is what was done.
class PricedBasis {
public:
    /// The basis must outlive it, and stay as it is.
    explicit PricedBasis(const ExactBasis& at);

    /// Any non-basic variable that is not fixed, whether or not it serves the aim.
    Entering entering(int variable) const;
    /// Null if no variable serves the aim, and the method ends.
    const Entering* choice(PivotRule rule) const;
    /// The candidates that are as good as the best.
    std::vector<int> best() const;
    Move plan(const Entering& entering) const;
    /// The method's own move. Nothing where it ends, or where phase 1 does.
    std::optional<Move> next(PivotRule rule) const;
    /// The move that a run recorded.
    Move replay(int enters, int leaving) const;

    /// The basic variables that miss a bound.
    std::vector<int> violated() const;
    /// The one of those that the dual simplex takes out.
    int dualLeaving(PivotRule rule) const;
    /// The dual ratio test: each move that takes the basic variable to that bound, the least ratio first.
    std::vector<Move> dualMoves(int leaving, bool toUpper) const;
    std::vector<Move> dualMoves(int leaving) const { return dualMoves(leaving, excess(leaving, values[leaving]) > 0); }

    /// Whether the values are a solution of the problem itself, with no artificial variable above 0.
    bool isFeasible() const { return shortfall == 0 && artificialSum == 0; }
    bool mayEnter(int variable) const;
    /// Under big-M: it would raise an artificial variable.
    bool isBarred(int variable) const {
        return aim != Aim::artificial && basis.start == Course::Start::bigM && firstRates[variable] != 0;
    }
    /// The reduced cost of λ·z1 + (1−λ)·z2.
    Rational weighted(int variable, const Rational& weight) const {
        return weight * reduced[0][variable] + (1 - weight) * reduced[1][variable];
    }

    enum class Ray { lowersWeight, endsFrontier, unbounded };
    Ray meaningOf(const Move& ray) const;
    /// The state after the move, ended by this variable; for a ray, by none.
    BasisState after(const Move& move, int leaving, bool atUpper) const;
    BasisState after(const Move& move) const;
    /// By how much the variable lies above its upper bound, or if negative, below its lower one.
    Rational excess(int variable, const Rational& value) const;

    const ExactBasis& basis;
    std::vector<Rational> values;
    std::array<Rational, 2> objectives;
    std::array<std::vector<Rational>, 2> reduced;
    Rational shortfall = 0;
    std::vector<Rational> shortfallRates; ///< its reduced costs, while there is one
    Rational artificialSum = 0;
    std::vector<Rational> firstRates; ///< the reduced costs of the basis's first costs, if it has any
    Aim aim = Aim::weighted;
    Phase phase = Phase::start;
    std::vector<Entering> candidates; ///< those that serve the aim, in the variables' order

private:
    void findCandidates();
    /// False if the basis is feasible, and no first costs are left to lower.
    bool aimAtFeasibility();
    /// The reduced cost that the dual simplex keeps optimal.
    Rational dualSlope(int variable) const;
    bool isDualFeasible() const;
};

/// The λ at which a move with these rates, of opposite signs, neither gains nor loses.
Rational criticalWeight(const std::array<Rational, 2>& rates);

} // namespace paretoscope
