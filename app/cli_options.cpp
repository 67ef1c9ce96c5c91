#include "app/shared_options.h"
#include "core/question/flag_values.h"

#include <CLI/CLI.hpp>

namespace paretoscope {
namespace {

void addFormatOption(CLI::App& app, std::string& format, const std::string& help) {
    app.add_option("--format", format, help)
        ->check(CLI::IsMember({"table", "json", "csv", "tidy"}))
        ->option_text("table|json|csv|tidy");
}

template <class Choice>
CLI::Option* addWordOption(CLI::App& app, const std::string& flag, std::span<const ExerciseWords> words, Choice& choice,
                           const std::string& help) {
    std::vector<std::string> names;
    for (const ExerciseWords& word : words)
        names.emplace_back(word.name);
    const auto take = [names, &choice](const std::string& name) {
        choice = static_cast<Choice>(std::ranges::find(names, name) - names.begin());
    };
    return app.add_option_function<std::string>(flag, take, help)
        ->check(CLI::IsMember(names))
        ->option_text(joinedByBars(names));
}

void defineFailures(CLI::App& failures, CliOptions& options) {
    addProblemOptions(failures, options.problem);
    failures.get_option("FILE")->required();
    failures
        .add_option_function<std::string>(
            "--of", [&](const std::string& items) { options.failing = items == "nodes" ? Owner::nodes : Owner::arcs; },
            "What is lost, one at a time; arcs by default")
        ->check(CLI::IsMember({"arcs", "nodes"}))
        ->option_text("arcs|nodes");
    failures.add_option("--point", options.point, "Rank by the loss to this point, not to the whole frontier")
        ->check(CLI::PositiveNumber)
        ->option_text("N");
    failures.add_option("--format", options.format, "How to print the ranking; a table by default")
        ->check(CLI::IsMember({"table", "json", "csv"}))
        ->option_text("table|json|csv");
    addFlag(failures, flagNamed("time-limit"), options.problem.overrides)
        ->description("Give each frontier at most S seconds");
    for (const char* flag : {"memory-limit", "threads"})
        addFlag(failures, flagNamed(flag), options.problem.overrides);
    failures.footer("Exit status: 0 for a ranking, 2 for bad input, 3 if some frontier was stopped early.");
}

void defineExercises(CLI::App& exercises, CliOptions& options) {
    addWordOption(exercises, "--kind", exerciseKinds(), options.kind, "What they practise")->required();
    addWordOption(exercises, "--difficulty", difficulties(), options.difficulty, "medium by default");
    exercises.add_option("--count", options.count, "How many; 1 by default")
        ->check(CLI::Range(1, mostExercises))
        ->option_text("N");
    exercises.add_option("--seed", options.seed, "The number of the first; a number always gives the same problem")
        ->check(CLI::Range(0, std::numeric_limits<int>::max() - mostExercises))
        ->option_text("S");
    exercises.add_option("--output", options.output, "The folder to write to, which is made if need be")
        ->required()
        ->check([](const std::string& name) { return name.empty() ? "needs a name" : ""; })
        ->option_text("FOLDER");
    for (const char* flag : {"start", "tableau", "slacks", "first-plan"})
        addFlag(exercises, flagNamed(flag), options.problem.overrides);
    exercises.footer(
        "For the worksheets and their keys:\n  paretoscope FOLDER --view homework --export worksheets.pdf");
}

void defineSolve(CLI::App& solve, CliOptions& options) {
    addProblemOptions(solve, options.problem);
    solve.get_option("FILE")->required();
    addFormatOption(
        solve, options.format,
        "How to print the result; a table by default, and JSON for a part.\ntidy is CSV with a row for each value");
    solve.add_option("--trace", options.tracePath, "Write each step of the method, one JSON object a line")
        ->option_text("FILE");
    addFlags(solve, FlagSpec::Group::run, options.problem.overrides);
    solve.footer(methodsAndFormats() + R"(
Examples:
  paretoscope-cli solve links.csv --from Kiel --to Rome --objectives cost,delay
  paretoscope-cli solve arcs.csv nodes.csv --objectives cost,co2 --format json
  paretoscope-cli solve plan.lp

Exit status: 0 for an answer (infeasible and unbounded are answers), 1 for an internal failure,
2 for bad input or usage, 3 when stopped early by Ctrl-C, the time limit or the memory limit.)");
}

void defineConvert(CLI::App& convert, CliOptions& options) {
    addProblemOptions(convert, options.problem);
    convert.get_option("FILE")->required();
    convert.add_option("--output", options.output, "The file to write; its extension picks the format")
        ->required()
        ->check([](const std::string& name) { return name.empty() ? "needs a name" : ""; })
        ->option_text("FILE");

    convert.add_flag("--dual", options.writesDual, "Write the dual of a program with one objective");
}

void defineVerify(CLI::App& verify, CliOptions& options) {
    addProblemOptions(verify, options.problem);
    verify.get_option("FILE")->required();
    verify.add_option("--result", options.result, "What solve --format json wrote")
        ->required()
        ->check([](const std::string& name) { return name.empty() ? "needs a name" : ""; })
        ->option_text("FILE");
    addFlag(verify, flagNamed("time-limit"), options.problem.overrides)
        ->description("Stop after S seconds with what is proved");
    addFlag(verify, flagNamed("memory-limit"), options.problem.overrides);
    verify.footer(
        "Exit status: 0 if no fault was found, 1 if the result is wrong, 2 for bad input, 3 when stopped early.");
}

void defineMerge(CLI::App& merge, CliOptions& options) {
    merge.add_option("RESULT", options.parts, "The parts, in any order")->required()->option_text("...");
    addFormatOption(merge, options.format, "JSON by default; the others leave out the solutions");
    merge.footer("Exit status: 0 if every part is there and complete, 3 if not, 2 for bad input.");
}

} // namespace

std::optional<int> parseOptions(int argc, const char* const* argv, CliOptions& options) {
    CLI::App app("Finds the exact efficient frontier of a network or a linear program.", "paretoscope-cli");
    app.require_subcommand(1);
    app.footer("Run paretoscope-cli solve --help for the flags, methods and formats.");
    using Command = CliOptions::Command;
    // Only the command that is named gets its flags. Setting up all of them takes longer than many a solve.
    const auto add = [&](Command command, const char* name, const char* help, void (*define)(CLI::App&, CliOptions&)) {
        CLI::App* subcommand = app.add_subcommand(name, help);
        subcommand->preparse_callback([&options, command, define, subcommand](std::size_t) {
            options.command = command;
            define(*subcommand, options);
        });
    };
    add(Command::solve, "solve", "Print the frontier and the solution behind each point", defineSolve);
    add(Command::convert, "convert", "Write the problem as a .pscope project, or in another format", defineConvert);
    add(Command::verify, "verify", "Check a result without the method that made it", defineVerify);
    add(Command::merge, "merge", "Join the results of solve --part into one", defineMerge);
    add(Command::failures, "failures", "Rank a network's arcs or nodes by what losing each does", defineFailures);
    add(Command::exercises, "exercises", "Write a set of problems to do by hand, a project for each", defineExercises);

    const std::optional<int> status = parse(app, argc, argv);
    if (options.format.empty())
        options.format = options.command == Command::merge || options.problem.overrides.sets("part") ? "json" : "table";
    return status;
}

} // namespace paretoscope
