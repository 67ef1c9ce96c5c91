#include "app/shared_options.h"

#include "core/frontier/machine_memory.h"
#include "core/model/names.h"
#include "core/solve.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace paretoscope {
namespace {

/// An empty list takes a saved one away.
std::vector<std::string> namesIn(const std::string& list) {
    return trimmed(list).empty() ? std::vector<std::string>() : splitList(list);
}

/// As in 500, 500M or 1.5GB.
std::size_t parseSize(const std::string& flag, const std::string& text) {
    const std::size_t unitStart = text.find_last_of("0123456789. ") + 1;
    const std::string unit = folded(text.substr(unitStart));
    const double scale = isOneOf(unit, {"", "m", "mb", "mib"}) ? 1
                         : isOneOf(unit, {"g", "gb", "gib"})   ? 1024
                         : isOneOf(unit, {"t", "tb", "tib"})   ? 1024 * 1024
                                                               : 0;
    const double megabytes = scale * Decimal::parse(trimmed(text.substr(0, unitStart))).value_or(Decimal{}).toDouble();
    if (!(megabytes >= 1))
        throw CLI::ValidationError(
            flag, fmt::format("expected a size of at least 1M, such as 500M or 2G, not “{}”", excerpt(text)));
    constexpr std::size_t mostMegabytes = SIZE_MAX / megabyte;
    return static_cast<std::size_t>(std::min<double>(megabytes, mostMegabytes)) * megabyte;
}

void addBranchingOptions(CLI::App& app, Overrides& settings) {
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
        settings.coverCuts = settings.solverCuts = false;
        for (const std::string& kind : namesIn(list)) {
            if (!isOneOf(trimmed(kind), {"cover", "solver"}))
                throw CLI::ValidationError(
                    "--cuts", fmt::format("expected cover, solver or cover,solver, not “{}”", excerpt(list)));
            (sameName(trimmed(kind), "cover") ? settings.coverCuts : settings.solverCuts) = true;
        }
    };
    app.add_option_function<std::string>("--cuts", takeCuts, "For branch-and-cut; cover by default")
        ->option_text("cover,solver")
        ->group("Branching");
    app.add_option("--weights", settings.weights, "Bound a node below the root by only N weights; 0 for all")
        ->check(CLI::Range(0, Branching::mostWeights))
        ->option_text("N")
        ->group("Branching");
    addChoice("--weight-rule", Branching::weightRuleNames, "How those are chosen",
              [&](int choice) { settings.weightRule = static_cast<Branching::WeightRule>(choice); });
}

} // namespace

Decimal parseNumber(const std::string& flag, const std::string& text, const std::string& expected) {
    const std::optional<Decimal> number = Decimal::parse(trimmed(text));
    if (!number)
        throw CLI::ValidationError(flag, fmt::format("expected {}, not “{}”", expected, excerpt(text)));
    return *number;
}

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

void addProblemOptions(CLI::App& app, ProblemOptions& options) {
    Overrides& question = options.overrides;
    const auto add = [&](const std::string& flag, const std::string& value, const std::string& help,
                         const std::function<void(const std::string&)>& take) {
        return app.add_option_function<std::string>(flag, take, help)->option_text(value)->group("The question");
    };
    const auto addSwitch = [&](const std::string& name, const std::string& help, std::optional<bool>& setting) {
        app.add_flag_function(
               fmt::format("--{0},!--no-{0}", name), [&setting](std::int64_t count) { setting = count > 0; }, help)
            ->option_text(" ")
            ->group("The question");
    };
    app.add_option("FILE", options.files, "A project, a linear program, or the files of a network")->option_text("...");
    add("--from", "NODE", "Where routes or the flow start, by label or id",
        [&](const std::string& text) { question.from = text; });
    add("--to", "NODE", "Where they end. Without ends, the supplies make it a flow",
        [&](const std::string& text) { question.to = text; });
    add("--amount", "Q", "Send Q units between the ends, splitting as needed", [&](const std::string& text) {
        question.amount.emplace(text.empty() ? std::nullopt : std::optional(parseNumber("--amount", text, "a number")));
    });
    add("--objectives", "X,Y,…",
        "Each is [min:|max:]NAME: a program's objective, or a column,\nhops, km, product(COLUMN), bottleneck(COLUMN), "
        "fixed(COLUMN) or flow",
        [&](const std::string& text) { question.objectives = namesIn(text); });
    add("--missing", "skip|refuse|NUMBER", "Leave out arcs that lack a value, refuse them, or give them this one",
        [&](const std::string& text) {
            question.missing = sameName(text, "skip")     ? Missing::skip
                               : sameName(text, "refuse") ? Missing::refuse
                                                          : Missing::fill;
            if (question.missing == Missing::fill)
                question.fillValue = parseNumber("--missing", text, "skip, refuse or a number");
        });
    addSwitch("undirected", "Arcs work both ways", question.undirected);
    addSwitch("relax", "Let a program's integer variables take any value", question.relax);
    addSwitch("whole", "Send flows in whole units", question.whole);
    addSwitch("all-solutions", "List every efficient solution; of a continuous problem,\nevery efficient extreme one",
              question.allSolutions);
    add("--best", "'max: 2 x - y'",
        "Also find the best efficient solution by this measure:\nof variables, or on a network of columns",
        [&](const std::string& text) { question.best = text; });
    add("--master", "'y*,open_*'", "The master variables of Benders; else a split is suggested",
        [&](const std::string& text) { question.master = namesIn(text); });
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
    addBranchingOptions(app, question);
    app.get_formatter()->column_width(30);
}

void addMemoryLimitOption(CLI::App& app, std::optional<std::size_t>& limit) {
    app.add_option_function<std::string>(
           "--memory-limit", [&limit](const std::string& text) { limit = parseSize("--memory-limit", text); },
           "Stop with what was found once the run has taken this much,\nsuch as 500M or 2G; by default a third of the "
           "machine's")
        ->option_text("SIZE");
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

} // namespace paretoscope
