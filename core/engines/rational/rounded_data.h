#pragma once

// A number written with ten digits or more was most likely rounded by the program that wrote it. Taken at its word it
// can make a program infeasible, as where supplies and demands add up to the same only before rounding.

#include "core/frontier/run.h"

namespace paretoscope {

bool hasRoundedNumbers(std::span<const Term> terms);
/// In its rows and bounds.
bool hasRoundedNumbers(const Program& program);

/// What the rounding of the row's numbers, and of its variables' bounds, may have cost at this solution.
double roundingIn(const Row& row, const Program& program, std::span<const double> solution);
/// Whether that, or floating point's error in the continuous variables, explains each row that the solution breaks.
bool holdsUpToRounding(const Program& program, std::span<const double> solution);

/// The program with each row widened by what the rounding of its numbers may have cost. Nothing if none is rounded, or
/// if floating point finds no solution either.
std::optional<Program> allowingForRounding(const Program& program, Run& run);

} // namespace paretoscope
