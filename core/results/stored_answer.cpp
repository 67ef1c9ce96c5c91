#include "core/results/stored_answer.h"

#include "core/frontier/gap.h"
#include "core/frontier/weights.h"
#include "core/methods/method_table.h"
#include "core/model/failure.h"
#include "core/question/fingerprint.h"
#include "core/results/merger.h"
#include "core/verify/verify.h"

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

void checkOrigin(const ResultFile& file, const Origin& origin, const Problem& problem, const Question& question) {
    std::string actual;
    // Another problem may not even have the question's ends or objectives.
    if (failureOf([&] { actual = fingerprintOf(problem, question); }) || actual != origin.fingerprint)
        fail(Code::badInput, {file.name()},
             Core::tr("this is the result of another problem, or the problem has changed since"));
}

void checkClaims(const ResultFile& file, bool hasOrigin, const Problem& problem, const Request& request, Result& result,
                 const std::stop_token& stop) {

    if (std::ranges::count(methods(), result.method, &Method::name) == 0)
        fail(Code::badInput, {file.name()}, Core::tr("there is no method “%1”"), excerpt(result.method));
    // Without solutions, each point would take a solve of its own.
    if (hasOrigin && (result.frontier.points.empty() || !result.solutions.areKept))
        return;
    // The search for missing points can take as long as the run that the file is to save.
    const Status claimed = std::exchange(result.status, hasOrigin ? Status::partial : result.status);
    const std::optional<Gap> gap = std::exchange(result.gap, hasOrigin ? std::nullopt : result.gap);
    const Verdict verdict = verify(problem, request.question, result, request.settings, stop);
    result.gap = gap;
    result.status = claimed;
    const auto stopped = std::ranges::find(verdict.unproved, Code::stopped, &Message::code);
    if (!verdict.faults.empty() || stopped != verdict.unproved.end()) {
        Message fault = verdict.faults.empty() ? *stopped : verdict.faults[0];
        fault.place = {file.name()};
        throw Error(fault);
    }
}

} // namespace

Request requestOf(const ResultFile& file, Request asked) {
    if (const std::optional<Origin> origin = file.origin()) {
        asked = origin->request;
    } else if (const std::vector<const JsonValue*> solutions = file.solutions(); !solutions.empty()) {
        if (const JsonValue* nodes = solutions[0]->find("nodes"); nodes && !nodes->children.empty()) {
            asked.question.from = nodes->children.front().text;
            asked.question.to = nodes->children.back().text;
            asked.question.amount.reset();
        }
    }
    asked.question.objectives = file.objectives();
    asked.question.best.clear();
    return asked;
}

Result storedAnswer(const ResultFile& file, const Problem& problem, const Request& request,
                    const std::stop_token& stop) {
    const std::optional<Origin> origin = file.origin();
    if (origin)
        checkOrigin(file, *origin, problem, request.question);
    Result result = file.claims(problem, request.question);
    result.best.reset();
    result.solutions.areKept = std::ranges::count(result.frontier.points, 0, &Point::solutionCount) == 0;
    checkClaims(file, origin.has_value(), problem, request, result, stop);
    Frontier& frontier = result.frontier;
    if (result.domain != Domain::mixed || frontier.objectiveCount() > 2)
        sortPoints(frontier);
    for (Point& point : frontier.points)
        point.solutionCount = std::max(point.solutionCount, 1);
    frontier.hasGaps =
        lacksPoints(result.status) && frontier.isContinuous && (!result.gap || frontier.objectiveCount() > 2);
    if (frontier.objectiveCount() == 2)
        for (std::vector<double>& ray : std::exchange(frontier.rays, {}))
            (signOf(frontier.objectives[0].sense) * ray[0] < 0 ? frontier.rayBefore : frontier.rayAfter) =
                std::move(ray);
    joinVertices(frontier);
    if (result.status == Status::complete && !result.isOneChosenPoint())
        assignWeightRanges(frontier);
    if (result.gap && frontier.objectiveCount() == 2)
        frontier.outerBound.floor = curveOf(loweredBy(frontier, *result.gap));
    if (!result.solutions.areKept)
        result.messages.push_back(makeMessage(
            Code::note, {file.name()}, Core::tr("this result has only its points; solve again to see the solutions")));
    if (origin && !origin->missingParts.empty())
        result.messages.push_back(whatIsMissing(*origin));
    result.messages.push_back(
        makeMessage(Code::note, {file.name()}, Core::tr("the result was read from this file, not computed here")));
    return result;
}

} // namespace paretoscope
