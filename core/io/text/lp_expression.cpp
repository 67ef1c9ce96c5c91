#include "core/io/text/lp_expression.h"

#include "core/model/decimal.h"
#include "core/model/limits.h"

#include <cmath>

namespace paretoscope {
namespace {

using TokenKind = LpToken::Kind;

void scale(LinearExpression& expression, double factor, bool divide) {
    for (Term& term : expression.terms)
        term.coefficient = divide ? term.coefficient / factor : term.coefficient * factor;
    if (expression.constant != 0)
        expression.constant = divide ? expression.constant / factor : expression.constant * factor;
}

} // namespace

void LinearExpression::add(const LinearExpression& other, double factor) {
    for (const Term& term : other.terms)
        terms.push_back({term.variable, factor * term.coefficient});
    constant += factor * other.constant;
}

LpCursor::LpCursor(std::string_view text, std::string fileName, Program& program, LpDialect dialect)
    : text_(text), tokens_(tokeniseLp(text, false, dialect)), at_(tokens_.data()), fileName_(std::move(fileName)),
      program_(program) {}

bool LpCursor::take(TokenKind kind) {
    const bool found = is(kind);
    if (found)
        skip();
    return found;
}

LpHeading LpCursor::heading() const {
    return at_->startsLine || at_[-1].kind == TokenKind::semicolon ? lpHeadingAt(at_) : LpHeading{};
}

Place LpCursor::placeOf(const LpToken& token) const {
    return {fileName_, token.line, token.column, static_cast<int>(token.text.size())};
}

void LpCursor::failExpecting(Phrase expected) const {
    if (is(TokenKind::quadratic))
        fail(Code::unsupported, placeOf(*at_),
             Core::tr("quadratic terms and powers are not supported; the program must be linear"));
    if (is(TokenKind::implies))
        fail(Code::unsupported, placeOf(*at_), Core::tr("indicator constraints are not supported"));
    if (is(TokenKind::unknown))
        fail(Code::badInput, placeOf(*at_), Core::tr("“%1” has no meaning in a linear program"),
             excerpt(at_->text.substr(0, at_->text.find('\n'))));
    // What is missing at the end of a line belongs to that line, not to the next.
    const LpToken& blamed = at_->startsLine && at_ != tokens_.data() ? at_[-1] : *at_;
    fail(Code::badInput, placeOf(blamed), expected, excerpt(at_ == tokens_.data() ? at_->text : at_[-1].text));
}

int LpCursor::takeVariable() {
    if (!is(TokenKind::name))
        failExpecting(Core::tr("expected the name of a variable after “%1”"));
    const int variable = variables_.add(at_->text);
    if (variable == program_.variableCount())
        program_.variables.push_back({std::string(at_->text)});
    skip();
    return variable;
}

double LpCursor::takeNumber() {
    if (!is(TokenKind::number))
        failExpecting(Core::tr("expected a number after “%1”"));
    const std::optional<Decimal> number = Decimal::parse(at_->text);
    if (!number)
        fail(Code::badInput, placeOf(*at_), Core::tr("“%1” is not a number; write it like 12.5 or -3e4"),
             excerpt(at_->text));
    skip();
    return number->toDouble();
}

double LpCursor::takeSigns() {
    double sign = 1;
    for (; at_->isSign(); skip())
        sign = is(TokenKind::minus) ? -sign : sign;
    return sign;
}

bool LpCursor::carriesOn(Side side, const LinearExpression& soFar) const {
    if (!at_->startsLine || side == Side::left)
        return true;
    // "… >= 2" and then "- x + y <= 3" are two constraints.
    return !at_->relationAhead && (side == Side::objective || !soFar.terms.empty());
}

LinearExpression LpCursor::takeSum(Side side, int depth) {
    LinearExpression sum;
    do {
        const double sign = takeSigns();
        sum.add(takeProduct(side, depth), sign);
    } while (at_->isSign() && carriesOn(side, sum));
    return sum;
}

LinearExpression LpCursor::takeProduct(Side side, int depth) {
    const LpToken& first = *at_;
    LinearExpression product = takeFactor(depth);
    for (;;) {
        const LpToken& joint = *at_;
        const bool divides = is(TokenKind::divide);
        const bool sideBySide = (is(TokenKind::name) || is(TokenKind::open)) && product.terms.empty() && !atLabel() &&
                                heading().keyword == LpKeyword::none && carriesOn(side, product);
        if (!sideBySide && !take(TokenKind::times) && !take(TokenKind::divide))
            break;
        const bool negated = !sideBySide && take(TokenKind::minus);
        LinearExpression factor = takeFactor(depth);
        if (!factor.terms.empty() && (divides || !product.terms.empty()))
            fail(Code::unsupported, placeOf(joint),
                 Core::tr("multiplying or dividing by a variable is not linear; use a number here"));
        if (divides && factor.constant == 0)
            fail(Code::badInput, placeOf(joint), Core::tr("this divides by zero"));
        if (!factor.terms.empty())
            std::swap(product, factor);
        scale(product, negated ? -factor.constant : factor.constant, divides);
    }
    for (const Term& term : product.terms)
        if (!(std::abs(term.coefficient) < limits::coefficient))
            fail(Code::limit, placeOf(first), Core::tr("the coefficient %1 reaches the limit of 1e20"),
                 term.coefficient);
    return product;
}

LinearExpression LpCursor::takeFactor(int depth) {
    if (is(TokenKind::number))
        return {{}, takeNumber()};
    if (atInfinity()) {
        skip();
        return {{}, infinity};
    }
    // A keyword on a line of its own is a heading, but "+" and then "end <= 4" goes on with a variable.
    if (is(TokenKind::name) && !atLabel() && (heading().keyword == LpKeyword::none || knowsVariable(at_->text)))
        return {{{takeVariable(), 1}}, 0};
    if (!is(TokenKind::open))
        failExpecting(Core::tr("expected a number or a variable after “%1”"));
    if (depth == limits::nesting)
        fail(Code::limit, placeOf(*at_), Core::tr("brackets are nested deeper than the limit of %1"), limits::nesting);
    skip();
    LinearExpression inner = takeSum(Side::left, depth + 1);
    if (!take(TokenKind::close))
        failExpecting(Core::tr("expected a closing bracket after “%1”"));
    return inner;
}

} // namespace paretoscope
