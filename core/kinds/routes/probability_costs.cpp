#include "core/kinds/routes/probability_costs.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace paretoscope {
namespace {

Int128 roundedLog(std::int64_t factor) {
    return std::llroundl(std::ldexp(std::log(static_cast<long double>(factor)), logarithmBits));
}

Int128 logByFactors(std::int64_t number) {
    // Splits every number of up to six digits completely. What is left of a longer one counts as a prime.
    constexpr std::int64_t largestDivisor = 1000;
    Int128 sum = 0;
    for (std::int64_t divisor = 2; divisor <= largestDivisor && divisor * divisor <= number;
         divisor += divisor == 2 ? 1 : 2)
        for (; number % divisor == 0; number /= divisor)
            sum += roundedLog(divisor);
    return sum + roundedLog(number);
}

} // namespace

ScaledIntegers probabilityCosts(std::span<const Decimal> probabilities, const Run& run) {
    const Int128 logOfTen = logByFactors(10);
    std::unordered_map<std::int64_t, Int128> logs;
    ScaledIntegers costs;
    Int128 total = 0;
    for (const Decimal& probability : probabilities) {
        Int128 cost = 0;
        if (probability.mantissa != 0) {
            const auto [known, isNew] = logs.try_emplace(probability.mantissa);
            if (isNew) {
                run.throwIfStopped();
                known->second = logByFactors(probability.mantissa);
            }
            cost = std::max<Int128>(0, -known->second - probability.exponent * logOfTen);
        }
        costs.values.push_back(cost);
        total += cost;
    }
    for (std::size_t arc = 0; arc < probabilities.size(); ++arc) {
        if (probabilities[arc].mantissa == 0)
            costs.values[arc] = total + 1;
        costs.largest = std::max(costs.largest, costs.values[arc]);
    }
    return costs;
}

} // namespace paretoscope
