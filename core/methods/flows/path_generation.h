#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// The vertices for demands in two objectives: a dichotomy whose weighted problems are solved by a PathMaster.
void searchByPathGeneration(const DemandsTask& task, Run& run);

/// False where the numbers call for the proofs of the simplex, and the problem is small enough for that.
bool suitsPathGeneration(const DemandsTask& task, std::span<const Objective> objectives);

} // namespace paretoscope
