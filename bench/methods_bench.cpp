// Compares the methods on generated problems, and prints the tables of docs/performance.md.
// usage: methods_bench integers|benders|integer-master

#include "bench/families.h"
#include "core/decide/comparison.h"
#include "core/solve.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

using namespace paretoscope;

namespace {

struct Family {
    const char* name;
    Program (*make)(int size, unsigned seed);
    int size;
};

struct Variant {
    const char* name;
    Settings settings;
};

constexpr double timeLimit = 10;

/// Each cell is of the run, among three seeds, that took the median time. False if some methods disagree.
bool printTable(const std::vector<Family>& families, const std::vector<Variant>& variants,
                std::string (*workOf)(const Stats&)) {
    std::string rule = "|---|";
    fmt::print("| |");
    for (const Family& family : families) {
        fmt::print(" {} |", family.name);
        rule += "---|";
    }
    fmt::print("\n{}\n", rule);
    bool allAgree = true;
    for (const Variant& variant : variants) {
        fmt::print("| {} |", variant.name);
        for (const Family& family : families) {
            std::vector<Stats> runs;
            for (const unsigned seed : {1, 2, 3}) {
                const Problem problem = family.make(family.size, seed);
                Settings settings = variant.settings;
                settings.timeLimit = timeLimit;
                settings.keepSolutions = false;
                const Result result = solve(problem, {}, settings);
                allAgree = allAgree && (result.status == Status::partial ||
                                        agree(result, solve(problem, {}, {.keepSolutions = false})));
                runs.push_back(result.stats);
            }
            std::ranges::sort(runs, {}, &Stats::seconds);
            fmt::print(" {} |", runs[1].seconds >= timeLimit
                                    ? fmt::format("over {} s", timeLimit)
                                    : fmt::format("{:.3f} s{}", runs[1].seconds, workOf(runs[1])));
        }
        fmt::print("\n");
        std::fflush(stdout);
    }
    return allAgree;
}

bool compareIntegerMethods() {
    using Order = Branching::Order;
    using Rule = Branching::WeightRule;
    const auto tree = [](Branching settings) {
        return Settings{.method = settings.cuts.any() ? "branch-and-cut" : "branch-and-bound", .branching = settings};
    };
    return printTable({{"knapsack, 50 items", knapsackProblem, 50},
                       {"covering, 200 × 40", coveringProblem, 200},
                       {"assignment, 20 × 20", assignmentProblem, 20},
                       {"location, 8 × 24", locationProblem, 8}},
                      {{"`branch-and-bound`", tree({})},
                       {"… without Pareto branching", tree({Order::depth, false})},
                       {"… breadth first", tree({Order::breadth})},
                       {"… at random", tree({Order::random})},
                       {"… 3 weights, dichotomic", tree({.weights = 3})},
                       {"`branch-and-cut`, cover", tree({.cuts = {.cover = true}})},
                       {"… without Pareto branching", tree({Order::depth, false, {true}})},
                       {"`branch-and-cut`, solver", tree({.cuts = {.solver = true}})},
                       {"`branch-and-cut`, both", tree({Order::depth, true, {true, true}})},
                       {"… 3 weights, dichotomic", tree({Order::depth, true, {true, true}, 3, Rule::dichotomic})},
                       {"… 3 weights, even", tree({Order::depth, true, {true, true}, 3, Rule::even})},
                       {"… 3 weights, chordal", tree({Order::depth, true, {true, true}, 3, Rule::chordal})},
                       {"`cut-and-branch`", {.method = "cut-and-branch"}},
                       {"`epsilon`", {.method = "epsilon"}},
                       {"`auto`", {}}},
                      [](const Stats& stats) { return fmt::format(", {}", stats.nodes); });
}

bool compareDecompositions() {
    return printTable({{"transport, 15 × 15", transportProblem, 15},
                       {"portfolio, 50 assets", portfolioProblem, 50},
                       {"knapsacks, 10 × 40 items", multipleKnapsackProblem, 40},
                       {"200 scenarios", scenarioProblem, 200},
                       {"2,000 scenarios", scenarioProblem, 2000}},
                      {{"`benders`", {.method = "benders"}},
                       {"`dichotomic-benders`", {.method = "dichotomic-benders"}},
                       {"`simplex`", {.method = "simplex"}},
                       {"`dichotomy`", {.method = "dichotomy"}},
                       {"`weight-space`", {.method = "weight-space"}}},
                      [](const Stats& stats) {
                          return stats.nodes == 0 ? std::string()
                                                  : fmt::format(", {}, {} + {}", stats.nodes, stats.optimalityCuts,
                                                                stats.feasibilityCuts);
                      });
}

Program wholeTransportProblem(int side, unsigned seed) {
    Program program = transportProblem(side, seed);
    for (Variable& variable : program.variables)
        variable.integer = variable.name.starts_with('y');
    return program;
}

/// Each plant comes in units of 25.
Program wholeScenarioProblem(int scenarios, unsigned seed) {
    Program program = scenarioProblem(scenarios, seed);
    const auto count = [&](std::vector<Term>& terms) {
        for (Term& term : terms)
            if (Variable& variable = program.variables[term.variable]; variable.name.starts_with('y'))
                std::tie(variable.integer, variable.upper, term.coefficient) =
                    std::tuple(true, 8, 25 * term.coefficient);
    };
    for (Row& row : program.rows)
        count(row.terms);
    for (LinearObjective& objective : program.objectives)
        count(objective.terms);
    return program;
}

bool compareIntegerMasters() {
    return printTable({{"fixed-charge transport, 4 × 4", wholeTransportProblem, 4},
                       {"… 5 × 5", wholeTransportProblem, 5},
                       {"whole plants, 100 scenarios", wholeScenarioProblem, 100},
                       {"… 500 scenarios", wholeScenarioProblem, 500}},
                      {{"`benders`", {.method = "benders"}},
                       {"`segment-tree`", {.method = "segment-tree"}},
                       {"`boxes`", {.method = "boxes"}}},
                      [](const Stats& stats) { return fmt::format(", {}", stats.nodes); });
}

} // namespace

int main(int argc, char** argv) {
    const std::map<std::string_view, bool (*)()> tables{{"integers", compareIntegerMethods},
                                                        {"benders", compareDecompositions},
                                                        {"integer-master", compareIntegerMasters}};
    const auto table = tables.find(argc == 2 ? argv[1] : "");
    if (table == tables.end()) {
        fmt::print(stderr, "usage: methods_bench integers|benders|integer-master\n");
        return 2;
    }
    if (table->second())
        return 0;
    fmt::print(stderr, "The methods disagree.\n");
    return 1;
}
