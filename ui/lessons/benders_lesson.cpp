#include "ui/lessons/benders_lesson.h"

#include "core/methods/method_table.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

namespace {

void addTerm(QString& sum, double factor, const QString& name) {
    if (factor == 0)
        return;
    const QString size =
        std::abs(std::abs(factor) - 1) < 1e-9 && !name.isEmpty() ? QString() : formatNumber(std::abs(factor), 5);
    sum += QString::fromUtf8(factor < 0      ? (sum.isEmpty() ? "−" : " − ")
                             : sum.isEmpty() ? ""
                                             : " + ") +
           (size + u' ' + name).trimmed();
}

QString orZero(const QString& sum) {
    return sum.isEmpty() ? QStringLiteral("0") : sum;
}

} // namespace

QString BendersLesson::sharesOf(const BendersRun::Cut& cut) const {
    QString left;
    for (int k = 0; k < objectiveCount(); ++k)
        addTerm(left, cut.weights[k] * sign(k), objectiveCount() == 1 ? tr("θ") : k == 0 ? tr("θ₁") : tr("θ₂"));
    return orZero(left);
}

QString BendersLesson::spelling(const BendersRun::Cut& cut) const {
    QString right;
    addTerm(right, cut.constant, {});
    for (const Term& term : std::span(cut.terms).first(std::min(cut.terms.size(), BendersRun::mostTerms)))
        addTerm(right, term.coefficient, text(program().variables[term.variable].name));
    if (cut.terms.size() > BendersRun::mostTerms)
        right += tr(" + …");
    return tr("%1 ≥ %2").arg(sharesOf(cut), orZero(right));
}

QString BendersLesson::restOf(const Term& dual) const {
    const int index = dual.variable - program().variableCount();
    if (index >= program().rowCount())
        return tr("its limit");
    const Row row =
        index >= 0 ? program().rows[index]
                   : Row{{}, {}, program().variables[dual.variable].lower, program().variables[dual.variable].upper};
    QString rest;
    addTerm(rest, dual.coefficient > 0 ? row.lower : row.upper, {});
    for (const Term& term : row.terms)
        if (std::ranges::count(run_.masterVariables, term.variable) > 0)
            addTerm(rest, -term.coefficient, text(program().variables[term.variable].name));
    return orZero(rest);
}

Sheet BendersLesson::masterSheet(const Exploration& step) const {
    Sheet sheet{tr("The master’s values")};
    sheet.add({tr("master"), step.isRay ? tr("direction") : tr("value")});
    for (std::size_t index = 0; index < step.proposed.size(); ++index)
        sheet.add({text(program().variables[run_.masterVariables[index]].name), formatNumber(step.proposed[index], 5)});
    if (step.proposed.size() < run_.masterVariables.size())
        sheet.add({tr("…"), {}});
    sheet.ruleBefore = static_cast<int>(sheet.rows.size());
    for (int k = 0; k < objectiveCount(); ++k)
        sheet.add({objectiveCount() == 1 ? tr("θ") : k == 0 ? tr("θ₁") : tr("θ₂"), formatNumber(step.theta[k], 5)});
    return sheet;
}

Sheet BendersLesson::dualsSheet(const BendersRun::Cut& cut) const {
    Sheet sheet{tr("The subproblem’s duals")};
    sheet.add({tr("row"), tr("dual π"), tr("b − B y")});
    for (const Term& dual : std::span(cut.duals).first(std::min(cut.duals.size(), BendersRun::mostListed))) {
        const int row = dual.variable - program().variableCount();
        sheet.add({row < 0                      ? text(program().variables[dual.variable].name)
                   : row < program().rowCount() ? text(program().rows[row].name)
                                                : QString(),
                   formatNumber(dual.coefficient, 5), restOf(dual)});
    }
    if (cut.duals.size() > BendersRun::mostListed)
        sheet.add({tr("…"), {}, {}});
    return sheet;
}

/// Of the minimised weighted sum; with one objective, of that in its own sense.
QString BendersLesson::bounds(int index) const {
    const Exploration& step = run_.explorations[index];
    const auto weighted = [&](const BendersRun::Values& z) {
        return step.weights[0] * sign(0) * z[0] + (objectiveCount() == 1 ? 0 : step.weights[1] * sign(1) * z[1]);
    };
    double reached = infinity;
    for (const Exploration& earlier : std::span(run_.explorations).first(index + 1))
        for (const BendersRun::Values& vertex : earlier.isRay ? std::vector<BendersRun::Values>() : earlier.subproblem)
            reached = std::min(reached, weighted(vertex));
    const int turn = objectiveCount() == 1 ? sign(0) : 1;
    const QString sum = objectiveCount() == 1 ? objective(0) : tr("the weighted sum");
    const QString bound = formatNumber(turn * weighted(step.point));
    return std::isinf(reached) ? tr("The master’s bound on %1 is %2, and no solution is known yet.").arg(sum, bound)
                               : tr("The master’s bound on %1 is %2, and the best solution so far has %3.")
                                     .arg(sum, bound, formatNumber(turn * reached));
}

