#include "core/io/mathprog/tokens.h"

#include "core/model/decimal.h"
#include "core/model/names.h"

#include <algorithm>

namespace paretoscope::mathprog {
namespace {

using Kind = Token::Kind;
constexpr std::size_t nowhere = std::string_view::npos;

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

bool isBeyondAscii(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

std::size_t blankLength(std::string_view rest) {
    return rest.starts_with("\xC2\xA0") ? 2 : std::string_view(" \t\n\r\f\v").find(rest[0]) != nowhere ? 1 : 0;
}

bool isInSymbol(char c) {
    return isLetter(c) || isDigit(c) || c == '+' || c == '-' || c == '.' || isBeyondAscii(c);
}

template <class Belongs>
std::size_t endOfRun(std::string_view text, std::size_t at, Belongs belongs) {
    while (at < text.size() && belongs(text[at]) && blankLength(text.substr(at)) == 0)
        ++at;
    return at;
}

std::size_t numberLength(std::string_view rest) {
    std::size_t end = endOfRun(rest, 0, isDigit);
    if (rest.substr(end).starts_with('.') && !rest.substr(end).starts_with(".."))
        end = endOfRun(rest, end + 1, isDigit);
    if (end + 1 < rest.size() && (rest[end] == 'e' || rest[end] == 'E'))
        end = endOfRun(rest, end + (rest[end + 1] == '+' || rest[end + 1] == '-' ? 2 : 1), isDigit);
    return end;
}

std::pair<Kind, std::size_t> stringAt(std::string_view rest) {
    const std::string_view ends = rest[0] == '"' ? "\"\n" : "'\n";
    for (std::size_t end = rest.find_first_of(ends, 1);; end = rest.find_first_of(ends, end + 2)) {
        if (end == nowhere || rest[end] == '\n')
            return {Kind::stray, std::min(end, rest.size())};
        if (!rest.substr(end + 1).starts_with(rest[0]))
            return {Kind::string, end + 1};
    }
}

std::pair<Kind, std::size_t> tokenAt(std::string_view rest, Section section) {
    if (rest[0] == '#')
        return {Kind::comment, std::min(rest.find('\n'), rest.size())};
    if (rest.starts_with("/*")) {
        const std::size_t close = rest.find("*/", 2);
        return close == nowhere ? std::pair(Kind::stray, rest.size()) : std::pair(Kind::comment, close + 2);
    }
    if (rest[0] == '"' || rest[0] == '\'')
        return stringAt(rest);
    // Typographic quotes, dashes and minus signs would pass for letters.
    if (rest.starts_with("\xE2\x80") || rest.starts_with("\xE2\x88") || rest.starts_with("\xE2\x89"))
        return {Kind::stray, 3};
    if (section == Section::data && isInSymbol(rest[0])) {
        const std::size_t length = endOfRun(rest, 0, isInSymbol);
        return {Decimal::parse(rest.substr(0, length)) ? Kind::number : Kind::name, length};
    }
    if (rest.starts_with("s.t."))
        return {Kind::name, 4};
    if (isLetter(rest[0]))
        return {Kind::name, endOfRun(rest, 0, [](char c) { return isLetter(c) || isDigit(c); })};
    if (isDigit(rest[0]) || (rest.size() > 1 && rest[0] == '.' && isDigit(rest[1])))
        return {Kind::number, numberLength(rest)};
    if (isOneOf(rest.substr(0, 2), {"**", "<=", "<>", "<-", "==", ">=", ">>", "!=", "&&", "||", "..", ":="}))
        return {Kind::sign, 2};
    if (std::string_view("+-*/^<=>!&|.,:;()[]{}~").find(rest[0]) != nowhere)
        return {Kind::sign, 1};
    return {Kind::stray, std::max<std::size_t>(1, endOfRun(rest, 0, isBeyondAscii))};
}

/// Past what only groups statements: the head of a `for`, and its braces.
std::size_t startOfStatement(Tokens tokens, std::size_t at) {
    while (at < tokens.size()) {
        if (tokens[at].is("for") && at + 1 < tokens.size() && tokens[at + 1].is("{"))
            at = closingBracket(tokens, at + 1);
        else if (!isOneOf(tokens[at].text, {"{", "}", ":", ";"}))
            break;
        ++at;
    }
    return at;
}

} // namespace

int Token::nesting() const {
    return kind != Kind::sign ? 0 : isOneOf(text, {"(", "[", "{"}) ? 1 : isOneOf(text, {")", "]", "}"}) ? -1 : 0;
}

std::string Token::unquoted() const {
    std::string inner;
    for (std::size_t at = 1; at + 1 < text.size(); at += text[at] == text[0] ? 2 : 1)
        inner += text[at];
    return inner;
}

std::vector<Token> tokenise(std::string_view text, Section& section) {
    std::vector<Token> tokens;
    int line = 1;
    bool startsStatement = true;
    bool followsDataKeyword = false;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view rest = text.substr(at);
        std::size_t length = blankLength(rest);
        if (length == 0) {
            const auto [kind, ownLength] = tokenAt(rest, section);
            length = std::min(ownLength, rest.size());
            const Token& token = tokens.emplace_back(Token{kind, rest.substr(0, length), static_cast<int>(at), line});
            if (kind != Kind::comment) {
                section = followsDataKeyword && token.is(";") ? Section::data : section;
                followsDataKeyword = startsStatement && token.is("data");
                startsStatement = token.is(";") || token.is("}");
            }
        }
        line += static_cast<int>(std::ranges::count(rest.substr(0, length), '\n'));
        at += length;
    }
    return tokens;
}

Script::Script(std::string_view text, Section start) {
    bool isData = start == Section::data;
    tokens_ = tokenise(text, start);
    std::erase_if(tokens_, [](const Token& token) { return token.kind == Kind::comment; });
    for (std::size_t at = startOfStatement(tokens_, 0); at < tokens_.size();) {
        const Tokens rest = Tokens(tokens_).subspan(at);
        const Tokens statement(rest.begin(), std::ranges::find(rest, ";", &Token::text));
        if (statement[0].is("end")) {
            tokens_.resize(std::min(tokens_.size(), at + statement.size() + 1));
            endKeyword = &tokens_[at];
            break;
        }
        if (statement.size() == 1 && statement[0].is("data")) {
            dataKeyword = statement.data();
            isData = true;
        } else {
            (isData ? data : model).push_back(statement);
        }
        at = startOfStatement(tokens_, at + statement.size());
    }
}

std::size_t closingBracket(Tokens tokens, std::size_t open) {
    int depth = 0;
    for (std::size_t at = open; at < tokens.size(); ++at)
        if (depth += tokens[at].nesting(); depth <= 0)
            return at;
    return tokens.size();
}

std::size_t findOutsideBrackets(Tokens tokens, std::string_view spelling) {
    for (std::size_t at = 0; at < tokens.size(); at = closingBracket(tokens, at) + 1)
        if (tokens[at].is(spelling))
            return at;
    return tokens.size();
}

std::vector<Tokens> splitAtCommas(Tokens tokens) {
    std::vector<Tokens> parts;
    while (!tokens.empty()) {
        const std::size_t comma = findOutsideBrackets(tokens, ",");
        parts.push_back(tokens.first(comma));
        tokens = tokens.subspan(std::min(comma + 1, tokens.size()));
    }
    return parts;
}

TextSpan spanOf(Tokens tokens) {
    return {tokens.front().offset, tokens.back().end()};
}

std::string inQuotes(std::string_view symbol) {
    std::string spelt = "'";
    for (const char c : symbol)
        spelt.append(c == '\'' ? 2 : 1, c == '\n' ? ' ' : c);
    return spelt + "'";
}

bool isKeyword(std::string_view word) {
    return isOneOf(word, {"set",     "param",  "var",    "minimize", "maximize", "subject", "subj",   "to",
                          "s.t.",    "table",  "solve",  "check",    "display",  "printf",  "for",    "data",
                          "end",     "in",     "within", "dimen",    "default",  "integer", "binary", "symbolic",
                          "sum",     "prod",   "if",     "then",     "else",     "and",     "or",     "not",
                          "forall",  "exists", "setof",  "by",       "cross",    "union",   "inter",  "diff",
                          "symdiff", "div",    "mod",    "less",     "IN",       "OUT"});
}

bool looksLikeModel(std::string_view text) {
    constexpr std::size_t longestHead = 200'000;
    if (text.substr(0, longestHead).find("var") == nowhere)
        return false;
    const Script script(text.substr(0, longestHead), Section::model);
    const auto declares = [](Tokens statement, std::initializer_list<std::string_view> keywords) {
        return statement.size() > 1 && isOneOf(statement[0].text, keywords) && statement[1].kind == Kind::name;
    };
    return script.model.size() > 1 && declares(script.model[0], {"set", "param", "var"}) &&
           std::ranges::any_of(script.model, [&](Tokens statement) { return declares(statement, {"var"}); });
}

} // namespace paretoscope::mathprog
