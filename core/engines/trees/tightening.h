#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// The same integer program in tamer numbers, or nothing if it has none to tame. A big-M comes down to what its row can
/// ever need (Savelsbergh, "Preprocessing and Probing Techniques for Mixed Integer Programming Problems"), and a bound
/// that is missing from an integer variable, or absurdly wide, to what the rows imply or the objectives could want.
///
/// The objectives are minimised. Each solution of the result is one of the program, and no point of the frontier is
/// lost; with `keepsAll`, no efficient solution.
std::optional<Program> tightened(const Program& program, std::span<const LinearObjective> objectives, bool keepsAll,
                                 const Run& run);

} // namespace paretoscope
