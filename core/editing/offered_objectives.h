#pragma once

#include "core/question/task.h"

namespace paretoscope {

/// The objectives worth offering for this kind of question, each in its usual sense, the likeliest first.
std::vector<Objective> offeredObjectives(const Problem& problem, Kind kind);

/// The share of the arcs that lack what the objective needs.
double shareLacking(const Network& network, const Objective& objective);

/// Whether there would be anything to see with this objective beside those: it is no id, it differs from arc to arc,
/// and it is not one of them over again.
bool addsTradeOff(const Network& network, const Objective& objective, std::span<const Objective> chosen);

} // namespace paretoscope
