#include "ui/practice/pivot_practice.h"

#include "core/methods/flows/tree_basis.h"
#include "ui/lessons/pivot_words.h"
#include "ui/lessons/start_words.h"

#include <cmath>

namespace paretoscope {
namespace {

/// Whether some efficient solution is better than these minimised values.
bool isBeaten(const Frontier& frontier, double z1, double z2) {
    if (frontier.objectives.size() < 2)
        return false;
    for (int point = 0; point < frontier.pointCount(); ++point)
        if (const double a = frontier.minimised(point, 0), b = frontier.minimised(point, 1);
            a <= z1 && b <= z2 && (a < z1 || b < z2))
            return true;
    return std::ranges::any_of(frontier.segments, [&](const Segment& edge) {
        const double along = (z1 - frontier.minimised(edge.from, 0)) /
                             (frontier.minimised(edge.to, 0) - frontier.minimised(edge.from, 0));
        return along > 0 && along < 1 &&
               std::lerp(frontier.minimised(edge.from, 1), frontier.minimised(edge.to, 1), along) <
                   z2 - 1e-9 * std::abs(z2);
    });
}

} // namespace

PivotPractice::PivotPractice(ExactLesson& lesson, int index) : lesson_(lesson), firstPage_(index) {
    advance({.state = lesson.stateAt(index), .allocation = index < lesson.firstPivotPage() ? index : -1});
}

int PivotPractice::usualDepth() const {
    const int firstPivot = std::max(firstPage_, lesson_.firstPivotPage());
    return firstPivot - firstPage_ + (attempt_.typesTableaus ? 3 : 2) * (lesson_.pageCount() - 1 - firstPivot) + 1;
}

QString PivotPractice::noneTitle() const {
    return turns_.back().isTyped || turns_.back().allocation >= 0 ? QString()
           : !wantsLeaving()                                      ? tr("Nothing Enters")
           : turns_.back().isDual                                 ? tr("Nothing Leaves")
                                                                  : tr("Nothing Blocks");
}

void PivotPractice::advance(Turn next) {
    next.isDual = lesson_.pricedBasisAt(next.state).aim == Aim::dual;
    turns_.push_back(std::move(next));
    offered_.reset();
    typed_.clear();
}

void PivotPractice::accept(Turn next, QStringList why) {
    tell(Verdict::right, std::move(why));
    settle();
    advance(std::move(next));
}

void PivotPractice::acceptPivot(const PricedBasis& now, const Move& move, QStringList why) {
    Turn next{now.after(move), -1, turns_.back().strayed};
    if (!attempt_.typesTableaus || next.strayed)
        return accept(next, std::move(why));
    // The explanation would give the new values away.
    accept({.state = next.state, .entering = move.variable, .leaving = move.blocks[0].variable, .isTyped = true},
           {tr("Right.")});
    const Sheet sheet = sheetToType();
    if (std::ranges::none_of(sheet.rows, [](const auto& row) {
            return std::ranges::any_of(row, [](const Sheet::Cell& cell) { return cell.figure.has_value(); });
        }))
        turns_.back() = next;
}

void PivotPractice::reject(const QString& why, std::optional<Turn> anyway) {
    offered_ = std::move(anyway);
    tell(Verdict::wrong, {why});
}

void PivotPractice::onUndo() {
    turns_.pop_back();
    offered_.reset();
    typed_.clear();
}

void PivotPractice::chooseAllocation(int link) {
    const int index = turns_.back().allocation;
    const Quiz quiz = lesson_.firstPlanQuiz(index, false);
    if (std::ranges::count(quiz.right, link) == 0)
        return reject(tr("Not %1.").arg(lesson_.name(link)) + u' ' + quiz.hint);
    accept({.state = turns_.back().state, .allocation = index + 1 < lesson_.firstPivotPage() ? index + 1 : -1},
           {praiseFor(quiz, link), lesson_.page(index).reason});
}

void PivotPractice::onChoose(int variable) {
    const PricedBasis now = lesson_.pricedBasisAt(turns_.back().state);
    if (variable >= now.basis.variableCount() || turns_.back().isTyped)
        return;
    if (turns_.back().allocation >= 0)
        chooseAllocation(variable);
    else if (turns_.back().isDual)
        wantsLeaving() ? chooseDualLeaving(now, variable) : chooseDualEntering(now, variable);
    else
        wantsLeaving() ? chooseLeaving(now, variable) : chooseEntering(now, variable);
}

void PivotPractice::click(const Sheet::Cell& cell) {
    if (const int variable = wantsLeaving() ? cell.asLeaving : cell.asEntering; variable >= 0 && !turns_.back().isTyped)
        choose(variable);
}

void PivotPractice::clickArc(int arc) {
    const PricedBasis now = lesson_.pricedBasisAt(turns_.back().state);
    const auto fitness = [&](int link) {
        const BasisStatus status = now.basis.state().statuses[link];
        if (wantsLeaving())
            return status == BasisStatus::basic ? 2 : link == turns_.back().entering ? 1 : 0;
        return status == BasisStatus::basic ? 1 : status != BasisStatus::fixed && now.entering(link).score > 0 ? 2 : 0;
    };
    int best = -1;
    for (int link = 0; lesson_.tree() && link < now.basis.variableCount(); ++link)
        if (lesson_.tree()->links()[link].arc == arc && (best < 0 || fitness(link) > fitness(best)))
            best = link;
    click({.asEntering = best, .asLeaving = best});
}

QString PivotPractice::whyNot(const PricedBasis& now, const Entering& chosen) const {
    const PivotWords words(lesson_, now);
    const QString name = words.called(chosen.variable);
    if (now.phase == Phase::feasibility || now.isBarred(chosen.variable))
        return chosen.score == 0 ? tr("Not %1: it leaves %2 as it is.").arg(name, words.firstAim())
                                 : tr("Not %1: each unit it moves raises %2 by %3.")
                                       .arg(name, words.firstAim(), lesson_.number(-chosen.score));
    if (lesson_.objectiveCount() == 1)
        return tr("Not %1: %2.").arg(name, words.effects(chosen));
    if (now.aim == Aim::weighted)
        return tr("Not %1: %2. This stage has to improve %3.").arg(name, words.effects(chosen), words.weightedSum());
    if (chosen.score > 0) {
        const Move right = now.plan(*now.choice(lesson_.rule));
        const QString late =
            tr("Not yet %1: it pays only from λ = %2, and %3 already from λ = %4.")
                .arg(name, lesson_.number(chosen.score), words.called(right.variable), lesson_.number(right.score));
        return late + u' ' +
               (right.isRay() || right.amount() == 0 ? tr("The basis would no longer be optimal for the present λ.")
                                                     : tr("It skips a vertex."));
    }
    if (chosen.rates[0] == 0 && chosen.rates[1] == 0)
        return tr("Not %1: it changes neither objective, and only gives another solution for the same point.")
            .arg(name);
    return (chosen.rates[0] < 0 ? tr("Not %1: %2. That goes back the way the sweep came.")
                                : tr("Not %1: %2. Nothing gets better, so the new point would be dominated."))
        .arg(name, words.effects(chosen));
}

void PivotPractice::chooseEntering(const PricedBasis& now, int variable) {
    const PivotWords words(lesson_, now);
    Turn next = turns_.back();
    if (now.aim == Aim::phaseTwo) {
        const QString over = StartWords(lesson_, now).endOfPhaseOne();
        if (variable != noVariable)
            return reject(over);
        const BasisState second = now.basis.inPhaseTwo(next.state);
        return accept({second},
                      QStringList{tr("Right."), over} + StartWords(lesson_, lesson_.pricedBasisAt(second)).phaseTwo());
    }
    if (variable == noVariable) {
        next.finished = true;
        return now.candidates.empty() ? accept(next, QStringList(tr("Right: nothing enters.")) + words.proof())
                                      : reject(tr("Not yet: %n of the reduced costs would still help.", nullptr,
                                                  static_cast<int>(now.candidates.size())));
    }
    const BasisStatus status = now.basis.state().statuses[variable];
    if (!now.mayEnter(variable))
        return reject(
            (status == BasisStatus::basic ? tr("%1 is in the basis already.") : tr("%1 is fixed, and cannot move."))
                .arg(words.opening(variable)));
    const Entering chosen = now.entering(variable);
    const bool top = std::ranges::count(now.best(), variable) > 0;
    next.entering = variable;
    const bool helpsBesideM =
        now.aim == Aim::artificial && chosen.score == 0 && chosen.scoreBesideM > 0 && !now.plan(chosen).isRay();
    next.strayed = (chosen.score <= 0 && !helpsBesideM) || (now.aim == Aim::second && !top);
    if (next.strayed)
        return reject(whyNot(now, chosen), next);
    QStringList why{now.phase == Phase::feasibility && !helpsBesideM
                        ? tr("Right: each unit that %1 moves lowers %2 by %3.")
                              .arg(words.called(variable), words.firstAim(), lesson_.number(chosen.score))
                        : tr("Right, %1: %2.").arg(words.called(variable), words.effects(chosen))};
    if (now.phase == Phase::sweep)
        why << (now.best().size() > 1 ? tr("Its λ = %1 ties for the largest.") : tr("Its λ = %1 is the largest."))
                   .arg(lesson_.number(chosen.score));
    else if (const int usual = now.candidates.empty() ? variable : now.choice(lesson_.rule)->variable;
             usual != variable && (!top || lesson_.rule == PivotRule::bland))
        why << tr("The rule in use would take %1, but any that helps will do at this stage.").arg(words.called(usual));
    accept(next, why);
}

void PivotPractice::chooseLeaving(const PricedBasis& now, int variable) {
    const PivotWords words(lesson_, now);
    const Turn turn = turns_.back();
    Move move = now.plan(now.entering(turn.entering));
    if (variable == noVariable) {
        if (!move.isRay())
            return reject(tr("Something does block: after a step of %1, a variable is on its bound.")
                              .arg(lesson_.number(move.amount())));
        if (turn.strayed)
            return reject(
                tr("True, nothing blocks it, but this ray leads the wrong way. Undo, and let another enter."));
        return accept({now.after(move), -1, false, now.meaningOf(move) != PricedBasis::Ray::lowersWeight},
                      QStringList(tr("Right.")) + words.whatStopsIt(move));
    }
    const Block* block = move.blockBy(variable);
    if (block && block->ratio() == move.amount()) {
        std::swap(move.blocks[0], move.blocks[block - move.blocks.data()]);
        return acceptPivot(now, move,
                           turn.strayed ? QStringList(tr("That is the right one to leave."))
                                        : QStringList(tr("Right.")) + words.whatStopsIt(move));
    }
    const std::vector<int>& basics = turn.state.basics;
    const auto entryOf = [&](int basic) {
        return basic == move.variable ? Rational(-1) : move.column[std::ranges::find(basics, basic) - basics.begin()];
    };
    if (block) {
        const int first = move.blocks[0].variable;
        const Rational there = now.values[first] - move.direction * block->ratio() * entryOf(first);
        const QString ratios = (lesson_.tree() ? tr("Not %1: it has room for %2, but %3 for only %4.")
                                               : tr("Not %1: its ratio is %2, but that of %3 is only %4."))
                                   .arg(words.called(variable), lesson_.number(block->ratio()), words.called(first),
                                        lesson_.number(move.amount()));
        const QString harm = now.excess(first, there) == 0 ? QString()
                             : there < 0 && now.excess(first, there) == there
                                 ? tr("%1 would go negative, to %2.").arg(words.opening(first), lesson_.number(there))
                                 : tr("It would put %1.").arg(words.violation(first, there));
        return reject((ratios + u' ' + harm).trimmed(), Turn{now.after(move, variable, block->atUpper), -1, true});
    }
    if (std::ranges::count(basics, variable) == 0 || entryOf(variable) == 0)
        return reject((lesson_.isTransport() ? tr("%1 cannot leave: it is not a basic cell of the loop.")
                       : lesson_.tree()      ? tr("%1 cannot leave: it is not a tree arc of the cycle.")
                                             : tr("%1 cannot leave: its entry in this column is 0."))
                          .arg(words.opening(variable)));
    const ExactVariable& bounds = now.basis.variables[variable];
    reject((move.direction * entryOf(variable) < 0 ? tr("Not %1: it rises by %2 a unit, with no bound ahead. To make "
                                                        "it leave, %3 would have to move the wrong way.")
                                                   : tr("Not %1: it falls by %2 a unit, with no bound ahead. To make "
                                                        "it leave, %3 would have to move the wrong way."))
               .arg(words.called(variable), lesson_.number(abs(entryOf(variable))), words.called(move.variable)),
           bounds.lower || bounds.upper ? std::optional(Turn{now.after(move, variable, !bounds.lower), -1, true})
                                        : std::nullopt);
}

QString PivotPractice::onHint(bool outright) {
    offered_.reset();
    if (turns_.back().isTyped)
        return typingHint(outright);
    if (turns_.back().allocation >= 0) {
        const Quiz quiz = lesson_.firstPlanQuiz(turns_.back().allocation, false);
        return outright ? tr("The one to enter is %1.").arg(lesson_.name(quiz.right[0])) : quiz.hint;
    }
    const PricedBasis now = lesson_.pricedBasisAt(turns_.back().state);
    const PivotWords words(lesson_, now);
    QString advice;
    if (turns_.back().strayed && now.shortfall > 0 && !wantsLeaving()) {
        advice = tr("“Undo Choice” goes back.");
    } else if (turns_.back().isDual) {
        advice = dualHint(now, outright);
    } else if (wantsLeaving()) {
        const Move move = now.plan(now.entering(turns_.back().entering));
        advice = !outright ? tr("The first to reach a bound leaves: the one with the least room for its rate. Those "
                                "figures are now filled in.")
                 : move.isRay() ? tr("Nothing blocks it.")
                                : tr("The one to leave is %1.").arg(words.called(move.blocks[0].variable));
    } else if (outright) {
        advice = now.candidates.empty()
                     ? tr("Nothing enters.")
                     : tr("The one to enter is %1.").arg(words.called(now.choice(lesson_.rule)->variable));
    } else if (now.aim == Aim::second && now.phase == Phase::start) {
        advice = tr("Nothing improves %1 any more. Look for one that leaves it as it is, and improves %2.")
                     .arg(words.weightedSum(), lesson_.objective(1));
    } else if (now.aim == Aim::second && lesson_.objectiveCount() == 2) {
        advice = tr("Among those that improve %1, look for the largest λ = gain / (price + gain). Those figures are "
                    "now filled in.")
                     .arg(lesson_.objective(1));
    } else {
        advice = tr("Look for a reduced cost that improves %1.")
                     .arg(now.phase == Phase::feasibility ? words.firstAim() : words.weightedSum());
    }
    return advice;
}

QString PivotPractice::whereThisIs(const PricedBasis& now) const {
    const QString here = lesson_.point(now.objectives);
    if (now.shortfall > 0)
        return tr("That lands at %1, which is not feasible: it has %2.")
            .arg(here, PivotWords(lesson_, now).violations());
    if (now.isFeasible() && isBeaten(lesson_.frontier, toDouble(now.objectives[0]), toDouble(now.objectives[1])))
        return tr("That lands at %1, which is dominated.").arg(here);
    return tr("That lands at %1.").arg(here);
}

int PivotPractice::pointsReached(const PricedBasis& now) const {
    const Frontier& frontier = lesson_.frontier;
    if (now.aim != Aim::second || lesson_.objectiveCount() < 2)
        return -1;
    int count = 0;
    const double z2 = toDouble(now.objectives[1]);
    while (count < frontier.pointCount() && frontier.minimised(count, 1) >= z2)
        ++count;
    return count;
}

Page PivotPractice::question() {
    Turn& turn = turns_.back();
    if (turn.isTyped)
        return typingPage();
    if (turn.allocation >= 0)
        return lesson_.firstPlanQuiz(turn.allocation, hintsHere() > 0).page;
    const PricedBasis now = lesson_.pricedBasisAt(turn.state);
    const std::optional<Move> move =
        !turn.isDual && wantsLeaving() ? std::optional(now.plan(now.entering(turn.entering))) : std::nullopt;
    const bool isHalfWay = move || turn.leaving >= 0;
    Page page = lesson_.pageOf(now, {move ? &*move : nullptr, turn.leaving, hintsHere() > 0 || move || turn.finished,
                                     isHalfWay && hintsHere() > 0});
    if (!turn.strayed)
        turn.reached = std::max(turn.reached, pointsReached(now));
    page.overlay.pointsReached = std::ranges::max(turns_, {}, &Turn::reached).reached;
    if (turns_.size() == 1 ? verdict() == Verdict::none && hintsHere() == 0 : turns_[turns_.size() - 2].allocation >= 0)
        page.sentences = lesson_.introduction(std::max(firstPage_ - lesson_.firstPivotPage(), 0), now);
    const auto isSame = [&](const Turn& other) {
        return other.entering < 0 && other.leaving < 0 && other.state == turn.state;
    };
    if (!isHalfWay && !turn.finished && std::ranges::count_if(turns_, isSame) > 1)
        page.sentences << tr("This basis has come round again.");
    if (turn.strayed && !isHalfWay)
        page.sentences << whereThisIs(now) + u' ' + tr("“Undo Choice” goes back.");
    if (turn.finished)
        page.sentences << tr("That is the end of the method.");
    else if (wantsLeaving())
        page.sentences << (lesson_.isTransport() ? tr("Click the cell that leaves.")
                           : lesson_.tree()      ? tr("Click the arc that leaves.")
                                                 : tr("Click the row that leaves."));
    else
        page.sentences << (lesson_.isTransport() ? tr("Click the cell that enters.")
                           : lesson_.tree()      ? tr("Click the arc that enters, in the list or on the drawing.")
                                                 : tr("Click the column that enters, or say that nothing enters."));
    return page;
}

} // namespace paretoscope
