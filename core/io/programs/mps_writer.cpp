// Free MPS, which also keeps to the fixed columns wherever its names and numbers are short enough.

#include "core/io/programs/objective_ranks.h"
#include "core/io/programs/portable_program.h"
#include "core/io/programs/program_names.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace paretoscope {
namespace {

std::string mpsName(const std::string& own) {
    // HiGHS takes these for headings or for the names of sets, wherever they stand.
    const bool isKeyword =
        isOneOf(own, {"NAME", "OBJSENSE", "QSECTION", "QCMATRIX", "CSECTION", "MARKER", "RHS1", "RNG1", "BND1"});
    std::string name = own.empty() || own[0] == '$' || own[0] == '*' || own[0] == '\'' || isKeyword ? "_" + own : own;
    std::ranges::replace_if(
        name, [](unsigned char c) { return c <= ' ' || c == 0x7F; }, '_');
    return withinNameLimit(name);
}

void addLine(std::string& text, std::string_view type, std::string_view first, std::string_view second,
             std::string_view value = {}) {
    // The columns count bytes, where fmt would count letters.
    const auto padded = [](std::string_view field, std::size_t width) {
        return std::string(field).append(width - std::min(width, field.size()), ' ');
    };
    text += " " + padded(type, 2) + " " + padded(first, 8) + "  " + padded(second, 8) + "  ";
    text += value;
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
}

/// Objectives first, as they share the rows' names. A range cannot be empty, so such a row becomes two.
std::vector<Row> allRowsOf(Program& program) {
    std::vector<Row> rows;
    rows.reserve(program.objectives.size() + program.rows.size());
    for (const LinearObjective& objective : program.objectives)
        rows.push_back({objective.name, objective.terms});
    for (Row& row : program.rows) {
        if (row.lower > row.upper) {
            rows.push_back({row.name, row.terms, row.lower, infinity});
            row.lower = -infinity;
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

class MpsWriter {
public:
    MpsWriter(const Program& program, Writing& writing)
        : program_(portableProgram(program, writing)), rows_(allRowsOf(program_)), rowNames_(rows_, mpsName),
          columnNames_(program_.variables, mpsName), writing_(writing), text_(writing.text) {}

    void write() {
        text_ = "NAME          problem\n";
        writeObjectives();
        for (std::size_t index = program_.objectives.size(); index < rows_.size(); ++index)
            writeRow(rowNames_[index], rows_[index]);
        writeColumns();
        text_ += "RHS\n" + sides_ + (ranges_.empty() ? "" : "RANGES\n" + ranges_) +
                 (bounds_.empty() ? "" : "BOUNDS\n" + bounds_) + "ENDATA\n";
        SpeltNames::noteChanges({&columnNames_, &rowNames_}, "MPS", writing_.warnings);
    }

private:
    void writeObjectives() {
        const std::vector<LinearObjective>& objectives = program_.objectives;
        const Sense sense = objectives[0].sense;
        const bool mixed = std::ranges::count(objectives, sense, &LinearObjective::sense) < std::ssize(objectives);
        text_ += sense == Sense::maximise ? "OBJSENSE\n    MAX\nROWS\n" : "ROWS\n";
        // A negative weight turns an objective round, as in CPLEX and Gurobi.
        const bool isRanked = objectives.size() > 1 && hasRanks(program_);
        for (std::size_t k = 0; k < objectives.size(); ++k) {
            const ObjectiveRank rank = isRanked ? objectives[k].rank : ObjectiveRank{1};
            addLine(text_, "N", rowNames_[k],
                    !mixed && !isRanked
                        ? ""
                        : toArgument(rank.priority) + " " +
                              toArgument(objectives[k].sense == sense ? rank.weight : -rank.weight) + " " +
                              toArgument(rank.absoluteTolerance) + " " + toArgument(rank.relativeTolerance));
        }
        writing_.loses(
            {{sense == Sense::maximise,
              Core::tr("maximising needs the section OBJSENSE, which GLPK refuses; it reads an .lp file")},
             {mixed, Core::tr("objectives of both senses need weights, which CPLEX and Gurobi read, but GLPK and "
                              "HiGHS refuse")},
             {objectives.size() > 1 && !mixed && writing_.extension != ".mop",
              Core::tr("each objective is an N row, of which most other solvers read only the first")}});
    }

    void writeRow(const std::string& name, const Row& row) {
        const double width = row.upper - row.lower;
        const bool ranged = width > 0 && width < infinity;
        // A reader adds the width to one limit, which must give the other as exactly as can be.
        const bool fromAbove = ranged ? row.lower + width != row.upper && (row.upper - width == row.lower ||
                                                                           std::abs(row.upper) < std::abs(row.lower))
                                      : row.upper < infinity;
        addLine(text_, row.lower == row.upper ? "E" : fromAbove ? "L" : "G", name, "");
        if (const double side = fromAbove ? row.upper : row.lower; side != 0)
            addLine(sides_, "", "RHS1", name, limitText(side));
        if (ranged)
            addLine(ranges_, "", "RNG1", name, limitText(width));
    }

    void writeColumns() {
        std::vector<std::vector<std::pair<std::size_t, double>>> entries(program_.variables.size());
        for (std::size_t row = 0; row < rows_.size(); ++row)
            for (const Term& term : rows_[row].terms)
                entries[term.variable].emplace_back(row, term.coefficient);
        text_ += "COLUMNS\n";
        bool inIntegers = false;
        const auto mark = [&](bool integer) {
            if (std::exchange(inIntegers, integer) != integer)
                text_ += fmt::format("    MARKER    'MARKER'{:17}'{}'\n", "", integer ? "INTORG" : "INTEND");
        };
        for (std::size_t index = 0; index < entries.size(); ++index) {
            mark(program_.variables[index].integer);
            if (entries[index].empty())
                entries[index].emplace_back(0, 0);
            for (const auto& [row, value] : entries[index])
                addLine(text_, "", columnNames_[index], rowNames_[row], fmt::format("{}", value));
            writeBounds(columnNames_[index], program_.variables[index]);
        }
        mark(false);
    }

    void writeBounds(const std::string& name, const Variable& variable) {
        if (variable.lower == variable.upper)
            return addLine(bounds_, "FX", "BND1", name, limitText(variable.lower));
        if (variable.lower == -infinity && variable.upper == infinity)
            return addLine(bounds_, "FR", "BND1", name);
        if (variable.lower == -infinity)
            addLine(bounds_, "MI", "BND1", name);
        else if (variable.lower != 0)
            addLine(bounds_, "LO", "BND1", name, limitText(variable.lower));
        if (variable.upper < infinity)
            addLine(bounds_, "UP", "BND1", name, limitText(variable.upper));
        else if (variable.integer) // or it would be taken for a binary one
            addLine(bounds_, "PL", "BND1", name);
    }

    Program program_; ///< its rows have moved to `rows_`
    std::vector<Row> rows_;
    SpeltNames rowNames_;
    SpeltNames columnNames_;
    Writing& writing_;
    std::string& text_;
    std::string sides_;
    std::string ranges_;
    std::string bounds_;
};

} // namespace

void writeMps(const Project& project, Writing& writing) {
    MpsWriter(std::get<Program>(project.problem), writing).write();
}

} // namespace paretoscope
