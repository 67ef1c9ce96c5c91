#include "app/shared_options.h"

#include "core/io/formats.h"
#include "core/methods/method_table.h"
#include "core/model/matching.h"
#include "core/model/names.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace paretoscope {
namespace {

/// Reports a value that `take` rejects as CLI11 does its own.
template <class Take>
auto checkedAs(const std::string& flag, Take take) {
    try {
        return take();
    } catch (const std::invalid_argument& fault) {
        throw CLI::ValidationError(flag, fault.what());
    }
}

/// CLI11 takes --whole=off, but throws something other than its own errors at --whole=x.
std::string faultOfToggle(const std::string& text) {
    try {
        CLI::detail::to_flag_value(text);
        return {};
    } catch (const std::logic_error&) {
        return fmt::format("expected on or off, not “{}”", excerpt(text));
    }
}

const char* headingOf(FlagSpec::Group group) {
    switch (group) {
    case FlagSpec::Group::question:
        return "The question";
    case FlagSpec::Group::method:
        return "The method";
    case FlagSpec::Group::branching:
        return "Branching";
    case FlagSpec::Group::course:
        return "Steps by hand";
    case FlagSpec::Group::run:
        return "Options";
    }
    unreachable();
}

} // namespace

Decimal parseNumber(const std::string& flag, const std::string& text, const std::string& expected) {
    return checkedAs(flag, [&] { return parseDecimal(text, expected); });
}

CLI::Option* addFlag(CLI::App& app, const FlagSpec& flag, Overrides& overrides) {
    const std::string name = "--" + flag.name;
    const auto take = [&flag, &overrides, name](const std::string& text) {
        checkedAs(name, [&] { overrides.set(flag.name, text); });
    };
    CLI::Option* option = nullptr;
    switch (flag.form) {
    case FlagSpec::Form::value:
        option = app.add_option_function<std::string>(name, take, flag.help)
                     ->option_text(flag.placeholder)
                     ->type_name(flag.placeholder);
        break;
    case FlagSpec::Form::toggle:
        option = app.add_flag_function(
                        name + ",!--no-" + flag.name, [take](std::int64_t count) { take(count > 0 ? "on" : "off"); },
                        flag.help)
                     ->option_text(" ")
                     ->check(faultOfToggle);
        break;
    case FlagSpec::Form::presence:
        option = app.add_flag_callback(
            name, [take] { take("on"); }, flag.help);
        break;
    }
    if (!flag.choices.empty())
        option->check(CLI::IsMember(flag.choices));
    return option->group(headingOf(flag.group));
}

void addFlags(CLI::App& app, FlagSpec::Group group, Overrides& overrides, std::string_view leftOut) {
    for (const Declaration& declaration : declarations())
        if (declaration.flag.group == group && declaration.flag.name != leftOut)
            addFlag(app, declaration.flag, overrides);
}

void addProblemOptions(CLI::App& app, ProblemOptions& options, std::string_view leftOut) {
    const auto add = [&](const std::string& flag, const std::string& value, const std::string& help,
                         const std::function<void(const std::string&)>& take) {
        return app.add_option_function<std::string>(flag, take, help)->option_text(value)->group("The question");
    };
    app.add_option("FILE", options.files, "A project, a linear program, or the files of a network")->option_text("...");
    addFlags(app, FlagSpec::Group::question, options.overrides, leftOut);
    add("--demands", "FILE",
        "Origins, destinations and amounts that share the arcs: a table,\na matrix, TNTP trips or SNDlib",
        [&](const std::string& path) { options.reading.demands = path; });
    add("--travel", "car|bike|foot", "Which ways of an OpenStreetMap extract count; car by default",
        [&](const std::string& name) {
            options.reading.map.travel =
                static_cast<Travel>(std::ranges::find(travelNames, name) - travelNames.begin());
        })
        ->check(CLI::IsMember({"car", "bike", "foot"}));
    app.add_flag("--one-way", options.reading.map.linesAreOneWay, "GeoJSON lines that name no direction run one way")
        ->group("The question");
    add("--sheets", "NAME=nodes,…", "What a workbook's sheets hold: arcs, nodes, demands, costs or nothing",
        [&](const std::string& list) {
            for (const std::string& pair : splitList(list)) {
                const std::size_t sign = pair.rfind('=');
                const auto role = SheetChoice::roleNamed(folded(trimmed(std::string_view(pair).substr(sign + 1))));
                if (sign == std::string::npos || !role)
                    throw CLI::ValidationError(
                        "--sheets", fmt::format("expected a sheet = arcs, nodes, demands, costs or nothing, not “{}”",
                                                excerpt(pair)));
                options.reading.layout.sheets[std::string(trimmed(pair.substr(0, sign)))].role = *role;
            }
        });
    add("--set", "NAME=NUMBER,…", "New values for a MathProg model's scalar parameters", [&](const std::string& list) {
        for (const std::string& pair : splitList(list)) {
            const std::size_t sign = pair.find('=');
            if (sign == std::string::npos)
                throw CLI::ValidationError("--set", fmt::format("expected NAME=NUMBER, not “{}”", excerpt(pair)));
            options.reading.model.parameters[std::string(trimmed(pair.substr(0, sign)))] =
                parseNumber("--set", pair.substr(sign + 1), "a number");
        }
    })->trigger_on_parse();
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
    addFlags(app, FlagSpec::Group::method, options.overrides);
    addFlags(app, FlagSpec::Group::branching, options.overrides);
    addFlags(app, FlagSpec::Group::course, options.overrides);
    app.get_formatter()->column_width(30);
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
