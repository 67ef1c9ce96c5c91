#include "app/options.h"
#include "core/frontier/gap.h"
#include "core/io/results/sensitivity_text.h"
#include "core/model/failure.h"
#include "core/model/names.h"
#include "core/question/fingerprint.h"
#include "core/results/commands.h"
#include "core/results/merger.h"
#include "core/results/outage_report.h"
#include "core/solve.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <thread>
#include <utility>

using namespace paretoscope;

namespace {

/// Turns Ctrl-C into a request to stop for as long as it lives.
class InterruptWatch {
public:
    InterruptWatch() {
        sigemptyset(&signals_);
        sigaddset(&signals_, SIGINT);
        sigaddset(&signals_, SIGTERM);
        pthread_sigmask(SIG_BLOCK, &signals_, nullptr);
        waiter_ = std::thread([this] {
            int signal = 0;
            sigwait(&signals_, &signal);
            stop_.request_stop();
        });
    }
    ~InterruptWatch() {
        pthread_kill(waiter_.native_handle(), SIGINT);
        waiter_.join();
        pthread_sigmask(SIG_UNBLOCK, &signals_, nullptr);
    }
    InterruptWatch(const InterruptWatch&) = delete;
    InterruptWatch& operator=(const InterruptWatch&) = delete;

    std::stop_token token() const { return stop_.get_token(); }

private:
    sigset_t signals_{};
    std::stop_source stop_;
    std::thread waiter_;
};

Result solveWithProgress(const Problem& problem, const Request& request) {
    constexpr double secondsBeforeProgress = 0.5;
    constexpr const char* clearLine = "\r\033[K";
    bool shown = false;
    const Observer showProgress = [&](const Result& soFar, std::optional<double> progress) {
        if (soFar.stats.seconds < secondsBeforeProgress)
            return;
        shown = true;
        std::cerr << fmt::format("{}{:.0f} s, points so far: {}{} (Ctrl-C stops and prints them)", clearLine,
                                 soFar.stats.seconds, soFar.frontier.pointCount(),
                                 soFar.gap  ? fmt::format(", within {} %", asPercentage(soFar.gap->share))
                                 : progress ? fmt::format(", about {:.0f} %", 100 * *progress)
                                            : "");
    };
    const InterruptWatch interrupt;
    Result result = solve(problem, request.question, request.settings,
                          isatty(STDERR_FILENO) ? showProgress : Observer(), interrupt.token());
    std::cerr << (shown ? clearLine : "");
    return result;
}

LoadedProblem load(const ProblemOptions& options) {
    if (!options.reading.demands.empty() && (options.overrides.sets("from") || options.overrides.sets("to")))
        fail(Code::badQuestion, {},
             Core::tr("demands have their own origins and destinations, so the question takes no ends"));
    ReadOptions reading = options.reading;
    const Request given = options.overrides.appliedTo({});
    reading.map.keptNodes = given.question.nodesNamed();
    reading.model.timeLimit = given.settings.timeLimit;
    reading.model.memoryLimit = given.settings.memoryLimit;
    LoadedProblem loaded = readFiles(options.files, reading);
    loaded.request = options.overrides.appliedTo(loaded.request);
    std::ranges::for_each(std::exchange(loaded.notes, {}), printMessage);
    return loaded;
}

int exercisesCommand(const CliOptions& options) {
    std::error_code ignored; // writing the first file says what is wrong
    std::filesystem::create_directories(options.output, ignored);
    for (int number = options.seed; number < options.seed + options.count; ++number) {
        Project exercise = makeExercise(options.kind, options.difficulty, number);
        exercise.request = options.problem.overrides.appliedTo(exercise.request);
        const std::string path =
            std::filesystem::path(options.output) / exerciseFileName(options.kind, options.difficulty, number);
        saveProject(path, exercise);
        std::cout << path << '\n';
    }
    return answered;
}

int convertCommand(const CliOptions& options) {
    LoadedProblem loaded = load(options.problem);
    checkNames(loaded.problem, options.problem.overrides.appliedTo({}).question);
    std::ranges::for_each(
        convertProject(options.output, options.writesDual
                                           ? Project{dualOfQuestion(loaded.problem, loaded.request.question)}
                                           : std::move(loaded)),
        printMessage);
    return answered;
}

int verifyCommand(const CliOptions& options) {
    LoadedProblem loaded = load(options.problem);
    const ResultFile result(decodeText(options.result, readBytes(options.result), loaded.notes));
    loaded.request = options.problem.overrides.appliedTo(requestToVerify(result, loaded.request));
    const Result claims = result.claims(loaded.problem, loaded.request.question);
    const InterruptWatch interrupt;
    const Verdict verdict =
        verify(loaded.problem, loaded.request.question, claims, loaded.request.settings, interrupt.token());
    for (const auto& [label, list] :
         {std::pair{"proved", &verdict.proved}, {"not proved", &verdict.unproved}, {"WRONG", &verdict.faults}})
        for (const Message& message : *list)
            std::cout << label << ": " << english(message) << '\n';
    finishWriting();
    if (verdict.faults.empty())
        return std::ranges::count(verdict.unproved, Code::stopped, &Message::code) > 0 ? stoppedEarly : answered;
    std::cerr << options.result << ": the result is wrong: " << english(verdict.faults[0]) << '\n';
    return wrongResult;
}

int failuresCommand(const CliOptions& options) {
    LoadedProblem loaded = load(options.problem);
    requireOutages(loaded.problem);
    const Result today = solveWithProgress(loaded.problem, loaded.request);
    std::ranges::for_each(today.messages, printMessage);
    if (today.status == Status::partial)
        return stoppedEarly;
    const OutageStudy study(loaded.problem, loaded.request, today, options.failing);
    const std::vector<Outage> outages = rankedOutages(
        study, options.point ? std::optional(*options.point - 1) : std::nullopt, InterruptWatch().token());
    (options.format == "json"  ? writeOutagesJson
     : options.format == "csv" ? writeOutagesCsv
                               : writeOutagesTable)(std::cout, study, outages);
    return std::ranges::count(outages, Outage::Effect::unknown, &Outage::effect) > 0 ? stoppedEarly : answered;
}

int mergeCommand(const CliOptions& options) {
    Merger merger;
    for (const std::string& path : options.parts) {
        merger.add(path, readBytes(path));
        std::ranges::for_each(std::exchange(merger.notes, {}), printMessage);
    }
    auto [result, solutions, origin] = merger.merged();
    if (options.format == "json") {
        rewriteResultJson(std::cout, result, solutions, origin);
    } else {
        result.solutions.areKept = false;
        writeResultText(std::cout, options.format, {}, result, {});
    }
    finishWriting();
    std::ranges::for_each(result.messages, printMessage);
    return result.status == Status::partial ? stoppedEarly : answered;
}

Origin originOf(const LoadedProblem& loaded, const std::vector<std::string>& paths) {
    Origin origin{loaded.request, fingerprintOf(loaded.problem, loaded.request.question)};
    if (loaded.request.settings.part)
        for (const std::string& path : paths)
            origin.files.push_back(std::filesystem::path(path).filename());
    return origin;
}

int solveCommand(const CliOptions& options) {
    LoadedProblem loaded = load(options.problem);
    loaded.request.settings.recordSteps = !options.tracePath.empty();
    const Settings& settings = loaded.request.settings;
    // A slip should show before the solving.
    if (settings.prices)
        checkPricesFor(loaded.problem, loaded.request.question, settings.keepSolutions);
    if (!settings.vary.empty())
        static_cast<void>(Variation(loaded.problem, loaded.request));
    const Result result = solveWithProgress(loaded.problem, loaded.request);
    if (options.format == "json")
        writeResultJson(std::cout, loaded.problem, result, originOf(loaded, options.problem.files));
    else
        writeResultText(std::cout, options.format, loaded.problem, result, loaded.request);
    if (settings.distinct &&
        (result.kind != Kind::routes || !settings.keepSolutions || !isOneOf(options.format, {"table", "json"})))
        printMessage(makeMessage(Code::warning, {},
                                 Core::tr("only single routes are singled out as distinct, in the table and in JSON")));
    if (!isOneOf(options.format, {"table", "json"}) && (settings.prices || !settings.vary.empty()))
        printMessage(makeMessage(Code::warning, {},
                                 Core::tr("prices and variations are written only in the table and in JSON")));
    finishWriting();
    if (loaded.request.settings.recordSteps) {
        // Not atomically, since a pipe or a device is a fair place for it.
        std::ofstream trace(options.tracePath);
        writeTrace(trace, loaded.problem, result);
        if (!trace.flush())
            fail(Code::fileAccess, {options.tracePath}, Core::tr("cannot write the trace"));
    }
    std::ranges::for_each(result.messages, printMessage);
    const bool isDone = result.coverage ? result.coverage->isComplete : result.status != Status::partial;
    return isDone ? answered : stoppedEarly;
}

} // namespace

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    int status = answered;
    const std::optional<Message> failure = failureOf([&] {
        CliOptions options;
        const std::optional<int> early = parseOptions(argc, argv, options);
        using Command = CliOptions::Command;
        status = early                                   ? *early
                 : options.command == Command::convert   ? convertCommand(options)
                 : options.command == Command::verify    ? verifyCommand(options)
                 : options.command == Command::merge     ? mergeCommand(options)
                 : options.command == Command::exercises ? exercisesCommand(options)
                 : options.command == Command::failures  ? failuresCommand(options)
                                                         : solveCommand(options);
        finishWriting();
    });
    return failure ? reportFailure(*failure) : status;
}
