#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Answers the question. Throws Error if it is not a valid one. After a stop, the time limit or a lack of memory,
/// the result is partial and holds what was found.
Result solve(const Problem& problem, const Question& question, const Settings& settings = {},
             const Observer& observer = {}, const std::stop_token& stop = {});

/// For a question without `ResolvedQuestion::hasSteps`.
Message whyNoSteps();

/// Throws Error if the request asks for things that do not go together, as `solve` would.
void checkRequest(const Problem& problem, const Question& question, const Settings& settings);

} // namespace paretoscope
