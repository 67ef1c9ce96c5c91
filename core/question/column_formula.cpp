#include "core/question/column_formula.h"

#include "core/model/cell_words.h"
#include "core/model/long_decimals.h"
#include "core/model/matching.h"
#include "core/model/names.h"
#include "core/question/arc_values.h"
#include "core/question/formula_parser.h"

#include <algorithm>

namespace paretoscope {

ColumnFormula::ColumnFormula(const Network& network, std::string_view text, Use use)
    : network_(network), columns_(use == Use::nodeAttribute ? network.nodeColumns : network.columns), text_(text) {
    FormulaParser(*this, use).parse();
}

auto ColumnFormula::cellOf(const Step& step, int item) const -> Value {
    if (step.column < 0)
        return {};
    const Column& cells = columns_[step.column];
    if (const std::optional<Decimal> number = cells.number(item))
        return {.number = fractionOf(*number)};
    return {signOfInfinity(cells.text(item)) > 0 ? Value::State::endless : Value::State::lacking, 0, step.column};
}

auto ColumnFormula::valueOf(const Step& step, int item) const -> Value {
    const auto truth = [](bool holds) { return Value{.number = holds ? 1 : 0}; };
    if (step.op == Op::choose) {
        const Value condition = valueOf(operand(step, 0), item);
        return condition.state != Value::State::number ? condition
                                                       : valueOf(operand(step, condition.number != 0 ? 1 : 2), item);
    }
    // The parser puts a text second, after the column that it is compared with.
    if (step.operands.size() == 2 && operand(step, 1).op == Op::text) {
        const std::string quoted = textOf(operand(step, 1));
        return truth(sameName(columns_[operand(step, 0).column].spelling(item), quoted.substr(1, quoted.size() - 2)) ==
                     (step.op == Op::equal));
    }
    std::vector<Rational> given;
    for (const int index : step.operands) {
        Value value = valueOf(steps_[index], item);
        if (value.state != Value::State::number)
            return value;
        given.push_back(std::move(value.number));
    }
    switch (step.op) {
    case Op::number:
        return {.number = step.number};
    case Op::column:
        return cellOf(step, item);
    case Op::hops:
        return {.number = 1};
    case Op::km: {
        const std::optional<Decimal> length = lengthInKm(network_, item);
        return length ? Value{.number = fractionOf(*length)} : Value{Value::State::lacking};
    }
    case Op::negate:
        return {.number = -given[0]};
    case Op::add:
        return {.number = given[0] + given[1]};
    case Op::subtract:
        return {.number = given[0] - given[1]};
    case Op::multiply:
        return {.number = given[0] * given[1]};
    case Op::divide:
        return given[1] == 0 ? Value{Value::State::dividesByZero} : Value{.number = given[0] / given[1]};
    case Op::less:
    case Op::atLeast:
        return truth((given[0] < given[1]) == (step.op == Op::less));
    case Op::greater:
    case Op::atMost:
        return truth((given[0] > given[1]) == (step.op == Op::greater));
    case Op::equal:
    case Op::unequal:
        return truth((given[0] == given[1]) == (step.op == Op::equal));
    case Op::min:
        return {.number = *std::ranges::min_element(given)};
    case Op::max:
        return {.number = *std::ranges::max_element(given)};
    case Op::abs:
        return {.number = abs(given[0])};
    case Op::text:
    case Op::load:
    case Op::measure:
    case Op::choose:
        break;
    }
    unreachable();
}

auto ColumnFormula::linearOperands(const Step& step) const -> std::vector<std::pair<const Step*, Rational>> {
    if (step.isConstant || step.operands.empty())
        return {};
    const Step* first = &operand(step, 0);
    const Step* last = &operand(step, step.operands.size() - 1);
    if (step.op == Op::negate)
        return {{first, -1}};
    if (step.op == Op::add || step.op == Op::subtract)
        return {{first, 1}, {last, step.op == Op::add ? 1 : -1}};
    if (step.op == Op::multiply && first->isConstant)
        std::swap(first, last);
    if ((step.op != Op::multiply && step.op != Op::divide) || !last->isConstant)
        return {};
    const Rational factor = valueOf(*last, 0).number;
    return {{first, step.op == Op::multiply ? factor : Rational(1 / factor)}};
}

Rational ColumnFormula::nodeShareOf(const Step& step, int node) const {
    if (step.nodeColumn >= 0)
        return fractionOf(nodeNumber(network_, step.nodeColumn, node).value_or(Decimal{}));
    Rational sum;
    for (const auto& [part, factor] : linearOperands(step))
        sum += factor * nodeShareOf(*part, node);
    return sum;
}

void ColumnFormula::collect(const Step& step, const Rational& factor, std::vector<Summand>& found) const {
    if (!step.hasMeasure)
        return found.push_back({factor, Measure::sum, textOf(step)});
    if (step.op == Op::load)
        return found.push_back({factor, Measure::load});
    if (step.op == Op::measure && !operand(step, 0).hasMeasure)
        return found.push_back({factor, step.measure, textOf(operand(step, 0))});
    const auto parts = linearOperands(step);
    if (parts.empty())
        fail(
            Code::badQuestion, {},
            Core::tr("in “%1”, a measure of the whole solution can only be added to others, or multiplied by a number"),
            excerpt(textOf(step)));
    for (const auto& [part, own] : parts)
        collect(*part, factor * own, found);
}

auto ColumnFormula::summands() const -> std::vector<Summand> {
    std::vector<Summand> found;
    collect(root(), 1, found);
    return found;
}

auto ColumnFormula::mentions() const -> std::vector<Mention> {
    std::vector<Mention> found;
    for (const Step& step : steps_)
        if (step.op == Op::column)
            found.push_back({step.span, step.column, step.nodeColumn});
    return found;
}

bool ColumnFormula::usesPositions() const {
    return std::ranges::count(steps_, Op::km, &Step::op) > 0;
}

std::string ColumnFormula::unit() const {
    const bool onlyAdds = std::ranges::all_of(steps_, [](const Step& step) {
        return step.op == Op::column || step.op == Op::add || step.op == Op::subtract ||
               (step.op == Op::measure && step.measure != Measure::product);
    });
    const Step& first = steps_.front();
    return !onlyAdds           ? ""
           : first.column >= 0 ? columns_[first.column].unit
                               : network_.nodeColumns[first.nodeColumn].unit;
}

} // namespace paretoscope
