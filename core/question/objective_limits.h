#pragma once

#include "core/question/objective.h"

namespace paretoscope {

/// By objective, the worst value that is acceptable. It may be shorter than the objectives.
using Limits = std::vector<std::optional<double>>;

bool limitsAnything(const Limits& limits);

/// The name and the number of `NAME=NUMBER`. Nothing for any other text.
std::optional<std::pair<std::string, double>> splitLimit(std::string_view text);
/// As Question::limits has them.
std::vector<std::string> spellLimits(const std::vector<Objective>& objectives, const Limits& limits);
/// Fails if a limit is malformed, or names none of the objectives.
Limits resolveLimits(const std::vector<std::string>& spellings, const std::vector<Objective>& objectives);

/// The row that holds the objective to this limit, which is in the objective's own sense.
Row limitRow(const LinearObjective& objective, double limit);

} // namespace paretoscope
