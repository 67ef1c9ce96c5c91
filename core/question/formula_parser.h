#pragma once

#include "core/question/column_formula.h"

namespace paretoscope {

/// Reads a ColumnFormula's text into its steps. Names may hold blanks and signs, since the longest known one is taken.
class FormulaParser {
public:
    FormulaParser(ColumnFormula& formula, ColumnFormula::Use use)
        : formula_(formula), text_(formula.text_), use_(use) {}

    void parse();

private:
    using Step = ColumnFormula::Step;
    using Op = Step::Op;

    // Each returns the number of the step that it has read.
    int comparison();
    int sum();
    int product();
    int factor();
    int call(std::string_view name);
    int quotation();
    int number();
    int add(Step step);
    int join(Op op, int left, int right);

    /// The longest name of a column that stands here, as a step. It is empty if there is none.
    Step columnHere() const;
    int endOfWord() const;
    void skipBlanks();
    bool take(std::string_view sign);
    void closeBracket();
    [[noreturn]] void failHere() const;
    [[noreturn]] void failUnknown(std::string_view word) const;
    void checkSteps() const;
    /// The nodes' own columns count only where the formula adds up multiples of columns.
    void checkNodeColumns(const Step& step, bool isAddedUp) const;

    ColumnFormula& formula_;
    const std::string_view text_;
    const ColumnFormula::Use use_;
    int at_ = 0;
    int depth_ = 0;
    std::vector<TextSpan> extents_; ///< by step, with the brackets round it
};

} // namespace paretoscope
