#include "ui/lessons/exact_lesson.h"

#include "core/exact/basis_names.h"
#include "core/methods/flows/tree_basis.h"
#include "ui/lessons/pivot_words.h"
#include "ui/lessons/start_words.h"
#include "ui/lessons/tree_sheets.h"

#include <QPolygonF>

#include <algorithm>

namespace paretoscope {

std::array<Rational, 2> objectivesAfter(const PricedBasis& now, const Move& move) {
    const Rational amount = move.isRay() ? Rational(1) : move.amount();
    return {now.objectives[0] + amount * move.rates[0], now.objectives[1] + amount * move.rates[1]};
}

ExactLesson::ExactLesson(std::shared_ptr<const Answer> taught, const Request& asked)
    : Lesson(std::move(taught), asked), run_(*std::get<std::shared_ptr<const ExactRun>>(steps.run)),
      basis_(run_.start->clone()) {
    for (const std::string& own : courseNames(*basis_, course.slacks))
        names_ << text(own);
    QPolygonF visited;
    for (int state = 0; objectiveCount() == 2 && state <= steps.count(); ++state)
        visited << QPointF(sign(0) * steps.valuesAt(state)[0], sign(1) * steps.valuesAt(state)[1]);
    if (!visited.empty())
        extent_ = {visited.boundingRect().topLeft(), visited.boundingRect().bottomRight()};
}

bool ExactLesson::prefersDecimals() const {
    constexpr int largestReadable = 99'999;
    const auto anyExceeds = [](const std::vector<Rational>& numbers, int denominator) {
        return std::ranges::any_of(numbers, [=](const Rational& one) { return one.get_den() > denominator; });
    };
    if (tree())
        return anyExceeds(basis_->objectiveCosts[0], 1) || anyExceeds(basis_->objectiveCosts[1], 1) ||
               anyExceeds(run_.start->values(), 1);
    const std::unique_ptr<ExactBasis> last = run_.start->clone();
    last->load(run_.stateAt(steps, steps.count()));
    return anyExceeds(run_.weights, largestReadable) || anyExceeds(last->values(), largestReadable);
}

const TreeBasis* ExactLesson::tree() const {
    return dynamic_cast<const TreeBasis*>(basis_.get());
}

QString ExactLesson::firstGoalName() const {
    QString own = basis_->start == Course::Start::dual ? objective(0) : QStringLiteral("w");
    while (names_.contains(own) || own == objective(0) || own == objective(objectiveCount() - 1))
        own += u'′';
    return own;
}

QString ExactLesson::solution(const std::vector<Rational>& values) const {
    constexpr int fewVariables = 4;
    const auto count = std::ranges::count(basis_->variables, ExactVariable::Role::decision, &ExactVariable::role);
    QStringList parts;
    for (int variable = 0; variable < count; ++variable)
        if (values[variable] != 0 || count <= fewVariables || (parts.empty() && variable + 1 == count))
            parts << tr("%1 = %2").arg(name(variable), number(values[variable]));
    return fewOf(parts);
}

PricedBasis ExactLesson::pricedBasisAt(BasisState state) {
    basis_->load(std::move(state));
    return PricedBasis(*basis_);
}

TableauSheet ExactLesson::tableauOf(const PricedBasis& now, const Showing& showing) const {
    TableauSheet tableau(*this, *basis_);
    if (now.aim == Aim::shortfall && showing.shortfall) {
        TableauSheet::Goal& goal =
            tableau.goals.emplace_back(TableauSheet::Goal{tr("shortfall"), 1, {}, now.shortfall, {}, false});
        for (int variable = 0; variable < basis_->variableCount(); ++variable) {
            goal.costs.emplace_back(sgn(now.excess(variable, now.values[variable])));
            goal.constant -= goal.costs.back() * now.values[variable];
        }
    }
    const bool isBigM = basis_->start == Course::Start::bigM;
    if (basis_->state().inPhaseOne)
        tableau.goals.push_back(
            {firstGoalName(), basis_->start == Course::Start::dual ? sign(0) : 1, basis_->firstCosts});
    for (int k = 0; !basis_->state().inPhaseOne && k < objectiveCount(); ++k)
        tableau.goals.push_back({objective(k), sign(k), basis_->objectiveCosts[k], basis_->objectiveConstants[k],
                                 isBigM ? basis_->firstCosts : std::vector<Rational>()});
    tableau.entering = showing.move ? showing.move->variable : noVariable;
    tableau.leaving = showing.leaving;
    if (now.aim == Aim::dual) {
        tableau.scoresName = tr("ratio");
        for (const Move& move :
             showing.ratios&& showing.leaving != noVariable ? now.dualMoves(showing.leaving) : std::vector<Move>())
            tableau.scores[move.variable] = number(move.score);
        return tableau;
    }
    if (now.aim == Aim::second && objectiveCount() == 2)
        tableau.scoresName = tr("λ");
    for (const Entering& candidate : showing.scores ? now.candidates : std::vector<Entering>())
        tableau.scores[candidate.variable] = number(candidate.score);
    if (showing.move) {
        std::map<int, QString>& ratios = tableau.ratios.emplace();
        for (int variable = 0; showing.ratios && variable < basis_->variableCount(); ++variable) {
            const Block* block = showing.move->blockBy(variable);
            ratios[variable] = block ? number(block->ratio()) : tr("—");
        }
    }
    return tableau;
}

std::vector<Sheet> ExactLesson::sheetsOf(const PricedBasis& now, const Showing& showing) const {
    if (tree())
        return treeSheets(*this, now, showing);
    const TableauSheet tableau = tableauOf(now, showing);
    return style.inverse ? std::vector{tableau.write(), tableau.inverse()} : std::vector{tableau.write()};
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
    for (int variable = 0; variable < basis_->variableCount() && basis_->variables[variable].row < 0; ++variable) {
        overlay.plan.from.push_back(toDouble(now.values[variable]));
        if (move)
            overlay.plan.to.push_back(toDouble(after[variable]));
        if (overlay.lambda)
            overlay.weighted.push_back(weight * toDouble(basis_->objectiveCosts[0][variable]) +
                                       (1 - weight) * toDouble(basis_->objectiveCosts[1][variable]));
    }
    overlay.plan.isRay = move && move->isRay();
    overlay.planLabel = tuple(std::span(now.values).first(overlay.plan.from.size()));
}

QString ExactLesson::stageOf(const PricedBasis& now) const {
    if (now.aim == Aim::dual)
        return tr("the dual simplex");
    if (basis_->state().inPhaseOne)
        return tr("phase 1");
    if (basis_->start == Course::Start::bigM && now.phase != Phase::sweep)
        return tr("big-M");
    return run_.start->state().inPhaseOne && (now.phase == Phase::start || objectiveCount() == 1)
               ? tr("phase 2")
               : stageName(now.phase);
}

Page ExactLesson::pageOf(const PricedBasis& now, const Showing& showing) const {
    // Where a move ends is part of the answer.
    const Move* move = showing.ratios ? showing.move : nullptr;
    Page page;
    StepOverlay& overlay = page.overlay;
    page.stage = stageOf(now);
    // In a long run, the way to the frontier would leave the frontier itself little room.
    constexpr int shortRun = 25;
    if (now.phase != Phase::sweep || steps.count() <= shortRun)
        overlay.extent = extent_;
    overlay.values = {inUserSigns(now.objectives),
                      move ? inUserSigns(objectivesAfter(now, *move)) : std::vector<double>(), move && move->isRay()};
    overlay.caveat = now.isFeasible() ? QString() : tr("not feasible");
    overlay.usesDecimals = style.decimals;
    if (now.phase != Phase::feasibility) {
        const Entering* next = now.choice(rule);
        const Rational weight = now.aim == Aim::second && showing.scores && objectiveCount() == 2
                                    ? (next ? next->score : 0)
                                    : basis_->state().weight;
        overlay.lambda = toDouble(weight);
        const bool isPlane = basis_->variableCount() > 2 && basis_->variables[2].row < 0;
        overlay.levelLabel =
            objectiveCount() > 1
                ? tr("weighted sum at λ = %1").arg(number(weight))
                : (sign(0) < 0 ? (isPlane ? tr("isoprofit plane %1 = %2") : tr("isoprofit line %1 = %2"))
                               : (isPlane ? tr("isocost plane %1 = %2") : tr("isocost line %1 = %2")))
                      .arg(objective(0), point(now.objectives));
    }
    page.sheets = sheetsOf(now, showing);
    tree() ? drawTree(*this, now, showing, overlay) : drawPlan(now, move, overlay);
    return page;
}

QStringList ExactLesson::introduction(int state, const PricedBasis& now) const {
    if (tree())
        return state > 0 ? QStringList()
                         : QStringList{tr("A node’s potential is the cost of the way to it along the tree. An arc’s "
                                          "reduced cost is its cost, plus its tail’s potential, minus its head’s.")};
    const StartWords words(*this, now);
    return state == 0                               ? words.firstTableau()
           : steps.pivots[state - 1].endsPhaseOne() ? words.phaseTwo()
                                                    : QStringList();
}

std::optional<int> ExactLesson::earlierVisit(int state) const {
    int first = state;
    while (first > 0 && steps.pivots[first - 1].leaving != noVariable && steps.pivots[first - 1].amount == 0 &&
           steps.pivots[first - 1].phase == steps.pivots[state].phase)
        --first;
    // The dual simplex moves without any gain, where the primal one stands still.
    first = basis_->start == Course::Start::dual && steps.pivots[state].phase == Phase::feasibility ? 0 : first;
    BasisState earlier = run_.stateAt(steps, first);
    for (int before = first; before < state; ++before) {
        if (earlier.statuses == basis_->state().statuses)
            return before;
        earlier = run_.next(steps, before, std::move(earlier));
    }
    return std::nullopt;
}

Page ExactLesson::page(int index) {
    const int state = index - firstPivotPage();
    const PricedBasis now = pricedBasisAt(stateAt(index));
    const Pivot* pivot = state < steps.count() ? &steps.pivots[state] : nullptr;
    const std::optional<Move> move =
        pivot && !pivot->endsPhaseOne() ? std::optional(now.replay(pivot->entering, pivot->leaving)) : std::nullopt;
    const PivotWords words(*this, now);
    Page page = pageOf(now, {move ? &*move : nullptr, move                   ? pivot->leaving
                                                      : now.aim == Aim::dual ? words.hopelessRow()
                                                                             : noVariable});
    page.overlay.pointsReached = pointsReachedBy(state);
    page.sentences = introduction(state, now);
    if (move) {
        page.reason = words.inBrief(*move);
        if (const std::optional<int> earlier = earlierVisit(state)) {
            page.sentences << tr("The basis of step %1 has come round again: the method is cycling.")
                                  .arg(firstPivotPage() + *earlier + 1);
            page.reason = page.sentences.last() + u' ' + tr("Bland’s rule takes over.");
        }
        page.sentences << (now.aim == Aim::dual
                               ? words.dualPivot(*move, pivot->breaksStall)
                               : words.whyItEnters(*move, pivot->breaksStall) + words.whatStopsIt(*move));
    } else if (pivot) {
        page.conclude(StartWords(*this, now).endOfPhaseOne());
    } else {
        const QStringList proof = endsProperly() ? words.proof() : QStringList();
        page.reason = proof.join(u' ');
        page.sentences << proof;
        // With one objective, the proof has said it all.
        if (proof.empty() || objectiveCount() > 1 || result.status != Status::complete)
            page.sentences << ending();
    }
    if (move && !move->isRay() && (!tree() || isTransport())) {
        page.outcome = sheetsOf(pricedBasisAt(now.after(*move)), {.scores = false})[0];
        page.outcome->title = page.outcome->rows[0][0].text = tr("gives");
    }
    return page;
}

QString ExactLesson::task() const {
    using Start = Course::Start;
    const bool needsStart = !run_.start->firstCosts.empty();
    const QString how = tree() ? tr("Use the network simplex, from a spanning tree of your choice.")
                        : !course.basis.empty()
                            ? tr("Use the simplex method, from the basis %1.").arg(text(listOf(course.basis)))
                        : course.start == Start::dual ? tr("Use the dual simplex method.")
                        : !needsStart                 ? tr("Use the simplex method.")
                        : course.start == Start::bigM ? tr("Use the big-M method.")
                                                      : tr("Use the two-phase method.");
    return how + u' ' +
           (objectiveCount() == 1 ? tr("Give an optimal solution and its value, or show that there is none.")
                                  : tr("Give each efficient corner point with the weights λ for which it is best."));
}

std::vector<Sheet> ExactLesson::roomToWrite() {
    constexpr int tables = 6;
    if (tree()) {
        constexpr int lines = 10;
        return {
            emptySheet({tr("tree"), tr("potentials"), tr("enters"), tr("amount"), tr("leaves"), tr("value")}, lines)};
    }
    const PricedBasis now = pricedBasisAt(stateAt(0));
    const bool isDictionary = course.form == Course::Form::dictionary;
    QStringList headings{TableauSheet::tr("basis")};
    for (int variable = 0; variable < basis_->variableCount(); ++variable)
        if (!isDictionary || now.basis.state().statuses[variable] != BasisStatus::basic)
            headings << (isDictionary ? QString() : name(variable));
    headings << (isDictionary ? QString() : TableauSheet::tr("RHS")) << tr("ratio");
    return {tables, emptySheet(headings, basis_->rowCount() + 2 * objectiveCount() - 1)};
}

} // namespace paretoscope
