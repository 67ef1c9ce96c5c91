// Times a frontier whole and in parts, one thread each, and prints the table of docs/performance.md.

#include "bench/families.h"
#include "bench/plain_network.h"
#include "core/io/formats.h"
#include "core/solve.h"

#include <fmt/core.h>

#include <algorithm>

using namespace paretoscope;

namespace {

/// False if the parts do not add up to the whole.
bool printRow(std::string_view name, const Problem& problem, const Question& question, Settings settings = {}) {
    settings.threads = 1;
    const Result whole = solve(problem, question, settings);
    fmt::print("| {} | {} | {:.2f} |", name, whole.frontier.pointCount(), whole.stats.seconds);
    bool agrees = true;
    for (const int count : {4, 16}) {
        double slowest = 0;
        double total = 0;
        std::vector<Point> points;
        for (int index = 1; index <= count; ++index) {
            settings.part = {index, count};
            const Result solved = solve(problem, question, settings);
            slowest = std::max(slowest, solved.stats.seconds);
            total += solved.stats.seconds;
            points.insert(points.end(), solved.frontier.points.begin(), solved.frontier.points.end());
        }
        agrees = agrees && std::ranges::equal(points, whole.frontier.points, {}, &Point::values, &Point::values);
        fmt::print(" {:.2f}, {:.2f} |", slowest, total);
    }
    fmt::print("\n");
    std::fflush(stdout);
    return agrees;
}

bool printRoutes(std::string_view name, const PlainNetwork& network) {
    return printRow(name, readContents({{"routes.gr", network.asDimacs()}}).problem,
                    {std::to_string(network.source + 1), std::to_string(network.target + 1)});
}

} // namespace

int main() {
    fmt::print("| | points | whole | 4 parts | 16 parts |\n|---|---|---|---|---|\n");
    const std::array agreed{printRoutes("Routes across a grid, 300 × 300", randomGrid(300, 1)),
                            printRoutes("A route on roads of 1,000,000 arcs", roadLike(1'000'000, 1)),
                            printRow("Knapsack, 300 items", knapsackProblem(300, 1), {}),
                            printRow("Assignment, 60 × 60", assignmentProblem(60, 1), {}),
                            printRow("Knapsack, 70 items, by `branch-and-bound`", knapsackProblem(70, 1), {},
                                     {.method = "branch-and-bound"})};
    if (std::ranges::count(agreed, false) == 0)
        return 0;
    fmt::print(stderr, "The parts and the whole disagree.\n");
    return 1;
}
