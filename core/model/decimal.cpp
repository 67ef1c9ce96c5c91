#include "core/model/decimal.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>

namespace paretoscope {
namespace {

constexpr auto powersOfTen = [] {
    std::array<Int128, 39> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i)
        powers[i] = powers[i - 1] * 10;
    return powers;
}();

bool takeSign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+'))
        text.remove_prefix(1);
    return negative;
}

/// Far beyond a double's range either way, yet small enough for a column's 16 bits.
constexpr int largestExponent = 9999;

std::optional<int> parseExponent(std::string_view text) {
    const bool negative = takeSign(text);
    if (text.empty() || !std::ranges::all_of(text, isDigit))
        return std::nullopt;
    int exponent = 0;
    for (const char digit : text)
        exponent = std::min(exponent * 10 + (digit - '0'), largestExponent);
    return negative ? -exponent : exponent;
}

Decimal withoutTrailingZeros(Decimal number) {
    while (number.mantissa != 0 && number.mantissa % 10 == 0)
        number = {number.mantissa / 10, number.exponent + 1};
    return number;
}

int digitCount(std::int64_t mantissa) {
    const Int128 size = mantissa < 0 ? -mantissa : mantissa;
    int digits = 1;
    while (size >= powersOfTen[digits])
        ++digits;
    return digits;
}

} // namespace

std::optional<Decimal> Decimal::parse(std::string_view text) {
    constexpr std::int64_t roomForDigit = (std::numeric_limits<std::int64_t>::max() - 10) / 10;
    const bool negative = takeSign(text);
    std::int64_t mantissa = 0;
    std::int64_t exponent = 0;
    bool anyDigit = false;
    bool afterPoint = false;
    bool full = false;
    for (; !text.empty() && (isDigit(text[0]) || (text[0] == '.' && !afterPoint)); text.remove_prefix(1)) {
        if (text[0] == '.') {
            afterPoint = true;
            continue;
        }
        anyDigit = true;
        if (mantissa <= roomForDigit) {
            mantissa = mantissa * 10 + (text[0] - '0');
            exponent -= afterPoint ? 1 : 0;
        } else {
            mantissa += !full && text[0] >= '5' ? 1 : 0;
            exponent += afterPoint ? 0 : 1;
            full = true;
        }
    }
    if (!anyDigit)
        return std::nullopt;
    if (!text.empty()) {
        const auto written = text[0] == 'e' || text[0] == 'E' ? parseExponent(text.substr(1)) : std::nullopt;
        if (!written)
            return std::nullopt;
        exponent += *written;
    }
    return Decimal{negative ? -mantissa : mantissa,
                   static_cast<int>(std::clamp<std::int64_t>(exponent, -largestExponent, largestExponent))};
}

Decimal Decimal::fromDouble(double finite) {
    return parse(fmt::format("{}", finite)).value_or(Decimal{});
}

double Decimal::toDouble() const {
    return scaledToDouble(mantissa, exponent);
}

std::string Decimal::toString() const {
    constexpr int mostPlainDecimals = 24;
    if (exponent > 0 || exponent < -mostPlainDecimals)
        return fmt::format("{}e{}", mantissa, exponent);
    std::string digits = fmt::format("{:0{}}", mantissa < 0 ? -mantissa : mantissa, 1 - exponent);
    if (exponent < 0)
        digits.insert(digits.end() + exponent, '.');
    return mantissa < 0 ? "-" + digits : digits;
}

ScaledIntegers scaleToIntegers(std::span<const Decimal> numbers) {
    int finest = 0;
    int highest = std::numeric_limits<int>::min() / 2;
    for (const Decimal& number : numbers) {
        if (number.mantissa == 0)
            continue;
        if (number.exponent < finest)
            finest = std::min(finest, withoutTrailingZeros(number).exponent);
        highest = std::max(highest, number.exponent + digitCount(number.mantissa));
    }
    ScaledIntegers scaled;
    scaled.exponent = std::max(finest, highest - ScaledIntegers::mostDigits);
    scaled.rounded = scaled.exponent > finest;
    scaled.values.reserve(numbers.size());
    for (const Decimal& number : numbers) {
        const int shift = number.exponent - scaled.exponent;
        Int128 size = number.mantissa < 0 ? -number.mantissa : number.mantissa;
        if (size == 0 || -shift >= std::ssize(powersOfTen))
            size = 0;
        else if (shift >= 0)
            size *= powersOfTen[shift];
        else
            size = (size + powersOfTen[-shift] / 2) / powersOfTen[-shift];
        scaled.largest = std::max(scaled.largest, size);
        scaled.values.push_back(number.mantissa < 0 ? -size : size);
    }
    return scaled;
}

double scaledToDouble(Int128 value, int exponent) {
    // Within these ranges both operands are exact doubles, so one operation rounds correctly.
    constexpr Int128 exactInteger = Int128{1} << 53;
    constexpr int exactPower = 22;
    if (value > exactInteger || value < -exactInteger || std::abs(exponent) > exactPower)
        return scaledToDouble(fmt::format("{}", value), exponent);
    const auto whole = static_cast<double>(static_cast<std::int64_t>(value));
    const auto power = static_cast<double>(powersOfTen[std::abs(exponent)]);
    return exponent < 0 ? whole / power : whole * power;
}

double scaledToDouble(const std::string& digits, int exponent) {
    const std::string text = fmt::format("{}e{}", digits, exponent);
    double value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc{})
        return value;
    const double size = exponent > 0 ? std::numeric_limits<double>::infinity() : 0.0;
    return digits.starts_with('-') ? -size : size;
}

} // namespace paretoscope
