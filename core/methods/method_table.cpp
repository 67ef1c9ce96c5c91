#include "core/methods/method_table.h"

#include "core/kinds/as_program.h"
#include "core/methods/anytime/approximation.h"
#include "core/methods/anytime/merging.h"
#include "core/methods/benders/benders.h"
#include "core/methods/benders/integer_master.h"
#include "core/methods/flows/flow_dichotomy.h"
#include "core/methods/flows/network_simplex.h"
#include "core/methods/flows/path_generation.h"
#include "core/methods/integer/branch_and_bound.h"
#include "core/methods/integer/epsilon.h"
#include "core/methods/integer/fixed_charge.h"
#include "core/methods/integer/hand_tree.h"
#include "core/methods/integer/integer_search.h"
#include "core/methods/linear/program_dichotomy.h"
#include "core/methods/linear/simplex.h"
#include "core/methods/many/dual_benson.h"
#include "core/methods/many/efficient_bases.h"
#include "core/methods/many/region_walk.h"
#include "core/methods/many/search_zones.h"
#include "core/methods/method_choice.h"
#include "core/methods/mixed/box_search.h"
#include "core/methods/paths/labels.h"
#include "core/model/interruptions.h"
#include "core/model/names.h"
#include "core/proof/confirmation.h"

#include <algorithm>
#include <array>

