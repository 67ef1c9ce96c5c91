#pragma once

#include "core/exact/priced_basis.h"
#include "core/steps/exact_run.h"
#include "ui/steps/lesson.h"

namespace paretoscope {

class TreeBasis;

/// How much of a step is given away.
struct Showing {
    const Move* move = nullptr;
    int leaving = noVariable;
    bool scores = true; ///< the λ row, and which columns are candidates
    bool ratios = true;
};

/// The pages of a run in fractions, on a tableau or on a tree. Each is worked out from its basis alone.
class ExactLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ExactLesson)

public:
    ExactLesson(std::shared_ptr<const Answer> taught, PivotRule pivotRule);

    Page page(int index) override;
    bool isUnwieldy() const override;

    BasisState stateAt(int index) const { return run_.stateAt(steps, index); }
    /// Valid until the next call of this or of `page`.
    PricedBasis pricedBasisAt(BasisState state);
    /// All but the sentences and the points reached.
    Page pageOf(const PricedBasis& now, const Showing& showing) const;

    /// Null for a tableau.
    const TreeBasis* tree() const;
    QString number(const Rational& value) const;
    /// A fraction also on a network, whose other numbers are decimals as they were typed.
    QString lambda(const Rational& value) const;
    /// The same in brackets if it would be ambiguous in a quotient.
    QString factor(const Rational& value) const;
    QString name(int variable) const { return text(basis_->variables[variable].name); }
    QString point(const std::array<Rational, 2>& minimised) const;

private:
    void drawPlan(const PricedBasis& now, const Move* move, StepOverlay& overlay) const;

    const ExactRun& run_;
    std::unique_ptr<ExactBasis> basis_;
    std::vector<QPointF> extent_;
};

/// The objectives after the move; along a ray, one unit on.
std::array<Rational, 2> objectivesAfter(const PricedBasis& now, const Move& move);

} // namespace paretoscope
