#include "core/io/projects/project_file.h"
#include "core/io/results/results.h"
#include "core/io/text/json.h"

#include <fmt/format.h>

#include <ostream>

namespace paretoscope {
namespace {

/// Writes point by point: a tree of ten thousand large solutions would not fit in memory.
class JsonWriter {
public:
    JsonWriter(std::ostream& out, const Problem& problem, const Frontier& frontier)
        : out_(out), network_(std::get_if<Network>(&problem)), frontier_(frontier) {
        if (!frontier.hasSolutions)
            return;
        if (!network_)
            for (const Variable& variable : std::get<Program>(problem).variables)
                keys_.push_back(jsonString(variable.name));
        for (int arc = 0; frontier.kind == Kind::flow && arc < network_->arcCount(); ++arc)
            keys_.push_back(fmt::format("\"{}\"", arc + 1));
    }

    JsonWriter(std::ostream& out, std::span<const std::string> solutions, const Frontier& frontier)
        : out_(out), frontier_(frontier), written_(solutions) {}

    void write(const std::optional<Origin>& origin) {
        put("{{\"format\": \"paretoscope-result\", \"version\": 1,\n \"status\": \"{}\",\n \"method\": \"{}\",\n "
            "\"objectives\": [",
            nameOf(frontier_.status), frontier_.method);
        for (const Objective& objective : frontier_.objectives)
            put(R"({}{{"name": {}, "sense": "{}"}})", &objective == frontier_.objectives.data() ? "" : ", ",
                jsonString(objective.name), objective.sense == Sense::maximise ? "max" : "min");
        put("],\n");
        if (origin)
            writeOrigin(*origin);
        if (const std::optional<PartCoverage>& coverage = frontier_.coverage)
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
        const Stats& stats = frontier_.stats;
        put("],\n \"rays\": [{}],\n", fmt::join(rays, ", "));
        if (frontier_.best)
            writeBest(*frontier_.best);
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

    void writeOrigin(const Origin& origin) {
        put(" \"question\": {},\n \"fingerprint\": {},\n", writeQuestion(origin.question),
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
        if (frontier_.status == Status::partial)
            put(R"(, "proven": {})", point.proven);
        if (frontier_.hasSolutions) {
            put(R"(, "solutions": [)");
            for (int other = 0; other < point.solutionCount; ++other) {
                put("{}", other > 0 ? ", " : "");
                writeSolution({static_cast<int>(&point - frontier_.points.data()), 0, other});
            }
            put("]");
        }
        put("}}");
    }

    void writeBest(const Best& best) {
        put(R"( "best": {{"value": {}, "values": [{}])", best.value, fmt::join(best.values, ", "));
        if (frontier_.hasSolutions) {
            put(R"(, "solution": )");
            writeSolution(best.location);
        }
        put("}},\n");
    }

    void writeSolution(const Location& location) {
        if (!written_.empty())
            put("{}", written_[frontier_.points[location.point].solution + location.alternative]);
        else if (frontier_.kind == Kind::routes)
            writeRoute(frontier_.points[location.point].solution + location.alternative);
        else
            writeVector(vectorAt(frontier_, location));
    }

    void writeRoute(int route) {
        std::vector<int> arcs = frontier_.routes.arcs(route);
        std::vector<std::string> names;
        for (const int node : nodesAlong(*network_, frontier_.source, arcs))
            names.push_back(jsonString(network_->nodes[node].name()));
        for (int& arc : arcs)
            ++arc;
        put(R"({{"nodes": [{}], "arcs": [{}]}})", fmt::join(names, ", "), fmt::join(arcs, ", "));
    }

    void writeVector(const std::vector<double>& values) {
        put(R"({{"{}": {{)", network_ ? "flows" : "variables");
        const char* separator = "";
        for (std::size_t index = 0; index < values.size(); ++index) {
            if (values[index] != 0) {
                put("{}{}: {}", separator, keys_[index], values[index]);
                separator = ", ";
            }
        }
        put("}}}}");
    }

    std::ostream& out_;
    const Network* network_ = nullptr;
    const Frontier& frontier_;
    std::span<const std::string> written_;
    std::vector<std::string> keys_;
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
    default:
        return "partial";
    }
}

void writeResultJson(std::ostream& out, const Problem& problem, const Frontier& frontier,
                     const std::optional<Origin>& origin) {
    JsonWriter(out, problem, frontier).write(origin);
}

void rewriteResultJson(std::ostream& out, const Frontier& frontier, std::span<const std::string> solutions,
                       const Origin& origin) {
    JsonWriter(out, solutions, frontier).write(origin);
}

} // namespace paretoscope
