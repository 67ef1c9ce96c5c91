#pragma once

#include "core/model/network.h"
#include "core/model/rational.h"
#include "core/question/objective.h"

namespace paretoscope {

/// A formula over the columns of an arc or of a node, such as `60 * length / speed`, computed in fractions.
class ColumnFormula {
public:
    /// What it is for. Only an objective has measures such as `fixed(…)`, and names that only the nodes have.
    enum class Use { arcAttribute, nodeAttribute, objective };

    /// Fails, saying what is wrong with the text. The network must outlive it.
    ColumnFormula(const Network& network, std::string_view text, Use use);

    struct Value {
        enum class State { number, lacking, endless, dividesByZero };

        State state = State::number;
        Rational number{};
        int column = -1; ///< whose cell is lacking or endless, if one's is
    };
    /// Of an arc; for a node's attribute, of a node.
    Value on(int item) const { return valueOf(root(), item); }
    /// What a node adds to an objective: its own cells, wherever the formula adds up multiples of columns.
    Rational atNode(int node) const { return nodeShareOf(root(), node); }

    /// A multiple of one measure. `text` is what each arc contributes to that.
    struct Summand {
        Rational factor;
        Measure measure = Measure::sum;
        std::string text{};
    };
    /// Fails unless the formula is a sum of such.
    std::vector<Summand> summands() const;

    /// One place where the text names a column.
    struct Mention {
        TextSpan span{};
        int column = -1;     ///< of the arcs; for a node's attribute, of the nodes
        int nodeColumn = -1; ///< with the same name, in an objective
    };
    std::vector<Mention> mentions() const;
    bool usesPositions() const;
    /// The unit of its first column, if it only adds and subtracts columns.
    std::string unit() const;

private:
    friend class FormulaParser;

    struct Step {
        enum class Op {
            number,
            text,
            column,
            hops,
            km,
            load,
            measure,
            negate,
            add,
            subtract,
            multiply,
            divide,
            less,
            atMost,
            equal,
            unequal,
            atLeast,
            greater,
            min,
            max,
            abs,
            choose,
        };

        Op op = Op::number;
        TextSpan span{};
        std::vector<int> operands{};
        Rational number{};
        int column = -1;
        int nodeColumn = -1;
        Measure measure = Measure::sum;
        bool isConstant = true;
        bool hasMeasure = false;
    };
    using Op = Step::Op;

    const Step& root() const { return steps_.back(); }
    const Step& operand(const Step& step, std::size_t rank) const { return steps_[step.operands[rank]]; }
    std::string textOf(const Step& step) const {
        return text_.substr(step.span.begin, step.span.end - step.span.begin);
    }
    Value cellOf(const Step& step, int item) const;
    Value valueOf(const Step& step, int item) const;
    Rational nodeShareOf(const Step& step, int node) const;
    /// The operands of a step that only adds up multiples of them, with their factors. Empty for any other step.
    std::vector<std::pair<const Step*, Rational>> linearOperands(const Step& step) const;
    void collect(const Step& step, const Rational& factor, std::vector<Summand>& found) const;

    const Network& network_;
    const std::vector<Column>& columns_;
    std::string text_;
    std::vector<Step> steps_; ///< each after its operands
};

} // namespace paretoscope
