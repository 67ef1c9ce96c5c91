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
    const ResultFile result(name, std::move(*root));
    Piece piece{{result.outline(), {}, result.origin().value_or(Origin{})}, name};
    Frontier& frontier = piece.frontier;
    if (!frontier.slice || frontier.objectiveCount() != 2 || piece.origin.fingerprint.empty())
        fail(Code::badInput, {name},
             Core::tr("this result is not a part; only results that were solved in parts can be merged"));
    frontier.hasSolutions = std::ranges::count(frontier.points, 0, &Point::solutionCount) == 0;
    for (const JsonValue* solution : result.solutions())
        piece.solutions.push_back(writeJson(*solution));
    checkFit(piece);
    const auto reach = [](const Frontier& run) { return std::pair(run.slice->isComplete, run.pointCount()); };
    const auto earlier = pieces_.find(frontier.slice->part.index);
    if (earlier == pieces_.end() || reach(frontier) > reach(earlier->second.frontier))
        pieces_[frontier.slice->part.index] = std::move(piece);
}

void Merger::checkFit(const Piece& piece) const {
    if (pieces_.empty())
        return;
    const Piece& other = pieces_.begin()->second;
    const Slice& slice = *piece.frontier.slice;
    if (piece.origin.fingerprint != other.origin.fingerprint)
        fail(Code::badInput, {piece.file}, Core::tr("this is a part of another problem or question than %1"),
             other.file);
    if (slice.part.count != other.frontier.slice->part.count)
        fail(Code::badInput, {piece.file}, Core::tr("this is one of %1 parts, but %2 is one of %3"), slice.part.count,
             other.file, other.frontier.slice->part.count);
    // A run that was stopped early may not have got as far as cutting.
    const auto complete =
        std::ranges::find_if(pieces_, [](const auto& entry) { return entry.second.frontier.slice->isComplete; });
    if (slice.isComplete && complete != pieces_.end() && slice.span != complete->second.frontier.slice->span)
        fail(Code::badInput, {piece.file},
             Core::tr("this part was cut at other places than %1; run all parts with the same build"),
             complete->second.file);
}

/// Slices share no points, except where a product is 0 or rounds alike. Then one may repeat or beat another's.
void Merger::joinPoints(Merged& whole) const {
    std::multimap<std::array<double, 2>, std::pair<const Piece*, const Point*>> all;
    for (const auto& [index, piece] : pieces_)
        for (int point = 0; point < piece.frontier.pointCount(); ++point)
            all.insert({{piece.frontier.minimised(point, 0), piece.frontier.minimised(point, 1)},
                        {&piece, &piece.frontier.points[point]}});
    Frontier& frontier = whole.frontier;
    for (const auto& [z, found] : all) {
        const auto [piece, point] = found;
        const bool isNew = frontier.points.empty() || z[1] < frontier.minimised(frontier.pointCount() - 1, 1);
        if (isNew)
            frontier.points.push_back(
                {point->values, {}, point->proven, static_cast<int>(whole.solutions.size()), 0, 0});
        Point& last = frontier.points.back();
        if (frontier.hasSolutions && (isNew || (whole.origin.question.allSolutions && last.values == point->values))) {
            const auto first = piece->solutions.begin() + point->solution;
            whole.solutions.insert(whole.solutions.end(), first, first + point->solutionCount);
            last.solutionCount += point->solutionCount;
        }
    }
}

Merger::Merged Merger::merged() const {
    if (pieces_.empty())
        fail(Code::badInput, {}, Core::tr("there is no part to merge"));
    const Piece& first = pieces_.begin()->second;
    Merged whole{{}, {}, first.origin};
    Frontier& frontier = whole.frontier;
    frontier.method = first.frontier.method;
    frontier.objectives = first.frontier.objectives;
    frontier.whole = frontier.method != "labels";
    frontier.kind = frontier.whole ? Kind::program : Kind::routes;
    for (const auto& [index, piece] : pieces_) {
        frontier.hasSolutions = frontier.hasSolutions && piece.frontier.hasSolutions;
        frontier.stats.seconds += piece.frontier.stats.seconds;
        for (const auto& [key, counter] : statsFields)
            frontier.stats.*counter += piece.frontier.stats.*counter;
        // Any one slice can prove that of the whole.
        if (piece.frontier.status == Status::infeasible || piece.frontier.status == Status::unbounded)
            frontier.status = piece.frontier.status;
    }
    if (frontier.status != Status::partial)
        return whole;
    joinPoints(whole);
    const int count = first.frontier.slice->part.count;
    std::vector<int> lacking;
    for (int index = 1; index <= count; ++index)
        if (!pieces_.contains(index) || !pieces_.at(index).frontier.slice->isComplete)
            lacking.push_back(index);
    whole.origin.partCount = count;
    whole.origin.missingParts = asRanges(lacking);
    if (lacking.empty())
        markComplete(frontier);
    else
        frontier.messages.push_back(whatIsMissing(whole.origin));
    return whole;
}

ResultFile Merger::asResult() const {
    const Merged whole = merged();
    std::ostringstream text;
    rewriteResultJson(text, whole.frontier, whole.solutions, whole.origin);
    return ResultFile({pieces_.begin()->second.file + ", …", std::move(text).str()});
}

} // namespace paretoscope
