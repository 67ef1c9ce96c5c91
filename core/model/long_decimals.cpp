#include "core/model/long_decimals.h"

#include "core/model/big_integer.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace paretoscope {
namespace {

constexpr int longDigits = 18;
constexpr std::int64_t leastLongMantissa = 100'000'000'000'000'000;

/// The first convergent of the number's continued fraction that is within one unit of its last digit.
std::optional<Rational> roundedFraction(Decimal number) {
    constexpr Int128 largestDenominator = 100'000'000;
    constexpr int mostPlaces = 28;
    const Int128 size = std::abs(number.mantissa);
    if (size < leastLongMantissa || number.exponent >= 0 || number.exponent < -mostPlaces)
        return std::nullopt;
    Int128 scale = 1;
    for (int place = 0; place < -number.exponent; ++place)
        scale *= 10;
    std::array<Int128, 2> above{0, 1};
    std::array<Int128, 2> below{1, 0};
    for (Int128 rest = size, divisor = scale; divisor != 0; rest = std::exchange(divisor, rest % divisor)) {
        const Int128 quotient = rest / divisor;
        above = {above[1], quotient * above[1] + above[0]};
        below = {below[1], quotient * below[1] + below[0]};
        if (below[1] > largestDenominator)
            break;
        if (const Int128 error = size * below[1] - above[1] * scale; std::max(error, -error) <= below[1])
            return Rational(bigIntegerOf(number.mantissa < 0 ? -above[1] : above[1]), bigIntegerOf(below[1]));
    }
    return std::nullopt;
}

} // namespace

Decimal decimalOf(const Rational& value) {
    if (value.get_den() == 1 && abs(value.get_num()) < leastLongMantissa)
        return {value.get_num().get_si(), 0};
    const auto digitsOf = [](const mpz_class& whole) {
        return static_cast<int>(mpz_sizeinbase(whole.get_mpz_t(), 10));
    };
    // The count of digits may be one too many, so this starts a little long.
    for (int exponent = digitsOf(value.get_num()) - digitsOf(value.get_den()) - longDigits - 1;; ++exponent) {
        const Rational scaled = abs(value) * rationalOf(1, -exponent);
        const mpz_class rounded = (2 * scaled.get_num() + scaled.get_den()) / (2 * scaled.get_den());
        if (rounded >= 10 * leastLongMantissa)
            continue;
        Decimal number{sgn(value) * rounded.get_si(), exponent};
        while (scaled.get_den() == 1 && number.exponent < 0 && number.mantissa % 10 == 0)
            number = {number.mantissa / 10, number.exponent + 1};
        return number;
    }
}

Rational fractionOf(Decimal number) {
    std::optional<Rational> fraction = roundedFraction(number);
    return fraction ? std::move(*fraction) : rationalOf(number.mantissa, number.exponent);
}

std::optional<ScaledIntegers> scaleFractions(std::span<const Decimal> numbers) {
    constexpr long largestNumerator = 1'000'000'000'000;
    if (std::ranges::none_of(numbers, [](Decimal number) { return roundedFraction(number).has_value(); }))
        return std::nullopt;
    std::vector<Rational> fractions;
    mpz_class denominator = 1;
    Rational largest;
    for (const Decimal number : numbers) {
        const Rational& fraction = fractions.emplace_back(fractionOf(number));
        denominator = lcm(denominator, fraction.get_den());
        largest = std::max<Rational>(largest, abs(fraction));
        if (largest * denominator >= largestNumerator)
            return std::nullopt;
    }
    // The reciprocal of the denominator gets all the digits that the largest value leaves room for.
    ScaledIntegers scaled;
    scaled.exponent = static_cast<int>(std::floor(std::log10(largest.get_d()))) + 2 - ScaledIntegers::mostDigits;
    const mpz_class reciprocal = (2 * rationalOf(1, -scaled.exponent).get_num() + denominator) / (2 * denominator);
    constexpr int halfBits = 62;
    const Int128 step = (Int128{mpz_class(reciprocal >> halfBits).get_si()} << halfBits) +
                        mpz_class(reciprocal % (mpz_class(1) << halfBits)).get_si();
    for (const Rational& fraction : fractions) {
        const Int128 value = scaled.values.emplace_back(step * Rational(fraction * denominator).get_num().get_si());
        scaled.largest = std::max({scaled.largest, value, -value});
    }
    return scaled;
}

} // namespace paretoscope
