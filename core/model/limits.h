#pragma once

#include <cstddef>
#include <cstdint>

namespace paretoscope {

inline constexpr std::size_t megabyte = std::size_t{1} << 20;

} // namespace paretoscope

/// Sizes beyond which input is refused at once.
namespace paretoscope::limits {

inline constexpr std::int64_t textBytes = std::int64_t{2} << 30;
inline constexpr std::int64_t nodes = 50'000'000;
inline constexpr std::int64_t arcsOrNonZeros = 100'000'000;
inline constexpr int objectives = 32;
inline constexpr int attributes = 1000; ///< of a network's arcs
inline constexpr int nesting = 64;
/// What translating a MathProg model may take, unless a memory limit is given.
inline constexpr std::size_t translationBytes = 2048 * megabyte;
/// When all efficient solutions are asked for.
inline constexpr std::size_t solutions = 1'000'000;
/// A coefficient must stay below this. A bound or capacity that reaches it means "no limit", as in other solvers.
inline constexpr double coefficient = 1e20;

} // namespace paretoscope::limits
