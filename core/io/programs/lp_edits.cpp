#include "core/io/programs/lp_edits.h"

#include "core/io/programs/lp.h"
#include "core/io/text/lp_expression.h"
#include "core/model/failure.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

std::string replaced(const Program& program, TextSpan span, const std::string& replacement) {
    return std::string(program.text).replace(span.begin, span.end - span.begin, replacement);
}

/// Adds lines before End, under their heading unless the text is in that section already.
std::string appended(const Program& program, LpKeyword section, const std::string& statement) {
    const std::string before = textAsParsed(program).substr(0, program.textEnd);
    const std::vector<LpToken> tokens = tokeniseLp(before);
    LpKeyword last = LpKeyword::none;
    for (const LpToken& token : tokens)
        if (const LpKeyword keyword = token.startsLine ? lpHeadingAt(&token).keyword : LpKeyword::none;
            keyword != LpKeyword::none)
            last = keyword;
    const char* heading = last == section ? "" : section == LpKeyword::bounds ? "Bounds\n" : "Subject To\n";
    return replaced(program, {program.textEnd, program.textEnd},
                    fmt::format("{}{}  {}\n", before.ends_with('\n') ? "" : "\n", heading, statement));
}

/// A variable that the statement had keeps a term of 0, so that it does not drop out of the program.
std::string sumOf(const Program& program, TextSpan old, const std::vector<Term>& terms, double constant) {
    const std::string parsed = textAsParsed(program);
    const std::vector<LpToken> tokens = tokeniseLp(parsed);
    std::string sum;
    const auto add = [&](double coefficient, const std::string& name) {
        const std::string size = std::abs(coefficient) == 1 && !name.empty()
                                     ? ""
                                     : lpNumber(std::abs(coefficient)) + (name.empty() ? "" : " ");
        sum += (coefficient < 0 ? (sum.empty() ? "-" : " - ") : sum.empty() ? "" : " + ") + size + name;
    };
    for (int variable = 0; variable < program.variableCount(); ++variable) {
        const std::string& name = program.variables[variable].name;
        const auto term = std::ranges::find(terms, variable, &Term::variable);
        const double coefficient = term == terms.end() ? 0 : term->coefficient;
        const auto mentionsElsewhere = [&](const LpToken& token) {
            const auto at = token.text.data() - parsed.data();
            return token.text == name && (at < old.begin || at >= old.end);
        };
        if (coefficient != 0 || std::ranges::none_of(tokens, mentionsElsewhere))
            add(coefficient, name);
    }
    if (constant != 0)
        add(constant, "");
    return sum.empty() ? (program.variables.empty() ? "0" : "0 " + program.variables[0].name) : sum;
}

std::string limited(const std::string& sum, double lower, double upper) {
    if (lower == upper)
        return sum + " = " + lpNumber(upper);
    if (upper == infinity)
        return sum + " >= " + lpNumber(lower);
    return (lower == -infinity ? "" : lpNumber(lower) + " <= ") + sum + " <= " + lpNumber(upper);
}

void requireSpellable(const std::string& name) {
    if (!isSpellableInLp(name))
        fail(Code::badInput, {},
             Core::tr("“%1” cannot be a name here; start with a letter, and avoid blanks, signs and keywords"),
             excerpt(name));
}

bool hasVariable(const Program& program, const std::string& name) {
    return std::ranges::count(program.variables, name, &Variable::name) > 0;
}

} // namespace

std::string lpNumber(double value) {
    std::string decimal = toArgument(value);
    constexpr std::size_t readable = 12;
    for (int denominator = 3; decimal.size() > readable && denominator <= 1000; ++denominator)
        if (const double numerator = std::round(value * denominator);
            numerator / denominator == value && std::abs(numerator) < 1e9)
            return fmt::format("{}/{}", numerator, denominator);
    return decimal;
}

