#include "bench/contest.h"

#include "bench/process.h"
#include "core/io/formats.h"
#include "core/kinds/kinds.h"
#include "core/model/dice.h"
#include "core/solve.h"

#include <fmt/format.h>
#include <fmt/os.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstring>
#include <functional>
#include <numeric>
#include <sstream>

namespace paretoscope {
namespace {

using Points = std::vector<std::vector<double>>;

/// The first `count` numbers after `mark` in each line that starts with it, sorted.
Points pointsIn(std::string text, std::string_view mark, std::size_t count) {
    std::ranges::replace(text, ',', ' ');
    std::ranges::replace(text, ';', ' ');
    Points points;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        if (!line.starts_with(mark))
            continue;
        std::istringstream fields(line.substr(mark.size()));
        for (double& value : points.emplace_back(count))
            fields >> value;
    }
    std::ranges::sort(points);
    return points;
}

bool hasSamePoints(const Points& ours, const std::string& output) {
    return ours == pointsIn(output, "", 2);
}

/// For peers whose continuous variables hold only to their tolerances.
bool hasNearlySamePoints(const Points& ours, const std::string& output) {
    return std::ranges::equal(ours, pointsIn(output, "", 2), [](const auto& a, const auto& b) {
        return std::ranges::equal(a, b, [](double x, double y) { return std::abs(x - y) <= 1e-8 * std::abs(x); });
    });
}

/// From reading the file to the first report that has a point, which is when the window draws one.
double secondsToFirstPoint(const std::string& path) {
    const auto start = std::chrono::steady_clock::now();
    const auto elapsed = [&] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    std::optional<double> first;
    std::stop_source stop;
    const Observer observer = [&](const Result& soFar, std::optional<double>) {
        if (!soFar.frontier.points.empty() && stop.request_stop())
            first = elapsed();
    };
    solve(readFiles({path}).problem, {}, {}, observer, stop.get_token());
    return first.value_or(elapsed());
}

/// Bensolve and inner leave out vertices that lie within their tolerance of the rest, so the best weighted sums are
/// compared.
bool hasSameHull(const Points& ours, const Points& theirs, const Program& program) {
    Dice dice(1);
    for (int trial = 0; trial < 1000; ++trial) {
        std::vector<double> weights;
        for (const LinearObjective& objective : program.objectives)
            weights.push_back(signOf(objective.sense) * std::exp2(dice.between(-800, 0) / 100.0));
        double size = 1;
        const auto least = [&](const Points& points) {
            double best = infinity;
            for (const std::vector<double>& point : points) {
                best = std::min(best, std::inner_product(point.begin(), point.end(), weights.begin(), 0.0));
                size = std::max(size, std::abs(point[0] * weights[0]));
            }
            return best;
        };
        if (const double gap = std::abs(least(ours) - least(theirs)); !(gap <= 1e-6 * size))
            return false;
    }
    return true;
}

std::string cellOf(const Measurement& run) {
    return run.finished ? fmt::format("{:.3g} s, {:.0f} MB", run.seconds, run.megabytes)
                        : fmt::format("failed, or over {} s", Measurement::mostSeconds);
}

} // namespace

struct Contest::Peer {
    std::string name;
    Command command;
    std::function<bool(const Points& ours, const std::string& output)> agrees = hasSamePoints;
};

Contest::Contest(const std::string& title) {
    fmt::print("\n## {}\n\n| problem | points | Paretoscope | peer | it took | its time ÷ ours | same frontier |\n"
               "|---|---|---|---|---|---|---|\n",
               title);
}

