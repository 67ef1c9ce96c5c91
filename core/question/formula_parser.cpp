#include "core/question/formula_parser.h"

#include "core/model/limits.h"
#include "core/model/long_decimals.h"
#include "core/model/names.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <utility>

namespace paretoscope {
namespace {

bool continuesWord(std::string_view text, std::size_t at) {
    const std::string_view rest = text.substr(std::min(at, text.size()));
    if (rest.empty() || rest.starts_with("×") || rest.starts_with("÷") || rest.starts_with("−") ||
        rest.starts_with("≤") || rest.starts_with("≥"))
        return false;
    const auto letter = static_cast<unsigned char>(rest[0]);
    return letter >= 0x80 || letter == '_' || std::isalnum(letter) != 0;
}

} // namespace

void FormulaParser::parse() {
    // It also bounds how deep a long sum makes the evaluation go.
    constexpr std::size_t longest = 2000;
    if (text_.size() > longest)
        fail(Code::limit, {}, Core::tr("the formula is longer than the limit of %1 characters"), longest);
    comparison();
    skipBlanks();
    if (at_ < std::ssize(text_))
        failHere();
    checkSteps();
    checkNodeColumns(formula_.root(), true);
}

void FormulaParser::checkNodeColumns(const Step& step, bool isAddedUp) const {
    if (!isAddedUp && step.nodeColumn >= 0 && step.column < 0)
        fail(Code::badQuestion, {},
             Core::tr("only the nodes have %1, so here it can only be added, or multiplied by a number; for more, give "
                      "the nodes an attribute with a formula"),
             excerpt(formula_.textOf(step)));
    const bool addsUp = isAddedUp && (step.op == Op::measure || !formula_.linearOperands(step).empty());
    for (const int index : step.operands)
        checkNodeColumns(formula_.steps_[index], addsUp);
}

void FormulaParser::checkSteps() const {
    const auto isText = [this](int index) { return formula_.steps_[index].op == Op::text; };
    for (const Step& step : formula_.steps_) {
        const bool comparesText =
            (step.op == Op::equal || step.op == Op::unequal) && formula_.operand(step, 0).column >= 0;
        if ((std::ranges::any_of(step.operands, isText) && !comparesText) || formula_.root().op == Op::text)
            fail(Code::badQuestion, {},
                 Core::tr("a text in quotes can only be compared with an attribute, as in mode = \"rail\""));
        if (step.op != Op::divide || !formula_.operand(step, 1).isConstant)
            continue;
        if (formula_.valueOf(formula_.operand(step, 1), 0).number == 0)
            fail(Code::badQuestion, {}, Core::tr("“%1” divides by zero"), excerpt(formula_.textOf(step)));
    }
}

void FormulaParser::skipBlanks() {
    while (at_ < std::ssize(text_) && std::isspace(static_cast<unsigned char>(text_[at_])) != 0)
        ++at_;
}

bool FormulaParser::take(std::string_view sign) {
    skipBlanks();
    const bool found = text_.substr(at_).starts_with(sign);
    at_ += found ? static_cast<int>(sign.size()) : 0;
    return found;
}

void FormulaParser::failHere() const {
    if (at_ == std::ssize(text_))
        fail(Code::badQuestion, {}, Core::tr("the formula “%1” is not finished"), excerpt(text_));
    fail(Code::badQuestion, {}, Core::tr("the formula cannot be read from “%1” on"), excerpt(text_.substr(at_)));
}

void FormulaParser::failUnknown(std::string_view word) const {
    std::vector<std::string> names;
    for (const Column& column : formula_.columns_)
        names.push_back(column.name);
    for (std::size_t index = 0; use_ == ColumnFormula::Use::objective && index < formula_.network_.nodeColumns.size();
         ++index)
        if (const std::string& name = formula_.network_.nodeColumns[index].name; formula_.network_.findColumn(name) < 0)
            names.push_back(name);
    if (const std::string near = closestName(word, names); !near.empty())
        fail(Code::badQuestion, {}, Core::tr("there is no attribute “%1”; did you mean “%2”?"), excerpt(word),
             excerpt(near));
    fail(Code::badQuestion, {}, Core::tr("there is no attribute “%1”; there are %2"), excerpt(word), listOf(names));
}

void FormulaParser::closeBracket() {
    if (!take(")"))
        failHere();
}

int FormulaParser::add(Step step) {
    for (const int index : step.operands) {
        step.isConstant = step.isConstant && formula_.steps_[index].isConstant;
        step.hasMeasure = step.hasMeasure || formula_.steps_[index].hasMeasure;
    }
    extents_.push_back(step.span);
    formula_.steps_.push_back(std::move(step));
    return static_cast<int>(formula_.steps_.size()) - 1;
}

int FormulaParser::join(Op op, int left, int right) {
    Step step{op, {extents_[left].begin, extents_[right].end}, {left, right}};
    if (formula_.steps_[left].op == Op::text)
        std::swap(step.operands[0], step.operands[1]);
    return add(std::move(step));
}

int FormulaParser::comparison() {
    constexpr std::array<std::pair<std::string_view, Op>, 10> signs{{{"<=", Op::atMost},
                                                                     {"≤", Op::atMost},
                                                                     {">=", Op::atLeast},
                                                                     {"≥", Op::atLeast},
                                                                     {"<>", Op::unequal},
                                                                     {"!=", Op::unequal},
                                                                     {"==", Op::equal},
                                                                     {"=", Op::equal},
                                                                     {"<", Op::less},
                                                                     {">", Op::greater}}};
    const int left = sum();
    for (const auto& [sign, op] : signs)
        if (take(sign))
            return join(op, left, sum());
    return left;
}

int FormulaParser::sum() {
    for (int left = product();;) {
        const bool adds = take("+");
        if (!adds && !take("-") && !take("−"))
            return left;
        left = join(adds ? Op::add : Op::subtract, left, product());
    }
}

int FormulaParser::product() {
    for (int left = factor();;) {
        const bool multiplies = take("*") || take("×");
        if (!multiplies && !take("/") && !take("÷"))
            return left;
        left = join(multiplies ? Op::multiply : Op::divide, left, factor());
    }
}

int FormulaParser::endOfWord() const {
    int end = at_;
    while (continuesWord(text_, end))
        ++end;
    return end;
}

auto FormulaParser::columnHere() const -> Step {
    Step step{.op = Op::column, .span = {at_, at_}, .isConstant = false};
    const auto offer = [&](const std::vector<Column>& columns) {
        for (const Column& column : columns) {
            const int end = at_ + static_cast<int>(column.name.size());
            if (end > step.span.end && sameName(text_.substr(at_, column.name.size()), column.name) &&
                !continuesWord(text_, end) && !Decimal::parse(column.name))
                step.span.end = end;
        }
    };
    const bool takesNodes = use_ == ColumnFormula::Use::objective;
    offer(formula_.columns_);
    if (takesNodes)
        offer(formula_.network_.nodeColumns);
    const std::string_view name = text_.substr(at_, step.span.end - at_);
    step.column = findColumn(formula_.columns_, name);
    step.nodeColumn = takesNodes ? formula_.network_.findNodeColumn(name) : -1;
    return step;
}

int FormulaParser::factor() {
    if (++depth_ > limits::nesting)
        fail(Code::limit, {}, Core::tr("the formula has more brackets within each other than the limit of %1"),
             limits::nesting);
    skipBlanks();
    const int begin = at_;
    const std::string_view word = text_.substr(at_, endOfWord() - at_);
    const bool isCalled = trimmed(text_.substr(endOfWord())).starts_with('(');
    const bool isFunction = isCalled && (measureCalled(word) || isOneOf(word, {"min", "max", "abs", "if"}));
    int step = 0;
    if (Step column = columnHere(); !column.span.empty() && (!isFunction || column.span.end > endOfWord())) {
        at_ = column.span.end;
        step = add(std::move(column));
    } else if (isFunction) {
        step = call(word);
    } else if (take("-") || take("−")) {
        const int inner = factor();
        step = add({Op::negate, {begin, at_}, {inner}});
    } else if (take("(")) {
        step = comparison();
        closeBracket();
        extents_[step] = {begin, at_};
    } else if (text_.substr(at_).starts_with('"') || text_.substr(at_).starts_with('\'')) {
        step = quotation();
    } else if (at_ < std::ssize(text_) && (isDigit(text_[at_]) || text_[at_] == '.')) {
        step = number();
    } else if (word.empty()) {
        failHere();
    } else if (isCalled) {
        fail(Code::badQuestion, {}, Core::tr("there is no function “%1”; there are %2"), excerpt(word),
             "min, max, abs, if, fixed, worst, bottleneck, product");
    } else {
        const bool isLoad = use_ == ColumnFormula::Use::objective && sameName(word, "load");
        const bool ofArcs = use_ != ColumnFormula::Use::nodeAttribute;
        if (!isLoad && !(ofArcs && (sameName(word, "hops") || (sameName(word, "km") && formula_.network_.geographic))))
            failUnknown(word);
        at_ = endOfWord();
        step = add({.op = isLoad                 ? Op::load
                          : sameName(word, "km") ? Op::km
                                                 : Op::hops,
                    .span = {begin, at_},
                    .isConstant = false,
                    .hasMeasure = isLoad});
    }
    --depth_;
    return step;
}

int FormulaParser::call(std::string_view name) {
    const std::optional<Measure> measure = measureCalled(name);
    if (measure && use_ != ColumnFormula::Use::objective)
        fail(Code::badQuestion, {}, Core::tr("%1 measures a whole solution, so it belongs in an objective"),
             excerpt(name));
    Step step{.op = measure                 ? Op::measure
                    : sameName(name, "min") ? Op::min
                    : sameName(name, "max") ? Op::max
                    : sameName(name, "abs") ? Op::abs
                                            : Op::choose,
              .span = {at_, at_},
              .measure = measure.value_or(Measure::sum),
              .isConstant = !measure,
              .hasMeasure = measure.has_value()};
    at_ = endOfWord();
    take("(");
    do
        step.operands.push_back(comparison());
    while (take(",") || take(";"));
    closeBracket();
    step.span.end = at_;
    if (step.op == Op::choose && step.operands.size() != 3)
        fail(Code::badQuestion, {}, Core::tr("if takes a condition and two values, as in if(slope > 10, 2, 1)"));
    if ((measure || step.op == Op::abs) && step.operands.size() != 1)
        fail(Code::badQuestion, {}, Core::tr("%1 takes one value"), excerpt(name));
    return add(std::move(step));
}

int FormulaParser::quotation() {
    const std::size_t close = text_.find(text_[at_], at_ + 1);
    const int begin = std::exchange(at_, static_cast<int>(close == std::string_view::npos ? text_.size() : close + 1));
    if (close == std::string_view::npos)
        failHere();
    return add({Op::text, {begin, at_}});
}

int FormulaParser::number() {
    int end = static_cast<int>(std::min(text_.find_first_not_of("0123456789.", at_), text_.size()));
    if (const std::string_view rest = text_.substr(end); rest.size() > 1 && (rest[0] == 'e' || rest[0] == 'E')) {
        const std::size_t digits = rest[1] == '-' || rest[1] == '+' ? 2 : 1;
        const std::size_t after = std::min(rest.find_first_not_of("0123456789", digits), rest.size());
        end += after > digits ? static_cast<int>(after) : 0;
    }
    const std::optional<Decimal> value = Decimal::parse(text_.substr(at_, end - at_));
    constexpr int mostPlaces = 100;
    if (!value || std::abs(value->exponent) > mostPlaces)
        failHere();
    const int begin = std::exchange(at_, end);
    return add({Op::number, {begin, end}, {}, fractionOf(*value)});
}

} // namespace paretoscope
