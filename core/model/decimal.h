#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace paretoscope {

__extension__ using Int128 = __int128;
__extension__ using UInt128 = unsigned __int128;

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// A number as it was written: mantissa × 10^exponent, exact to 18 significant digits. 1.50 stays 1.50.
struct Decimal {
    std::int64_t mantissa = 0;
    int exponent = 0;

    /// Reads `-12.5`, `.5` or `1e-3`, and nothing else: no blanks, separators, `nan` or `inf`.
    static std::optional<Decimal> parse(std::string_view text);
    /// The shortest decimal that reads back as `finite`.
    static Decimal fromDouble(double finite);

    double toDouble() const;
    std::string toString() const;
    Decimal operator-() const { return {-mantissa, exponent}; }
    /// Compares the spelling, so 1.5 differs from 1.50.
    bool operator==(const Decimal&) const = default;
};

/// Decimals as whole multiples of one power of ten, so that sums and comparisons are exact.
struct ScaledIntegers {
    /// Sums over the largest network allowed still fit 128 bits at this many digits.
    static constexpr int mostDigits = 28;

    std::vector<Int128> values;
    int exponent = 0;
    Int128 largest = 0;   ///< in absolute value
    bool rounded = false; ///< the numbers span more than `mostDigits`, and the smallest digits were lost
};

ScaledIntegers scaleToIntegers(std::span<const Decimal> numbers);

/// The double nearest to value × 10^exponent.
double scaledToDouble(Int128 value, int exponent);
double scaledToDouble(const std::string& digits, int exponent);

} // namespace paretoscope
