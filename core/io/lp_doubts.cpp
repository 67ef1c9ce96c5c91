#include "core/io/lp_doubts.h"

#include "core/io/lp_tokens.h"
#include "core/model/names.h"

#include <algorithm>
#include <cctype>
#include <cmath>

namespace paretoscope {
namespace {

class Doubts {
public:
    Doubts(const Program& program, const std::string& file, std::vector<Message>& notes)
        : program_(program), file_(file), notes_(notes), inRows_(program.variables.size()), inObjectives_(inRows_) {
        for (const Row& row : program.rows)
            for (const Term& term : row.terms)
                ++inRows_[term.variable];
        for (const LinearObjective& objective : program.objectives)
            for (const Term& term : objective.terms)
                ++inObjectives_[term.variable];
    }

    /// In a solver's file, which has an End, a name may start with #.
    void refuseHashedNames() const {
        if (program_.textEnd == std::ssize(program_.text) || program_.text.find('#') == std::string::npos)
            return;
        for (const LpToken& token : tokeniseLp(program_.text, true))
            if (token.text.size() > 1 && token.text[0] == '#' &&
                std::isalnum(static_cast<unsigned char>(token.text[1])))
                fail(Code::badInput, {file_, token.line, token.column, 1},
                     Core::tr("“%1” could be a name or a comment; put a blank after # for a comment, or rename it"),
                     excerpt(token.text.substr(0, token.text.find(' '))));
    }

    /// A name may have an index in brackets, so abs(x) and x(1-y) parse as names.
    void refuseFunctions() const {
        NameIndex names;
        for (const Variable& variable : program_.variables)
            if (variable.name.find('(') == std::string::npos)
                names.add(variable.name);
        for (const Variable& variable : program_.variables) {
            const std::string_view name = variable.name;
            const std::size_t open = name.find('(');
            if (open == std::string_view::npos)
                continue;
            const std::size_t last = name.find_last_of("(,-") + 1;
            const bool takesVariable = names.find(name.substr(last, name.size() - last - 1)) >= 0;
            if (takesVariable &&
                (names.find(name.substr(0, open)) >= 0 ||
                 isOneOf(name.substr(0, open), {"abs", "max", "min", "sqrt", "log", "ln", "exp", "sin", "cos", "pow"})))
                fail(Code::unsupported, placeOf(name),
                     Core::tr("“%1” is not linear; if it is meant as a name, write it without brackets"),
                     excerpt(name));
        }
    }

    /// A misspelt heading under General reads as one more variable.
    void noteUnused() {
        for (int index = 0; index < program_.variableCount(); ++index)
            if (const Variable& variable = program_.variables[index];
                variable.integer && inRows_[index] + inObjectives_[index] == 0)
                return note(variable.name,
                            Core::tr("“%1” is declared as a whole number but used nowhere; is it misspelt?"));
    }

    /// A name that stands once and is nearly another's. Numbered names are meant to be alike.
    void noteTypos() {
        for (int index = 0; index < program_.variableCount(); ++index) {
            const std::string& name = program_.variables[index].name;
            if (inRows_[index] + inObjectives_[index] != 1)
                continue;
            std::vector<std::string> others;
            for (int other = 0; other < program_.variableCount(); ++other) {
                const std::string& known = program_.variables[other].name;
                const bool isWord =
                    inRows_[index] == 1 && name.size() > 1 && !std::isdigit(static_cast<unsigned char>(name.back()));
                if (other != index && (isWord ? inRows_[other] + 2 * inObjectives_[other] > 1
                                              : inRows_[index] == 0 && sameName(name, known)))
                    others.push_back(known);
            }
            if (const std::string near = closestName(name, others); !near.empty())
                note(name, Core::tr("“%1” is used only once; did you mean “%2”?"), excerpt(near));
        }
    }

    /// As in "x + y <= 40 hours".
    void noteUnits() {
        for (const Row& row : program_.rows)
            for (const Term& term : row.terms)
                if (const std::string& name = program_.variables[term.variable].name;
                    inRows_[term.variable] == 1 && inObjectives_[term.variable] == 0 &&
                    std::abs(term.coefficient) != 1 &&
                    std::string_view(program_.text).substr(0, row.span.end).ends_with(name) &&
                    !std::isdigit(static_cast<unsigned char>(name.back())))
                    note(name, Core::tr("“%1” is read as a variable; if it is a unit, leave it out"));
    }

private:
    Place placeOf(std::string_view name) const {
        for (const LpToken& token : tokeniseLp(program_.text))
            if (token.text == name)
                return {file_, token.line, token.column, static_cast<int>(name.size())};
        return {file_};
    }

    template <class... Arguments>
    void note(const std::string& name, Phrase phrase, const Arguments&... arguments) {
        constexpr std::size_t mostNotes = 20;
        if (notes_.size() < mostNotes)
            notes_.push_back(makeMessage(Code::note, placeOf(name), phrase, excerpt(name), arguments...));
    }

    const Program& program_;
    const std::string& file_;
    std::vector<Message>& notes_;
    std::vector<int> inRows_;
    std::vector<int> inObjectives_;
};

} // namespace

int lineAt(const std::string& text, std::size_t offset) {
    return 1 + static_cast<int>(std::ranges::count(std::string_view(text).substr(0, offset), '\n'));
}

void raiseDoubts(const Program& program, const std::string& file, std::vector<Message>& notes) {
    Doubts doubts(program, file, notes);
    doubts.refuseHashedNames();
    doubts.refuseFunctions();
    doubts.noteUnused();
    constexpr int mostTyped = 100;
    if (program.variableCount() <= mostTyped) {
        doubts.noteTypos();
        doubts.noteUnits();
    }
}

} // namespace paretoscope
