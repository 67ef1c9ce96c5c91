#pragma once

#include "core/engines/simplex/simplex_basis.h"

#include <random>

namespace paretoscope {

/// One step of the primal simplex once the entering variable is chosen: the ratio test, then the exchange.
///
/// The test is Harris's, which prefers a large pivot among near ties. During a run of degenerate steps, ties are
/// broken as if each basic variable stood a random, infinitely small way off its bound (after Wolfe, "A Technique
/// for Resolving Degeneracy in Linear Programming"). That ends cycling without moving any vertex.
class PrimalPivot {
public:
    enum class Kind { exchange, flip, ray, doubtful };

    explicit PrimalPivot(SimplexBasis& basis) : basis_(basis), offsets_(basis.form().variableCount()) {}

    /// Changes nothing in the basis. `doubtful` asks for a refresh and a new choice.
    Kind plan(int entering, int direction);
    /// The two arguments are for whoever listens to the basis.
    void carryOut(Phase phase, double lambda);

    int leaving() const { return leaving_; }
    /// Whether the planned step changes something that has this `rate` by more than the tolerance.
    bool moves(double rate) const { return hadSlack_ || step_ * rate > basis_.feasibilityTolerance(); }
    const IndexedVector& column() const { return column_; }
    const IndexedVector& row() const { return row_; }

private:
    struct Blocker {
        int position = 0;
        double slack = 0;
        double rate = 0; ///< at which the slack shrinks
    };

    double findBlockers();
    void chooseAmongBlockers(double limit);
    void breakDegenerateTie();
    void trackOffsets();

    SimplexBasis& basis_;
    IndexedVector column_;
    IndexedVector inverseRow_;
    IndexedVector row_;
    std::vector<Blocker> blockers_;
    int entering_ = 0;
    int direction_ = 1;
    int position_ = -1;
    int leaving_ = -1;
    double step_ = 0;
    bool hadSlack_ = false; ///< the leaving variable was not on its bound already

    std::int64_t stalled_ = 0;
    std::vector<double> offsets_;
    double offsetStep_ = 0;
    std::minstd_rand random_;
};

} // namespace paretoscope
