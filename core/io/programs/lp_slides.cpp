#include "core/io/programs/lp_slides.h"

#include "core/io/text/lp_tokens.h"
#include "core/model/names.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>

namespace paretoscope {
namespace {

using TokenKind = LpToken::Kind;
using Line = std::span<const LpToken>;
using Spelling = std::pair<std::string_view, std::string_view>;

void overwrite(std::string& text, std::size_t at, std::size_t length, std::string_view plain) {
    text.replace(at, length, std::string(plain).append(length - plain.size(), ' '));
}

bool isLetterAt(std::string_view text, std::size_t at) {
    return at < text.size() && std::isalpha(static_cast<unsigned char>(text[at]));
}

/// The length of `spelling` at the start of `text`, where blanks do not count; or 0.
std::size_t matchAtStart(std::string_view text, std::string_view spelling) {
    std::size_t at = 0;
    for (const char letter : spelling) {
        at = text.find_first_not_of(" \t", at);
        if (at == std::string_view::npos || text[at++] != letter)
            return 0;
    }
    return isLetterAt(text, at) ? 0 : at;
}

/// `length` bytes at `at` say "is in".
void respellSet(std::string& text, std::size_t at, std::size_t length) {
    constexpr std::array sets{
        Spelling{"{0,1}", " bin"},       Spelling{"\\{0,1\\}", " bin"},   Spelling{"{0;1}", " bin"},
        Spelling{"\\mathbb{Z}", " int"}, Spelling{"\\mathbb{N}", " int"}, Spelling{"ℤ", " int"},
        Spelling{"ℕ", " int"},           Spelling{"Z", " int"},           Spelling{"N", " int"}};
    for (const auto& [set, word] : sets) {
        std::size_t size = matchAtStart(std::string_view(text).substr(at + length), set);
        if (size == 0)
            continue;
        size += length;
        // Not negative, as every variable is anyway.
        for (const std::string_view suffix : {"+", "_+", "^+", "_{+}", "^{+}", "₊", "⁺", "_0", "₀"})
            size += std::string_view(text).substr(at + size).starts_with(suffix) ? suffix.size() : 0;
        return overwrite(text, at, size, word);
    }
}

void respellCommand(std::string& text, std::size_t at, bool startsLine) {
    constexpr std::array commands{Spelling{"le", "<="},  Spelling{"leq", "<="},   Spelling{"leqslant", "<="},
                                  Spelling{"ge", ">="},  Spelling{"geq", ">="},   Spelling{"geqslant", ">="},
                                  Spelling{"cdot", "*"}, Spelling{"times", "*"},  Spelling{"quad", ""},
                                  Spelling{"qquad", ""}, Spelling{"infty", "inf"}};
    std::size_t end = at + 1;
    while (isLetterAt(text, end))
        ++end;
    const std::string word = text.substr(at + 1, end - at - 1);
    // At the start of a line it is a comment, unless only a number follows.
    const std::size_t next = text.find_first_not_of(" \t+-.0123456789", end);
    if (startsLine && next != std::string::npos && text[next] != '\n')
        return;
    if (word == "in")
        respellSet(text, at, end - at);
    else if (const auto found = std::ranges::find(commands, word, &Spelling::first); found != commands.end())
        overwrite(text, at, end - at, found->second);
}

/// In "(Plant #1)", # starts no comment.
void hideNumberSign(std::string& text, std::size_t open) {
    const std::size_t sign = text.find_first_of("#()\n", open + 2);
    if (sign == std::string::npos || text[sign] != '#')
        return;
    const std::size_t close = text.find_first_not_of("0123456789", sign + 1);
    if (close != std::string::npos && close > sign + 1 && text[close] == ')')
        text[sign] = '_';
}

bool isOperand(const LpToken& token) {
    return token.kind == TokenKind::name || token.kind == TokenKind::number || token.kind == TokenKind::close;
}

/// Respells what takes words, or more than one line, to tell.
class WordRespeller {
public:
    explicit WordRespeller(const std::string& text) : source_(withPlainSymbols(text)), plain_{source_} {}

    PlainText respell() {
        splitObjectiveVectors();
        source_ = plain_.text;
        const std::vector<LpToken> tokens = tokeniseLp(source_);
        std::vector<std::pair<Line, Line>> lines; // each up to its trailing brackets, and what is in them
        for (auto first = tokens.begin(); first->kind != TokenKind::end;) {
            const auto last = std::find_if(first + 1, tokens.end(), [](const LpToken& t) { return t.startsLine; });
            lines.push_back(splitAtTrailingBrackets({first, last}));
            first = last;
        }
        int bracketed = 0;
        for (const auto& [line, brackets] : lines) {
            bracketed += brackets.empty() ? 0 : 1;
            for (const LpToken& token : line)
                if (token.kind == TokenKind::name && !isConjunction(token, true))
                    names_.add(token.text);
        }
        for (const auto& [line, brackets] : lines) {
            if (!brackets.empty() && isRemark(line, brackets, bracketed > 1))
                plain_.text[offsetOf(brackets.data()[-1]) - 1] = '\\'; // in the blank before the bracket
            dropConjunctions(line);
        }
        return std::move(plain_);
    }

private:
    std::size_t offsetOf(const LpToken& token) const { return token.text.data() - source_.data(); }

