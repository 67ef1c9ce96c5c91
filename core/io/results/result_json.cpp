#include "core/io/projects/project_file.h"
#include "core/io/results/results.h"
#include "core/io/results/sensitivity_text.h"
#include "core/io/text/json.h"
#include "core/kinds/kinds.h"
#include "core/kinds/routes/distinct_routes.h"
#include "core/model/matching.h"
#include "core/model/streets.h"

#include <fmt/format.h>

#include <ostream>

namespace paretoscope {
namespace {

/// Writes point by point: a tree of ten thousand large solutions would not fit in memory.
class JsonWriter {
public:
    using SolutionAsJson = std::function<std::string(const Location&)>;

    JsonWriter(std::ostream& out, const Result& result, SolutionAsJson solutionAt)
        : out_(out), result_(result), frontier_(result.frontier), solutionAt_(std::move(solutionAt)) {}

    SolutionAsJson pricesAt;
    std::string variation;
    std::vector<int> distinct;
    std::string_view credit;

    void write(const std::optional<Origin>& origin) {
        put("{{\"format\": \"paretoscope-result\", \"version\": 1,\n \"status\": \"{}\",\n \"kind\": \"{}\",\n "
            "\"method\": \"{}\",\n \"objectives\": [",
            nameOf(result_.status), traitsOf(result_.kind).words().name, result_.method);
        for (const Objective& objective : frontier_.objectives)
            put(R"({}{{"name": {}, "sense": "{}"{}}})", &objective == frontier_.objectives.data() ? "" : ", ",
                jsonString(objective.name), objective.sense == Sense::maximise ? "max" : "min",
                objective.formula.empty() ? "" : ", \"formula\": " + jsonString(objective.formula));
        put("],\n");
        if (!result_.engine.empty())
            put(" \"engine\": \"{}\",\n", result_.engine);
        if (result_.gap)
            put(" \"gap\": {}, \"ranges\": [{}],\n", result_.gap->share, fmt::join(result_.gap->ranges, ", "));
        if (!result_.solutions.listed.empty())
            put(" \"all_variables\": false,\n");
        if (origin)
            writeOrigin(*origin);
        if (const std::optional<PartCoverage>& coverage = result_.coverage)
            put(R"( "part": {{"index": {}, "count": {}, "complete": {}, "span": [{}]}},{})", coverage->part.index,
                coverage->part.count, coverage->isComplete, fmt::join(coverage->span, ", "), '\n');
        put(R"( "points": [)");
        for (const Point& point : frontier_.points) {
            put("{}\n  ", &point == frontier_.points.data() ? "" : ",");
            writePoint(point);
            flush();
        }
        std::vector<std::string> rays;
        for (const std::vector<double>& ray : frontier_.allRays())
            rays.push_back(fmt::format("[{}]", fmt::join(ray, ", ")));
        const Stats& stats = result_.stats;
        put("],\n \"rays\": [{}],\n", fmt::join(rays, ", "));
        if (result_.domain == Domain::mixed && frontier_.objectiveCount() == 2)
            writeSegments();
        if (!distinct.empty())
            put(" \"distinct\": [{}],\n", fmt::join(distinct, ", "));
        if (!credit.empty())
            put(" \"attribution\": \"{}\",\n", credit);
        if (!variation.empty())
            put(" \"variation\": {},\n", variation);
        if (result_.best)
            writeBest(*result_.best);
        put(R"( "stats": {{"seconds": {:.6f})", stats.seconds);
        for (const auto& [key, counter] : statsFields)
            put(R"(, "{}": {})", key, stats.*counter);
        put("}}}}\n");
        flush();
    }

private:
    template <class... Arguments>
    void put(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
        fmt::format_to(fmt::appender(buffer_), format, std::forward<Arguments>(arguments)...);
    }

    void flush() {
        out_.write(buffer_.data(), static_cast<std::streamsize>(buffer_.size()));
        buffer_.clear();
    }

