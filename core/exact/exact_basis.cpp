#include "core/exact/exact_basis.h"

#include <algorithm>
#include <utility>

namespace paretoscope {

BasisStatus ExactVariable::statusAt(bool preferUpper) const {
    if (!lower && !upper)
        return BasisStatus::free;
    return lower == upper                     ? BasisStatus::fixed
           : upper && (preferUpper || !lower) ? BasisStatus::atUpper
                                              : BasisStatus::atLower;
}

void ExactBasis::load(BasisState state) {
    for (ExactVariable& variable : variables)
        if (variable.isArtificial() && start == Course::Start::twoPhase)
            variable.upper = state.inPhaseOne ? std::nullopt : variable.lower;
    rebase(std::exchange(state_, std::move(state)).basics);
}

BasisState ExactBasis::exchanged(BasisState state, int entering, int leaving, bool atUpper) const {
    std::ranges::replace(state.basics, leaving, entering);
    state.statuses[entering] = BasisStatus::basic;
    state.statuses[leaving] =
        variables[leaving].isArtificial() ? BasisStatus::atLower : variables[leaving].statusAt(atUpper);
    return state.inPhaseOne || start != Course::Start::twoPhase ? state : inPhaseTwo(std::move(state));
}

BasisState ExactBasis::inPhaseTwo(BasisState state) const {
    state.inPhaseOne = false;
    for (int variable = 0; variable < variableCount(); ++variable)
        if (variables[variable].isArtificial() && state.statuses[variable] != BasisStatus::basic)
            state.statuses[variable] = BasisStatus::fixed;
    return state;
}

void ExactBasis::fix(int variable, const Rational& value) {
    variables[variable].lower = variables[variable].upper = value;
    state_.statuses[variable] = BasisStatus::fixed;
}

void ExactBasis::setObjective(std::vector<Rational> costs) {
    costs.resize(variables.size());
    objectiveCosts = {std::move(costs), std::vector<Rational>(variables.size())};
    objectiveConstants = {};
    state_.weight = 1;
    state_.sweeping = false;
}

std::vector<Rational> ExactBasis::boundValues() const {
    std::vector<Rational> values(variables.size());
    for (int variable = 0; variable < variableCount(); ++variable)
        if (const BasisStatus status = state_.statuses[variable];
            status != BasisStatus::basic && status != BasisStatus::free)
            values[variable] =
                *(status == BasisStatus::atUpper ? variables[variable].upper : variables[variable].lower);
    return values;
}

} // namespace paretoscope