    /// "min (a, b)" and "min z = (a, b)" become "min  a, b".
    void splitObjectiveVectors() {
        const std::vector<LpToken> tokens = tokeniseLp(source_);
        for (const LpToken* token = tokens.data(); token->kind != TokenKind::end; ++token) {
            // Without blanks, min(a,b) is one name.
            const std::string_view word = token->text.substr(0, token->text.find('('));
            if (!token->startsLine ||
                !isOneOf(word, {"min", "max", "minimize", "maximize", "minimise", "maximise", "min.", "max."}))
                continue;
            const LpToken* next = token + (token[1].kind == TokenKind::colon ? 2 : 1);
            const std::size_t start =
                word == token->text && next->kind != TokenKind::end ? offsetOf(*next) : offsetOf(*token) + word.size();
            const bool isNamed = word == token->text && next->kind == TokenKind::name &&
                                 (next[1].kind == TokenKind::equal || next[1].kind == TokenKind::colon) &&
                                 next[2].kind == TokenKind::open && next[2].line == next->line;
            splitVector(start, isNamed ? offsetOf(next[2]) : start);
        }
    }

    void splitVector(std::size_t start, std::size_t open) {
        int depth = 0;
        bool hasComma = false;
        for (std::size_t at = open; source_[open] == '(' && at < source_.size(); ++at) {
            const char letter = source_[at];
            depth += letter == '(' || letter == '[' ? 1 : letter == ')' || letter == ']' ? -1 : 0;
            hasComma = hasComma || (depth == 1 && letter == ',');
            if (letter == '=' || letter == '<' || letter == '>')
                return;
            if (depth > 0)
                continue;
            // Whatever followed the bracket would count only for the last objective.
            const std::size_t next = source_.find_first_not_of(" \t\n", at + 1);
            if (!hasComma ||
                (next != std::string::npos && std::string_view("+-*").find(source_[next]) != std::string_view::npos))
                return;
            overwrite(plain_.text, start, open + 1 - start, "");
            plain_.text[at] = ' ';
            plain_.vectors.push_back({static_cast<int>(open), static_cast<int>(at)});
            return;
        }
    }

    std::pair<Line, Line> splitAtTrailingBrackets(Line line) const {
        const TokenKind last = line.back().kind;
        const std::size_t end = line.size() - (last == TokenKind::semicolon || last == TokenKind::comma ? 1 : 0);
        if (end < 4 || line[end - 1].kind != TokenKind::close)
            return {line, {}};
        int depth = 0;
        for (std::size_t at = end - 1; at > 0; --at) {
            depth += line[at].kind == TokenKind::close ? 1 : line[at].kind == TokenKind::open ? -1 : 0;
            if (depth > 0)
                continue;
            const LpToken& before = line[at - 1];
            const bool followsStatement =
                before.kind == TokenKind::semicolon || before.kind == TokenKind::comma ||
                (before.kind == TokenKind::number ? line[0].relationAhead : isOperand(before));
            const char gap = source_[offsetOf(line[at]) - 1];
            if (followsStatement && (gap == ' ' || gap == '\t') &&
                lpHeadingAt(line.data()).length < std::ssize(line.first(at)))
                return {line.first(at), line.subspan(at + 1, end - at - 2)};
            break;
        }
        return {line, {}};
    }

    /// "(Plant 1)", "(wood)" and "(2)" are remarks; "(y + 1)" and a variable's "(y)" are factors.
    bool isRemark(Line line, Line words, bool othersHaveOne) const {
        if (std::ranges::any_of(words, &LpToken::isRelation))
            return false;
        if (words.size() == 1 && words[0].kind == TokenKind::number)
            return othersHaveOne || words[0].text == "1";
        if (words.size() == 1 &&
            (words[0].text.size() > 2 || std::ranges::count(line, words[0].text, &LpToken::text) > 0))
            return true;
        bool hasUnknownName = false;
        bool hasSum = false;
        for (const LpToken& word : words) {
            const LpToken& next = (&word)[1];
            if (word.kind == TokenKind::name && (next.kind == TokenKind::name || next.kind == TokenKind::number))
                return true;
            hasUnknownName = hasUnknownName || (word.kind == TokenKind::name && names_.find(word.text) < 0);
            const bool isHyphen = word.kind == TokenKind::minus && isLetterAt(source_, offsetOf(word) - 1) &&
                                  isLetterAt(source_, offsetOf(word) + 1) && isLetterAt(source_, offsetOf(word) + 2);
            hasSum = hasSum || (word.isSign() && !isHyphen);
        }
        return hasUnknownName && !hasSum;
    }