void Contest::raceRoutes(const std::string& name, const PlainNetwork& network) {
    const auto write = [](const std::string& path, const std::string& text) {
        fmt::output_file(path).print("{}", text);
    };
    write("routes.gr", network.asDimacs());
    const std::string from = std::to_string(network.source + 1);
    const std::string to = std::to_string(network.target + 1);
    const std::string fromZero = std::to_string(network.source);
    const std::string toZero = std::to_string(network.target);
    std::vector<Peer> peers;
    if (hasPeers && network.objectiveCount() == 2) {
        write("routes.xy", network.asXyGraph());
        // It prints the ends of the frontier and the number of routes, and no other costs.
        const auto hasSameEndsAndCount = [](const Points& ours, const std::string& output) {
            const std::string figures = output.substr(output.find("routes") + std::strlen("routes"));
            const std::vector<double> row = pointsIn(figures, "", 7).back();
            return std::vector(row.begin() + 2, row.end()) == std::vector{ours.front()[0], ours.back()[0],
                                                                          ours.back()[1], ours.front()[1],
                                                                          static_cast<double>(ours.size())};
        };
        peers.push_back({"BOBA*",
                         {"roadhog", "--alg", "BOBA", "--zero", "--input", "routes.xy", "--start", from, "--goal", to},
                         hasSameEndsAndCount});
        if (constexpr int mostNodesForBoost = 2500; network.nodeCount <= mostNodesForBoost) {
            write("routes.txt", network.asList());
            peers.push_back({"Boost", {PEERS "/boost_routes", "routes.txt", from, to}});
        }
    } else if (hasPeers) {
        write("from-zero.gr", network.asDimacs(0));
        for (const std::size_t k : {0, 1, 2})
            write(fmt::format("cost{}.gr", k), network.withOnlyCost(k).asDimacs(0));
        // It prints the number of routes, and no costs.
        const auto hasSameCount = [](const Points& ours, const std::string& output) {
            return pointsIn(output, "T-MDA from-zero.gr", 5).at(0)[4] == static_cast<double>(ours.size());
        };
        const auto hasSameLog = [&](const Points& ours, const std::string&) {
            return ours == pointsIn(readBytes(fmt::format("log/{}_{}.txt", fromZero, toZero)), "[", 3);
        };
        peers = {{"T-MDA", {"labelSettingMosp.o", "from-zero.gr", fromZero, toZero, "MDA"}, hasSameCount},
                 {"LTMOA*",
                  {"mohs", "-m", "cost0.gr", "cost1.gr", "cost2.gr", "-s", fromZero, "-g", toZero, "-a", "LTMOAR", "-o",
                   "/dev/null", "--logsolutions", "log"},
                  hasSameLog}};
    }
    compare(name,
            {"routes.gr", "--from", from, "--to", to, "--objectives",
             network.objectiveCount() == 2 ? "cost1,cost2" : "cost1,cost2,cost3"},
            peers);
}

void Contest::race(const std::string& name, const PlainNetwork& network) {
    if (network.supplies.empty())
        return raceRoutes(name, network);
    fmt::output_file("flow.min").print("{}", network.asDimacs());
    constexpr int mostNodesForDichotomy = 2048;
    const auto hasSameStart = [](const Points& ours, const std::string& output) {
        return !ours.empty() && Points{{ours[0][0]}} == pointsIn(output, "", 1);
    };
    compare(name, {"flow.min"},
            {network.nodeCount <= mostNodesForDichotomy
                 ? Peer{"LEMON, dichotomy", {PEERS "/lemon_flow", "dichotomy", "flow.min"}}
                 : Peer{"LEMON, one solve", {PEERS "/lemon_flow", "once", "flow.min"}, hasSameStart}});
}

void Contest::race(const std::string& name, const Program& program, std::string path) {
    if (path.empty())
        saveProject(path = "program.mop", {program});
    const Problem problem = program;
    const Domain domain = resolve(problem, {}).domain;
    if (!hasPeers) {
        compare(name, {path}, {});
        return;
    }
    if (!gap.empty() || domain == Domain::mixed)
        return raceOneSolve(name, path);
    if (domain == Domain::integer) {
        std::vector<Peer> peers{{"HiGHS, ε-constraint", {PEERS "/highs_peer", "epsilon", path}, hasNearlySamePoints}};
        if (hasGlpk)
            peers.push_back({"GLPK, ε-constraint", {PEERS "/glpk_epsilon", path}});
        compare(name, {path}, peers);
        return;
    }
    // VLP has no constants and only one sense.
    Program plain = program;
    for (LinearObjective& objective : plain.objectives) {
        for (Term& term : objective.terms)
            term.coefficient *= signOf(objective.sense);
        objective = {objective.name, Sense::minimise, objective.terms};
    }
    saveProject("program.vlp", {plain});
    const auto agrees = [&](const Points& ours, Points theirs) {
        for (std::vector<double>& point : theirs)
            for (std::size_t k = 0; k < point.size(); ++k)
                point[k] = signOf(program.objectives[k].sense) * point[k] + program.objectives[k].constant;
        return hasSameHull(ours, theirs, program);
    };
    const std::size_t count = program.objectives.size();
    std::vector<Peer> peers;
    if (count <= 3)
        peers.push_back({"Bensolve", {"bensolve", "program.vlp"}, [&](const Points& ours, const std::string&) {
                             return agrees(ours, pointsIn(readBytes("program_img_p.sol"), "1 ", count));
                         }});
    if (count >= 3)
        peers.push_back({"inner",
                         {"innerth", "program.vlp", "-q", "-y-", "--PrintVertices=2", "--VertexAsFraction=0"},
                         [&](const Points& ours, const std::string& output) {
                             return agrees(ours, pointsIn(output, "V ", count));
                         }});
    compare(name, {path}, peers);
}

