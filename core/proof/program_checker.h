#pragma once

#include "core/proof/checker.h"

namespace paretoscope {

/// The program's variables in the solution that is claimed at a location, or what is wrong with that.
using ClaimedVariables = std::function<std::variant<std::vector<double>, Message>(const Location&)>;

/// For any kind that can be written as a program, whose objectives are to be minimised.
std::unique_ptr<Checker> programChecker(Program program, const Result& claims, Run& run, ClaimedVariables variablesAt);

} // namespace paretoscope
