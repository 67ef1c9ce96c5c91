#include "ui/steps/exact_lesson.h"

#include "core/methods/flows/tree_basis.h"
#include "ui/steps/pivot_words.h"
#include "ui/steps/tableau_sheet.h"
#include "ui/steps/tree_sheets.h"

#include <QPolygonF>

namespace paretoscope {

std::array<Rational, 2> objectivesAfter(const PricedBasis& now, const Move& move) {
    const Rational amount = move.isRay() ? Rational(1) : move.amount();
    return {now.objectives[0] + amount * move.rates[0], now.objectives[1] + amount * move.rates[1]};
}

ExactLesson::ExactLesson(std::shared_ptr<const Answer> taught, PivotRule pivotRule)
    : Lesson(std::move(taught), pivotRule), run_(*std::get<std::shared_ptr<const ExactRun>>(steps.run)),
      basis_(run_.start->clone()) {
    QPolygonF visited;
    for (int state = 0; objectiveCount() == 2 && state <= steps.count(); ++state)
        visited << QPointF(sign(0) * steps.valuesAt(state)[0], sign(1) * steps.valuesAt(state)[1]);
    if (!visited.empty())
        extent_ = {visited.boundingRect().topLeft(), visited.boundingRect().bottomRight()};
}

bool ExactLesson::isUnwieldy() const {
    constexpr int largestReadable = 99'999;
    return !tree() &&
           std::ranges::any_of(run_.weights, [](const Rational& weight) { return weight.get_den() > largestReadable; });
}

const TreeBasis* ExactLesson::tree() const {
    return dynamic_cast<const TreeBasis*>(basis_.get());
}

QString ExactLesson::lambda(const Rational& value) const {
    return style.decimals ? formatNumber(toDouble(value), 5) : text(value.get_str()).replace(u'-', u'−');
}

QString ExactLesson::number(const Rational& value) const {
    return tree() ? formatNumber(toDouble(value), 14) : lambda(value);
}

QString ExactLesson::factor(const Rational& value) const {
    const QString plain = number(value);
    return plain.contains(u'/') || value < 0 ? u'(' + plain + u')' : plain;
}

QString ExactLesson::point(const std::array<Rational, 2>& minimised) const {
    QStringList parts;
    for (int k = 0; k < objectiveCount(); ++k)
        parts << number(sign(k) * minimised[k]);
    return tupleOf(parts);
}

PricedBasis ExactLesson::pricedBasisAt(BasisState state) {
    basis_->load(std::move(state));
    return PricedBasis(*basis_);
}

void ExactLesson::drawPlan(const PricedBasis& now, const Move* move, StepOverlay& overlay) const {
    std::vector<Rational> after = now.values;
    if (move) {
        const Rational change = move->direction * (move->isRay() ? Rational(1) : move->amount());
        after[move->variable] += change;
        for (int row = 0; row < basis_->rowCount(); ++row)
            after[basis_->state().basics[row]] -= change * move->column[row];
    }
    const double weight = overlay.lambda.value_or(1);
    for (int variable = 0; variable < basis_->variableCount() && !basis_->variables[variable].isSlack; ++variable) {
        overlay.plan.from.push_back(toDouble(now.values[variable]));
        if (move)
            overlay.plan.to.push_back(toDouble(after[variable]));
        if (overlay.lambda)
            overlay.weighted.push_back(weight * toDouble(basis_->objectiveCosts[0][variable]) +
                                       (1 - weight) * toDouble(basis_->objectiveCosts[1][variable]));
    }
    overlay.plan.isRay = move && move->isRay();
}

Page ExactLesson::pageOf(const PricedBasis& now, const Showing& showing) const {
    const auto shown = [this](const std::array<Rational, 2>& values) {
        return inUserSigns({toDouble(values[0]), toDouble(values[1])});
    };
    // Where a move ends is part of the answer.
    const Move* move = showing.ratios ? showing.move : nullptr;
    Page page;
    page.stage = stageName(now.phase);
    // In a long run, the way to the frontier would leave the frontier itself little room.
    constexpr int shortRun = 25;
    if (now.phase != Phase::sweep || steps.count() <= shortRun)
        page.overlay.extent = extent_;
    page.overlay.values = {shown(now.objectives), move ? shown(objectivesAfter(now, *move)) : std::vector<double>(),
                           move && move->isRay()};
    page.overlay.caveat = now.aim == Aim::shortfall ? tr("not feasible") : QString();
    const Entering* next = now.choice(rule);
    if (now.aim == Aim::second && showing.scores && objectiveCount() == 2)
        page.overlay.lambda = next ? toDouble(next->score) : 0;
    else if (now.aim != Aim::shortfall)
        page.overlay.lambda = toDouble(basis_->state().weight);
    if (tree()) {
        page.sheets = treeSheets(*this, now, showing);
        drawTree(*this, now, showing, page.overlay);
    } else {
        page.sheets = {tableauSheet(*this, now, showing)};
        drawPlan(now, move, page.overlay);
    }
    return page;
}

Page ExactLesson::page(int index) {
    const PricedBasis now = pricedBasisAt(stateAt(index));
    const Pivot* pivot = index < steps.count() ? &steps.pivots[index] : nullptr;
    const std::optional<Move> move = pivot ? std::optional(now.plan(now.entering(pivot->entering))) : std::nullopt;
    const PivotWords words(*this, now);
    Page page = pageOf(now, style.hidesAnswers ? Showing{nullptr, noVariable, false, false}
                                               : Showing{move ? &*move : nullptr, pivot ? pivot->leaving : noVariable});
    page.overlay.pointsReached = pointsReachedBy(index);
    if (style.hidesAnswers)
        page.sentences =
            QStringList{tr("What enters, and why? What leaves? Where does that lead? Or is this the end?")};
    else if (pivot)
        page.sentences = words.whyItEnters(*move, pivot->breaksStall) + words.whatStopsIt(*move);
    else
        page.sentences = (endsProperly() ? words.proof() : QStringList()) << ending();
    return page;
}

} // namespace paretoscope
