#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Logarithms count in units of two to minus this power.
inline constexpr int logarithmBits = 50;

/// Turns probabilities into whole-number costs that add up where the probabilities multiply: −ln p in steps of 2⁻⁵⁰.
///
/// Each logarithm is the sum of its prime factors' rounded logarithms, so equal products tie exactly, as 0.9 × 0.8
/// does with 0.72. Unequal products are ordered correctly unless they agree to about 14 digits an arc. A probability
/// of 0 costs more than all the others together.
ScaledIntegers probabilityCosts(std::span<const Decimal> probabilities, const Run& run);

} // namespace paretoscope
