#pragma once

#include "core/frontier/run.h"
#include "core/methods/best/criterion.h"

namespace paretoscope {

// The best efficient solution by a further measure; see Dan and Muu, "A Parametric Simplex Method for Optimizing a
// Linear Function over the Efficient Set of a Bicriteria Linear Problem".

/// Where the measure is α z1 + β z2 with opposite signs, an end of a continuous frontier is best, and two LPs find it.
/// Call it before the method, so that the answer outlasts a stop.
void findBestByShortcut(const ResolvedQuestion& question, const Criterion& criterion, Run& run);
/// Given the whole frontier of a flow or a program, optimises over each efficient face.
void findBestOnFaces(const ResolvedQuestion& question, const Criterion& criterion, Run& run);
/// Given all efficient solutions of a discrete problem. Unless the question asks for all, each point keeps its best.
void findBestAmongAll(const ResolvedQuestion& question, const Criterion& criterion, Run& run);
/// Leaves of the frontier only the point of the best solution, which has to be there.
void keepOnlyBest(Result& result);

} // namespace paretoscope
