#include "core/io/lp.h"
#include "core/io/writing.h"
#include "core/model/names.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

std::string vlpBounds(double lower, double upper) {
    if (lower == -infinity)
        return upper == infinity ? "f" : fmt::format("u {}", upper);
    return upper == infinity ? fmt::format("l {}", lower)
           : lower == upper  ? fmt::format("s {}", lower)
                             : fmt::format("d {} {}", lower, upper);
}

/// In free MPS.
class MpsWriter {
public:
    MpsWriter(const Program& program, Writing& writing)
        : program_(program), writing_(writing), text_(writing.text), entries_(program.variables.size()) {}

    void write() {
        const Sense sense = program_.objectives[0].sense;
        const bool mixed =
            std::ranges::count(program_.objectives, sense, &LinearObjective::sense) < std::ssize(program_.objectives);
        text_ = sense == Sense::maximise ? "NAME problem\nOBJSENSE\n MAX\nROWS\n" : "NAME problem\nROWS\n";
        for (const LinearObjective& objective : program_.objectives) {
            // A negative weight turns an objective round, as in CPLEX and Gurobi.
            const std::string name = addRow('N', objective.name, objective.terms,
                                            !mixed                     ? ""
                                            : objective.sense == sense ? " 1 1 0 0"
                                                                       : " 1 -1 0 0");
            if (objective.constant != 0)
                sides_ += fmt::format(" RHS {} {}\n", name, -objective.constant);
        }
        for (const Row& row : program_.rows)
            writeRow(row);
        writeColumns();
        text_ += "RHS\n" + sides_ + (ranges_.empty() ? "" : "RANGES\n" + ranges_) + "BOUNDS\n" + bounds_ + "ENDATA\n";
        writing_.loses(
            {{renamed_, Core::tr("names that MPS cannot hold, such as those with blanks or repeats, were changed")},
             {dropsRows_, Core::tr("rows without a limit are left out, since they would read as objectives")}});
    }

private:
    std::string spelt(const std::string& own, NameIndex& taken) {
        std::string name = own.empty() || own[0] == '$' || own[0] == '*' || own[0] == '\'' ? "_" + own : own;
        std::ranges::replace_if(
            name, [](unsigned char c) { return c <= ' '; }, '_');
        while (taken.find(name) >= 0)
            name += fmt::format("_{}", taken.size() + 1);
        taken.add(name);
        renamed_ = renamed_ || name != own;
        return name;
    }

    std::string addRow(char type, const std::string& own, const std::vector<Term>& terms, std::string_view rest = "") {
        std::string name = spelt(own, rowNames_);
        text_ += fmt::format(" {} {}{}\n", type, name, rest);
        for (const Term& term : terms)
            entries_[term.variable].emplace_back(rowNames_.size() - 1, term.coefficient);
        return name;
    }

    void writeRow(const Row& row) {
        if (row.lower == -infinity && row.upper == infinity) {
            dropsRows_ = true;
        } else if (row.lower > row.upper) {
            // A range cannot be empty.
            writeRow({row.name, row.terms, row.lower, infinity});
            writeRow({row.name, row.terms, -infinity, row.upper});
        } else {
            const std::string name = addRow(row.lower == row.upper   ? 'E'
                                            : row.lower == -infinity ? 'L'
                                                                     : 'G',
                                            row.name, row.terms);
            if (const double side = row.lower == -infinity ? row.upper : row.lower; side != 0)
                sides_ += fmt::format(" RHS {} {}\n", name, side);
            if (row.lower < row.upper && row.upper - row.lower < infinity)
                ranges_ += fmt::format(" RANGE {} {}\n", name, row.upper - row.lower);
        }
    }

