#include "ui/steps/benders_lesson.h"

#include "core/methods/method_table.h"

#include <cmath>

namespace paretoscope {

QString BendersLesson::spelling(const BendersRun::Cut& cut) const {
    const auto add = [](QString& sum, double factor, const QString& name) {
        if (factor == 0)
            return;
        const QString size =
            std::abs(std::abs(factor) - 1) < 1e-9 && !name.isEmpty() ? QString() : formatNumber(std::abs(factor), 4);
        sum += QString::fromUtf8(factor < 0      ? (sum.isEmpty() ? "−" : " − ")
                                 : sum.isEmpty() ? ""
                                                 : " + ") +
               (size + u' ' + name).trimmed();
    };
    QString left;
    for (const int k : {0, 1})
        add(left, cut.weights[k] * sign(std::min(k, objectiveCount() - 1)), k == 0 ? tr("θ₁") : tr("θ₂"));
    QString right;
    add(right, cut.constant, {});
    for (const Term& term : std::span(cut.terms).first(std::min(cut.terms.size(), BendersRun::mostTerms)))
        add(right, term.coefficient, text(std::get<Program>(*answer->problem).variables[term.variable].name));
    if (cut.terms.size() > BendersRun::mostTerms)
        right += tr(" + …");
    return tr("%1 ≥ %2").arg(left.isEmpty() ? tr("0") : left, right.isEmpty() ? tr("0") : right);
}

QStringList BendersLesson::explanation(const Exploration& step) const {
    using Outcome = BendersRun::Outcome;
    const QString lambda = formatNumber(step.weights[0], 4);
    QStringList sentences{
        step.isRay ? tr("At λ = %1 the master could improve without end, since it knows too little of θ, the "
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
    page.stage = step.sweeps ? tr("the sweep") : tr("Benders for one weighting");
    page.overlay.pointsReached =
        findMethod(result.method)->shows == Method::Shows::masterSweep && result.diagnosis.falsePoints.empty()
            ? pointsReachedBy(index)
            : 0;
    page.sentences = style.hidesAnswers
                         ? QStringList{tr("Does the subproblem reach the master’s point? If not, what is the cut?")}
                         : explanation(step);
    draw(index, page.overlay);
    Sheet cuts{tr("Cuts")};
    cuts.readsLeftToRight = true;
    cuts.add({tr("step"), tr("cut")});
    constexpr std::size_t mostListed = 12;
    for (int earlier = index; earlier >= 0 && cuts.rows.size() <= mostListed; --earlier)
        for (const BendersRun::Cut& cut : run_.explorations[earlier].cuts)
            cuts.add({QString::number(earlier + 1), spelling(cut)},
                     earlier == index ? Sheet::Cell::marked : Sheet::Cell::plain);
    page.sheets = {cuts};
    return page;
}

} // namespace paretoscope
