#pragma once

// A formula's value is kept as a Decimal of 18 digits. These functions get the exact fraction back from it.

#include "core/model/rational.h"

#include <optional>

namespace paretoscope {

/// Exact if 18 digits are enough, and otherwise rounded to them.
Decimal decimalOf(const Rational& value);

/// The number as it is, unless it has all 18 digits and is a rounded fraction with a small denominator.
Rational fractionOf(Decimal number);

/// Makes all numbers whole multiples of one long decimal, so that their sums tie exactly where those of their fractions
/// do. Nothing if none is such a fraction, or if their common denominator is too large.
std::optional<ScaledIntegers> scaleFractions(std::span<const Decimal> numbers);

} // namespace paretoscope
