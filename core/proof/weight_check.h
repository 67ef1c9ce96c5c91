#pragma once

#include "core/proof/checker.h"
#include "core/proof/limited_program.h"

namespace paretoscope {

/// Solves a continuous program for the weights of each edge, face and end of the claimed frontier, which has some
/// points, and compares the proven optimum with what is claimed there.
Checker::Search checkWeights(LimitedProgram& limited, const Frontier& claims, const Run& run);

} // namespace paretoscope
