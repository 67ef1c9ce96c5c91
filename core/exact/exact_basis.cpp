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

} // namespace paretoscope
