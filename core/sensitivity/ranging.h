#pragma once

#include "core/engines/simplex/warm_program.h"
#include "core/sensitivity/prices.h"

namespace paretoscope {

/// Reads the prices off an optimal basis of the task. `weights` are those of its minimised objectives, and `signs` turn
/// these into the user's. With `pricesCapacities`, a variable on its upper bound gets that as its limit.
Prices pricesAtBasis(const LinearTask& task, const WarmProgram& optimal, const std::vector<double>& weights,
                     const std::vector<int>& signs, bool pricesCapacities, const Run& run);

} // namespace paretoscope
