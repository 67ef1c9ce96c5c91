#include "core/methods/anytime/approximation.h"

#include "core/methods/anytime/linear_sandwich.h"
#include "core/methods/anytime/zone_cover.h"
#include "core/methods/mixed/box_search.h"
#include "core/methods/paths/merged_labels.h"
#include "core/model/interruptions.h"

namespace paretoscope {
namespace {

void closeIn(const ResolvedQuestion& question, Run& run) {
    const ProblemClass problem = question.problemClass();
    if (const auto* routes = std::get_if<RoutesTask>(&question.task))
        coverRoutes(*routes, question.accuracy, run);
    else if (problem.isLinear())
        sandwichLinear(question, run);
    else
        (problem.many ? coverZones : searchBoxes)(question, run);
}

} // namespace

bool approximate(const ResolvedQuestion& question, Run& run) {
    Result& result = run.result();
    if (question.domain == Domain::mixed) {
        closeIn(question, run);
        // Even points that leave no gap say nothing of which blends are efficient.
        if (result.status == Status::partial && result.gap)
            result.status = Status::approximate;
        return true;
    }
    try {
        closeIn(question, run);
    } catch (const NumericalTrouble&) {
        return false;
    } catch (const Error& error) {
        // Only the exact methods tell a frontier without end from no frontier at all.
        if (error.message().code != Code::integerVariables)
            throw;
    }
    return result.status != Status::partial;
}

std::string_view approximationFor(const ProblemClass& problem) {
    return problem.kind == Kind::routes ? "merged-labels" : problem.isLinear() ? "sandwich" : "boxes";
}

} // namespace paretoscope
