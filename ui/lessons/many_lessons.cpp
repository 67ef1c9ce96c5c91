#include "ui/lessons/many_lessons.h"

#include "core/exact/basis_names.h"
#include "core/methods/flows/tree_basis.h"
#include "ui/lessons/tableau_sheet.h"

#include <numeric>

namespace paretoscope {
namespace {

QString roughly(const std::vector<double>& values, int digits) {
    QStringList parts;
    for (const double value : values)
        parts << formatNumber(value, digits);
    return tupleOf(parts);
}

} // namespace

BasesLesson::BasesLesson(std::shared_ptr<const Answer> taught, const Request& asked)
    : Lesson(std::move(taught), asked), run_(*std::get<std::shared_ptr<const BasesRun>>(steps.run)),
      basis_(run_.start->clone()) {
    Diagram graph{
        tr("Graph of efficient bases"), {}, {}, {{Diagram::Glyph::dot, tr("an efficient basis; lines are pivots")}}};
    std::map<double, int> inColumn;
    for (int index = 0; index < steps.count(); ++index) {
        const BasesRun::Visit& visit = run_.visits[index];
        const double column = visit.from < 0 ? 0 : graph.nodes[visit.from].place.x() + 1;
        graph.nodes.push_back({QPointF(column, inColumn[column]++), Diagram::Glyph::dot, index});
        for (const BasesRun::Exit& exit : visit.exits)
            if (exit.leadsTo > index && exit.leadsTo < steps.count())
                graph.edges.emplace_back(index, exit.leadsTo);
    }
    int tallest = 0;
    for (const auto& [column, count] : inColumn)
        tallest = std::max(tallest, count);
    for (Diagram::Node& node : graph.nodes)
        node.place.ry() += (tallest - inColumn[node.place.x()]) / 2.0;
    diagram_ = std::make_shared<const Diagram>(std::move(graph));
    for (const std::string& own : courseNames(*basis_, course.slacks))
        names_ << text(own);
}

bool BasesLesson::prefersDecimals() const {
    return answer->itemValues == ItemValues::flows &&
           std::ranges::any_of(run_.costs, [](const std::vector<Rational>& costs) {
               return std::ranges::any_of(costs, [](const Rational& cost) { return cost.get_den() != 1; });
           });
}

QString BasesLesson::weightsOf(const BasesRun::Exit& exit) const {
    std::vector<Rational> shares(exit.weights.begin(), exit.weights.begin() + objectiveCount());
    const Rational sum = std::accumulate(shares.begin(), shares.end(), Rational());
    for (Rational& share : shares)
        share /= sum;
    return tuple(shares);
}

Sheet BasesLesson::tableauAt(const BasesRun::Visit& visit) const {
    TableauSheet tableau(*this, *basis_);
    for (int k = 0; k < objectiveCount(); ++k)
        tableau.goals.push_back({objective(k), sign(k), run_.costs[k], run_.constants[k]});
    tableau.scoresName = tr("to basis");
    for (const BasesRun::Exit& exit : visit.exits)
        tableau.scores[exit.entering] = exit.leadsTo < 0 ? tr("ray") : QStringLiteral("#%1").arg(exit.leadsTo + 1);
    return tableau.write();
}

Sheet BasesLesson::reducedCostSheet(int index) const {
    const BasesRun::Visit& visit = run_.visits[index];
    Sheet sheet{tr("Reduced costs")};
    QStringList headings{answer->itemValues == ItemValues::flows ? tr("arc") : tr("variable"), tr("at")};
    std::vector<std::vector<Rational>> reduced;
    for (int k = 0; k < objectiveCount(); ++k) {
        headings << reducedHeading(k);
        reduced.push_back(basis_->reducedCosts(run_.costs[k]));
    }
    sheet.add(headings << tr("verdict"));
    std::vector<int> order(basis_->variableCount());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int variable) {
        return std::ranges::count(visit.exits, variable, &BasesRun::Exit::entering) == 0;
    });
    for (const int variable : order) {
        const BasisStatus status = visit.state.statuses[variable];
        if (status == BasisStatus::basic || status == BasisStatus::fixed)
            continue;
        QStringList cells{name(variable), status == BasisStatus::atUpper ? tr("upper")
                                          : status == BasisStatus::free  ? tr("zero")
                                                                         : tr("lower")};
        bool gains = status == BasisStatus::free;
        for (int k = 0; k < objectiveCount(); ++k) {
            cells << number(sign(k) * reduced[k][variable]);
            gains = gains || (status == BasisStatus::atUpper ? reduced[k][variable] > 0 : reduced[k][variable] < 0);
        }
        const auto exit = std::ranges::find(visit.exits, variable, &BasesRun::Exit::entering);
        const bool passes = exit != visit.exits.end();
        const QString verdict = !passes             ? (gains ? tr("a blend of others beats it") : tr("gains nothing"))
                                : exit->leadsTo < 0 ? tr("efficient: a ray")
                                                    : tr("efficient: to basis %1").arg(exit->leadsTo + 1);
        sheet.add(cells << verdict, passes ? Sheet::Cell::marked : Sheet::Cell::faint);
    }
    return sheet;
}

void BasesLesson::drawTree(const BasesRun::Visit& visit, StepOverlay& overlay) const {
    using Style = StepOverlay::Stroke::Style;
    const auto* tree = dynamic_cast<const TreeBasis*>(basis_.get());
    overlay.drawsEveryArc = tree != nullptr;
    const std::vector<Rational> values = basis_->values();
    for (int link = 0; tree && link < basis_->variableCount(); ++link) {
        const BasisStatus status = visit.state.statuses[link];
        overlay.strokes.push_back({tree->links()[link],
                                   status == BasisStatus::basic     ? Style::inTree
                                   : status == BasisStatus::atUpper ? Style::atUpper
                                                                    : Style::atLower,
                                   status == BasisStatus::basic || values[link] != 0 ? number(values[link]) : QString(),
                                   0, std::ranges::count(visit.exits, link, &BasesRun::Exit::entering) > 0});
    }
}

