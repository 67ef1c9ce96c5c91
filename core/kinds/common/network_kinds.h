#pragma once

// What the kinds of question about a network share.

#include "core/frontier/result.h"
#include "core/io/text/json_fields.h"

namespace paretoscope {

/// Fails unless the question has both ends, or needs none.
void requireEnds(const Problem& problem, const Question& question);
/// Fails if the question has what only a single route can have.
void requireNoWaypoints(const Question& question);

/// Finds the ends, if there are any, and notes them in the result.
void findEnds(const Network& network, const std::string& from, const std::string& to, Result& result);
/// The arc that a result file gives this number, counting from 1.
int arcNumbered(const JsonFields& file, const JsonValue& at, std::string_view number, const Network& network);

} // namespace paretoscope
