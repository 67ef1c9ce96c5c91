#include "core/kinds/flow/amount_noise.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/model/cell_words.h"
#include "core/model/tolerances.h"
#include "core/question/arc_values.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

Int128 sizeOf(Int128 value) {
    return value < 0 ? -value : value;
}

Int128 powerOfTen(int exponent) {
    Int128 power = 1;
    while (exponent-- > 0)
        power *= 10;
    return power;
}

/// The number of at most nine digits that differs from `value` only by noise.
std::optional<Int128> shortNeighbour(Int128 value) {
    const Int128 size = sizeOf(value);
    Int128 step = 1;
    while (size >= step * 1'000'000'000)
        step *= 10;
    const Int128 rounded = (size + step / 2) / step * step;
    if (sizeOf(rounded - size) > size / noiseIsOnePartIn)
        return std::nullopt;
    return value < 0 ? -rounded : rounded;
}

void dropCommonZeros(ScaledIntegers& amounts) {
    while (amounts.exponent < 0 && std::ranges::all_of(amounts.values, [](Int128 value) { return value % 10 == 0; })) {
        for (Int128& value : amounts.values)
            value /= 10;
        ++amounts.exponent;
    }
    amounts.largest = 0;
    for (const Int128 value : amounts.values)
        amounts.largest = std::max(amounts.largest, sizeOf(value));
}

} // namespace

AmountNoise::AmountNoise(std::span<const Decimal> typed) : typed_(typed) {
    for (std::size_t index = 0; index < typed.size(); ++index)
        if (typed[index].exponent < 0 && hasFloatNoise(typed[index]))
            noisy_.push_back(index);
}

double AmountNoise::doubtOf(std::size_t index) const {
    return hasFloatNoise(typed_[index]) ? 2 * std::abs(typed_[index].toDouble()) / noiseIsOnePartIn : 0;
}

void AmountNoise::snap(ScaledIntegers& amounts, int nodeCount) {
    if (noisy_.empty())
        return;
    Int128 largestSupply = 0;
    for (const Int128 supply : std::span(amounts.values).last(nodeCount))
        largestSupply = std::max(largestSupply, sizeOf(supply));
    for (const std::size_t index : noisy_) {
        Int128& value = amounts.values[index];
        const bool isRestOfZero = sizeOf(value) < largestSupply / noiseIsOnePartIn && isTrace(typed_[index]);
        const Int128 meant = isRestOfZero ? 0 : shortNeighbour(value).value_or(value);
        changed_ = changed_ || meant != value;
        value = meant;
    }
    dropCommonZeros(amounts);
}

void AmountNoise::recoverFractions(ScaledIntegers& amounts) {
    constexpr int largestFactor = 400;
    constexpr int largestDenominator = 100'000;
    int denominator = 1;
    for (const std::size_t index : noisy_) {
        int factor = 1;
        while (factor <= largestFactor && !shortNeighbour(amounts.values[index] * denominator * factor))
            ++factor;
        denominator *= factor;
        if (factor > largestFactor || denominator > largestDenominator)
            return;
    }
    if (denominator == 1)
        return;
    ScaledIntegers numerators = amounts;
    for (Int128& value : numerators.values)
        value *= denominator;
    for (const std::size_t index : noisy_)
        numerators.values[index] = shortNeighbour(numerators.values[index]).value_or(numerators.values[index]);
    dropCommonZeros(numerators);
    // The reciprocal gets two digits more than a double has.
    int places = 18;
    while (powerOfTen(places - 18) < denominator)
        ++places;
    const Int128 reciprocal = powerOfTen(places) / denominator;
    if (numerators.largest >= powerOfTen(ScaledIntegers::mostDigits) / reciprocal)
        return;
    for (Int128& value : numerators.values)
        value *= reciprocal;
    numerators.largest *= reciprocal;
    numerators.exponent -= places;
    amounts = std::move(numerators);
    changed_ = true;
}

void AmountNoise::absorb(FlowProblem& problem, Run& run) {
    if (noisy_.empty())
        return;
    for (std::size_t link = 0; link < problem.links.size(); ++link) {
        if (problem.upper[link] == FlowProblem::unlimited || problem.lower[link] <= problem.upper[link])
            continue;
        if (problem.amount(problem.lower[link] - problem.upper[link]) > doubtOf(2 * link) + doubtOf(2 * link + 1))
            return;
        problem.lower[link] = problem.upper[link];
        changed_ = true;
    }
    Result scratch;
    Run part(scratch, run);
    FlowOptimiser<Int128> optimiser(problem, part);
    optimiser.basis().useRealCosts(false);
    if (optimiser.reachFeasibility())
        return;
    // As much as can be sent has been. Only the bounds that this flow meets can be to blame for the rest.
    std::vector<Int128> unsent = problem.supply;
    double doubt = 0;
    for (std::size_t link = 0; link < problem.links.size(); ++link) {
        const Int128 flow = problem.lower[link] + optimiser.basis().flow(static_cast<int>(link));
        unsent[problem.links[link].tail] -= flow;
        unsent[problem.links[link].head] += flow;
        doubt += flow == problem.lower[link] ? doubtOf(2 * link) : 0;
        doubt += flow == problem.upper[link] ? doubtOf(2 * link + 1) : 0;
    }
    Int128 missed = 0;
    for (std::size_t node = 0; node < unsent.size(); ++node) {
        doubt += doubtOf(2 * problem.links.size() + node);
        missed += sizeOf(unsent[node]);
    }
    if (problem.amount(missed) > doubt)
        return;
    for (std::size_t node = 0; node < unsent.size(); ++node)
        problem.supply[node] -= unsent[node];
    changed_ = true;
}

} // namespace paretoscope
