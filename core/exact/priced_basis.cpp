#include "core/exact/priced_basis.h"

#include <algorithm>

namespace paretoscope {

Rational criticalWeight(const std::array<Rational, 2>& rates) {
    return rates[1] / (rates[1] - rates[0]);
}

const Block* Move::blockBy(int blocker) const {
    const auto found = std::ranges::find(blocks, blocker, &Block::variable);
    return found == blocks.end() ? nullptr : &*found;
}

PricedBasis::PricedBasis(const ExactBasis& at) : basis(at), values(at.values()), objectives(at.objectiveConstants) {
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        reduced[k] = basis.reducedCosts(basis.objectiveCosts[k]);
        for (int variable = 0; variable < basis.variableCount(); ++variable)
            objectives[k] += basis.objectiveCosts[k][variable] * values[variable];
    }
    std::vector<Rational> penalties(values.size());
    for (const int variable : basis.state().basics) {
        const Rational missed = excess(variable, values[variable]);
        penalties[variable] = sgn(missed);
        shortfall += abs(missed);
    }
    if (shortfall > 0) {
        shortfallRates = basis.reducedCosts(penalties);
        aim = Aim::shortfall;
        phase = Phase::feasibility;
    }
    findCandidates();
    if (aim == Aim::shortfall || !candidates.empty())
        return;
    aim = Aim::second;
    findCandidates();
    // Lowering z2 among the optima of the first weighting still belongs to the start.
    const bool ties = !candidates.empty() && choice(PivotRule::dantzig)->score == basis.state().weight;
    phase = basis.state().sweeping || !ties ? Phase::sweep : Phase::start;
}

Rational PricedBasis::excess(int variable, const Rational& value) const {
    const ExactVariable& bounded = basis.variables[variable];
    if (bounded.lower && value < *bounded.lower)
        return value - *bounded.lower;
    return bounded.upper && value > *bounded.upper ? Rational(value - *bounded.upper) : Rational(0);
}

Entering PricedBasis::entering(int variable) const {
    const Rational& weight = basis.state().weight;
    Rational slope = reduced[1][variable];
    if (aim != Aim::second)
        slope = aim == Aim::shortfall ? shortfallRates[variable]
                                      : Rational(weight * reduced[0][variable] + (1 - weight) * slope);
    const BasisStatus status = basis.state().statuses[variable];
    const int direction = status == BasisStatus::atUpper || (status == BasisStatus::free && slope > 0) ? -1 : 1;
    Entering result{
        variable, direction, {direction * reduced[0][variable], direction * reduced[1][variable]}, -direction * slope};
    if (aim == Aim::second && result.score > 0)
        result.score = criticalWeight(result.rates);
    return result;
}

void PricedBasis::findCandidates() {
    for (int variable = 0; variable < basis.variableCount(); ++variable)
        if (const BasisStatus status = basis.state().statuses[variable];
            status != BasisStatus::basic && status != BasisStatus::fixed)
            if (Entering candidate = entering(variable); candidate.score > 0)
                candidates.push_back(std::move(candidate));
}

const Entering* PricedBasis::choice(PivotRule rule) const {
    if (candidates.empty())
        return nullptr;
    // The first of equals, so that ties in λ follow Bland's rule and cannot cycle.
    const auto less = [](const Entering& a, const Entering& b) { return a.score < b.score; };
    return aim != Aim::second && rule == PivotRule::bland ? candidates.data()
                                                          : &*std::ranges::max_element(candidates, less);
}

std::vector<int> PricedBasis::best() const {
    std::vector<int> tied;
    const Entering* top = choice(PivotRule::dantzig);
    for (const Entering& candidate : candidates)
        if (candidate.score == top->score)
            tied.push_back(candidate.variable);
    return tied;
}

Move PricedBasis::plan(const Entering& entering) const {
    Move move{entering, basis.column(entering.variable)};
    if (const ExactVariable& own = basis.variables[move.variable]; own.lower && own.upper)
        move.blocks.push_back({move.variable, move.direction > 0, *own.upper - *own.lower});
    for (int row = 0; row < basis.rowCount(); ++row) {
        const int variable = basis.state().basics[row];
        const int heading = -move.direction * sgn(move.column[row]);
        const int outside = sgn(excess(variable, values[variable]));
        // One that is out of bounds stops the move on coming back in, and never on going further out.
        const bool atUpper = outside != 0 ? outside > 0 : heading > 0;
        const std::optional<Rational>& bound =
            atUpper ? basis.variables[variable].upper : basis.variables[variable].lower;
        if (heading != 0 && heading != outside && bound)
            move.blocks.push_back({variable, atUpper, abs(*bound - values[variable]), abs(move.column[row])});
    }
    std::ranges::sort(move.blocks, [&](const Block& a, const Block& b) {
        const int order = cmp(a.ratio(), b.ratio());
        return order != 0 ? order < 0
                          : std::pair(a.variable != move.variable, a.variable) <
                                std::pair(b.variable != move.variable, b.variable);
    });
    return move;
}

auto PricedBasis::meaningOf(const Move& ray) const -> Ray {
    if (aim == Aim::weighted)
        return ray.rates[1] > 0 ? Ray::lowersWeight : Ray::unbounded;
    return ray.rates[0] > 0 ? Ray::endsFrontier : Ray::unbounded;
}

BasisState PricedBasis::after(const Move& move, int leaving, bool atUpper) const {
    BasisState state = basis.state();
    if (aim == Aim::second && !candidates.empty()) {
        state.weight = choice(PivotRule::dantzig)->score;
        state.sweeping = phase == Phase::sweep;
    } else if (leaving == noVariable && meaningOf(move) == Ray::lowersWeight) {
        state.weight = criticalWeight(move.rates);
    }
    return leaving == noVariable ? state : basis.exchanged(std::move(state), move.variable, leaving, atUpper);
}

BasisState PricedBasis::after(const Move& move) const {
    return move.isRay() ? after(move, noVariable, false) : after(move, move.blocks[0].variable, move.blocks[0].atUpper);
}

} // namespace paretoscope
