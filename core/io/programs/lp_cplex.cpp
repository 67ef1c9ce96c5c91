// CPLEX's LP format. Anything beyond it is refused, which is how a typed file is told from a solver's.

#include "core/io/programs/lp_dialects.h"
#include "core/io/programs/lp_statements.h"

#include <algorithm>

namespace paretoscope {
namespace {

using TokenKind = LpToken::Kind;

class CplexReader {
public:
    explicit CplexReader(const TextFile& file) : cursor_(file.text, file.name, program_, LpDialect::cplex) {}

    DialectReading read(const std::stop_token& stop) {
        while (!cursor_.is(TokenKind::end)) {
            failIfStopped(stop);
            if (const LpHeading next = heading(); next.keyword != LpKeyword::none) {
                section_ = next.keyword;
                heading_ = takeHeading(cursor_, next);
                if (section_ == LpKeyword::minimise || section_ == LpKeyword::maximise)
                    readObjective();
            } else {
                readStatement();
            }
        }
        nameTheUnnamed(program_);
        ranks_.noteIfUnused(reading_.notes);
        reading_.looksTyped = section_ != LpKeyword::end;
        reading_.program = std::move(program_);
        return std::move(reading_);
    }

private:
    /// A keyword may also name a variable: writers indent those, and some words are keywords only in our language.
    LpHeading heading() const {
        const LpToken& word = cursor_.token();
        const LpHeading found = cursor_.atLabel() && !cursor_.peek(2).startsLine ? LpHeading{} : cursor_.heading();
        const bool isVariable =
            found.length == 1 && cursor_.knowsVariable(word.text) && cursor_.peek().kind != TokenKind::end &&
            (word.column > 0 || isOneOf(word.text, {"free", "int", "constraints", "sec", "pwl", "scenario"}));
        return isVariable ? LpHeading{} : found;
    }

    bool atVariable() const {
        return cursor_.is(TokenKind::name) && !cursor_.atLabel() && !cursor_.atInfinity() &&
               heading().keyword == LpKeyword::none;
    }

    void readStatement() {
        refuseStatementUnder(section_, heading_, cursor_);
        if (section_ == LpKeyword::integers || section_ == LpKeyword::binaries)
            return declareInteger();
        if (section_ == LpKeyword::constraints)
            readRow();
        else if (section_ == LpKeyword::bounds)
            readBound();
        else if (section_ == LpKeyword::none)
            fail(Code::badInput, cursor_.placeOf(cursor_.token()),
                 Core::tr("a program starts with an objective, such as “max profit: 5 x + 4 y”"));
        else if (section_ != LpKeyword::free && cursor_.atLabel())
            readObjective();
        else
            cursor_.failExpecting(Core::tr("expected +, − or the name of another objective after “%1”"));
        if (!cursor_.token().startsLine && !cursor_.atLabel())
            cursor_.failExpecting(
                Core::tr("expected +, − or a new line after “%1”; a linear term is a number times one variable"));
    }

    std::string takeLabel() {
        if (!cursor_.atLabel())
            return {};
        std::string label(cursor_.token().text);
        cursor_.skip(2);
        return label;
    }

    LinearExpression takeSum() {
        LinearExpression sum;
        do
            takeTerm(cursor_, sum, [this] { return atVariable(); });
        while (cursor_.token().isSign());
        return sum;
    }

    void readObjective() {
        const Place place = cursor_.placeOf(cursor_.token());
        LinearObjective objective{takeLabel()};
        takeObjectiveAttributes(cursor_, section_, ranks_, objective);
        const bool empty = cursor_.is(TokenKind::end) || cursor_.atLabel() || heading().keyword != LpKeyword::none;
        addObjective(program_, std::move(objective), empty ? LinearExpression() : takeSum(), place);
    }

    /// Whether a number stands here and, unless `relationFollows`, ends its line.
    bool atLimit(bool relationFollows) const {
        const int at = cursor_.token().isSign() ? 1 : 0;
        const LpToken& number = cursor_.peek(at);
        const LpToken& next = cursor_.peek(at + 1);
        return (relationFollows ? next.isRelation() : next.startsLine) &&
               (number.kind == TokenKind::number || isOneOf(number.text, {"inf", "infinity"}));
    }