namespace paretoscope {
namespace {

bool visitsAllBases(const ResolvedQuestion& question) {
    return question.allSolutions || question.objectives.size() > 2;
}

/// Steps come from the methods that can show them.
bool walksRegions(LinearTask task, Run& run) {
    task.cleansSolutions = true;
    return !run.wantsSteps() && walkRegions(task, run);
}

void byLabels(const Method&, const ResolvedQuestion& question, const Settings&, Run& run) {
    findRoutesByLabels(std::get<RoutesTask>(question.task), question.allSolutions, run);
}

void byNetworkSimplex(const Method&, const ResolvedQuestion& question, const Settings&, Run& run) {
    const auto& task = std::get<FlowTask>(question.task);
    if (visitsAllBases(question))
        visitEfficientTrees(task, question.allSolutions, run);
    else
        sweepFlowByNetworkSimplex(task, run);
}

void bySimplex(const Method&, const ResolvedQuestion& question, const Settings&, Run& run) {
    solveAsProgram(question.task, run, [&](const LinearTask& task, const auto&) {
        if (visitsAllBases(question)) {
            if (question.allSolutions || needsConfirming(task, Caution::most) || !walksRegions(task, run))
                visitEfficientTableaux(task, question.allSolutions, run);
        } else if (sweepsInFractions(task, run)) {
            sweepBySimplex(task, run);
        } else {
            solveAndConfirm(task, run, sweepBySimplexFromBothEnds);
        }
    });
}

void byPathGeneration(const Method&, const ResolvedQuestion& question, const Settings&, Run& run) {
    searchByPathGeneration(std::get<DemandsTask>(question.task), run);
}

void byDichotomy(const Method&, const ResolvedQuestion& question, const Settings&, Run& run) {
    if (const auto* flow = std::get_if<FlowTask>(&question.task))
        return searchFlowByDichotomy(*flow, run);
    solveAsProgram(question.task, run,
                   [&](const LinearTask& task, const auto&) { solveAndConfirm(task, run, searchProgramByDichotomy); });
}

void byWeightSpace(const Method& self, const ResolvedQuestion& question, const Settings& settings, Run& run) {
    // The simplex is many times faster where it gets through, and soon finds out where it does not.
    const auto search = [&](const LinearTask& task, Run&) {
        run.result().method = "simplex";
        if (isAutomatic(settings) && walksRegions(task, run))
            return;
        run.result().method = self.name;
        searchWeightSpace(task, run);
    };
    solveAsProgram(question.task, run,
                   [&](const LinearTask& task, const auto&) { solveAndConfirm(task, run, search, Caution::most); });
}

void byBenders(const Method&, const ResolvedQuestion& question, const Settings& settings, Run& run) {
    if (isInteger(question.domain))
        branchOnMaster(question, settings, run);
    else
        sweepByBenders(std::get<PlanTask>(question.task).program, settings, run);
}

void byDichotomicBenders(const Method&, const ResolvedQuestion& question, const Settings& settings, Run& run) {
    searchByDichotomicBenders(std::get<PlanTask>(question.task).program, settings, run);
}

/// With two objectives, the method's name stands for the tree of the paper, whose options a first course lacks.
bool wantsHandTree(const Method& self, const ResolvedQuestion& question, const Settings& settings) {
    return settings.recordSteps && settings.byTheBook && !settings.branching.cuts.any() &&
           settings.branching.weights == 0 && std::holds_alternative<PlanTask>(question.task) &&
           (isAutomatic(settings) || (self.name == "branch-and-bound" && question.objectives.size() == 1));
}

void byItsSearch(const Method& self, const ResolvedQuestion& question, const Settings& settings, Run& run) {
    if (wantsHandTree(self, question, settings) &&
        branchByHand(std::get<PlanTask>(question.task).program, question.allSolutions, settings.branching.order, run)) {
        run.result().method = "branch-and-bound";
        return;
    }
    searchIntegers(question, settings.branching, run, [&](Search& search) {
        const Method& method = isAutomatic(settings) ? fastestSearch(search) : self;
        run.result().method = method.name;
        if (settings.branching.cuts.any() && !method.takes(Method::cuts))
            run.result().messages.push_back(
                makeMessage(Code::note, {}, Core::tr("only branch-and-cut uses the cuts that were asked for")));
        method.search(search);
    });
}

void byEpsilon(const Method& self, const ResolvedQuestion& question, const Settings& settings, Run& run) {
    if (question.objectives.size() > 2)
        searchZones(question, run);
    else
        byItsSearch(self, question, settings, run);
}

void byApproximation(const Method&, const ResolvedQuestion& question, const Settings& settings, Run& run) {
    if (approximate(question, run))
        return;
    ResolvedQuestion whole = question;
    whole.accuracy = {};
    Settings automatic = settings;
    automatic.method = automaticMethod;
    automatic.master.clear();
    const Method& exact = chooseMethod(whole, automatic);
    Result& result = run.result();
    const Result sketch = std::exchange(result, emptyResultFor(question));
    result.method = exact.name;
    result.stats = sketch.stats;
    result.solutions.areKept = sketch.solutions.areKept;
    try {
        exact.solve(exact, whole, automatic, run);
    } catch (const Stopped&) {
        result = withSketch(std::move(result), sketch);
        throw;
    }
}

void bySegmentTree(const Method&, const ResolvedQuestion& question, const Settings&, Run& run) {
    searchSegmentTree(question, run);
}

bool wantsApproximation(const ProblemClass& problem) {
    return (problem.approximate || problem.domain == Domain::mixed) && !problem.allSolutions;
}

bool hasIntegerPoints(const ProblemClass& problem) {
    return problem.isInteger() && problem.domain != Domain::mixed;
}

bool suitsTree(const ProblemClass& problem) {
    return hasIntegerPoints(problem) && !problem.many;
}

/// It knows nothing of limits, so its frontier is cut afterwards, which takes segments.
bool suitsNetworkSimplex(const ProblemClass& problem) {
    return problem.isLinear() && problem.kind == Kind::flow && !problem.modelled &&
           (!problem.limited || problem.isSweepable());
}

bool suitsDichotomicBenders(const ProblemClass& problem) {
    return problem.isSweepable() && problem.kind == Kind::plan;
}

using Shows = Method::Shows;
constexpr unsigned noOptions = 0;
constexpr unsigned treeOptions = Method::part | Method::branchingOrder | Method::paretoBranching | Method::nodeWeights;

constexpr std::array methodTable{
    Method{"labels", Core::tr("Label setting"), Core::tr("Routes: all of them, also those that no weighting finds"),
           [](const ProblemClass& problem) { return problem.kind == Kind::routes; }, Method::part, Shows::labels,
           byLabels},
    Method{"network-simplex", Core::tr("Network simplex"),
           Core::tr("Flows: from spanning tree to spanning tree, exactly"), suitsNetworkSimplex, Method::pivotRule,
           Shows::spanningTrees, byNetworkSimplex},
    Method{"paths", Core::tr("Path generation"), Core::tr("Demands: weighted problems by column generation over paths"),
           [](const ProblemClass& problem) { return problem.kind == Kind::demands && problem.isSweepable(); },
           noOptions, Shows::nothing, byPathGeneration},
    Method{
        "simplex", Core::tr("Parametric simplex"), Core::tr("Programs, and flows as programs: from vertex to vertex"),
        [](const ProblemClass& problem) { return problem.isLinear(); }, Method::pivotRule, Shows::tableaus, bySimplex},
    Method{"dichotomy", Core::tr("Dichotomy"),
           Core::tr("Programs and flows: one weighted problem for each vertex and edge"),
           [](const ProblemClass& problem) { return problem.isSweepable(); }, noOptions, Shows::nothing, byDichotomy},
    Method{"weight-space", Core::tr("Weight space"), Core::tr("The same for any number of objectives (dual Benson)"),
           [](const ProblemClass& problem) { return problem.isLinear() && !problem.allSolutions; }, noOptions,
           Shows::weights, byWeightSpace},
    Method{"benders", Core::tr("Benders"), Core::tr("Programs with a master part: one sweep, with cuts"),
           [](const ProblemClass& problem) {
               return problem.kind == Kind::plan && !problem.many && !problem.allSolutions;
           },
           Method::master | Method::weightedCuts, Shows::masterSweep, byBenders},
    Method{"dichotomic-benders", Core::tr("Dichotomic Benders"),
           Core::tr("The same, by ordinary Benders for each weighting"), suitsDichotomicBenders, Method::master,
           Shows::masterByWeights, byDichotomicBenders},
    Method{"epsilon", Core::tr("ε-constraint"), Core::tr("Integer problems: one objective at a time, under limits"),
           hasIntegerPoints, Method::part, Shows::limits, byEpsilon, searchByEpsilon},
    Method{"branch-and-bound", Core::tr("Branch and bound"),
           Core::tr("Integer problems: one tree, bounded by relaxations"), suitsTree, treeOptions, Shows::tree,
           byItsSearch, branchAndBound},
    Method{"branch-and-cut", Core::tr("Branch and cut"), Core::tr("The same, with cuts at each node"), suitsTree,
           treeOptions | Method::cuts, Shows::tree, byItsSearch, branchAndCut},
    Method{"cut-and-branch", Core::tr("Cut and branch"), Core::tr("The same, from the root’s integer hull"), suitsTree,
           treeOptions, Shows::tree, byItsSearch, cutAndBranch},
    Method{"fixed-charge", Core::tr("Branching on arcs"),
           Core::tr("Flows with charges: a tree of open and closed arcs"),
           [](const ProblemClass& problem) {
               return suitsTree(problem) && problem.kind == Kind::flow && problem.domain == Domain::charges;
           },
           Method::part | Method::branchingOrder, Shows::tree, byItsSearch, branchOnArcs},
    Method{"merged-labels", Core::tr("Merged labels"), Core::tr("Routes within a gap: nearly equal labels are merged"),
           [](const ProblemClass& problem) { return wantsApproximation(problem) && problem.kind == Kind::routes; },
           noOptions, Shows::nothing, byApproximation},
    Method{"sandwich", Core::tr("Sandwich"),
           Core::tr("Programs and flows within a gap: weighted problems where it is widest"),
           [](const ProblemClass& problem) { return wantsApproximation(problem) && problem.isLinear(); }, noOptions,
           Shows::nothing, byApproximation},
    Method{"boxes", Core::tr("Boxes"), Core::tr("Mixed problems, and integer ones within a gap: the widest gap first"),
           [](const ProblemClass& problem) { return wantsApproximation(problem) && problem.isInteger(); }, noOptions,
           Shows::nothing, byApproximation},
    Method{"segment-tree", Core::tr("Branching with segments"),
           Core::tr("Mixed problems: one tree, pruned by points and segments"),
           [](const ProblemClass& problem) {
               return problem.domain == Domain::mixed && !problem.many && !problem.allSolutions;
           },
           noOptions, Shows::tree, bySegmentTree},
};

} // namespace

std::span<const Method> methods() {
    return methodTable;
}

const Method* findMethod(std::string_view name) {
    const auto* found =
        std::ranges::find_if(methodTable, [&](const Method& method) { return sameName(name, method.name); });
    return found == methodTable.end() ? nullptr : found;
}

} // namespace paretoscope
