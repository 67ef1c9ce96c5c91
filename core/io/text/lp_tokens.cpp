#include "core/io/text/lp_tokens.h"

#include "core/model/names.h"

#include <algorithm>
#include <array>

namespace paretoscope {
namespace {

using TokenKind = LpToken::Kind;
using Symbol = std::pair<std::string_view, TokenKind>;

// Longer spellings come before their own beginnings.
constexpr std::array symbols{
    Symbol{"->", TokenKind::implies},  Symbol{"<->", TokenKind::implies}, Symbol{"+", TokenKind::plus},
    Symbol{"-", TokenKind::minus},     Symbol{"<=", TokenKind::atMost},   Symbol{"=<", TokenKind::atMost},
    Symbol{">=", TokenKind::atLeast},  Symbol{"=>", TokenKind::atLeast},  Symbol{"==", TokenKind::equal},
    Symbol{"<", TokenKind::atMost},    Symbol{">", TokenKind::atLeast},   Symbol{"=", TokenKind::equal},
    Symbol{":", TokenKind::colon},     Symbol{"*", TokenKind::times},     Symbol{"/", TokenKind::divide},
    Symbol{"(", TokenKind::open},      Symbol{")", TokenKind::close},     Symbol{",", TokenKind::comma},
    Symbol{";", TokenKind::semicolon}, Symbol{"[", TokenKind::quadratic}, Symbol{"^", TokenKind::quadratic},
    Symbol{"²", TokenKind::quadratic}, Symbol{"³", TokenKind::quadratic}, Symbol{"−", TokenKind::minus},
    Symbol{"–", TokenKind::minus},     Symbol{"≤", TokenKind::atMost},    Symbol{"⩽", TokenKind::atMost},
    Symbol{"≦", TokenKind::atMost},    Symbol{"≥", TokenKind::atLeast},   Symbol{"⩾", TokenKind::atLeast},
    Symbol{"≧", TokenKind::atLeast},   Symbol{"×", TokenKind::times},     Symbol{"·", TokenKind::times},
    Symbol{"⋅", TokenKind::times},     Symbol{"≠", TokenKind::unknown},   Symbol{"!=", TokenKind::unknown},
    Symbol{"½", TokenKind::unknown},   Symbol{"¼", TokenKind::unknown},   Symbol{"¾", TokenKind::unknown},
    Symbol{"⅓", TokenKind::unknown},   Symbol{"⅔", TokenKind::unknown},   Symbol{"—", TokenKind::unknown},
    Symbol{"÷", TokenKind::divide},
};

const Symbol* symbolAt(std::string_view text) {
    const auto found = std::ranges::find_if(
        symbols, [&](const Symbol& symbol) { return symbol.first[0] == text[0] && text.starts_with(symbol.first); });
    return found == symbols.end() ? nullptr : &*found;
}

std::size_t blankLength(std::string_view text) {
    if (static_cast<unsigned char>(text[0]) <= ' ')
        return 1;
    for (const std::string_view blank : {"\u00A0", "\u2009", "\u202F", "\u200B", "\uFEFF"})
        if (text[0] == blank[0] && text.starts_with(blank))
            return blank.size();
    return 0;
}

bool isDigitAt(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

bool startsName(std::string_view text) {
    const char c = text[0];
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'))
        return true;
    const bool allowed =
        static_cast<unsigned char>(c) >= 0x80 || std::string_view("_!\"#$%&?@`'{}|~").find(c) != std::string_view::npos;
    return allowed && !symbolAt(text) && blankLength(text) == 0;
}

/// An index such as (1,2) or [a,b] right after a name. 0 if it looks like arithmetic instead.
std::size_t indexLength(std::string_view text) {
    int depth = 0;
    for (std::size_t at = 0;
         at < text.size() && std::string_view(" \t\n+*^<>=:").find(text[at]) == std::string_view::npos; ++at) {
        depth += text[at] == '(' || text[at] == '[' ? 1 : text[at] == ')' || text[at] == ']' ? -1 : 0;
        if (depth <= 0)
            return at > 0 ? at + 1 : 0;
    }
    return 0;
}

std::size_t nameLength(std::string_view text) {
    std::size_t at = 0;
    while (at < text.size()) {
        if (isDigitAt(text, at) || text[at] == '.' || startsName(text.substr(at)) ||
            (text[at] == ',' && isDigitAt(text, at + 1)))
            ++at;
        else if (const std::size_t index = indexLength(text.substr(at)); index > 0)
            at += index;
        else
            break;
    }
    return at;
}

std::size_t numberLength(std::string_view text) {
    std::size_t at = 0;
    while (isDigitAt(text, at) || (at < text.size() && text[at] == '.'))
        ++at;
    if (at + 1 < text.size() && (text[at] == 'e' || text[at] == 'E')) {
        const std::size_t digits = at + (text[at + 1] == '+' || text[at + 1] == '-' ? 2 : 1);
        if (isDigitAt(text, digits))
            for (at = digits; isDigitAt(text, at);)
                ++at;
    }
    // 1,5 stays whole, so that the reader can ask for a point rather than see a list.
    if (at < text.size() && text[at] == ',' && isDigitAt(text, at + 1))
        for (++at; isDigitAt(text, at);)
            ++at;
    return at;
}

std::pair<TokenKind, std::size_t> scan(std::string_view text) {
    if (text[0] == '\\' || text[0] == '#' || text.starts_with("//"))
        return {TokenKind::comment, std::min(text.find('\n'), text.size())};
    if (text.starts_with("/*")) {
        const std::size_t close = text.find("*/", 2);
        return close == std::string_view::npos ? std::pair{TokenKind::unknown, text.size()}
                                               : std::pair{TokenKind::comment, close + 2};
    }
    if (isDigitAt(text, 0) || (text[0] == '.' && isDigitAt(text, 1)))
        return {TokenKind::number, numberLength(text)};
    if (startsName(text))
        return {TokenKind::name, nameLength(text)};
    const Symbol* symbol = symbolAt(text);
    return symbol ? std::pair{symbol->second, symbol->first.size()} : std::pair{TokenKind::unknown, std::size_t{1}};
}

/// CPLEX and Gurobi end a name only at a blank or an operator, and not even there within an index.
std::size_t cplexNameLength(std::string_view text) {
    std::size_t at = 0;
    while (at < text.size() && blankLength(text.substr(at)) == 0) {
        if (text[at] == '[') {
            const std::size_t close = text.find_first_of("[] \t\n", at + 1);
            if (close == std::string_view::npos || (text[close] != ']' && text[close] != '['))
                break;
            at = text[close] == ']' ? close + 1 : close;
        } else if (std::string_view("+-*^<>=:\\").find(text[at]) == std::string_view::npos) {
            at += text[at] == '(' ? std::max<std::size_t>(indexLength(text.substr(at)), 1) : 1;
        } else {
            break;
        }
    }
    return at;
}

std::pair<TokenKind, std::size_t> scanCplex(std::string_view text) {
    if (text[0] == '/')
        return {TokenKind::divide, 1};
    if (startsName(text) || (text[0] == '(' && indexLength(text) > 0))
        return {TokenKind::name, cplexNameLength(text)};
    // Rows that came from MPS keep names such as 17 or 2030_cap.
    if (isDigitAt(text, 0) || text[0] == '.')
        if (const std::size_t length = cplexNameLength(text); text.substr(length).starts_with(':'))
            return {TokenKind::name, length};
    return scan(text);
}

std::pair<TokenKind, std::size_t> scanLpSolve(std::string_view text) {
    if (text[0] == '\\' || text[0] == '#')
        return {TokenKind::unknown, 1};
    if (!startsName(text))
        return scan(text);
    std::size_t at = 0;
    while (at < text.size()) {
        const std::string_view rest = text.substr(at);
        if (const std::size_t index = indexLength(rest); index > 0)
            at += index;
        else if (isDigitAt(rest, 0) || startsName(rest) ||
                 (std::string_view("[]/.^").find(rest[0]) != std::string_view::npos && !rest.starts_with("//") &&
                  !rest.starts_with("/*")))
            ++at;
        else
            break;
    }
    return {TokenKind::name, at};
}

LpHeading headingOfWords(const LpToken* token) {
    const std::string word = folded(token->text);
    const std::string second = token[1].startsLine ? "" : folded(token[1].text);
    const auto among = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, word) > 0;
    };
    if (among({"min", "minimize", "minimise", "minimum", "min."}))
        return {LpKeyword::minimise, 1};
    if (among({"max", "maximize", "maximise", "maximum", "max."}))
        return {LpKeyword::maximise, 1};
    if (among({"st", "s.t.", "st.", "s.t", "constraints"}))
        return {LpKeyword::constraints, 1};
    if (word == "lazy" && second == "constraints" && token[2].kind == TokenKind::number && !token[2].startsLine &&
        token[3].startsLine)
        return {LpKeyword::constraints, 3}; // with Gurobi's level
    if ((word == "subject" && second == "to") || (word == "such" && second == "that") ||
        (word == "lazy" && second == "constraints") || (word == "user" && second == "cuts") ||
        (word == "s." && second == "t."))
        return {LpKeyword::constraints, 2};
    if (word == "general" && second.starts_with("constr"))
        return {LpKeyword::unsupported, 2};
    if (among({"bounds", "bound"}))
        return {LpKeyword::bounds, 1};
    if (among({"general", "generals", "gen", "integer", "integers", "int"}))
        return {LpKeyword::integers, 1};
    if (among({"binary", "binaries", "bin"}))
        return {LpKeyword::binaries, 1};
    if (word == "semi" && second == "-" && isOneOf(token[2].text, {"continuous", "integer"}))
        return {LpKeyword::unsupported, 3};
    if (among({"semi", "semis", "sos", "sos1", "sos2", "pwl", "pwlobj", "gencons", "genconstrs", "g.c.",
               "semicontinuous", "sec", "scenario"}))
        return {LpKeyword::unsupported, 1};
    return word == "free" ? LpHeading{LpKeyword::free, 1} : word == "end" ? LpHeading{LpKeyword::end, 1} : LpHeading{};
}

} // namespace

