#include "app/shared_options.h"

#include <CLI/CLI.hpp>

namespace paretoscope {
namespace {

void addFormatOption(CLI::App& app, std::string& format, const std::string& help) {
    app.add_option("--format", format, help)
        ->check(CLI::IsMember({"table", "json", "csv", "tidy"}))
        ->option_text("table|json|csv|tidy");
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

    const std::optional<int> status = parse(app, argc, argv);
    using Command = CliOptions::Command;
    options.command = convert.parsed()  ? Command::convert
                      : verify.parsed() ? Command::verify
                      : merge.parsed()  ? Command::merge
                                        : Command::solve;
    if (options.format.empty())
        options.format = merge.parsed() || overrides.sets("part") ? "json" : "table";
    return status;
}

} // namespace paretoscope
