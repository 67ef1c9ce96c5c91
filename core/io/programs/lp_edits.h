#pragma once

#include "core/model/program.h"

namespace paretoscope {

// Each returns the program's text with one statement rewritten, and all else, comments too, as it was.

std::string withObjective(const Program& program, int index, const LinearObjective& objective);
/// An index past the last row adds one.
std::string withRow(const Program& program, int index, const Row& row);
std::string withoutRow(const Program& program, int index);
std::string withBounds(const Program& program, int variable, double lower, double upper);
/// Adds a variable that costs nothing yet, under a name that is free.
std::string withNewVariable(const Program& program);
/// Fails unless the name is free and the language can spell it.
std::string withVariableRenamed(const Program& program, int variable, const std::string& name);

/// The shortest spelling: 1/3 rather than its sixteen digits.
std::string lpNumber(double value);
/// A constant such as `-2.5`, `1/3` or `inf`.
std::optional<double> parseLpNumber(std::string_view text);

} // namespace paretoscope