std::vector<LpToken> tokeniseLp(std::string_view text, bool keepComments, LpDialect dialect) {
    const auto scanner = dialect == LpDialect::cplex ? scanCplex : dialect == LpDialect::lpSolve ? scanLpSolve : scan;
    std::vector<LpToken> tokens;
    int line = 1;
    std::size_t lineStart = 0;
    bool startsLine = true;
    for (std::size_t at = 0; at < text.size();) {
        std::size_t length = blankLength(text.substr(at));
        if (length == 0) {
            const auto [kind, size] = scanner(text.substr(at));
            length = size;
            if (kind != TokenKind::comment || keepComments)
                tokens.push_back(
                    {kind, startsLine, false, line, static_cast<int>(at - lineStart), text.substr(at, length)});
            startsLine = startsLine && kind == TokenKind::comment;
        }
        for (const std::size_t end = at + length; at < end; ++at) {
            if (text[at] == '\n') {
                ++line;
                lineStart = at + 1;
                startsLine = true;
            }
        }
    }
    tokens.push_back({TokenKind::end, true, false, tokens.empty() ? 1 : tokens.back().line});
    for (std::size_t i = tokens.size() - 1; i-- > 0;)
        tokens[i].relationAhead = tokens[i].isRelation() || (tokens[i].kind != TokenKind::semicolon &&
                                                             !tokens[i + 1].startsLine && tokens[i + 1].relationAhead);
    return tokens;
}

LpHeading lpHeadingAt(const LpToken* token) {
    constexpr std::size_t longestKeyword = 14;
    if (token->kind != TokenKind::name || token->text.size() > longestKeyword)
        return {};
    LpHeading heading = headingOfWords(token);
    if (heading.keyword == LpKeyword::none)
        return {};
    // The same words may name a variable or a constraint, which what follows them gives away.
    const LpToken& next = token[heading.length];
    if (next.startsLine)
        return heading;
    const bool objective = heading.keyword == LpKeyword::minimise || heading.keyword == LpKeyword::maximise;
    if (next.isRelation() || next.kind == TokenKind::times || next.kind == TokenKind::comma)
        return {};
    if (heading.keyword != LpKeyword::constraints) {
        if (next.kind == TokenKind::colon || next.isSign() ? next.relationAhead || (!objective && next.isSign())
                                                           : !objective && sameName(next.text, "free"))
            return {};
    }
    heading.length += next.kind == TokenKind::colon ? 1 : 0;
    return heading;
}

} // namespace paretoscope
