#include "ui/lessons/tree_lesson.h"

#include "core/frontier/curve.h"
#include "core/frontier/weights.h"
#include "core/methods/method_table.h"

#include <cmath>
#include <set>

namespace paretoscope {
namespace {

using Shape = ChartLayer::Shape;
using Ink = ChartLayer::Ink;

} // namespace

TreeLesson::TreeLesson(std::shared_ptr<const Answer> taught, const Request& asked)
    : Lesson(std::move(taught), asked), run_(std::get<TreeRun>(steps.run)),
      extent_(asPoints(frontier.outerBound.relaxation)) {
    layOut();
}

void TreeLesson::layOut() {
    using Glyph = Diagram::Glyph;
    constexpr std::size_t mostLabelled = 400;
    const bool isLabelled = run_.nodes.size() <= mostLabelled;
    const std::array<std::pair<Glyph, QString>, 5> words{{{Glyph::dot, tr("split")},
                                                          {Glyph::diamond, tr("split by objectives")},
                                                          {Glyph::ring, tr("pruned")},
                                                          {Glyph::cross, tr("infeasible")},
                                                          {Glyph::square, tr("solved")}}};
    // In the order of TreeRun::Outcome.
    constexpr std::array wordOf{3, 2, 4, 0, 1, 4};
    Diagram tree{tr("Search tree"), {}, {}, {}};
    for (int index = 0; index < steps.count(); ++index) {
        const Node& node = run_.nodes[index];
        const auto& [glyph, word] = words[wordOf[static_cast<std::size_t>(node.outcome)]];
        tree.nodes.push_back({{}, glyph, index});
        if (isLabelled)
            tree.nodes.back() = {{},
                                 glyph,
                                 index,
                                 {QStringLiteral("#%1").arg(index + 1)},
                                 glyph == Glyph::diamond ? words[0].second : word,
                                 node.variable >= 0 ? fixing(node)
                                 : node.parent < 0  ? QString()
                                                    : tr("limits")};
        if (node.parent >= 0)
            tree.edges.emplace_back(node.parent, index);
    }
    for (const auto& entry : words)
        if (!isLabelled && std::ranges::count(tree.nodes, entry.first, &Diagram::Node::glyph) > 0)
            tree.legend.push_back(entry);
    tree.layOutAsTree();
    diagram_ = std::make_shared<const Diagram>(std::move(tree));
}

std::optional<double> TreeLesson::incumbentAt(int index) const {
    const auto held = std::ranges::find_if(run_.incumbents, [index](const TreeRun::Incumbent& point) {
        return point.foundAt <= index && index < point.beatenAt;
    });
    return objectiveCount() > 1 || held == run_.incumbents.end() ? std::nullopt
                                                                 : std::optional(sign(0) * held->values[0]);
}

QString TreeLesson::spacingSentence() const {
    QStringList parts;
    for (int k = 0; k < objectiveCount(); ++k)
        if (run_.spacing[k] > 0)
            parts << tr("%1 in steps of %2").arg(objective(k), formatNumber(run_.spacing[k]));
    return parts.empty()
               ? QString()
               : tr("Whole numbers move %1, so only a gain of a full step counts.").arg(parts.join(tr(" and ")));
}

QString TreeLesson::fixing(const Node& node) const {
    const QString name = text(run_.variableNames[node.variable]);
    if (!run_.gatedArcs.empty() && run_.gatedArcs[node.variable] >= 0)
        return (node.lower > 0 ? tr("%1 open") : tr("%1 closed")).arg(name);
    if (node.lower == node.upper || std::isinf(node.lower) || std::isinf(node.upper))
        return (node.lower == node.upper ? tr("%1 = %2")
                : std::isinf(node.lower) ? tr("%1 ≤ %2")
                                         : tr("%1 ≥ %2"))
            .arg(name, formatNumber(std::isinf(node.lower) ? node.upper : node.lower));
    return tr("%1 ≤ %2 ≤ %3").arg(formatNumber(node.lower), name, formatNumber(node.upper));
}

QString TreeLesson::limitsOf(const Node& node) const {
    QStringList limits;
    for (int k = 0; k < objectiveCount(); ++k)
        if (std::isfinite(node.limits[k]))
            limits << (sign(k) > 0 ? tr("%1 ≤ %2") : tr("%1 ≥ %2")).arg(objective(k), formatNumber(node.limits[k], 8));
    return limits.join(tr(" and "));
}

QString TreeLesson::verdict(int index) const {
    const Node& node = run_.nodes[index];
    using Outcome = TreeRun::Outcome;
    if (QString own = result.domain == Domain::mixed ? mixedVerdict(node) : QString(); !own.isEmpty())
        return own;
    const bool byEpsilon = findMethod(result.method)->shows == Method::Shows::limits;
    switch (node.outcome) {
    case Outcome::infeasible:
        return byEpsilon ? tr("No solution meets this, so the frontier ends here.")
                         : tr("Pruned: not even fractions meet all this.");
    case Outcome::dominated:
        if (const std::optional<double> incumbent = incumbentAt(index))
            return (tr("Pruned: it holds nothing better than the incumbent, %1.").arg(formatNumber(*incumbent, 10)) +
                    u' ' + spacingSentence())
                .trimmed();
        return (tr("Pruned: its lower bound set reaches none of the places where a new point could lie.") + u' ' +
                spacingSentence())
            .trimmed();
    case Outcome::allFixed:
        return tr("Every integer variable is fixed, so this is a single solution, and the branch ends.");
    case Outcome::solved:
        return tr("The best %1 within that limit gives the point %2. The next limit lies one step beyond it.")
            .arg(objective(0), tupleOf({formatNumber(node.after[0][0], 10), formatNumber(node.after[0][1], 10)}));
    case Outcome::onObjectives:
        return node.nadirsInPlay == 0 ? tr("Each child minimises one objective under a limit on the other.")
                                      : tr("Its lower bound set reaches %L1 of the places where a new point could lie. "
                                           "Pareto branching makes a child for each.")
                                            .arg(node.nadirsInPlay);
    default:
        break;
    }
    const QString name = text(run_.variableNames[node.branchedOn]);
    const QString inPlay = tr("It may still hold a new point.");
    if (!run_.gatedArcs.empty() && run_.gatedArcs[node.branchedOn] >= 0)
        return inPlay + u' ' + tr("It branches on the arc %1: open in one child, closed in the other.").arg(name);
    return inPlay + u' ' +
           (node.valueBranchedAt == std::floor(node.valueBranchedAt)
                ? tr("No variable is fractional, so it branches on %1, which is not fixed yet.").arg(name)
                : tr("It branches on %1, above and below the %2 that the relaxation suggests.")
                      .arg(name, formatNumber(node.valueBranchedAt, 3)));
}

/// Empty where the words for integer points will do.
QString TreeLesson::mixedVerdict(const Node& node) const {
    using Outcome = TreeRun::Outcome;
    return node.outcome == Outcome::dominated
               ? tr("Pruned: its lower bound set is nowhere better than the upper bound set, so all it could hold is "
                    "dominated by the points and segments found.")
           : node.outcome == Outcome::allFixed
               ? tr("Every integer variable is fixed, so this is a single integer plan, and the branch ends.")
           : node.outcome == Outcome::onObjectives ? tr("Its lower bound set is better than the upper bound set in %L1 "
                                                        "separate places. Each becomes a child of its own.")
                                                         .arg(node.nadirsInPlay)
                                                   : QString();
}

void TreeLesson::showPlans(int index, Page& page) const {
    const Diagonal diagonal({rangeOf(frontier, 0), rangeOf(frontier, 1)});
    Curve envelope;
    int held = 0;
    bool isNew = false;
    for (const TreeRun::Incumbent& plan : run_.incumbents) {
        if (plan.foundAt > index || index >= plan.beatenAt)
            continue;
        envelope = envelope.empty() ? plan.chain : diagonal.lowerOf(envelope, plan.chain);
        ++held;
        if (plan.foundAt == index) {
            ChartLayer& own = page.overlay.layers.emplace_back(
                ChartLayer{std::exchange(isNew, true) ? QString() : tr("a new plan’s own frontier"),
                           plan.chain.size() > 1 ? Shape::dashes : Shape::rings, Ink::other});
            for (const auto& [x, y] : plan.chain)
                own.points.emplace_back(sign(0) * x, sign(1) * y);
        }
    }
    for (Z& corner : envelope)
        corner = {sign(0) * corner[0], sign(1) * corner[1]};
    page.overlay.layers.push_back({tr("upper bound set"), Shape::line, Ink::efficient, withOpenEnds(envelope)});
    if (isNew)
        page.sentences << tr("The relaxation has whole numbers here. With those fixed, the simplex sweeps the plan’s "
                             "own frontier, and its better parts join the upper bound set. Plans in that set: %L1.")
                              .arg(held);
}

void TreeLesson::showFixings(int index, Page& page) const {
    Sheet sheet{tr("Fixings")};
    sheet.readsLeftToRight = true;
    sheet.add({tr("node"), tr("fixes")});
    page.overlay.subject = StepOverlay::Subject::gates;
    std::set<int> listed;
    for (int at = index; at >= 0; at = run_.nodes[at].parent) {
        const Node& node = run_.nodes[at];
        if (node.variable < 0 || !listed.insert(node.variable).second)
            continue;
        sheet.add({QString::number(at + 1), fixing(node)}, at == index ? Sheet::Cell::marked : Sheet::Cell::plain);
        if (const int arc = run_.gatedArcs.empty() ? -1 : run_.gatedArcs[node.variable]; arc >= 0) {
            const Arc& ends = std::get<Network>(*answer->problem).arcs[arc];
            StepOverlay::Stroke stroke{{ends.tail, ends.head, arc}};
            stroke.leaves = node.upper == 0;
            stroke.style = stroke.leaves ? StepOverlay::Stroke::Style::atLower : StepOverlay::Stroke::Style::inTree;
            page.overlay.strokes.push_back(stroke);
        }
    }
    if (listed.empty())
        sheet.add({QString(), tr("nothing")}, Sheet::Cell::faint);
    page.sheets.push_back(std::move(sheet));
}

void TreeLesson::showIncumbents(int index, Page& page) const {
    std::vector<TreeRun::Values> held;
    int fresh = 0;
    for (const TreeRun::Incumbent& point : run_.incumbents) {
        if (point.foundAt <= index && index < point.beatenAt) {
            held.push_back(point.values);
            fresh += point.foundAt == index ? 1 : 0;
        }
    }
    std::ranges::sort(held);
    ChartLayer points{tr("upper bound set"), Shape::dots, Ink::efficient};
    ChartLayer nadirs{tr("worst for a new point"), Shape::crosses, Ink::faint};
    double second = infinity;
    for (const auto& [x, y] : held) {
        points.points.emplace_back(sign(0) * x, sign(objectiveCount() - 1) * y);
        nadirs.points.emplace_back(sign(0) * (x - run_.spacing[0]),
                                   sign(objectiveCount() - 1) * std::exchange(second, y - run_.spacing[1]));
    }
    nadirs.points.emplace_back(sign(0) * infinity, sign(objectiveCount() - 1) * second);
    page.overlay.layers.insert(page.overlay.layers.end(), {points, nadirs});
    if (const std::optional<double> incumbent = incumbentAt(index); incumbent && fresh > 0)
        page.sentences << tr("Rounding its solution gives the new incumbent, %1.").arg(formatNumber(*incumbent, 10));
    else if (fresh > 0)
        page.sentences
            << tr("New points found here: %L1. The upper bound set now has %L2.").arg(fresh).arg(held.size());
}

std::vector<QPointF> TreeLesson::withOpenEnds(const std::vector<TreeRun::Values>& vertices) const {
    std::vector<QPointF> line = asPoints(vertices);
    if (!line.empty()) {
        line.insert(line.begin(), {vertices.front()[0], sign(objectiveCount() - 1) * infinity});
        line.emplace_back(sign(0) * infinity, vertices.back()[1]);
    }
    return line;
}

Page TreeLesson::page(int index) {
    Page page;
    page.stage = tr("the search tree");
    page.overlay.extent = extent_;
    page.overlay.usesDecimals = true;
    if (result.status == Status::unbounded) {
        page.conclude(tr("The relaxation has no end, and there is a solution in whole numbers.") + u' ' + ending());
        return page;
    }
    page.diagram = {steps.count() > 0 ? diagram_ : nullptr, index, index < steps.count()};
    if (index == steps.count()) {
        page.overlay.pointsReached = frontier.pointCount();
        page.overlay.subject = StepOverlay::Subject::gates;
        if (endsProperly())
            page.conclude(objectiveCount() == 1 ? tr("No node is open, so nothing can beat the incumbent.")
                                                : tr("No node is open, so the upper bound set is the frontier."));
        page.sentences << ending();
        return page;
    }
    const Node& node = run_.nodes[index];
    const QString number = QString::number(index + 1);
    const QString limits = limitsOf(node);
    if (node.parent < 0 && objectiveCount() > 1 && (sign(0) < 0 || sign(objectiveCount() - 1) < 0))
        page.sentences << tr("The bound sets are named as for minimising: “lower” means better.");
    page.sentences << (node.parent < 0 ? tr("The root stands for the whole problem, with fractions allowed and its "
                                            "rows tightened as far as whole numbers permit.")
                                       : tr("Node %1 adds %2 to node %3.")
                                             .arg(number,
                                                  node.variable >= 0 ? fixing(node)
                                                  : limits.isEmpty() ? tr("no limit")
                                                                     : limits,
                                                  QString::number(node.parent + 1)));
    if (node.variable >= 0 && !limits.isEmpty())
        page.sentences << tr("Only solutions with %1 could be new here.").arg(limits);
    if (node.cuts > 0)
        page.sentences << tr("Cover cuts added: %L1.").arg(node.cuts);
    if (node.solverCalls > 0)
        page.sentences << tr("Weights for which the solver tightened the bound: %L1.").arg(node.solverCalls);
    if (objectiveCount() == 1 && !node.after.empty())
        page.sentences << tr("Its bound is %1.").arg(formatNumber(node.after[0][0]));
    const bool solved = node.outcome == TreeRun::Outcome::solved;
    page.overlay.layers = {{tr("before cuts"), Shape::dashes, Ink::other, withOpenEnds(node.before)},
                           {solved ? tr("point found") : tr("lower bound set"), solved ? Shape::rings : Shape::line,
                            Ink::accent, solved ? asPoints(node.after) : withOpenEnds(node.after)}};
    if (!limits.isEmpty())
        page.overlay.layers.push_back({tr("the node’s limits"),
                                       Shape::dashes,
                                       Ink::faint,
                                       {{node.limits[0], -sign(objectiveCount() - 1) * infinity},
                                        {node.limits[0], node.limits[1]},
                                        {-sign(0) * infinity, node.limits[1]}}});
    result.domain == Domain::mixed ? showPlans(index, page) : showIncumbents(index, page);
    page.conclude(verdict(index));
    showFixings(index, page);
    return page;
}

} // namespace paretoscope
