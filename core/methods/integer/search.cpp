#include "core/methods/integer/search.h"

#include "core/frontier/workers.h"
#include "core/methods/linear/simplex.h"
#include "core/proof/confirmation.h"

#include <thread>

namespace paretoscope {

Search::Search(IntegerTask prepared, const WholeFlow* source, bool allSolutions, const Branching& options, Run& whole)
    : task(std::move(prepared)), flow(source), branching(options), run(whole), archive(task, allSolutions, whole) {}

Z Search::shown(Z z) const {
    z = task.inUserUnits(z);
    const std::vector<Objective>& objectives = run.frontier().objectives;
    return {signOf(objectives[0].sense) * z[0], signOf(objectives.back().sense) * z[1]};
}

bool Search::trustsEngine() {
    if (!task.hasModestNumbers())
        run.result().messages.push_back(makeMessage(
            Code::note, {},
            Core::tr("these numbers are too large or too fine for an outside solver to tell apart, so none is used")));
    return task.hasModestNumbers();
}

bool Search::begin() {
    Result relaxed;
    Run part(relaxed, run);
    relaxed.solutions.vectors() = VectorStore(task.program.variableCount());
    const LinearTask relaxation(task.program, task.program.objectives);
    solveAndConfirm(relaxation, part, sweepBySimplex, Caution::least);
    run.stats().pivots += relaxed.stats.pivots;
    Result& result = run.result();
    if (relaxed.status == Status::infeasible) {
        result.diagnosis.conflictRows = relaxed.diagnosis.conflictRows;
        result.diagnosis.conflictVariables = relaxed.diagnosis.conflictVariables;
        run.finishInfeasible(relaxed.messages.back());
        return false;
    }
    if (relaxed.status == Status::partial)
        throw NumericalTrouble{};
    if (!relaxed.frontier.rayBefore.empty() || !relaxed.frontier.rayAfter.empty())
        fail(Code::integerVariables, {},
             Core::tr("the frontier runs on without end, so it has infinitely many integer points if it has any; give "
                      "the variables bounds"));
    for (const Point& point : relaxed.frontier.points)
        root.vertices.push_back({point.values[0], point.values[1]});
    seeksAnySolution = relaxed.status == Status::unbounded;
    if (seeksAnySolution) {
        root.vertices = {Z{}};
        task.isWhole = {true, true};
        for (const int k : {0, 1})
            task.program.objectives[k].terms = task.program.rows[task.objectiveRow(k)].terms = {};
    }
    task.measure(root.vertices);
    if (!seeksAnySolution)
        archive.confine(PartRange<double>::of(result.coverage, root.vertices.back()[1], root.vertices.front()[1]));
    for (std::size_t vertex = 0; result.frontier.objectives.size() == 2 && vertex < relaxed.frontier.points.size();
         ++vertex)
        result.frontier.outerBound.relaxation.push_back(
            shown(root.vertices[task.turned ? relaxed.frontier.points.size() - 1 - vertex : vertex]));
    if (run.wantsSteps()) {
        steps_ = &run.beginSteps();
        TreeRun& tree = steps_->run.emplace<TreeRun>();
        tree.gatedArcs = task.gatedArcs;
        const Z origin = task.inUserUnits({});
        const Z unit = task.inUserUnits({task.isWhole[0] ? 1.0 : 0.0, task.isWhole[1] ? 1.0 : 0.0});
        for (const int k : {0, 1})
            tree.spacing[k] = task.isLogarithm[k] || seeksAnySolution ? 0 : std::abs(unit[k] - origin[k]);
        for (const Variable& variable : task.program.variables)
            tree.variableNames.push_back(variable.name);
        archive.recordIn(tree);
    }
    Z sizes{};
    for (const Point& point : relaxed.frontier.points) {
        run.throwIfStopped();
        const std::vector<double> solution = relaxed.solutions.vectors().dense(point.solution);
        archive.offerRounded(solution);
        const auto isWhole = [](const Variable& variable, double value) {
            return !variable.integer || std::abs(value - std::round(value)) <= tolerance::integrality;
        };
        wholeShare +=
            std::ranges::equal(task.program.variables, solution, isWhole) ? 1.0 / relaxed.frontier.pointCount() : 0;
        for (std::size_t k = 0; task.needsProofs && k < sizes.size(); ++k)
            sizes[k] = std::max(sizes[k], evaluate(task.program.objectives[k].terms, solution).size);
    }
    // With proofs no margin covers the sweep's errors, so the root's bound gives way by as much.
    for (Z& vertex : root.vertices)
        for (std::size_t k = 0; k < sizes.size(); ++k)
            vertex[k] -= tolerance::solverBound * sizes[k];
    return true;
}

int Search::record(TreeRun::Node node, const Z& limits, const BoundSet& before, const BoundSet& after) {
    if (!steps_)
        return -1;
    auto& tree = std::get<TreeRun>(steps_->run);
    steps_->truncated = tree.nodes.size() >= TreeRun::limit;
    if (steps_->truncated)
        return -1;
    // A chart cannot show more, and the record's size stays bounded.
    static constexpr std::size_t mostVertices = 48;
    const auto thinned = [this](const std::vector<Z>& vertices) {
        std::vector<Z> kept(std::min(vertices.size(), mostVertices));
        for (std::size_t rank = 0; rank < kept.size(); ++rank)
            kept[task.turned ? kept.size() - 1 - rank : rank] =
                shown(vertices[rank * (vertices.size() - 1) / std::max<std::size_t>(kept.size() - 1, 1)]);
        return kept;
    };
    node.limits = shown(limits);
    node.after = thinned(after.vertices);
    if (before.vertices != after.vertices)
        node.before = thinned(before.vertices);
    tree.nodes.push_back(std::move(node));
    return static_cast<int>(tree.nodes.size()) - 1;
}

void Search::inParallel(const std::function<void(Run&)>& work, const std::function<MayHold()>& snapshot) {
    // Steps are recorded in one order, which is then the same every time.
    runWorkers(
        run, steps_ ? 1 : run.threadCount(), [&](Run& part, const auto&) { work(part); },
        [&] {
            archive.publish(run, root, snapshot());
            if (seeksAnySolution)
                run.frontier().points.clear();
        });
}

void Search::finish() {
    archive.publish(run, root, [](Z) { return false; });
    // That nothing lies below a part's upper limit says nothing of the rest.
    if (!archive.bestWithin(infinity) && archive.highestSought() == infinity)
        run.finishInfeasible(noWholeSolution());
    else if (seeksAnySolution)
        run.finishUnbounded();
    else
        run.finishComplete();
}

} // namespace paretoscope
