#pragma once

#include <string_view>
#include <vector>

namespace paretoscope {

/// A word of the LP language. The editor colours the same tokens that the reader parses.
struct LpToken {
    enum class Kind : unsigned char {
        name,
        number,
        plus,
        minus,
        times,
        divide,
        open,
        close,
        colon,
        comma,
        semicolon,
        atMost,
        atLeast,
        equal,
        quadratic,
        implies,
        comment,
        unknown,
        end,
    };

    Kind kind = Kind::end;
    bool startsLine = false;
    /// A relation follows, or is this token, before the line or the statement ends.
    bool relationAhead = false;
    int line = 1;
    int column = 0; ///< in bytes
    std::string_view text{};

    bool isRelation() const { return kind == Kind::atMost || kind == Kind::atLeast || kind == Kind::equal; }
    bool isSign() const { return kind == Kind::plus || kind == Kind::minus; }
};

/// Three languages share the extension. The editor and projects know only the first.
enum class LpDialect { typed, cplex, lpSolve };

/// Never fails: what makes no sense becomes an `unknown` token. The last token is `end`.
std::vector<LpToken> tokeniseLp(std::string_view text, bool keepComments = false, LpDialect dialect = LpDialect::typed);

enum class LpKeyword { none, minimise, maximise, constraints, bounds, integers, binaries, free, unsupported, end };

struct LpHeading {
    LpKeyword keyword = LpKeyword::none;
    int length = 0; ///< in tokens
};

/// The section heading that starts at this token, which must start a statement.
LpHeading lpHeadingAt(const LpToken* token);

} // namespace paretoscope
