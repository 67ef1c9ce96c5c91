#pragma once

#include "core/frontier/result.h"

namespace paretoscope {

bool isWithin(const Frontier& frontier, std::span<const double> values, const Limits& limits);

/// Leaves the part of the frontier within the limits. In two objectives, a segment that crosses one ends exactly there,
/// at a blend of its solutions, which have to be vectors. Rays go too, unless they stay within the limits. Returns
/// whether anything went.
bool clip(Result& result, const Limits& limits);

} // namespace paretoscope
