#pragma once

// The words and statements of GNU MathProg. GLPK does the parsing; these are for finding and changing things in a text.

#include "core/model/program.h"

namespace paretoscope::mathprog {

struct Token {
    /// A `stray` is a character that the language does not have, or a string or comment that is never closed.
    enum class Kind { name, number, string, sign, comment, stray };

    Kind kind = Kind::sign;
    std::string_view text{};
    int offset = 0;
    int line = 1;

    int end() const { return offset + static_cast<int>(text.size()); }
    bool is(std::string_view spelling) const { return text == spelling; }
    /// 1 for an opening bracket of any shape, and -1 for a closing one.
    int nesting() const;
    /// Of a string: what stands between its quotes.
    std::string unquoted() const;
};

using Tokens = std::span<const Token>;

/// Among data, San-Diego and 3rd are one word each. A model goes over to data at `data;`.
enum class Section { model, data };

/// Never fails. `section` is where the text starts, and becomes where it ends.
std::vector<Token> tokenise(std::string_view text, Section& section);

/// A text, cut into statements. Those inside a `for` stand in line with the others. It points into the text.
class Script {
public:
    Script(std::string_view text, Section start);
    Script(const Script&) = delete;
    Script& operator=(const Script&) = delete;

    /// Up to `end;`, without the comments.
    Tokens tokens() const { return tokens_; }
    /// Each statement is without its semicolon, and has at least one token.
    std::vector<Tokens> model;
    std::vector<Tokens> data;
    /// The word that opens the data section, or null.
    const Token* dataKeyword = nullptr;
    const Token* endKeyword = nullptr;

private:
    std::vector<Token> tokens_;
};

/// The index of the bracket that closes the one at `open`, or the size if there is none.
std::size_t closingBracket(Tokens tokens, std::size_t open);
/// The index of the first token so spelt that is in no bracket, or the size.
std::size_t findOutsideBrackets(Tokens tokens, std::string_view spelling);
std::vector<Tokens> splitAtCommas(Tokens tokens);
TextSpan spanOf(Tokens tokens);

/// As a string of the language.
std::string inQuotes(std::string_view symbol);
bool isKeyword(std::string_view word);

/// Whether the text starts as a model does, and declares a variable.
bool looksLikeModel(std::string_view text);

} // namespace paretoscope::mathprog
