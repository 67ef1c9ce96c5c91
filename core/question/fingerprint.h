#pragma once

#include "core/model/problem.h"
#include "core/question/declarations.h"

namespace paretoscope {

/// Sixteen hexadecimal digits that change with anything that can change the frontier or the names in its solutions, and
/// not with a drawing, an unused column or the method. Results hold it, so it must never be computed differently.
std::string fingerprintOf(const Problem& problem, const Question& question,
                          std::span<const Declaration> declared = declarations());

} // namespace paretoscope
