// lp_solve's LP format. Anything beyond it is refused, which is how a typed file is told from lp_solve's.

#include "core/io/programs/lp_dialects.h"
#include "core/io/programs/lp_statements.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using TokenKind = LpToken::Kind;

class LpSolveReader {
public:
    explicit LpSolveReader(const TextFile& file) : cursor_(file.text, file.name, program_, LpDialect::lpSolve) {}

    DialectReading read(const std::stop_token& stop) {
        while (!cursor_.is(TokenKind::end)) {
            failIfStopped(stop);
            if (cursor_.take(TokenKind::semicolon))
                continue;
            if (program_.objectives.empty() || (atSense() && !relationAhead()))
                readObjective();
            else if (atDeclaration())
                readDeclaration();
            else
                readConstraint();
            if (!cursor_.take(TokenKind::semicolon))
                cursor_.failExpecting(Core::tr("expected a semicolon after “%1”"));
        }
        nameTheUnnamed(program_);
        reading_.program = std::move(program_);
        return std::move(reading_);
    }

private:
    bool atSense() const {
        return cursor_.atLabel() &&
               isOneOf(cursor_.token().text, {"max", "min", "maximize", "minimize", "maximise", "minimise"});
    }

    bool relationAhead() const {
        const LpToken* next = &cursor_.token();
        while (!next->isRelation() && next->kind != TokenKind::semicolon && next->kind != TokenKind::end)
            ++next;
        return next->isRelation();
    }

    bool atDeclaration() const {
        return cursor_.peek().kind == TokenKind::name &&
               isOneOf(cursor_.token().text, {"int", "bin", "binary", "free", "sec", "sin", "sos", "sos1", "sos2"});
    }

    bool atVariable() const { return cursor_.is(TokenKind::name) && !cursor_.atLabel() && !cursor_.atInfinity(); }

    /// Terms without a sign between them are added.
    LinearExpression takeSum() {
        LinearExpression sum;
        for (;;) {
            const LpToken& first = cursor_.token();
            if (isOneOf(cursor_.peek(first.isSign() ? 1 : 0).text, {"inf", "infinity"}))
                sum.constant += takeLimit(cursor_);
            else
                takeTerm(cursor_, sum, [this] { return atVariable(); });
            if (cursor_.token().isSign())
                continue;
            if (!atVariable() && !cursor_.is(TokenKind::number))
                return sum;
            if (lpHeadingAt(&first).keyword != LpKeyword::none) // such as "subject to"
                cursor_.failExpecting(Core::tr("expected a semicolon after “%1”"));
            reading_.looksTyped = true;
            reading_.doubt(cursor_.placeOf(cursor_.token()),
                           Core::tr("there is no sign before “%1”, so it is added, as in lp_solve"),
                           excerpt(cursor_.token().text));
        }
    }

    void readObjective() {
        const Place place = cursor_.placeOf(cursor_.token());
        LinearObjective objective{{}, Sense::maximise};
        if (atSense()) {
            objective.sense = sameName(cursor_.token().text.substr(0, 3), "max") ? Sense::maximise : Sense::minimise;
            cursor_.skip(2);
        } else if (cursor_.heading().keyword != LpKeyword::none || relationAhead()) {
            fail(Code::badInput, place,
                 Core::tr("a program starts with an objective, such as “max profit: 5 x + 4 y”"));
        } else {
            reading_.notes.push_back(
                makeMessage(Code::warning, place,
                            Core::tr("the objective has neither “max:” nor “min:”, and is read as one to maximise")));
        }
        addObjective(program_, std::move(objective), cursor_.is(TokenKind::semicolon) ? LinearExpression() : takeSum(),
                     place);
    }

    void readDeclaration() {
        const LpToken& keyword = cursor_.token();
        const std::string kind = folded(keyword.text);
        if (kind.starts_with('s'))
            refuseStatementUnder(LpKeyword::unsupported, keyword, cursor_);
        cursor_.skip();
        do {
            const LpToken& name = cursor_.token();
            reading_.declared.push_back(cursor_.takeVariable());
            Variable& variable = program_.variables[reading_.declared.back()];
            variable.integer = variable.integer || kind != "free";
            if (kind == "int")
                continue;
            const double lower = kind == "free" ? -infinity : 0;
            const double upper = kind == "free" ? infinity : 1;
            if (variable.upper < upper || (hasLower(reading_.declared.back()) && variable.lower > lower))
                reading_.notes.push_back(makeMessage(Code::warning, cursor_.placeOf(name),
                                                     Core::tr("this replaces the earlier bounds of %1, as in %2"),
                                                     excerpt(name.text), "lp_solve"));
            variable.lower = lower;
            variable.upper = upper;
        } while (cursor_.take(TokenKind::comma) || cursor_.is(TokenKind::name));
    }

