#include "core/io/mathprog/remarks.h"

#include "core/io/mathprog/outline.h"

#include <algorithm>
#include <array>

namespace paretoscope::mathprog {
namespace {

/// What stands between `start` and `end` becomes the argument.
struct Rewording {
    std::string_view start;
    std::string_view end;
    Phrase phrase;
};

constexpr std::array rewordings{
    Rewording{"", " not defined", Core::tr("“%1” is not declared before it is used")},
    Rewording{"", " multiply declared", Core::tr("“%1” is declared twice")},
    Rewording{"", " already provided with data", Core::tr("“%1” is given data twice")},
    Rewording{"", " already defined", Core::tr("%1 is given a value twice")},
    Rewording{"", " needs no data", Core::tr("“%1” has its value from the model, so data cannot give it one")},
    Rewording{"no value for ", "", Core::tr("the data give no value for %1")},
    Rewording{"", " out of domain", Core::tr("%1 has a subscript that is not in its set")},
    Rewording{"", " must be subscripted", Core::tr("“%1” needs its subscripts, in square brackets")},
    Rewording{"", " requires numeric data", Core::tr("“%1” needs a number here")},
    Rewording{"duplicate tuple ", " detected", Core::tr("%1 is in the set twice")},
    Rewording{"", " / 0; floating-point zero divide", Core::tr("%1 is divided by zero")},
    Rewording{"check", " failed", Core::tr("the data do not pass this check%1")},
    Rewording{"multiplication of linear forms not allowed", "",
              Core::tr("a product of two variables is not linear, and only linear models can be solved")},
    Rewording{"syntax error in expression", "", Core::tr("a number, a name or a bracket is missing before this")},
    Rewording{"syntax error in ", " statement",
              Core::tr("the statement cannot go on like this; a semicolon or an operator may be missing before it")},
    Rewording{"empty model section not allowed", "",
              Core::tr("a model starts with its declarations, such as “var x >= 0;”")},
};

/// The token on the line at which the tokens so far end most like GLPK's context. Null if none does.
const Token* lastTokenRead(Tokens tokens, const Remark& error) {
    constexpr std::size_t tokensCompared = 30;
    const Token* best = nullptr;
    std::ptrdiff_t longest = 1;
    const Tokens line(std::ranges::lower_bound(tokens, error.line, {}, &Token::line),
                      std::ranges::upper_bound(tokens, error.line, {}, &Token::line));
    for (const Token& candidate : line) {
        const std::size_t count = &candidate - tokens.data() + 1;
        std::string context;
        for (const Token& token : tokens.first(count).last(std::min(count, tokensCompared)))
            context.append(" ").append(token.kind == Token::Kind::string ? "'...'" : token.text);
        const std::ptrdiff_t alike =
            std::mismatch(context.rbegin(), context.rend(), error.context.rbegin(), error.context.rend()).first -
            context.rbegin();
        if (alike > longest) {
            longest = alike;
            best = &candidate;
        }
    }
    return best;
}

Place placeOf(const Remark& error, std::string_view named, const ModelFile& file) {
    if (file.role == ModelFile::Role::table)
        return {file.place(), error.line};
    const Script script(file.text, file.role == ModelFile::Role::data ? Section::data : Section::model);
    const Tokens tokens = script.tokens();
    named = named.substr(0, named.find('['));
    // GLPK has read a token or two beyond the name that it complains of.
    if (const Token* last = lastTokenRead(tokens, error)) {
        for (std::ptrdiff_t back = 0; back <= std::min<std::ptrdiff_t>(2, last - tokens.data()); ++back)
            if ((last - back)->is(named))
                return placeOf(*(last - back), file);
        return placeOf(*last, file);
    }
    // Otherwise it gives the line on which the statement starts.
    for (auto token = std::ranges::lower_bound(tokens, error.line, {}, &Token::line);
         token != tokens.end() && (token->line == error.line || !token->is(";")); ++token)
        if (token->is(named))
            return placeOf(*token, file);
    return {file.place(), std::min(error.line, tokens.empty() ? 1 : tokens.back().line)};
}

} // namespace

Place placeOf(const Token& token, const ModelFile& file) {
    const std::size_t lineStart = file.text.rfind('\n', token.offset) + 1;
    return {file.place(), token.line, token.offset - static_cast<int>(lineStart),
            static_cast<int>(token.text.substr(0, token.text.find('\n')).size())};
}

Message messageOf(const Remark& error, const ModelFile& file) {
    const std::string_view words = error.words;
    if (const std::size_t see = words.rfind("; see ("); see != std::string_view::npos) {
        // GLPK names the statement that first uses the value, and not the declaration.
        Place place{file.place(), error.line};
        const Script script(file.text, Section::model);
        const Outline outline = outlineOf(script);
        if (const auto declared = outline.find(words.substr(0, words.find_first_of(" ["))); declared != outline.end())
            place = placeOf(declared->second.statement[1], file);
        return makeMessage(Code::badInput, place, Core::tr("a value breaks a condition of this declaration: %1"),
                           words.substr(0, see));
    }
    for (const auto& [start, end, phrase] : rewordings) {
        if (words.size() < start.size() + end.size() || !words.starts_with(start) || !words.ends_with(end))
            continue;
        const std::string_view named = words.substr(start.size(), words.size() - start.size() - end.size());
        return makeMessage(Code::badInput, placeOf(error, named, file), phrase, excerpt(named));
    }
    return makeMessage(Code::badInput, placeOf(error, words.substr(0, words.find(' ')), file),
                       Core::tr("GLPK’s translator says: %1"), error.words);
}

void refuseStrays(const Script& script, const ModelFile& file) {
    const auto stray = std::ranges::find(script.tokens(), Token::Kind::stray, &Token::kind);
    if (stray == script.tokens().end())
        return;
    const char first = stray->text[0];
    fail(Code::badInput, placeOf(*stray, file),
         first == '/'                    ? Core::tr("this comment is never closed with */")
         : first == '"' || first == '\'' ? Core::tr("this quote is not closed on its line")
                                         : Core::tr("MathProg allows “%1” only in comments and between plain quotes"),
         excerpt(stray->text));
}

} // namespace paretoscope::mathprog
