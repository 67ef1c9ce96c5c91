#include "core/io/results/result_reader.h"

#include "core/frontier/completion.h"
#include "core/io/projects/project_file.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using Type = JsonValue::Type;

} // namespace

bool ResultFile::recognises(std::string_view text) {
    return text.substr(0, 200).find("\"paretoscope-result\"") != std::string_view::npos;
}

ResultFile::ResultFile(std::string name, JsonValue root) : file_{std::move(name), {}}, root_(std::move(root)) {
    if (member(root_, "format", Type::string).text != "paretoscope-result" ||
        member(root_, "version", Type::number).text != "1")
        fail(Code::badInput, {file_.name, root_.line},
             Core::tr("this is not a result of version 1, as Paretoscope writes it in JSON"));
}

const JsonValue& ResultFile::member(const JsonValue& object, std::string_view key, Type type) const {
    const JsonValue* found = object.find(key);
    if (!found || found->type != type)
        fail(Code::badInput, {file_.name, (found ? *found : object).line},
             Core::tr("“%1” is missing, or of the wrong type"), key);
    return *found;
}

double ResultFile::number(const JsonValue& value) const {
    const std::optional<Decimal> parsed = value.type == Type::number ? Decimal::parse(value.text) : std::nullopt;
    if (!parsed || !(std::abs(parsed->toDouble()) < 1e100))
        fail(Code::badInput, {file_.name, value.line}, Core::tr("expected a number here"));
    return parsed->toDouble();
}

std::vector<double> ResultFile::numbers(const JsonValue& list, std::size_t count) const {
    if (list.children.size() != count)
        fail(Code::badInput, {file_.name, list.line}, Core::tr("a point needs one value for each of its %1 objectives"),
             count);
    std::vector<double> values(count);
    std::ranges::transform(list.children, values.begin(), [this](const JsonValue& value) { return number(value); });
    return values;
}

std::vector<std::string> ResultFile::objectives() const {
    std::vector<std::string> spellings;
    for (const JsonValue& objective : member(root_, "objectives", Type::array).children)
        spellings.push_back(member(objective, "sense", Type::string).text + ":" +
                            member(objective, "name", Type::string).text);
    return spellings;
}

std::int64_t ResultFile::count(const JsonValue& object, std::string_view key, double most) const {
    const double value = number(member(object, key, Type::number));
    if (value < 0 || value > most || value != std::floor(value))
        fail(Code::badInput, {file_.name, object.line}, Core::tr("“%1” should be a whole number from 0 to %2"), key,
             most);
    return static_cast<std::int64_t>(value);
}

std::optional<Origin> ResultFile::origin() const {
    if (!root_.find("fingerprint"))
        return std::nullopt;
    Origin origin{readQuestion(file_, member(root_, "question", Type::object)),
                  member(root_, "fingerprint", Type::string).text};
    if (root_.find("files"))
        for (const JsonValue& file : member(root_, "files", Type::array).children)
            origin.files.push_back(file.text);
    if (const JsonValue* parts = root_.find("parts")) {
        origin.partCount = static_cast<int>(count(*parts, "count", Part::most));
        origin.missingParts = member(*parts, "missing", Type::string).text;
    }
    return origin;
}

PartCoverage ResultFile::readCoverage(const JsonValue& json) const {
    const Part part{static_cast<int>(count(json, "index", Part::most)),
                    static_cast<int>(count(json, "count", Part::most))};
    checkPartNumbers(part, Code::badInput, {file_.name, json.line});
    const std::vector<double> span = numbers(member(json, "span", Type::array), 2);
    return {part, member(json, "complete", Type::boolean).text == "true", {span[0], span[1]}};
}

Stats ResultFile::readStats(const JsonValue& json) const {
    // Far beyond any run, and small enough for the sum over all parts to fit.
    constexpr double most = 1e13;
    Stats stats{json.find("seconds") ? number(*json.find("seconds")) : 0};
    for (const auto& [key, counter] : statsFields)
        stats.*counter = json.find(key) ? count(json, key, most) : 0;
    return stats;
}

std::vector<const JsonValue*> ResultFile::solutions() const {
    std::vector<const JsonValue*> all;
    for (const JsonValue& point : member(root_, "points", Type::array).children)
        if (point.find("solutions"))
            for (const JsonValue& solution : member(point, "solutions", Type::array).children)
                all.push_back(&solution);
    return all;
}

