#include "bench/process.h"

#include "core/io/text/text_file.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <optional>

namespace paretoscope {
namespace {

constexpr const char* outputFile = "output.txt";

/// The seconds that it took, or nothing if it failed.
std::optional<double> runOnce(Command command) {
    std::vector<char*> arguments(command.size() + 1);
    std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, outputFile, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    const auto start = std::chrono::steady_clock::now();
    pid_t child = 0;
    int status = 1;
    if (posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ) == 0)
        waitpid(child, &status, 0);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    posix_spawn_file_actions_destroy(&actions);
    return status == 0 ? std::optional(taken.count()) : std::nullopt;
}

} // namespace

Measurement measure(const Command& command) {
    // A child of this process would have our own peak counted as its own; GNU time is too small to matter.
    Command watched{"timeout", std::to_string(Measurement::mostSeconds), "time", "-f", "%M", "-o", "peak.txt"};
    watched.insert(watched.end(), command.begin(), command.end());
    const std::optional<double> first = runOnce(watched);
    if (!first)
        return {};
    Measurement result{true, 0, std::stod(readBytes("peak.txt")) / 1024, readBytes(outputFile)};
    std::vector<double> times{*first};
    for (const std::size_t runs = *first < 0.3 ? 9 : *first < 4 ? 3 : 1; times.size() < runs;)
        times.push_back(runOnce(command).value_or(Measurement::mostSeconds));
    std::ranges::sort(times);
    result.seconds = times[times.size() / 2];
    return result;
}

bool isOnPath(const std::string& program) {
    return runOnce({"sh", "-c", "command -v \"$0\"", program}).has_value();
}

} // namespace paretoscope
