// Races the command line against other solvers, whole process against whole process.
// usage: peers_bench [FAMILY...] [--gap=SHARE] [FILE...]

#include "bench/contest.h"
#include "bench/families.h"
#include "core/editing/guess.h"
#include "core/io/formats.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

using namespace paretoscope;

namespace {

template <class Make>
void raceSizes(Contest& contest, std::string_view pattern, Make make, std::initializer_list<int> sizes,
               unsigned seeds = 2) {
    for (const int size : sizes)
        for (unsigned seed = 1; seed <= seeds; ++seed)
            contest.race(fmt::format(fmt::runtime(pattern), size) + fmt::format(", seed {}", seed), make(size, seed));
}

void raceProduction(Contest& contest, int objectives, std::initializer_list<int> sizes) {
    raceSizes(
        contest, fmt::format("{} objectives, {{}} rows", objectives),
        [&](int rows, unsigned seed) { return productionProblem(objectives, rows, seed); }, sizes);
}

struct Family {
    std::string_view name;
    void (*race)(Contest&);
};

constexpr std::array families{
    Family{"flows",
           [](Contest& contest) {
               raceSizes(contest, "NETGEN, {} nodes", netgenLike, {512, 1024, 4096, 16384});
           }},
    Family{"routes",
           [](Contest& contest) {
               raceSizes(contest, "grid, {0} × {0}", randomGrid, {100, 140, 200});
           }},
    Family{"small-routes", [](Contest& contest) { raceSizes(contest, "grid, {0} × {0}", randomGrid, {40}); }},
    Family{"three-routes",
           [](Contest& contest) {
               raceSizes(contest, "three costs, {0} × {0}", threeCostGrid, {20, 26, 32});
           }},
    Family{"integers",
           [](Contest& contest) {
               raceSizes(contest, "knapsack, {} items", knapsackProblem, {60});
               raceSizes(contest, "covering, {} columns", coveringProblem, {200});
               raceSizes(contest, "assignment, {0} × {0}", assignmentProblem, {20});
               raceSizes(contest, "location, {} sites", locationProblem, {8});
           }},
    Family{"hard",
           [](Contest& contest) {
               contest.hasGlpk = false;
               raceSizes(contest, "unit commitment, {} generators", commitmentProblem, {5, 7});
               raceSizes(contest, "a dozen dense rows, {} items", denseBinaryProblem, {30, 40});
           }},
    Family{"mixed",
           [](Contest& contest) {
               raceSizes(contest, "mixed, {} variables", mixedProblem, {80, 160});
           }},
    Family{"gap",
           [](Contest& contest) {
               contest.gap = "0.01";
               raceSizes(contest, "energy, {} hours, within 1 %", energyProblem, {720, 2000}, 1);
           }},
    Family{"three",
           [](Contest& contest) {
               raceProduction(contest, 3, {30, 60});
           }},
    Family{"four",
           [](Contest& contest) {
               raceProduction(contest, 4, {15, 25});
           }},
    Family{"five",
           [](Contest& contest) {
               raceProduction(contest, 5, {10, 15});
           }},
    Family{"three-integers",
           [](Contest& contest) {
               contest.hasPeers = false;
               raceSizes(contest, "three-objective knapsack, {} items", threeObjectiveKnapsack, {70});
               raceSizes(contest, "three-objective assignment, {0} × {0}", threeObjectiveAssignment, {20});
           }},
    Family{"nearly-equal",
           [](Contest& contest) {
               contest.hasPeers = false;
               raceSizes(contest, "nearly equal values, {} items", nearlyEqualKnapsack, {100});
           }},
    Family{"scale",
           [](Contest& contest) {
               contest.hasPeers = false;
               raceSizes(contest, "roads, {} arcs", roadLike, {100'000, 1'000'000}, 1);
               raceSizes(contest, "NETGEN, {} nodes", netgenLike, {8192, 81'920}, 1);
           }},
};

void raceFile(Contest& contest, const std::filesystem::path& path) {
    try {
        LoadedProblem loaded = readFiles({path});
        if (const auto* program = std::get_if<Program>(&loaded.problem))
            return contest.race(path.filename(), *program, path);
        const Question question = completeQuestion(loaded.problem, loaded.request.question);
        contest.race(path.filename(), plainNetworkOf(std::get<Network>(loaded.problem), question));
    } catch (const std::exception& error) {
        fmt::print("| {} | {} | | | | | |\n", path.filename().string(), error.what());
    }
}

} // namespace

int main(int argc, char** argv) {
    std::vector<Family> chosen;
    std::string gap;
    std::vector<std::filesystem::path> files;
    for (const std::string_view word : std::span(argv + 1, argc - 1)) {
        if (word.starts_with("--gap=")) {
            gap = word.substr(word.find('=') + 1);
        } else if (const auto* family = std::ranges::find(families, word, &Family::name); family != families.end()) {
            chosen.push_back(*family);
        } else if (std::filesystem::is_regular_file(word)) {
            files.push_back(std::filesystem::absolute(word));
        } else {
            std::vector<std::string_view> names(families.size());
            std::ranges::transform(families, names.begin(), &Family::name);
            fmt::print(stderr, "“{}” is neither a file nor one of {}\n", word, fmt::join(names, ", "));
            return 2;
        }
    }
    if (argc == 1)
        chosen.assign(families.begin(), families.end());
    std::filesystem::create_directories(WORK_FOLDER);
    std::filesystem::current_path(WORK_FOLDER);
    bool allAgree = true;
    for (const Family& family : chosen) {
        Contest contest{std::string(family.name)};
        family.race(contest);
        allAgree = contest.finish() && allAgree;
    }
    if (!files.empty()) {
        Contest contest("files");
        contest.gap = gap;
        for (const std::filesystem::path& path : files)
            raceFile(contest, path);
        allAgree = contest.finish() && allAgree;
    }
    return allAgree ? 0 : 1;
}
