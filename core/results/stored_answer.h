#pragma once

#include "core/io/results/result_reader.h"

#include <stop_token>

namespace paretoscope {

/// The question that a result answers. If it does not say, it is taken to be `asked`, with the result's objectives and
/// the ends of its routes.
Question questionOf(const ResultFile& result, Question asked);

/// The result as `solve` would have returned it, but for its steps and its best solution. Fails if it belongs to
/// another problem, lacks its solutions or has a wrong one. One without a fingerprint must also prove to be as complete
/// as it claims.
Frontier storedAnswer(const ResultFile& result, const Problem& problem, const Question& question,
                      const std::stop_token& stop = {});

} // namespace paretoscope
