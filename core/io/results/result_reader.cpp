#include "core/io/results/result_reader.h"

#include "core/frontier/completion.h"
#include "core/io/projects/project_file.h"
#include "core/kinds/kinds.h"

#include <algorithm>
#include <cmath>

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
        spellings.push_back(file_.member(objective, "sense", Type::string).text + ":" +
                            file_.member(objective, "name", Type::string).text);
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
        if (point.find("solutions"))
            for (const JsonValue& solution : file_.member(point, "solutions", Type::array).children)
                all.push_back(&solution);
    return all;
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
    constexpr std::array statuses{Status::complete, Status::partial, Status::infeasible, Status::unbounded};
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
        point.solutionCount = entry.find("solutions")
                                  ? static_cast<int>(file_.member(entry, "solutions", Type::array).children.size())
                                  : 0;
        solutionsSoFar += point.solutionCount;
    }
    for (const JsonValue& ray : file_.member(root_, "rays", Type::array).children) {
        frontier.rays.push_back(numbers(ray, frontier.objectives.size()));
        if (std::ranges::count(frontier.rays.back(), 0.0) == frontier.objectiveCount())
            file_.complain(ray, Core::tr("a ray needs a direction"));
    }
    return result;
}

Result ResultFile::claims(const Problem& problem, const Question& question) const {
    Result result = outline();
    Frontier& frontier = result.frontier;
    const ResolvedQuestion resolved = resolve(problem, question);
    result.kind = kindOf(resolved.task);
    result.domain = resolved.domain;
    frontier.objectives = resolved.objectives;
    frontier.isContinuous = resolved.domain == Domain::continuous;
    const auto isSame = [&](const std::string& spelling, const Objective& objective) {
        return findObjective(problem, spelling) == objective;
    };
    if (!std::ranges::equal(objectives(), frontier.objectives, isSame))
        fail(Code::badQuestion, {name()}, Core::tr("this result is for the objectives %1"), listOf(objectives()));
    traitsOf(result.kind).readSolutions(resolved.task, file_, solutions(), result);
    if (root_.find("best"))
        result.best.emplace();
    return result;
}

} // namespace paretoscope