void Contest::raceOneSolve(const std::string& name, const std::string& path) {
    const auto hasSameEnd = [&](const Points& ours, const std::string& output) {
        const double best = pointsIn(output, "", 1).at(0)[0];
        const double allowed =
            (gap.empty() ? 0 : std::stod(gap)) * (ours.back()[0] - ours.front()[0]) + 1e-6 * std::abs(best);
        return std::min(std::abs(ours.front()[0] - best), std::abs(ours.back()[0] - best)) <= allowed;
    };
    const std::optional<double> theirs =
        compare(name, {path, "--gap", gap}, {{"HiGHS, one solve", {PEERS "/highs_peer", "once", path}, hasSameEnd}});
    std::array<double, 3> seconds{};
    std::ranges::generate(seconds, [&] { return secondsToFirstPoint(path); });
    std::ranges::sort(seconds);
    fmt::print("| … its first point | 1 | {:.3g} s | | | {:.3g} | |\n", seconds[1], theirs.value_or(0) / seconds[1]);
}

std::optional<double> Contest::compare(const std::string& name, const Command& arguments,
                                       const std::vector<Peer>& peers) {
    Command command{COMMAND_LINE, "solve", "--format", "csv", "--no-solutions"};
    command.insert(command.end(), arguments.begin(), arguments.end());
    const Measurement ours = measure(command);
    const std::string_view header = std::string_view(ours.output).substr(0, ours.output.find(",lambda_low"));
    Points points = pointsIn(ours.output, "point ", std::ranges::count(header, ','));
    std::ranges::copy(pointsIn(ours.output, "unproven ", std::ranges::count(header, ',')), std::back_inserter(points));
    std::ranges::sort(points);
    std::optional<double> theirSeconds;
    std::vector<double> ratios;
    const std::string start = fmt::format("| {} | {} | {} |", name, points.size(), cellOf(ours));
    allAgree_ = allAgree_ && ours.finished;
    if (!hasPeers)
        fmt::print("{} | | | |\n", start);
    for (const Peer& peer : hasPeers ? peers : std::vector<Peer>()) {
        const bool isThere = isOnPath(peer.command[0]);
        const Measurement theirs = isThere ? measure(peer.command) : Measurement();
        if (!theirs.finished || !ours.finished) {
            fmt::print("{} {} | {} | | |\n", start, peer.name, isThere ? cellOf(theirs) : "not installed");
            continue;
        }
        theirSeconds = theirs.seconds;
        const bool agrees = peer.agrees(points, theirs.output);
        allAgree_ = allAgree_ && agrees;
        ratios_[peer.name].push_back(ratios.emplace_back(theirs.seconds / ours.seconds));
        fmt::print("{} {} | {} | {:.3g} | {} |\n", start, peer.name, cellOf(theirs), ratios_[peer.name].back(),
                   agrees ? "yes" : "NO");
    }
    if (ratios.size() > 1)
        ratios_["The fastest peer"].push_back(std::ranges::min(ratios));
    std::fflush(stdout);
    return theirSeconds;
}

bool Contest::finish() const {
    for (const auto& [peer, ratios] : ratios_) {
        double logSum = 0;
        for (const double ratio : ratios)
            logSum += std::log(ratio);
        fmt::print("\n{}: the geometric mean is {:.3g}, the lowest {:.3g}.\n", peer,
                   std::exp(logSum / static_cast<double>(ratios.size())), std::ranges::min(ratios));
    }
    return allAgree_;
}

} // namespace paretoscope
