#pragma once

#include "core/exact/priced_basis.h"
#include "core/steps/exact_run.h"
#include "ui/lessons/tableau_sheet.h"

namespace paretoscope {

class TreeBasis;

/// How much of a step is given away.
struct Showing {
    const Move* move = nullptr;
    int leaving = noVariable;
    bool scores = true; ///< the λ row, and which columns are candidates
    bool ratios = true;
    bool shortfall = true; ///< its row, where the basis is not feasible
};

/// The pages of a run in fractions, on a tableau or on a tree. Each is worked out from its basis alone.
class ExactLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ExactLesson)
public:
    ExactLesson(std::shared_ptr<const Answer> taught, const Request& asked);

    int pageCount() const override { return firstPivotPage() + steps.count() + 1; }
    Page page(int index) override;
    int pageOfPoint(int point) const override { return firstPivotPage() + frontier.points[point].step; }
    bool prefersDecimals() const override;
    QString task() const override;
    std::vector<Sheet> roomToWrite() override;

    /// Any before it build the first basis.
    virtual int firstPivotPage() const { return 0; }
    /// One of those as a question, whose right answers are variables.
    virtual Quiz firstPlanQuiz(int, bool /*withHelp*/) const { return {}; }
    /// Of a page.
    BasisState stateAt(int index) const { return run_.stateAt(steps, std::max(index - firstPivotPage(), 0)); }
    /// Valid until the next call of this or of `page`.
    PricedBasis pricedBasisAt(BasisState state);
    /// All but the sentences and the points reached.
    Page pageOf(const PricedBasis& now, const Showing& showing) const;
    TableauSheet tableauOf(const PricedBasis& now, const Showing& showing) const;
    /// Null for a tableau.
    const TreeBasis* tree() const;
    bool isTransport() const { return firstPivotPage() > 0; }

    QString name(int variable) const { return names_[variable]; }
    /// What phase 1 lowers: w, or the objective with some costs set aside.
    QString firstGoalName() const;
    /// "x1 = 2, x2 = 6"
    QString solution(const std::vector<Rational>& values) const;
    /// How the page's tables came about, where a pivot does not explain that.
    virtual QStringList introduction(int state, const PricedBasis& now) const;

protected:
    virtual std::vector<Sheet> sheetsOf(const PricedBasis& now, const Showing& showing) const;

private:
    void drawPlan(const PricedBasis& now, const Move* move, StepOverlay& overlay) const;
    QString stageOf(const PricedBasis& now) const;
    /// The earlier state of this stall that had the same basis.
    std::optional<int> earlierVisit(int state) const;

    const ExactRun& run_;
    std::unique_ptr<ExactBasis> basis_;
    QStringList names_;
    std::vector<QPointF> extent_;
};

/// The objectives after the move; along a ray, one unit on.
std::array<Rational, 2> objectivesAfter(const PricedBasis& now, const Move& move);

} // namespace paretoscope
