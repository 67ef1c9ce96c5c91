#include "core/api/bridge.h"
#include "core/model/limits.h"
#include "core/question/overrides.h"

#include <cmath>

namespace paretoscope::api {
namespace {

/// The command line leaves these checks to its parser.
void check(const Question& question) {
    if (!std::isfinite(question.amount.value_or(0)))
        throw Error("the amount must be a finite number");
    if (!std::isfinite(question.missingValue.value_or(0)))
        throw Error("the value for arcs that lack one must be a finite number");
    if (question.missingValue && question.skipMissing.value_or(false))
        throw Error("arcs that lack a value are either left out or given one, not both");
    if (const double seconds = question.timeLimit.value_or(0); std::isnan(seconds) || seconds < 0)
        throw Error("the time limit must be 0 or more seconds");
    if (question.memoryLimit.value_or(megabyte) < megabyte)
        throw Error("the memory limit is in bytes, and must be at least a megabyte");
    if (const double gap = question.gap.value_or(0); !(gap >= 0 && gap < 1))
        throw Error("the gap must be a share from 0 to below 1");
    if (question.points.value_or(0) < 0 || question.points > mostPointsAsked)
        throw Error("the number of points must be from 1 to a million, or 0 for any number");
    if (question.threads < 0)
        throw Error("the number of threads must be positive, or 0 for all cores");
}

} // namespace

Request detail::requestOf(const Question& question, const Request& saved) {
    check(question);
    Overrides overrides = Overrides::fromLibrary(question);
    for (const auto& [name, value] : question.flags) {
        try {
            overrides.set(name, value);
        } catch (const std::invalid_argument& fault) {
            throw Error(name + ": " + fault.what());
        }
    }
    Request request = overrides.appliedTo(saved);
    request.settings.recordSteps = question.trace;
    return request;
}

} // namespace paretoscope::api
