#include "core/methods/exact/exact_sweep.h"

#include "core/exact/exact_walk.h"
#include "core/exact/priced_basis.h"
#include "core/steps/exact_run.h"

namespace paretoscope {
namespace {

using SolutionOf = std::function<std::vector<double>(const std::vector<Rational>&)>;

std::array<double, 2> toPair(const std::array<Rational, 2>& pair) {
    return {toDouble(pair[0]), toDouble(pair[1])};
}

class ExactSweep {
public:
    ExactSweep(ExactBasis& basis, Run& run, const SolutionOf& solutionOf)
        : basis_(basis), run_(run), solutionOf_(solutionOf), steps_(run.beginSteps()),
          record_(std::make_shared<ExactRun>()) {
        record_->start = basis.clone();
        steps_.run = record_;
        steps_.startValues = toPair(PricedBasis(basis).objectives);
    }

    std::optional<std::vector<int>> solve() {
        for (;;) {
            run_.checkpoint();
            const PricedBasis now(basis_);
            if (now.aim == Aim::phaseTwo) {
                steps_.add({.phase = Phase::feasibility, .entering = noVariable, .values = toPair(now.objectives)});
                record_->weights.push_back(basis_.state().weight);
                basis_.load(basis_.inPhaseTwo(basis_.state()));
                continue;
            }
            const std::optional<Move> move = now.next(walk_.rule());
            if (!move && !now.isFeasible())
                return proofIn(now);
            if (!move) {
                addVertex(now);
                run_.finishComplete();
                return std::nullopt;
            }
            BasisState next = now.after(*move);
            const bool breaksStall = walk_.isStalled() && now.aim != Aim::second;
            if (walk_.take(now, *move))
                addVertex(now);
            record(now, *move, next.weight, breaksStall);
            if (move->isRay() && finishesWith(now, *move))
                return std::nullopt;
            basis_.load(std::move(next));
        }
    }

private:
    void record(const PricedBasis& now, const Move& move, const Rational& weight, bool breaksStall) {
        run_.stats().pivots += move.isRay() ? 0 : 1;
        if (steps_.truncated)
            return;
        const Rational amount = move.isRay() ? Rational(0) : move.amount();
        steps_.add({now.phase, !move.isRay() && move.blocks[0].atUpper, breaksStall,
                    static_cast<signed char>(move.direction), move.variable,
                    move.isRay() ? noVariable : move.blocks[0].variable, toDouble(amount), toDouble(weight),
                    toPair({now.objectives[0] + amount * move.rates[0], now.objectives[1] + amount * move.rates[1]})});
        record_->weights.push_back(weight);
    }

    bool finishesWith(const PricedBasis& now, const Move& ray) {
        const auto [first, second] = toPair(ray.rates);
        switch (now.meaningOf(ray)) {
        case PricedBasis::Ray::lowersWeight:
            run_.setRayBefore(first, second);
            return false;
        case PricedBasis::Ray::endsFrontier:
            if (run_.frontier().points.empty())
                addVertex(now);
            run_.setRayAfter(first, second);
            run_.finishComplete();
            return true;
        default:
            run_.finishUnbounded();
            return true;
        }
    }

    void addVertex(const PricedBasis& now) {
        const auto [z1, z2] = toPair(now.objectives);
        run_.addPoint(z1, z2,
                      run_.vectors().append(run_.keepsSolutions() ? solutionOf_(now.values) : std::vector<double>()));
    }

    static std::vector<int> proofIn(const PricedBasis& now) {
        std::vector<int> variables;
        for (int variable = 0; now.aim == Aim::shortfall && variable < now.basis.variableCount(); ++variable)
            if (now.shortfallRates[variable] != 0 || now.excess(variable, now.values[variable]) != 0)
                variables.push_back(variable);
        return variables;
    }

    ExactBasis& basis_;
    Run& run_;
    const SolutionOf& solutionOf_;
    Steps& steps_;
    std::shared_ptr<ExactRun> record_;
    ExactWalk walk_{run_.pivotRule()};
};

} // namespace

std::optional<std::vector<int>> sweepExactly(ExactBasis& basis, Run& run, const SolutionOf& solutionOf) {
    return ExactSweep(basis, run, solutionOf).solve();
}

} // namespace paretoscope
