#include "core/engines/simplex/parametric_pricing.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

EnteringVariable ParametricPricing::cheapest() {
    double limit = std::numeric_limits<double>::max();
    near_.clear();
    for (int variable = 0; variable < basis_.form().variableCount(); ++variable) {
        const double second = second_[variable];
        const double gain = basis_.gainOf(variable, second);
        // One branch, which is seldom taken.
        const double signedPrice = std::copysign(1.0, -second) * first_[variable];
        if (std::min(limit * gain - signedPrice, gain - second_.tolerance()) < 0 || gain <= second_.tolerance())
            continue;
        const double price = std::max(signedPrice, 0.0);
        limit = std::min(limit, (price + tolerance::weightTie * (1 + price)) / gain);
        near_.push_back({variable, second < 0 ? 1 : -1, price, gain});
    }
    std::erase_if(near_, [&](const EnteringVariable& candidate) { return candidate.price > limit * candidate.gain; });
    return near_.empty() ? EnteringVariable{} : std::ranges::max(near_, {}, &EnteringVariable::gain);
}

bool ParametricPricing::isDearer(const EnteringVariable& move, const EnteringVariable& other) const {
    const double price = move.price - tolerance::noiseShare * first_.tolerance();
    const double gain = move.gain + tolerance::noiseShare * second_.tolerance();
    return price * other.gain > other.price * gain * (1 + tolerance::slope);
}

std::array<double, 2> ParametricPricing::weightsOf(const EnteringVariable& move) const {
    const double first = move.gain / basis_.form().costUnit[0];
    const double second = isFree(move) ? 0 : move.price / basis_.form().costUnit[1];
    return {first / (first + second), second / (first + second)};
}

} // namespace paretoscope
