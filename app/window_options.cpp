#include "app/shared_options.h"

#include <CLI/CLI.hpp>

#include <cmath>
#include <limits>

namespace paretoscope {
namespace {

/// The flags that need the frontier, or other files. Each may be given several times.
void addFrontierAndLabelOptions(CLI::App& app, WindowOptions& options) {
    const auto add = [&](const std::string& flag, const std::string& value, const std::string& help,
                         const std::function<void(const std::string&)>& take) {
        app.add_option_function<std::vector<std::string>>(
               flag, [take](const std::vector<std::string>& all) { std::ranges::for_each(all, take); }, help)
            ->allow_extra_args(false)
            ->option_text(value)
            ->group("The figure")
            ->needs("--export");
    };
    const auto pointIn = [](const std::string& flag, const std::string& text) {
        const std::size_t sign = text.find('=');
        const double point =
            sign == std::string::npos ? 0 : parseNumber(flag, text.substr(0, sign), "a point's number").toDouble();
        if (!(point >= 1 && point <= 1e9) || point != std::floor(point))
            throw CLI::ValidationError(flag, "expected a point's number, counting from 1, and then =");
        return std::pair{static_cast<int>(point), text.substr(sign + 1)};
    };
    add("--label-point", "N=TEXT", "A text of your own beside point N", [&options, pointIn](const std::string& text) {
        const auto [point, words] = pointIn("--label-point", text);
        options.labelChanges.emplace_back(point, [own = words](PointLabel& label) { label.text = own; });
    });
    add("--move-label", "N=RIGHT,UP", "From point N to its label's middle, in font sizes",
        [&options, pointIn](const std::string& text) {
            const auto [point, pair] = pointIn("--move-label", text);
            const std::size_t comma = std::min(pair.find(','), pair.size());
            const auto length = [](const std::string& number) {
                constexpr double farthest = 1e5;
                return std::clamp(
                    parseNumber("--move-label", number, "two numbers with a comma between them").toDouble(), -farthest,
                    farthest);
            };
            const std::array offset{length(pair.substr(0, comma)),
                                    length(pair.substr(std::min(comma + 1, pair.size())))};
            options.labelChanges.emplace_back(point, [offset](PointLabel& label) { label.offset = offset; });
        });
    add("--add-frontier", "[NAME=]FILE", "Also show that of a project, problem or result",
        [&options](const std::string& text) { options.addedFrontiers.push_back(text); });
    const auto addFlag = [&](const std::string& flag, const std::string& help, const std::function<void()>& act) {
        app.add_flag_callback(flag, act, help)->group("The figure")->needs("--export");
    };
    addFlag("--no-saved-frontiers", "Without the project's baselines and added frontiers",
            [&options] { options.withoutSavedFrontiers = true; });
    addFlag("--reset-labels", "Put the project's moved labels back",
            [&options] { options.figureChanges.emplace_back(&FigureSettings::resetLabelPlaces); });
}

void addDrawingOptions(CLI::App& app, WindowOptions& options) {
    const std::string group = "The drawing";
    const auto addSwitch = [&](const std::string& flags, const std::string& help, std::optional<bool>& setting) {
        app.add_flag_function(
               flags, [&setting](std::int64_t count) { setting = count > 0; }, help)
            ->option_text(" ")
            ->group(group);
    };
    app.add_option("--arc-labels", options.arcLabels, "auto, nothing, amounts, costs, or the name of a column")
        ->option_text("WHAT")
        ->group(group);
    addSwitch("--unused-arcs,!--no-unused-arcs", "With or without the arcs that a flow does not use",
              options.showsUnusedArcs);
    addSwitch("--coasts,!--no-coasts", "With or without a map's coasts and borders", options.showsCoasts);
    CLI::Option* picture = app.add_option("--picture", options.picture, "An image to lie behind the network")
                               ->option_text("FILE")
                               ->group(group);
    app.add_option("--picture-box", options.pictureBox, "Where its edges lie, in the nodes' coordinates")
        ->delimiter(',')
        ->expected(4)
        ->allow_extra_args(false)
        ->option_text("LEFT,TOP,RIGHT,BOTTOM")
        ->needs(picture)
        ->group(group);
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
    add("--font", "FAMILY", "An installed font, or serif, sans-serif or monospace",
        [](FigureSettings& settings, const std::string& text) { settings.font = text; });
    add("--font-size", "POINTS", "Lines and markers grow with it",
        [](FigureSettings& settings, const std::string& text) {
            settings.fontSize = parseNumber("--font-size", text, "a number").toDouble();
        });
    add("--title", "TEXT", "Above the figure",
        [](FigureSettings& settings, const std::string& text) { settings.title = text; });
    add("--x-label", "TEXT", "In place of the objective's name",
        [](FigureSettings& settings, const std::string& text) { settings.xLabel = text; });
    add("--y-label", "TEXT", "The label of the vertical axis",
        [](FigureSettings& settings, const std::string& text) { settings.yLabel = text; });
    add("--label-style", "formatted|plain|latex",
        "By default CO_{2} has a subscript; latex passes\nlabels to .tex as they are",
        [](FigureSettings& settings, const std::string& text) {
            settings.labelStyle =
                static_cast<LabelStyle>(std::ranges::find(labelStyleNames, text) - labelStyleNames.begin());
        })
        ->check(CLI::IsMember({"formatted", "plain", "latex"}));
    add("--frontier-name", "TEXT", "Of this frontier, in the legend",
        [](FigureSettings& settings, const std::string& text) { settings.frontierName = text; });
    add("--log", "x|y|xy|none", "Logarithmic axes", [](FigureSettings& settings, const std::string& text) {
        settings.logX = text.starts_with('x');
        settings.logY = text.ends_with('y');
    })->check(CLI::IsMember({"x", "y", "xy", "none"}));
    addSwitch("--legend,!--no-legend", "With or without the legend", &FigureSettings::legend);
    addSwitch("--point-labels,!--no-point-labels", "Number the points", &FigureSettings::pointLabels);
    addSwitch("--point-values,!--no-point-values", "Write their values beside them", &FigureSettings::pointValues);
    addSwitch("--grey,!--colour", "Print-safe grey, or colours", &FigureSettings::grey);
    addFrontierAndLabelOptions(app, options);
}

} // namespace

std::optional<int> parseOptions(int argc, const char* const* argv, WindowOptions& options) {
    CLI::App app("Opens a network or a linear program and shows its efficient frontier.", "paretoscope");
    addProblemOptions(app, options.problem, "limits");
    app.add_option("--language", options.language, "Of words and numbers, this once; else as chosen, or the system's")
        ->option_text("en|de|es|fr");
    Overrides ofEveryRun;
    addFlag(app, flagNamed("memory-limit"), ofEveryRun);
    CLI::Option* exporting = app.add_option("--export", options.exportPath, "Write the view and exit; needs no display")
                                 ->option_text("FILE")
                                 ->needs("FILE");
    app.add_option("--view", options.view,
                   "As .png, .svg, .pdf or .tex: frontier (the default), network, region,\nsteps, window; for three or "
                   "more objectives scatter, parallel, 3d, weights.\n"
                   "plan as .xlsx, .csv, .geojson or .gpx;\ntable as .csv, .json, .tex or .md; report as .pdf or "
                   ".html;\nhandout as .pdf, .tex or .md; slides "
                   "as .pdf, .tex or .html.\n"
                   "Of many projects, or a folder: homework, which writes worksheets\nand their keys as handouts; "
                   "marks as .csv, .tex or .md")
        ->check(CLI::IsMember({"frontier", "network", "steps", "window", "handout", "table", "report", "scatter",
                               "parallel", "3d", "weights", "region", "slides", "homework", "marks", "plan"}))
        ->needs(exporting)
        ->option_text("VIEW");
    addFlag(app, flagNamed("time-limit"), options.problem.overrides)->needs(exporting);
    const auto takeSelection = [&](const std::string& given) {
        const double place = parseNumber("--select", given, "a number from 1").toDouble();
        if (!(place >= 1 && place < std::numeric_limits<int>::max()))
            throw CLI::ValidationError("--select", "expected a number from 1");
        options.select = static_cast<int>(place);
        options.selectAlong = place - std::floor(place);
    };
    app.add_option_function<std::string>("--select", takeSelection,
                                         "Select point N, counting from 1; 3.25 is a quarter of the way to 4")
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
    addDrawingOptions(app, options);
    addFigureOptions(app, options);
    app.footer(methodsAndFormats());
    const std::optional<int> status = parse(app, argc, argv);
    options.memoryLimit = ofEveryRun.appliedTo({}).settings.memoryLimit;
    return status;
}

} // namespace paretoscope
