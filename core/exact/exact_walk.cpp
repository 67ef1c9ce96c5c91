#include "core/exact/exact_walk.h"

#include <utility>

namespace paretoscope {

bool ExactWalk::take(const PricedBasis& now, const Move& move) {
    constexpr std::size_t longestStall = 50;
    const bool gains = move.isRay() || (now.aim == Aim::dual ? move.score > 0 : move.amount() > 0);
    if (gains) {
        seen_.clear();
        stalled_ = false;
    } else if (rule() == PivotRule::dantzig) {
        seen_.insert(now.basis.state().statuses);
        stalled_ = seen_.size() > longestStall || seen_.contains(now.after(move).statuses);
    }
    const bool turns = now.phase == Phase::sweep && gains && edge_ != move.score;
    if (turns)
        edge_ = move.score;
    return turns;
}

ExactFrontier solveExactly(ExactBasis& basis) {
    ExactFrontier found;
    for (ExactWalk walk(PivotRule::dantzig);;) {
        const PricedBasis now(basis);
        if (now.aim == Aim::phaseTwo) {
            basis.load(basis.inPhaseTwo(basis.state()));
            continue;
        }
        const std::optional<Move> move = now.next(walk.rule());
        if (!move && !now.isFeasible())
            return {ExactFrontier::Ending::infeasible};
        if (move && move->isRay())
            return {ExactFrontier::Ending::ray};
        if (!move || walk.take(now, *move))
            found.vertices.push_back({now.objectives, now.values});
        if (!move)
            return found;
        basis.load(now.after(*move));
    }
}

std::unique_ptr<ExactBasis> optimalFace(const PricedBasis& now, const Rational& weight) {
    std::unique_ptr<ExactBasis> face = now.basis.clone();
    for (int variable = 0; variable < face->variableCount(); ++variable)
        if (now.mayEnter(variable) && (now.weighted(variable, weight) != 0 || now.isBarred(variable)))
            face->fix(variable, now.values[variable]);
    return face;
}

std::optional<OtherOptimum> otherOptimum(const PricedBasis& now) {
    const std::unique_ptr<ExactBasis> face = optimalFace(now, 1);
    for (int variable = 0; variable < face->variableCount(); ++variable) {
        if (!now.mayEnter(variable) || face->state().statuses[variable] == BasisStatus::fixed)
            continue;
        for (const int direction : {1, -1}) {
            const std::unique_ptr<ExactBasis> pushed = face->clone();
            std::vector<Rational> costs(face->variables.size());
            costs[variable] = -direction;
            pushed->setObjective(std::move(costs));
            ExactFrontier furthest = solveExactly(*pushed);
            if (furthest.vertices.empty())
                return OtherOptimum{variable, {}};
            if (furthest.vertices[0].values != now.values)
                return OtherOptimum{variable, std::move(furthest.vertices[0].values)};
        }
    }
    return std::nullopt;
}

} // namespace paretoscope
