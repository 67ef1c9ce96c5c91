#include "core/io/results/result_reader.h"

#include "core/frontier/completion.h"
#include "core/frontier/gap.h"
#include "core/io/projects/project_file.h"
#include "core/kinds/kinds.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace paretoscope {
namespace {

using Type = JsonValue::Type;

/// Release 0.1 wrote no kind. This is right for its parts, which alone are used without their problem: it had one
/// method for routes, and only flows had whole units or charges.
Kind kindInFirstRelease(const JsonValue& root) {
    const auto textOf = [](const JsonValue* object, std::string_view key) {
        return object && object->find(key) ? object->find(key)->text : std::string();
    };
    if (textOf(&root, "method") == "labels")
        return Kind::routes;
    const auto isCharge = [&](const JsonValue& objective) {
        return textOf(&objective, "name").starts_with("fixed(") || textOf(&objective, "name").starts_with("product(");
    };
    const JsonValue* objectives = root.find("objectives");
    const bool isFlow = textOf(root.find("question"), "whole") == "true" ||
                        (objectives && std::ranges::any_of(objectives->children, isCharge));
    return isFlow ? Kind::flow : Kind::plan;
}

} // namespace

bool ResultFile::recognises(std::string_view text) {
    return text.substr(0, 200).find("\"paretoscope-result\"") != std::string_view::npos;
}

ResultFile::ResultFile(std::string name, JsonValue root) : file_(std::move(name)), root_(std::move(root)) {
    if (file_.member(root_, "format", Type::string).text != "paretoscope-result" ||
        file_.member(root_, "version", Type::number).text != "1")
        file_.complain(root_, Core::tr("this is not a result of version 1, as Paretoscope writes it in JSON"));
}

std::vector<double> ResultFile::numbers(const JsonValue& list, std::size_t count) const {
    if (list.children.size() != count)
        file_.complain(list, Core::tr("a point needs one value for each of its %1 objectives"), count);
    std::vector<double> values(count);
    std::ranges::transform(list.children, values.begin(),
                           [this](const JsonValue& value) { return file_.number(value); });
    return values;
}

std::vector<std::string> ResultFile::objectives() const {
    std::vector<std::string> spellings;
    for (const JsonValue& objective : file_.member(root_, "objectives", Type::array).children)
        spellings.push_back(
            Objective{.name = file_.member(objective, "name", Type::string).text,
                      .formula = objective.find("formula") ? file_.member(objective, "formula", Type::string).text : ""}
                .spelling()
                .replace(0, 3, file_.member(objective, "sense", Type::string).text));
    return spellings;
}

std::optional<Origin> ResultFile::origin() const {
    if (!root_.find("fingerprint"))
        return std::nullopt;
    Origin origin{readRequest({name(), {}}, file_.member(root_, "question", Type::object)),
                  file_.member(root_, "fingerprint", Type::string).text};
    if (root_.find("files"))
        for (const JsonValue& file : file_.member(root_, "files", Type::array).children)
            origin.files.push_back(file.text);
    if (const JsonValue* parts = root_.find("parts")) {
        origin.partCount = static_cast<int>(file_.count(*parts, "count", Part::most));
        origin.missingParts = file_.member(*parts, "missing", Type::string).text;
    }
    return origin;
}

PartCoverage ResultFile::readCoverage(const JsonValue& json) const {
    const Part part{static_cast<int>(file_.count(json, "index", Part::most)),
                    static_cast<int>(file_.count(json, "count", Part::most))};
    checkPartNumbers(part, Code::badInput, {name(), json.line});
    const std::vector<double> span = numbers(file_.member(json, "span", Type::array), 2);
    return {part, file_.member(json, "complete", Type::boolean).text == "true", {span[0], span[1]}};
}

Stats ResultFile::readStats(const JsonValue& json) const {
    // Far beyond any run, and small enough for the sum over all parts to fit.
    constexpr double most = 1e13;
    Stats stats{json.find("seconds") ? file_.number(*json.find("seconds")) : 0};
    for (const auto& [key, counter] : statsFields)
        stats.*counter = json.find(key) ? file_.count(json, key, most) : 0;
    return stats;
}

std::vector<const JsonValue*> ResultFile::solutions() const {
    std::vector<const JsonValue*> all;
    for (const JsonValue& point : file_.member(root_, "points", Type::array).children)
        if (hasSolutionsIn(point))
            for (const JsonValue& solution : file_.member(point, "solutions", Type::array).children)
                all.push_back(&solution);
    return all;
}

bool ResultFile::hasSolutionsIn(const JsonValue& point) const {
    return point.find("solutions") && !(root_.find("all_variables") && root_.find("all_variables")->text == "false");
}

Gap ResultFile::readGap(const Frontier& frontier) const {
    const JsonValue& written = file_.member(root_, "gap", Type::number);
    Gap gap{0, std::vector<double>(frontier.objectives.size())};
    if (root_.find("ranges"))
        gap.ranges = numbers(file_.member(root_, "ranges", Type::array), gap.ranges.size());
    for (int k = 0; k < frontier.objectiveCount() && !root_.find("ranges") && !frontier.points.empty(); ++k) {
        const auto [low, high] = extentOf(frontier, k);
        gap.ranges[k] = frontier.objectiveCount() == 1 ? std::abs(low) : high - low;
    }
    gap.share = file_.number(written);
    if (gap.share < 0 || frontier.points.empty() ||
        std::ranges::any_of(gap.ranges, [](double range) { return !(range > 0); }))
        file_.complain(written, Core::tr("a gap needs points, and ranges above 0, and cannot be negative"));
    return gap;
}