    /// "2 <= x + y <= 6" after its first relation, over any number of lines.
    LinearExpression takeRange(double first, TokenKind relation, LpLimits& limits) {
        const LpToken& start = cursor_.token();
        LinearExpression sum = takeSum();
        const LpToken& second = cursor_.token();
        const int lastLine = cursor_.peek(-1).line;
        if (takeRelation(cursor_) != relation || relation == TokenKind::equal)
            fail(Code::badInput, cursor_.placeOf(second),
                 Core::tr("a range is written like “2 <= x + y <= 5”; put anything else in two constraints"));
        if (lastLine > start.line)
            reading_.doubt(cursor_.placeOf(start), Core::tr("this range is read as going on to line %1"), lastLine);
        limits.set(mirrored(relation), first - sum.constant);
        limits.set(relation, takeLimit(cursor_) - sum.constant);
        return sum;
    }

    void readRow() {
        Row row{takeLabel()};
        const LpToken& start = cursor_.token();
        const bool startsWithLimit = atLimit(true);
        LinearExpression sum = start.isRelation() && !row.name.empty() ? LinearExpression()
                               : startsWithLimit                       ? LinearExpression{{}, takeLimit(cursor_)}
                                                                       : takeSum();
        const TokenKind relation = takeRelation(cursor_);
        LpLimits limits;
        if (startsWithLimit && !atLimit(false))
            sum = takeRange(sum.constant, relation, limits);
        else
            limits.set(relation, takeLimit(cursor_) - sum.constant);
        requireCoefficient(sum.constant, cursor_, start);
        mergeTerms(sum.terms);
        row.terms = std::move(sum.terms);
        row.lower = limits.lower.value_or(-infinity);
        row.upper = limits.upper.value_or(infinity);
        program_.rows.push_back(std::move(row));
    }

    void readBound() {
        LpLimits limits;
        if (atLimit(true)) {
            const double limit = takeLimit(cursor_);
            limits.set(mirrored(takeRelation(cursor_)), limit);
        }
        const LpToken& name = cursor_.token();
        Variable& variable = takeDeclared();
        const bool limited = limits.lower || limits.upper;
        if (!limited && sameName(cursor_.token().text, "free")) {
            cursor_.skip();
            limits = {-infinity, infinity};
            if (variable.upper < infinity)
                reading_.doubt(cursor_.placeOf(name), Core::tr("this replaces the earlier bounds of %1, as in %2"),
                               excerpt(name.text), "CPLEX");
        } else if (!limited || cursor_.token().isRelation()) {
            const LpToken& second = cursor_.token();
            const TokenKind relation = takeRelation(cursor_);
            if ((limits.lower && relation != TokenKind::atMost) || (limits.upper && relation != TokenKind::atLeast))
                fail(Code::badInput, cursor_.placeOf(second),
                     Core::tr("a range is written like “2 <= x + y <= 5”; put anything else in two constraints"));
            limits.set(relation, takeLimit(cursor_));
        }
        variable.lower = limits.lower.value_or(variable.lower);
        variable.upper = limits.upper.value_or(variable.upper);
    }

    Variable& takeDeclared() {
        reading_.declared.push_back(cursor_.takeVariable());
        return program_.variables[reading_.declared.back()];
    }

    void declareInteger() {
        Variable& variable = takeDeclared();
        variable.integer = true;
        if (section_ == LpKeyword::binaries) {
            variable.lower = std::max(variable.lower, 0.0);
            variable.upper = std::min(variable.upper, 1.0);
        }
    }

    Program program_;
    LpCursor cursor_;
    DialectReading reading_;
    ObjectiveRanks ranks_;
    LpKeyword section_ = LpKeyword::none;
    LpToken heading_;
};

} // namespace

DialectReading readCplexLp(const TextFile& file, const std::stop_token& stop) {
    return CplexReader(file).read(stop);
}

} // namespace paretoscope
