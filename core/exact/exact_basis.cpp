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
    rebase(std::exchange(state_, std::move(state)).basics);
}

BasisState ExactBasis::exchanged(BasisState state, int entering, int leaving, bool atUpper) const {
    std::ranges::replace(state.basics, leaving, entering);
    state.statuses[entering] = BasisStatus::basic;
    state.statuses[leaving] = variables[leaving].statusAt(atUpper);
    return state;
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

BasisState ExactRun::next(const Steps& steps, int step, BasisState before) const {
    const Pivot& pivot = steps.pivots[step];
    before.weight = weights[step];
    before.sweeping = pivot.phase == Phase::sweep;
    return pivot.isRay() ? before
                         : start->exchanged(std::move(before), pivot.entering, pivot.leaving, pivot.leavesAtUpper);
}

BasisState ExactRun::stateAt(const Steps& steps, int state) const {
    BasisState reached = start->state();
    for (int step = 0; step < state; ++step)
        reached = next(steps, step, std::move(reached));
    return reached;
}

} // namespace paretoscope
