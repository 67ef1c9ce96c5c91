#include "core/io/programs/lp.h"
#include "core/io/programs/lp_doubts.h"
#include "core/io/programs/objective_ranks.h"
#include "core/io/programs/program_names.h"
#include "core/io/text/lp_tokens.h"
#include "core/question/objective.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

std::string spellable(std::string name) {
    if (!isSpellableInLp(name))
        std::ranges::replace_if(
            name, [](unsigned char c) { return c < 0x80 && !std::isalnum(c); }, '_');
    if (!isSpellableInLp(name))
        name.insert(0, "_");
    if (!isSpellableInLp(name))
        std::ranges::replace_if(
            name, [](unsigned char c) { return c >= 0x80; }, '_');
    return name;
}

/// Beside the variables cost and fuel, cost(fuel) would be refused as a product. Square brackets leave no doubt.
SpeltNames variableNames(const Program& program) {
    NameIndex plain;
    for (const Variable& variable : program.variables)
        if (const std::string name = spellable(variable.name); name.find('(') == std::string::npos)
            plain.add(name);
    return {program.variables, [&](const std::string& own) {
                std::string name = spellable(own);
                if (looksNonLinear(name, plain)) {
                    std::ranges::replace(name, '(', '[');
                    std::ranges::replace(name, ')', ']');
                }
                return name;
            }};
}

class LpWriter {
public:
    explicit LpWriter(const Program& program)
        : program_(program), names_(variableNames(program).all()), mentioned_(names_.size()) {}

    std::string write() {
        const SpeltNames objectiveNames(program_.objectives, spellable);
        for (std::size_t k = 0; k < program_.objectives.size(); ++k) {
            const LinearObjective& objective = program_.objectives[k];
            if (k == 0 || objective.sense != program_.objectives[k - 1].sense)
                text_ += objective.sense == Sense::maximise ? "Maximize\n" : "Minimize\n";
            text_ +=
                "  " + objectiveNames[k] + ":" + (hasRanks(program_) ? asAttributes(objective.rank, 1) + "\n   " : "");
            writeSum(objective.terms, objective.constant);
            text_ += '\n';
        }
        text_ += "Subject To\n";
        const SpeltNames rowNames(program_.rows, spellable);
        for (std::size_t index = 0; index < program_.rows.size(); ++index)
            writeRow(rowNames[index], program_.rows[index]);
        writeBounds();
        return text_ + "End\n";
    }

private:
    void writeSum(const std::vector<Term>& terms, double constant) {
        constexpr std::size_t lineWidth = 56;
        std::size_t lineStart = text_.size();
        bool first = true;
        const auto writeTerm = [&](double coefficient, const std::string& name) {
            if (text_.size() - lineStart > lineWidth) {
                text_ += "\n     ";
                lineStart = text_.size();
            }
            text_ += coefficient < 0 ? " -" : first ? "" : " +";
            if (std::abs(coefficient) != 1 || name.empty())
                text_ += fmt::format(" {}", std::abs(coefficient));
            text_ += name.empty() ? "" : " " + name;
            first = false;
        };
        for (const Term& term : terms) {
            writeTerm(term.coefficient, names_[term.variable]);
            mentioned_[term.variable] = true;
        }
        if (constant != 0 || terms.empty())
            writeTerm(constant, "");
    }

    void writeRow(const std::string& name, const Row& row) {
        text_ += "  " + name + ":";
        const bool ranged = row.lower != row.upper && row.lower > -infinity && row.upper < infinity;
        // A range's middle is read line by line, so the whole of it goes in brackets.
        const bool bracketed = ranged && row.terms.size() > 1;
        if (ranged)
            text_ += fmt::format(" {} <={}", row.lower, bracketed ? " (" : "");
        if (row.terms.empty() && !names_.empty())
            text_ += " 0 " + names_[0];
        else
            writeSum(row.terms, 0);
        if (row.lower == row.upper)
            text_ += fmt::format(" = {}\n", row.upper);
        else if (row.upper < infinity)
            text_ += fmt::format("{} <= {}\n", bracketed ? " )" : "", row.upper);
        else
            text_ += fmt::format(" >= {}\n", row.lower);
    }

    void writeBounds() {
        std::string bounds;
        std::string integers;
        for (std::size_t index = 0; index < names_.size(); ++index) {
            const Variable& variable = program_.variables[index];
            const std::string& name = names_[index];
            if (variable.lower == variable.upper)
                bounds += fmt::format("  {} = {}\n", name, variable.lower);
            else if (variable.lower == -infinity && variable.upper == infinity)
                bounds += fmt::format("  {} free\n", name);
            else if (variable.upper < infinity)
                bounds += fmt::format("  {} <= {} <= {}\n", variable.lower, name, variable.upper);
            else if (variable.lower != 0 || !mentioned_[index])
                bounds += fmt::format("  {} >= {}\n", name, variable.lower);
            if (variable.integer)
                integers += "  " + name + "\n";
        }
        text_ += (bounds.empty() ? "" : "Bounds\n" + bounds) + (integers.empty() ? "" : "General\n" + integers);
    }

    const Program& program_;
    std::vector<std::string> names_;
    std::vector<bool> mentioned_;
    std::string text_;
};

} // namespace

bool isSpellableInLp(const std::string& name) {
    const std::vector<LpToken> tokens = tokeniseLp(name);
    return tokens[0].kind == LpToken::Kind::name && tokens[0].text == name &&
           lpHeadingAt(tokens.data()).keyword == LpKeyword::none &&
           !isOneOf(name,
                    {"inf", "infinity", "∞", "multi", "subject", "such", "lazy", "user", "urs", "unrestricted", "s."});
}

std::vector<int> giveText(Project& project, std::vector<Message>& notes) {
    auto* program = std::get_if<Program>(&project.problem);
    if (!program || !program->text.empty() || program->flaw || program->model)
        return {};
    const SpeltNames objectiveNames(program->objectives, spellable);
    const SpeltNames names = variableNames(*program);
    const SpeltNames rowNames(program->rows, spellable);
    Question& question = project.request.question;
    for (std::string& spelling : question.objectives) {
        std::optional<Objective> objective = findObjective(project.problem, spelling);
        if (!objective || !objective->formula.empty())
            continue;
        const std::string written = objective->name;
        const auto variable = std::ranges::find(program->variables, written, &Variable::name);
        objective->name = objective->index >= 0 ? objectiveNames[objective->index]
                          : variable != program->variables.end()
                              ? names[variable - program->variables.begin()]
                              : rowNames[std::ranges::find(program->rows, written, &Row::name) - program->rows.begin()];
        spelling = objective->spelling();
        for (std::string& limit : question.limits)
            if (limit.starts_with(written + "="))
                limit.replace(0, written.size(), objective->name);
    }
    SpeltNames::noteChanges({&names, &rowNames, &objectiveNames}, "LP", notes);
    std::vector<Message> doubts; // about slips in typing, of which a written text has none
    *program = parseLp({{}, writeLp(*program)}, doubts);
    NameIndex index;
    for (const Variable& variable : program->variables)
        index.add(variable.name);
    std::vector<int> places(names.all().size());
    std::ranges::transform(names.all(), places.begin(), [&](const std::string& name) { return index.find(name); });
    return places;
}

std::string writeLp(const Program& program) {
    return LpWriter(program).write();
}

} // namespace paretoscope
