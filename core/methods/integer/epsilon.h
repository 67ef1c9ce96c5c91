#pragma once

#include "core/methods/integer/search.h"

namespace paretoscope {

/// ε-constraint: minimises the first objective again and again, each time with the second a step below the last point.
/// Several stretches of the second are worked on in turn, so points come from all over the frontier early.
void searchByEpsilon(Search& search);

} // namespace paretoscope
