#include "core/question/objective.h"

#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/question/formula.h"
#include "core/question/network_objective.h"

#include <algorithm>
#include <array>

namespace paretoscope {
namespace {

struct MeasureName {
    Measure measure;
    std::string_view name;
    Sense sense;
};

constexpr std::array columnMeasures{MeasureName{Measure::product, "product", Sense::maximise},
                                    MeasureName{Measure::bottleneck, "bottleneck", Sense::maximise},
                                    MeasureName{Measure::fixed, "fixed", Sense::minimise},
                                    MeasureName{Measure::worst, "worst", Sense::minimise}};
constexpr std::array builtInMeasures{
    MeasureName{Measure::hops, "hops", Sense::minimise}, MeasureName{Measure::km, "km", Sense::minimise},
    MeasureName{Measure::flow, "flow", Sense::maximise}, MeasureName{Measure::load, "load", Sense::minimise}};

[[noreturn]] void failUnknown(std::string_view name, const std::vector<std::string>& known) {
    if (const std::string near = closestName(name, known); !near.empty())
        fail(Code::badQuestion, {}, Core::tr("there is no objective “%1”; did you mean “%2”? The choices are %3"),
             excerpt(name), excerpt(near), listOf(known));
    fail(Code::badQuestion, {}, Core::tr("there is no objective “%1”; the choices are %2"), excerpt(name),
         listOf(known));
}

std::vector<std::string> costColumns(const Network& network) {
    std::vector<std::string> names;
    for (const Column& column : network.columns)
        if (column.isNumeric() && column.hasNumbers() && !column.isBound())
            names.push_back(column.name);
    return names;
}

/// Also takes the heading as the file has it, unit and all.
int findHeading(const std::vector<Column>& columns, std::string_view name) {
    for (int index = 0; index < std::ssize(columns); ++index) {
        const Column& column = columns[index];
        if (isOneOf(name, {column.name, column.name + " (" + column.unit + ")", column.name + "(" + column.unit + ")",
                           column.name + " [" + column.unit + "]"}))
            return index;
    }
    return -1;
}

std::optional<Objective> onColumnNamed(const Network& network, std::string_view name, Measure measure) {
    if (const int column = findHeading(network.columns, name); column >= 0)
        return objectiveOnColumn(network, column, measure);
    const int column =
        measure == Measure::sum || measure == Measure::fixed ? findHeading(network.nodeColumns, name) : -1;
    return column >= 0 ? std::optional(objectiveOnNodeColumn(network, column, measure)) : std::nullopt;
}

bool looksLikeFormula(std::string_view text) {
    return text.find_first_of("=+-*/(") != std::string_view::npos;
}

Objective objectiveNamed(const Network& network, std::string_view name) {
    const std::size_t open = name.find('(');
    if (const std::optional<Measure> measure = measureCalled(trimmed(name.substr(0, open)));
        measure && name.ends_with(')')) {
        const std::string_view inner = trimmed(name.substr(open + 1, name.size() - open - 2));
        if (std::optional<Objective> found = onColumnNamed(network, inner, *measure))
            return std::move(*found);
        if (findHeading(network.columns, name) < 0 && !looksLikeFormula(inner) && !isOneOf(inner, {"km", "hops"}))
            failUnknown(inner, costColumns(network));
    }
    if (const int column = findHeading(network.columns, name); column >= 0)
        return objectiveOnColumn(network, column, Measure::sum);
    for (const MeasureName& known : builtInMeasures)
        if (sameName(name, known.name))
            return builtInObjective(known.measure);
    if (std::optional<Objective> found = onColumnNamed(network, name, Measure::sum))
        return std::move(*found);
    if (looksLikeFormula(name))
        return formulaObjective(network, name);
    std::vector<std::string> known = costColumns(network);
    known.emplace_back("hops");
    if (network.geographic)
        known.emplace_back("km");
    failUnknown(name, known);
}

Objective objectiveOnCells(const Column& source, Measure measure) {
    for (const MeasureName& known : columnMeasures)
        if (known.measure == measure)
            return {std::string(known.name) + "(" + source.name + ")", known.sense,
                    measure == Measure::product ? "" : source.unit, measure};
    return {source.name, Sense::minimise, source.unit, Measure::sum};
}

Objective programObjective(const Program& program, int index) {
    return {program.objectives[index].name, program.objectives[index].sense, {}, Measure::linear, index};
}

Objective objectiveNamed(const Program& program, std::string_view name) {
    std::vector<std::string> known;
    for (const LinearObjective& objective : program.objectives)
        known.push_back(objective.name);
    for (const bool exactly : {true, false}) {
        const auto isMeant = [&](const std::string& other) { return exactly ? other == name : sameName(other, name); };
        if (const auto own = std::ranges::find_if(known, isMeant); own != known.end())
            return programObjective(program, static_cast<int>(own - known.begin()));
        if (std::optional<Objective> item = variableOrRow(program, isMeant))
            return std::move(*item);
    }
    if (std::optional<Objective> formula = formulaObjective(program, name))
        return std::move(*formula);
    for (const Variable& variable : program.variables)
        known.push_back(variable.name);
    for (const Row& row : program.rows)
        if (!row.name.empty())
            known.push_back(row.name);
    failUnknown(name, known);
}

std::vector<Objective> ownObjectives(const Network& network) {
    const std::vector<std::string> names = costColumns(network);
    if (names.empty())
        fail(Code::needsObjectives, {}, Core::tr("the arcs have no column of numbers to use as an objective"));
    // DIMACS files hold nothing but costs.
    const bool numbered = std::ranges::all_of(names, [](const std::string& name) { return name.starts_with("cost"); });
    if (names.size() > (numbered ? limits::objectives : 2))
        fail(Code::needsObjectives, {}, Core::tr("choose the objectives among %1"), listOf(names));
    std::vector<Objective> objectives;
    objectives.reserve(names.size());
    for (const std::string& name : names)
        objectives.push_back(objectiveOnColumn(network, network.findColumn(name), Measure::sum));
    return objectives;
}

std::vector<Objective> ownObjectives(const Program& program) {
    if (program.objectives.empty())
        fail(Code::badInput, {}, Core::tr("the program has no objective; add one, such as “min cost: 2 x + y”"));
    if (program.objectives.size() > limits::objectives)
        fail(Code::limit, {}, Core::tr("more objectives than the limit of %1"), limits::objectives);
    std::vector<Objective> objectives;
    objectives.reserve(program.objectives.size());
    for (int index = 0; index < std::ssize(program.objectives); ++index)
        objectives.push_back(programObjective(program, index));
    return objectives;
}

} // namespace

std::vector<Objective> measuresOf(std::span<const Objective> objectives) {
    std::vector<Objective> measures;
    for (const Objective& objective : objectives)
        measures.insert(measures.end(), objective.measures().begin(), objective.measures().end());
    return measures;
}

bool anyHas(std::span<const Objective> objectives, Measure measure) {
    return std::ranges::any_of(objectives, [measure](const Objective& objective) { return objective.has(measure); });
}

Objective objectiveOnColumn(const Network& network, int column, Measure measure) {
    Objective objective = objectiveOnCells(network.columns[column], measure);
    objective.index = column;
    objective.nodeIndex = network.findNodeColumn(network.columns[column].name);
    return objective;
}

Objective objectiveOnNodeColumn(const Network& network, int column, Measure measure) {
    Objective objective = objectiveOnCells(network.nodeColumns[column], measure);
    objective.nodeIndex = column;
    return objective;
}

std::optional<Measure> measureCalled(std::string_view name) {
    for (const MeasureName& known : columnMeasures)
        if (sameName(name, known.name))
            return known.measure;
    return std::nullopt;
}

Sense usualSenseOf(Measure measure) {
    const auto* known = std::ranges::find(columnMeasures, measure, &MeasureName::measure);
    return known == columnMeasures.end() ? Sense::minimise : known->sense;
}

LinearObjective sumOf(const Program& program, const Objective& objective) {
    LinearObjective sum = objective.index >= 0
                              ? program.objectives[objective.index]
                              : LinearObjective{objective.name, {}, objective.terms, objective.constant};
    sum.sense = objective.sense;
    return sum;
}

Objective builtInObjective(Measure measure) {
    const MeasureName& known = *std::ranges::find(builtInMeasures, measure, &MeasureName::measure);
    return {std::string(known.name), known.sense, {}, measure, -1};
}

Objective resolveObjective(const Problem& problem, std::string_view spelling) {
    const std::string whole = composed(std::string(spelling));
    std::string_view name = trimmed(whole);
    std::optional<Sense> sense;
    if (const std::string_view prefix = name.substr(0, 4); isOneOf(prefix, {"min:", "max:"})) {
        sense = sameName(prefix, "max:") ? Sense::maximise : Sense::minimise;
        name = trimmed(name.substr(prefix.size()));
    }
    Objective objective = std::visit([&](const auto& model) { return objectiveNamed(model, name); }, problem);
    objective.sense = sense.value_or(objective.sense);
    return objective;
}

std::optional<Objective> findObjective(const Problem& problem, std::string_view spelling) {
    try {
        return resolveObjective(problem, spelling);
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::vector<Objective> resolveObjectives(const Problem& problem, const Question& question) {
    if (question.objectives.empty())
        return std::visit([](const auto& model) { return ownObjectives(model); }, problem);
    if (question.objectives.size() > limits::objectives)
        fail(Code::limit, {}, Core::tr("more objectives than the limit of %1"), limits::objectives);
    std::vector<Objective> objectives;
    objectives.reserve(question.objectives.size());
    for (const std::string& spelling : question.objectives)
        objectives.push_back(resolveObjective(problem, spelling));
    return objectives;
}

} // namespace paretoscope
