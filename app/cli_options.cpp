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

CLI::App& addFailures(CLI::App& app, CliOptions& options) {
    CLI::App& failures = *app.add_subcommand("failures", "Rank a network's arcs or nodes by what losing each does");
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
    return failures;
}

CLI::App& addExercises(CLI::App& app, CliOptions& options) {
    CLI::App& exercises = *app.add_subcommand("exercises", "Write a set of problems to do by hand, a project for each");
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
    return exercises;
}

} // namespace

std::optional<int> parseOptions(int argc, const char* const* argv, CliOptions& options) {
    CLI::App app("Finds the exact efficient frontier of a network or a linear program.", "paretoscope-cli");
    app.require_subcommand(1);
    app.footer("Run paretoscope-cli solve --help for the flags, methods and formats.");
    CLI::App& solve = *app.add_subcommand("solve", "Print the frontier and the solution behind each point");
    Overrides& overrides = options.problem.overrides;
    addProblemOptions(solve, options.problem);
    solve.get_option("FILE")->required();
    addFormatOption(
        solve, options.format,
        "How to print the result; a table by default, and JSON for a part.\ntidy is CSV with a row for each value");
    solve.add_option("--trace", options.tracePath, "Write each step of the method, one JSON object a line")
        ->option_text("FILE");
    addFlags(solve, FlagSpec::Group::run, overrides);
    solve.footer(methodsAndFormats() + R"(
Examples:
  paretoscope-cli solve links.csv --from Kiel --to Rome --objectives cost,delay
  paretoscope-cli solve arcs.csv nodes.csv --objectives cost,co2 --format json
  paretoscope-cli solve plan.lp

Exit status: 0 for an answer (infeasible and unbounded are answers), 1 for an internal failure,
2 for bad input or usage, 3 when stopped early by Ctrl-C, the time limit or the memory limit.)");

    CLI::App& convert = *app.add_subcommand("convert", "Write the problem as a .pscope project, or in another format");
    addProblemOptions(convert, options.problem);
    convert.get_option("FILE")->required();
    convert.add_option("--output", options.output, "The file to write; its extension picks the format")
        ->required()
        ->check([](const std::string& name) { return name.empty() ? "needs a name" : ""; })
        ->option_text("FILE");

    convert.add_flag("--dual", options.writesDual, "Write the dual of a program with one objective");

    CLI::App& verify = *app.add_subcommand("verify", "Check a result without the method that made it");
    addProblemOptions(verify, options.problem);
    verify.get_option("FILE")->required();
    verify.add_option("--result", options.result, "What solve --format json wrote")
        ->required()
        ->check([](const std::string& name) { return name.empty() ? "needs a name" : ""; })
        ->option_text("FILE");
    addFlag(verify, flagNamed("time-limit"), overrides)->description("Stop after S seconds with what is proved");
    addFlag(verify, flagNamed("memory-limit"), overrides);
    verify.footer(
        "Exit status: 0 if no fault was found, 1 if the result is wrong, 2 for bad input, 3 when stopped early.");

    CLI::App& merge = *app.add_subcommand("merge", "Join the results of solve --part into one");
    merge.add_option("RESULT", options.parts, "The parts, in any order")->required()->option_text("...");
    addFormatOption(merge, options.format, "JSON by default; the others leave out the solutions");
    merge.footer("Exit status: 0 if every part is there and complete, 3 if not, 2 for bad input.");

    const CLI::App& failures = addFailures(app, options);
    const CLI::App& exercises = addExercises(app, options);

    const std::optional<int> status = parse(app, argc, argv);
    using Command = CliOptions::Command;
    options.command = convert.parsed()     ? Command::convert
                      : verify.parsed()    ? Command::verify
                      : merge.parsed()     ? Command::merge
                      : exercises.parsed() ? Command::exercises
                      : failures.parsed()  ? Command::failures
                                           : Command::solve;
    if (options.format.empty())
        options.format = merge.parsed() || overrides.sets("part") ? "json" : "table";
    return status;
}

} // namespace paretoscope
