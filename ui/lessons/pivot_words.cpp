#include "ui/lessons/pivot_words.h"

#include "core/exact/exact_walk.h"
#include "core/methods/flows/tree_basis.h"

namespace paretoscope {

QString PivotWords::called(int variable) const {
    return now_.basis.variables[variable].isSlack() && lesson_.course.slacks == Course::Slacks::named
               ? tr("the slack of %1").arg(lesson_.name(variable))
               : lesson_.name(variable);
}

QString PivotWords::opening(int variable) const {
    if (lesson_.tree() && lesson_.tree()->links()[variable].arc == FlowLink::returnArc)
        return tr("%1, the made-up arc that carries back the amount sent,").arg(lesson_.name(variable));
    return now_.basis.variables[variable].isSlack() && lesson_.course.slacks == Course::Slacks::named
               ? tr("The slack of %1").arg(lesson_.name(variable))
               : lesson_.name(variable);
}

QString PivotWords::othersThan(int variable, const std::vector<int>& all) const {
    QStringList names;
    for (const int other : all)
        if (other != variable)
            names << lesson_.name(other);
    return fewOf(names);
}

QString PivotWords::effects(const Entering& entering) const {
    const auto effect = [&](int k) {
        return lesson_.effect(k, sgn(entering.rates[k]), lesson_.number(abs(entering.rates[k])));
    };
    const int lead = now_.aim == Aim::second ? 1 : 0;
    const QString both =
        lesson_.objectiveCount() == 1 ? effect(0) : tr("%1 and %2").arg(effect(lead), effect(1 - lead));
    if (lesson_.tree() && !lesson_.isTransport())
        return (entering.direction > 0 ? tr("each unit sent round its cycle %1")
                                       : tr("each unit taken off it, round its cycle, %1"))
            .arg(both);
    return (entering.direction > 0 ? tr("each unit %1") : tr("each unit less of it %1")).arg(both);
}

QString PivotWords::violation(int variable, const Rational& value) const {
    const Rational excess = now_.excess(variable, value);
    return (excess < 0 ? tr("%1 at %2, below its bound %3") : tr("%1 at %2, above its bound %3"))
        .arg(called(variable), lesson_.number(value), lesson_.number(value - excess));
}

QString PivotWords::violations() const {
    constexpr int mostNamed = 3;
    QStringList parts;
    for (const int variable : now_.basis.state().basics)
        if (now_.excess(variable, now_.values[variable]) != 0 && parts.size() <= mostNamed)
            parts << (parts.size() < mostNamed ? violation(variable, now_.values[variable]) : tr("and more"));
    return parts.join(tr("; "));
}

QString PivotWords::weightedSum() const {
    const Rational& weight = now_.basis.state().weight;
    return weight == 1 ? lesson_.objective(0) : tr("the weighted sum at λ = %1").arg(lesson_.number(weight));
}

QString PivotWords::firstAim() const {
    return now_.aim == Aim::shortfall                ? tr("the shortfall")
           : now_.basis.start == Course::Start::bigM ? tr("the sum that M penalises")
                                                     : lesson_.firstGoalName();
}

QString PivotWords::inBrief(const Move& move) const {
    const QString amount = move.isRay() ? QString() : lesson_.number(move.amount());
    if (now_.aim == Aim::dual)
        return tr("%1 leaves, since it misses its bound. %2 enters, with the least ratio, %3.")
            .arg(opening(move.blocks[0].variable), opening(move.variable), lesson_.number(move.score));
    const QString enters =
        now_.phase == Phase::feasibility ? tr("%1 enters: each unit it moves lowers %2 by %3.")
                                               .arg(opening(move.variable), firstAim(), lesson_.number(move.score))
        : now_.phase == Phase::sweep
            ? tr("%1 enters, with the largest λ, %2.").arg(opening(move.variable), lesson_.number(move.score))
            : tr("%1 enters: %2.").arg(opening(move.variable), effects(move));
    return enters + u' ' +
           (move.isRay()                               ? tr("Nothing blocks it.")
            : move.blocks[0].variable == move.variable ? tr("It reaches its own other bound first.")
                                                       : (lesson_.tree() ? tr("%1 leaves, with the least room, %2.")
                                                                         : tr("%1 leaves, with the least ratio, %2."))
                                                             .arg(opening(move.blocks[0].variable), amount));
}

QStringList PivotWords::dualPivot(const Move& move, bool breaksStall) const {
    const int leaving = move.blocks[0].variable;
    const QString violated = violation(leaving, now_.values[leaving]);
    return {tr("The reduced costs are optimal, but the basis is not feasible."),
            (breaksStall || lesson_.rule == PivotRule::bland
                 ? tr("By Bland’s rule, the first variable that misses a bound leaves: %1.")
                 : tr("The variable that misses its bound by most leaves: %1."))
                .arg(violated),
            tr("Of the columns that can mend its row, %1 has the least ratio of reduced cost to entry, %2 / %3 = %4. "
               "It enters, and the reduced costs stay optimal.")
                .arg(called(move.variable), lesson_.factor(move.score * move.blocks[0].rate),
                     lesson_.factor(move.blocks[0].rate), lesson_.number(move.score))};
}

int PivotWords::hopelessRow() const {
    const std::vector<int> missing = now_.violated();
    const auto found = std::ranges::find_if(missing, [this](int variable) { return now_.dualMoves(variable).empty(); });
    return found == missing.end() ? noVariable : *found;
}

QString PivotWords::ruleSentence(const Move& move, bool breaksStall) const {
    if (now_.candidates.size() == 1)
        return tr("Nothing else would help.");
    if (breaksStall)
        return tr("Dantzig’s rule has stalled at this corner, so Bland’s takes over until the point "
                  "moves: of the %1 that would help, the first enters.")
            .arg(now_.candidates.size());
    if (lesson_.rule == PivotRule::bland)
        return tr("Of the %1 that would help, Bland’s rule takes the first.").arg(now_.candidates.size());
    if (const QString tied = othersThan(move.variable, now_.best()); !tied.isEmpty())
        return tr("Dantzig’s rule takes the largest gain per unit. There is a tie with %1; any would do, and the first "
                  "is taken.")
            .arg(tied);
    return tr("Of the %1 that would help, Dantzig’s rule takes the largest gain per unit.").arg(now_.candidates.size());
}

QStringList PivotWords::whyItEnters(const Move& move, bool breaksStall) const {
    if (now_.phase == Phase::feasibility) {
        QStringList sentences;
        if (now_.aim == Aim::shortfall)
            sentences << tr("This basis is not feasible: it has %1. In all, that is a shortfall of %2.")
                             .arg(violations(), lesson_.number(now_.shortfall));
        return sentences << tr("%1 enters: each unit it moves lowers %2 by %3.")
                                    .arg(opening(move.variable), firstAim(), lesson_.number(move.score)) +
                                u' ' + ruleSentence(move, breaksStall);
    }
    QStringList sentences{tr("%1 enters: %2.").arg(opening(move.variable), effects(move))};
    if (now_.aim == Aim::weighted) {
        if (now_.basis.state().weight != 1)
            sentences << tr("That improves %1 by %2 a unit.").arg(weightedSum(), lesson_.number(move.score));
        return sentences << ruleSentence(move, breaksStall);
    }
    if (now_.phase == Phase::start)
        return sentences << tr("The basis is optimal for %1 already. Among those optima the best %2 comes first, or "
                               "the sweep would begin at a point that is no corner of the frontier.")
                                .arg(weightedSum(), lesson_.objective(1));
    sentences << tr("It pays once the weight on %1 falls to λ = %2 / (%3 + %4) = %5.")
                     .arg(lesson_.objective(0), lesson_.factor(-move.rates[1]), lesson_.number(move.rates[0]),
                          lesson_.number(-move.rates[1]), lesson_.number(move.score));
    const Entering* runnerUp = nullptr;
    for (const Entering& other : now_.candidates)
        if (other.variable != move.variable && (!runnerUp || other.score > runnerUp->score))
            runnerUp = &other;
    if (!runnerUp)
        sentences.last() += u' ' + tr("Nothing else improves %1.").arg(lesson_.objective(1));
    else if (runnerUp->score == move.score)
        sentences << tr("There is a tie with %1 at that λ: they lead the same way on the chart, so any would do, and "
                        "the first is taken.")
                         .arg(othersThan(move.variable, now_.best()));
    else
        sentences.last() += u' ' + tr("That is the largest such λ; next would be %1, at %2.")
                                       .arg(called(runnerUp->variable), lesson_.number(runnerUp->score));
    return sentences;
}

QString PivotWords::raySentence(const Move& ray) const {
    switch (now_.meaningOf(ray)) {
    case PricedBasis::Ray::lowersWeight:
        return tr("So %1 has no best value. But the ray costs %2, and stops paying at λ = %3. The frontier begins with "
                  "a ray, and the method goes on at that λ.")
            .arg(weightedSum(), lesson_.objective(1), lesson_.number(criticalWeight(ray.rates)));
    case PricedBasis::Ray::endsFrontier:
        return tr("The frontier runs on from %1 without end, in the direction %2.")
            .arg(lesson_.point(now_.objectives), lesson_.point(ray.rates));
    default:
        return lesson_.objectiveCount() == 1
                   ? tr("%1 improves along it without end, so the problem is unbounded.").arg(lesson_.objective(0))
                   : tr("Every solution can be improved without end, so none is efficient.");
    }
}

QStringList PivotWords::whatStopsIt(const Move& move) const {
    if (move.isRay())
        return {lesson_.tree() ? tr("No arc of the cycle ever fills or empties: this is a ray.")
                               : tr("No variable ever reaches a bound as it moves: this is a ray."),
                raySentence(move)};
    const Block& first = move.blocks[0];
    const ExactVariable& blocker = now_.basis.variables[first.variable];
    const QString bound = lesson_.number(*(first.atUpper ? blocker.upper : blocker.lower));
    const QString amount = lesson_.number(move.amount());
    QStringList sentences;
    if (first.variable == move.variable)
        sentences << tr("It reaches its own other bound, %1, after a step of %2, and nothing stops it sooner. This is "
                        "a bound "
                        "flip: the basis stays the same.")
                         .arg(bound, amount);
    else if (lesson_.isTransport())
        sentences << tr("Round its loop, the cells gain and lose in turn. Of those that lose, %1 has the least, %2. "
                        "That much is shifted, and it leaves.")
                         .arg(opening(first.variable), amount);
    else if (lesson_.tree())
        sentences << tr("%1 leaves the tree: it is the first of the cycle to reach a bound, %2, once %3 has been "
                        "pushed round.")
                         .arg(opening(first.variable), bound, amount);
    else
        sentences << tr("%1 leaves: it reaches %2 first, after a step of %3 / %4 = %5.")
                         .arg(opening(first.variable), bound, lesson_.factor(first.room), lesson_.factor(first.rate),
                              amount);
    std::vector<int> tied;
    for (const Block& block : move.blocks)
        if (block.ratio() == move.amount())
            tied.push_back(block.variable);
    if (tied.size() > 1)
        sentences
            << tr("The ratio test has a tie with %1, which could leave as well. What does not leave stays in the basis "
                  "on its bound, so the next basis is degenerate.")
                   .arg(othersThan(first.variable, tied));
    if (move.amount() == 0)
        return sentences << (lesson_.objectiveCount() == 1 || !now_.isFeasible()
                                 ? tr("This pivot is degenerate: the basis changes, but the solution does not.")
                                 : tr("This pivot is degenerate: the basis changes, but the point stays at %1.")
                                       .arg(lesson_.point(now_.objectives)));
    const QString reached = lesson_.point(objectivesAfter(now_, move));
    if (now_.aim == Aim::artificial)
        return sentences << tr("That takes %1 to %2.")
                                .arg(firstAim(), lesson_.number(now_.artificialSum - move.amount() * move.score));
    if (now_.aim == Aim::shortfall)
        return sentences
               << tr("That leaves a shortfall of %1.").arg(lesson_.number(now_.shortfall - move.amount() * move.score));
    if (now_.phase != Phase::sweep)
        return sentences << (lesson_.objectiveCount() == 1
                                 ? tr("That takes %1 to %2.").arg(lesson_.objective(0), reached)
                                 : tr("That takes the objectives to %1.").arg(reached));
    return sentences << tr("That takes the objectives to %1: a gain of %2 in %3, at a price of %4 in %5.")
                            .arg(reached, lesson_.number(-move.amount() * move.rates[1]), lesson_.objective(1),
                                 lesson_.number(move.amount() * move.rates[0]), lesson_.objective(0));
}

QStringList PivotWords::optimum() const {
    const QString value = lesson_.point(now_.objectives);
    QStringList sentences{
        lesson_.tree()
            ? tr("No reduced cost promises a better %1, so %1 = %2 is optimal.").arg(lesson_.objective(0), value)
            : tr("No reduced cost promises a better %1, so %1 = %2 is optimal, at %3.")
                  .arg(lesson_.objective(0), value, lesson_.solution(now_.values))};
    if (const std::optional<OtherOptimum> other = otherOptimum(now_)) {
        sentences << tr("It is not the only optimum: %1 has the reduced cost 0, and can enter at no loss.")
                         .arg(called(other->variable));
        if (other->values.empty())
            sentences << tr("The optimal solutions run on without end.");
        else if (!lesson_.tree())
            sentences << tr("That leads to %1, and all between the two is optimal as well.")
                             .arg(lesson_.solution(other->values));
        return sentences;
    }
    return sentences << tr("It is the only optimum.");
}

QStringList PivotWords::proof() const {
    if (now_.aim == Aim::dual)
        return {tr("No column can mend the row that has %1. That proves that the problem is infeasible.")
                    .arg(violation(hopelessRow(), now_.values[hopelessRow()]))};
    if (now_.aim == Aim::artificial)
        return {tr("The artificial variables still add up to %1, and no column can lower that. That proves that the "
                   "problem is infeasible.")
                    .arg(lesson_.number(now_.artificialSum))};
    if (now_.aim == Aim::shortfall)
        return {tr("This basis still has %1, and no variable can move in a way that lowers the shortfall of %2.")
                    .arg(violations(), lesson_.number(now_.shortfall)),
                tr("So every solution of the equations misses some bound. That proves that none is feasible.")};
    if (const Entering* ray = now_.choice(lesson_.rule))
        return {tr("The last step found a ray."), raySentence(now_.plan(*ray))};
    if (lesson_.objectiveCount() == 1)
        return optimum();
    return {tr("No reduced cost promises a better %1, and the basis is optimal at λ = %2.")
                .arg(lesson_.objective(1), lesson_.number(now_.basis.state().weight)),
            tr("That proves that %1 stays best all the way down to λ = 0, so no corner is left.")
                .arg(lesson_.point(now_.objectives))};
}

} // namespace paretoscope