Frontier ResultFile::outline() const {
    Frontier frontier;
    const JsonValue& status = member(root_, "status", Type::string);
    constexpr std::array statuses{Status::complete, Status::partial, Status::infeasible, Status::unbounded};
    const auto* named = std::ranges::find(statuses, status.text, nameOf);
    if (named == statuses.end())
        fail(Code::badInput, {file_.name, status.line}, Core::tr("“%1” is not a status"), excerpt(status.text));
    frontier.status = *named;
    if (const JsonValue* method = root_.find("method"))
        frontier.method = method->text;
    for (const JsonValue& objective : member(root_, "objectives", Type::array).children)
        frontier.objectives.push_back(
            {member(objective, "name", Type::string).text,
             member(objective, "sense", Type::string).text == "max" ? Sense::maximise : Sense::minimise});
    if (root_.find("part"))
        frontier.coverage = readCoverage(member(root_, "part", Type::object));
    if (const JsonValue* stats = root_.find("stats"))
        frontier.stats = readStats(*stats);
    int solutionsSoFar = 0;
    for (const JsonValue& entry : member(root_, "points", Type::array).children) {
        Point& point = frontier.points.emplace_back(
            Point{numbers(member(entry, "values", Type::array), frontier.objectives.size())});
        point.proven =
            entry.find("proven") ? entry.find("proven")->text == "true" : frontier.status == Status::complete;
        point.solution = solutionsSoFar;
        point.solutionCount =
            entry.find("solutions") ? static_cast<int>(member(entry, "solutions", Type::array).children.size()) : 0;
        solutionsSoFar += point.solutionCount;
    }
    for (const JsonValue& ray : member(root_, "rays", Type::array).children) {
        frontier.rays.push_back(numbers(ray, frontier.objectives.size()));
        if (std::ranges::count(frontier.rays.back(), 0.0) == frontier.objectiveCount())
            fail(Code::badInput, {file_.name, ray.line}, Core::tr("a ray needs a direction"));
    }
    return frontier;
}

int ResultFile::arcNumbered(const JsonValue& at, std::string_view number, const Network& network) const {
    const double value = Decimal::parse(number).value_or(Decimal{}).toDouble();
    if (value < 1 || value > network.arcCount() || value != std::floor(value))
        fail(Code::badInput, {file_.name, at.line},
             Core::tr("there is no arc %1; is this the result of another network?"), excerpt(number));
    return static_cast<int>(value) - 1;
}

/// Returns all of it but the last arc, since the routes of one point must be stored side by side.
int ResultFile::readRoute(const JsonValue& solution, const Network& network, Frontier& frontier) const {
    const std::vector<JsonValue>& arcs = member(solution, "arcs", Type::array).children;
    int route = RouteStore::emptyRoute;
    for (std::size_t rank = 0; rank + 1 < arcs.size(); ++rank)
        route = frontier.routes.extend(route, arcNumbered(arcs[rank], arcs[rank].text, network));
    return route;
}

Frontier ResultFile::claims(const Problem& problem, const Question& question) const {
    Frontier frontier = outline();
    frontier.objectives = resolveObjectives(problem, question);
    const ProblemClass demand = problemClassOf(problem, question, frontier.objectives);
    frontier.kind = demand.kind;
    frontier.whole = demand.domain != Domain::continuous;
    const auto isSame = [&](const std::string& spelling, const Objective& objective) {
        return findObjective(problem, spelling) == objective;
    };
    if (!std::ranges::equal(objectives(), frontier.objectives, isSame))
        fail(Code::badQuestion, {file_.name}, Core::tr("this result is for the objectives %1"), listOf(objectives()));
    const auto* network = std::get_if<Network>(&problem);
    NameIndex variables;
    for (const Variable& variable : network ? std::vector<Variable>() : std::get<Program>(problem).variables)
        variables.add(variable.name);
    frontier.vectors = VectorStore(network ? network->arcCount() : variables.size());
    const auto readVector = [&](const JsonValue& solution) {
        std::vector<double> values(frontier.vectors.dimension());
        for (const JsonValue& entry : member(solution, network ? "flows" : "variables", Type::object).children) {
            const int index = network ? arcNumbered(entry, entry.key, *network) : variables.find(entry.key);
            if (index < 0)
                fail(Code::badInput, {file_.name, entry.line},
                     Core::tr("there is no variable %1; is this the result of another program?"), excerpt(entry.key));
            values[index] = number(entry);
        }
        return frontier.vectors.append(values);
    };
    const std::vector<const JsonValue*> all = solutions();
    for (Point& point : frontier.points) {
        const auto own = std::span(all).subspan(point.solution, point.solutionCount);
        std::vector<int> stored;
        for (const JsonValue* solution : own)
            stored.push_back(frontier.kind == Kind::routes ? readRoute(*solution, *network, frontier)
                                                           : readVector(*solution));
        for (std::size_t rank = 0; frontier.kind == Kind::routes && rank < stored.size(); ++rank) {
            const std::vector<JsonValue>& arcs = own[rank]->find("arcs")->children;
            if (arcs.empty() && stored.size() > 1)
                fail(Code::badInput, {file_.name, own[rank]->line},
                     Core::tr("a route without arcs has no alternatives"));
            stored[rank] = arcs.empty() ? RouteStore::emptyRoute
                                        : frontier.routes.extend(stored[rank],
                                                                 arcNumbered(arcs.back(), arcs.back().text, *network));
        }
        point.solution = stored.empty() ? 0 : stored[0];
    }
    if (root_.find("best"))
        frontier.best.emplace();
    return frontier;
}

} // namespace paretoscope
