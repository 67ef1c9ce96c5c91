#pragma once

#include "core/io/text/lp_tokens.h"
#include "core/model/message.h"
#include "core/model/names.h"
#include "core/model/program.h"

namespace paretoscope {

struct LinearExpression {
    std::vector<Term> terms{};
    double constant = 0;

    void add(const LinearExpression& other, double factor);
};

/// A position in the tokens of an LP text, and the grammar of its linear expressions.
class LpCursor {
public:
    /// Where an expression stands decides whether a new line may carry it on.
    enum class Side { objective, left, right };

    LpCursor(std::string_view text, std::string fileName, Program& program, LpDialect dialect = LpDialect::typed);

    const LpToken& token() const { return *at_; }
    /// Stays on the last token.
    const LpToken& peek(int ahead = 1) const { return *std::min(at_ + ahead, &tokens_.back()); }
    void skip(int count = 1) { at_ = &peek(count); }
    bool is(LpToken::Kind kind) const { return at_->kind == kind; }
    bool take(LpToken::Kind kind);

    LpHeading heading() const;
    bool atLabel() const { return is(LpToken::Kind::name) && peek().kind == LpToken::Kind::colon; }

    /// The variable that the token names, made if it is new.
    int takeVariable();
    bool knowsVariable(std::string_view name) const { return variables_.find(name) >= 0; }
    double takeNumber();
    bool atInfinity() const { return is(LpToken::Kind::name) && isOneOf(at_->text, {"inf", "infinity", "∞"}); }
    /// The product of the signs here, of which there may be none.
    double takeSigns();
    LinearExpression takeExpression(Side side) { return takeSum(side, 0); }

    Place placeOf(const LpToken& token) const;
    int offsetOf(const LpToken& token) const { return static_cast<int>(token.text.data() - text_.data()); }
    /// From `first` to the last token taken.
    TextSpan spanFrom(const LpToken& first) const {
        const int end = offsetOf(at_[-1]) + static_cast<int>(at_[-1].text.size());
        return {&first == at_ ? end : offsetOf(first), end};
    }
    /// Complains that the present token is not what was `expected`, or says what is really wrong with it.
    [[noreturn]] void failExpecting(Phrase expected) const;

private:
    bool carriesOn(Side side, const LinearExpression& soFar) const;
    LinearExpression takeSum(Side side, int depth);
    LinearExpression takeProduct(Side side, int depth);
    LinearExpression takeFactor(int depth);

    std::string_view text_;
    std::vector<LpToken> tokens_;
    const LpToken* at_;
    std::string fileName_;
    Program& program_;
    NameIndex variables_;
};

} // namespace paretoscope
