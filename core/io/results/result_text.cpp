#include "core/frontier/gap.h"
#include "core/frontier/plan_changes.h"
#include "core/io/common/writing.h"
#include "core/io/results/results.h"
#include "core/io/results/terminal_text.h"
#include "core/kinds/kinds.h"
#include "core/kinds/routes/distinct_routes.h"
#include "core/model/streets.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <ostream>

namespace paretoscope {
namespace {

constexpr std::size_t solutionRoom = 72;

std::string exactly(double value) {
    return toArgument(value);
}

std::string readably(double value) {
    return std::abs(value) >= 1e10 && value == std::floor(value) ? exactly(value) : fmt::format("{:.12g}", value);
}

std::string tupleOf(const std::vector<double>& values) {
    std::string tuple;
    for (const double value : values)
        tuple += (tuple.empty() ? "(" : ", ") + readably(value);
    return tuple + ")";
}

std::string briefly(double value) {
    return std::abs(value) >= 1e5 && std::abs(value) < 1e15 ? fmt::format("{:.0f}", value)
                                                            : fmt::format("{:.5g}", value);
}

std::string shapeOf(const Frontier& frontier, std::span<const Stretch> stretches) {
    const auto counted = [](std::size_t count, std::string_view thing) {
        return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
    };
    const auto isolated =
        std::ranges::count_if(stretches, [](const Stretch& stretch) { return stretch.first == stretch.last; });
    return fmt::format("{} and {}, from {}", counted(frontier.segments.size(), "segment"),
                       counted(isolated, "isolated point"),
                       counted(std::ranges::max(stretches, {}, &Stretch::plan).plan + 1, "integer plan"));
}

std::string summary(const Result& result, std::span<const Stretch> stretches) {
    const Frontier& frontier = result.frontier;
    if (result.status == Status::infeasible || result.status == Status::unbounded)
        return result.status == Status::infeasible ? "Infeasible: there is no solution"
                                                   : "Unbounded: no solution is efficient";
    const bool one = frontier.pointCount() == 1;
    const KindTraits::Words words = traitsOf(result.kind).words();
    const std::string_view what = frontier.isContinuous ? (one ? "vertex" : "vertices")
                                  : one                 ? words.point
                                                        : words.points;
    if (const std::optional<PartCoverage>& coverage = result.coverage;
        coverage && coverage->isComplete && coverage->part.count > 1)
        return fmt::format("Part {} of {} is done: {} {}", coverage->part.index, coverage->part.count,
                           frontier.pointCount(), what);
    const std::string found =
        stretches.empty() ? fmt::format("{} {}", frontier.pointCount(), what) : shapeOf(frontier, stretches);
    const std::string where = limitsAnything(result.limits) ? " within the limits" : "";
    const std::string gap = !result.gap ? ""
                                        : fmt::format(", within {} % of the {}", asPercentage(result.gap->share),
                                                      frontier.objectiveCount() == 1 ? "optimum" : "frontier");
    const char* doubt =
        std::ranges::all_of(frontier.points, &Point::proven) ? "" : "; those marked ? may yet be beaten";
    if (result.status == Status::partial)
        return fmt::format("Partial: {} found so far{}{}{}", found, where, gap, doubt);
    if (result.status == Status::approximate)
        return fmt::format("Approximate: {}{}{}{}", found, where, gap, doubt);
    if (result.isLexicographic)
        return "Complete: the best point in each objective in turn" + where;
    if (result.isBestOnly)
        return "Complete: only the best efficient solution" + where;
    return fmt::format("Complete: {}{}{}", found, where,
                       std::ranges::any_of(frontier.points, &Point::isOpen)
                           ? "; the ends marked ° are themselves dominated"
                       : frontier.isContinuous && !frontier.segments.empty() ? ", joined by efficient edges"
                                                                             : "");
}

std::vector<std::string> numbersOf(const Frontier& frontier, int index, bool withWeights) {
    const Point& point = frontier.points[index];
    std::vector<std::string> cells{std::to_string(index + 1) + (point.isOpen ? "°" : point.proven ? "" : "?")};
    for (const double value : point.values)
        cells.push_back(readably(value));
    if (withWeights)
        cells.push_back(point.lambda ? fmt::format("{:.4g} to {:.4g}", point.lambda->low, point.lambda->high) : "none");
    return cells;
}

std::string headingOf(const Stretch& stretch) {
    constexpr std::size_t mostChanges = 8;
    std::string heading = fmt::format("Plan {}", stretch.plan + 1);
    const char* separator = ": ";
    for (const Message& change : describeChanges(stretch.changes, mostChanges))
        heading += std::exchange(separator, ", ") + english(change);
    return heading;
}

/// Writes solutions on one line each. The problem is not looked at if the result has none.
class Describer {
public:
    Describer(const Problem& problem, const Result& result, std::size_t room, Solutions::FormatNumber formatNumber)
        : solutions_(result.solutions.areKept ? solutionsOf(problem, result) : nullptr), room_(room),
          formatNumber_(formatNumber) {}

