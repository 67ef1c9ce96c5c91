#include "core/results/stored_answer.h"

#include "core/frontier/weights.h"
#include "core/model/failure.h"
#include "core/question/fingerprint.h"
#include "core/results/merger.h"
#include "core/solve.h"
#include "core/verify/verify.h"

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

void checkOrigin(const ResultFile& result, const Origin& origin, const Problem& problem, const Question& question) {
    std::string actual;
    // Another problem may not even have the question's ends or objectives.
    if (failureOf([&] { actual = fingerprintOf(problem, question); }) || actual != origin.fingerprint)
        fail(Code::badInput, {result.name()},
             Core::tr("this is the result of another problem, or the problem has changed since"));
}

void checkClaims(const ResultFile& result, bool hasOrigin, const Problem& problem, const Question& question,
                 Frontier& frontier, const std::stop_token& stop) {
    if (std::ranges::count(frontier.points, 0, &Point::solutionCount) > 0)
        fail(Code::unsupported, {result.name()},
             Core::tr("this result has no solutions to show; solve again, and keep the solutions"));
    if (std::ranges::count(methods(), frontier.method, &Method::name) == 0)
        fail(Code::badInput, {result.name()}, Core::tr("there is no method “%1”"), excerpt(frontier.method));
    if (hasOrigin && frontier.points.empty())
        return;
    // The search for missing points can take as long as the run that the file is to save.
    const Status claimed = std::exchange(frontier.status, hasOrigin ? Status::partial : frontier.status);
    const Verdict verdict = verify(problem, question, frontier, stop);
    frontier.status = claimed;
    const auto stopped = std::ranges::find(verdict.unproved, Code::stopped, &Message::code);
    if (!verdict.faults.empty() || stopped != verdict.unproved.end()) {
        Message fault = verdict.faults.empty() ? *stopped : verdict.faults[0];
        fault.place = {result.name()};
        throw Error(fault);
    }
}

} // namespace

Question questionOf(const ResultFile& result, Question asked) {
    if (const std::optional<Origin> origin = result.origin()) {
        asked = origin->question;
    } else if (const std::vector<const JsonValue*> solutions = result.solutions(); !solutions.empty()) {
        if (const JsonValue* nodes = solutions[0]->find("nodes"); nodes && !nodes->children.empty()) {
            asked.from = nodes->children.front().text;
            asked.to = nodes->children.back().text;
            asked.amount.reset();
        }
    }
    asked.objectives = result.objectives();
    asked.best.clear();
    return asked;
}

Frontier storedAnswer(const ResultFile& result, const Problem& problem, const Question& question,
                      const std::stop_token& stop) {
    const std::optional<Origin> origin = result.origin();
    if (origin)
        checkOrigin(result, *origin, problem, question);
    Frontier frontier = result.claims(problem, question);
    frontier.best.reset();
    checkClaims(result, origin.has_value(), problem, question, frontier, stop);
    if (const auto* network = std::get_if<Network>(&problem); network && !question.from.empty()) {
        frontier.source = network->nodeNamed(question.from);
        frontier.target = network->nodeNamed(question.to);
    }
    sortPoints(frontier);
    frontier.hasGaps = frontier.status == Status::partial && frontier.continuous();
    if (frontier.objectiveCount() == 2)
        for (std::vector<double>& ray : std::exchange(frontier.rays, {}))
            (signOf(frontier.objectives[0].sense) * ray[0] < 0 ? frontier.rayBefore : frontier.rayAfter) =
                std::move(ray);
    if (frontier.status == Status::complete)
        assignWeightRanges(frontier);
    if (origin && !origin->missingParts.empty())
        frontier.messages.push_back(whatIsMissing(*origin));
    frontier.messages.push_back(
        makeMessage(Code::note, {result.name()}, Core::tr("the result was read from this file, not computed here")));
    return frontier;
}

} // namespace paretoscope
