// The grammar of the editor's and the projects' language. A text that it reads must always mean the same.

#include "core/io/programs/lp_parser.h"

#include "core/io/programs/lp_doubts.h"
#include "core/io/programs/lp_statements.h"
#include "core/model/decimal.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using TokenKind = LpToken::Kind;
using Side = LpCursor::Side;

class LpParser {
public:
    LpParser(const std::string& fileName, const PlainText& plain, std::vector<Message>& notes)
        : plain_(plain), cursor_(plain.text, fileName, program_), notes_(notes) {
        program_.text = plain.text;
        program_.textEnd = static_cast<int>(plain.text.size());
    }

    Program parse(const std::stop_token& stop) {
        while (!cursor_.is(TokenKind::end)) {
            failIfStopped(stop);
            if (const LpHeading heading = cursor_.heading();
                heading.keyword != LpKeyword::none && !isNameAfterAll(heading.keyword))
                enterSection(heading);
            else if (cursor_.take(TokenKind::semicolon))
                section_ = listsVariables() ? LpKeyword::constraints : section_;
            else if (!cursor_.take(TokenKind::comma))
                readStatement();
        }
        finish();
        return std::move(program_);
    }

private:
    bool inObjectives() const { return section_ == LpKeyword::minimise || section_ == LpKeyword::maximise; }
    bool listsVariables() const {
        return section_ == LpKeyword::integers || section_ == LpKeyword::binaries || section_ == LpKeyword::free;
    }

    /// Whether the keyword here names an objective, a row or a variable, which only its section can tell.
    bool isNameAfterAll(LpKeyword keyword) const {
        const bool isSense = keyword == LpKeyword::minimise || keyword == LpKeyword::maximise;
        if (listsVariables() || section_ == LpKeyword::bounds)
            return cursor_.token().column > 0 && cursor_.knowsVariable(cursor_.token().text) &&
                   cursor_.peek().kind != TokenKind::end && !cursor_.atLabel();
        if (!isSense || !cursor_.atLabel() || section_ != LpKeyword::constraints)
            return isSense && objectiveDue_ && cursor_.atLabel();
        const LpToken* next = &cursor_.peek(2);
        while (!next->isRelation() && next->kind != TokenKind::semicolon && (!next->startsLine || next->isSign()))
            ++next;
        return next->isRelation();
    }

    void enterSection(LpHeading heading) {
        const LpToken& start = cursor_.token();
        section_ = heading.keyword;
        if (section_ == LpKeyword::end)
            program_.textEnd = cursor_.offsetOf(start);
        heading_ = takeHeading(cursor_, heading);
        objectiveDue_ = inObjectives();
    }

    void readStatement() {
        if (section_ == LpKeyword::none)
            fail(Code::badInput, cursor_.placeOf(cursor_.token()),
                 Core::tr("a program starts with an objective, such as “max profit: 5 x + 4 y”"));
        refuseStatementUnder(section_, heading_, cursor_);
        if (listsVariables() && !cursor_.token().relationAhead)
            return declare(cursor_.takeVariable(), section_);
        if (inObjectives() && atObjective())
            readObjective();
        else if (!readVariableList())
            readConstraint();
        const bool ended = cursor_.token().startsLine || cursor_.is(TokenKind::semicolon) ||
                           cursor_.is(TokenKind::comma) || cursor_.atLabel();
        if (!ended)
            cursor_.failExpecting(
                Core::tr("expected +, − or a new line after “%1”; a linear term is a number times one variable"));
    }

    /// "z = 3 x + y" names an objective where one is due, or where the one before was named that way.
    bool atEquationName() const {
        return cursor_.is(TokenKind::name) && cursor_.peek().kind == TokenKind::equal &&
               !cursor_.peek(2).relationAhead && !cursor_.knowsVariable(cursor_.token().text) &&
               (objectiveDue_ || namedByEquation_);
    }

    bool atObjective() const {
        return !cursor_.token().relationAhead || atEquationName() ||
               (cursor_.atLabel() && atObjectiveAttribute(cursor_, 2));
    }