Page BasesLesson::page(int index) {
    Page page;
    page.stage = tr("efficient bases");
    page.diagram = {steps.count() > 0 ? diagram_ : nullptr, index, index < steps.count()};
    page.overlay.usesDecimals = style.decimals;
    if (index == steps.count()) {
        page.overlay.pointsReached = objectiveCount() == 2 ? frontier.pointCount() : 0;
        if (endsProperly() && steps.count() > 0)
            page.sentences << tr("Every efficient pivot leads to a basis that has been visited. Efficient bases are "
                                 "connected, so there are no others.");
        page.sentences << ending();
        return page;
    }
    const BasesRun::Visit& visit = run_.visits[index];
    basis_->load(visit.state);
    const std::vector<Rational> values = basis_->values();
    QStringList point;
    for (int k = 0; k < objectiveCount(); ++k) {
        const Rational z =
            sign(k) * std::inner_product(values.begin(), values.end(), run_.costs[k].begin(), run_.constants[k]);
        page.overlay.values.from.push_back(toDouble(z));
        point << number(z);
    }
    const bool isTree = dynamic_cast<const TreeBasis*>(basis_.get()) != nullptr;
    page.sheets = {isTree ? reducedCostSheet(index) : tableauAt(visit)};
    if (const auto* program = std::get_if<Program>(answer->problem.get())) {
        const std::span plan = std::span(values).first(program->variables.size());
        page.overlay.plan.from = toDoubles(plan);
        page.overlay.planLabel = tuple(plan);
    }
    drawTree(visit, page.overlay);
    page.sentences
        << (visit.from < 0
                ? tr("The first basis is best for some positive weights, and so it is efficient. Its point is %1.")
                      .arg(tupleOf(point))
                : tr("Basis %1 is one pivot from basis %2. Its point is %3.")
                      .arg(index + 1)
                      .arg(visit.from + 1)
                      .arg(tupleOf(point)))
        << tr("The test: are there positive weights under which no weighted reduced cost pays, and the candidate’s is "
              "zero?");
    constexpr std::size_t mostTold = 4;
    page.reason = page.sentences[0];
    if (visit.exits.empty())
        page.sentences << tr("No variable passes it.");
    for (const BasesRun::Exit& exit : std::span(visit.exits).first(std::min(visit.exits.size(), mostTold))) {
        page.sentences << (exit.leadsTo < 0 ? tr("%1 passes, with the weights %2, and nothing blocks it.")
                                                  .arg(name(exit.entering), weightsOf(exit))
                           : exit.leaving == exit.entering
                               ? tr("%1 passes, with the weights %2, and moves to its other bound.")
                                     .arg(name(exit.entering), weightsOf(exit))
                               : tr("%1 passes, with the weights %2, and %3 would leave.")
                                     .arg(name(exit.entering), weightsOf(exit), name(exit.leaving)));
        if (&exit == &*std::ranges::max_element(visit.exits, {}, &BasesRun::Exit::leadsTo))
            page.reason += u' ' + page.sentences.last();
    }
    return page;
}

Page ProbeLesson::page(int index) {
    using Outcome = ProbeRun::Probe::Outcome;
    Page page;
    page.stage = run_.byWeights ? tr("weight space") : tr("search zones");
    page.overlay.subject = StepOverlay::Subject::route;
    if (index == steps.count()) {
        page.overlay.pointsReached = objectiveCount() == 2 ? frontier.pointCount() : 0;
        if (endsProperly())
            page.sentences << (run_.byWeights ? tr("No corner of any region gives a better point, so no weights do.")
                                              : tr("No zone is left in which a point could hide."));
        page.sentences << ending();
        return page;
    }
    const ProbeRun::Probe& probe = run_.probes[index];
    Sheet sheet{tr("This problem")};
    sheet.add({tr("objective"), run_.byWeights ? tr("weight") : tr("at worst"), tr("found")});
    for (int k = 0; k < objectiveCount(); ++k)
        sheet.add({objective(k), formatNumber(probe.asked[k]),
                   probe.found.empty() ? QString() : formatNumber(probe.found[k], 8)});
    page.sheets = {sheet};
    page.sentences << (!run_.byWeights
                           ? tr("No known point dominates anything within these limits. The best %1 is sought there.")
                                 .arg(objective(run_.minimised))
                       : index == 0
                           ? tr("Equal weights give a first solution.")
                           : tr("The weights %1 are a corner of the regions in which the known points are best.")
                                 .arg(roughly(probe.asked, 3)));

    if (probe.outcome == Outcome::newPoint)
        page.sentences << (run_.byWeights
                               ? tr("%1 is better there than any of them, and gets a region of its own.")
                               : tr("%1 is new. Each zone that holds it is split, one part for each objective."))
                              .arg(roughly(probe.found, 8));
    else if (probe.outcome == Outcome::ray)
        page.sentences << tr("Their sum improves without end in the direction %1, which rules out all such weights.")
                              .arg(roughly(probe.found, 3));
    else
        page.sentences << (run_.byWeights ? tr("Nothing is better there, so this corner stands.")
                                          : tr("There is none, so this zone is empty."));
    page.reason = page.sentences.join(u' ');
    if (probe.outcome != Outcome::ray)
        page.overlay.values.from = probe.found;
    return page;
}

} // namespace paretoscope
