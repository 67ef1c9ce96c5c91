#pragma once

#include "core/exact/priced_basis.h"

#include <set>

namespace paretoscope {

/// What the simplex remembers from pivot to pivot.
class ExactWalk {
public:
    explicit ExactWalk(PivotRule rule) : rule_(rule) {}

    /// Dantzig's rule gives way to Bland's when a basis comes round again, or a stall grows tedious.
    PivotRule rule() const { return stalled_ ? PivotRule::bland : rule_; }
    bool isStalled() const { return stalled_; }
    /// Call it for each move. True if that leaves a vertex of the frontier, and does not just prolong an edge.
    bool take(const PricedBasis& now, const Move& move);

private:
    PivotRule rule_;
    std::optional<Rational> edge_; ///< the λ of the edge being followed
    std::set<std::vector<BasisStatus>> seen_;
    bool stalled_ = false;
};

/// The frontier of a small problem; with one objective, its optimum.
struct ExactFrontier {
    struct Vertex {
        std::array<Rational, 2> objectives{};
        std::vector<Rational> values{};
    };
    enum class Ending { optimal, infeasible, ray } ending = Ending::optimal;
    std::vector<Vertex> vertices{};
};

/// Leaves the basis where the method ends. Any ray ends it.
ExactFrontier solveExactly(ExactBasis& basis);

/// A copy of the basis, which is optimal at this λ, in which only what keeps it so may still move.
std::unique_ptr<ExactBasis> optimalFace(const PricedBasis& now, const Rational& weight);

/// For one objective, at an optimum.
struct OtherOptimum {
    int variable = 0;             ///< one that is not basic, and has the reduced cost 0
    std::vector<Rational> values; ///< another optimal vertex; empty if the optima run on without end
};
/// Nothing if the optimum is the only one. A reduced cost of 0 does not settle that at a degenerate vertex.
std::optional<OtherOptimum> otherOptimum(const PricedBasis& now);

} // namespace paretoscope
