#include "core/api/bridge.h"
#include "core/model/limits.h"
#include "core/question/overrides.h"
#include "core/solve.h"

#include <cmath>

namespace paretoscope::api {
namespace {

paretoscope::ReadOptions readingWith(const ReadOptions& options) {
    using Mark = paretoscope::DecimalMark;
    return {.decimalMark = options.decimalMark == DecimalMark::point   ? Mark::point
                           : options.decimalMark == DecimalMark::comma ? Mark::comma
                                                                       : Mark::detect,
            .demands = options.demands,
            .map = {options.travel ? std::optional(static_cast<paretoscope::Travel>(*options.travel)) : std::nullopt,
                    options.oneWay}};
}

std::shared_ptr<const detail::Input> shared(LoadedProblem loaded) {
    return std::make_shared<detail::Input>(detail::Input{std::move(loaded)});
}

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

Problem::Problem(std::shared_ptr<const detail::Input> input) : input_(std::move(input)) {}

Problem Problem::fromFiles(const std::vector<std::string>& paths, const ReadOptions& options) {
    return Problem(detail::guarded([&] { return shared(readFiles(paths, readingWith(options))); }));
}

Problem Problem::fromTexts(std::vector<Text> texts, const ReadOptions& options) {
    return Problem(detail::guarded([&] {
        std::vector<TextFile> files;
        files.reserve(texts.size());
        for (Text& text : texts)
            files.push_back({std::move(text.name), std::move(text.contents)});
        return shared(readContents(std::move(files), readingWith(options)));
    }));
}

Problem Problem::fromText(std::string name, std::string contents, const ReadOptions& options) {
    std::vector<Text> texts;
    texts.push_back({std::move(name), std::move(contents)});
    return fromTexts(std::move(texts), options);
}

std::vector<Message> Problem::notes() const {
    return detail::published(input_->notes);
}

Result Problem::solve(const Question& question) const {
    check(question);
    return detail::guarded([&] {
        const Request asked = Overrides::fromLibrary(question).appliedTo(input_->request);
        paretoscope::Result result =
            paretoscope::solve(input_->problem, asked.question, asked.settings, {}, question.stop);
        return Result(std::make_shared<detail::Answer>(detail::Answer{input_, asked, std::move(result)}));
    });
}

} // namespace paretoscope::api
