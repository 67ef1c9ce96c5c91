#include "core/model/rational.h"

#include "core/model/big_integer.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace paretoscope {

Rational rationalOf(Int128 value, int exponent) {
    const mpz_class whole = bigIntegerOf(value);
    mpz_class power;
    mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(exponent));
    return exponent >= 0 ? Rational(whole * power) : Rational(Rational(whole) / power);
}

std::optional<Rational> simpleFraction(double value, double tolerance, long largestDenominator) {
    // The convergents of the continued fraction.
    double numerators[] = {0, 1};
    double denominators[] = {1, 0};
    for (double rest = std::abs(value); std::isfinite(rest); rest = 1 / (rest - std::floor(rest))) {
        for (double* pair : {numerators, denominators})
            pair[0] = std::exchange(pair[1], pair[0] + std::floor(rest) * pair[1]);
        if (denominators[1] > static_cast<double>(largestDenominator))
            break;
        if (std::abs(numerators[1] / denominators[1] - std::abs(value)) <= tolerance * std::abs(value))
            return Rational(Rational(std::copysign(numerators[1], value)) / denominators[1]);
    }
    return std::nullopt;
}

Rational rationalOf(double finite) {
    if (std::abs(finite) < 0x1p53 && finite == std::floor(finite))
        return finite;
    const Decimal decimal = Decimal::fromDouble(finite);
    constexpr std::int64_t typedByHand = 1'000'000'000'000'000;
    const std::optional<Rational> fraction = std::abs(decimal.mantissa) < typedByHand
                                                 ? std::nullopt
                                                 : simpleFraction(finite, tolerance::printedFraction, 100'000);
    return fraction ? *fraction : rationalOf(decimal.mantissa, decimal.exponent);
}

double roundingOf(double value) {
    if (!std::isfinite(value) || value == std::floor(value))
        return 0;
    const Decimal decimal = Decimal::fromDouble(value);
    constexpr std::int64_t tenDigits = 1'000'000'000;
    constexpr std::int64_t fifteenDigits = 100'000'000'000'000;
    const std::int64_t digits = std::abs(decimal.mantissa);
    // One with all the digits of a double was computed, and carries the errors of some operations.
    // Cents on a large sum are meant as written.
    const bool isMoney = decimal.exponent >= -4 && digits < 10 * fifteenDigits;
    return digits < tenDigits || isMoney
               ? 0
               : std::abs(value) *
                     (digits < fifteenDigits ? 0.51 / static_cast<double>(digits) : tolerance::computedNumber);
}

Rational recoveredFraction(double finite) {
    const double rounding = roundingOf(finite);
    constexpr double largestDenominator = 1000;
    const std::optional<Rational> fraction =
        rounding == 0 ? std::nullopt
                      : simpleFraction(
                            finite, rounding / std::abs(finite),
                            std::lround(std::min(std::sqrt(tolerance::chanceFraction / rounding), largestDenominator)));
    return fraction ? *fraction : rationalOf(finite);
}

double toDouble(const Rational& value) {
    const double inwards = value.get_d(); // GMP rounds towards zero
    const double outwards = std::nextafter(inwards, value < 0 ? -HUGE_VAL : HUGE_VAL);
    return std::isfinite(outwards) && abs(Rational(outwards) - value) < abs(value - Rational(inwards)) ? outwards
                                                                                                       : inwards;
}

std::vector<double> toDoubles(std::span<const Rational> values) {
    std::vector<double> doubles(values.size());
    std::ranges::transform(values, doubles.begin(), toDouble);
    return doubles;
}

} // namespace paretoscope