void ResultFile::readSegments(Frontier& frontier) const {
    for (const JsonValue& segment : file_.member(root_, "segments", Type::array).children) {
        const double from = segment.children.size() == 2 ? file_.number(segment.children[0]) : -1;
        const double earliest = frontier.segments.empty() ? 0 : frontier.segments.back().to;
        if (from < earliest || from != std::floor(from) || from + 1 >= frontier.pointCount() ||
            file_.number(segment.children[1]) != from + 1 || frontier.objectiveCount() != 2)
            file_.complain(
                segment,
                Core::tr("segments join a point to the next, in two objectives and in the order of the points"));
        frontier.segments.push_back({static_cast<int>(from), static_cast<int>(from) + 1});
    }
}

Kind ResultFile::readKind() const {
    if (!root_.find("kind"))
        return kindInFirstRelease(root_);
    const JsonValue& written = file_.member(root_, "kind", Type::string);
    std::vector<std::string> names;
    for (const Kind kind : allKinds())
        if (names.emplace_back(traitsOf(kind).words().name) == written.text)
            return kind;
    file_.complain(written, Core::tr("“%1” should be one of %2"), written.key, listOf(names));
}

Result ResultFile::outline() const {
    Result result;
    Frontier& frontier = result.frontier;
    const JsonValue& status = file_.member(root_, "status", Type::string);
    constexpr std::array statuses{Status::complete, Status::partial, Status::infeasible, Status::unbounded,
                                  Status::approximate};
    const auto* named = std::ranges::find(statuses, status.text, nameOf);
    if (named == statuses.end())
        file_.complain(status, Core::tr("“%1” is not a status"), excerpt(status.text));
    result.status = *named;
    result.kind = readKind();
    if (const JsonValue* method = root_.find("method"))
        result.method = method->text;
    for (const JsonValue& objective : file_.member(root_, "objectives", Type::array).children)
        frontier.objectives.push_back(
            {file_.member(objective, "name", Type::string).text,
             file_.member(objective, "sense", Type::string).text == "max" ? Sense::maximise : Sense::minimise});
    if (root_.find("part"))
        result.coverage = readCoverage(file_.member(root_, "part", Type::object));
    if (const JsonValue* stats = root_.find("stats"))
        result.stats = readStats(*stats);
    int solutionsSoFar = 0;
    for (const JsonValue& entry : file_.member(root_, "points", Type::array).children) {
        Point& point = frontier.points.emplace_back(
            Point{numbers(file_.member(entry, "values", Type::array), frontier.objectives.size())});
        point.proven = entry.find("proven") ? entry.find("proven")->text == "true" : result.status == Status::complete;
        point.solution = solutionsSoFar;
        point.isOpen = entry.find("open") && entry.find("open")->text == "true";
        point.solutionCount =
            hasSolutionsIn(entry) ? static_cast<int>(file_.member(entry, "solutions", Type::array).children.size()) : 0;
        solutionsSoFar += point.solutionCount;
    }
    if (root_.find("segments"))
        readSegments(frontier);
    if (root_.find("gap") || result.status == Status::approximate)
        result.gap = readGap(frontier);
    if (const JsonValue* engine = root_.find("engine"); engine && (engine->text == "highs" || engine->text == "glpk"))
        result.engine = engine->text;
    for (const JsonValue& ray : file_.member(root_, "rays", Type::array).children) {
        frontier.rays.push_back(numbers(ray, frontier.objectives.size()));
        if (std::ranges::count(frontier.rays.back(), 0.0) == frontier.objectiveCount())
            file_.complain(ray, Core::tr("a ray needs a direction"));
    }
    return result;
}

void ResultFile::checkOpenSites(const Problem& problem, const Result& read) const {
    const std::vector<const JsonValue*> written = solutions();
    const std::unique_ptr<Solutions> found = solutionsOf(problem, read);
    std::size_t rank = 0;
    for (int point = 0; point < read.frontier.pointCount(); ++point) {
        for (int other = 0; other < read.frontier.points[point].solutionCount; ++other) {
            const JsonValue* list = written.at(rank++)->find("open");
            if (!list)
                continue;
            std::multiset<std::string> claimed;
            for (const JsonValue& site : list->children)
                claimed.insert(site.text);
            if (const std::vector<std::string> open = found->openSites({point, 0, other});
                claimed != std::multiset(open.begin(), open.end()))
                file_.complain(*list, Core::tr("the flows of this solution open other sites than these: %1"),
                               listOf(open));
        }
    }
}

Result ResultFile::claims(const Problem& problem, const Question& question) const {
    Result result = outline();
    Frontier& frontier = result.frontier;
    const ResolvedQuestion resolved = resolve(problem, question);
    result.kind = kindOf(resolved.task);
    result.domain = resolved.domain;
    frontier.objectives = resolved.objectives;
    frontier.isContinuous = resolved.domain == Domain::continuous;
    result.limits = resolved.limits;
    result.isLexicographic = question.lexicographic;
    result.isBestOnly = question.bestOnly && result.best && result.status == Status::complete;
    if (resolved.domain != Domain::mixed && !frontier.isContinuous && !frontier.segments.empty())
        file_.complain(*root_.find("segments"), Core::tr("this problem’s frontier has no segments"));
    const auto isSame = [&](const std::string& spelling, const Objective& objective) {
        const std::optional<Objective> found = findObjective(problem, spelling);
        return found && found->spelling() == objective.spelling();
    };
    if (!std::ranges::equal(objectives(), frontier.objectives, isSame))
        fail(Code::badQuestion, {name()}, Core::tr("this result is for the objectives %1"), listOf(objectives()));
    traitsOf(result.kind).readSolutions(resolved.task, file_, solutions(), result);
    checkOpenSites(problem, result);
    if (root_.find("best"))
        result.best.emplace();
    return result;
}

} // namespace paretoscope
