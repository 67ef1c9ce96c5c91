#pragma once

#include "core/methods/mixed/relaxation.h"

namespace paretoscope {

/// Searches the objective space of an integer or mixed problem with one or two objectives. It finds the ends, and then
/// always works where the floor lies furthest below what has been found. An engine solves boxes there, as in Perini,
/// Boland, Pecin and Savelsbergh, "A Criterion Space Method for Biobjective Mixed Integer Programming: The Boxed Line
/// Method", and our own tree takes whole stretches for as long as that proves faster.
///
/// The run ends as approximate once the question's accuracy is reached, or else as complete. It is left partial if only
/// the methods for integer points can prove that.
void searchBoxes(const ResolvedQuestion& question, Run& run);

/// The same with the tree alone, which can record its steps. It ends as complete or approximate.
void searchSegmentTree(const ResolvedQuestion& question, Run& run, const MakeRelaxation& relax = sweptRelaxation);

} // namespace paretoscope
