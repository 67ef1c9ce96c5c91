#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Closes in on the frontier by whichever method suits the question, always with a proven gap, until the question's
/// accuracy is reached. False if it cannot finish, as where the frontier has rays or all of it has been met. An exact
/// method is then needed, and the run holds what was found, if anything. A mixed problem has no such method, and fails.
bool approximate(const ResolvedQuestion& question, Run& run);

/// The name of that method.
std::string_view approximationFor(const ProblemClass& problem);

} // namespace paretoscope
