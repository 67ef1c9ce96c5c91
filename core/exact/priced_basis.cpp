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
    if (aimAtFeasibility()) {
        phase = Phase::feasibility;
        return;
    }
    aim = Aim::weighted;
    findCandidates();
    if (!candidates.empty())
        return;
    aim = Aim::second;
    findCandidates();
    // Lowering z2 among the optima of the first weighting still belongs to the start.
    const bool ties = !candidates.empty() && choice(PivotRule::dantzig)->score == basis.state().weight;
    phase = basis.state().sweeping || !ties ? Phase::sweep : Phase::start;
}

bool PricedBasis::aimAtFeasibility() {
    std::vector<Rational> penalties(values.size());
    for (const int variable : basis.state().basics) {
        const Rational missed = excess(variable, values[variable]);
        penalties[variable] = sgn(missed);
        shortfall += abs(missed);
        if (basis.variables[variable].isArtificial())
            artificialSum += values[variable];
    }
    if (!basis.firstCosts.empty())
        firstRates = basis.reducedCosts(basis.firstCosts);
    if (shortfall > 0 && basis.start == Course::Start::dual && isDualFeasible()) {
        aim = Aim::dual;
    } else if (shortfall > 0) {
        shortfallRates = basis.reducedCosts(penalties);
        aim = Aim::shortfall;
        findCandidates();
    } else if (basis.state().inPhaseOne && artificialSum == 0) {
        aim = Aim::phaseTwo;
    } else if (basis.state().inPhaseOne || basis.start == Course::Start::bigM) {
        aim = Aim::artificial;
        findCandidates();
        return artificialSum > 0 || !candidates.empty();
    } else {
        return false;
    }
    return true;
}

bool PricedBasis::mayEnter(int variable) const {
    const BasisStatus status = basis.state().statuses[variable];
    return status != BasisStatus::basic && status != BasisStatus::fixed;
}

Rational PricedBasis::dualSlope(int variable) const {
    return basis.state().inPhaseOne ? firstRates[variable] : weighted(variable, basis.state().weight);
}

bool PricedBasis::isDualFeasible() const {
    for (int variable = 0; variable < basis.variableCount(); ++variable)
        if (const int slope = sgn(dualSlope(variable));
            mayEnter(variable) && slope != 0 &&
            basis.state().statuses[variable] != (slope > 0 ? BasisStatus::atLower : BasisStatus::atUpper))
            return false;
    return true;
}

std::vector<int> PricedBasis::violated() const {
    std::vector<int> missing = basis.state().basics;
    std::erase_if(missing, [this](int variable) { return excess(variable, values[variable]) == 0; });
    std::ranges::sort(missing);
    return missing;
}

int PricedBasis::dualLeaving(PivotRule rule) const {
    const std::vector<int> missing = violated();
    return rule == PivotRule::bland ? missing[0] : *std::ranges::max_element(missing, {}, [this](int variable) {
        return Rational(abs(excess(variable, values[variable])));
    });
}

std::vector<Move> PricedBasis::dualMoves(int leaving, bool toUpper) const {
    const auto row = std::ranges::find(basis.state().basics, leaving) - basis.state().basics.begin();
    const Rational room =
        abs(*(toUpper ? basis.variables[leaving].upper : basis.variables[leaving].lower) - values[leaving]);
    std::vector<Move> moves;
    for (int variable = 0; variable < basis.variableCount(); ++variable) {
        if (!mayEnter(variable))
            continue;
        std::vector<Rational> column = basis.column(variable);
        const Rational rate = abs(column[row]);
        const int direction = (toUpper ? 1 : -1) * sgn(column[row]);
        if (direction != 0 &&
            basis.state().statuses[variable] != (direction > 0 ? BasisStatus::atUpper : BasisStatus::atLower))
            moves.push_back({{variable,
                              direction,
                              {direction * reduced[0][variable], direction * reduced[1][variable]},
                              abs(dualSlope(variable)) / rate},
                             std::move(column),
                             {{leaving, toUpper, room, rate}}});
    }
    std::ranges::stable_sort(moves, [](const Move& a, const Move& b) { return a.score < b.score; });
    return moves;
}

std::optional<Move> PricedBasis::next(PivotRule rule) const {
    if (aim == Aim::dual) {
        const std::vector<Move> moves = dualMoves(dualLeaving(rule));
        return moves.empty() ? std::nullopt : std::optional(moves[0]);
    }
    const Entering* chosen = choice(rule);
    return chosen ? std::optional(plan(*chosen)) : std::nullopt;
}

Move PricedBasis::replay(int enters, int leaving) const {
    if (aim != Aim::dual)
        return plan(entering(enters));
    const std::vector<Move> moves = dualMoves(leaving);
    return *std::ranges::find(moves, enters, &Move::variable);
}

Rational PricedBasis::excess(int variable, const Rational& value) const {
    const ExactVariable& bounded = basis.variables[variable];
    if (bounded.lower && value < *bounded.lower)
        return value - *bounded.lower;
    return bounded.upper && value > *bounded.upper ? Rational(value - *bounded.upper) : Rational(0);
}

Entering PricedBasis::entering(int variable) const {
    const Rational plain = weighted(variable, basis.state().weight);
    const Rational& slope = aim == Aim::second       ? reduced[1][variable]
                            : aim == Aim::shortfall  ? shortfallRates[variable]
                            : aim == Aim::artificial ? firstRates[variable]
                                                     : plain;
    const BasisStatus status = basis.state().statuses[variable];
    const int direction = status == BasisStatus::atUpper || (status == BasisStatus::free && slope > 0) ? -1 : 1;
    Entering result{
        variable, direction, {direction * reduced[0][variable], direction * reduced[1][variable]}, -direction * slope};
    if (aim == Aim::artificial && basis.start == Course::Start::bigM)
        result.scoreBesideM = -direction * plain;
    if (isBarred(variable))
        result.score = -abs(firstRates[variable]);
    if (aim == Aim::second && result.score > 0)
        result.score = criticalWeight(result.rates);
    return result;
}

void PricedBasis::findCandidates() {
    for (int variable = 0; variable < basis.variableCount(); ++variable)
        if (mayEnter(variable))
            if (Entering candidate = entering(variable); candidate.score > 0)
                candidates.push_back(std::move(candidate));
}

const Entering* PricedBasis::choice(PivotRule rule) const {
    if (candidates.empty())
        return nullptr;
    // The first of equals, so that ties in λ follow Bland's rule and cannot cycle.
    const auto less = [](const Entering& a, const Entering& b) {
        return a.score < b.score || (a.score == b.score && a.scoreBesideM < b.scoreBesideM);
    };
    return aim != Aim::second && rule == PivotRule::bland ? candidates.data()
                                                          : &*std::ranges::max_element(candidates, less);
}

std::vector<int> PricedBasis::best() const {
    std::vector<int> tied;
    const Entering* top = choice(PivotRule::dantzig);
    for (const Entering& candidate : candidates)
        if (candidate.score == top->score && candidate.scoreBesideM == top->scoreBesideM)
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
