#pragma once

#include "core/question/request.h"
#include "core/question/task.h"

namespace paretoscope {

struct Method;

bool isAmountSent(const Problem& problem, const std::string& spelling);
bool dependsOnPositions(const Problem& problem, const Question& question);

/// Replaces the objectives and the method that this kind of question, with a given amount, cannot have, and takes away
/// waypoints or a backup.
void fitToKind(const Problem& problem, Request& request, Kind kind);
/// For a question that is not valid yet, only the method that it names does.
bool answers(const Method& method, const Problem& problem, const Request& request);
/// Nothing where the question does not fit the problem.
std::optional<ProblemClass> problemClassOf(const Problem& problem, const Question& question);
void fitMethod(const Problem& problem, Request& request);
/// Adds the node to the waypoints or to those to avoid, taking it from the others; or takes it out if it is there.
void toggleNode(const Network& network, Question& question, std::vector<std::string> Question::*list, int node);
/// Takes away the limits on objectives that the question had `before`, but has no longer or has turned round.
void dropStrayLimits(const Problem& problem, const std::vector<std::string>& before, Question& question);

/// What the user has chosen among a program's objectives, in a form that outlasts edits of its text: empty for
/// all of them, and with a sense only where that is not the text's.
std::vector<std::string> choiceAmong(const Problem& program, const std::vector<std::string>& objectives);
/// The objectives that such a choice means now. What is gone gives way to the first that are left.
std::vector<std::string> objectivesFor(const Problem& program, const std::vector<std::string>& choice);

} // namespace paretoscope
