#pragma once

#include "core/methods/mixed/incumbents.h"

namespace paretoscope {

/// A floor that has been raised to the target must no longer count as below it, so it is compared with one that is
/// lower by this factor.
inline constexpr double stricter = 1.02;

/// Where the floor lies below that strict target by more than rounding.
std::vector<Pocket> openPockets(const Diagonal& diagonal, const Curve& strict, const Curve& floor,
                                Interval within = {});

/// Puts the incumbents into the run, with their gap from the floor, and marks those that it proves. Solutions are left
/// out unless they are asked for.
void publishProgress(const IntegerModel& model, const Incumbents& incumbents, const Curve& floor,
                     const Diagonal& diagonal, bool withSolutions, Run& run);

} // namespace paretoscope
