#pragma once

#include "core/frontier/result.h"

#include <stop_token>

namespace paretoscope {

/// What a check of a result has shown.
struct Verdict {
    std::vector<Message> proved;
    std::vector<Message> unproved;
    /// The result is wrong if there are any.
    std::vector<Message> faults;
};

/// Checks a result without the method that made it: each solution against the problem, the points against each other,
/// and that nothing is missing. A point may come without solutions. After a stop or at the time or memory limit, the
/// rest counts as unproved. Throws Error for a bad question.
Verdict verify(const Problem& problem, const Question& question, const Result& claims, const Settings& limits = {},
               const std::stop_token& stop = {});

} // namespace paretoscope