    std::string operator()(const Location& location) const {
        if (!solutions_)
            return {};
        const std::string text = solutions_->describe(location, room_, formatNumber_);
        const std::vector<std::string> open = solutions_->openSites(location);
        return text.empty() ? "all 0" : open.empty() ? text : "open: " + listOf(open, SIZE_MAX) + "; " + text;
    }

private:
    std::unique_ptr<Solutions> solutions_;
    std::size_t room_;
    Solutions::FormatNumber formatNumber_;
};

/// Numbers to the right, and the solutions to the left. The rows are made twice, first for their widths, since all of
/// them together would take more memory than the frontier does.
/// `introduce` may write a line before a point's own.
void writePoints(std::ostream& out, const Result& result, const Describer& describe, const std::vector<int>& points,
                 const std::function<void(int)>& introduce) {
    const Frontier& frontier = result.frontier;
    const bool withWeights =
        result.status == Status::complete && !result.isOneChosenPoint() && frontier.objectives.size() == 2;
    std::vector<std::string> headings{"#"};
    for (const Objective& objective : frontier.objectives)
        headings.push_back((objective.sense == Sense::maximise ? "max " : "min ") + objective.name +
                           (objective.unit.empty() ? "" : " (" + objective.unit + ")"));
    if (withWeights)
        headings.emplace_back("best for λ");
    std::vector<std::size_t> widths(headings.size());
    const auto widen = [&](const std::vector<std::string>& cells) {
        for (std::size_t column = 0; column < cells.size(); ++column)
            widths[column] = std::max(widths[column], printedWidth(cells[column]));
    };
    widen(headings);
    for (const int index : points)
        widen(numbersOf(frontier, index, withWeights));

    const auto writeRow = [&](const std::vector<std::string>& cells, const std::string& solution) {
        std::string row;
        for (std::size_t column = 0; column < cells.size(); ++column)
            row.append(widths[column] - printedWidth(cells[column]) + (column > 0 ? 2 : 0), ' ').append(cells[column]);
        out << printable(result.solutions.areKept ? row + "  " + solution : row) << '\n';
    };
    writeRow(headings, std::string(traitsOf(result.kind).words().solution));
    for (const int index : points) {
        if (!out)
            return;
        introduce(index);
        for (int other = 0; other == 0 || (result.solutions.areKept && other < frontier.points[index].solutionCount);
             ++other)
            writeRow(other == 0 ? numbersOf(frontier, index, withWeights) : std::vector<std::string>(widths.size()),
                     describe({index, 0, other}));
    }
}

/// Without any `distinct` routes, of all points.
void writeTableOfPoints(std::ostream& out, const Problem& problem, const Result& result,
                        const std::vector<int>& distinct) {
    const Frontier& frontier = result.frontier;
    const Describer describe(problem, result, solutionRoom, briefly);
    const std::vector<Stretch> stretches = stretchesOf(problem, result);
    if (!frontier.points.empty()) {
        std::vector<int> all(frontier.points.size());
        std::iota(all.begin(), all.end(), 0);
        writePoints(out, result, describe, distinct.empty() ? all : distinct, [&](int point) {
            if (!stretches.empty() && stretchAt(stretches, point).first == point)
                out << printable(headingOf(stretchAt(stretches, point))) << '\n';
        });
        out << '\n';
    }
    if (!distinct.empty())
        out << fmt::format("Only the routes that really differ are listed: {} of {}.\n", distinct.size(),
                           frontier.pointCount());
    if (const auto* network = std::get_if<Network>(&problem); network && !creditOf(*network).empty())
        out << "Map data " << creditOf(*network) << ".\n";
    for (const auto& [ray, end] : {std::pair{&frontier.rayBefore, "first"}, std::pair{&frontier.rayAfter, "last"}})
        if (!ray->empty())
            out << fmt::format("From its {} point the frontier runs on without end, in the direction ({}, {}).\n", end,
                               readably((*ray)[0]), readably((*ray)[1]));
    for (const std::vector<double>& ray : frontier.rays)
        out << fmt::format("The frontier runs on without end in the direction {}.\n", tupleOf(ray));
    if (const std::optional<Best>& best = result.best)
        out << printable(fmt::format("The best efficient solution has {} = {}, at {}{}", best->name,
                                     readably(best->value), tupleOf(best->values),
                                     result.solutions.areKept ? ": " + describe(best->location) : ""))
            << '\n';
    out << fmt::format("{} ({}, {:.3f} s)\n", summary(result, stretches),
                       result.method + (result.engine.empty() ? "" : " with " + result.engine), result.stats.seconds);
}

} // namespace

void writeResultCsv(std::ostream& out, const Problem& problem, const Result& result) {
    const Frontier& frontier = result.frontier;
    const Describer describe(problem, result, SIZE_MAX, exactly);
    out << "kind";
    for (const Objective& objective : frontier.objectives)
        out << ',' << csvText(objective.name);
    // Only results that have these get their columns, after the others.
    const std::vector<Stretch> stretches = stretchesOf(problem, result);
    const bool hasGap = result.status == Status::approximate;
    const std::string scope = result.isLexicographic          ? ",by priority"
                              : result.isBestOnly             ? ",best only"
                              : limitsAnything(result.limits) ? ",within limits"
                                                              : "";
    out << ",lambda_low,lambda_high,status" << (result.solutions.areKept ? ",solution" : "") << (hasGap ? ",gap" : "")
        << (stretches.empty() ? "" : ",plan,joins_next") << (scope.empty() ? "" : ",scope") << '\n';
    const auto writeRow = [&](const char* kind, const Point& point, const std::string& solution,
                              const std::string& rest = {}) {
        if (point.values.empty())
            return;
        out << kind;
        for (const double value : point.values)
            out << ',' << exactly(value);
        out << ',' << (point.lambda ? exactly(point.lambda->low) + ',' + exactly(point.lambda->high) : ",") << ','
            << nameOf(result.status) << (result.solutions.areKept ? "," : "") << csvText(solution)
            << (hasGap ? ',' + exactly(result.gap->share) : "") << rest << scope << '\n';
    };
    writeRow("ray", {frontier.rayBefore}, {});
    for (int point = 0; point < frontier.pointCount(); ++point)
        for (int other = 0; other < (result.solutions.areKept ? frontier.points[point].solutionCount : 1); ++other)
            writeRow(frontier.points[point].isOpen   ? "open"
                     : frontier.points[point].proven ? "point"
                                                     : "unproven",
                     frontier.points[point], describe({point, 0, other}),
                     stretches.empty() ? ""
                                       : fmt::format(",{},{}", stretchAt(stretches, point).plan + 1,
                                                     frontier.segmentFrom(point) != nullptr));
    writeRow("ray", {frontier.rayAfter}, {});
    for (const std::vector<double>& ray : frontier.rays)
        writeRow("ray", {ray}, {});
    if (result.best)
        writeRow("best", {result.best->values}, describe(result.best->location));
}

void writeResultTable(std::ostream& out, const Problem& problem, const Result& result) {
    writeTableOfPoints(out, problem, result, {});
}

void writeDistinctTable(std::ostream& out, const Problem& problem, const Result& result) {
    writeTableOfPoints(out, problem, result, distinctRoutes(problem, result));
}

} // namespace paretoscope
