#include "core/results/merger.h"

#include "core/frontier/completion.h"

#include <algorithm>
#include <sstream>

namespace paretoscope {
namespace {

/// "2,5-7", which a scheduler takes as it is.
std::string asRanges(const std::vector<int>& rising) {
    std::string text;
    for (std::size_t at = 0; at < rising.size(); ++at) {
        const bool continues = at > 0 && rising[at - 1] + 1 == rising[at];
        if (!continues)
            text += (at > 0 ? "," : "") + std::to_string(rising[at]);
        else if (at + 1 == rising.size() || rising[at] + 1 != rising[at + 1])
            text += "-" + std::to_string(rising[at]);
    }
    return text;
}

/// Nothing if the text stops before its end. Other faults are errors.
std::optional<JsonValue> parseUnlessCutShort(const TextFile& file) {
    try {
        return parseJson(file);
    } catch (const Error&) {
        constexpr std::string_view opening = R"({"format": "paretoscope-result")";
        if (!file.text.starts_with(opening.substr(0, file.text.size())))
            throw;
        return std::nullopt;
    }
}

} // namespace

Message whatIsMissing(const Origin& merger) {
    return makeMessage(Code::stopped, {},
                       Core::tr("the frontier is incomplete; of %1 parts, these are missing or unfinished: %2"),
                       merger.partCount, merger.missingParts);
}

void Merger::add(const std::string& name, std::string bytes) {
    std::optional<JsonValue> root = parseUnlessCutShort(decodeText(name, std::move(bytes), notes));
    if (!root)
        return notes.push_back(
            makeMessage(Code::note, {name}, Core::tr("this result is empty or cut short, and was passed over")));
    const ResultFile file(name, std::move(*root));
    PartResult part{{file.outline(), {}, file.origin().value_or(Origin{})}, name};
    const Result& result = part.result;
    if (!result.coverage || result.frontier.objectiveCount() != 2 || part.origin.fingerprint.empty())
        fail(Code::badInput, {name},
             Core::tr("this result is not a part; only results that were solved in parts can be merged"));
    part.result.solutions.areKept = std::ranges::count(result.frontier.points, 0, &Point::solutionCount) == 0;
    for (const JsonValue* solution : file.solutions())
        part.solutions.push_back(writeJson(*solution));
    checkFit(part);
    const auto reach = [](const Result& run) { return std::pair(run.coverage->isComplete, run.frontier.pointCount()); };
    const auto earlier = parts_.find(result.coverage->part.index);
    if (earlier == parts_.end() || reach(result) > reach(earlier->second.result))
        parts_[result.coverage->part.index] = std::move(part);
}

void Merger::checkFit(const PartResult& part) const {
    if (parts_.empty())
        return;
    const PartResult& other = parts_.begin()->second;
    const PartCoverage& coverage = *part.result.coverage;
    if (part.origin.fingerprint != other.origin.fingerprint)
        fail(Code::badInput, {part.file}, Core::tr("this is a part of another problem or question than %1"),
             other.file);
    if (coverage.part.count != other.result.coverage->part.count)
        fail(Code::badInput, {part.file}, Core::tr("this is one of %1 parts, but %2 is one of %3"), coverage.part.count,
             other.file, other.result.coverage->part.count);
    // A run that was stopped early may not have got as far as cutting.
    const auto complete =
        std::ranges::find_if(parts_, [](const auto& entry) { return entry.second.result.coverage->isComplete; });
    if (coverage.isComplete && complete != parts_.end() && coverage.span != complete->second.result.coverage->span)
        fail(Code::badInput, {part.file},
             Core::tr("this part was cut at other places than %1; run all parts with the same build"),
             complete->second.file);
}

/// Parts share no points, except where a product is 0 or rounds alike. Then one may repeat or beat another's.
void Merger::joinPoints(Merged& whole) const {
    std::multimap<std::array<double, 2>, std::pair<const PartResult*, const Point*>> all;
    for (const auto& [index, part] : parts_)
        for (int point = 0; point < part.result.frontier.pointCount(); ++point)
            all.insert({{part.result.frontier.minimised(point, 0), part.result.frontier.minimised(point, 1)},
                        {&part, &part.result.frontier.points[point]}});
    Frontier& frontier = whole.result.frontier;
    for (const auto& [z, found] : all) {
        const auto [part, point] = found;
        const bool isNew = frontier.points.empty() || z[1] < frontier.minimised(frontier.pointCount() - 1, 1);
        if (isNew)
            frontier.points.push_back(
                {point->values, {}, point->proven, static_cast<int>(whole.solutions.size()), 0, 0});
        Point& last = frontier.points.back();
        if (whole.result.solutions.areKept &&
            (isNew || (whole.origin.request.question.allSolutions && last.values == point->values))) {
            const auto first = part->solutions.begin() + point->solution;
            whole.solutions.insert(whole.solutions.end(), first, first + point->solutionCount);
            last.solutionCount += point->solutionCount;
        }
    }
}

Merger::Merged Merger::merged() const {
    if (parts_.empty())
        fail(Code::badInput, {}, Core::tr("there is no part to merge"));
    const PartResult& first = parts_.begin()->second;
    Merged whole{{}, {}, first.origin};
    Result& result = whole.result;
    result.method = first.result.method;
    result.frontier.objectives = first.result.frontier.objectives;
    result.kind = first.result.kind;
    result.limits = resolveLimits(first.origin.request.question.limits, result.frontier.objectives);
    for (const auto& [index, part] : parts_) {
        result.solutions.areKept = result.solutions.areKept && part.result.solutions.areKept;
        result.stats.seconds += part.result.stats.seconds;
        for (const auto& [key, counter] : statsFields)
            result.stats.*counter += part.result.stats.*counter;
        // Any one part can prove that of the whole.
        if (part.result.status == Status::infeasible || part.result.status == Status::unbounded)
            result.status = part.result.status;
    }
    if (result.status != Status::partial)
        return whole;
    joinPoints(whole);
    const int count = first.result.coverage->part.count;
    std::vector<int> lacking;
    for (int index = 1; index <= count; ++index)
        if (!parts_.contains(index) || !parts_.at(index).result.coverage->isComplete)
            lacking.push_back(index);
    whole.origin.partCount = count;
    whole.origin.missingParts = asRanges(lacking);
    if (lacking.empty())
        markComplete(result);
    else
        result.messages.push_back(whatIsMissing(whole.origin));
    return whole;
}

ResultFile Merger::asResult() const {
    const Merged whole = merged();
    std::ostringstream text;
    rewriteResultJson(text, whole.result, whole.solutions, whole.origin);
    return ResultFile({parts_.begin()->second.file + ", …", std::move(text).str()});
}

} // namespace paretoscope
