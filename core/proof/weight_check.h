#pragma once

#include "core/proof/checker.h"
#include "core/proof/limited_program.h"

namespace paretoscope {

/// Solves a continuous program for the weights of each edge, face and end of the claimed frontier, which has some
/// points, and compares the proven optimum with what is claimed there.
/// Claims that are only a bound may be better than that.
Checker::Search checkWeights(LimitedProgram& limited, const Frontier& claims, Run& run, bool areBound = false);

} // namespace paretoscope
