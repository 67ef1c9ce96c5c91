#pragma once

#include "core/model/decimal.h"

#include <gmpxx.h>

#include <span>
#include <vector>

namespace paretoscope {

/// Arithmetic gives expression templates, so name this type rather than `auto` for a result.
using Rational = mpq_class;

/// The number that was most likely meant: 0.1 is 1/10, and 0.3333333333333333 is 1/3.
Rational rationalOf(double finite);
/// How far off a number may be if it looks rounded, having ten digits or more and over four decimals. Otherwise zero.
double roundingOf(double value);
/// Bolder than `rationalOf`: any rounded number that is too near a fraction of a small denominator for chance is that
/// fraction, as 0.3333333333 or 160.83333333333343.
Rational recoveredFraction(double finite);
/// value × 10^exponent
Rational rationalOf(Int128 value, int exponent);
/// The simplest fraction within this relative distance, if its denominator is small enough.
std::optional<Rational> simpleFraction(double value, double tolerance, long largestDenominator);
/// The nearest double.
double toDouble(const Rational& value);
std::vector<double> toDoubles(std::span<const Rational> values);

} // namespace paretoscope
