#include "app/options.h"

#include "core/model/names.h"
#include "core/solve.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <charconv>
#include <iostream>

namespace paretoscope {
namespace {

Decimal parseNumber(const std::string& flag, const std::string& text, const std::string& expected) {
    const std::optional<Decimal> number = Decimal::parse(trimmed(text));
    if (!number)
        throw CLI::ValidationError(flag, fmt::format("expected {}, not “{}”", expected, excerpt(text)));
    return *number;
}

/// At the commas outside brackets, so that a heading such as "cost (€, net)" stays whole.
std::vector<std::string> splitList(const std::string& list) {
    std::vector<std::string> names(1);
    int depth = 0;
    for (const char c : list) {
        depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        if (c == ',' && depth <= 0)
            names.emplace_back();
        else
            names.back() += c;
    }
    return names;
}

Part parsePart(const std::string& text) {
    Part part;
    const char* end = text.data() + text.size();
    const std::from_chars_result index = std::from_chars(text.data(), end, part.index);
    const bool isCut = index.ec == std::errc() && index.ptr != end && *index.ptr == '/';
    if (!isCut || std::from_chars(index.ptr + 1, end, part.count) != std::from_chars_result{end, {}})
        throw CLI::ValidationError("--part", fmt::format("expected something like 3/8, not “{}”", excerpt(text)));
    return part;
}

void addFormatOption(CLI::App& app, std::string& format, const std::string& help) {
    app.add_option("--format", format, help)
        ->check(CLI::IsMember({"table", "json", "csv"}))
        ->option_text("table|json|csv");
}

void addBranchingOptions(CLI::App& app, Branching& settings) {
    const auto addChoice = [&](const std::string& flag, std::span<const std::string_view> names,
                               const std::string& help, const std::function<void(int)>& take) {
        const std::vector<std::string> choices(names.begin(), names.end());
        app.add_option_function<std::string>(
               flag,
               [=](const std::string& text) {
                   take(static_cast<int>(std::ranges::find(choices, text) - choices.begin()));
               },
               help)
            ->check(CLI::IsMember(choices))
            ->option_text(fmt::format("{}", fmt::join(choices, "|")))
            ->group("Branching");
    };
    addChoice("--order", Branching::orderNames, "Which open node comes next",
              [&](int choice) { settings.order = static_cast<Branching::Order>(choice); });
    addChoice("--pareto-branching", std::array<std::string_view, 2>{"on", "off"},
              "One child for each local nadir point in play; on by default",
              [&](int choice) { settings.paretoBranching = choice == 0; });
    const auto takeCuts = [&](const std::string& list) {
        for (const std::string& kind : splitList(list)) {
            if (!isOneOf(trimmed(kind), {"cover", "solver"}))
                throw CLI::ValidationError(
                    "--cuts", fmt::format("expected cover, solver or cover,solver, not “{}”", excerpt(list)));
            (sameName(trimmed(kind), "cover") ? settings.coverCuts : settings.solverCuts) = true;
        }
    };
    app.add_option_function<std::string>("--cuts", takeCuts, "For branch-and-cut; cover by default")
        ->option_text("cover,solver")
        ->group("Branching");
    app.add_option("--weights", settings.weights, "Bound a node below the root by only N weights")
        ->check(CLI::Range(1, Branching::mostWeights))
        ->option_text("N")
        ->group("Branching");
    addChoice("--weight-rule", Branching::weightRuleNames, "How those are chosen",
              [&](int choice) { settings.weightRule = static_cast<Branching::WeightRule>(choice); });
}

void addProblemOptions(CLI::App& app, ProblemOptions& options) {
    Question& question = options.question;
    const auto add = [&](const std::string& flag, const std::string& value, const std::string& help,
                         const std::function<void(const std::string&)>& take) {
        return app.add_option_function<std::string>(flag, take, help)->option_text(value)->group("The question");
    };
    app.add_option("FILE", options.files, "A project, a linear program, or the files of a network")->option_text("...");
    add("--from", "NODE", "Where routes or the flow start, by label or id",
        [&](const std::string& text) { question.from = text; });
    add("--to", "NODE", "Where they end. Without ends, the supplies make it a flow",
        [&](const std::string& text) { question.to = text; });
    add("--amount", "Q", "Send Q units between the ends, splitting as needed",
        [&](const std::string& text) { question.amount = parseNumber("--amount", text, "a number"); });
    add("--objectives", "X,Y,…",
        "Each is [min:|max:]NAME: a program's objective, or a column,\nhops, km, product(COLUMN), bottleneck(COLUMN), "
        "fixed(COLUMN) or flow",
        [&](const std::string& text) { question.objectives = splitList(text); });
    add("--missing", "skip|NUMBER", "Leave out arcs that lack a value, or give them this one",
        [&](const std::string& text) {
            question.missing = sameName(text, "skip") ? Missing::skip : Missing::fill;
            if (question.missing == Missing::fill)
                question.fillValue = parseNumber("--missing", text, "skip or a number");
        });
    app.add_flag("--undirected", question.undirected, "Arcs work both ways")->group("The question");
    app.add_flag("--relax", question.relax, "Let a program's integer variables take any value")->group("The question");
    app.add_flag("--whole", question.whole, "Send flows in whole units")->group("The question");
    app.add_flag("--all-solutions", question.allSolutions,
                 "List every efficient solution; of a continuous problem,\nevery efficient extreme one")
        ->group("The question");
    add("--best", "'max: 2 x - y'",
        "Also find the best efficient solution by this measure:\nof variables, or on a network of columns",
        [&](const std::string& text) { question.best = text; });
    add("--master", "'y*,open_*'", "The master variables of Benders; else a split is suggested",
        [&](const std::string& text) { question.master = splitList(text); });
    add("--method", "M", "auto, or one of the methods below", [&](const std::string& text) { question.method = text; });
    add("--pivot-rule", "dantzig|bland", "Who enters in the first two stages of steps in fractions",
        [&](const std::string& text) { question.pivotRule = text == "bland" ? PivotRule::bland : PivotRule::dantzig; })
        ->check(CLI::IsMember({"dantzig", "bland"}));
    add("--decimal", "point|comma", "The decimal mark of a table in which 1,200 is ambiguous",
        [&](const std::string& text) {
            options.reading.decimalMark = text == "point" ? DecimalMark::point : DecimalMark::comma;
        })
        ->check(CLI::IsMember({"point", "comma"}));
    const auto takeColumns = [&](const std::string& list) {
        for (const std::string& pair : splitList(list)) {
            const std::size_t sign = pair.find('=');
            const std::string role = folded(trimmed(std::string_view(pair).substr(0, sign)));
            if (sign == std::string::npos || !isOneOf(role, {"from", "to", "lower", "capacity"}))
                throw CLI::ValidationError(
                    "--columns",
                    fmt::format("expected from, to, lower or capacity, and = a column, not “{}”", excerpt(pair)));
            options.reading.layout.columns[role] = trimmed(std::string_view(pair).substr(sign + 1));
        }
    };
    CLI::Option* columns =
        add("--columns", "from=A,to=B", "A table's columns, by heading or number; also lower, capacity", takeColumns);
    app.add_flag_callback(
           "--no-headings", [&] { options.reading.layout.hasHeadings = false; }, "Its first row is data")
        ->needs(columns)
        ->group("The question");
    app.add_flag("--matrix", options.reading.layout.isMatrix, "The tables are cost matrices, one for each objective")
        ->excludes(columns)
        ->group("The question");
    addBranchingOptions(app, question.branching);
    app.get_formatter()->column_width(30);
}

void addFigureOptions(CLI::App& app, WindowOptions& options) {
    const auto add = [&](const std::string& flag, const std::string& value, const std::string& help,
                         const std::function<void(FigureSettings&, const std::string&)>& apply) {
        const auto take = [&options, apply](const std::string& text) {
            FigureSettings trial; // so that a slip shows before the solving
            apply(trial, text);
            options.figureChanges.emplace_back([=](FigureSettings& settings) { apply(settings, text); });
        };
        return app.add_option_function<std::string>(flag, take, help)
            ->option_text(value)
            ->group("The figure")
            ->needs("--export");
    };
    const auto addSwitch = [&](const std::string& flags, const std::string& help, bool FigureSettings::*setting) {
        app.add_flag_function(
               flags,
               [&options, setting](std::int64_t count) {
                   options.figureChanges.emplace_back([=](FigureSettings& settings) { settings.*setting = count > 0; });
               },
               help)
            ->option_text(" ")
            ->group("The figure")
            ->needs("--export");
    };
    add("--preset", "journal|slide", "A journal's column in grey, or a slide",
        [](FigureSettings& settings, const std::string& text) {
            text == "slide" ? settings.presetSlide() : settings.presetJournalColumn();
        })
        ->check(CLI::IsMember({"journal", "slide"}));
    add("--size", "WxH[px|cm|in]", "Such as 8.5x6cm; pixels by default",
        [](FigureSettings& settings, std::string text) {
            const auto* unit = std::ranges::find_if(FigureSettings::unitNames,
                                                    [&](std::string_view name) { return text.ends_with(name); });
            const bool named = unit != FigureSettings::unitNames.end();
            settings.unit = static_cast<FigureSettings::Unit>(named ? unit - FigureSettings::unitNames.begin() : 0);
            text.resize(text.size() - (named ? unit->size() : 0));
            const std::size_t cross = std::min(text.find('x'), text.size());
            settings.width = parseNumber("--size", text.substr(0, cross), "a width").toDouble();
            settings.height =
                parseNumber("--size", text.substr(std::min(cross + 1, text.size())), "a height after an x").toDouble();
        });
    add("--dpi", "N", "Dots an inch", [](FigureSettings& settings, const std::string& text) {
        settings.dpi = parseNumber("--dpi", text, "a number").toDouble();
    });
    add("--font-size", "POINTS", "Lines and markers grow with it",
        [](FigureSettings& settings, const std::string& text) {
            settings.fontSize = parseNumber("--font-size", text, "a number").toDouble();
        });
    add("--title", "TEXT", "Above the figure",
        [](FigureSettings& settings, const std::string& text) { settings.title = text; });
    add("--x-label", "TEXT", "In place of the objective's name",
        [](FigureSettings& settings, const std::string& text) { settings.xLabel = text; });
    add("--y-label", "TEXT", "The same upwards",
        [](FigureSettings& settings, const std::string& text) { settings.yLabel = text; });
    add("--log", "x|y|xy|none", "Logarithmic axes", [](FigureSettings& settings, const std::string& text) {
        settings.logX = text.starts_with('x');
        settings.logY = text.ends_with('y');
    })->check(CLI::IsMember({"x", "y", "xy", "none"}));
    addSwitch("--legend,!--no-legend", "With or without the legend", &FigureSettings::legend);
    addSwitch("--point-labels,!--no-point-labels", "Number the points", &FigureSettings::pointLabels);
    addSwitch("--grey,!--colour", "Print-safe grey, or colours", &FigureSettings::grey);
}

std::string methodsAndFormats() {
    std::string text = "Methods:\n";
    for (const Method& method : methods())
        text += fmt::format("  {:<28}{}\n", method.name, method.summary.text);
    text += "\nFiles, any of which may be gzipped:\n";
    for (const Format& format : formats())
        text += fmt::format("  {:<28}{}\n", format.extensions, format.title.text);
    return text;
}

std::optional<int> parse(CLI::App& app, int argc, const char* const* argv) {
    app.set_version_flag("--version", app.get_name() + " " PARETOSCOPE_VERSION, "Print the version and exit");
    try {
        app.parse(argc, argv);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? answered : badUsage;
    }
}

const char* remedyFor(Code code) {
    switch (code) {
    case Code::ambiguousNumber:
        return "; say which with --decimal point or --decimal comma";
    case Code::missingValue:
        return "; leave such arcs out with --missing skip, or give them a value with --missing NUMBER";
    case Code::needsColumns:
        return "; name the columns with --columns from=A,to=B, or say --matrix";
    case Code::integerVariables:
        return "; --relax solves it with fractions allowed";
    case Code::needsEnds:
        return " (--from NODE --to NODE)";
    case Code::needsObjectives:
        return " (--objectives X,Y)";
    default:
        return "";
    }
}

} // namespace

std::optional<int> parseOptions(int argc, const char* const* argv, CliOptions& options) {
    CLI::App app("Finds the exact efficient frontier of a network or a linear program.", "paretoscope-cli");
    app.require_subcommand(1);
    app.footer("Run paretoscope-cli solve --help for the flags, methods and formats.");
    CLI::App& solve = *app.add_subcommand("solve", "Print the frontier and the solution behind each point");
    Question& question = options.problem.question;
    addProblemOptions(solve, options.problem);
    solve.get_option("FILE")->required();
    addFormatOption(solve, options.format, "How to print the result; a table by default, and JSON for a part");
    solve.add_flag_callback(
        "--no-solutions", [&] { question.keepSolutions = false; }, "Print the points alone");
    solve.add_option("--trace", options.tracePath, "Write each step of the method, one JSON object a line")
        ->option_text("FILE");
    solve.add_option("--time-limit", question.timeLimit, "Stop after S seconds with what was found")
        ->check(CLI::NonNegativeNumber)
        ->option_text("S");
    solve.add_option("--threads", question.threads, "Use at most N threads")
        ->check(CLI::PositiveNumber)
        ->option_text("N");
    solve
        .add_option_function<std::string>(
            "--part", [&](const std::string& text) { question.part = parsePart(text); },
            "Solve only slice K of N, for merge to join: of routes or an\ninteger problem with two objectives")
        ->option_text("K/N");
    solve.footer(methodsAndFormats() + R"(
Examples:
  paretoscope-cli solve links.csv --from Kiel --to Rome --objectives cost,delay
  paretoscope-cli solve arcs.csv nodes.csv --objectives cost,co2 --format json
  paretoscope-cli solve plan.lp

Exit status: 0 for an answer (infeasible and unbounded are answers), 1 for an internal failure,
2 for bad input or usage, 3 when stopped early by Ctrl-C or the time limit.)");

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
    verify.add_option("--time-limit", question.timeLimit, "Stop after S seconds with what is proved")
        ->check(CLI::NonNegativeNumber)
        ->option_text("S");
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
        options.format = merge.parsed() || question.part ? "json" : "table";
    return status;
}

std::optional<int> parseOptions(int argc, const char* const* argv, WindowOptions& options) {
    CLI::App app("Opens a network or a linear program and shows its efficient frontier.", "paretoscope");
    addProblemOptions(app, options.problem);
    app.add_option("--language", options.language, "Of words and numbers, this once; else as chosen, or the system's")
        ->option_text("en|de|es|fr");
    CLI::Option* exporting = app.add_option("--export", options.exportPath, "Write the view and exit; needs no display")
                                 ->option_text("FILE")
                                 ->needs("FILE");
    app.add_option("--view", options.view,
                   "As .png, .svg, .pdf or .tex: frontier (the default), network, steps,\nwindow; for three or more "
                   "objectives scatter, parallel, 3d, weights.\n"
                   "table as .csv, .json, .tex or .md; report as .pdf or .html;\nhandout as .pdf, .tex or .md")
        ->check(CLI::IsMember({"frontier", "network", "steps", "window", "handout", "table", "report", "scatter",
                               "parallel", "3d", "weights"}))
        ->needs(exporting)
        ->option_text("VIEW");
    app.add_option("--select", options.select, "Select point N, counting from 1")
        ->check(CLI::PositiveNumber)
        ->option_text("N");
    app.add_option("--step", options.step, "Show step N of the method, counting from 1")
        ->check(CLI::PositiveNumber)
        ->option_text("N");
    app.add_flag("--no-answers", options.withoutAnswers, "Make the handout a worksheet")->needs(exporting);
    app.add_flag("--no-solutions", options.withoutSolutions, "Leave the solutions out of the table")->needs(exporting);
    const auto takeLimits = [&](const std::string& list) {
        for (const std::string& limit : splitList(list)) {
            const std::size_t sign = std::min(limit.rfind('='), limit.size());
            options.limits.emplace_back(
                limit.substr(0, sign),
                parseNumber("--limits", limit.substr(std::min(sign + 1, limit.size())), "NAME=NUMBER").toDouble());
        }
    };
    app.add_option_function<std::string>("--limits", takeLimits, "The worst that objectives may be; points beyond fade")
        ->option_text("NAME=NUMBER,…")
        ->needs(exporting);
    addFigureOptions(app, options);
    app.footer(methodsAndFormats());
    return parse(app, argc, argv);
}

void printMessage(const Message& message) {
    std::cerr << (message.place.file.empty() ? "paretoscope: " : "") << english(message) << remedyFor(message.code)
              << '\n';
}

int reportFailure(const Message& failure) {
    printMessage(failure);
    return failure.code == Code::internal ? internalFailure : badUsage;
}

} // namespace paretoscope
