#include "ui/lessons/branch_lesson.h"

#include <algorithm>

namespace paretoscope {

bool BranchLesson::prefersDecimals() const {
    constexpr int largestReadable = 999;
    return std::ranges::any_of(run_.nodes, [](const Node& node) {
        return std::ranges::any_of(node.vertices, [](const ExactFrontier::Vertex& vertex) {
            return std::max(vertex.objectives[0].get_den(), vertex.objectives[1].get_den()) > largestReadable;
        });
    });
}

QString BranchLesson::spelt(const BranchRun::Cut& cut) const {
    const Variable& variable = program_.variables[cut.variable];
    const bool fixes = toDouble(cut.bound) == (cut.isLower ? variable.upper : variable.lower);
    return (fixes         ? tr("%1 = %2")
            : cut.isLower ? tr("%1 ≥ %2")
                          : tr("%1 ≤ %2"))
        .arg(name(cut.variable), number(cut.bound));
}

QString BranchLesson::boundOf(const Node& node) const {
    const BranchRun::Values best{node.vertices.front().objectives[0], node.vertices.back().objectives[1]};
    return objectiveCount() == 1 ? tr("%1 = %2").arg(objective(0), point(best)) : point(best);
}

std::shared_ptr<const Diagram> BranchLesson::tree() {
    using Glyph = Diagram::Glyph;
    std::shared_ptr<const Diagram>& kept = trees_[style.decimals ? 1 : 0];
    if (kept)
        return kept;
    Diagram made{tr("Search tree"), {}, {}, {}};
    const bool showsSolutions = objectiveCount() == 1 && program_.variableCount() <= 5;
    for (int index = 0; index < steps.count(); ++index) {
        const Node& node = run_.nodes[index];
        const auto [glyph, word] = node.outcome == Outcome::infeasible ? std::pair(Glyph::cross, tr("infeasible"))
                                   : node.outcome == Outcome::pruned   ? std::pair(Glyph::ring, tr("pruned"))
                                   : node.outcome == Outcome::whole    ? std::pair(Glyph::square, tr("integer"))
                                                                       : std::pair(Glyph::dot, tr("branches"));
        QStringList lines{node.vertices.empty() ? QStringLiteral("#%1").arg(index + 1)
                                                : QStringLiteral("#%1  %2").arg(index + 1).arg(boundOf(node))};
        if (showsSolutions)
            lines << (node.vertices.empty() ? QString() : tuple(node.vertices[0].values));
        made.nodes.push_back({{}, glyph, index, lines, word, node.parent < 0 ? QString() : spelt(node.cut)});
        if (node.parent >= 0)
            made.edges.emplace_back(node.parent, index);
    }
    made.layOutAsTree();
    return kept = std::make_shared<const Diagram>(std::move(made));
}

Sheet BranchLesson::sheetOf(const Node* node, int known) const {
    Sheet sheet{tr("Relaxation and incumbents")};
    QStringList headings{QString()};
    for (int k = 0; k < objectiveCount(); ++k)
        headings << objective(k);
    for (int variable = 0; variable < program_.variableCount(); ++variable)
        headings << name(variable);
    sheet.add(headings);
    const auto addSolution = [&](const QString& label, const ExactFrontier::Vertex& vertex, unsigned look) {
        QStringList cells{label};
        for (int k = 0; k < objectiveCount(); ++k)
            cells << number(sign(k) * vertex.objectives[k]);
        for (const Rational& value : vertex.values)
            cells << number(value);
        sheet.add(cells, look);
        for (int variable = 0; variable < program_.variableCount(); ++variable)
            if (program_.variables[variable].integer && vertex.values[variable].get_den() != 1)
                sheet.rows.back()[1 + objectiveCount() + variable].look |= Sheet::Cell::troubled;
    };
    for (std::size_t vertex = 0; node && vertex < node->vertices.size(); ++vertex)
        addSolution(tr("relaxed"), node->vertices[vertex], Sheet::Cell::marked);
    sheet.ruleBefore = static_cast<int>(sheet.rows.size());
    for (const BranchRun::Incumbent* held : run_.incumbentsAfter(known))
        addSolution(tr("incumbent"), held->solution, Sheet::Cell::plain);
    if (sheet.rows.size() == 1)
        sheet.rows.push_back(std::vector<Sheet::Cell>(headings.size(), {tr("—")}));
    return sheet;
}

void BranchLesson::draw(int index, int known, StepOverlay& overlay) const {
    using Shape = ChartLayer::Shape;
    using Ink = ChartLayer::Ink;
    const auto place = [this](const BranchRun::Values& z) {
        return QPointF(sign(0) * toDouble(z[0]), sign(objectiveCount() - 1) * toDouble(z[1]));
    };
    const QPointF worst(sign(0) * infinity, sign(objectiveCount() - 1) * infinity);
    overlay.usesDecimals = style.decimals;
    overlay.extent = asPoints(frontier.outerBound.relaxation);
    ChartLayer points{tr("incumbents"), Shape::dots, Ink::efficient};
    ChartLayer nadirs{tr("local nadir points"), Shape::crosses, Ink::faint};
    double second = worst.y();
    for (const BranchRun::Incumbent* held : run_.incumbentsAfter(known)) {
        overlay.incumbents.push_back(toDoubles(held->solution.values));
        points.points.push_back(place(held->solution.objectives));
        nadirs.points.emplace_back(points.points.back().x(), std::exchange(second, points.points.back().y()));
    }
    if (index == steps.count())
        return;
    nadirs.points.emplace_back(worst.x(), second);
    for (const BranchRun::Cut& cut : run_.cutsAt(index))
        overlay.cuts.push_back({cut.variable, cut.isLower, toDouble(cut.bound), spelt(cut)});
    const Node& node = run_.nodes[index];
    ChartLayer bound{tr("bound set"), Shape::line, Ink::accent};
    for (const ExactFrontier::Vertex& vertex : node.vertices) {
        bound.points.push_back(place(vertex.objectives));
        overlay.relaxedPlans.push_back(toDoubles(vertex.values));
    }
    overlay.extent.insert(overlay.extent.end(), bound.points.begin(), bound.points.end());
    overlay.extent.insert(overlay.extent.end(), points.points.begin(), points.points.end());
    if (!node.vertices.empty()) {
        bound.points.insert(bound.points.begin(), {bound.points.front().x(), worst.y()});
        bound.points.emplace_back(worst.x(), bound.points.back().y());
        overlay.plan.from = overlay.relaxedPlans[0];
        overlay.planLabel = tuple(node.vertices[0].values);
    }
    overlay.layers = {bound, points, nadirs};
}

Page BranchLesson::pageOf(int index, int known) {
    Page page;
    const Node* node = index < steps.count() ? &run_.nodes[index] : nullptr;
    page.stage = tr("branch and bound");
    page.diagram = {tree(), index, node != nullptr};
    page.sheets = {sheetOf(node, known)};
    draw(index, known, page.overlay);
    if (!node)
        return page;
    page.sentences << (node->parent < 0
                           ? tr("Node 1 is the whole problem, with fractions allowed.")
                           : tr("Node %1 adds %2 to node %3.")
                                 .arg(QString::number(index + 1), spelt(node->cut), QString::number(node->parent + 1)));
    if (node->vertices.empty())
        page.sentences << tr("Its relaxation has no solution.");
    else if (objectiveCount() == 1)
        page.sentences << tr("Its relaxation gives %1, which nothing in this branch can beat.").arg(boundOf(*node));
    else
        page.sentences << tr("The frontier of its relaxation is its bound set, whose vertices the table lists. In each "
                             "objective alone, this branch can reach %1 at best.")
                              .arg(boundOf(*node));
    return page;
}

QString BranchLesson::whatItMayHold(int index) const {
    const std::vector<const BranchRun::Incumbent*> held = run_.incumbentsAfter(index);
    const auto gap = static_cast<std::size_t>(run_.nodes[index].gap);
    const auto value = [&](std::size_t rank, int k) { return number(sign(k) * held[rank]->solution.objectives[k]); };
    if (held.empty())
        return tr("There is no incumbent yet.");
    if (frontier.objectiveCount() == 1)
        return tr("It is no worse than the incumbent, %1.").arg(value(0, 0));
    if (gap == 0 || gap == held.size())
        return tr("Its bound set reaches the incumbents’ best %1, %2, or goes beyond.")
            .arg(objective(gap == 0 ? 0 : 1), gap == 0 ? value(0, 0) : value(gap - 1, 1));
    return tr("Its bound set is better than the local nadir point %1 in both objectives.")
        .arg(point({held[gap]->solution.objectives[0], held[gap - 1]->solution.objectives[1]}));
}

QString BranchLesson::verdict(int index) const {
    const Node& node = run_.nodes[index];
    if (node.outcome == Outcome::infeasible)
        return tr("It is infeasible, so the branch ends.");
    if (node.outcome == Outcome::whole)
        return tr("Its relaxed solution is an integer one, so it becomes an incumbent, and the branch ends.");
    if (node.outcome == Outcome::pruned)
        return objectiveCount() == 1
                   ? tr("Its bound, %1, is no better than the incumbent, %2, so it is pruned.")
                         .arg(point(node.vertices[0].objectives),
                              point(run_.incumbentsAfter(index)[0]->solution.objectives))
                   : tr("Each place on its bound set is matched or beaten by an incumbent, so it is pruned.");
    const QString up = spelt({node.branchedOn, true, node.below + 1});
    const QString down = spelt({node.branchedOn, false, node.below});
    if (node.outcome == Outcome::fractional) {
        const auto vertex = std::ranges::find_if(node.vertices, [&](const ExactFrontier::Vertex& one) {
            return one.values[node.branchedOn].get_den() != 1;
        });
        return tr("%1 = %2 is not whole, so it branches into %3 and %4.")
            .arg(name(node.branchedOn), number(vertex->values[node.branchedOn]), up, down);
    }
    return (node.outcome == Outcome::between
                ? tr("Its vertices are whole, but other points may lie between them, so it branches into %1 and %2.")
                : tr("Other solutions may share its point, so it branches into %1 and %2."))
        .arg(up, down);
}

Page BranchLesson::page(int index) {
    Page page = pageOf(index, index);
    if (index == steps.count()) {
        page.overlay.pointsReached = frontier.pointCount();
        page.conclude(
            frontier.points.empty() ? tr("Every branch has ended without an integer solution, so there is none.")
            : objectiveCount() > 1  ? tr("No node is open, so the incumbents are the frontier.")
                                    : tr("No node is open, so the incumbent is optimal: %1 = %2, at %3.")
                                         .arg(objective(0), point(run_.incumbentsAfter(index)[0]->solution.objectives),
                                              tuple(run_.incumbentsAfter(index)[0]->solution.values)));
        if (objectiveCount() > 1)
            page.sentences << ending();
        return page;
    }
    const Node& node = run_.nodes[index];
    QStringList found;
    for (const BranchRun::Incumbent& incumbent : run_.incumbents)
        if (incumbent.foundAt == index && node.outcome != Outcome::whole)
            found << point(incumbent.solution.objectives);
    if (!found.empty())
        page.sentences << tr("Its integer vertices join the incumbents: %1.").arg(fewOf(found));
    if (node.branchedOn >= 0) {
        page.sentences << whatItMayHold(index);
        for (const BranchRun::Cut& cut :
             {BranchRun::Cut{node.branchedOn, true, node.below + 1}, {node.branchedOn, false, node.below}})
            page.overlay.split.push_back({cut.variable, cut.isLower, toDouble(cut.bound), spelt(cut)});
    }
    page.conclude(verdict(index));
    return page;
}

Quiz BranchLesson::quiz(int index) {
    const Node& node = run_.nodes[index];
    Quiz asked{pageOf(index, index - 1),
               {tr("It is infeasible"), tr("Prune it by its bound"), tr("It is a new incumbent")}};
    asked.page.diagram.hidesVerdict = true;
    for (std::vector<Sheet::Cell>& row : asked.page.sheets[0].rows)
        for (Sheet::Cell& cell : row)
            cell.look &= ~Sheet::Cell::troubled;
    asked.page.sentences << tr("What becomes of this node?");
    asked.hint =
        tr("First compare its bound with the incumbents. If it may do better, see whether its solution is whole.");
    if (node.branchedOn < 0)
        asked.right = {node.outcome == Outcome::infeasible ? 0 : node.outcome == Outcome::pruned ? 1 : 2};
    for (int variable = 0; variable < program_.variableCount(); ++variable) {
        if (!program_.variables[variable].integer)
            continue;
        const auto splits = [&](const ExactFrontier::Vertex& vertex) {
            return vertex.values[variable].get_den() != 1 ||
                   (node.outcome != Outcome::fractional &&
                    vertex.values[variable] != node.vertices[0].values[variable]);
        };
        if (node.branchedOn >= 0 && (variable == node.branchedOn || std::ranges::any_of(node.vertices, splits)))
            asked.right.insert(variable == node.branchedOn ? asked.right.begin() : asked.right.end(),
                               static_cast<int>(asked.choices.size()));
        asked.choices << tr("Branch on %1").arg(name(variable));
    }
    return asked;
}

QString BranchLesson::task() const {
    return tr("Use branch and bound: branch on the first fractional variable, upwards first, and draw the tree.") +
           u' ' + generalTask();
}

std::vector<Sheet> BranchLesson::roomToWrite() {
    constexpr int lines = 15;
    return {emptySheet({tr("node"), tr("parent"), tr("adds"), tr("relaxed"), tr("bound"), tr("verdict")}, lines)};
}

} // namespace paretoscope
