#pragma once

// A program's objectives beyond those that it declares.

#include "core/question/objective.h"

#include <functional>

namespace paretoscope {

/// The first variable, or else row, whose name is meant, as an objective to minimise.
std::optional<Objective> variableOrRow(const Program& program, const std::function<bool(const std::string&)>& isMeant);

/// Reads `NAME=FORMULA`, or a formula alone: a linear sum of the program's variables, objectives and rows. Nothing if
/// the text is a single word. Fails if it is no such sum.
std::optional<Objective> formulaObjective(const Program& program, std::string_view text);

} // namespace paretoscope