    void writeSegments() {
        put(R"( "segments": [)");
        for (const Segment& segment : frontier_.segments)
            put("{}[{}, {}]", &segment == frontier_.segments.data() ? "" : ", ", segment.from, segment.to);
        put("],\n");
    }

    void writeOrigin(const Origin& origin) {
        put(" \"question\": {},\n \"fingerprint\": {},\n", writeRequest(origin.request),
            jsonString(origin.fingerprint));
        if (!origin.files.empty())
            put(" \"files\": {},\n", jsonStrings(origin.files));
        if (origin.partCount > 0)
            put(" \"parts\": {{\"count\": {}, \"missing\": {}}},\n", origin.partCount, jsonString(origin.missingParts));
    }

    void writePoint(const Point& point) {
        put(R"({{"values": [{}])", fmt::join(point.values, ", "));
        if (point.lambda)
            put(R"(, "lambda": [{}, {}])", point.lambda->low, point.lambda->high);
        if (lacksPoints(result_.status))
            put(R"(, "proven": {})", point.proven);
        if (point.isOpen)
            put(R"(, "open": true)");
        if (result_.solutions.areKept) {
            put(R"(, "solutions": [)");
            for (int other = 0; other < point.solutionCount; ++other) {
                put("{}", other > 0 ? ", " : "");
                writeSolution({static_cast<int>(&point - frontier_.points.data()), 0, other});
            }
            put("]");
        }
        if (pricesAt)
            put(R"(, "prices": {})", pricesAt({static_cast<int>(&point - frontier_.points.data())}));
        put("}}");
    }

    void writeBest(const Best& best) {
        put(R"( "best": {{"value": {}, "values": [{}])", best.value, fmt::join(best.values, ", "));
        if (result_.solutions.areKept) {
            put(R"(, "solution": )");
            writeSolution(best.location);
        }
        put("}},\n");
    }

    void writeSolution(const Location& location) {
        const std::string json = solutionAt_(location);
        buffer_.append(json.data(), json.data() + json.size());
    }

    std::ostream& out_;
    const Result& result_;
    const Frontier& frontier_;
    const SolutionAsJson solutionAt_;
    fmt::memory_buffer buffer_;
};

} // namespace

std::string_view nameOf(Status status) {
    switch (status) {
    case Status::complete:
        return "complete";
    case Status::infeasible:
        return "infeasible";
    case Status::unbounded:
        return "unbounded";
    case Status::approximate:
        return "approximate";
    case Status::partial:
        return "partial";
    }
    unreachable();
}

void writeResultJson(std::ostream& out, const Problem& problem, const Result& result,
                     const std::optional<Origin>& origin) {
    const std::unique_ptr<Solutions> solutions = solutionsOf(problem, result);
    JsonWriter writer(out, result, [&](const Location& location) { return solutions->json(location); });
    if (origin && origin->request.settings.distinct)
        writer.distinct = distinctRoutes(problem, result);
    if (const auto* network = std::get_if<Network>(&problem))
        writer.credit = creditOf(*network);
    std::optional<Pricer> pricer;
    if (origin && origin->request.settings.prices && !result.frontier.points.empty()) {
        pricer.emplace(problem, origin->request, result);
        writer.pricesAt = [&](const Location& location) { return pricesAsJson(problem, result, pricer->at(location)); };
    }
    if (origin && !origin->request.settings.vary.empty()) {
        const Variation variation(problem, origin->request);
        writer.variation = variationAsJson(variation, traceValue(variation));
    }
    writer.write(origin);
}

void rewriteResultJson(std::ostream& out, const Result& result, std::span<const std::string> solutions,
                       const Origin& origin) {
    JsonWriter(out, result, [&](const Location& location) {
        return solutions[result.frontier.points[location.point].solution + location.alternative];
    }).write(origin);
}

} // namespace paretoscope
