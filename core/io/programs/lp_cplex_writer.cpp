// The part of CPLEX's LP format that CPLEX, Gurobi, GLPK, HiGHS and SCIP all read alike.

#include "core/io/programs/lp.h"
#include "core/io/programs/objective_ranks.h"
#include "core/io/programs/portable_program.h"
#include "core/io/programs/program_names.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>

namespace paretoscope {
namespace {

/// What a reader could take for a keyword, a number or a comment.
bool startsBadly(const std::string& name) {
    const std::string lower = folded(name);
    const bool isExponent = lower[0] == 'e' && (lower.size() == 1 || lower[1] == 'e' || std::isdigit(lower[1]));
    const bool isWord = std::ranges::all_of(lower, [](char c) { return std::isalnum(c) || c == '.'; });
    // HiGHS reads "inflow" and "nanos" as numbers.
    return name.empty() || std::string_view("0123456789.,;#()").find(name[0]) != std::string_view::npos || isExponent ||
           lower.starts_with("inf") || lower.starts_with("nan") || (isWord && !isSpellableInLp(name));
}

std::string strictName(const std::string& own) {
    std::string name = inAscii(own);
    for (char& letter : name) {
        if (letter == '[' || letter == ']')
            letter = letter == '[' ? '(' : ')';
        // CPLEX also allows / and |, but HiGHS does not take the first, nor older versions of CPLEX the second.
        else if (!std::isalnum(letter) &&
                 std::string_view("!\"#$%&(),.;?@_`'{}~").find(letter) == std::string_view::npos)
            letter = '_';
    }
    return withinNameLimit(startsBadly(name) ? "_" + name : name);
}

class CplexWriter {
public:
    CplexWriter(const Program& program, Writing& writing)
        : program_(portableProgram(program, writing)), writing_(writing), text_(writing.text),
          variables_(program_.variables, strictName), rows_(program_.rows, strictName),
          objectives_(program_.objectives, strictName), mentioned_(program_.variables.size()) {}

    void write() {
        text_ = "\\ CPLEX LP format, written by Paretoscope\n";
        writeObjectives();
        writeRows();
        writeBounds();
        text_ += "End\n";
        SpeltNames::noteChanges({&variables_, &rows_, &objectives_}, "CPLEX LP", writing_.warnings);
    }

private:
    void writeObjectives() {
        const Sense sense = program_.objectives[0].sense;
        const bool several = program_.objectives.size() > 1;
        text_ += sense == Sense::maximise ? "Maximize" : "Minimize";
        text_ += several ? " multi-objectives\n" : "\n";
        for (std::size_t k = 0; k < program_.objectives.size(); ++k) {
            const LinearObjective& objective = program_.objectives[k];
            text_ += " " + objectives_[k] + ":";
            if (several)
                text_ += asAttributes(hasRanks(program_) ? objective.rank : ObjectiveRank{1},
                                      objective.sense == sense ? 1 : -1) +
                         "\n ";
            writeSum(objective.terms);
            text_ += '\n';
        }
        writing_.loses({{several, Core::tr("several objectives are written as “multi-objectives”, which CPLEX and "
                                           "Gurobi read, but GLPK, HiGHS and SCIP do not")}});
    }

    /// Each further line starts with a sign, so that no name on it can pass for a keyword.
    void writeSum(const std::vector<Term>& terms) {
        constexpr std::size_t lineWidth = 72;
        if (terms.empty())
            return writeSum({{0, 0}});
        std::size_t lineStart = text_.rfind('\n');
        for (const Term& term : terms) {
            const std::string& name = variables_[term.variable];
            const bool first = &term == terms.data();
            const bool wraps = text_.size() - lineStart + name.size() > (first ? 3 : 1) * lineWidth;
            if (wraps) {
                lineStart = text_.size();
                text_ += "\n  ";
            }
            text_ += term.coefficient < 0 ? " -" : first && !wraps ? "" : " +";
            if (std::abs(term.coefficient) != 1)
                text_ += fmt::format(" {}", std::abs(term.coefficient));
            text_ += " " + name;
            mentioned_[term.variable] = true;
        }
    }

    void writeRow(const std::string& name, const std::vector<Term>& terms, std::string_view relation, double limit) {
        text_ += " " + name + ":";
        writeSum(terms);
        text_ += fmt::format(" {} {}\n", relation, limitText(limit));
    }

    void writeRows() {
        text_ += "Subject To\n";
        std::vector<std::string> ranges;
        for (std::size_t index = 0; index < program_.rows.size(); ++index) {
            const Row& row = program_.rows[index];
            if (row.lower == row.upper) {
                writeRow(rows_[index], row.terms, "=", row.lower);
            } else if (row.upper == infinity) {
                writeRow(rows_[index], row.terms, ">=", row.lower);
            } else if (row.lower == -infinity) {
                writeRow(rows_[index], row.terms, "<=", row.upper);
            } else {
                writeRow(rows_.another(withinNameLimit(rows_[index] + "_lower")), row.terms, ">=", row.lower);
                writeRow(rows_.another(withinNameLimit(rows_[index] + "_upper")), row.terms, "<=", row.upper);
                ranges.push_back(rows_[index]);
            }
        }
        if (!ranges.empty())
            writing_.warn(Core::tr("each range became two rows, NAME_lower and NAME_upper: %1"), listOf(ranges, 6));
        if (program_.rows.empty()) {
            writeRow("always", {}, ">=", 0);
            writing_.warn(Core::tr("a row that always holds was added, since GLPK needs at least one"));
        }
    }

    void writeBounds() {
        std::string bounds;
        std::string integers;
        for (std::size_t index = 0; index < program_.variables.size(); ++index) {
            const Variable& variable = program_.variables[index];
            const std::string& name = variables_[index];
            const std::string lower = variable.lower == -infinity ? "-inf" : limitText(variable.lower);
            if (variable.lower == variable.upper)
                bounds += fmt::format(" {} = {}\n", name, limitText(variable.upper));
            else if (variable.lower == -infinity && variable.upper == infinity)
                bounds += fmt::format(" {} free\n", name);
            else if (variable.upper < infinity)
                bounds += fmt::format(" {} <= {} <= {}\n", lower, name, limitText(variable.upper));
            else if (variable.lower != 0 || !mentioned_[index])
                bounds += fmt::format(" {} >= {}\n", name, lower);
            if (variable.integer)
                integers += " " + name + "\n";
        }
        text_ += (bounds.empty() ? "" : "Bounds\n" + bounds) + (integers.empty() ? "" : "Generals\n" + integers);
    }

    const Program program_;
    Writing& writing_;
    std::string& text_;
    SpeltNames variables_;
    SpeltNames rows_;
    SpeltNames objectives_;
    std::vector<bool> mentioned_;
};

} // namespace

void writeLpFile(const Project& project, Writing& writing) {
    CplexWriter(std::get<Program>(project.problem), writing).write();
}

} // namespace paretoscope