    void writeColumns() {
        text_ += "COLUMNS\n";
        NameIndex names;
        bool inIntegers = false;
        const auto mark = [&](bool integer) {
            if (std::exchange(inIntegers, integer) != integer)
                text_ += integer ? " MARKER 'MARKER' 'INTORG'\n" : " MARKER 'MARKER' 'INTEND'\n";
        };
        for (std::size_t index = 0; index < entries_.size(); ++index) {
            const Variable& variable = program_.variables[index];
            const std::string name = spelt(variable.name, names);
            mark(variable.integer);
            if (entries_[index].empty())
                entries_[index].emplace_back(0, 0);
            for (const auto& [row, value] : entries_[index])
                text_ += fmt::format(" {} {} {}\n", name, rowNames_.names()[row], value);
            if (variable.lower != 0 || variable.upper < 0)
                bounds_ += variable.lower == -infinity ? fmt::format(" MI BOUND {}\n", name)
                                                       : fmt::format(" LO BOUND {} {}\n", name, variable.lower);
            // Some programs take an integer variable without an upper bound for a binary one.
            if (variable.upper < infinity || variable.integer)
                bounds_ += variable.upper == infinity ? fmt::format(" PL BOUND {}\n", name)
                                                      : fmt::format(" UP BOUND {} {}\n", name, variable.upper);
        }
        mark(false);
    }

    const Program& program_;
    Writing& writing_;
    std::string& text_;
    std::vector<std::vector<std::pair<int, double>>> entries_;
    NameIndex rowNames_;
    std::string sides_;
    std::string ranges_;
    std::string bounds_;
    bool renamed_ = false;
    bool dropsRows_ = false;
};

} // namespace

void writeLpFile(const Project& project, Writing& writing) {
    Project spelt{project.problem};
    giveText(spelt, writing.warnings);
    writing.text = std::get<Program>(spelt.problem).text;
}

void writeMps(const Project& project, Writing& writing) {
    MpsWriter(std::get<Program>(project.problem), writing).write();
}

void writeVlp(const Project& project, Writing& writing) {
    Program program = std::get<Program>(project.problem);
    const Sense sense = program.objectives[0].sense;
    const auto hasConstant = [](const LinearObjective& objective) { return objective.constant != 0; };
    writing.loses(
        {{true, Core::tr("VLP has no names: variables, rows and objectives are numbered")},
         {std::ranges::any_of(program.variables, &Variable::integer),
          Core::tr("VLP has no integer variables: this is the relaxation")},
         {std::ranges::count(program.objectives, sense, &LinearObjective::sense) < std::ssize(program.objectives),
          Core::tr("VLP has one sense for all objectives: the others have their signs turned")},
         {std::ranges::any_of(program.objectives, hasConstant),
          Core::tr("VLP has no constants: a last variable, fixed at 1, stands for them")}});
    if (std::ranges::any_of(program.objectives, hasConstant)) {
        for (LinearObjective& objective : program.objectives)
            objective.terms.push_back({program.variableCount(), objective.constant});
        program.variables.push_back({{}, 1, 1});
    }
    std::string body;
    std::array<std::size_t, 2> counts{};
    for (int row = 0; row < program.rowCount(); ++row) {
        counts[0] += program.rows[row].terms.size();
        for (const Term& term : program.rows[row].terms)
            body += fmt::format("a {} {} {}\n", row + 1, term.variable + 1, term.coefficient);
    }
    for (std::size_t k = 0; k < program.objectives.size(); ++k) {
        counts[1] += program.objectives[k].terms.size();
        for (const Term& term : program.objectives[k].terms)
            body += fmt::format("o {} {} {}\n", k + 1, term.variable + 1,
                                program.objectives[k].sense == sense ? term.coefficient : -term.coefficient);
    }
    for (int row = 0; row < program.rowCount(); ++row)
        body += fmt::format("i {} {}\n", row + 1, vlpBounds(program.rows[row].lower, program.rows[row].upper));
    for (int column = 0; column < program.variableCount(); ++column)
        body += fmt::format("j {} {}\n", column + 1,
                            vlpBounds(program.variables[column].lower, program.variables[column].upper));
    writing.text =
        fmt::format("p vlp {} {} {} {} {} {}\n{}e\n", sense == Sense::maximise ? "max" : "min", program.rowCount(),
                    program.variableCount(), counts[0], program.objectives.size(), counts[1], body);
}

} // namespace paretoscope
