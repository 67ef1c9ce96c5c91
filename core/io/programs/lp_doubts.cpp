#include "core/io/programs/lp_doubts.h"

#include "core/io/text/lp_tokens.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <functional>

namespace paretoscope {
namespace {

constexpr std::size_t mostNotes = 20;
/// Nobody types more variables or rows than this.
constexpr int mostTyped = 100;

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
        for (const Variable& variable : program_.variables)
            if (looksNonLinear(variable.name, names))
                fail(Code::unsupported, placeOf(variable.name),
                     Core::tr("“%1” is not linear; if it is meant as a name, write it without brackets"),
                     excerpt(variable.name));
    }

    void warnOfSplitRanges() {
        for (const SplitRange& range : splitRanges(program_, program_.text))
            if (notes_.size() < mostNotes)
                warn(program_.rows[range.secondRow],
                     Core::tr("this line is read as a constraint of its own; if it goes on with the range above, put "
                              "that range's sum in brackets"));
    }

    /// "c1: <= 6;" gives c1 a second limit in lp_solve, but is an empty row here.
    void warnOfAddedLimits() {
        for (const Row& row : program_.rows) {
            if (!row.terms.empty() || notes_.size() >= mostNotes)
                continue;
            const std::vector<LpToken> tokens = tokeniseLp(textOf(row.span));
            if (tokens[1].kind == LpToken::Kind::colon && tokens[2].isRelation() &&
                (program_.text[row.span.end] == ';' ||
                 (program_.rowCount() <= mostTyped && std::ranges::count(program_.rows, row.name, &Row::name) > 1)))
                warn(row, Core::tr("this constraint has no variables, and adds no limit to another; write a range "
                                   "like “2 <= x + y <= 5”"));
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
    std::string_view textOf(TextSpan span) const {
        return std::string_view(program_.text).substr(span.begin, span.end - span.begin);
    }

    void warn(const Row& row, Phrase phrase) {
        notes_.push_back(makeMessage(Code::warning, {file_, lineAt(program_.text, row.span.begin)}, phrase));
    }

    Place placeOf(std::string_view name) const {
        for (const LpToken& token : tokeniseLp(program_.text))
            if (token.text == name)
                return {file_, token.line, token.column, static_cast<int>(name.size())};
        return {file_};
    }

    template <class... Arguments>
    void note(const std::string& name, Phrase phrase, const Arguments&... arguments) {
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

std::vector<SplitRange> splitRanges(const Program& program, std::string_view parsed) {
    const auto tokensOf = [&](int begin, int end) { return tokeniseLp(parsed.substr(begin, end - begin)); };
    const auto offsetOf = [&](const LpToken& token) { return static_cast<int>(token.text.data() - parsed.data()); };
    std::vector<SplitRange> ranges;
    for (int index = 1; index < program.rowCount(); ++index) {
        const Row& first = program.rows[index - 1];
        const Row& second = program.rows[index];
        const bool complementary = (first.upper == infinity && second.lower == -infinity) ||
                                   (first.lower == -infinity && second.upper == infinity);
        if (!complementary || (parsed[second.span.begin] != '+' && parsed[second.span.begin] != '-') ||
            tokensOf(first.span.end, second.span.begin).size() > 1)
            continue;
        const std::vector<LpToken> tokens = tokensOf(first.span.begin, second.span.end);
        const auto start = tokens.begin() + (tokens[1].kind == LpToken::Kind::colon ? 2 : 0);
        const auto opening = std::find_if(start, tokens.end(), std::mem_fn(&LpToken::isRelation));
        const auto closing = std::find_if(opening + 1, tokens.end(), std::mem_fn(&LpToken::isRelation));
        const auto isVariable = [](const LpToken& token) {
            return token.kind == LpToken::Kind::name && !isOneOf(token.text, {"inf", "infinity", "∞"});
        };
        if (offsetOf(*closing) > second.span.begin && std::none_of(start, opening, isVariable) &&
            std::any_of(opening, closing,
                        [&](const LpToken& token) { return isVariable(token) && offsetOf(token) < first.span.end; }) &&
            std::none_of(closing, tokens.end(), isVariable))
            ranges.push_back(
                {index, {offsetOf(opening[1]), offsetOf(closing[-1]) + static_cast<int>(closing[-1].text.size())}});
    }
    return ranges;
}

bool isFunctionName(std::string_view name) {
    return isOneOf(name, {"abs", "max", "min", "sqrt", "log", "ln", "exp", "sin", "cos", "pow"});
}

bool looksNonLinear(std::string_view name, const NameIndex& variables) {
    const std::size_t open = name.find('(');
    if (open == std::string_view::npos)
        return false;
    const std::size_t last = name.find_last_of("(,-") + 1;
    return variables.find(name.substr(last, name.size() - last - 1)) >= 0 &&
           (variables.find(name.substr(0, open)) >= 0 || isFunctionName(name.substr(0, open)));
}

int lineAt(const std::string& text, std::size_t offset) {
    return 1 + static_cast<int>(std::ranges::count(std::string_view(text).substr(0, offset), '\n'));
}

void raiseDoubts(const Program& program, const std::string& file, std::vector<Message>& notes) {
    Doubts doubts(program, file, notes);
    doubts.refuseHashedNames();
    doubts.refuseFunctions();
    doubts.noteUnused();
    doubts.warnOfSplitRanges();
    doubts.warnOfAddedLimits();
    if (program.variableCount() <= mostTyped) {
        doubts.noteTypos();
        doubts.noteUnits();
    }
}

} // namespace paretoscope