    void readObjective() {
        const LpToken& start = cursor_.token();
        LinearObjective objective;
        namedByEquation_ = atEquationName();
        if (namedByEquation_ || cursor_.atLabel()) {
            objective.name = start.text;
            cursor_.skip(2);
        } else if (!objectiveDue_ && start.startsLine && !program_.objectives.back().name.empty()) {
            cursor_.failExpecting(Core::tr("expected +, − or the name of another objective after “%1”"));
        }
        objectiveDue_ = false;
        takeObjectiveAttributes(cursor_, section_, ranks_, objective);
        const bool empty = cursor_.is(TokenKind::end) || cursor_.is(TokenKind::semicolon) || cursor_.atLabel() ||
                           cursor_.heading().keyword != LpKeyword::none;
        const LpToken& sum = cursor_.token();
        LinearExpression expression = empty ? LinearExpression() : cursor_.takeExpression(Side::objective);
        objective.span = cursor_.spanFrom(sum);
        addObjective(program_, std::move(objective), std::move(expression), cursor_.placeOf(start));
    }

    void declare(int index, LpKeyword kind) {
        Variable& variable = program_.variables[index];
        if (kind == LpKeyword::free) {
            variable.lower = -infinity;
            return;
        }
        variable.integer = true;
        if (kind == LpKeyword::binaries) {
            variable.lower = std::max(variable.lower, 0.0);
            variable.upper = std::min(variable.upper, 1.0);
        }
    }

    void bound(int variable, const LpLimits& limits) {
        if (limits.lower && !plain_.vectors.empty())
            boundedBelow_.push_back(variable);
        program_.variables[variable].lower = limits.lower.value_or(program_.variables[variable].lower);
        program_.variables[variable].upper = limits.upper.value_or(program_.variables[variable].upper);
    }

    /// "x, y >= 0", "x free" and "x, y integer", in any section.
    bool readVariableList() {
        const auto kindOfWord = [](const LpToken& word) {
            if (word.startsLine)
                return LpKeyword::none;
            return isOneOf(word.text, {"free", "unrestricted", "urs"})  ? LpKeyword::free
                   : isOneOf(word.text, {"integer", "integers", "int"}) ? LpKeyword::integers
                   : isOneOf(word.text, {"binary", "bin"})              ? LpKeyword::binaries
                                                                        : LpKeyword::none;
        };
        if (!cursor_.is(TokenKind::name) ||
            (cursor_.peek().kind != TokenKind::comma && kindOfWord(cursor_.peek()) == LpKeyword::none))
            return false;
        std::vector<int> variables;
        do
            variables.push_back(cursor_.takeVariable());
        while (cursor_.take(TokenKind::comma));
        LpLimits limits;
        if (cursor_.token().isRelation()) {
            const LpToken& relation = cursor_.token();
            cursor_.skip();
            // Only a number can follow, so that "x, y >= 0 integer" is not read as 0 times a variable.
            const double sign = !cursor_.take(TokenKind::plus) && cursor_.take(TokenKind::minus) ? -1 : 1;
            const std::optional<Decimal> number = Decimal::parse(cursor_.token().text);
            if (!number && !isOneOf(cursor_.token().text, {"inf", "infinity", "∞"}))
                cursor_.failExpecting(Core::tr("expected a number after “%1”"));
            cursor_.skip();
            limits.set(relation.kind, sign * (number ? number->toDouble() : infinity));
        } else if (kindOfWord(cursor_.token()) == LpKeyword::none) {
            cursor_.failExpecting(Core::tr("expected <=, >= or = after “%1”"));
        }
        const LpKeyword kind = kindOfWord(cursor_.token());
        cursor_.skip(kind == LpKeyword::none ? 0 : 1);
        for (const int variable : variables) {
            bound(variable, limits);
            if (kind != LpKeyword::none)
                declare(variable, kind);
        }
        return true;
    }

