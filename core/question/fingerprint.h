#pragma once

#include "core/question/question.h"

namespace paretoscope {

/// Sixteen hexadecimal digits that change with anything that can change the frontier or the names in its solutions, and
/// not with a drawing, an unused column or the method. Results hold it, so it must never be computed differently.
std::string fingerprintOf(const Problem& problem, const Question& question);

} // namespace paretoscope
