#pragma once

#include "core/editing/offered_objectives.h"
#include "core/question/task.h"

namespace paretoscope {

/// Two nodes far apart with a route between them, by the names that a Question takes. Empty if there are none.
std::pair<std::string, std::string> guessEnds(const Network& network, bool undirected);

/// The name that finds this node and no other: its label, or its id where the label is shared.
std::string uniqueName(const Network& network, int node);

/// Sets whichever ends the question lacks, keeping the two apart.
void fillEnds(Question& question, const std::string& from, const std::string& to);
/// Adds the likeliest objectives that the question does not have, until it has `wanted`. Where arcs lack their values,
/// it lets the question assume the median.
void fillObjectives(const Problem& problem, Question& question, Kind kind, std::size_t wanted);

/// Fills in the ends and objectives that `question` leaves open, so that a file shows something on opening.
Question completeQuestion(const Problem& problem, Question question);

} // namespace paretoscope