    std::vector<bool>::reference hasLower(int variable) {
        hasLower_.resize(program_.variables.size());
        return hasLower_[variable];
    }

    /// "c1: <= 6" gives an earlier row another limit. A row without a name goes by its number, as in R2.
    void addLimit(const LpToken& label) {
        const int known = labels_.find(label.text);
        if (known < 0)
            fail(Code::badInput, cursor_.placeOf(label), Core::tr("there is no earlier constraint called %1 to limit"),
                 excerpt(label.text));
        LpLimits limits;
        const TokenKind relation = takeRelation(cursor_);
        limits.set(relation, takeLimit(cursor_));
        tighten(program_.rows[rowOfLabel_[known]], limits);
    }

    template <class Item>
    static void tighten(Item& item, const LpLimits& limits) {
        item.lower = std::max(item.lower, limits.lower.value_or(-infinity));
        item.upper = std::min(item.upper, limits.upper.value_or(infinity));
    }

    /// The first lower bound replaces the default of 0. After that, the tighter of two counts.
    void bound(int index, const LpLimits& limits, const LpToken& start) {
        Variable& variable = program_.variables[index];
        if (limits.lower && !hasLower(index)) {
            hasLower(index) = true;
            variable.lower = *limits.lower;
            if (variable.lower < 0 && variable.lower > -infinity)
                reading_.doubt(cursor_.placeOf(start),
                               Core::tr("this is read as a bound that lets %1 be negative, as in lp_solve"),
                               excerpt(variable.name));
        }
        tighten(variable, limits);
    }

    void readConstraint() {
        const LpToken& start = cursor_.token();
        const bool isNamed = cursor_.atLabel();
        cursor_.skip(isNamed ? 2 : 0);
        if (isNamed && cursor_.token().isRelation())
            return addLimit(start);
        std::vector<std::pair<TokenKind, double>> sides;
        LinearExpression sum = takeComparison(sides);
        const bool isBound = !isNamed && sum.terms.size() == 1 && sum.terms[0].coefficient != 0;
        const double scale = isBound ? sum.terms[0].coefficient : 1;
        LpLimits limits;
        for (const auto& [relation, value] : sides) {
            if (std::isnan(value))
                fail(Code::badInput, cursor_.placeOf(start), Core::tr("infinity can only stand alone, as a limit"));
            limits.set(scale < 0 ? mirrored(relation) : relation, value / scale);
        }
        if (isBound)
            return bound(sum.terms[0].variable, limits, start);
        mergeTerms(sum.terms);
        tighten(program_.rows.emplace_back(Row{std::string(isNamed ? start.text : ""), std::move(sum.terms)}), limits);
        const int label = labels_.add(isNamed ? std::string(start.text) : "R" + std::to_string(program_.rowCount()));
        rowOfLabel_.resize(labels_.size());
        rowOfLabel_[label] = program_.rowCount() - 1;
    }

    /// Returns the terms, and adds each relation that they stand in to a number.
    LinearExpression takeComparison(std::vector<std::pair<TokenKind, double>>& sides) {
        LinearExpression left = takeSum();
        const TokenKind relation = takeRelation(cursor_);
        const LpToken& middle = cursor_.token();
        LinearExpression right = takeSum();
        if (const LpToken& second = cursor_.token(); second.isRelation()) {
            const int lastLine = cursor_.peek(-1).line;
            cursor_.skip();
            const LinearExpression last = takeSum();
            if (!left.terms.empty() || !last.terms.empty() || second.kind != relation || relation == TokenKind::equal)
                fail(Code::badInput, cursor_.placeOf(second),
                     Core::tr("a range is written like “2 <= x + y <= 5”; put anything else in two constraints"));
            if (lastLine > middle.line)
                reading_.doubt(cursor_.placeOf(middle), Core::tr("this range is read as going on to line %1"),
                               lastLine);
            sides = {{mirrored(relation), left.constant - right.constant}, {relation, last.constant - right.constant}};
            return right;
        }
        if (left.terms.empty() && !right.terms.empty()) {
            sides = {{mirrored(relation), left.constant - right.constant}};
            return right;
        }
        left.add(right, -1);
        sides = {{relation, -left.constant}};
        return left;
    }

    Program program_;
    LpCursor cursor_;
    DialectReading reading_;
    std::vector<bool> hasLower_;
    NameIndex labels_;
    std::vector<int> rowOfLabel_;
};

} // namespace

DialectReading readLpSolveLp(const TextFile& file, const std::stop_token& stop) {
    return LpSolveReader(file).read(stop);
}

} // namespace paretoscope
