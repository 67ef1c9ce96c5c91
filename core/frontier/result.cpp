#include "core/frontier/result.h"

namespace paretoscope {

Result emptyResultFor(const ResolvedQuestion& question) {
    Result result;
    result.kind = kindOf(question.task);
    result.domain = question.domain;
    result.frontier.objectives = question.objectives;
    result.limits = question.limits;
    result.frontier.isContinuous = question.domain == Domain::continuous;
    return result;
}

std::vector<double> valuesAt(const Result& result, const Location& location) {
    if (location.alternative == Location::best)
        return result.best->values;
    return blendAt(result.frontier, location, &Point::values);
}

std::vector<double> vectorAt(const Result& result, const Location& location) {
    if (location.alternative == Location::best)
        return result.best->solution;
    return blendAt(result.frontier, location, [&](const Point& point) {
        return result.solutions.vectors().dense(point.solution + location.alternative);
    });
}

} // namespace paretoscope