std::optional<double> parseLpNumber(std::string_view text) {
    std::optional<double> value;
    failureOf([&] {
        Program scratch;
        LpCursor cursor(text, {}, scratch);
        const double constant = cursor.takeExpression(LpCursor::Side::left).constant;
        if (cursor.is(LpToken::Kind::end) && scratch.variables.empty() && !std::isnan(constant))
            value = constant;
    });
    return value;
}

std::string withObjective(const Program& program, int index, const LinearObjective& objective) {
    const TextSpan span = program.objectives[index].span;
    return replaced(program, span,
                    (span.empty() ? " " : "") + sumOf(program, span, objective.terms, objective.constant));
}

std::string withRow(const Program& program, int index, const Row& row) {
    requireSpellable(row.name);
    const TextSpan span = index < program.rowCount() ? program.rows[index].span : TextSpan{};
    const std::string statement = row.name + ": " + limited(sumOf(program, span, row.terms, 0), row.lower, row.upper);
    if (!span.empty())
        return replaced(program, span, statement);
    if (program.rows.empty())
        return appended(program, LpKeyword::constraints, statement);
    const auto lineEnd =
        static_cast<int>(std::min(program.text.find('\n', program.rows.back().span.end), program.text.size()));
    return replaced(program, {lineEnd, lineEnd}, "\n  " + statement);
}

std::string withoutRow(const Program& program, int index) {
    const std::string& text = program.text;
    TextSpan span = program.rows[index].span;
    const std::size_t before = text.find_last_not_of(" \t", span.begin - 1);
    span.end = static_cast<int>(std::min(text.find_first_not_of(" \t;", span.end), text.size()));
    // A line that is left empty goes too.
    if (before != std::string::npos && text[before] == '\n' && (span.end == std::ssize(text) || text[span.end] == '\n'))
        span.begin = static_cast<int>(before);
    return replaced(program, span, "");
}

std::string withBounds(const Program& program, int variable, double lower, double upper) {
    const Variable& old = program.variables[variable];
    const std::string statement = lpNumber(lower) + " <= " + old.name + " <= " + lpNumber(upper);
    if (!old.span.empty()) {
        // In place, unless a later statement would overrule it.
        std::string text = replaced(program, old.span, statement);
        std::vector<Message> notes;
        if (std::ranges::any_of(programOfText(text, notes).variables, [&](const Variable& now) {
                return now.name == old.name && now.lower == lower && now.upper == upper;
            }))
            return text;
    }
    return appended(program, LpKeyword::bounds, statement);
}

std::string withNewVariable(const Program& program) {
    int number = program.variableCount() + 1;
    while (hasVariable(program, fmt::format("x{}", number)))
        ++number;
    const int end = program.objectives[0].span.end;
    return replaced(program, {end, end}, fmt::format(" + 0 x{}", number));
}

std::string withVariableRenamed(const Program& program, int variable, const std::string& name) {
    requireSpellable(name);
    if (name != program.variables[variable].name && hasVariable(program, name))
        fail(Code::badInput, {}, Core::tr("the name “%1” is taken"), excerpt(name));
    std::string text;
    std::size_t copied = 0;
    const std::string parsed = textAsParsed(program);
    const std::vector<LpToken> tokens = tokeniseLp(parsed);
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
        if (tokens[at].text == program.variables[variable].name && tokens[at + 1].kind != LpToken::Kind::colon) {
            // The blank keeps "2x" from becoming the number "2e1".
            const bool touchesNumber = at > 0 && tokens[at - 1].kind == LpToken::Kind::number &&
                                       tokens[at - 1].text.end() == tokens[at].text.begin();
            const std::size_t start = tokens[at].text.data() - parsed.data();
            text.append(program.text, copied, start - copied).append(touchesNumber ? " " : "").append(name);
            copied = start + tokens[at].text.size();
        }
    }
    return text.append(program.text, copied);
}

} // namespace paretoscope