QStringList BendersLesson::explanation(const Exploration& step) const {
    using Outcome = BendersRun::Outcome;
    const QString lambda = formatNumber(step.weights[0], 4);
    QStringList sentences{
        objectiveCount() == 1 ? (step.isRay ? tr("The master could improve without end, since it knows too little of "
                                                 "θ, the subproblem’s share of the objective.")
                                            : tr("The master proposes values of its own variables, and of θ, the "
                                                 "subproblem’s share of the objective."))
        : step.isRay ? tr("At λ = %1 the master could improve without end, since it knows too little of θ, the "
                          "subproblem’s share of each objective.")
                           .arg(lambda)
                     : tr("For λ = %1 the master proposes values of its own variables, and expects to reach %2.")
                           .arg(lambda, tupleOf({formatNumber(step.point[0]), formatNumber(step.point[1])}))};
    if (step.outcome == Outcome::infeasible)
        return sentences << tr(
                   "The subproblem then has no solution. A dual ray gives a feasibility cut that rules this out.");
    if (step.sweeps && !step.isRay)
        sentences << tr("With those fixed, the subproblem is swept. Vertices of its own frontier: %L1.")
                         .arg(step.subproblem.size());
    const bool weighted =
        std::ranges::any_of(step.cuts, [](const BendersRun::Cut& cut) { return cut.weights[0] * cut.weights[1] > 0; });
    if (step.outcome == Outcome::cutOff)
        sentences << (step.isRay ? tr("The subproblem’s duals limit θ.")
                      : weighted ? tr("The subproblem cannot get that far. Its duals give a weighted cut, which limits "
                                      "both shares together.")
                                 : tr("The subproblem cannot get that far. Its duals give an optimality cut."))
                  << (step.sweeps && !step.isRay
                          ? tr("The point is cut off, and the master resumes from the last confirmed one.")
                          : tr("The master is solved again."));
    else if (step.outcome == Outcome::falselyConfirmed)
        sentences << tr("Each share could be reached alone, but not both at once. Only a weighted cut could say so, "
                        "and those are switched off: this false point is accepted.");
    else
        sentences << (step.isRay ? tr("The subproblem can follow, so this is a true ray.")
                      : step.sweeps
                          ? tr("It reaches the master’s point, so no cut is broken, and the point is confirmed.")
                          : tr("The subproblem meets the weighted sum that the master expects, so this weighting is "
                               "solved."));
    return sentences;
}

void BendersLesson::draw(int index, StepOverlay& overlay) const {
    using Shape = ChartLayer::Shape;
    using Ink = ChartLayer::Ink;
    const Exploration& step = run_.explorations[index];
    int known = index;
    while (known > 0 && run_.explorations[known].master.empty())
        --known;
    const auto lineOrDot = [](const QString& label, Shape shape, Ink ink,
                              const std::vector<BendersRun::Values>& vertices) {
        return ChartLayer{label, vertices.size() == 1 ? Shape::diamonds : shape, ink, asPoints(vertices)};
    };
    overlay.layers = {
        lineOrDot(known == index ? tr("the master’s frontier") : tr("the master’s, at step %1").arg(known + 1),
                  Shape::dashes, Ink::trouble, run_.explorations[known].master)};
    if (step.isRay)
        return;
    overlay.layers.push_back(lineOrDot(step.sweeps ? tr("the subproblem’s frontier") : tr("what it really reaches"),
                                       Shape::line, Ink::other, step.subproblem));
    const bool stands = step.outcome == BendersRun::Outcome::confirmed;
    overlay.layers.push_back({stands                                                  ? tr("explored: confirmed")
                              : step.outcome == BendersRun::Outcome::falselyConfirmed ? tr("explored: false")
                                                                                      : tr("explored: cut off"),
                              stands ? Shape::rings : Shape::crosses, Ink::accent, asPoints({step.point})});
    for (const ChartLayer& layer : overlay.layers)
        overlay.extent.insert(overlay.extent.end(), layer.points.begin(), layer.points.end());
}

Page BendersLesson::page(int index) {
    Page page;
    page.overlay.usesDecimals = true;
    if (index == steps.count()) {
        page.stage = tr("the end");
        page.overlay.pointsReached = frontier.pointCount();
        if (endsProperly() && result.diagnosis.falsePoints.empty())
            page.sentences << tr(
                "The master has no point left that the subproblem cannot reach, so its frontier is the true one.");
        page.sentences << (result.diagnosis.falsePoints.empty() ? ending() : translated(result.messages.back()));
        page.overlay.layers = {{tr("claimed without weighted cuts"), ChartLayer::Shape::dashes,
                                ChartLayer::Ink::trouble, asPoints(frontier.outerBound.relaxation)}};
        return page;
    }
    const Exploration& step = run_.explorations[index];
    page.stage = objectiveCount() == 1 ? tr("Benders")
                 : step.sweeps         ? tr("the sweep")
                                       : tr("Benders for one weighting");
    page.overlay.pointsReached =
        findMethod(result.method)->shows == Method::Shows::masterSweep && result.diagnosis.falsePoints.empty()
            ? pointsReachedBy(index)
            : 0;
    page.sentences = explanation(step);
    page.reason = page.sentences.last();
    if (!step.cuts.empty())
        page.conclude(tr("Each dual times its b − B y, added up, gives the cut %1.").arg(spelling(step.cuts[0])));
    if (!step.isRay) {
        page.sentences << bounds(index);
        page.reason += u' ' + page.sentences.last();
    }
    draw(index, page.overlay);
    Sheet cuts{tr("Cuts")};
    cuts.readsLeftToRight = true;
    cuts.add({tr("step"), tr("cut")});
    constexpr std::size_t mostListed = 12;
    for (int earlier = index; earlier >= 0 && cuts.rows.size() <= mostListed; --earlier)
        for (const BendersRun::Cut& cut : run_.explorations[earlier].cuts)
            cuts.add({QString::number(earlier + 1), spelling(cut)},
                     earlier == index ? Sheet::Cell::marked : Sheet::Cell::plain);
    page.sheets = {masterSheet(step)};
    if (!step.cuts.empty() && !step.cuts[0].duals.empty())
        page.sheets.push_back(dualsSheet(step.cuts[0]));
    if (cuts.rows.size() > 1)
        page.sheets.push_back(cuts);
    return page;
}

} // namespace paretoscope