    /// "a <= b" with terms on either side, or "2 <= a <= 5". A named row may be empty, as solvers write it.
    std::vector<Term> readComparison(LpLimits& limits, bool isNamed) {
        const LpToken& start = cursor_.token();
        LinearExpression left = isNamed && start.isRelation() ? LinearExpression() : cursor_.takeExpression(Side::left);
        const TokenKind relation = takeRelation(cursor_);
        LinearExpression right = cursor_.takeExpression(Side::right);
        if (cursor_.token().isRelation()) {
            const LpToken& second = cursor_.token();
            takeRelation(cursor_);
            const LinearExpression last = cursor_.takeExpression(Side::right);
            if (!left.terms.empty() || !last.terms.empty() || second.kind != relation || relation == TokenKind::equal)
                fail(Code::badInput, cursor_.placeOf(second),
                     Core::tr("a range is written like “2 <= x + y <= 5”; put anything else in two constraints"));
            limits.set(mirrored(relation), left.constant - right.constant);
            limits.set(relation, last.constant - right.constant);
            left = std::move(right);
        } else if (left.terms.empty() && !right.terms.empty()) {
            limits.set(mirrored(relation), left.constant - right.constant);
            left = std::move(right);
        } else {
            left.add(right, -1);
            limits.set(relation, -left.constant);
        }
        if (std::isnan(limits.lower.value_or(0)) || std::isnan(limits.upper.value_or(0)))
            fail(Code::badInput, cursor_.placeOf(start), Core::tr("infinity can only stand alone, as a limit"));
        mergeTerms(left.terms);
        return std::move(left.terms);
    }

    void readConstraint() {
        const LpToken& start = cursor_.token();
        Row row;
        if (cursor_.atLabel()) {
            row.name = cursor_.token().text;
            cursor_.skip(2);
        }
        LpLimits limits;
        row.terms = readComparison(limits, !row.name.empty());
        row.span = cursor_.spanFrom(start);
        if (section_ == LpKeyword::bounds && row.terms.size() == 1 && row.terms[0].coefficient == 1) {
            program_.variables[row.terms[0].variable].span = row.span;
            return bound(row.terms[0].variable, limits);
        }
        row.lower = limits.lower.value_or(-infinity);
        row.upper = limits.upper.value_or(infinity);
        program_.rows.push_back(std::move(row));
    }

    void finish() {
        resolveObjectiveVectors(program_, plain_.vectors, boundedBelow_);
        ranks_.noteIfUnused(notes_);
        // A typed "x >= 0" repeats the default bound, and "x >= -5" does not lift it, which deserves a word.
        std::erase_if(program_.rows, [&](const Row& row) {
            if (!row.name.empty() || row.terms.size() != 1 || row.terms[0].coefficient != 1)
                return false;
            const Variable& variable = program_.variables[row.terms[0].variable];
            constexpr std::size_t mostNotes = 20;
            if (notes_.size() < mostNotes && variable.lower == 0 &&
                (row.upper <= 0 || (row.lower < 0 && (row.lower > -infinity || row.upper == infinity))) &&
                row.lower != 0)
                notes_.push_back(makeMessage(
                    Code::warning, {cursor_.placeOf(cursor_.token()).file, lineAt(program_.text, row.span.begin)},
                    Core::tr(
                        "%1 is still at least 0, as every variable is by default; add “%1 free” to let it be negative"),
                    excerpt(variable.name)));
            return variable.lower == 0 && row.lower == 0 && row.upper == infinity;
        });
        nameTheUnnamed(program_);
    }

    const PlainText& plain_;
    Program program_;
    LpCursor cursor_;
    std::vector<Message>& notes_;
    LpKeyword section_ = LpKeyword::none;
    LpToken heading_; ///< with all its words
    ObjectiveRanks ranks_;
    std::vector<int> boundedBelow_;
    bool objectiveDue_ = false;
    bool namedByEquation_ = false;
};

} // namespace

Program parsePlainLp(const std::string& fileName, const PlainText& plain, std::vector<Message>& notes,
                     const std::stop_token& stop) {
    Program program = LpParser(fileName, plain, notes).parse(stop);
    raiseDoubts(program, fileName, notes);
    return program;
}

} // namespace paretoscope