    /// The same words may name variables. `ifInDoubt` decides "and - x <= 2", and the word alone on a line.
    bool isConjunction(const LpToken& word, bool ifInDoubt) const {
        if (word.kind != TokenKind::name || !isOneOf(word.text, {"and", "where", "with"}))
            return false;
        const LpToken& next = (&word)[1];
        if (next.startsLine)
            return word.startsLine && ifInDoubt;
        if (!next.isSign())
            return next.kind == TokenKind::name || next.kind == TokenKind::number;
        return ifInDoubt && (word.startsLine ||
                             (source_[offsetOf(next) - 1] == ' ' && source_[offsetOf(next) + next.text.size()] != ' '));
    }

    void dropConjunctions(Line line) {
        for (const LpToken& word : line) {
            if (!isConjunction(word, names_.find(word.text) < 0))
                continue;
            const LpToken& next = (&word)[1];
            const bool joins = !word.startsLine && isOperand((&word)[-1]) &&
                               !isOneOf(next.text, {"integer", "integers", "int", "binary", "bin"});
            overwrite(plain_.text, offsetOf(word), word.text.size(), joins ? "," : "");
        }
    }

    std::string source_;
    PlainText plain_;
    NameIndex names_;
};

void removeVariable(Program& program, int variable) {
    const auto renumber = [variable](std::vector<Term>& terms) {
        for (Term& term : terms)
            term.variable -= term.variable > variable ? 1 : 0;
    };
    for (Row& row : program.rows)
        renumber(row.terms);
    for (LinearObjective& objective : program.objectives)
        renumber(objective.terms);
    program.variables.erase(program.variables.begin() + variable);
}

/// Returns whether the text has no other use for the variable that stood for the objective.
bool resolveObjective(Program& program, std::size_t index, const std::vector<LpToken>& tokens, bool mayBeNegative) {
    LinearObjective& objective = program.objectives[index];
    const int variable = objective.terms[0].variable;
    const std::string name = program.variables[variable].name;
    const bool usedElsewhere = std::ranges::count(tokens, name, &LpToken::text) > 2;
    const auto labelled = std::ranges::find(program.objectives, name, &LinearObjective::name);
    if (labelled != program.objectives.end()) {
        if (usedElsewhere)
            return false;
        labelled->sense = objective.sense;
        objective = *labelled;
        program.objectives.erase(labelled);
        return true;
    }
    for (auto row = program.rows.begin(); row != program.rows.end(); ++row) {
        const std::vector<LpToken> words =
            tokeniseLp(std::string_view(program.text).substr(row->span.begin, row->span.end - row->span.begin));
        const auto first = words.begin() + (row->name.empty() ? 0 : 2);
        const auto term = std::ranges::find(row->terms, Term{variable, 1});
        if (row->lower != row->upper || std::isinf(row->lower) || term == row->terms.end() || first->text != name ||
            first[1].kind != TokenKind::equal)
            continue;
        objective.name = name;
        if (usedElsewhere) {
            if (mayBeNegative)
                program.variables[variable].lower = -infinity;
            return false;
        }
        row->terms.erase(term);
        objective.terms = std::move(row->terms);
        for (Term& moved : objective.terms)
            moved.coefficient = -moved.coefficient;
        objective.constant = row->lower;
        objective.span = {static_cast<int>(first[2].text.data() - program.text.data()), row->span.end};
        program.rows.erase(row);
        return true;
    }
    return false;
}

} // namespace

std::string withPlainSymbols(std::string text) {
    constexpr std::string_view elementOf = "∈";
    bool startsLine = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = std::string_view(text).substr(at);
        if (rest[0] == '\\')
            respellCommand(text, at, startsLine);
        else if (rest.starts_with(elementOf))
            respellSet(text, at, elementOf.size());
        else if (rest.starts_with(" in {") && !startsLine)
            respellSet(text, at, 3);
        else if (rest.starts_with(" (") && !startsLine)
            hideNumberSign(text, at);
        startsLine = text[at] == '\n' || (startsLine && (text[at] == ' ' || text[at] == '\t'));
    }
    return text;
}

PlainText withoutSlideNotation(const std::string& text) {
    return WordRespeller(text).respell();
}

void resolveObjectiveVectors(Program& program, const std::vector<TextSpan>& vectors,
                             const std::vector<int>& boundedBelow) {
    if (vectors.empty())
        return;
    const std::vector<LpToken> tokens = tokeniseLp(program.text);
    std::vector<int> spare;
    for (std::size_t index = 0; index < program.objectives.size(); ++index) {
        const LinearObjective& objective = program.objectives[index];
        const auto holdsIt = [&](TextSpan span) {
            return span.begin < objective.span.begin && objective.span.end <= span.end;
        };
        if (std::ranges::none_of(vectors, holdsIt) || !objective.name.empty() || objective.terms.size() != 1 ||
            objective.terms[0].coefficient != 1 || objective.constant != 0)
            continue;
        const int variable = objective.terms[0].variable;
        if (resolveObjective(program, index, tokens, std::ranges::count(boundedBelow, variable) == 0))
            spare.push_back(variable);
    }
    std::ranges::sort(spare, std::greater());
    for (const int variable : spare)
        removeVariable(program, variable);
}

} // namespace paretoscope
