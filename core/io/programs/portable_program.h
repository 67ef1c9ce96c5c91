#pragma once

#include "core/io/common/writing.h"

namespace paretoscope {

/// The same problem without what other solvers disagree on in both LP and MPS, with a note on each change: a variable
/// fixed at 1 carries the objectives' constants, whole numbers have whole bounds, and every row has a limit.
Program portableProgram(const Program& program, Writing& writing);

/// As solvers write a limit, with 1e30 for infinity.
std::string limitText(double limit);

} // namespace paretoscope
