#pragma once

#include "core/io/results/result_reader.h"

#include <stop_token>

namespace paretoscope {

/// The request that a result answers. If it does not say, it is taken to be `asked`, with the result's objectives and
/// the ends of its routes.
Request requestOf(const ResultFile& file, Request asked);

/// The result as `solve` would have returned it, but for its steps and its best solution. Fails if it belongs to
/// another problem or has a wrong solution. One without a fingerprint must also prove to be as complete
/// as it claims.
Result storedAnswer(const ResultFile& file, const Problem& problem, const Request& request,
                    const std::stop_token& stop = {});

} // namespace paretoscope
